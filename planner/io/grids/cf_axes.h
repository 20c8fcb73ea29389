#pragma once

#include "planner/io/backends/array_file.h"

namespace polynya {

enum class AxisRole { Latitude, Longitude, ProjectedX, ProjectedY, Time, Level, Other };

/// By its CF attributes, else by its name.
AxisRole roleOf(const ArrayVariable& coordinate);
/// The variable that gives a dimension's coordinates: its namesake, else any that has a known role; or null.
const ArrayVariable* coordinateOf(const ArrayFile& file, const std::string& dimension);
/// Those with two or more long dimensions, less coordinates and their bounds.
std::vector<const ArrayVariable*> mapsIn(const ArrayFile& file);
/// The first of `maps` with one of these names, in any letter case; or null.
const ArrayVariable* firstNamed(const std::vector<const ArrayVariable*>& maps,
                                std::initializer_list<std::string_view> names);
/// The map that the pilot named. Throws a Problem that lists the maps if there is none.
const ArrayVariable& requireMap(const ArrayFile& file, std::string_view name);
/// With commas between, for a message.
Message namesOfMaps(const ArrayFile& file);

} // namespace polynya
