#include "planner/advice/planning.h"
#include "planner/base/parallel.h"
#include "planner/geo/sphere.h"
#include "planner/io/vehicle_lists/vehicle_export.h"
#include "tests/support/checks.h"
#include "tests/support/made_up_sea.h"
#include "tests/support/random_sea.h"
#include "tests/support/safety_oracle.h"

#include <QTest>

using namespace polynya;

namespace {

/// A sea of 2015 and 2016 with drifting ice, islands and a shoal, and a request with the default limits. By chance
/// it adds a forecast, strong eddies, stops with stays, a section, a regional chart, an iceberg and keep-out areas.
RandomVoyage makeScenario(unsigned seed) {
    Random random(seed);
    const auto isDrawn = [&](double probability) { return random.between(0, 1) < probability; };
    const GeoPoint centre = seed % 2 == 0 ? GeoPoint{-62, -40} : GeoPoint{-66, 180};
    const auto drawPosition = [&](double radiusKm) {
        const double bearing = random.between(0, 360);
        return travelled(centre, bearing, radiusKm * std::sqrt(random.between(0, 1)));
    };
    const auto drawBoxes = [&](int count) {
        std::vector<Ring> rings;
        for (int i = 0; i < count; ++i) {
            const GeoPoint boxCentre = drawPosition(250);
            rings.push_back(boxRing(boxAround(boxCentre, random.between(2, 25))));
        }
        return rings;
    };
    const PolarProjection& plane = PolarProjection::nsidc(Hemisphere::South);
    const UtcTime depart = plusHours(day("2016-01-02"), random.between(0, 24 * 40));
    MadeUpSea sea{
        .land = drawBoxes(4),
        .months = 24,
        .iceGrid = std::make_shared<PolarGrid>(plane, plane.toPlane(centre) + PlanePoint{-1000, 1000}, 25, 80, 80)};
    const double phase = random.between(0, 6);
    const double threshold = random.between(0.8, 1.7);
    sea.ice = [=, &plane, firstDay = day("2015-01-01")](GeoPoint point, UtcDay date) {
        const PlanePoint at = plane.toPlane(point) - plane.toPlane(centre);
        const double season = 2 * std::numbers::pi * daysBetween(firstDay, date) / 365;
        return std::sin(at.x / 170 + phase + season) + std::sin(at.y / 130 - season) > threshold ? 70 : 0;
    };
    sea.depthM = [shoal = drawPosition(200)](GeoPoint point) { return 3 * greatCircleKm(point, shoal); };
    sea.currentKmh = [=, kmh = random.between(0, 0.5)](GeoPoint point, UtcDay) {
        return EastNorth{kmh * std::sin(point.lat / 2 + phase), kmh * std::cos(point.lat + phase) / 2};
    };
    if (isDrawn(0.3)) {
        const GeoPoint floe = drawPosition(150);
        sea.extraCharts = {makeDrawnChart(floe, dayOf(depart) - std::chrono::days(1), random.between(5, 30), 70)};
    }
    RandomVoyage voyage{sea.ocean(),
                        {.depart = depart, .speedKmh = random.between(0.8, 1.6), .wantsArrivalRange = false}};
    auto& [ocean, request] = voyage;
    if (isDrawn(0.2)) {
        ocean.currents = eddiesAround(centre, seed, 700, 500);
    }
    ocean.keepOut = isDrawn(0.3) ? std::make_shared<Areas>(drawBoxes(2)) : nullptr;
    if (isDrawn(0.3)) {
        ocean.icebergs = {{"A1", drawPosition(300), random.between(1, 15),
                           depart - std::chrono::days(static_cast<int>(random.between(1, 45)))}};
        request.limits.icebergDays = random.between(5, 30);
    }
    request.limits.minDepthM = isDrawn(0.5) ? 100 : request.limits.minDepthM;
    request.limits.iceMarginKm = isDrawn(0.3) ? 0 : request.limits.iceMarginKm;
    for (int count = isDrawn(0.4) ? 3 : 2; count > 0; --count) {
        request.stops.push_back({{"", drawPosition(220)}, {.stayDays = isDrawn(0.3) ? random.between(0, 3) : 0}});
    }
    request.stops.front().terms = {};
    if (isDrawn(0.25)) {
        const double bearing = random.between(0, 360);
        const GeoPoint farEnd = travelled(request.goal().position, bearing, random.between(15, 50));
        request.stops.push_back({{"", farEnd}, {.section = Section{static_cast<int>(random.between(1, 6))}}});
    }
    if (isDrawn(0.4)) {
        ocean = withForecast(asKnown(ocean, {dayOf(depart) - std::chrono::days(1)}), request.limits.phiPercent);
    }
    return voyage;
}

struct TrialResult {
    bool isSafe = false;
    int exportCount = 0;
    int truncatedCount = 0;
    std::string fault;
};

/// Exports in both formats, and has the oracle fly the files. A refusal is a fault only at sea.
void checkExports(const Ocean& ocean, const JourneyRequest& request, const Journey& journey, TrialResult& result) {
    // A vehicle that turns at its arrival radius may clear the edge of a hazard a few hours late.
    const SafetyOracle oracle(ocean, request,
                              journey.wayOutEnd.transform([](UtcTime end) { return end + std::chrono::hours(8); }));
    for (const char* name : {"goto_l10.ma", "targets"}) {
        const auto refusal = problemFrom([&] {
            const VehicleExport files = prepareVehicleExport(ocean, request, journey, name, {});
            ++result.exportCount;
            result.truncatedCount += files.isTruncated ? 1 : 0;
            if (!request.followed && !journey.verdict.isSafe()) {
                result.fault += "An unsafe journey was exported before launch. ";
            }
            const auto isAfterDeadline = [&](const std::string& fault) {
                return request.followed && fault.starts_with("holding") && files.holds.back().unsafeFrom;
            };
            const std::string fault = name[0] == 'g' ? oracle.findSlocumFault(files.files)
                                                     : oracle.findSeagliderFault(files.files.front());
            result.fault += isAfterDeadline(fault) ? "" : fault;
        });
        if (refusal && request.followed) {
            result.fault += refusal->what();
        }
    }
}

TrialResult runBeforeLaunch(unsigned seed) {
    const auto [ocean, request] = makeScenario(seed);
    TrialResult result;
    if (const auto journey = tryToPlan(ocean, request).journey) {
        result.isSafe = journey->verdict.isSafe();
        result.fault = result.isSafe && journey->reachesGoal()
                           ? SafetyOracle(ocean, request).findTrackFault(journey->track)
                           : "";
        checkExports(ocean, request, *journey, result);
    }
    return result;
}

/// The start is a fix, which in turn lies in a new keep-out area, in a new iceberg's zone, or wherever it was
/// drawn.
TrialResult runAtSea(unsigned seed) {
    auto [ocean, request] = makeScenario(seed);
    const GeoPoint fix = request.start().position;
    request.followed = std::make_shared<const Journey>(
        Journey{.stops = request.stops, .track = {{fix, request.depart}, {fix, request.depart}}});
    if (seed % 3 == 0) {
        ocean.keepOut = std::make_shared<Areas>(std::vector{boxRing(boxAround(travelled(fix, seed, 5), 12))});
    } else if (seed % 3 == 1) {
        ocean.icebergs.push_back({"B2", travelled(fix, seed, 5), 10, request.depart - std::chrono::days(1)});
        request.limits.icebergDays = 5;
    }
    TrialResult result;
    if (const auto journey = tryToPlan(ocean, request).journey) {
        result.isSafe = journey->verdict.isSafe();
        result.fault =
            result.isSafe && seed % 3 < 2 ? "A journey that starts inside a hazard is called safe. " : "";
        checkExports(journey->odds ? withForecast(ocean, request.limits.phiPercent) : ocean, request, *journey,
                     result);
    }
    return result;
}

/// POLYNYA_REQUESTS overrides the number of trials, and POLYNYA_SEED gives the first seed.
void runTrials(TrialResult (*runTrial)(unsigned), int defaultCount) {
    const int requestedCount = qEnvironmentVariableIntValue("POLYNYA_REQUESTS");
    const unsigned firstSeed = qEnvironmentVariableIntValue("POLYNYA_SEED");
    std::vector<TrialResult> results(requestedCount > 0 ? requestedCount : defaultCount);
    forEachInParallel(results.size(), [&](unsigned index) { results[index] = runTrial(firstSeed + index); });
    int faultCount = 0;
    int exportCount = 0;
    int truncatedCount = 0;
    for (unsigned index = 0; index < results.size(); ++index) {
        exportCount += results[index].exportCount;
        truncatedCount += results[index].truncatedCount;
        if (!results[index].fault.empty()) {
            ++faultCount;
            qWarning("Seed %u: %s", firstSeed + index, results[index].fault.c_str());
        }
    }
    qInfo("%zu trials: %td safe journeys, %d exports, %d of them truncated", results.size(),
          std::ranges::count(results, true, &TrialResult::isSafe), exportCount, truncatedCount);
    QCOMPARE(faultCount, 0);
    QVERIFY(exportCount >= std::ssize(results) / 2);
}

OutputFile makeGotoList(int legCount, const std::string& points) {
    return {"goto_l10.ma", "b_arg: num_legs_to_run(nodim) " + std::to_string(legCount) +
                               "\nb_arg: list_when_wpt_dist(m) 1000\n" + points};
}

} // namespace

class SafetyPropertyTest : public QObject {
    Q_OBJECT

private slots:
    void oracleDetectsUnsafeWrapAndHold() {
        const Ocean ocean =
            MadeUpSea{
                .ice = [](GeoPoint at, UtcDay date) { return at.lon > 3 && date >= day("2015-02-01") ? 90 : 0; },
                .land = {boxRing({0.5, 1.5, -60.1, -59.9})}}
                .ocean();
        const JourneyRequest request = requestBetween({-60, 0}, {-60, 2}, 1, Method::Timed);
        const SafetyOracle oracle(ocean, request);
        const std::string roundIsland = "000.0 -6000.0 # A\n100.0 -5930.0 # B\n200.0 -6000.0 # C\n";
        QVERIFY(
            oracle.findSlocumFault(std::array{makeGotoList(-2, roundIsland)}).contains("after a re-read, on land"));
        const std::string padding = "200.0 -6000.0 # C\n200.0 -6000.0 # C\n200.0 -6000.0 # C\n";
        QCOMPARE(oracle.findSlocumFault(std::array{makeGotoList(3, roundIsland + padding)}), "");
        QVERIFY(oracle.findTrackFault({{{-60, 5}, day("2015-01-29")}, {{-60, 5}, day("2015-01-30")}})
                    .starts_with("holding in ice"));
    }

    void callsNothingUnsafeSafeBeforeLaunch() { runTrials(runBeforeLaunch, 60); }

    void alwaysExportsSafeFilesAtSea() { runTrials(runAtSea, 24); }

    void exportsSafeFilesBesideHazards_data() {
        QTest::addColumn<unsigned>("seed");
        QTest::addColumn<bool>("isAtSea");
        QTest::newRow("leaves a hold from its rim") << 561U << true;
        QTest::newRow("turns after leaving a hold's rim") << 567U << true;
        QTest::newRow("reaches a pixel as it opens") << 249U << false;
        QTest::newRow("passes a pixel's corner") << 448U << false;
    }

    void exportsSafeFilesBesideHazards() {
        QFETCH(unsigned, seed);
        QFETCH(bool, isAtSea);
        const TrialResult result = isAtSea ? runAtSea(seed) : runBeforeLaunch(seed);
        QCOMPARE(result.fault.c_str(), "");
        QCOMPARE(result.exportCount, 2);
    }
};

QTEST_GUILESS_MAIN(SafetyPropertyTest)
#include "safety_property_test.moc"
