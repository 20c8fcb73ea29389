#include "planner/io/products/recognition.h"

#include "planner/base/text.h"
#include "planner/geo/place_names.h"
#include "planner/io/logs/log_reader.h"
#include "planner/io/products/iceberg_list.h"
#include "planner/io/products/image_file.h"
#include "planner/io/products/ocean_loader.h"
#include "planner/io/products/polygon_file.h"
#include "planner/io/products/sigrid_chart.h"
#include "planner/io/routes/route_reader.h"

namespace polynya {
namespace {

/// Only its name tells a coast from any other polygons. Keeping out is the safe guess, since it removes no land.
FileKind kindOfPolygons(const Path& path) {
    const std::string name = lowerCase(path.stem().string());
    const bool isCoast = contains(replaced(name, "coastal", ""), "coast") || name.ends_with("_land") ||
                         name == "land" || contains(name, "ice_shelves");
    return isCoast ? FileKind::Coast : FileKind::KeepOut;
}

/// What Polynya timed is a plan, and so is a track that lies in the future.
bool isLog(const Path& path) {
    if (Line line;
        succeeds([&] { line = readRouteFile(path).sheet; }) && (line.speedKmh || !line.notices.empty())) {
        return false;
    }
    Logbook logbook;
    return succeeds([&] { logbook = readLogbook(std::array{path}); }) && logbook.fixes.back().time <= utcNow();
}

} // namespace

std::vector<FileKind> recognise(const Path& path) {
    if (isPlainlyImage(path)) {
        return {FileKind::Imagery};
    }
    std::vector<FileKind> kinds;
    for (const auto& [kind, sources] : {std::pair(FileKind::Ice, OceanSources{.ice = {path}}),
                                        std::pair(FileKind::Currents, OceanSources{.currents = {path}})}) {
        if (succeeds([&sources = sources] { loadOcean(sources); })) {
            kinds.push_back(kind);
        }
    }
    if (!kinds.empty()) {
        return kinds;
    }
    std::vector<Message> ignored;
    if (succeeds([&] { loadOcean({.depth = path}); })) {
        return {FileKind::Seabed};
    }
    // One that cannot be used is still no keep-out area, and loading it says why.
    if (std::vector<Path> files;
        succeeds([&] { files = filesIn(path); }) && std::ranges::any_of(files, holdsSigridChart)) {
        return {FileKind::Ice};
    }
    if (succeeds([&] { openImage(path); })) {
        return {FileKind::Imagery};
    }
    if (succeeds([&] { readIcebergList(path, ignored); })) {
        return {FileKind::Icebergs};
    }
    if (succeeds([&] { readPolygons(path, ignored); })) {
        return {kindOfPolygons(path)};
    }
    if (isLog(path)) {
        return {FileKind::Logs};
    }
    try {
        return {readRouteFile(path).lines > 0 ? FileKind::Route : FileKind::Waypoints};
    } catch (const Problem& problem) {
        return problem.code() == ProblemCode::UnclearColumns ? std::vector{FileKind::Waypoints} : kinds;
    }
}

} // namespace polynya
