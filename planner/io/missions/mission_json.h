#pragma once

#include "planner/io/json_file.h"
#include "planner/mission/mission_state.h"

namespace polynya {

// The keys of a mission file, as docs/mission-files.md lists them. Paths go in and out as they are.

Json jsonOf(const MissionState& state);
/// Meant for `withJson`. Throws a Problem if a value is out of range.
MissionState missionStateFrom(const Json& root);

} // namespace polynya
