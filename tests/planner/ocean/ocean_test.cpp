#include "planner/ocean/ice_gaps.h"
#include "planner/ocean/nearest_pixel.h"
#include "tests/support/checks.h"
#include "tests/support/made_up_sea.h"

using namespace polynya;

namespace {

IceChartSource uniformChart(std::string_view date, bool isMonthly, double percent) {
    const auto grid = evenGrid({0, 10, -70, -60}, 0.25);
    return {day(date), isMonthly, grid,
            [=] { return IceChart(grid, std::vector(grid->size(), iceLevelOf(percent))); }};
}

} // namespace

class OceanTest : public QObject {
    Q_OBJECT

private slots:
    void areasHandleHolesOverlapsAnd180() {
        Ring hole = boxRing({2, 4, -64, -62});
        hole.isHole = true;
        const Areas areas({boxRing({0, 10, -65, -60}),
                           hole,
                           boxRing({8, 12, -65, -60}),
                           boxRing({170, -170, -72, -70}),
                           {{{85, 0}, {85, 90}, {85, 179}, {85, -179}, {85, -90}}},
                           boxRing({-180, 180, -90, -85})});
        for (const GeoPoint inside : {GeoPoint{-61, 1},
                                      {-61, 9},
                                      {-71, 180},
                                      {-71, -180},
                                      {-71, -175},
                                      {90, 0},
                                      {86, 33},
                                      {-90, 0},
                                      {-86, 180}}) {
            QVERIFY2(areas.contains(inside), qPrintable(QString("%1 %2").arg(inside.lat).arg(inside.lon)));
        }
        for (const GeoPoint outside : {GeoPoint{-63, 3}, {-61, 13}, {-71, 0}, {84, 33}, {-84, 180}, {-50, 0}}) {
            QVERIFY(!areas.contains(outside));
        }
        COMPARE_WITHIN(areas.distanceToEdgeKm({-69.9, 180}, 50), 0.1 * kmPerDegree, 0.01);
    }

    void nearestPixelsEqualBruteForce() {
        Random random(3);
        constexpr int columns = 23;
        std::vector<std::uint8_t> isSource(columns * 17);
        std::ranges::generate(isSource, [&] { return random.between(0, 1) < 0.03; });
        const auto squared = [&](int a, int b) {
            return std::pow(a % columns - b % columns, 2) + std::pow(a / columns - b / columns, 2);
        }; // NOLINT(bugprone-integer-division): rows
        const auto nearest = nearestSourcePixels(isSource, columns);
        for (int pixel = 0; pixel < static_cast<int>(isSource.size()); ++pixel) {
            QVERIFY(isSource[nearest[pixel]] != 0);
            for (int other = 0; other < static_cast<int>(isSource.size()); ++other) {
                QVERIFY(isSource[other] == 0 || squared(pixel, other) >= squared(pixel, nearest[pixel]));
            }
        }
    }

    void gapsTakeTheWorstNearestValueWithin100Km() {
        const auto grid =
            std::make_shared<PolarGrid>(PolarProjection::nsidc(Hemisphere::South), PlanePoint{}, 25, 9, 1);
        std::vector<IceLevel> levels(9, unknownIce);
        levels[0] = 0;
        levels[2] = 5000;
        const IceChart chart = withGapsFilled(grid, levels);
        QCOMPARE(chart.levels()[1], 5000);
        QCOMPARE(chart.levels()[6], 5000);
        QCOMPARE(chart.levels()[7], unknownIce);
    }

    void theRightChartHoldsOnEachDate() {
        const IceRecord ice({uniformChart("2015-01", true, 10), uniformChart("2015-01-05", false, 20),
                             uniformChart("2015-02-01", false, 40), uniformChart("2015-02-09", false, 30),
                             uniformChart("2015-02-18", false, 0)});
        const auto percentOn = [&](const char* date) {
            return percentOf(ice.at({-65, 5}, day(date))).value_or(-1);
        };
        QCOMPARE(percentOn("2015-01-04"), 10.0);
        QCOMPARE(percentOn("2015-01-05"), 20.0);
        QCOMPARE(percentOn("2015-02-08"), 40.0);
        QCOMPARE(percentOn("2015-02-10"), -1.0);
        QCOMPARE(percentOn("2015-02-19"), -1.0);
        QCOMPARE(ice.at({-65, 11}, day("2015-01-04")), unknownIce);
    }

    void seaEquatorwardOfAPolarGridIsFreeButTheOtherPoleIsUnknown() {
        const auto chart = MadeUpSea().ocean().ice->coverOn(day("2015-01-01"), Hemisphere::South);
        QCOMPARE(chart.at({-35, 90}), 0);
        QCOMPARE(chart.at({75, 0}), unknownIce);
    }

    void currentsFallBackOnTheCalendarMonthThenOnAll() {
        const auto grid = evenGrid({}, 30);
        const auto step = [&](const char* date, float east) {
            return CurrentSource{day(date), day(date) + std::chrono::days(1), [=] {
                                     return CurrentField(grid, std::vector(grid->size(), east),
                                                         std::vector(grid->size(), 0.0F));
                                 }};
        };
        const CurrentRecord record({step("2015-01-01", 1), step("2015-01-02", 2), step("2015-06-01", 6)});
        COMPARE_WITHIN(record.on(day("2015-01-02"))->at({-60, 179}).east, 2, 1e-6);
        COMPARE_WITHIN(record.on(day("2020-01-20"))->at({-60, 179}).east, 1.5, 1e-6);
        COMPARE_WITHIN(record.on(day("2015-03-01"))->at({-60, 179}).east, 3, 1e-6);
    }
};

QTEST_GUILESS_MAIN(OceanTest)
#include "ocean_test.moc"
