#pragma once

#include "planner/methods/paper/path_book.h"
#include "planner/rules/request.h"

namespace polynya {

/// The month books that one request needs, each made when first asked for. The stops are waypoints 0, 1 and so on.
/// One thread.
class MonthBooks {
public:
    MonthBooks(const SampleLattice& lattice, const JourneyRequest& request, std::stop_token stop);

    const std::vector<Place>& waypoints() const { return waypoints_; }
    /// The book in force when the clock shows `month`; null if that has no ice chart.
    const MonthBook* bookFor(Month month);
    /// The first month that was asked for and had no chart.
    std::optional<Month> firstUnchartedMonth() const;

private:
    const SampleLattice& lattice_;
    const JourneyRequest& request_;
    std::stop_token stop_;
    std::vector<Place> waypoints_;
    std::map<Month, std::optional<MonthBook>> books_;
};

} // namespace polynya
