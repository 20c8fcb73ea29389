#include "planner/base/text.h"
#include "planner/ocean/ice_chances.h"
#include "tests/support/checks.h"
#include "tests/support/made_up_sea.h"
#include "tests/support/test_files.h"

#include <nlohmann/json.hpp>

using namespace polynya;
using std::chrono::days;

namespace {

/// Ice poleward of 65 degrees in both hemispheres, and of `latitude` from 2021 on.
MadeUpSea seaWithNewEdgeAt(double latitude) {
    return {.ice =
                [latitude](GeoPoint point, UtcDay date) {
                    return std::abs(point.lat) > (date < UtcDay(std::chrono::year(2021) / 1 / 1) ? 65 : latitude)
                               ? 90
                               : 0;
                },
            .months = 84};
}

Ocean forecastOn(const Ocean& ocean, std::string_view asOf, std::vector<int> years = {}) {
    return withOutlook(asKnown(ocean, {day(asOf)}),
                       {.years = std::move(years), .kind = IceOutlook::Kind::Forecast, .phiPercent = 15});
}

double chanceAt(const Ocean& ocean, GeoPoint point, UtcDay date) {
    return IceChances(*ocean.ice, date, hemisphereOf(point)).at(point).value_or(NAN);
}

} // namespace

class IceForecastTest : public QObject {
    Q_OBJECT

private slots:
    void theNewestChartFadesIntoThePastYears_data() {
        QTest::addColumn<double>("side");
        QTest::addColumn<bool>("isOnDegrees");
        QTest::newRow("south") << -1.0 << false;
        QTest::newRow("north") << 1.0 << false;
        QTest::newRow("a regional grid of degrees") << -1.0 << true;
    }
    void theNewestChartFadesIntoThePastYears() {
        QFETCH(double, side);
        QFETCH(bool, isOnDegrees);
        MadeUpSea sea = seaWithNewEdgeAt(69);
        sea.iceGrid = isOnDegrees ? evenGrid({-20, 20, -75, -55}, 0.1) : nullptr;
        const Ocean ocean = forecastOn(sea.ocean(), "2021-02-01");
        const GeoPoint opened{side * 67, 0};
        QVERIFY(chanceAt(ocean, opened, day("2021-02-01")) < 0.5);
        QVERIFY(chanceAt(ocean, opened, day("2022-02-01")) > 0.9);
        QVERIFY(chanceAt(ocean, {side * 73, 0}, day("2021-02-10")) > 0.95);
        QVERIFY(chanceAt(ocean, {side * 57, 0}, day("2021-02-10")) < 0.001);
        QCOMPARE(IceChances(*ocean.ice, day("2021-03-01"), hemisphereOf(opened)).issued(), day("2021-01-16"));
    }

    void aChartedDayIsCertain() {
        const Ocean ocean = forecastOn(seaWithNewEdgeAt(69).ocean(), "2021-02-01");
        QVERIFY(!IceChances(*ocean.ice, day("2021-01-31"), Hemisphere::South).isForecast());
        QCOMPARE(chanceAt(ocean, {-68.5, 0}, day("2021-01-31")), 0.0);
        QCOMPARE(chanceAt(ocean, {-69.5, 0}, day("2021-01-31")), 1.0);
    }

    void thereIsNoStepAtTheEndOfAMonth() {
        const Ocean ocean = forecastOn(seasonalSea().ocean(), "2017-01-01");
        for (UtcDay date = day("2017-01-31"); date < day("2018-01-01");
             date = firstDayOf(nextMonth(monthOf(date + days(1)))) - days(1)) {
            const auto rise = [&](UtcDay from) {
                return std::abs(chanceAt(ocean, {-64, 0}, from + days(1)) - chanceAt(ocean, {-64, 0}, from));
            };
            QVERIFY2(rise(date) <= std::max(rise(date - days(1)), rise(date + days(1))) + 0.005,
                     formatDate(date).c_str());
        }
    }

    void fewPastYearsWidenItAndSaySo() {
        const Ocean loaded = seaWithNewEdgeAt(65).ocean();
        const UtcDay date = day("2021-04-01");
        double last = 0;
        for (const auto& [years, words] : std::vector<std::pair<std::vector<int>, std::string>>{
                 {{2015, 2016, 2017, 2018, 2019, 2020}, ""}, {{2018, 2019}, "only 2"}, {{1990}, "No past year"}}) {
            const Ocean ocean = forecastOn(loaded, "2021-02-01", years);
            const std::string said = joined(IceChances(*ocean.ice, date, Hemisphere::South).cautions(), " ").text();
            QCOMPARE(said.empty(), words.empty());
            QVERIFY2(contains(said, words), said.c_str());
            QVERIFY(chanceAt(ocean, {-63, 0}, date) > last);
            last = chanceAt(ocean, {-63, 0}, date);
        }
    }

    void withOnlyThisSeasonsChartsTheDayOfTheMonthDoesNotMatter() {
        std::vector<double> chances;
        for (const char* text : {"2015-01-20", "2015-01-31", "2015-02-01", "2015-02-03", "2015-02-14"}) {
            const UtcDay newest = day(text);
            const MadeUpSea sea{
                .ice = [=](GeoPoint point, UtcDay date) { return date == newest && point.lat < -65 ? 90 : 0; },
                .months = 2,
                .isIceDaily = true};
            chances.push_back(chanceAt(forecastOn(sea.ocean(), text), {-64, 0}, newest + days(10)));
            QVERIFY2(chances.back() < 0.2, text);
            COMPARE_WITHIN(chances.back(), chances.front(), 0.001);
        }
    }

    void unknownIceStaysUnknown() {
        MadeUpSea sea{.ice = [](GeoPoint point, UtcDay) { return point.lon > 0 ? NAN : 0.0; }};
        const Ocean ocean = forecastOn(sea.ocean(), "2017-01-01");
        QVERIFY(std::isnan(chanceAt(ocean, {-60, 30}, day("2017-03-01"))));
        QCOMPARE(ocean.ice->at({-60, 30}, day("2017-03-01")), unknownIce);
        QCOMPARE(ocean.ice->at({-60, -30}, day("2017-03-01")), 0);
    }

    void noLaterChartCanChangeIt() {
        Random random(15);
        for (const bool isDaily : {false, true}) {
            const UtcDay asOf = day("2016-01-01") + days(std::lround(random.between(0, 300)));
            const auto seaWith = [&](double laterPercent) {
                const UtcDay firstHidden = isDaily ? asOf + days(1) : firstDayOf(monthOf(asOf));
                const MadeUpSea sea{.ice =
                                        [=](GeoPoint point, UtcDay date) {
                                            return date >= firstHidden ? laterPercent : (point.lat < -64 ? 80 : 0);
                                        },
                                    .isIceDaily = isDaily,
                                    .iceGrid = evenGrid({-10, 10, -70, -58}, 0.4)};
                return forecastOn(sea.ocean(), formatDate(asOf));
            };
            const Ocean melted = seaWith(0);
            const Ocean frozen = seaWith(100);
            for (int i = 0; i < 200; ++i) {
                const GeoPoint point{random.between(-68, -60), random.between(-8, 8)};
                const UtcDay date = asOf + days(std::lround(random.between(-5, 400)));
                QVERIFY(std::isfinite(chanceAt(melted, point, date)));
                QCOMPARE(chanceAt(melted, point, date), chanceAt(frozen, point, date));
            }
        }
    }

    void aDateBeforeEveryChartIsRefused() {
        VERIFY_PROBLEM(asKnown(seasonalSea().ocean(), {day("2015-01-31")}), NoIceData, "known on 2015-01-31");
    }

    void theCommandForecastsFromWhatWasKnown() {
        SKIP_WITHOUT_REFERENCE_DATA();
        const Scratch scratch;
        const ProgramRun run =
            runCli({"forecast", "--ice", referencePath("data/ice/south-monthly").c_str(), "--ice",
                    referencePath("data/ice/south-daily").c_str(), "--as-of", "2017-05-20", "--date", "2017-05-21",
                    "--at", "-64.376,-148.775", "--phi", "15", "--json", "-o", scratch.path("a.tif").c_str()});
        QVERIFY2(run.status == 0, run.output.c_str());
        const auto answer = nlohmann::json::parse(run.output);
        QCOMPARE(answer["issued"].get<std::string>(), "2017-05-20");
        QCOMPARE(answer["lead_days"].get<int>(), 1);
        // Most past years have ice there by then, but the newest chart has none near.
        QVERIFY(answer["chance_percent"].get<double>() < 10);
        QVERIFY(std::filesystem::file_size(scratch.path("a.tif")) > 1000);
    }
};

QTEST_GUILESS_MAIN(IceForecastTest)
#include "ice_forecast_test.moc"
