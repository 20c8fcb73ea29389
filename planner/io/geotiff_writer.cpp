#include "planner/io/geotiff_writer.h"

#include "planner/base/problem.h"
#include "planner/io/backends/memory_file.h"

#include <gdal_priv.h>

namespace polynya {

std::string toGeoTiff(Raster raster) {
    const int columns = raster.columns;
    const int rows = static_cast<int>(raster.values.size()) / columns;
    const MemoryFile draft(".tif");
    const std::array<const char*, 2> options{"COMPRESS=DEFLATE", nullptr};
    GDALDatasetUniquePtr dataset(GetGDALDriverManager()->GetDriverByName("GTiff")->Create(
        draft.name(), columns, rows, 1, GDT_Float32, const_cast<char**>(options.data())));
    std::array transform{raster.left, raster.pixelSize, 0.0, raster.top, 0.0, -raster.pixelSize};
    dataset->SetGeoTransform(transform.data());
    OGRSpatialReference system;
    // NSIDC's grids keep their old codes, which GDAL would swap for ones on another ellipsoid.
    const CPLConfigOptionSetter keepsCode("OSR_USE_NON_DEPRECATED", "NO", false);
    const bool isPlaced =
        system.importFromEPSG(raster.epsg) == OGRERR_NONE && dataset->SetSpatialRef(&system) == CE_None;
    dataset->SetMetadataItem("TIFFTAG_IMAGEDESCRIPTION", raster.description.c_str());
    GDALRasterBand* band = dataset->GetRasterBand(1);
    band->SetNoDataValue(NAN);
    const CPLErr status =
        band->RasterIO(GF_Write, 0, 0, columns, rows, raster.values.data(), columns, rows, GDT_Float32, 0, 0);
    dataset.reset();
    if (!isPlaced || status != CE_None) {
        throw Problem(ProblemCode::CannotWrite, say("The GeoTIFF could not be made (%1).", CPLGetLastErrorMsg()));
    }
    return draft.bytes();
}

Raster rasterOf(const IceChart& chances, std::string description) {
    constexpr int nsidcSouth = 3412;
    constexpr int nsidcNorth = 3411;
    constexpr double metresPerKm = 1000;
    const auto& grid = dynamic_cast<const PolarGrid&>(chances.grid());
    Raster raster{.columns = grid.columns(),
                  .epsg = grid.reaches(Hemisphere::South) ? nsidcSouth : nsidcNorth,
                  .left = grid.topLeftKm().x * metresPerKm,
                  .top = grid.topLeftKm().y * metresPerKm,
                  .pixelSize = grid.spacingKm() * metresPerKm,
                  .description = std::move(description)};
    for (const IceLevel level : chances.levels()) {
        raster.values.push_back(static_cast<float>(percentOf(level).value_or(NAN)));
    }
    return raster;
}

} // namespace polynya
