#pragma once

#include "planner/model/journey.h"
#include "planner/ocean/ocean.h"
#include "planner/rules/limits.h"

#include <stop_token>

namespace polynya {

struct IceApproach {
    /// Infinite if the charts show no ice.
    double km = INFINITY;
    TrackPoint at;
};

/// Where the journey comes nearest to ice above φ, or to water with no ice data, on the charts that it was planned
/// on. Good to 50 m and half a per cent. Days with no chart are left out.
IceApproach closestApproachOf(const Journey& journey, const Ocean& ocean, const Limits& limits);

/// The same for each day of the journey, to 2%. A day with no chart has an infinite distance.
std::vector<IceApproach> dailyApproachesOf(const Journey& journey, const Ocean& ocean, const Limits& limits,
                                           const std::stop_token& stop = {});

} // namespace polynya
