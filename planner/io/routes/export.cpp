#include "planner/io/routes/export.h"

#include "planner/base/text.h"
#include "planner/io/backends/memory_file.h"
#include "planner/io/routes/geojson_writer.h"
#include "planner/io/routes/gpx_file.h"
#include "planner/io/routes/kml_file.h"
#include "planner/io/routes/place_table.h"
#include "planner/io/routes/rtz_file.h"

#include <gdal_utils.h>

#include <map>

namespace polynya {

RouteFormat routeFormatOf(const Path& path) {
    using enum RouteFormat;
    static const std::map<std::string, RouteFormat> formats{
        {".gpx", Gpx}, {".geojson", GeoJson}, {".json", GeoJson}, {".kml", Kml},
        {".csv", Csv}, {".rtz", Rtz},         {".ma", Slocum}};
    if (const auto found = formats.find(extensionOf(path)); found != formats.end()) {
        return found->second;
    }
    if (!contains(lowerCase(path.filename().string()), "targets")) {
        throw Problem(ProblemCode::BadUsage,
                      say("The name %1 gives no format that Polynya writes. End it with .gpx, .geojson, .kml, .csv "
                          "or .rtz, or name it goto_l10.ma or targets.",
                          path.string()));
    }
    return Seaglider;
}

OutputFile fileOf(const Line& sheet, const Path& path) {
    switch (routeFormatOf(path)) {
    case RouteFormat::Gpx: return {path, toGpx(sheet)};
    case RouteFormat::GeoJson: return {path, toGeoJson(sheet)};
    case RouteFormat::Kml: return {path, toKml(sheet)};
    case RouteFormat::Csv: return {path, toCsv(sheet)};
    case RouteFormat::Rtz: return {path, toRtz(sheet, decodedText(path.stem().string()))};
    default:
        throw Problem(
            ProblemCode::BadUsage,
            say("%1 is a vehicle's file, whose legs must be checked. Export it for the vehicle.", path.string()));
    }
}

OutputFile fileOf(const Journey& journey, const Path& path) {
    return routeFormatOf(path) == RouteFormat::GeoJson ? OutputFile{path, toGeoJson(journey)}
                                                       : fileOf(lineOf(journey), path);
}

OutputFile gisFileOf(std::string geoJson, const Path& path, const std::optional<Message>& practiceNotice) {
    if (extensionOf(path) != ".gpkg") {
        return {path, std::move(geoJson)};
    }
    const MemoryFile source(".geojson", geoJson);
    const MemoryFile target(".gpkg");
    // Or the bytes would change from run to run.
    const CPLConfigOptionSetter date("OGR_CURRENT_DATE", "2000-01-01T00:00:00.000Z", false);
    CPLStringList arguments;
    for (const std::string& word :
         std::initializer_list<std::string>{"-f", "GPKG", "-nlt", "PROMOTE_TO_MULTI", "-nln", "polynya", "-lco",
                                            "DESCRIPTION=" + practiceNotice.value_or(Message()).text()}) {
        arguments.AddString(word.c_str());
    }
    const std::unique_ptr<GDALVectorTranslateOptions, decltype(&GDALVectorTranslateOptionsFree)> options(
        GDALVectorTranslateOptionsNew(arguments.List(), nullptr), GDALVectorTranslateOptionsFree);
    const GDALDatasetUniquePtr features(GDALDataset::Open(source.name(), GDAL_OF_VECTOR));
    GDALDatasetH handle = features.get();
    if (!GDALDatasetUniquePtr(GDALDataset::FromHandle(
            GDALVectorTranslate(target.name(), nullptr, 1, &handle, options.get(), nullptr)))) {
        throw Problem(ProblemCode::CannotWrite,
                      say("The GeoPackage could not be made (%1).", CPLGetLastErrorMsg()));
    }
    return {path, target.bytes()};
}

} // namespace polynya
