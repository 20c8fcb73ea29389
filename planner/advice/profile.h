#pragma once

#include "planner/model/journey.h"
#include "planner/ocean/ocean.h"

namespace polynya {

struct ProfilePoint {
    UtcTime time;
    std::optional<double> depthM;
    double overGroundKmh = 0;
    /// Both empty off the currents' grid. The second is positive when the current helps, and 0 in a wait.
    std::optional<double> currentKmh;
    std::optional<double> currentAlongKmh;
};

/// The seabed, speed and current at even times along a track.
std::vector<ProfilePoint> profileOf(const Track& track, const Ocean& ocean, int count);

} // namespace polynya
