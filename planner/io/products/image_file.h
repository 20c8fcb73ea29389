#pragma once

#include "planner/io/backends/files.h"
#include "planner/ocean/map_image.h"
#include "planner/ocean/sources.h"

namespace polynya {

/// A GeoTIFF, JPEG 2000, PNG or JPEG, placed by a projection or by control points. Its pixels are read later.
/// Throws a Problem if it is none of these, or is not placed.
MapImage openImage(const DataSource& source);

/// Whether it is placed on the map, and is in colour, or is by its marks a radar scene. Any other raster may be
/// numbers, such as ice or depth.
bool isPlainlyImage(const Path& path);

} // namespace polynya
