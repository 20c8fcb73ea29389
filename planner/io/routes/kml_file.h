#pragma once

#include "planner/io/routes/route_file.h"

namespace polynya {

class XmlInput;

/// The first LineString or gx:Track, with names and times if a placemark stands on each of its points; else the
/// placemarks.
RouteFile parseKml(const XmlInput& document);
/// KML 2.2: the line to steer, a placemark for each point and wait, and each month's part with its dates.
std::string toKml(const Line& sheet);

} // namespace polynya
