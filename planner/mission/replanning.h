#pragma once

#include "planner/mission/mission_state.h"

namespace polynya {

/// Makes the mission what is left of `old` at the fix. At sea `old` is the route in force, and the pilot's changes
/// to the stops ahead stand. Otherwise `old` is kept beside it under `name`. An imported line stays the way to go.
/// Returns what had to be assumed. Throws as `standingOn` does.
std::vector<Message> continueFromFix(MissionState& state, const std::shared_ptr<const Journey>& old,
                                     const LastFix& fix, std::string name);

} // namespace polynya
