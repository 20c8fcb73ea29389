#pragma once

#include "planner/io/backends/array_file.h"
#include "planner/io/grids/read_options.h"
#include "planner/ocean/ocean.h"

namespace polynya {

/// Throws a Problem unless it is NetCDF, Zarr or GRIB.
std::shared_ptr<const ArrayFile> openCurrentFile(const Path& path);

/// The currents in some files, which may hold the two directions apart, staggered or turned. They are averaged from
/// the surface to `diveM`; 0 takes the top level. How they were read is noted in the ocean. Throws a Problem if a
/// file is damaged or unclear, or a direction is missing.
std::vector<CurrentSource> openCurrents(std::span<const std::shared_ptr<const ArrayFile>> files, double diveM,
                                        const ReadOptions& options, Ocean& ocean);

} // namespace polynya
