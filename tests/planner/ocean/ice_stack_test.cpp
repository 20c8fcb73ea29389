#include "planner/geo/sphere.h"
#include "planner/methods/method.h"
#include "planner/mission/mission_state.h"
#include "planner/ocean/ice_chances.h"
#include "planner/ocean/ice_distance.h"
#include "tests/support/checks.h"
#include "tests/support/made_up_sea.h"
#include "tests/support/plain_oracle.h"

using namespace polynya;

namespace {

using Percent = std::function<double(GeoPoint)>;

IceChart chartFrom(const std::shared_ptr<const Grid>& grid, const Percent& percent, IceLevel openSea) {
    std::vector<IceLevel> levels(grid->size());
    for (std::size_t pixel = 0; pixel < levels.size(); ++pixel) {
        const double value = percent(grid->centreOf(pixel));
        levels[pixel] = std::isnan(value) ? unknownIce : iceLevelOf(value);
    }
    return {grid, std::move(levels), openSea};
}

IceChartSource regional(std::string_view date, const Percent& percent) {
    const auto grid = evenGrid({-40, -34, -62, -60}, 0.02);
    return {.day = day(date),
            .grid = grid,
            .load = [=] { return chartFrom(grid, percent, unknownIce); },
            .isDrawn = true};
}

double icyInTheWest(GeoPoint at) {
    return at.lon < -38 ? 90 : 0;
}

/// Over a record of the first months of 2015.
Ocean stacked(const Percent& record, bool isDaily, std::vector<IceChartSource> charts) {
    const auto chart = std::make_shared<const IceChart>(chartFrom(nsidcGrid(Hemisphere::South), record, 0));
    for (UtcDay date = day("2015-01-01"); date < day("2015-05-01"); date = charts.back().end()) {
        charts.push_back({date, !isDaily, chart->sharedGrid(), [chart] { return *chart; }});
    }
    Ocean ocean = MadeUpSea{}.ocean();
    ocean.ice = std::make_shared<const IceRecord>(std::move(charts));
    return ocean;
}

} // namespace

class IceStackTest : public QObject {
    Q_OBJECT

private slots:
    void aRegionalChartRulesThenOnlyClosesThenGoes_data() {
        QTest::addColumn<bool>("isRecordDaily");
        QTest::addColumn<QString>("date");
        QTest::addColumn<int>("inItsIce");
        QTest::addColumn<int>("inItsWater");
        QTest::newRow("before") << false << "2015-02-09" << 30 << 30;
        QTest::newRow("its day") << false << "2015-02-10" << 90 << 0;
        QTest::newRow("third day after") << false << "2015-02-13" << 90 << 0;
        QTest::newRow("fourth") << false << "2015-02-14" << 90 << 30;
        QTest::newRow("fourteenth") << false << "2015-02-24" << 90 << 30;
        QTest::newRow("fifteenth") << false << "2015-02-25" << 90 << 30;
        QTest::newRow("a newer month beneath") << false << "2015-03-20" << 30 << 30;
        QTest::newRow("daily, its day") << true << "2015-02-10" << 90 << 0;
        QTest::newRow("daily, a newer one beneath") << true << "2015-02-11" << 90 << 30;
        QTest::newRow("daily, eighth") << true << "2015-02-18" << 30 << 30;
    }
    void aRegionalChartRulesThenOnlyClosesThenGoes() {
        QFETCH(bool, isRecordDaily);
        QFETCH(QString, date);
        QFETCH(int, inItsIce);
        QFETCH(int, inItsWater);
        const Ocean ocean =
            stacked([](GeoPoint) { return 30; }, isRecordDaily, {regional("2015-02-10", icyInTheWest)});
        QCOMPARE(ocean.ice->at({-61, -39}, day(date.toStdString())), 100 * inItsIce);
        QCOMPARE(ocean.ice->at({-61, -35}, day(date.toStdString())), 100 * inItsWater);
        QCOMPARE(ocean.ice->at({-61, 0}, day(date.toStdString())), 3000);
    }

    void theNewestLiesOnTopOnceItIsKnown() {
        const Ocean ocean = stacked([](GeoPoint) { return 30; }, false,
                                    {regional("2015-02-11", [](GeoPoint at) { return at.lat < -61 ? 50 : NAN; }),
                                     regional("2015-02-10", icyInTheWest)});
        QCOMPARE(ocean.ice->at({-61.5, -39}, day("2015-02-12")), 5000);
        QCOMPARE(ocean.ice->at({-60.5, -39}, day("2015-02-12")), 9000);
        const Ocean known = asKnown(ocean, {day("2015-02-10")});
        QCOMPARE(known.ice->at({-61.5, -39}, day("2015-02-12")), 9000);
        // February's mean was not known then.
        QCOMPARE(known.ice->at({-61, 0}, day("2015-02-12")), unknownIce);
    }

    void theForecastStartsFromARegionalChart() {
        const Ocean ocean =
            withForecast(asKnown(stacked([](GeoPoint) { return 0; }, false, {regional("2015-02-10", icyInTheWest)}),
                                 {day("2015-02-10")}),
                         8);
        const IceChances chances(*ocean.ice, day("2015-02-19"), Hemisphere::South);
        QVERIFY(chances.at({-61, -39.5}) > 0.5);
        QVERIFY(chances.at({-61, 0}) < 0.05);
        QCOMPARE(ocean.ice->forecastFor(day("2015-02-19"), Hemisphere::South)->issuedAt({-61, -39}),
                 day("2015-02-10"));
    }

    void iceThatIsOverruledIsNoNearer() {
        const Ocean ocean = stacked([](GeoPoint at) { return greatCircleKm(at, {-61, -35}) < 40 ? 80 : 0; }, false,
                                    {regional("2015-02-10", icyInTheWest)});
        IceDistance distance(*ocean.land, 800);
        for (const char* date : {"2015-02-10", "2015-02-15"}) {
            const TrackPoint at{{-61, -36.5}, day(date)};
            COMPARE_WITHIN(distance.km(ocean.ice->coverOn(day(date), Hemisphere::South), at.position, 500),
                           plainIceKm(ocean, {}, at, 500), 1);
        }
        COMPARE_WITHIN(distance.km(ocean.ice->coverOn(day("2015-02-10"), Hemisphere::South), {-61, -36.5}, 500), 81,
                       2);
    }

    void aLeadThatOnlyTheRegionalChartShowsIsUsed() {
        const auto wall = [](GeoPoint at) { return std::abs(at.lon + 37) < 0.7 ? 80 : 0; };
        const Ocean ocean = stacked(wall, false, {regional("2015-02-10", [&](GeoPoint at) {
                                        return std::abs(at.lat + 61.1) < 0.09 ? 0 : wall(at);
                                    })});
        const JourneyRequest request = requestBetween({-61, -38.2}, {-61, -35.8}, 3, Method::Timed, "2015-02-10");
        const Journey journey = planByMethod(ocean, request);
        QCOMPARE(plainFaultOf(ocean, request, journey), "");
        QVERIFY(journey.days() < 2);
    }

    void randomStacksAreNeverCrossed() {
        for (unsigned seed = 1; seed <= 8; ++seed) {
            Random random(seed);
            const auto floe = [&] {
                return
                    [centre = GeoPoint{random.between(-61.4, -60.6), random.between(-37.7, -36.3)},
                     km = random.between(15, 45)](GeoPoint at) { return greatCircleKm(at, centre) < km ? 70 : 0; };
            };
            const Ocean ocean =
                stacked(floe(), seed % 2 == 0, {regional("2015-02-08", floe()), regional("2015-02-12", floe())});
            JourneyRequest request = requestBetween({-61, -39.8}, {-61, -34.2}, 1.5, Method::Timed, "2015-02-08");
            request.limits.iceMarginKm = seed % 3 == 0 ? 10 : 0;
            const std::string fault = plainFaultOf(ocean, request, planByMethod(ocean, request));
            QVERIFY2(fault.empty(), (std::to_string(seed) + ": " + fault).c_str());
        }
    }

    void anAreaIsClosedUntilItExpires_data() {
        QTest::addColumn<QString>("lastDay");
        QTest::addColumn<double>("leastDays");
        QTest::addColumn<double>("mostDays");
        // The straight way takes 9 days, and meets the area after 3.7.
        QTest::newRow("gone before the vehicle comes") << "2015-01-02" << 8.9 << 9.1;
        QTest::newRow("worth waiting for") << "2015-01-05" << 10.0 << 10.6;
        QTest::newRow("gone round") << "2015-03-01" << 20.0 << 22.5;
    }
    void anAreaIsClosedUntilItExpires() {
        QFETCH(QString, lastDay);
        QFETCH(double, leastDays);
        QFETCH(double, mostDays);
        const DrawnArea area{{{-59, -37.35}, {-59, -36.65}, {-63, -36.65}, {-63, -37.35}},
                             day(lastDay.toStdString())};
        const Ocean ocean = MissionState{.areas = {area}}.shaped(MadeUpSea{}.ocean());
        JourneyRequest request = requestBetween({-61, -39}, {-61, -35}, 1, Method::Timed);
        const Journey journey = planByMethod(ocean, request);
        COMPARE_WITHIN(journey.days(), (leastDays + mostDays) / 2, (mostDays - leastDays) / 2);
        const Areas inside({area.ring()});
        for (UtcTime time = journey.depart(); dayOf(time) <= area.lastDay; time += std::chrono::minutes(20)) {
            QVERIFY(!inside.contains(positionAt(journey.track, time)));
        }
        request.method = Method::Given;
        request.line = std::make_shared<const Line>(Line{.points = {{request.start()}, {request.goal()}}});
        QCOMPARE(planByMethod(ocean, request).verdict.isSafe(), mostDays < 10);
    }
};

QTEST_GUILESS_MAIN(IceStackTest)
#include "ice_stack_test.moc"
