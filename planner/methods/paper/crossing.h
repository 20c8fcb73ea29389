#pragma once

#include "planner/model/leg_time.h"

#include <optional>

namespace polynya {

/// One of the two legs that meet on an edge. As the crossing point moves from 0 to 1 along the edge, the leg's
/// displacement moves evenly from `firstKm` to `lastKm`.
struct SlidingLeg {
    EastNorth firstKm;
    EastNorth lastKm;
    EastNorth currentKmh;
};

/// The place on the edge, from 0 to 1, that minimises the two legs' time, by bracketed Newton's method.
/// Empty if no place on the edge makes both legs possible.
std::optional<double> bestCrossing(const SlidingLeg& inbound, const SlidingLeg& outbound, double speedKmh);

} // namespace polynya
