#pragma once

#include "planner/advice/leg_check.h"

namespace polynya {

struct SteeringLimits {
    double longestLegKm = INFINITY;
    /// How far from the plan a short cut may take the vehicle at any time. 0 keeps every point where it is.
    double strayKm = 0;
    /// How far a leg's great circle, which the vehicle flies, may bow away from the planned line.
    double mostBowKm = INFINITY;
};

/// Of the great circle from the rhumb line, at their middles.
double bowKm(GeoPoint from, GeoPoint to);

/// The fewest points that keep a vehicle on the plan and pass the check, rounded as vehicles' files round them.
/// Where turning early would cut an unsafe corner, the point is moved on by the arrival radius, and where the
/// radius would reach into a margin it is moved aside. A section keeps to its line, with the same points each time
/// round. Throws an UnsafeExport Problem if there are none.
Line steerableLine(const Ocean& ocean, const Line& plan, const LegCheck& check, SteeringLimits limits,
                   const std::stop_token& stop = {});

} // namespace polynya
