#pragma once

#include "planner/mission/mission_state.h"

#include <stop_token>

namespace polynya {

/// One fix beside the baseline. What cannot be told is empty.
struct FlownSample {
    UtcTime time;
    /// How far along the baseline it had come.
    std::optional<double> alongKm;
    /// Since the sample before.
    std::optional<double> overGroundKmh;
    /// Over the last few days.
    std::optional<double> throughWaterKmh;
    std::optional<double> leftPercent;
    /// On that day's chart.
    std::optional<double> iceKm;
};

/// Up to about 120 of the fixes, evenly in time, with the first and the last. The mission is at sea. Throws a
/// Problem if a chart cannot be read, or `stop` is requested.
std::vector<FlownSample> flownSamplesOf(const Ocean& ocean, const MissionState& state, std::span<const Fix> fixes,
                                        const std::stop_token& stop = {});

} // namespace polynya
