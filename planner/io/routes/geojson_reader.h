#pragma once

#include "planner/io/routes/route_file.h"

namespace polynya {

/// GeoJSON's line of that number, from 1, with the parts of a MultiLineString joined, else its points. Or the track
/// that `plan` prints, PolarRoute's output, or a list of objects with a latitude and a longitude.
RouteFile parseJsonRoute(std::string_view text, const Path& name, std::size_t line = 1);

} // namespace polynya
