#include "planner/io/products/practice_ocean.h"

#include "planner/base/text.h"
#include "planner/io/backends/netcdf_file.h"
#include "planner/io/products/current_reader.h"
#include "planner/io/products/ice_reader.h"
#include "planner/io/products/seabed_reader.h"
#include "planner/io/routes/place_table.h"

namespace polynya::practice {

// The build copies each file into the library, so the data can never be missing or out of step with the code.
extern const std::string_view coastFile, iceFile, currentsFile, seabedFile, waypointsFile, landmarksFile;

namespace {

constexpr int iceYears = 10;
constexpr double degreesPerStoredUnit = 1e-6;

std::shared_ptr<const ArrayFile> open(std::string_view bytes) {
    return std::make_shared<const NetcdfFile>("built-in data", bytes);
}

/// A test shows that it is sound, which would be slow to check at every start.
std::vector<Ring> readCoast() {
    const auto file = open(coastFile);
    const auto read = [&](std::string_view name) { return file->read(*file->find(name)); };
    const std::vector<double> lons = read("lon_microdegrees");
    const std::vector<double> lats = read("lat_microdegrees");
    const std::vector<double> counts = read("point_count");
    const std::vector<double> isHole = read("is_hole");
    const std::vector<double> isIceShelf = read("is_ice_shelf");
    std::vector<Ring> rings;
    std::size_t next = 0;
    for (std::size_t i = 0; i < counts.size(); ++i) {
        rings.push_back(
            {std::vector<GeoPoint>(static_cast<std::size_t>(counts[i])), isHole[i] != 0, isIceShelf[i] != 0, true});
        for (GeoPoint& point : rings.back().points) {
            point = {lats[next] * degreesPerStoredUnit, lons[next] * degreesPerStoredUnit};
            ++next;
        }
    }
    return rings;
}

} // namespace

std::shared_ptr<const Areas> coast() {
    static const auto areas = std::make_shared<const Areas>(readCoast());
    return areas;
}

std::shared_ptr<const IceRecord> ice() {
    static const auto record = [] {
        Ocean notes{.land = std::make_shared<Areas>()};
        return std::make_shared<const IceRecord>(IceReader(notes, {}).open(open(iceFile)), iceYears);
    }();
    return record;
}

std::shared_ptr<const CurrentRecord> currents() {
    static const auto record = [] {
        Ocean notes;
        return std::make_shared<const CurrentRecord>(openCurrents(std::array{open(currentsFile)}, 0, {}, notes));
    }();
    return record;
}

Lazy<Seabed> seabed() {
    static const Lazy<Seabed> depths([] { return openBuiltInSeabed(open(seabedFile)); });
    return depths;
}

const std::vector<Place>& waypoints() {
    static const std::vector<Place> places =
        placesIn(parseTable(waypointsFile, {}), "built-in data").sheet.places();
    return places;
}

const std::vector<Landmark>& landmarks() {
    static const std::vector<Landmark> all = [] {
        // Zoom levels are those of web maps, and this is the scale of level 0 at polar latitudes.
        constexpr double widestKmPerPixel = 110;
        std::vector<Landmark> read;
        const std::vector<std::string_view> lines = linesIn(landmarksFile);
        for (const std::string_view line : std::span(lines).subspan(1)) {
            const std::vector<std::string_view> cells = split(line, ',');
            if (line.empty()) {
                continue;
            }
            const std::vector<std::string_view> others =
                cells[1].empty() ? std::vector<std::string_view>() : split(cells[1], '|');
            using enum Landmark::Kind;
            read.push_back({{std::string(cells[0]), {*parseNumber(cells[3]), *parseNumber(cells[4])}},
                            {others.begin(), others.end()},
                            cells[2] == "water" ? Water : (cells[2] == "port" ? Port : Land),
                            widestKmPerPixel / std::exp2(*parseNumber(cells[5]))});
        }
        return read;
    }();
    return all;
}

} // namespace polynya::practice
