#include "planner/advice/planning.h"
#include "planner/base/text.h"
#include "planner/geo/sphere.h"
#include "planner/io/products/ocean_loader.h"
#include "planner/io/routes/route_reader.h"
#include "planner/io/vehicle_lists/hand_over.h"
#include "planner/io/vehicle_lists/vehicle_export.h"
#include "tests/support/checks.h"
#include "tests/support/made_up_sea.h"
#include "tests/support/test_files.h"

#include <QRegularExpression>

using namespace polynya;

namespace {

using Vector = std::array<double, 3>;

Vector vectorOf(GeoPoint point) {
    const double lat = point.lat * radiansPerDegree;
    const double lon = point.lon * radiansPerDegree;
    return {6371 * std::cos(lat) * std::cos(lon), 6371 * std::cos(lat) * std::sin(lon), 6371 * std::sin(lat)};
}

/// Measures to every edge of the coast in turn, and shares nothing with the export's own checks.
class Coast {
public:
    Coast(const Areas& land, GeoBox box) {
        for (const Ring& ring : land.rings()) {
            for (std::size_t i = 1; i < ring.points.size(); ++i) {
                if (box.contains(ring.points[i])) {
                    edges_.emplace_back(vectorOf(ring.points[i - 1]), vectorOf(ring.points[i]));
                }
            }
        }
    }

    double kmFrom(GeoPoint point) const {
        const auto [x, y, z] = vectorOf(point);
        double least = INFINITY;
        for (const auto& [from, to] : edges_) {
            const double* a = from.data();
            const double* b = to.data();
            const double dx = b[0] - a[0];
            const double dy = b[1] - a[1];
            const double dz = b[2] - a[2];
            const double along =
                ((x - a[0]) * dx + (y - a[1]) * dy + (z - a[2]) * dz) / (dx * dx + dy * dy + dz * dz + 1e-12);
            const double t = along < 0 ? 0 : (along > 1 ? 1 : along);
            const double ex = a[0] + t * dx - x;
            const double ey = a[1] + t * dy - y;
            const double ez = a[2] + t * dz - z;
            const double square = ex * ex + ey * ey + ez * ez;
            least = square < least ? square : least;
        }
        return std::sqrt(least);
    }

private:
    std::vector<std::pair<Vector, Vector>> edges_;
};

std::map<std::string, Target> targetsIn(const OutputFile& file) {
    std::map<std::string, Target> targets;
    for (const Target& target : parseRouteFile(file.bytes, file.path).targets) {
        targets.emplace(target.name, target);
    }
    return targets;
}

std::vector<std::string> pointsIn(const OutputFile& list) {
    std::vector<std::string> points;
    for (const auto& match : QRegularExpression(R"((?m)^-?[\d.]+ -?[\d.]+)").globalMatch(list.bytes.c_str())) {
        points.push_back(match.captured().toStdString());
    }
    return points;
}

JourneyRequest season() {
    JourneyRequest request = requestBetween({-55, 0}, {-55, 0}, 1, Method::Timed);
    request.stops = {{{"Home port", {-55, 0}}},
                     {{"Inner", {-56, 0}}},
                     {{"Shelf break", {-57.5, 0}}, {.section = Section{5}}},
                     {{"Mooring 12", {-61, 4}}, {.stayDays = 3}},
                     {{"Home port", {-55, 0}}}};
    return request;
}

VehicleExport exportOf(const Ocean& ocean, const JourneyRequest& request, const char* name,
                       const VehicleExportSettings& settings = {}) {
    return prepareVehicleExport(ocean, request, planJourney(ocean, request), name, settings);
}

} // namespace

class ListsAtSeaTest : public QObject {
    Q_OBJECT

private slots:
    void rereadSlocumListResumesAtNextPoint() {
        const VehicleExport lists = exportOf(MadeUpSea{}.ocean(), season(), "goto_l10.ma", {.longestLegKm = 50});
        QVERIFY(lists.files.size() > 5);
        for (const OutputFile& list : lists.files) {
            const std::vector<std::string> points = pointsIn(list);
            QVERIFY(points.size() <= 8);
            QVERIFY(contains(list.bytes, "initial_wpt(enum) -1\n") && contains(list.bytes, "end_action(enum) 6\n"));
            for (std::size_t reached = 0; reached < points.size(); ++reached) {
                // The glider resumes after the first point that matches the last one that it reached.
                QCOMPARE(std::ranges::find(points, points[reached]) - points.begin(), std::ptrdiff_t(reached));
            }
            QVERIFY(contains(lists.handOver.bytes, list.path.string()));
        }
    }

    void givesEveryTargetOfTwoPassSectionAnEscape() {
        JourneyRequest request = season();
        request.stops[2].terms.section = Section{2};
        const auto targets = targetsIn(exportOf(MadeUpSea{}.ocean(), request, "targets").files.at(0));
        QVERIFY(
            std::ranges::all_of(targets, [&](const auto& each) { return targets.contains(each.second.escape); }));
    }

    void onlyThePilotEndsTheMission() {
        const VehicleExport lists =
            exportOf(MadeUpSea{}.ocean(), season(), "goto_l10.ma", {.end = ListSettings::End::EndMission});
        for (const OutputFile& list : lists.files) {
            QCOMPARE(contains(list.bytes, "end_action(enum) 0"), &list == &lists.files.back());
        }
    }

    void aSectionLoopsAndNamesLastThroughAReplan() {
        const Ocean ocean = MadeUpSea{}.ocean();
        auto targets = targetsIn(exportOf(ocean, season(), "targets").files.at(0));
        QCOMPARE(targets["Inner"].next, "SHELF_L1");
        QCOMPARE(targets["Inner_L"].next, "SHELF_L1");
        QCOMPARE(targets["MOORIN12"].next, "MOORIN12");
        JourneyRequest later = season();
        later.stops.erase(later.stops.begin(), later.stops.begin() + 2);
        later.stops.front() = {{"", {-58, 1}}};
        auto replanned = targetsIn(exportOf(ocean, later, "targets").files.at(0));
        for (const char* name : {"MOORIN12", "HOMEPORT"}) {
            QVERIFY2(replanned.contains(name) && replanned[name].point.place == targets[name].point.place, name);
        }
    }

    void escapesLeadRoundTheIslandToTheRefuge() {
        const Ocean ocean = MadeUpSea{.land = {boxRing({-1, 1, -59, -58.5})}}.ocean();
        const VehicleExport lists = exportOf(ocean, requestBetween({-60, -2}, {-60, 2}, 1, Method::Timed),
                                             "targets", {.refuges = {{"Haven", {-57, 0}}}});
        const auto targets = targetsIn(lists.files.at(0));
        for (const auto& [name, target] : targets) {
            GeoPoint from = target.point.place.position;
            std::string at = target.escape;
            for (int hops = 0; hops < 10; ++hops, at = targets.at(at).next) {
                const GeoPoint to = targets.at(at).point.place.position;
                for (int step = 0; step <= 200; ++step) {
                    QVERIFY(!ocean.land->contains(alongGreatCircle(from, to, step / 200.0)));
                }
                from = to;
            }
            QCOMPARE(at, "Haven");
        }
    }

    void withNoRefugeEscapesLeadAwayFromTheIce() {
        const auto targets = targetsIn(
            exportOf(seasonalSea().ocean(), requestBetween({-62.4, -3}, {-62.4, 3}, 1, Method::Timed), "targets")
                .files.at(0));
        for (const auto& [name, target] : targets) {
            QVERIFY(target.isEscape ||
                    targets.at(target.escape).point.place.position.lat > target.point.place.position.lat + 0.3);
        }
    }

    void eachOfSeveralFilesHasItsOwnEscapes() {
        const VehicleExport lists =
            exportOf(MadeUpSea{}.ocean(), season(), "targets", {.mostPoints = 9, .refuges = {{"Haven", {-54, 0}}}});
        QVERIFY(lists.files.size() > 1);
        for (const OutputFile& file : lists.files) {
            const auto targets = targetsIn(file);
            QVERIFY(targets.size() <= 9);
            for (const auto& [name, target] : targets) {
                QVERIFY(targets.contains(target.next) && target.escape == "Haven" && targets.contains("Haven"));
            }
        }
    }

    void aPilotsTargetsKeepAllTheirFields() {
        const Scratch scratch;
        const std::string own =
            "A lat=-6000.0000 lon=-5500.0000 radius=3000 goto=B escape=OUT timeout=5\n"
            "B lat=-6010.0000 lon=-5400.0000 radius=500 goto=A escape=OUT depth=200 finish=90\n";
        const std::string escapes = "OUT lat=-5930.0000 lon=-5500.0000 radius=900 goto=SAFE escape=SAFE\n"
                                    "SAFE lat=-5900.0000 lon=-5500.0000 radius=2000 goto=SAFE escape=SAFE\n";
        QCOMPARE(
            runCli({"convert", scratch.write("own", own + escapes).c_str(), "-o", scratch.path("targets").c_str()})
                .status,
            0);
        const std::string written = readFile(scratch.path("targets"), 10'000);
        QVERIFY2(contains(written, own) && contains(written, escapes), written.c_str());
    }

    void longLegsNearThePoleGainPoints() {
        Ocean ocean = MadeUpSea{}.ocean();
        // On the great circle, but far from the parallel.
        ocean.keepOut = std::make_shared<const Areas>(std::vector{boxRing({-20, 20, 86.5, 88})});
        const VehicleExport lists = prepareVehicleExport(
            ocean, {}, Line{.points = {{{"", {85, -50}}}, {{"", {85, 50}}}}}, "goto_l10.ma", {});
        QVERIFY(lists.line.points.size() > 2);
        QCOMPARE(lists.radiusM, 1000);
        QVERIFY(contains(joined(lists.warnings, " ").text(), "UTM"));
    }

    void everyStaleListIsNamed() {
        const Scratch scratch;
        for (const char* name : {"goto_l09.ma", "goto_l10.ma", "GOTO_L14.MA", "yo10.ma", "targets_3"}) {
            scratch.write(name, "");
        }
        QVERIFY(
            contains(leftoverWarning({{scratch.path("goto_l10.ma"), ""}})->text(), ": GOTO_L14.MA, goto_l09.ma."));
        QVERIFY(contains(leftoverWarning({{scratch.path("targets"), ""}})->text(), ": targets_3."));
        QVERIFY(!leftoverWarning({{scratch.path("other_targets"), ""}}));
    }

    void theDatasWarningsGoWithTheFiles() {
        Ocean ocean = MadeUpSea{}.ocean();
        ocean.warnings = {Message::verbatim("Guessed.")};
        const VehicleExport lists = exportOf(ocean, season(), "targets");
        QVERIFY(contains(lists.files.at(0).bytes, "Guessed.") && contains(lists.handOver.bytes, "Guessed."));
    }

    void theIceMarginIsKeptWithTheRadius() {
        const auto grid = evenGrid({-20, 20, -70, -50}, 0.1);
        const GeoPoint floe{-60, 0};
        const Ocean ocean =
            MadeUpSea{.ice = [&](GeoPoint point, UtcDay) { return greatCircleKm(point, floe) < 60 ? 90 : 0; },
                      .months = 2,
                      .iceGrid = grid}
                .ocean();
        JourneyRequest request = requestBetween({-60, -4}, {-60.1, 4}, 1, Method::Timed);
        request.limits.iceMarginKm = 25;
        const auto targets = targetsIn(exportOf(ocean, request, "targets").files.at(0));
        for (const auto& [name, target] : targets) {
            const LinePoint& next = targets.at(target.next).point;
            for (int step = 0; step <= 50 && !target.isEscape; ++step) {
                const GeoPoint at = alongGreatCircle(target.point.place.position, next.place.position, step / 50.0);
                for (int bearing = 0; bearing < 360; bearing += 5) {
                    const double km = 25 + std::max(*target.point.radiusM, *next.radiusM) / 1000;
                    QCOMPARE(ocean.ice->at(travelled(at, bearing, km), request.depart), 0);
                }
            }
        }
    }

    void exportsAlongRealCoastsKeepTheStandOff() {
        Ocean ocean = MadeUpSea{}.ocean();
        ocean.land = loadOcean({}).land;
        int measured = 0;
        int warned = 0;
        for (const GeoBox box :
             {GeoBox{-60, -55, -64.8, -63}, GeoBox{-66, -61, -65.6, -64}, GeoBox{16, 24, 77.5, 79.2}}) {
            const Coast coast(*ocean.land, {box.west - 2, box.east + 2, box.south - 0.7, box.north + 0.7});
            Random random(7);
            const auto inshore = [&] {
                while (true) {
                    const GeoPoint point{random.between(box.south, box.north), random.between(box.west, box.east)};
                    if (const double km = coast.kmFrom(point);
                        km > 2.6 && km < 10 && !ocean.land->contains(point)) {
                        return point;
                    }
                }
            };
            for (int trial = 0; trial < 8; ++trial) {
                const bool isKnownCase = box.west == -60 && trial == 0;
                const GeoPoint from = isKnownCase ? GeoPoint{-64.4515, -56.8155} : inshore();
                const JourneyRequest request =
                    requestBetween(from, isKnownCase ? GeoPoint{-64.0841, -58.568} : inshore(), 1, Method::Timed);
                std::optional<Journey> journey;
                if (problemFrom([&] { journey = planJourney(ocean, request); })) {
                    continue;
                }
                const VehicleExport lists = prepareVehicleExport(ocean, request, *journey, "targets", {});
                const auto targets = targetsIn(lists.files.at(0));
                double leastKm = INFINITY;
                for (const auto& [name, target] : targets) {
                    const LinePoint& next = targets.at(target.next).point;
                    const double steps =
                        std::ceil(greatCircleKm(target.point.place.position, next.place.position) / 0.4) + 1;
                    for (int step = 0; step <= steps && !target.isEscape; ++step) {
                        leastKm =
                            std::min(leastKm, coast.kmFrom(alongGreatCircle(target.point.place.position,
                                                                            next.place.position, step / steps)) -
                                                  std::max(*target.point.radiusM, *next.radiusM) / 1000);
                    }
                }
                const bool isWarned = contains(joined(lists.warnings, " ").text(), "inside the stand-off");
                QVERIFY2(leastKm > 1.97 || (isWarned && !isKnownCase),
                         qPrintable(QString::number(leastKm) + lists.files[0].bytes.c_str()));
                ++measured;
                warned += isWarned ? 1 : 0;
            }
        }
        qInfo("%d exports, of which %d warn", measured, warned);
        QVERIFY(measured >= 20 && warned <= measured / 6);
    }
};

QTEST_GUILESS_MAIN(ListsAtSeaTest)
#include "lists_at_sea_test.moc"
