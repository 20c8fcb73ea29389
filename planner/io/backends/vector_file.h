#pragma once

#include "planner/io/backends/files.h"

#include <functional>

class GDALDataset;

namespace polynya {

/// Calls `visit` with the file, or with each shapefile or GeoPackage in it if it is an archive of them, and with
/// that one's name. The calls are a job of `readWithGdal`. False if it is in no vector format. Throws a Problem if
/// it is too large, lacks a part, or GDAL complains of it.
bool readVectorFile(const Path& path, const std::function<void(GDALDataset&, const Path&)>& visit);

/// Whether it is one of the files that go with a shapefile or an image, and is read through that.
bool isCompanionFile(const Path& path);

} // namespace polynya
