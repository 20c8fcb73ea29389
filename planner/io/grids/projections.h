#pragma once

#include "planner/geo/polar_projection.h"
#include "planner/io/backends/files.h"
#include "planner/io/grids/regridding.h"

namespace polynya {

/// A map projection as a file states it. Any thread.
struct FileProjection {
    /// From an EPSG code, a PROJ string or WKT. Throws a Problem that names the file if it is none of them.
    static FileProjection named(const std::string& definition, const Path& file);

    std::string wkt;
    std::string title;
    /// Its coordinates are plain longitude and latitude.
    bool isDegrees = false;
    double kmPerUnit = 1;
    /// Set if it is polar stereographic, which needs no regridding.
    std::optional<PolarProjection> polar;
    /// Where the pole lies, in its own units.
    PlanePoint pole;

    CurvedGrid unproject(std::span<const double> x, std::span<const double> y) const;
};

} // namespace polynya
