#pragma once

#include "planner/io/routes/route_file.h"

namespace polynya {

// Each tells the format by the content. `columns` describes a table that has no header, as `columnsFrom` takes it.
// They throw a Problem if the file cannot be read.

/// GPX, KML, KMZ, RTZ, GeoJSON, the JSON that `plan` prints, a Slocum list, Seaglider targets, a table or a
/// workbook. `line` picks one of the lines of GeoJSON or of PolarRoute's output, from 1.
RouteFile readRouteFile(const Path& path, std::string_view columns = {}, std::optional<std::size_t> line = {});
/// The same from memory. `name` is for messages.
RouteFile parseRouteFile(std::string_view bytes, const Path& name, std::string_view columns = {},
                         std::optional<std::size_t> line = {});
/// Pasted text. One line alone is a position as it would be typed, if it can be.
RouteFile parsePasted(std::string_view text, const Path& name, std::string_view columns = {});

/// Its waypoints, or else the points of its line. It must have some.
std::vector<Place> waypointsOf(const RouteFile& file, const Path& name);
/// Its line, which must have two points or more.
Line routeOf(const RouteFile& file, const Path& name);

} // namespace polynya
