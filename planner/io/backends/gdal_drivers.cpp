#include "planner/io/backends/gdal_drivers.h"

#include "planner/io/backends/operating_system.h"

#include <gdal.h>
#include <gdal_priv.h>

#include <array>

namespace polynya {
namespace {

struct OurDriver {
    const char* name;
    /// Looked up when needed, since a build of GDAL may lack any of them.
    const char* registerFunction;
    bool wasSought = false;
    GDALDriver* spare = nullptr;

    /// Null if this GDAL has no such driver.
    GDALDriver* addTo(GDALDriverManager& manager) {
        if (spare != nullptr) {
            manager.RegisterDriver(spare);
        } else if (!wasSought) {
            const auto inGdal = [](const char* function) {
                return os::functionBeside(reinterpret_cast<os::Function>(GDALAllRegister), function);
            };
            if (const os::Function function = inGdal(registerFunction)) {
                function();
            } else if (const os::Function loadPlugin = inGdal("GDALRegisterPlugin")) {
                // As conda-forge has GRIB and JPEG 2000.
                reinterpret_cast<CPLErr (*)(const char*)>(loadPlugin)(name);
                CPLErrorReset();
            }
            spare = manager.GetDriverByName(name);
        }
        wasSought = true;
        return spare;
    }
};

} // namespace

DriverLoan::DriverLoan() {
    // In GDAL's own order, which is the order of trying them. GRIB is packed with PNG or JPEG 2000.
    static auto ours = std::to_array<OurDriver>({{"GTiff", "GDALRegister_GTiff"},
                                                 {"PNG", "GDALRegister_PNG"},
                                                 {"JPEG", "GDALRegister_JPEG"},
                                                 {"MEM", "GDALRegister_MEM"},
                                                 {"JP2OpenJPEG", "GDALRegister_JP2OpenJPEG"},
                                                 {"GRIB", "GDALRegister_GRIB"},
                                                 {"ESRI Shapefile", "RegisterOGRShape"},
                                                 {"MapInfo File", "RegisterOGRTAB"},
                                                 {"Memory", "RegisterOGRMEM"},
                                                 {"CSV", "RegisterOGRCSV"},
                                                 {"GML", "RegisterOGRGML"},
                                                 {"LIBKML", "RegisterOGRLIBKML"},
                                                 {"KML", "RegisterOGRKML"},
                                                 {"GeoJSON", "RegisterOGRGeoJSON"},
                                                 {"GeoJSONSeq", "RegisterOGRGeoJSONSeq"},
                                                 {"ESRIJSON", "RegisterOGRESRIJSON"},
                                                 {"TopoJSON", "RegisterOGRTopoJSON"},
                                                 {"GPKG", "RegisterOGRGeoPackage"},
                                                 {"SQLite", "RegisterOGRSQLite"},
                                                 {"OpenFileGDB", "RegisterOGROpenFileGDB"},
                                                 {"DXF", "RegisterOGRDXF"},
                                                 {"FlatGeobuf", "RegisterOGRFlatGeobuf"},
                                                 {"ODS", "RegisterOGRODS"},
                                                 {"XLSX", "RegisterOGRXLSX"},
                                                 {"Zarr", "GDALRegister_Zarr"}});
    GDALDriverManager& manager = *GetGDALDriverManager();
    for (OurDriver& driver : ours) {
        if (GDALDriver* added = manager.GetDriverByName(driver.name) == nullptr ? driver.addTo(manager) : nullptr) {
            lent_.push_back(added);
        }
    }
}

DriverLoan::~DriverLoan() {
    for (GDALDriver* driver : lent_) {
        GetGDALDriverManager()->DeregisterDriver(driver);
    }
}

} // namespace polynya
