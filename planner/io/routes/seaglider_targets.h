#pragma once

#include "planner/io/routes/route_file.h"

namespace polynya {

bool isSeagliderTargets(std::string_view text);
/// In the order of their `goto` links, going on after a holding point with the next in the file. Escape targets
/// that are off that line are only waypoints.
RouteFile parseSeagliderTargets(std::string_view text, const Path& name);
/// A wait, and the end of a file, is a target that points to itself. Each file has the escapes that it needs. The
/// sheet gives the title and notices.
Lists toSeagliderTargets(const Line& sheet, std::span<const Target> targets, const Path& first,
                         const ListSettings& settings);

} // namespace polynya
