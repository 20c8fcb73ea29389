#pragma once

#include "planner/io/routes/route_file.h"

namespace polynya {

class XmlInput;

/// GPX 1.0 or 1.1.
RouteFile parseGpx(const XmlInput& document);
/// GPX 1.1: the stops and waits as waypoints, the points to steer as a route, and the track if it is timed.
std::string toGpx(const Line& sheet);

} // namespace polynya
