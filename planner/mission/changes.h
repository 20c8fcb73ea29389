#pragma once

#include "planner/model/journey.h"

namespace polynya {

/// How a journey that starts part of the way through an old one differs from the rest of that.
std::vector<Message> changesBetween(const Journey& old, const Journey& fresh);

/// Whether it has other stops than the rest of the old one, or strays from it, or arrives at another time.
bool differsMuch(const Journey& old, const Journey& fresh);

/// One figure of the route in force, and of the one that is offered.
struct Change {
    Message what;
    Message inForce;
    Message offered;
};

/// The same as a short table. The vehicle has come as far as `old` was at `plannedTime`. `riskDays` are those that
/// the rest of `old`, and `fresh`, may now expect in ice.
std::vector<Change> changeTableOf(const Journey& old, UtcTime plannedTime, const Journey& fresh,
                                  std::pair<double, double> riskDays);

} // namespace polynya
