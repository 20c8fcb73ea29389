#include "tests/fuzz/harnesses.h"

#include "planner/base/text.h"
#include "planner/geo/position_text.h"
#include "planner/geo/speed_text.h"
#include "planner/geo/sphere.h"
#include "planner/io/grids/cf_time.h"
#include "planner/io/logs/log_reader.h"
#include "planner/io/missions/mission_file.h"
#include "planner/io/products/iceberg_list.h"
#include "planner/io/products/nsidc_binary.h"
#include "planner/io/products/polygon_file.h"
#include "planner/io/products/sigrid_chart.h"
#include "planner/io/routes/export.h"
#include "planner/io/routes/route_reader.h"
#include "planner/io/routes/seaglider_targets.h"
#include "planner/io/routes/slocum_list.h"
#include "planner/mission/learning.h"
#include "tests/support/unchecked_files.h"

#include <unistd.h>

#include <fstream>

namespace polynya {
namespace {

void require(bool holds, const char* promise) {
    if (!holds) {
        throw std::logic_error(promise);
    }
}

bool isOnGlobe(GeoPoint point) {
    return std::abs(point.lat) <= 90 && std::abs(point.lon) <= 180;
}

/// For readers that take a path.
struct TemporaryFile {
    explicit TemporaryFile(std::string_view bytes, const std::string& ending = "")
        : path(std::filesystem::temp_directory_path() / ("polynya-fuzz" + std::to_string(::getpid()) + ending)) {
        std::ofstream(path, std::ios::binary) << bytes;
    }
    TemporaryFile(const TemporaryFile&) = delete;
    TemporaryFile& operator=(const TemporaryFile&) = delete;
    ~TemporaryFile() { ::unlink(path.c_str()); }

    Path path;
};

void fuzzPositions(std::string_view text) {
    if (GeoPoint point; succeeds([&] { point = parsePosition(text); })) {
        require(isOnGlobe(point) && greatCircleKm(parsePosition(formatPosition(point)), point) < 0.1,
                "a position reads back");
    }
    succeeds([&] { require(std::abs(parsePacked(text, Axis::Latitude)) <= 90, "a latitude is one"); });
    succeeds([&] { require(parseSpeedKmh(text) > 0, "a speed is above zero"); });
    if (UtcTime time; succeeds([&] { time = parseTime(text); })) {
        succeeds([&] { require(parseTime(formatTime(time)) == time, "a time reads back"); });
    }
    if (const auto clock = CfClock::parse(text, text.size() % 2 == 0 ? "noleap" : "")) {
        clock->timeOf(43070);
    }
}

/// Whatever is read can be written and read again.
void fuzzRouteFile(std::string_view bytes, std::initializer_list<const char*> names) {
    Line sheet;
    if (!succeeds([&] { sheet = parseRouteFile(bytes, "f").sheet; }) || sheet.points.size() < 2) {
        return;
    }
    require(std::ranges::all_of(sheet.places(), isOnGlobe, &Place::position), "points lie on the globe");
    for (const char* name : names) {
        std::vector<OutputFile> files;
        succeeds([&] { files = {formatUncheckedFile(sheet, name)}; });
        if (!files.empty()) {
            const RouteFile again = parseRouteFile(files.back().bytes, name);
            require(again.badLines == 0 &&
                        greatCircleKm(again.sheet.points.at(again.sheet.points.size() - 1).place.position,
                                      sheet.points.back().place.position) < 0.001,
                    name);
        }
    }
}

void fuzzLogs(std::string_view bytes) {
    if (std::optional<LogFile> log; succeeds([&] { log = parseLog(bytes, "a.gli"); }) && log) {
        const std::vector<Fix> fixes = logbookOf(std::move(log->fixes)).fixes;
        require(std::ranges::all_of(fixes, isOnGlobe, &Fix::position), "a fix is on the globe");
        require(std::ranges::is_sorted(fixes, {}, &Fix::time), "fixes are in order");
        require(learnFromFixes(fixes).speed.value_or(LearnedSpeed{}).kmh >= 0, "a speed is a number");
    }
}

void fuzzTables(std::string_view bytes) {
    fuzzRouteFile(bytes, {"a.csv"});
    std::vector<Message> warnings;
    succeeds([&] { readIcebergList(TemporaryFile(bytes).path, warnings); });
}

void fuzzVehicleFiles(std::string_view bytes) {
    fuzzRouteFile(bytes, {"goto_l10.ma", "targets"});
}

void fuzzRoutes(std::string_view bytes) {
    fuzzRouteFile(bytes, {"a.gpx", "a.kml", "a.rtz", "a.geojson"});
}

void fuzzMissions(std::string_view bytes) {
    const TemporaryFile file(bytes);
    if (SavedMission mission; succeeds([&] { mission = readMission(file.path); })) {
        succeeds([&] { validate(mission.state.request()); });
        std::ranges::for_each(mission.state.areas, &DrawnArea::ring);
        if (mission.journey) {
            lineOf(*mission.journey);
        }
        const TemporaryFile again(missionFileOf(mission, "m.polynya").bytes);
        require(readMission(again.path).state.stops() == mission.state.stops(),
                "a mission that opens can be saved");
    }
}

/// The first byte picks a true size or the input's own, since no fuzzer would hit on 105,212 bytes.
void fuzzIceCharts(std::string_view bytes) {
    std::string whole(bytes);
    const std::size_t size =
        bytes.empty()
            ? 0
            : std::array<std::size_t, 3>{105'212, 136'492, bytes.size()}[static_cast<unsigned char>(bytes[0]) % 3];
    while (whole.size() < size) {
        whole += whole;
    }
    const TemporaryFile file(whole.substr(0, size));
    succeeds([&] {
        const IceChart chart = openNsidcBinary(file.path, {}).load();
        require(std::ranges::all_of(chart.levels(),
                                    [](IceLevel level) { return level <= fullIce || level == unknownIce; }),
                "ice is at most full");
    });
}

/// As an ice service's chart, and as areas to keep out of.
void fuzzPolygons(std::string_view bytes) {
    const TemporaryFile file(bytes, "-20150203.geojson");
    succeeds([&] {
        for (const IceChartSource& source : openSigridCharts(file.path, {}).charts) {
            const IceLevel level = source.load().at({-57.5, -8});
            require(level <= fullIce || level == unknownIce, "ice is at most full");
        }
    });
    succeeds([&] {
        std::vector<Message> warnings;
        for (const Ring& ring : readPolygons(file.path, warnings)) {
            require(std::ranges::all_of(ring.points, [](GeoPoint point) { return std::abs(point.lat) <= 90; }),
                    "a corner is on the globe");
        }
    });
}

} // namespace

const std::map<std::string, Harness>& harnesses() {
    static const std::map<std::string, Harness> all{
        {"positions", fuzzPositions}, {"tables", fuzzTables},     {"vehicle-files", fuzzVehicleFiles},
        {"routes", fuzzRoutes},       {"missions", fuzzMissions}, {"ice-charts", fuzzIceCharts},
        {"polygons", fuzzPolygons},   {"logs", fuzzLogs}};
    return all;
}

} // namespace polynya
