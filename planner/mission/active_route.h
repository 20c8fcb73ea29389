#pragma once

#include "planner/mission/mission_state.h"

#include <stop_token>

namespace polynya {

/// Flies what is left of `route` from the last fix, at the request's speed and with its battery, and validates it.
/// The request leaves from that fix at its time. The vehicle holds at each wait until its planned release, and
/// serves what remains of each stay. If it cannot make way, the journey ends there with a danger.
Journey flyActiveRoute(const Ocean& ocean, JourneyRequest request, const Journey& route, const Standing& standing,
                       const std::stop_token& stop = {});

/// Distance made good over the last two days of fixes, as a fraction of what the route expects over the same time
/// from the same point. Empty if the fixes span too little time, or the route holds or hardly moves.
std::optional<double> computeProgressRatio(std::span<const Fix> fixes, const MissionState& state);

} // namespace polynya
