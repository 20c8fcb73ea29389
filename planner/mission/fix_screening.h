#pragma once

#include "planner/mission/mission_state.h"

namespace polynya {

/// Why a typed or logged fix cannot be trusted, if it cannot: it predates the mission, or the vehicle could not
/// have reached it from the start of `route` or from the newest earlier one of `otherFixes`.
std::optional<Message> findFixDoubt(const TrackPoint& fix, std::span<const Fix> otherFixes, const Journey& route,
                                    const MissionState& state);

} // namespace polynya
