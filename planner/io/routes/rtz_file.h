#pragma once

#include "planner/io/routes/route_file.h"

namespace polynya {

class XmlInput;

/// RTZ 1.0 to 1.2, with the times of its first whole schedule.
RouteFile parseRtz(const XmlInput& document);
/// RTZ 1.2. Checkers want `routeName` to be the file's name. Throws a Problem for fewer than two points.
std::string toRtz(const Line& sheet, const std::string& routeName);

} // namespace polynya
