#pragma once

#include "planner/io/json_file.h"
#include "planner/mission/watch.h"

namespace polynya {

// The keys of a mission at sea. The readers are meant for `withJson`, and throw a Problem for a value out of range.

/// Without the route in force, which is the mission's journey.
Json jsonOf(const Watch& watch);
Watch watchFrom(const Json& json);

Json jsonOf(const Lessons& lessons);
Lessons lessonsFrom(const Json& json);

/// With only the readings that each has.
Json storedFixesJson(std::span<const Fix> fixes);
std::vector<Fix> storedFixesFrom(const Json& json);

} // namespace polynya
