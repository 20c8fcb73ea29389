#include "planner/advice/planning.h"
#include "planner/base/text.h"
#include "planner/geo/sphere.h"
#include "planner/io/routes/route_reader.h"
#include "planner/io/vehicle_lists/vehicle_export.h"
#include "tests/support/checks.h"
#include "tests/support/made_up_sea.h"
#include "tests/support/test_files.h"

#include <QRegularExpression>

using namespace polynya;

namespace {

Line sheetThrough(const std::vector<GeoPoint>& points) {
    Line sheet;
    std::ranges::transform(points, std::back_inserter(sheet.points),
                           [](GeoPoint point) { return LinePoint{{"", point}}; });
    return sheet;
}

QStringList capturesIn(const std::string& text, const char* pattern) {
    QStringList found;
    for (const auto& match : QRegularExpression(pattern).globalMatch(QString::fromStdString(text))) {
        found << match.captured();
    }
    return found;
}

} // namespace

class VehicleExportTest : public QObject {
    Q_OBJECT

private slots:
    void anotherProgramsDatesMustNotMeetTheIce() {
        const auto exportOn = [](const char* date) {
            Line sheet = sheetThrough({{-62, 0}, {-64, 0}});
            sheet.points[0].arrive = day(date);
            sheet.points[1].arrive = day(date) + std::chrono::days(10);
            return prepareVehicleExport(seasonalSea().ocean(), requestBetween({-62, 0}, {-64, 0}, 1, Method::Timed),
                                        sheet, "targets", {});
        };
        VERIFY_PROBLEM(exportOn("2015-07-01"), UnsafeExport, "ice");
        QVERIFY(contains(exportOn("2015-03-05").warnings.at(0).text(), "not Polynya's"));
    }

    void aVehicleThatWouldOutrunItsDatesIntoIceIsHeld() {
        Line sheet = sheetThrough({{-60, 0}, {-64, 0}});
        sheet.points[0].arrive = day("2015-02-10");
        sheet.points[1].arrive = day("2015-03-12");
        const auto exportAt = [&](double speedKmh) {
            sheet.speedKmh = speedKmh;
            return prepareVehicleExport(seasonalSea().ocean(),
                                        requestBetween({-60, 0}, {-64, 0}, speedKmh, Method::Timed), sheet,
                                        "targets", {});
        };
        const VehicleExport fast = exportAt(2);
        // The hold ends so that the vehicle arrives an hour after the plan.
        COMPARE_WITHIN(hoursBetween(*fast.line.points[0].leave, day("2015-03-12")), 4 * kmPerDegree / 2 - 1, 0.1);
        QVERIFY(contains(fast.warnings.at(0).text(), "so it holds at"));
        QVERIFY(!exportAt(0.62).line.points[0].leave);
    }

    void shortListsStillGoRoundTheIsland() {
        const Ocean ocean = MadeUpSea{.land = {boxRing({-1, 1, -61, -59})}}.ocean();
        const JourneyRequest request = requestBetween({-60, -3}, {-60, 3}, 1, Method::Timed);
        const Journey journey = planJourney(ocean, request);
        const VehicleExport lists =
            prepareVehicleExport(ocean, request, journey, "goto_l10.ma", {.mostPoints = 2, .longestLegKm = 1000});
        Track flown;
        for (const OutputFile& file : lists.files) {
            const Track part = parseRouteFile(file.bytes, file.path).sheet.track();
            QVERIFY(part.size() <= 2);
            flown.insert(flown.end(), part.begin(), part.end());
        }
        QCOMPARE(lists.files.at(1).path, "goto_l11.ma");
        QVERIFY(std::ranges::none_of(
            densified(flown, 0.1), [&](const TrackPoint& point) { return ocean.land->contains(point.position); }));
        COMPARE_WITHIN(lists.exported->days / journey.days(), 1, 0.01);
        VERIFY_PROBLEM(prepareVehicleExport(ocean, request, journey, "goto_l97.ma", {.mostPoints = 2}), PastLimit,
                       "97");
    }

    void anUnsafeLineIsRefusedWithItsReason() {
        Ocean ocean = MadeUpSea{.depthM = [](GeoPoint point) { return point.lat < -65 ? 50 : 4000; },
                                .land = {boxRing({-1, 1, -61, -59})}}
                          .ocean();
        ocean.keepOut = std::make_shared<const Areas>(std::vector{boxRing({10, 10.0001, -61, -59})});
        const auto lists = [&](const std::vector<GeoPoint>& points, std::optional<double> radiusM = {}) {
            return prepareVehicleExport(ocean, {.limits = {.minDepthM = 200}}, sheetThrough(points), "targets",
                                        {.radiusM = radiusM});
        };
        VERIFY_PROBLEM(lists({{-60, -3}, {-60, 3}}), UnsafeExport, "km of land");
        VERIFY_PROBLEM(lists({{-60, 9}, {-60, 11.3}}), UnsafeExport, "keep-out");
        VERIFY_PROBLEM(lists({{-64, 9}, {-66, 11}}), UnsafeExport, "shallow");
        // The legs are clear, but a vehicle that turns 2 km early cuts the corner.
        const std::vector<GeoPoint> corner{{-59.2, -1.01}, {-58.995, -1.01}, {-58.995, -0.5}};
        VERIFY_PROBLEM(lists(corner, 2000), UnsafeExport, "500 m would be safe");
        QCOMPARE(lists(corner).radiusM, 500);
    }

    void iceIsCheckedOnTheRoutesDates() {
        Line sheet = sheetThrough({{-62, 0}, {-64, 0}});
        sheet.speedKmh = 1;
        sheet.points[0].arrive = day("2015-01-01");
        sheet.points[1].arrive = day("2015-01-11");
        VERIFY_PROBLEM(prepareVehicleExport(seasonalSea().ocean(), {}, sheet, "targets", {}), UnsafeExport,
                       "in ice");
    }

    void aWaitIsAHoldingPointWithItsRelease() {
        const Ocean ocean = seasonalSea().ocean();
        JourneyRequest request = requestBetween({-58, 0}, {-65, 0}, 1, Method::Timed);
        request.stops[0].place.name = "Bahía °\n<end:waypoints> lat=1";
        const Journey journey = planJourney(ocean, request);
        const std::string release = formatTime(std::ranges::find_if(journey.stages, &Stage::isWait)->end);
        const VehicleExport slocum = prepareVehicleExport(ocean, request, journey, "goto_l10.ma", {});
        const auto hold = std::ranges::find_if(
            slocum.files, [](const OutputFile& file) { return contains(file.bytes, "num_legs_to_run(nodim) -1"); });
        QVERIFY(hold != slocum.files.end());
        QVERIFY(contains(hold->bytes, release));
        QVERIFY(contains(hold->bytes, "num_waypoints(nodim) 1\n"));
        QCOMPARE(capturesIn(slocum.files.front().bytes, "<end:waypoints>").size(), 1);
        const VehicleExport seaglider =
            prepareVehicleExport(ocean, request, journey, "targets", {.longestLegKm = 20});
        const std::string& text = seaglider.files.at(0).bytes;
        QVERIFY(contains(text, release));
        QVERIFY(capturesIn(text, R"([^\n -~]| \n)").isEmpty());
        QCOMPARE(capturesIn(text, R"((?m)^(\w{1,8}) lat=\S+ lon=\S+ radius=2000 goto=\1 escape=(?!\1$))").size(),
                 1 + std::ranges::count_if(seaglider.line.points,
                                           [](const LinePoint& point) { return point.leave.has_value(); }));
        const Track line = seaglider.line.track();
        QCOMPARE(densified(line, 20).size(), line.size());
    }

    void aRealPilotsTargetsAreMatchedDigitForDigit() {
        SKIP_WITHOUT_REFERENCE_DATA();
        const Scratch scratch;
        QCOMPARE(runCli({"convert", referencePath("data/routes/googleearth_C_Offshore.kml").c_str(), "-o",
                         scratch.path("targets").c_str()})
                     .status,
                 0);
        const auto positionsIn = [](const Path& path) {
            const std::string text = readFile(path, 10'000);
            return capturesIn(text.substr(0, text.find("/ Escapes")), R"(lat=[\d.]+ lon=\S+)");
        };
        QCOMPARE(positionsIn(scratch.path("targets")),
                 positionsIn(referencePath("data/routes/targets_C_Offshore")));
    }

    void oneRefusedFileStopsThemAll() {
        const Scratch scratch;
        const ProgramRun run = runCli({"plan", "--from", "-54.3,-40", "--to", "-54.4,-33", "--depart", "2027-02-01",
                                       "--speed", "3", "--method", "given", "-o", scratch.path("a.gpx").c_str(),
                                       "-o", scratch.path("targets").c_str()});
        QVERIFY2(run.status == 2 && contains(run.errors, "km of land") && std::filesystem::is_empty(scratch.path()),
                 run.errors.c_str());
    }

    void noByteDependsOnTheLocaleOrZone() {
        std::vector<std::string> runs;
        for (const auto& [locale, zone] : {std::pair("C", "UTC"), std::pair("de_DE.UTF-8", "Asia/Tokyo")}) {
            const Scratch scratch;
            QStringList arguments{QString("LC_ALL=") + locale,
                                  QString("TZ=") + zone,
                                  cliPath().c_str(),
                                  "plan",
                                  "--from",
                                  "wp3",
                                  "--to",
                                  "wp8",
                                  "--depart",
                                  "2027-02-01",
                                  "--speed",
                                  "3",
                                  "--training"};
            for (const char* name : {"r.gpx", "r.geojson", "r.kml", "r.csv", "r.rtz", "goto_l10.ma", "targets"}) {
                arguments << "-o" << scratch.path(name).c_str();
            }
            QCOMPARE(runProgram("env", arguments).status, 0);
            runs.emplace_back();
            for (const Path& file : filesIn(scratch.path())) {
                QVERIFY2(contains(readFile(file, 1'000'000), "practice data, not for navigation"), file.c_str());
                runs.back() += readFile(file, 1'000'000);
            }
        }
        QVERIFY(runs[0] == runs[1]);
    }
};

QTEST_GUILESS_MAIN(VehicleExportTest)
#include "vehicle_export_test.moc"
