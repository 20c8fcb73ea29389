#include "tests/support/map_files.h"

#include <nlohmann/json.hpp>

namespace polynya {
namespace {

void convert(const QString& program, const QStringList& arguments) {
    if (const ProgramRun run = runProgram(program, arguments); run.status != 0) {
        throw std::runtime_error(program.toStdString() + " failed: " + run.errors);
    }
}

} // namespace

Path writeSigridChart(const Scratch& scratch, const std::string& name, const std::vector<ChartBox>& boxes,
                      const QStringList& options) {
    using nlohmann::json;
    json features = json::array();
    for (const auto& [box, concentration, type] : boxes) {
        const json ring{{box.west, box.south},
                        {box.east, box.south},
                        {box.east, box.north},
                        {box.west, box.north},
                        {box.west, box.south}};
        features.push_back({{"type", "Feature"},
                            {"properties", {{"CT", concentration}, {"POLY_TYPE", type}}},
                            {"geometry", {{"type", "Polygon"}, {"coordinates", json::array({ring})}}}});
    }
    const std::string text = json{{"type", "FeatureCollection"}, {"features", features}}.dump();
    if (name.ends_with(".geojson")) {
        return scratch.write(name, text);
    }
    convert("ogr2ogr",
            options + QStringList{scratch.path(name).c_str(), scratch.write("drawn.geojson", text).c_str()});
    return scratch.path(name);
}

Path writeTwoToneImage(const Scratch& scratch, const std::string& name, double west, double east,
                       const QStringList& options) {
    constexpr int side = 40;
    std::string text = "ncols 40\nnrows 40\nxllcorner 0\nyllcorner 0\ncellsize 1\n";
    for (int pixel = 0; pixel < side * side; ++pixel) {
        text += std::to_string(pixel % side < side / 2 ? west : east) + (pixel % side == side - 1 ? '\n' : ' ');
    }
    convert("gdal_translate",
            options + QStringList{scratch.write("tones.asc", text).c_str(), scratch.path(name).c_str()});
    return scratch.path(name);
}

} // namespace polynya
