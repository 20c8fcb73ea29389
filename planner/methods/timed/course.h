#pragma once

#include "planner/methods/timed/navigator.h"

namespace polynya::timed {

/// A turning point, and the time spent at it.
struct Turn {
    Point point;
    double arrive = 0;
    double leave = 0;
    /// The request's stop that this is, if any. A stop never moves.
    std::optional<std::size_t> stop;
    /// The leg that ends here is no travel: the vehicle is carried off a station, or makes its way back.
    bool isLoitering = false;

    /// Anything shorter is rounding.
    bool waits() const { return leave - arrive > 1e-5; }
};

/// Turns joined by rhumb lines, in a navigator's time.
using Course = std::vector<Turn>;

/// The same course in the time of a navigator that runs the other way.
inline Course reversed(std::span<const Turn> course) {
    Course result(course.rbegin(), course.rend());
    for (Turn& turn : result) {
        turn = {turn.point, -turn.leave, -turn.arrive, turn.stop};
    }
    return result;
}

/// Continues `course` with one that starts at its last turn.
inline void extend(Course& course, std::span<const Turn> rest) {
    course.back().leave = rest.front().leave;
    course.insert(course.end(), rest.begin() + 1, rest.end());
}

inline double waitHoursIn(std::span<const Turn> course) {
    double hours = 0;
    for (const Turn& turn : course) {
        hours += turn.leave - turn.arrive;
    }
    return hours;
}

inline std::optional<std::size_t> lastWaitIn(std::span<const Turn> course) {
    const auto found =
        std::ranges::find_if(course.rbegin(), course.rend(), [](const Turn& turn) { return turn.waits(); });
    return found == course.rend() ? std::nullopt : std::optional<std::size_t>(course.rend() - found - 1);
}

} // namespace polynya::timed
