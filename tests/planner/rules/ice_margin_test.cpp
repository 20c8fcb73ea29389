#include "planner/advice/last_safe_day.h"
#include "planner/advice/planning.h"
#include "planner/geo/sphere.h"
#include "planner/io/vehicle_lists/vehicle_export.h"
#include "planner/ocean/ice_distance.h"
#include "planner/rules/ice_approach.h"
#include "tests/support/checks.h"
#include "tests/support/made_up_sea.h"
#include "tests/support/plain_oracle.h"
#include "tests/support/test_files.h"

#include <QTest>

using namespace polynya;

using GridPointer = std::shared_ptr<const Grid>;

namespace {

constexpr GeoPoint floeCentre{-62, 0};

/// A floe 100 km in radius, which never moves.
MadeUpSea floeOn(GridPointer grid = nullptr) {
    return {.ice = [](GeoPoint at, UtcDay) { return greatCircleKm(at, floeCentre) < 100 ? 80 : 0; },
            .months = 14,
            .iceGrid = std::move(grid)};
}

JourneyRequest keeping(double marginKm, GeoPoint from, GeoPoint to, const char* depart = "2015-01-01") {
    JourneyRequest request = requestBetween(from, to, 2, Method::Timed, depart);
    request.limits.iceMarginKm = marginKm;
    return request;
}

/// Due north of the floe, at this distance from its ice.
GeoPoint offTheFloe(const Ocean& ocean, double km) {
    GeoPoint point = travelled(floeCentre, 0, 200);
    for (int i = 0; i < 20; ++i) {
        point = travelled(point, 0,
                          km - IceDistance(*ocean.land, 800)
                                   .km(ocean.ice->coverOn(day("2015-01-01"), Hemisphere::South), point, 500));
    }
    return point;
}

void addGrids() {
    QTest::addColumn<GridPointer>("grid");
    const PolarProjection& plane = PolarProjection::nsidc(Hemisphere::South);
    QTest::newRow("25 km") << GridPointer();
    QTest::newRow("3.125 km") << GridPointer(
        std::make_shared<PolarGrid>(plane, plane.toPlane(floeCentre) + PlanePoint{-700, 700}, 3.125, 448, 448));
    QTest::newRow("a quarter of a degree") << evenGrid({-20, 20, -70, -54}, 0.25);
    QTest::newRow("interpolated, and round the globe") << evenGrid({0, 360, -80, -40}, 1);
}

} // namespace

class IceMarginTest : public QObject {
    Q_OBJECT

private slots:
    void theDistanceIsThatWhichRaysFind_data() { addGrids(); }

    void theDistanceIsThatWhichRaysFind() {
        QFETCH(GridPointer, grid);
        const Ocean ocean = floeOn(grid).ocean();
        const IceCover cover = ocean.ice->coverOn(day("2015-01-01"), Hemisphere::South);
        IceDistance distance(*ocean.land, 800);
        Random random(1);
        for (int i = 0; i < 25; ++i) {
            const GeoPoint point = travelled(floeCentre, random.between(0, 360), random.between(80, 250));
            const double plainKm = plainIceKm(ocean, {}, {point, day("2015-01-01")}, 300);
            const double km = distance.km(cover, point, INFINITY);
            // Rays miss the very tip of a pixel's corner.
            COMPARE_WITHIN(km, 0.985 * plainKm, 0.02 * plainKm + 0.3);
            QVERIFY(distance.km(cover, point, km / 2) <= 1.01 * km);
            QVERIFY(distance.km(cover, point, km / 2) >= km / 2);
        }
    }

    void unknownSeaCountsAsIceButUnknownLandDoesNot() {
        MadeUpSea sea{.ice = [](GeoPoint at, UtcDay) { return at.lat < -63 ? NAN : 0; },
                      .iceGrid = evenGrid({-20, 20, -70, -54}, 0.25)};
        const auto closestKm = [&] {
            return planJourney(sea.ocean(), keeping(0, {-61, 0}, {-62, 0})).closestIceKm.value();
        };
        COMPARE_WITHIN(closestKm(), kmPerDegree, 0.2);
        sea.land = {boxRing({-30, 30, -75, -62.9})};
        // What is left is the chart's northern edge.
        COMPARE_WITHIN(closestKm(), 7 * kmPerDegree, 4);
        QVERIFY(!planJourney(MadeUpSea{}.ocean(), keeping(50, {-61, 0}, {-62, 0})).closestIceKm);
    }

    void aFloeIsRoundedAtTheMargin_data() { addGrids(); }

    void aFloeIsRoundedAtTheMargin() {
        QFETCH(GridPointer, grid);
        const Ocean ocean = floeOn(grid).ocean();
        for (const double marginKm : {0.0, 3.0, 25.0, 120.0}) {
            const JourneyRequest request = keeping(marginKm, {-62, -7}, {-62, 7});
            const Journey journey = planJourney(ocean, request);
            QCOMPARE(plainFaultOf(ocean, request, journey), "");
            QVERIFY(journey.verdict.find(Concern::IceMargin) == nullptr);
            // The cells of a chart that is not polar err on the safe side.
            const double slackKm = 8 + marginKm / 8 + (grid && grid->spacingKm() > 20 ? grid->spacingKm() / 3 : 0);
            COMPARE_WITHIN(*journey.closestIceKm, marginKm + slackKm / 2, slackKm / 2);
            const IceApproach closest = closestApproachOf(journey, ocean, request.limits);
            COMPARE_WITHIN(plainIceKm(ocean, request.limits, closest.at, 200), closest.km, 0.03 * closest.km + 0.5);
            const auto days = dailyApproachesOf(journey, ocean, request.limits);
            QCOMPARE(days.size(), std::ceil(journey.days()));
            COMPARE_WITHIN(std::ranges::min(days, {}, &IceApproach::km).km, closest.km, 0.03 * closest.km + 0.1);
        }
    }

    void itIsRelaxedOnlyBesideAStopInsideIt_data() {
        QTest::addColumn<double>("stopKm");
        QTest::addColumn<int>("index");
        for (const double km : {1.0, 20.0, 48.0, 53.0}) {
            for (const int index : {0, 1, 2}) {
                QTest::addRow("stop %d at %g km", index, km) << km << index;
            }
        }
    }

    void itIsRelaxedOnlyBesideAStopInsideIt() {
        QFETCH(double, stopKm);
        QFETCH(int, index);
        const Ocean ocean = floeOn().ocean();
        JourneyRequest request = keeping(50, {-64, -5}, {-64, 5});
        const GeoPoint inside = offTheFloe(ocean, stopKm);
        request.stops.insert(request.stops.begin() + index, Stop{{"Inside", inside}, {.stayDays = 1.0 * index}});
        const Journey journey = planJourney(ocean, request);
        QVERIFY(journey.verdict.isSafe());
        QCOMPARE(journey.verdict.find(Concern::IceMargin) != nullptr, stopKm < 50);
        QVERIFY(*journey.closestIceKm > std::min(stopKm - 2, 50.0));
        for (const IceApproach& day : dailyApproachesOf(journey, ocean, request.limits)) {
            QVERIFY(day.km >= 50 || greatCircleKm(day.at.position, inside) < 2 * (53 - stopKm));
        }
        prepareVehicleExport(ocean, request, journey, "targets", {});
    }

    void aGoalThatComesClearSoonIsWaitedFor_data() {
        QTest::addColumn<int>("clearInMonth");
        QTest::addColumn<QString>("arrive");
        QTest::newRow("next month") << 2 << "2015-02";
        QTest::newRow("in half a year") << 7 << "2015-01";
    }

    void aGoalThatComesClearSoonIsWaitedFor() {
        QFETCH(int, clearInMonth);
        QFETCH(QString, arrive);
        const MadeUpSea sea{.ice = [=](GeoPoint at, UtcDay date) {
            return at.lat < (monthOf(date) < makeMonth(2015, clearInMonth) ? -62.3 : -66) ? 80 : 0;
        }};
        const Journey journey = planJourney(sea.ocean(), keeping(50, {-59, 0}, {-62, 0}));
        QCOMPARE(formatMonth(monthOf(journey.arrive())).c_str(), arrive);
        QCOMPARE(*journey.closestIceKm >= 50, clearInMonth == 2);
    }

    void aWaitKeepsItToo() {
        // The start keeps the margin only in January, and the goal opens in May.
        const MadeUpSea sea{.ice = [](GeoPoint at, UtcDay date) {
            return at.lat < std::array{-63, -61, -61, -61, -70}[std::min(indexInYear(monthOf(date)), 4)] ? 80 : 0;
        }};
        const Journey journey = planJourney(sea.ocean(), keeping(100, {-60.5, 0}, {-65, 0}));
        QVERIFY(journey.waitDays() > 60);
        QVERIFY(*journey.closestIceKm >= 100);
    }

    void aRefusalNamesTheMargin() {
        // A channel 110 km wide and 1,000 km long leads to a polynya.
        const MadeUpSea sea{.ice =
                                [](GeoPoint at, UtcDay) {
                                    const bool isChannel =
                                        std::abs(at.lon) * kmPerDegree * std::cos(at.lat * radiansPerDegree) < 55 &&
                                        at.lat > -70;
                                    return at.lat < -60 && !isChannel && greatCircleKm(at, {-70, 0}) > 200 ? 80 : 0;
                                },
                            .months = 4};
        QVERIFY(*planJourney(sea.ocean(), keeping(25, {-58, 0}, {-70, 0})).closestIceKm >= 25);
        VERIFY_PROBLEM(planJourney(sea.ocean(), keeping(70, {-58, 0}, {-70, 0})), NoIceData,
                       "keeps the ice margin of 70 km");
    }

    void aGivenLineInsideItIsNotSafe() {
        const Ocean ocean = floeOn().ocean();
        const double lat = offTheFloe(ocean, 30).lat;
        JourneyRequest request = keeping(50, {lat, -8}, {lat, 8});
        request.method = Method::Given;
        const Journey journey = planJourney(ocean, request);
        QVERIFY(journey.verdict.find(Concern::IceMargin)->isDanger());
        COMPARE_WITHIN(*journey.closestIceKm, 30, 0.5);
        VERIFY_PROBLEM(prepareVehicleExport(ocean, request, journey, "targets", {}), UnsafeExport, "ice margin");
    }

    void theLastSafeDayKeepsIt() {
        // On 1 March the ice comes within 60 km or so, and never nearer.
        const Ocean ocean = MadeUpSea{.ice = [](GeoPoint at, UtcDay date) {
                                return at.lat < (date < day("2015-03-01") ? -66 : -62.5) ? 80 : 0;
                            }}.ocean();
        const JourneyRequest request = keeping(150, {-61, 0}, {-62, 0});
        const LastSafeDay halt =
            lastSafeDays(ocean, request, planJourney(ocean, request), std::vector<Place>{{"Port", {-58, 0}}})
                .back();
        QCOMPARE(halt.limit, Concern::IceMargin);
        // It has about 100 km to go, at 48 km a day.
        COMPARE_WITHIN(daysBetween(*halt.leaveBy, day("2015-02-28")), 2.5, 0.5);
    }

    void itIsKeptOnObservedIce() {
        SKIP_WITHOUT_REFERENCE_DATA();
        JourneyRequest request = keeping(50, {-66.08278, -2.8275}, {-60.54722, -55.18139}, "2013-02-01");
        request.speedKmh = 3;
        const Journey journey = planJourney(referenceOcean(), request);
        QCOMPARE(plainFaultOf(referenceOcean(), request, journey), "");
        COMPARE_WITHIN(*journey.closestIceKm, 55, 5);
    }
};

QTEST_GUILESS_MAIN(IceMarginTest)
#include "ice_margin_test.moc"
