#pragma once

#include "planner/io/backends/files.h"
#include "planner/model/line.h"

namespace polynya {

enum class RouteFormat { Gpx, GeoJson, Kml, Csv, Rtz, Slocum, Seaglider };

/// The format that a file's name asks for. Throws a Problem if it names none.
RouteFormat routeFormatOf(const Path& path);
/// These must go through `prepareVehicleExport`.
constexpr bool isForVehicle(RouteFormat format) {
    return format >= RouteFormat::Slocum;
}

// The file in the format that its name asks for. Each throws a Problem if that is none, or a vehicle's.
OutputFile fileOf(const Line& sheet, const Path& path);
OutputFile fileOf(const Journey& journey, const Path& path);

/// Features for a GIS, from their GeoJSON: as they are, or as a GeoPackage if the name ends in .gpkg.
OutputFile gisFileOf(std::string geoJson, const Path& path, const std::optional<Message>& practiceNotice);

} // namespace polynya
