#pragma once

#include "planner/model/journey.h"
#include "planner/ocean/ocean.h"

#include <stop_token>

namespace polynya {

/// How safe one wait is.
struct WaitReport {
    Stage wait;
    /// The most at any time in the wait.
    double currentKmh = 0;
    bool canHold = false;
    /// The soonest that ice above φ has come to the spot in any loaded year, counting from the calendar date on
    /// which the wait begins, as a date in the journey's own time. Empty if it never has within a year.
    std::optional<UtcDay> earliestIce;
    /// The year in which it did.
    int iceYear = 0;

    bool hasMetIce() const { return earliestIce && *earliestIce < wait.end; }
    Message description() const;
};

std::vector<WaitReport> waitReportsOf(const Journey& journey, const Ocean& ocean, double phiPercent,
                                      const std::stop_token& stop = {});

} // namespace polynya
