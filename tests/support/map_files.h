#pragma once

#include "tests/support/test_files.h"

namespace polynya {

/// A box of an ice service's chart.
struct ChartBox {
    GeoBox box;
    std::string concentration;
    std::string type = "I";
};

/// In the format that its name asks for: .geojson, .shp, .shp.zip or .gpkg. `options` are for ogr2ogr.
Path writeSigridChart(const Scratch& scratch, const std::string& name, const std::vector<ChartBox>& boxes,
                      const QStringList& options = {});
/// A GeoTIFF of 40 by 40 pixels, whose western half has the one value and its eastern half the other. `options` are
/// for gdal_translate, and must place it.
Path writeTwoToneImage(const Scratch& scratch, const std::string& name, double west, double east,
                       const QStringList& options);

} // namespace polynya
