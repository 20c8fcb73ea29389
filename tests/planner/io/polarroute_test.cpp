#include "planner/base/text.h"
#include "planner/io/missions/mission_file.h"
#include "planner/io/routes/route_reader.h"
#include "tests/support/checks.h"
#include "tests/support/test_files.h"

using namespace polynya;

namespace {

constexpr const char* table =
    "Name,Lat,Long,Source,Destination\nA,-55,-30,X,\nB,-54,-25,x,X\nC,-53,-28,,X\nD,-52,-26,,\n";

/// The first is smoothed. The second is not, and so has no time for its first point.
constexpr const char* paths =
    R"({"type": "FeatureCollection", "features": [ )"
    R"({"type": "Feature", "geometry": {"type": "LineString", "coordinates": [[-30, -55], [-27, -54.6], [-25, -54]]}, )"
    R"("properties": {"from": "A", "to": "B", "traveltime": [0, 12, 36], "fuel": [0, NaN, Infinity]}}, )"
    R"({"type": "Feature", "geometry": {"type": "LineString", "coordinates": [[-30, -55], [-29, -54], [-28, -53]]}, )"
    R"("properties": {"from": "A", "to": "C", "traveltime": [6, 18]}}]})";

/// With a mesh that has more keys than any other JSON may.
std::string wholeOutput() {
    std::string graph = R"("0": {})";
    for (int cell = 1; cell < 3000; ++cell) {
        graph += ", " + Json(std::to_string(cell)).dump() + R"(: {"1": [2, 3]})";
    }
    return R"({"config": {"route_info": {"time_unit": "hr"}}, "cellboxes": [{"SIC": NaN}], "neighbour_graph": {)" +
           graph +
           R"(}, "waypoints": {"Name": {"0": "A", "1": "B"}, "Lat": {"0": -55, "1": -54}, "Long": {"0": -30, "1": -25}, )"
           R"("Source": {"0": "X", "1": NaN}, "Destination": {"0": NaN, "1": "X"}}, "paths": )" +
           paths + "}";
}

} // namespace

class PolarRouteTest : public QObject {
    Q_OBJECT

private slots:
    void theWholeOutputGivesItsFirstPathAndItsWaypoints() {
        const RouteFile file = parseRouteFile(wholeOutput(), "r.json");
        QCOMPARE(file.sheet.places(),
                 (std::vector<Place>{{"A", {-55, -30}}, {"", {-54.6, -27}}, {"B", {-54, -25}}}));
        QCOMPARE(file.travelDays, (std::vector{0.0, 0.5, 1.5}));
        QVERIFY(!file.sheet.isTimed());
        QCOMPARE(file.waypoints.size(), 2);
        QCOMPARE(file.pathEnds, (PathEnds{{{"A", {-55, -30}}}, {{"B", {-54, -25}}}}));
        QVERIFY(contains(file.warnings.back().text(), "--line"));
    }

    void anotherPathCanBePicked() {
        const RouteFile file = parseRouteFile(paths, "r.json", {}, 2);
        QCOMPARE(file.sheet.title, "A to C");
        QCOMPARE(file.travelDays, (std::vector{0.0, 6.0, 18.0}));
        QVERIFY(contains(file.warnings.at(0).text(), "in days unless"));
        VERIFY_PROBLEM(parseRouteFile(paths, "r.json", {}, 3), BadUsage, "it holds 2");
        VERIFY_PROBLEM(parseRouteFile(table, "w.csv", {}, 2), BadUsage, "only from GeoJSON");
    }

    void aSourceThatIsNoMarkLimitsNothing() {
        const RouteFile file = parseRouteFile("name,lat,lon,source,destination\nA,-55,-30,GEBCO,X\n", "w.csv");
        QVERIFY(!file.pathEnds.limitsAny());
        QVERIFY(contains(file.warnings.at(0).text(), "line 2"));
    }

    void thePathBookHasJustTheMarkedPairs() {
        const Scratch scratch;
        const ProgramRun run = runCli({"pathbook", "--year", "2015", "--speed", "3", "--currents", "none", "--phi",
                                       "100", "--waypoints", scratch.write("w.csv", table).c_str(), "-o",
                                       scratch.path("b.geojson").c_str(), "--json"});
        QVERIFY2(contains(run.errors, "only the pairs from a Source (2 of the waypoints)"), run.errors.c_str());
        QCOMPARE(Json::parse(run.output).at("routes").get<int>(), 3 * 12);
        const Json book = Json::parse(readFile(scratch.path("b.geojson"), 10'000'000));
        std::set<std::string> pairs;
        for (const Json& route : book.at("features")) {
            pairs.insert(route["properties"]["from"].get<std::string>() +
                         route["properties"]["to"].get<std::string>());
        }
        QCOMPARE(pairs, (std::set<std::string>{"AB", "AC", "BC"}));
    }

    void aMissionKeepsTheMarksOfAMovedWaypoint() {
        const RouteFile file = parseRouteFile(table, "w.csv");
        SavedMission mission{{.settings = {.waypoints = file.sheet.places()}, .pathEnds = file.pathEnds}};
        const Place moved{"Start", {-56, -31}};
        mission.state.changeWaypoint(0, moved);
        const Scratch scratch;
        writeMission(mission, scratch.path("m.polynya"));
        const PathEnds ends = readMission(scratch.path("m.polynya")).state.pathEnds;
        QVERIFY(ends.isSource(moved));
        QVERIFY(!ends.isDestination(moved));
    }
};

QTEST_GUILESS_MAIN(PolarRouteTest)
#include "polarroute_test.moc"
