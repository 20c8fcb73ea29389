#pragma once

#include "planner/geo/polar_projection.h"
#include "planner/ocean/areas.h"
#include "tests/support/test_files.h"

namespace polynya {

/// Square pixels on a projection, from the top left.
struct RasterPlan {
    int epsg;
    PlanePoint topLeftKm;
    double pixelKm;
    int columns;
    int rows;
};

/// A compressed and tiled GeoTIFF of whole numbers.
Path writeGeoTiff(const Path& path, const RasterPlan& plan, const std::function<int(int column, int row)>& value);
/// Currents at 1/12° for each day from 2021-01-01, packed and compressed a map at a time as Copernicus does.
Path writeDailyCurrents(const Scratch& scratch, std::string_view name, GeoBox box, int days,
                        const std::function<EastNorth(GeoPoint, int day)>& metresPerSecond);
/// A polygon for each ring.
Path writeShapefile(const Path& path, std::span<const Ring> rings);
/// An island with bays of every size.
Ring craggyIsland(GeoPoint centre, double radiusKm, int points);

} // namespace polynya
