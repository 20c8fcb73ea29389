#pragma once

#include "planner/io/backends/files.h"

#include <optional>

namespace polynya {

/// The points and lines of a shapefile, an archive of one, a GeoPackage or FlatGeobuf, as GeoJSON in degrees. Empty
/// if it is none of these. Throws a Problem if it is damaged, or its places are not on the Earth.
std::optional<std::string> geoJsonOfGisFile(const Path& path);

} // namespace polynya
