#pragma once

#include "planner/methods/timed/navigator.h"

#include <queue>

namespace polynya::timed {

/// A hopeful estimate of the hours from anywhere to a target, which steers the search. In steady currents it is a
/// backward search over coarse squares with no land or ice, where each heading has the square's kindest current.
/// One thread.
class TimeToGo {
public:
    /// The currents are those at `time`.
    TimeToGo(const Navigator& navigator, const Point& target, double time);

    double hoursFrom(const Point& point);

private:
    static constexpr std::size_t headingCount = 16;
    using Paces = std::array<float, headingCount>;
    struct Corner {
        float hours = INFINITY;
        std::int32_t paces = -1;
        bool isSettled = false;
    };
    using Entry = std::pair<float, int>;

    /// Searches on until the corner's time is known.
    double hoursAt(int corner);
    void settleNext();
    /// Hours for a kilometre of the plane on each heading, in the square round a corner.
    Paces pacesAt(int corner);

    SearchSpace& space_;
    Point target_;
    Reckoning reckoning_;
    double fastestKmh_;
    /// Empty if the currents change, or are left out.
    std::vector<Corner> corners_;
    std::vector<Paces> paces_;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> open_;
};

} // namespace polynya::timed
