#pragma once

#include "planner/io/json_file.h"
#include "planner/io/routes/route_file.h"
#include "planner/io/tables/text_table.h"

namespace polynya {

// What the British Antarctic Survey's PolarRoute adds to GeoJSON and to a table of places.

/// Takes the marks under Source and Destination. `rows` are those that gave the file's points.
void readPathEnds(const TableRow& header, std::span<const TableRow* const> rows, RouteFile& file);
/// Takes the names of the line's ends and its running travel time from its properties. `root` may state the unit.
void readPathProperties(const Json& properties, const Json& root, RouteFile& file);

} // namespace polynya
