#include "app/window/dialogs/download_dialog.h"
#include "planner/base/text.h"
#include "tests/app/window/window_driver.h"
#include "tests/support/chart_server.h"
#include "tests/support/made_up_sea.h"
#include "tests/support/map_files.h"

#include <QLabel>
#include <QSlider>

using namespace polynya;

namespace {

std::string openSea() {
    return std::string(300 + 316 * 332, '\0');
}

Options onRecordIn(const Scratch& scratch) {
    return {.ice = {scratch.write("nt_201502_s.bin", openSea())},
            .currents = {"none"},
            .speed = "3",
            .from = "-61,-39.5",
            .to = StopOption{"-61,-34.5"},
            .depart = "2015-02-03"};
}

} // namespace

class DataPanelTest : public QObject {
    Q_OBJECT

private slots:
    void aDroppedChartLiesOverTheRecordAndCanBeTakenAway() {
        const Scratch scratch;
        WindowDriver driver(onRecordIn(scratch));
        driver.drop(writeSigridChart(scratch, "20150205.shp.zip", {{{-38, -36, -62, -60}, "79"}}));
        QCOMPARE(driver.state().sources.ice.size(), 2);
        QVERIFY(driver.state().sources.avoid.empty());
        QCOMPARE(driver.map()->backdrop().day, day("2015-02-05"));
        const auto readoutAt = [&](const char* place) {
            driver.hover(driver.map(), driver.pixelOf(place));
            driver.settle();
            return driver.find<QLabel>("readout")->text();
        };
        QVERIFY(readoutAt("-61,-37").contains("Ice 90.0% (20150205.shp.zip, of that day)"));
        QVERIFY(readoutAt("-61,-39").contains("nt_201502_s.bin"));
        driver.push("unloadIce1");
        QCOMPARE(driver.state().sources.ice.size(), 1);
    }

    void openedIceIsAddedUnlessThePilotReplaces() {
        const Scratch scratch;
        WindowDriver driver(onRecordIn(scratch));
        const auto open = [&](const char* name, bool replaces) {
            driver.enterFile([&] { driver.find<QAction>("openIceFiles")->trigger(); },
                             scratch.write(name, openSea()));
            if (replaces) {
                driver.push("replacesIce");
            }
            driver.confirm();
            return driver.state().sources.ice.size();
        };
        QCOMPARE(open("nt_201503_s.bin", false), 2);
        QCOMPARE(open("nt_201504_s.bin", true), 1);
    }

    void oneClickFetchesWhatIsMissing() {
        std::atomic<int> requests = 0;
        const ChartServer server([&, chart = madeUpGeoTiff(0)](const std::string&) {
            ++requests;
            return httpReply(200, chart);
        });
        DownloadDialog::useServer(server.address());
        const Scratch scratch;
        const UtcDay newest = dayOf(utcNow()) - std::chrono::days(5);
        scratch.write("ice/S_" + replaced(formatDate(newest), "-", "") + "_concentration_v4.0.tif",
                      madeUpGeoTiff(0));
        WindowDriver driver({.ice = {scratch.path("ice")}});
        driver.push("bringUpToDate");
        QVERIFY(requests >= 4 && requests <= 5);
        QCOMPARE(driver.state().sources.ice.size(), 1);
        QCOMPARE(driver.window.source().ocean()->ice->span(Hemisphere::South)->second,
                 newest + std::chrono::days(requests + 1));
    }

    void iceIsTracedOnAnImageAsAnAreaThatExpires() {
        const Scratch scratch;
        WindowDriver driver(onRecordIn(scratch));
        driver.drop(writeTwoToneImage(scratch, "sar_20150203.tif", 100, 160,
                                      QString("-ot Byte -a_srs EPSG:4326 -a_ullr -39 -60 -35 -62").split(' ')));
        QCOMPARE(driver.map()->backdrop().day, day("2015-02-03"));
        const auto shadeAt = [&](const char* place) {
            Backdrop backdrop = driver.map()->backdrop();
            for (const MapLayer layer :
                 {MapLayer::Cells, MapLayer::Currents, MapLayer::Graticule, MapLayer::Seabed}) {
                backdrop.layers[layer].isShown = false;
            }
            return qRed(paintBackdrop(backdrop, driver.map()->viewport(), 1).image.pixel(driver.pixelOf(place)));
        };
        QCOMPARE(shadeAt("-60.5,-38"), 100);
        QCOMPARE(shadeAt("-60.5,-36"), 160);
        QTest::keyClick(driver.find<QSlider>("imageContrast"), Qt::Key_PageUp);
        driver.settle();
        QCOMPARE(shadeAt("-60.5,-36"), 176);

        driver.find<QAction>("areaTool")->trigger();
        for (const char* corner : {"-60.7,-37.4", "-60.7,-36.6", "-61.3,-37", "-60.7,-37.4"}) {
            driver.click(corner);
        }
        driver.confirm();
        QCOMPARE(driver.state().areas.at(0).lastDay, day("2015-02-06"));
        QVERIFY(driver.journey()->verdict.isSafe());
    }
};

QTEST_MAIN(DataPanelTest)
#include "data_panel_test.moc"
