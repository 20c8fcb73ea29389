#include "planner/geo/sphere.h"
#include "planner/io/routes/route_reader.h"
#include "tests/app/window/window_driver.h"

#include <QClipboard>
#include <QComboBox>
#include <QTableView>

using namespace polynya;

class RouteDialogsTest : public QObject {
    Q_OBJECT

private slots:
    void pastedRowsWithNoHeaderAskWhichIsLatitude() {
        WindowDriver driver;
        driver.press(QKeySequence("Alt+3"));
        QGuiApplication::clipboard()->setText("A\t-60,5\t-58\nB\t-61\t-59\nC\t-62\tx\n");
        driver.push("pasteWaypoint");
        driver.confirm();
        QVERIFY(driver.notices(Notice::Kind::Failure, "routeFindings").contains("which column is latitude"));
        QCOMPARE(driver.state().settings.waypoints.size(), 63);
        driver.type("routeColumns", "lon,lat");
        QVERIFY(driver.notices(Notice::Kind::Warning, "routeFindings").contains("Line 3"));
        driver.confirm();
        QVERIFY((driver.state().settings.waypoints.at(63) == Place{"A", {-58, -60.5}}));
    }

    void aFilesPointsBecomeStopsWhichAreThenJudgedAsDrawn() {
        const Scratch scratch;
        const Path line = scratch.write("l.csv", "name,lat,lon\nA,-54.3,-40\nB,-54.4,-33\nC,-53,-31\n");
        WindowDriver driver(springCrossing());
        driver.chooseFile("openRoute", line);
        QCOMPARE(driver.journey()->method, Method::Given);
        QVERIFY(driver.notices(Notice::Kind::Failure).contains("km of land"));
        driver.enterFile([&] { driver.find<QAction>("openRoute")->trigger(); }, line);
        QTest::keyClick(driver.find<QComboBox>("routeUse"), Qt::Key_Up);
        driver.confirm();
        QCOMPARE(driver.journey()->stops.size(), 3);
        QCOMPARE(driver.journey()->landKm, 0);
        QTest::keyClick(driver.find<QComboBox>("method"), Qt::Key_End);
        driver.settle();
        QVERIFY2(driver.journey()->stops.size() == 3, qPrintable(driver.notices(Notice::Kind::Warning)));
        QVERIFY2(driver.journey()->landKm > 20, qPrintable(driver.notices(Notice::Kind::Warning)));
        driver.press(QKeySequence("Ctrl+Shift+E"));
        QVERIFY(driver.notices(Notice::Kind::Failure, "exportFindings").contains("km of land"));
        QVERIFY(!driver.find<QPushButton>("saveLists")->isEnabled());
    }

    void theVehiclesListsArePreviewedThenSaved() {
        const Scratch scratch;
        WindowDriver driver(springCrossing());
        driver.press(QKeySequence("Ctrl+Shift+E"));
        driver.type("firstList", "20");
        QVERIFY(driver.notices(Notice::Kind::Result, "exportFindings").contains("training_goto_l20.txt"));
        const Overlay preview = driver.find<QDialog>()->findChild<MapView*>()->overlay();
        QVERIFY(preview.journey == driver.journey());
        QCOMPARE(preview.others.size(), 1);
        driver.enterFile([&] { QTest::mouseClick(driver.find<QPushButton>("saveLists"), Qt::LeftButton); },
                         scratch.path());
        const std::vector<Path> files = filesIn(scratch.path());
        QVERIFY(files.front().filename().string().contains("handover"));
        QVERIFY(std::ranges::all_of(files, [](const Path& file) { return file.extension() == ".txt"; }));
        QVERIFY(greatCircleKm(readRouteFile(files.back()).sheet.places().back().position,
                              preview.waypoints.back().position) < 1e-6);
    }

    void theCellsAndThePathBookGoToAGis() {
        const Scratch scratch;
        WindowDriver driver({.preset = "paper"});
        for (const auto& [action, field] :
             {std::pair("exportCells", "sea_share"), std::pair("exportPathBook", "days")}) {
            const Path path = scratch.path(std::string(action) + ".gpkg");
            driver.chooseFile(action, path);
            const QString about = runProgram("ogrinfo", {"-so", "-al", path.c_str()}).output.c_str();
            QVERIFY2(about.contains(field), qPrintable(about));
            QVERIFY2(about.contains("not for navigation"), qPrintable(about));
        }
    }
};

QTEST_MAIN(RouteDialogsTest)
#include "route_dialogs_test.moc"
