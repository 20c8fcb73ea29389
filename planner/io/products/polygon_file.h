#pragma once

#include "planner/io/backends/files.h"
#include "planner/ocean/areas.h"

namespace polynya {

/// The path itself, or the polygon files in that folder. Throws a Problem if there are none.
std::vector<Path> polygonFilesIn(const Path& path, std::vector<Message>& warnings);

/// The polygons of a vector file in any projection, or of every such file in a folder, read through GDAL.
/// Throws a Problem if a file is cut short, has a shape that cannot be read, or has no polygons.
std::vector<Ring> readPolygons(const Path& path, std::vector<Message>& warnings);

} // namespace polynya
