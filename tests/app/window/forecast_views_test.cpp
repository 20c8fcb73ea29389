#include "app/window/common/preferences.h"
#include "app/window/map/map_panel.h"
#include "tests/app/window/window_driver.h"
#include "tests/support/checks.h"
#include "tests/support/large_files.h"
#include "widgets/charts/chart_view.h"
#include "widgets/common/colours.h"

#include <QComboBox>
#include <QLabel>
#include <QTableView>

#include <numbers>

using namespace polynya;

namespace {

/// Monthly charts for 2011 to 2014, whose edge swings from 70 S in March to 60 S in September.
Path writeYears(const Scratch& scratch) {
    const RasterPlan plan{3976, {-3950, 4350}, 50, 158, 166};
    for (int year = 2011; year <= 2014; ++year) {
        for (int month = 1; month <= 12; ++month) {
            const double edgeKm = 2750 - 550 * std::cos((month - 3) * std::numbers::pi / 6) + 60 * (year % 3 - 1);
            writeGeoTiff(scratch.path("ice/asi-AMSR2-" + std::to_string(100 * year + month) + ".tif"), plan,
                         [&](int column, int row) {
                             return std::hypot(-3925 + 50 * column, 4325 - 50 * row) < edgeKm ? 90 : 0;
                         });
        }
    }
    return scratch.path("ice");
}

void clickOnChart(const WindowDriver& driver, const char* name, std::size_t index) {
    auto* chart = driver.find<ChartView>(name);
    QTest::mouseClick(chart->viewport(), Qt::LeftButton, {}, chart->pixelOf(chart->chartData().x.at(index)));
    driver.settle();
}

QString basisShown(const WindowDriver& driver) {
    return driver.find<QLabel>("iceBasis")->text();
}

} // namespace

class ForecastViewsTest : public QObject {
    Q_OBJECT

    Scratch scratch_;
    Options options_;

private slots:
    void initTestCase() {
        options_ = {.ice = {writeYears(scratch_)},
                    .speed = "2",
                    .from = "-62,-100",
                    .to = StopOption{"-67.5,-92"},
                    .depart = "2015-01-10"};
    }

    void datesAfterTheChartsTakeTheForecast() {
        WindowDriver driver(options_);
        QVERIFY(driver.state().usesForecast());
        QVERIFY(driver.journey() && driver.journey()->reachesGoal());
        QVERIFY(driver.notices(Notice::Kind::Warning).contains("Expected in ice"));
        QCOMPARE(basisShown(driver), "Forecast +10 d");
        const auto* chances = driver.find<ChartView>("iceChance");
        QVERIFY(chances->isVisible());
        QCOMPARE(chances->chartData().x.size(), driver.journey()->odds->daily.size());

        driver.hover(driver.map(), driver.pixelOf("-63,-98"));
        driver.settle();
        QVERIFY2(driver.find<QLabel>("readout")->text().contains("Chance of ice"),
                 qPrintable(driver.find<QLabel>("readout")->text()));
        QTest::keyClick(driver.find<QWidget>("monthSlider"), Qt::Key_Left);
        QCOMPARE(basisShown(driver), "Month's chart");
        QTest::keyClick(driver.find<QWidget>("monthSlider"), Qt::Key_PageUp);
        QCOMPARE(basisShown(driver), "Forecast +335 d");
    }

    void theMapShadesTheBandAndLeavesOpenSeaClear() {
        WindowDriver driver(options_);
        Backdrop backdrop = driver.map()->backdrop();
        for (const MapLayer layer : {MapLayer::Seabed, MapLayer::Currents, MapLayer::Graticule, MapLayer::IceEdge,
                                     MapLayer::Cells, MapLayer::Inset}) {
            backdrop.layers[layer].isShown = false;
        }
        backdrop.day = dayOf(parseTime("2015-06-15"));
        driver.map()->fit({{-50, -110}, {-72, -110}});
        const Viewport viewport = driver.map()->viewport();
        const QImage image = paintBackdrop(backdrop, viewport, 1).image;
        const auto colourAt = [&](double lat) {
            return image.pixelColor(viewport.toScreen(GeoPoint{lat, -110}).toPoint());
        };
        QCOMPARE(colourAt(-52), colours::sea);
        QVERIFY(colourAt(-65).lightness() > colours::sea.lightness());
        QVERIFY(colourAt(-71).lightness() > colourAt(-65).lightness());
    }

    void thePilotsChoiceOfNoForecastStandsUntilItIsOffered() {
        WindowDriver driver(options_);
        QTest::keyClicks(driver.find<QWidget>("outlook"), "Do");
        driver.settle();
        QVERIFY(!driver.window.planned().current());
        QCOMPARE(basisShown(driver), "No chart");
        driver.window.loader().load(driver.state().sources);
        driver.settle();
        QVERIFY(!driver.state().outlook);
        driver.push("offer");
        QVERIFY(driver.state().usesForecast() && driver.window.planned().current());
    }

    void aCautionIsPickedFromItsCurve() {
        WindowDriver driver(options_);
        driver.find<QAction>("confidences")->trigger();
        driver.push("confidenceRun");
        const ChartData curve = driver.find<ChartView>("confidenceChart")->chartData();
        QVERIFY(curve.series[2].y.front() > curve.series[2].y.back());
        clickOnChart(driver, "confidenceChart", 0);
        QCOMPARE(driver.state().settings.caution, 0);
        COMPARE_WITHIN(driver.journey()->odds->expectedRiskDays, curve.series[2].y.front(), 1e-6);
        QCOMPARE(driver.find<ChartView>("confidenceChart")->chartData().x.size(), curve.x.size());
    }

    void aGoalThatNeverOpensGivesShelterAndTheWayToARefuge() {
        Options options = options_;
        options.to = StopOption{"-76,-40"};
        options.from = "-60,-30";
        WindowDriver driver(options);
        QVERIFY(driver.notices(Notice::Kind::Warning).contains("Goes to shelter"));
        QVERIFY(driver.notices(Notice::Kind::Hint).contains("Mark a refuge"));
        driver.window.mission().edit("Refuge", [](MissionState& state) { state.refuges = {{"Home", {-57, -33}}}; });
        driver.settle();
        QVERIFY(driver.notices(Notice::Kind::Hint).contains("The refuge Home can be reached"));
        QVERIFY((driver.map()->overlay().others.at(0).journey->track.back().position == GeoPoint{-57, -33}));
    }

    void aRehearsalIsShownPlayedBackAndLeft() {
        WindowDriver driver(options_);
        const UtcTime missionTime = driver.window.clock().time();
        driver.find<QAction>("rehearse")->trigger();
        driver.push("rehearsalRun");
        QCOMPARE(driver.find<QTableView>("rehearsalTable")->model()->rowCount(), 4);
        QCOMPARE(driver.map()->overlay().rehearsed.size(), 4);
        QVERIFY(driver.notices(Notice::Kind::Warning, "rehearsalNotes").contains("only monthly charts"));

        clickOnChart(driver, "rehearsalChart", 1);
        QVERIFY(driver.find<MapPanel>()->isPlaying());
        driver.push("play");
        driver.window.clock().setTime(parseTime("2012-01-15"));
        driver.settle();
        const Overlay& overlay = driver.map()->overlay();
        QCOMPARE(formatDate(overlay.journey->depart()), "2012-01-10");
        QCOMPARE(formatDate(overlay.journey->arrive()), "2012-01-15");
        QVERIFY(overlay.others.at(0).name.startsWith("Plan of"));
        QCOMPARE(basisShown(driver), "Month's chart");

        driver.press(QKeySequence("Alt+7"));
        QVERIFY(driver.map()->overlay().journey == driver.journey() && driver.map()->overlay().rehearsed.empty());
        QVERIFY(driver.window.clock().time() == missionTime);

        driver.find<QAction>("rehearse")->trigger();
        driver.type("speed", "3");
        QCOMPARE(driver.find<QComboBox>("rehearsalYear")->count(), 1);
        QVERIFY(driver.map()->overlay().journey == driver.journey());
    }
};

QTEST_MAIN(ForecastViewsTest)
#include "forecast_views_test.moc"
