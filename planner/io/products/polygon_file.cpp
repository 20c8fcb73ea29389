#include "planner/io/products/polygon_file.h"

#include "planner/base/text.h"
#include "planner/io/backends/gdal_access.h"
#include "planner/io/backends/vector_file.h"
#include "planner/io/backends/zip_archive.h"
#include "planner/io/products/polygon_cache.h"
#include "planner/io/products/polygon_collector.h"
#include "planner/io/products/polygon_text.h"
#include "planner/ocean/rings.h"

#include <gdal_priv.h>
#include <ogrsf_frmts.h>

#include <array>
#include <set>

namespace polynya {
namespace {

/// Whether a feature with no geometry is what the file says, and not what GDAL makes of one that it cannot read.
bool mayLackGeometry(std::string_view driver) {
    return std::ranges::count(std::array{"ESRI Shapefile", "GPKG", "OpenFileGDB", "LIBKML", "KML"}, driver) > 0;
}

bool enclosesAnything(const Ring& ring) {
    const GeoPoint first = ring.points.empty() ? GeoPoint{} : ring.points.front();
    return std::ranges::adjacent_find(ring.points,
                                      [&](GeoPoint a, GeoPoint b) {
                                          return (a.lon - first.lon) * (b.lat - first.lat) !=
                                                 (b.lon - first.lon) * (a.lat - first.lat);
                                      }) != ring.points.end() ||
           // A ring round a pole may keep to one latitude.
           (!ring.points.empty() && boundsOf(ring.points).east - boundsOf(ring.points).west > 180);
}

FilePolygons readOneSource(const Path& path) {
    PolygonCollector collector(path);
    std::string driver;
    const bool isVector = readVectorFile(path, [&](GDALDataset& dataset, const Path&) {
        driver = dataset.GetDriverName();
        for (OGRLayer* layer : dataset.GetLayers()) {
            collector.addLayer(*layer);
        }
    });
    if (std::error_code ignored;
        !std::filesystem::is_directory(path, ignored) && isZipArchive(readStartOfFile(path, 4))) {
        for (const auto& [name, bytes] : unzipped(readStartOfFile(path, SIZE_MAX), path)) {
            if (extensionOf(name) == ".kml") {
                requireWholeMarkup(bytes, path);
            }
        }
    }
    if (!isVector) {
        throw badFile(path, say("it cannot be read as polygons, such as GeoJSON, a shapefile, GeoPackage or KML"));
    }
    const StatedShapes stated = checkPolygonText(path, driver);
    if (collector.unread > 0 || collector.features < stated.features || collector.positions < stated.positions ||
        (collector.shapeless > stated.shapeless && !mayLackGeometry(driver))) {
        throw badFile(path, say("some of its shapes cannot be read"));
    }
    if (std::ranges::none_of(collector.rings, enclosesAnything)) {
        throw badFile(path, collector.skipped > 0 ? say("it holds points or lines, but no polygons")
                                                  : say("it holds no polygons"));
    }
    return {std::move(collector.rings), collector.skipped, collector.shapeless};
}

} // namespace

std::vector<Path> polygonFilesIn(const Path& path, std::vector<Message>& warnings) {
    static const std::set<std::string> taken{".geojson", ".json", ".shp", ".gpkg", ".kml", ".kmz", ".fgb", ".gml"};
    static const std::set<std::string> doubtful{".zip",    ".csv", ".geojsonl", ".geojsons", ".topojson",
                                                ".sqlite", ".tab", ".mif",      ".dxf"};
    std::vector<Path> files = filesIn(path);
    if (extensionOf(path) == ".gdb" || files == std::vector{path}) {
        return {path};
    }
    for (const Path& file : files) {
        if (doubtful.contains(extensionOf(file))) {
            warnings.push_back(
                say("%1 was not read with its folder. If it holds polygons, name it by itself.", file.string()));
        }
    }
    std::erase_if(files, [](const Path& file) { return !taken.contains(extensionOf(file)); });
    if (files.empty()) {
        throw badFile(path, say("the folder has no polygon files"));
    }
    return files;
}

std::vector<Ring> readPolygons(const Path& path, std::vector<Message>& warnings) {
    std::vector<Ring> rings;
    for (const Path& file : polygonFilesIn(path, warnings)) {
        FilePolygons read = rememberedPolygons(file, [&] { return readOneSource(file); });
        if (read.skipped > 0) {
            warnings.push_back(say("Points and lines in %1 are not areas and were left out (%2 in all).",
                                   file.string(), read.skipped));
        }
        if (read.shapeless > 0) {
            warnings.push_back(
                say("Features in %1 that have no shape were left out (%2 in all).", file.string(), read.shapeless));
        }
        std::ranges::move(read.rings, std::back_inserter(rings));
    }
    return rings;
}

} // namespace polynya
