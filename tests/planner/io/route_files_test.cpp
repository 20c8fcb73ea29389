#include "planner/base/text.h"
#include "planner/geo/place_names.h"
#include "planner/geo/position_text.h"
#include "planner/geo/sphere.h"
#include "planner/io/routes/export.h"
#include "planner/io/routes/geojson_writer.h"
#include "planner/io/routes/route_reader.h"
#include "planner/io/routes/seaglider_targets.h"
#include "planner/io/routes/slocum_list.h"
#include "tests/support/checks.h"
#include "tests/support/made_up_sea.h"
#include "tests/support/test_files.h"
#include "tests/support/unchecked_files.h"

#include <QStandardPaths>

#include <nlohmann/json.hpp>

using namespace polynya;

namespace {

Journey journeyAlong(const std::vector<GeoPoint>& points) {
    Journey journey{.stops = {{{"<b>&\n\x01=1+1", points.front()}}, {{"", points.back()}}}, .speedKmh = 1};
    for (const GeoPoint point : points) {
        journey.track.push_back({point, day("2015-01-01") + std::chrono::days(journey.track.size())});
    }
    journey.stages = {
        {Stage::Kind::Travel, journey.stops[0].place, journey.stops[1].place, journey.depart(), journey.arrive()}};
    return journey;
}

nlohmann::json geometryOf(const Journey& journey) {
    return nlohmann::json::parse(toGeoJson(journey))["features"][0]["geometry"];
}

/// Often on 0° or 180°, or where the minutes round up to 60.
double awkwardDegrees(Random& random, double limit) {
    const double plain = random.between(-limit, limit);
    const std::array choices{plain,
                             plain,
                             std::trunc(plain) - std::copysign(1e-8, plain),
                             random.between(-1, 1),
                             -1e-9,
                             std::copysign(limit, plain)};
    return choices[static_cast<std::size_t>(random.between(0, choices.size()))];
}

Line randomSheet(Random& random, bool isTimed) {
    const std::array names{"Bahía Sur", "=1+1", "<b>&", "two\nlines", "a,b;\"c\"", "-5", "12"};
    Line sheet{
        .title = "<i>&", .speedKmh = isTimed ? std::optional(1.25) : std::nullopt, .notices = {say("Cancelled.")}};
    UtcTime time = day("2015-01-01");
    while (sheet.points.size() < 12) {
        LinePoint point{{names[sheet.points.size() % names.size()],
                         {awkwardDegrees(random, 89), wrapLongitude(awkwardDegrees(random, 180))}},
                        {},
                        {},
                        true};
        if (isTimed) {
            point.arrive = plusHours(time, random.between(1, 200));
            point.leave = random.between(0, 1) < 0.3 ? std::optional(plusHours(*point.arrive, 800)) : std::nullopt;
            time = *point.lastTime();
        }
        // Half way round the globe, neither way is the short one. A repeat would begin a new Slocum list.
        if (const GeoPoint last = sheet.points.empty() ? GeoPoint{} : sheet.points.back().place.position;
            greatCircleKm(last, point.place.position) > 1 &&
            std::ranges::none_of(
                sheet.places(),
                [&](const Place& other) { return greatCircleKm(other.position, point.place.position) < 1; }) &&
            std::abs(wrapLongitude(point.place.position.lon - last.lon)) < 179.99) {
            sheet.points.push_back(point);
        }
    }
    return sheet;
}

std::vector<Place> placesOf(std::string_view text) {
    return parseRouteFile(text, "t").sheet.places();
}

void writeJourney(const Journey& journey, const Path& path) {
    writeFileAtomically(path, fileOf(journey, path).bytes);
}

} // namespace

class RouteFilesTest : public QObject {
    Q_OBJECT

private slots:
    void gpxIsValidAt180AndKeepsNamesAsText() {
        const Scratch scratch;
        Journey journey = journeyAlong({{-70, 179}, {-70, 179.99999999}, {-1e-9, 180}, {-70, -179}});
        journey.practiceNotice = PracticeParts{.ice = true}.notice();
        writeJourney(journey, scratch.path("a.GPX"));
        QCOMPARE(schemaFaults(scratch.path("a.GPX")), "");
        const std::string text = readFile(scratch.path("a.GPX"), 100'000);
        QVERIFY(!contains(text, "lon=\"180"));
        QVERIFY(!contains(text, "-0.000000"));
        QVERIFY(contains(text, "&lt;b&gt;&amp;\n=1+1"));
        QVERIFY(contains(text, "practice data, not for navigation"));
    }

    void geoJsonIsCutAt180() {
        const auto geometry = geometryOf(journeyAlong({{-70, 179}, {-70, -179}}));
        QCOMPARE(geometry["coordinates"].dump(), "[[[179.0,-70.0],[180.0,-70.0]],[[-180.0,-70.0],[-179.0,-70.0]]]");
        QCOMPARE(geometryOf(journeyAlong({{-70, 179}, {-70, -180}}))["coordinates"].dump(),
                 "[[179.0,-70.0],[180.0,-70.0]]");
        QCOMPARE(geometryOf(journeyAlong({{-70, 180}, {-70, -179}}))["coordinates"].dump(),
                 "[[-180.0,-70.0],[-179.0,-70.0]]");
        QVERIFY(geometryOf(journeyAlong({{-60, 0}, {-70, 20}}))["coordinates"].size() > 10);
    }

    void aFailedExportLeavesNothingBehind() {
        const Scratch scratch;
        const Journey journey = journeyAlong({{-70, 0}, {-70, 1}});
        VERIFY_PROBLEM(writeJourney(journey, scratch.path("absent/a.gpx")), CannotWrite, "a.gpx");
        VERIFY_PROBLEM(writeJourney(journey, scratch.path("a.doc")), BadUsage, ".gpx");
        QVERIFY(std::filesystem::is_empty(scratch.path()));
    }

    void everyFormatSurvivesARoundTrip() {
        const Scratch scratch;
        for (unsigned seed = 0; seed < 40; ++seed) {
            Random random(seed);
            const Line sheet = randomSheet(random, seed % 2 == 0);
            for (const char* name : {"r.gpx", "r.geojson", "r.kml", "r.csv", "r.rtz", "goto_l10.ma", "targets"}) {
                const RouteFormat format = routeFormatOf(name);
                Line plain = sheet;
                std::ranges::for_each(plain.points, [](LinePoint& point) { point.leave.reset(); });
                const std::string bytes = formatUncheckedFile(isForVehicle(format) ? plain : sheet, name).bytes;
                const RouteFile read = parseRouteFile(bytes, name);
                QVERIFY2(read.sheet.points.size() == sheet.points.size() && read.warnings.empty(), bytes.c_str());
                for (std::size_t i = 0; i < sheet.points.size(); ++i) {
                    LinePoint point = read.sheet.points[i];
                    COMPARE_WITHIN(
                        greatCircleKm(std::exchange(point.place.position, sheet.points[i].place.position),
                                      sheet.points[i].place.position),
                        0, 2e-4);
                    QVERIFY2(isForVehicle(format) ||
                                 (point == sheet.points[i] && read.sheet.speedKmh == sheet.speedKmh),
                             bytes.c_str());
                }
                if (seed < 4 && bytes.starts_with('<')) {
                    QCOMPARE(schemaFaults(scratch.write(name, bytes)), "");
                }
            }
        }
    }

    void otherProgramsReadOurFiles() {
        const Scratch scratch;
        for (const char* name : {"r.gpx", "r.kml", "r.geojson", "r.csv"}) {
            writeJourney(journeyAlong({{-61.25, -50}, {-62, -48}, {-62, -48}, {-63, -47}}), scratch.path(name));
            QVERIFY2(contains(runProgram("ogrinfo", {"-al", scratch.path(name).c_str()}).output, "-61.25"), name);
        }
        if (QStandardPaths::findExecutable("gpsbabel").isEmpty()) {
            QSKIP("GPSBabel is not installed");
        }
        for (const QString format : {"gpx", "kml"}) {
            const ProgramRun run = runProgram(
                "gpsbabel", {"-i", format, "-f", scratch.path("r.").c_str() + format, "-o", "gpx", "-F", "-"});
            QVERIFY2(contains(run.output, "lat=\"-61.25"), run.errors.c_str());
        }
    }

    void minutesArePackedWithTheirCarries() {
        for (const auto& [degrees, text] : {std::pair(-64.5, "-6430.0000"),
                                            {-60.05, "-6003.0000"},
                                            {-0.5, "-030.0000"},
                                            {-64.9999999, "-6500.0000"},
                                            {5.05, "503.0000"},
                                            {-1e-8, "000.0000"},
                                            {-62.25, "-6215.0000"}}) {
            QCOMPARE(formatPacked(degrees), text);
        }
        VERIFY_PROBLEM(parsePacked("-6460", Axis::Latitude), BadPlace, "under 60");
    }

    void otherProgramsFilesAreReadRightly() {
        SKIP_WITHOUT_REFERENCE_DATA();
        for (const auto& [name, count, last] :
             std::initializer_list<std::tuple<const char*, std::size_t, GeoPoint>>{
                 {"glidersim_goto_l50.ma", 3, {54 + 16.0 / 60, 7 + 23.0 / 60}},
                 {"sfmc_goto_l90.ma", 4, {44 + 38.71 / 60, -124 - 32.65 / 60}},
                 {"gpsbabel_route_v10.gpx", 11, {22.3, -84.4}},
                 {"navtools_schedule_ddm.csv", 7, {30 + 42.703 / 60, -81 - 19.101 / 60}},
                 {"opencpn_beaufort.gpx", 7, {30 + 42.703 / 60, -81 - 19.101 / 60}},
                 {"polarroute_waypoints_real.csv", 8, {56.025577, -3.447262}},
                 {"targets_C_Offshore", 7, {40.796498, -124.522845}}}) {
            const std::vector<Place> places = readRouteFile(referencePath("data/routes") / name).sheet.places();
            QCOMPARE(places.size(), count);
            COMPARE_WITHIN(greatCircleKm(places.back().position, last), 0, 0.002);
        }
        QVERIFY(readRouteFile(referencePath("data/routes/garmin_mapsource_empty.gpx")).sheet.points.empty());
        const Line ship =
            readRouteFile(referencePath("data/routes/RTZ1.2AllOptionalElementsAndAttributes.rtz")).sheet;
        QVERIFY(ship.isTimed());
        QVERIFY(!ship.points.at(1).endsGreatCircle);
        // The Pacific leg is a great circle, which runs far north of its ends.
        QVERIFY(std::ranges::any_of(ship.track(), [](const TrackPoint& point) {
            return point.position.lat > 46 && std::abs(point.position.lon) > 170;
        }));
    }

    void vehiclesListsAreReadAsPilotsLeaveThem() {
        const RouteFile slocum = parseRouteFile(
            "behavior_name=Goto_list\r\nb_arg: num_waypoints(nodim) 004#\r\n<start:waypoints>\r\n#1 2\r\n"
            "-30 -6430 # A\r\n0 -6460\r\n503.0\t-6500\r\n<end:waypoints>",
            "GOTO_L07.MA");
        QVERIFY((slocum.sheet.places() == std::vector<Place>{{"A", {-64.5, -0.5}}, {"", {-65, 5.05}}}));
        QVERIFY(contains(slocum.warnings.at(0).text(), "Line 6"));
        QVERIFY(contains(slocum.warnings.at(1).text(), "has 4 points"));
        const RouteFile targets =
            parseRouteFile("/ x\nA goto=C lon=100 lat=-6000 escape=E\nE lat=-5000 lon=0 goto=E\n"
                           "B lat=-6200 lon=0 goto=B\nC lat=-6100 lon=0 goto=B\n",
                           "targets");
        QVERIFY((targets.sheet.places() == std::vector<Place>{{"A", {-60, 1}}, {"C", {-61, 0}}, {"B", {-62, 0}}}));
        QCOMPARE(targets.waypoints.size(), 4);
    }

    void kmlIsReadFromTracksPlacemarksAndArchives() {
        const std::string marks = "<kml><Folder><Placemark><name>A</name><Point><coordinates>1, -60, "
                                  "0</coordinates></Point></Placemark></Folder></kml>";
        QVERIFY((placesOf(marks) == std::vector<Place>{{"A", {-60, 1}}}));
        QVERIFY((placesOf("<kml><Placemark><gx:Track><gx:coord>1 -60 0</gx:coord></gx:Track></Placemark></kml>") ==
                 std::vector<Place>{{"", {-60, 1}}}));
        const Scratch scratch;
        runProgram("cmake", {"-E", "chdir", scratch.write("doc.kml", marks).parent_path().c_str(), "cmake", "-E",
                             "tar", "cf", "a.kmz", "--format=zip", "doc.kml"});
        QVERIFY(readRouteFile(scratch.path("a.kmz")).sheet.places() == placesOf(marks));
    }

    void aPointThatSomeoneMovedInAGisIsKept() {
        auto json = nlohmann::json::parse(toGeoJson(journeyAlong({{-60, 0}, {-70, 20}})));
        QCOMPARE(placesOf(json.dump()).size(), 2);
        json["features"][0]["geometry"]["coordinates"][3][1] = -59;
        QVERIFY(std::ranges::any_of(placesOf(json.dump()),
                                    [](const Place& place) { return place.position.lat == -59; }));
    }

    void placesAreFoundByNameInAnyCase() {
        const std::vector<Place> places{{"Bahía Sur", {-64, -60}}, {"wp1", {-50, 0}}, {"WP1", {-51, 0}}};
        QCOMPARE(findPlace(" BAHÍA SUR", places).position.lat, -64.0);
        VERIFY_PROBLEM(findPlace("Bahía", places), BadPlace, "Did you mean Bahía Sur");
        VERIFY_PROBLEM(findPlace("wp1", places), BadPlace, "Two waypoints");
    }
};

QTEST_GUILESS_MAIN(RouteFilesTest)
#include "route_files_test.moc"
#include "tests/support/unchecked_files.h"
