#pragma once

#include "planner/ocean/ice_chart.h"

namespace polynya {

/// Square pixels, top row first, with NaN for no data. The corner and the size are in the system's own units.
struct Raster {
    std::vector<float> values;
    int columns = 0;
    int epsg = 0;
    double left = 0;
    double top = 0;
    double pixelSize = 0;
    std::string description;
};

std::string toGeoTiff(Raster raster);
/// The per cents of a chart on a forecast's grid.
Raster rasterOf(const IceChart& chances, std::string description);

} // namespace polynya
