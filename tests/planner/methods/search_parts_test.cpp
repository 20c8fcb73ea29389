#include "planner/methods/timed/chart_marks.h"
#include "planner/methods/timed/polish.h"
#include "planner/methods/timed/search.h"
#include "planner/methods/timed/sidestep_search.h"
#include "planner/methods/timed/simplification.h"
#include "tests/support/checks.h"
#include "tests/support/made_up_sea.h"

#include <QTest>

#include <set>

using namespace polynya;
using namespace polynya::timed;

namespace {

QString textOf(std::span<const Span> spans) {
    QStringList parts;
    for (const Span& span : spans) {
        parts << QString("%1-%2").arg(std::lround(span.begin)).arg(std::lround(span.end));
    }
    return parts.join(' ');
}

/// The search space of 2015 for a vehicle at 1 km/h from 60 S to 62 S.
struct Bench {
    explicit Bench(Ocean sea) : ocean(std::move(sea)) {}

    Point at(double lat, double lon) const { return space.pointAt(GeoPoint{lat, lon}); }

    Ocean ocean;
    JourneyRequest request = requestBetween({-60, 0}, {-62, 0}, 1, Method::Timed);
    IceSeason season{*ocean.ice, Hemisphere::South, day("2015-01-01"), day("2016-01-01"), {}};
    SearchSpace space{ocean, request, season, 5};
    Navigator navigator{space, {}};
};

} // namespace

class SearchPartsTest : public QObject {
    Q_OBJECT

private slots:
    void spansIntersect_data() {
        QTest::addColumn<Spans>("other");
        QTest::addColumn<double>("endShift");
        QTest::addColumn<QString>("both");
        QTest::newRow("none") << Spans{} << 0.0 << "";
        QTest::newRow("bridging") << Spans{{5, 25}} << 0.0 << "5-10 20-25";
        QTest::newRow("touching") << Spans{{10, 15}} << 0.0 << "10-10";
        QTest::newRow("cut short") << Spans{{1, 9}, {21, 23}} << -3.0 << "1-6";
    }

    void spansIntersect() {
        QFETCH(Spans, other);
        QFETCH(double, endShift);
        QFETCH(QString, both);
        Spans kept{{0, 10}, {20, 30}};
        Spans scratch;
        intersect(kept, other, 0, endShift, scratch);
        QCOMPARE(textOf(kept), both);
    }

    void aWalkMeetsEachCellOnItsLineAndNoFarOne() {
        const Lattice lattice{{3, -7}, 25};
        Random random(2);
        for (int trial = 0; trial < 200; ++trial) {
            const PlanePoint from{random.between(-200, 200), random.between(-200, 200)};
            const PlanePoint to{trial % 10 == 0 ? from.x : random.between(-200, 200), random.between(-200, 200)};
            std::map<std::pair<int, int>, Span> met;
            lattice.walk(from, to, 0, [&](int column, int row, double enter, double leave) {
                return met.emplace(std::pair(column, row), Span{enter, leave}).second;
            });
            double covered = 0;
            for (const auto& [cell, shares] : met) {
                const PlanePoint middle = lattice.inCells(from + (to - from) * ((shares.begin + shares.end) / 2));
                QCOMPARE(std::pair(floorToInt(middle.x), floorToInt(middle.y)), cell);
                covered += shares.end - shares.begin;
            }
            COMPARE_WITHIN(covered, 1, 1e-9);
        }
    }

    void chordsFollowTheRhumbLine_data() {
        QTest::addColumn<GeoPoint>("from");
        QTest::addColumn<GeoPoint>("to");
        QTest::newRow("along a parallel") << GeoPoint{-60, 0} << GeoPoint{-60, 20};
        QTest::newRow("across 180") << GeoPoint{-70, 175} << GeoPoint{-66, -172};
        QTest::newRow("round the pole") << GeoPoint{-89.5, 0} << GeoPoint{-89, 150};
    }

    void chordsFollowTheRhumbLine() {
        QFETCH(GeoPoint, from);
        QFETCH(GeoPoint, to);
        const Bench bench(MadeUpSea{}.ocean());
        Chords chords;
        const std::vector<PlanePoint> points = chords.of(bench.space.pointAt(from), bench.space.pointAt(to));
        for (int i = 0; i <= 100; ++i) {
            const PlanePoint exact = bench.space.plane().toPlane(RhumbLine(from, to).at(i / 100.0));
            double nearestKm = never;
            for (std::size_t j = 1; j < points.size(); ++j) {
                const PlanePoint along = points[j] - points[j - 1];
                const double share = std::clamp((exact - points[j - 1]).dot(along) / along.dot(along), 0.0, 1.0);
                nearestKm = std::min(nearestKm, (exact - points[j - 1] - along * share).length());
            }
            // Well within the clearance that legs keep from ice.
            COMPARE_WITHIN(nearestKm, 0, 0.1);
        }
    }

    void aCellIsClosedWheneverAnyOfItIs_data() {
        QTest::addColumn<double>("stepDegrees");
        QTest::newRow("its own pixels") << 0.0;
        QTest::newRow("nearest pixel") << 0.25;
        QTest::newRow("interpolated") << 2.0;
    }

    void aCellIsClosedWheneverAnyOfItIs() {
        QFETCH(double, stepDegrees);
        Bench bench(MadeUpSea{
            .ice = [](GeoPoint at,
                      UtcDay date) { return 20 * std::sin(at.lat + at.lon / 3 + indexInYear(monthOf(date))); },
            .iceGrid = stepDegrees > 0 ? evenGrid({-20, 20, -70, -50}, stepDegrees) : nullptr}
                        .ocean());
        QCOMPARE(ChartMarks(bench.season, bench.season.lattice(), 8).isExact(), stepDegrees == 0);
        IceRaster& raster = bench.space.ice();
        Random random(3);
        int needless = 0;
        for (int i = 0; i < 2000; ++i) {
            const Point point = bench.at(random.between(-66, -56), random.between(-10, 10));
            const double hour = random.between(0, 8700);
            const bool isOpen = spanHolding(raster.openSpans(raster.historyAt(point.onPlane)), hour) != nullptr;
            const bool isWater = bench.ocean.ice->at(point.position, bench.space.timeOf(hour)) <= 800;
            QVERIFY(!isOpen || isWater);
            needless += isWater && !isOpen ? 1 : 0;
        }
        QVERIFY(needless <= (stepDegrees == 0 ? 0 : 200));
    }

    void aLegLeavesWhenItWillFindEachCellOpen() {
        // South of 63 S is open from hour 1,416 to hour 2,880. The leg takes 400 hours, the last 100 of them there.
        Bench bench(seasonalSea().ocean());
        const Spans windows = bench.space.departures(bench.at(-60, 0.2), bench.at(-64, 0.2), 400);
        QCOMPARE(windows.size(), 1);
        COMPARE_WITHIN(windows[0].begin, 1416 - 300, 12);
        COMPARE_WITHIN(windows[0].end, 2880 - 400, 0.1);
        QCOMPARE(textOf(bench.space.openSpans(bench.at(-64, 0))), "1416-2880");
        QCOMPARE(textOf(bench.navigator.reversed().openSpans(bench.at(-64, 0))), "-2880--1416");
    }

    void anIcebergBarsOnlyTheDeparturesThatMeetIt() {
        Ocean ocean = MadeUpSea{}.ocean();
        // Its circle reaches a place 62 km off after 10 days, and stays when the report expires.
        ocean.icebergs = {{"A1", travelled({-61, 0}, 90, 62), 10, day("2015-01-01")}};
        Bench bench(ocean);
        const Spans open = bench.space.openSpans(bench.at(-61, 0));
        QCOMPARE(open.size(), 1);
        COMPARE_WITHIN(open[0].end, 232, 8);
    }

    void barriersKeepTheStandOff_data() {
        QTest::addColumn<double>("km");
        QTest::addColumn<bool>("isClear");
        QTest::newRow("across") << -10.0 << false;
        QTest::newRow("just inside") << 1.95 << false;
        QTest::newRow("just outside") << 2.2 << true;
    }

    void barriersKeepTheStandOff() {
        QFETCH(double, km);
        QFETCH(bool, isClear);
        Bench bench(MadeUpSea{.land = {boxRing({5, 6, -62, -61})}}.ocean());
        const double lat = -61 + km / kmPerDegree;
        QCOMPARE(bench.space.isClearOfBarriers(bench.at(lat, 3), bench.at(lat, 8)), isClear);
    }

    void aLegIsTimedThroughAChangeOfCurrentEitherWay() {
        Bench bench(MadeUpSea{
            .currentKmh = [](GeoPoint, UtcDay date) { return EastNorth{0, date < day("2015-02-01") ? -1.0 : 0.5}; },
            .doCurrentsChangeMonthly = true}
                        .ocean());
        // 44 hours at 2 km/h, and the rest at 0.5.
        const double hours = 44 + (2 * kmPerDegree - 88) / 0.5;
        COMPARE_WITHIN(bench.navigator.hours(bench.at(-60, 0), bench.at(-62, 0), 700), hours, 0.01);
        COMPARE_WITHIN(bench.navigator.reversed().hours(bench.at(-62, 0), bench.at(-60, 0), -700 - hours), hours,
                       0.01);
        QCOMPARE(bench.navigator.hours(bench.at(-62, 0), bench.at(-60, 0), 0), never);
    }

    void theMeshIsFineAtACoastAndItsNeighboursAreMutual() {
        Bench bench(MadeUpSea{.land = {boxRing({1, 2, -61.5, -60.5})}}.ocean());
        SearchMesh mesh(bench.space, bench.at(-60, 0), bench.at(-62, 0), 1);
        double largestCoastalKm = 0;
        double largestKm = 0;
        mesh.forEachLeaf(100, [&](Square leaf, CellSplit, const SearchMesh::Node* node) {
            double& largest = node != nullptr && node->isCoastal ? largestCoastalKm : largestKm;
            largest = std::max(largest, leaf.size);
        });
        QCOMPARE(largestCoastalKm, 1.5625);
        QCOMPARE(largestKm, 100.0);
        for (NodeId id = 0, count = static_cast<NodeId>(mesh.nodeCount()); id < count; ++id) {
            const std::span<const NodeId> around = mesh.neighbours(id);
            for (const NodeId other : std::vector(around.begin(), around.end())) {
                QCOMPARE(std::ranges::count(mesh.neighbours(other), id), 1);
            }
        }
    }

    void theEstimateIsHopefulButNotIdle() {
        Bench bench(MadeUpSea{.currentKmh = [](GeoPoint, UtcDay) { return EastNorth{0, 0.4}; }}.ocean());
        TimeToGo estimate(bench.navigator, bench.at(-75, 0), 0);
        const double hours = 25 * kmPerDegree / 0.6;
        QVERIFY(estimate.hoursFrom(bench.at(-50, 0)) <= hours);
        QVERIFY(estimate.hoursFrom(bench.at(-50, 0)) > 0.7 * hours);
    }

    void theSearchArrivesOnceInEachOpenSpan() {
        Bench bench(MadeUpSea{.ice = [](GeoPoint at, UtcDay date) {
                        return at.lat < -61 && indexInYear(monthOf(date)) % 6 > 1 ? 50 : 0;
                    }}.ocean());
        SearchMesh mesh(bench.space, bench.at(-60, 0), bench.at(-62, 0), 1);
        Search search(bench.navigator, mesh, bench.at(-60, 0), {0, 0}, {});
        search.aimAt(bench.at(-62, 0));
        COMPARE_WITHIN(search.states()[search.nextArrival(never).value()].arrive, 2 * kmPerDegree, 0.5);
        // 1 July is hour 4,344.
        COMPARE_WITHIN(search.states()[search.nextArrival(never).value()].arrive, 4344 + kmPerDegree, 15);
        QVERIFY(!search.nextArrival(never));
    }

    void aBentCourseIsPulledStraightAndThinned() {
        Bench bench(MadeUpSea{}.ocean());
        const Course bent{{bench.at(-60, 0), 0, 0, 0}, {bench.at(-61, 0.4), 0, 0}, {bench.at(-62, 0), 300, 300, 1}};
        const double bentHours = schedule(bench.navigator, bent)->back().arrive;
        COMPARE_WITHIN(bentHours, greatCircleKm({-60, 0}, {-61, 0.4}) + greatCircleKm({-61, 0.4}, {-62, 0}), 0.01);
        QVERIFY(bestSidesteps(bench.navigator, bent, std::array{0.0, -5.0, 5.0})->back().arrive < bentHours - 1);
        const Course straight = polish(bench.navigator, bent, {}).value();
        COMPARE_WITHIN(straight.back().arrive, 2 * kmPerDegree, 0.1);
        QCOMPARE(simplified(bench.space, straight).size(), 2);
    }
};

QTEST_GUILESS_MAIN(SearchPartsTest)
#include "search_parts_test.moc"
