#include "app/window/common/preferences.h"
#include "app/window/dialogs/download_dialog.h"
#include "app/window/files/autosave.h"
#include "planner/base/text.h"
#include "planner/geo/sphere.h"
#include "planner/io/saved_vehicles.h"
#include "tests/app/window/window_driver.h"
#include "tests/support/chart_server.h"
#include "tests/support/checks.h"
#include "widgets/calendar/calendar_view.h"
#include "widgets/charts/chart_view.h"
#include "widgets/panels/text_grid.h"

#include <QAccessible>
#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QCoreApplication>
#include <QDateTimeEdit>
#include <QDialogButtonBox>
#include <QDragEnterEvent>
#include <QDropEvent>
#include <QGuiApplication>
#include <QImage>
#include <QInputDialog>
#include <QKeySequence>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QMimeData>
#include <QMouseEvent>
#include <QTableView>
#include <QTimer>
#include <QUrl>
#include <QWidget>

#include <nlohmann/json.hpp>

#include <csignal>

using namespace polynya;

namespace {

/// Set for the copy of this program that gets killed: the home that it shares with the test.
constexpr const char* victimHome = "POLYNYA_VICTIM_HOME";

QString cell(const QTableView* table, int row, int column) {
    return table->model()->index(row, column).data().toString();
}

bool calendarSays(const WindowDriver& driver, const QString& words) {
    return std::ranges::any_of(driver.find<CalendarView>()->rows(), [&](const auto& row) {
        return std::ranges::any_of(row.events, [&](const auto& event) { return event.text.contains(words); });
    });
}

void pickOnChart(const WindowDriver& driver, const char* name, std::size_t index) {
    auto* chart = driver.find<ChartView>(name);
    QTest::mouseClick(chart->viewport(), Qt::LeftButton, {}, chart->pixelOf(chart->chartData().x.at(index)));
    driver.settle();
}

} // namespace

class WorkstationTest : public QObject {
    Q_OBJECT

private slots:
    void aDroppedCoastRemovesNoLandAndLosesNoLoadUnderWay() {
        const Scratch scratch;
        WindowDriver driver;
        driver.window.loader().load({.isStillWater = true});
        QVERIFY(driver.window.loader().wantedSources().isStillWater);
        QVERIFY(!driver.state().sources.isStillWater);
        driver.drop(scratch.write("coastline.geojson",
                                  R"({"type":"Polygon","coordinates":[[[0,-60],[1,-60],[1,-59],[0,-60]]]})"));
        QVERIFY(driver.state().sources.isStillWater);
        QVERIFY(driver.window.source().ocean()->land->contains({-85, 0}));
        QVERIFY(driver.window.source().ocean()->keepOut->contains({-59.9, 0.8}));
    }

    void aSecondExportAndANewMissionLetTheFirstFinish() {
        const Scratch scratch;
        WindowDriver driver;
        driver.answerFileDialog(scratch.path("a.pdf"));
        driver.find<QAction>("briefing")->trigger();
        driver.answerFileDialog(scratch.path("a.gpx"));
        driver.find<QAction>("export")->trigger();
        driver.window.mission().open({});
        driver.settle();
        QVERIFY(std::filesystem::exists(scratch.path("a.pdf")));
        QVERIFY(std::filesystem::exists(scratch.path("a.gpx")));
    }

    void aDaysWorkUntilTheKill() {
        const Path home = qgetenv(victimHome).toStdString();
        if (home.empty()) {
            QSKIP("The next test runs this one in a process of its own");
        }
        WindowDriver driver({.speed = "3"}, home);
        if (std::filesystem::exists(referencePath("data"))) {
            driver.drop(referencePath("data/currents/south-january-mean.nc"));
            driver.chooseFile("openIceFolder", std::filesystem::canonical(referencePath("data/ice/south-monthly")));
            QVERIFY(!driver.window.source().ocean()->practice.ice);
            QVERIFY(!driver.window.source().ocean()->practice.currents);
        }

        driver.type("depart", "2015-02-01");
        for (const char* place : {"-54,-62", "-57,-58", "-60,-57", "-61,-68"}) {
            driver.click(place);
        }
        QCOMPARE(driver.journey()->stops.size(), 4);
        const int steps = driver.window.mission().history().count();
        driver.drag(driver.pixelOf("-57,-58"), driver.pixelOf("-56.5,-55"));
        QCOMPARE(driver.window.mission().history().count(), steps + 1);
        COMPARE_WITHIN(greatCircleKm(driver.journey()->stops[1].place.position, {-56.5, -55}), 0, 50);

        const double direct = driver.journey()->days();
        driver.press(QKeySequence("Ctrl+4"));
        for (const char* corner : {"-58.5,-61", "-58.5,-64", "-62,-64", "-62,-61"}) {
            driver.click(corner);
        }
        QTest::mouseDClick(driver.map(), Qt::LeftButton, {}, driver.pixelOf("-62,-61"));
        driver.settle();
        const double roundTheArea = driver.journey()->days();
        QVERIFY(roundTheArea > direct + 0.5);
        driver.press(QKeySequence::Undo);
        QCOMPARE(driver.journey()->days(), direct);
        driver.press(QKeySequence("Ctrl+Shift+Z"));
        QCOMPARE(driver.journey()->days(), roundTheArea);

        driver.press(QKeySequence("Ctrl+K"));
        driver.type("depart", "2015-03-01");
        QCOMPARE(cell(driver.find<TextGrid>("alternatives"), 0, 1), "1 Feb 2015");
        QCOMPARE(cell(driver.find<TextGrid>("alternatives"), 1, 1), "1 Mar 2015");
        QVERIFY(driver.window.isWindowModified());
        driver.chooseFile("save", home / "work");
        QVERIFY(!driver.window.isWindowModified());
        const auto answer =
            nlohmann::json::parse(runCli({"plan", (home / "work.polynya").c_str(), "--json"}).output);
        QCOMPARE(answer["arrive"].get<std::string>(), formatTime(driver.journey()->arrive()));
        QCOMPARE(answer["track"].size(), driver.journey()->track.size());
        driver.type("speed", "2.5");
        std::raise(SIGKILL);
    }

    void workSurvivesAKill() {
        const Scratch home;
        qputenv(victimHome, home.path().c_str());
        const ProgramRun victim = runProgram(QCoreApplication::applicationFilePath(), {"aDaysWorkUntilTheKill"});
        QVERIFY2(victim.status == -1, victim.output.c_str());
        QVERIFY2(!contains(victim.output, "FAIL"), victim.output.c_str());
        QCOMPARE(readMission(home.path("work.polynya")).state.settings.speedKmh, 3);
        WindowDriver driver({}, home.path());
        QCOMPARE(driver.journey()->speedKmh, 2.5);
        QCOMPARE(driver.state().areas.size(), 1);
        QCOMPARE(driver.state().alternatives.size(), 1);
        QCOMPARE(driver.state().via.size(), 2);
        QVERIFY(driver.window.isWindowModified());
        QVERIFY(driver.window.windowTitle().startsWith("work"));
        driver.chooseFile("export", home.path("work.gpx"));
        QCOMPARE(schemaFaults(home.path("work.gpx")), "");
        driver.chooseFile("briefing", home.path("work.pdf"));
        QVERIFY(contains(runProgram("pdftotext", {home.path("work.pdf").c_str(), "-"}).output, "Dated positions"));
        // Each picture has as many pixels to the inch across as down.
        const std::string pictures = runProgram("pdfimages", {"-list", home.path("work.pdf").c_str()}).output;
        const std::vector<std::string_view> first = wordsIn(split(pictures, '\n').at(2));
        COMPARE_WITHIN(parseNumber(first.at(12)).value(), parseNumber(first.at(13)).value(), 2);
        driver.chooseFile("saveMap", home.path("map"));
        QCOMPARE(QImage(home.path("map.png").c_str()).size(), driver.map()->size() * 2);
        driver.press(QKeySequence::Save);
        QVERIFY(driver.window.close());
        QVERIFY(Autosave::abandonedCopies().empty());
    }

    void aDraggedStopHasAProvisionalLineAtOnceWhichCannotBeExported() {
        WindowDriver driver;
        const auto result = [&] { return driver.notices(Notice::Kind::Hint); };
        QVERIFY2(result().contains("Planned again at 10% less speed, it arrives"), qPrintable(result()));
        const QPoint goal = driver.map()->viewport().toScreen(driver.state().goal->place.position).toPoint();
        QTest::mousePress(driver.map(), Qt::LeftButton, {}, goal);
        // Sent straight, so that no plan's answer can be delivered before the checks.
        QMouseEvent move(QEvent::MouseMove, goal + QPoint(0, -20), QPointF(), Qt::NoButton, Qt::LeftButton, {});
        QApplication::sendEvent(driver.map(), &move);
        const std::vector<GeoPoint> line = driver.map()->overlay().provisional;
        QVERIFY(!line.empty());
        COMPARE_WITHIN(greatCircleKm(line.back(), driver.state().goal->place.position), 0, 0.1);
        QVERIFY(!driver.window.planned().current());
        QVERIFY(!driver.find<QAction>("briefing")->isEnabled());
        driver.settle();
        QVERIFY(driver.map()->overlay().provisional.empty());
        QVERIFY(!result().contains("less speed"));
        QTest::mouseRelease(driver.map(), Qt::LeftButton, {}, goal + QPoint(0, -20));
        driver.settle();
        QVERIFY(result().contains("less speed"));
    }

    void draggingTheLineInsertsAStopAndAMenuRemovesIt() {
        WindowDriver driver(springCrossing());
        const GeoPoint onLine =
            positionAt(driver.journey()->track, driver.journey()->arrive() - std::chrono::days(9));
        driver.drag(driver.map()->viewport().toScreen(onLine).toPoint(), driver.pixelOf("-57.5,-57"));
        QCOMPARE(driver.journey()->stops.size(), 3);
        QCOMPARE(driver.chooseOnMap("-57.5,-57", "Remove Stop"), 1);
        QVERIFY(driver.state().via.empty());
    }

    void waypointsAreSearchedRenamedAndPasted() {
        WindowDriver driver(springCrossing());
        driver.press(QKeySequence("Alt+3"));
        driver.type("waypointSearch", "palm");
        auto* table = driver.find<QTableView>("waypoints");
        QCOMPARE(table->model()->rowCount(), 1);
        table->setCurrentIndex(table->model()->index(0, 0));
        QTest::keyClick(table, Qt::Key_F2);
        QTest::keyClicks(table->focusWidget(), "Palmer <b>Deep");
        QTest::keyClick(table->focusWidget(), Qt::Key_Return);
        driver.settle();
        QCOMPARE(driver.journey()->stops.back().place.name, "Palmer <b>Deep");
        QGuiApplication::clipboard()->setText("Mooring\t64°30'S\t60°15'W\n");
        QTest::keySequence(table, QKeySequence::Paste);
        QVERIFY((driver.state().settings.waypoints.back() == Place{"Mooring", {-64.5, -60.25}}));
        driver.find<QAction>("positions-minutes")->trigger();
        driver.find<QAction>("distances-nmi")->trigger();
        QCOMPARE(cell(table, 63, 1), "64°30.000'S");
        QVERIFY(driver.notices(Notice::Kind::Result).contains("NM at 1.62 kn"));
    }

    void aDateWithNoChartCanBePlannedOnPastYears() {
        SKIP_WITHOUT_REFERENCE_DATA();
        WindowDriver driver({.ice = {referencePath("data/ice/south-monthly")},
                             .speed = "3",
                             .from = "wp16",
                             .to = StopOption{"wp8"},
                             .depart = "2031-02-01"});
        QTest::keyClicks(driver.find<QWidget>("outlook"), "Past");
        driver.settle();
        QVERIFY(driver.notices(Notice::Kind::Warning).contains("90% of the years 1997–2016"));
        driver.type("iceYears", "2012-2016");
        driver.find<QAction>("confidences")->trigger();
        driver.push("confidenceRun");
        pickOnChart(driver, "confidenceChart", 1);
        QCOMPARE(driver.state().outlook->confidencePercent, 60);
        QCOMPARE(driver.find<ChartView>("confidenceChart")->chartData().x.size(), 6);
    }

    void aDepartureIsPickedFromItsChart() {
        WindowDriver driver(springCrossing());
        driver.find<QAction>("departures")->trigger();
        driver.type("departureStep", "60");
        driver.push("departureRun");
        pickOnChart(driver, "departureChart", 2);
        QCOMPARE(formatDate(driver.journey()->depart()), "2028-02-29");
        driver.type("speed", "2");
        QVERIFY(driver.find<ChartView>("departureChart")->chartData().x.empty());
    }

    void aVehicleIsChosenFlaggedAndSaved() {
        WindowDriver driver;
        driver.press(QKeySequence("Alt+2"));
        QTest::keyClicks(driver.find<QWidget>("vehicle"), "Slo");
        driver.settle();
        driver.type("capacity", "5");
        QVERIFY(driver.notices(Notice::Kind::Failure).contains("endurance"));
        QVERIFY(calendarSays(driver, "Battery runs out"));
        driver.type("capacity", "90");
        QVERIFY(driver.notices(Notice::Kind::Hint).contains("The battery lasts"));
        QTimer::singleShot(0, &driver.window, [&driver] {
            QTest::keyClicks(driver.find<QInputDialog>()->findChild<QLineEdit*>(), "Ours");
            QTest::keyClick(driver.find<QInputDialog>(), Qt::Key_Return);
        });
        driver.push("saveVehicle");
        QCOMPARE(findVehicle("ours", knownVehicles()).power.capacityKwh, 90);
    }

    void refugesReachAndAFixShowOnTheMapAndCalendar() {
        WindowDriver driver(springCrossing());
        driver.press(QKeySequence("Ctrl+3"));
        driver.click("Burdwood Bank");
        QVERIFY(calendarSays(driver, "Last safe day: Palmer"));
        driver.press(QKeySequence("Alt+5"));
        driver.push("reachLayer");
        COMPARE_WITHIN(*driver.map()->backdrop().reach->daysTo(driver.state().goal->place.position),
                       driver.journey()->days(), 2);
        driver.press(QKeySequence("Ctrl+R"));
        const auto before = driver.journey();
        auto* time = driver.find<QDateTimeEdit>("fixTime");
        const QDateTime offered = time->dateTime();
        time->setFocus();
        QTest::keySequence(time, QKeySequence::SelectAll);
        QTest::keyClicks(time, "2031-11-18 06:30");
        QTest::keyClick(time, Qt::Key_Tab);
        QCOMPARE(time->text(), "18 Nov 2031 06:30");
        time->setDateTime(offered);
        driver.type("fixPosition", "57 30S 63W");
        QVERIFY(driver.state().watch.typed.empty());
        time->setDateTime(offered.addDays(10));
        driver.confirm();
        QCOMPARE(driver.journey(), before);
        driver.push("acceptRoute");
        QVERIFY((driver.journey()->stops.front().place.position == GeoPoint{-57.5, -63}));
        QCOMPARE(driver.map()->overlay().others.at(0).journey, before);
        MissionState state = driver.state();
        state.takeUp(*before);
        QVERIFY(state.progress == Progress());
        QVERIFY(state.stops() == before->stops);
    }

    void aMissionWithMovedDataKeepsItsJourneyAndFindsThem() {
        const Scratch scratch;
        const Path area = scratch.write("data/area.geojson",
                                        R"({"type":"Polygon","coordinates":[[[0,-50],[1,-50],[1,-51],[0,-50]]]})");
        std::filesystem::create_directory(scratch.path("work"));
        runCli({"plan", "--from", "wp3", "--to", "wp8", "--depart", "2027-02-01", "--speed", "3", "--avoid",
                area.c_str(), "-o", scratch.path("work/m.polynya").c_str()});
        std::filesystem::rename(scratch.path("data"), scratch.path("elsewhere"));
        WindowDriver driver({.mission = scratch.path("work/m.polynya")});
        QVERIFY(driver.window.planned().current());
        QVERIFY(driver.notices(Notice::Kind::Failure).contains("area.geojson"));
        driver.chooseFile([&driver] { driver.push("offer"); }, scratch.path("elsewhere"));
        QVERIFY(driver.window.source().isCurrent());
        QVERIFY(driver.window.planned().current());
    }

    void oneClickOnTheFirstScreenFetchesIceAndLoadsIt() {
        std::atomic<int> requests = 0;
        const ChartServer server([&, chart = madeUpGeoTiff(0)](const std::string&) {
            return httpReply(++requests <= 14 ? 200 : 404, chart);
        });
        DownloadDialog::useServer(server.address());
        WindowDriver driver;
        QCOMPARE(requests, 0);
        driver.push("welcomeDownload");
        QVERIFY(driver.find<QLabel>("downloadStatus")->text().startsWith("14 charts downloaded"));
        QVERIFY(!driver.window.source().ocean()->practice.ice);
    }

    void thePreviewAsksForWhatAFileDoesNotSay() {
        const Scratch scratch;
        WindowDriver driver;
        driver.chooseFile("openIceFiles", scratch.write("chart.tif", madeUpGeoTiff(40)));
        QVERIFY(driver.notices(Notice::Kind::Failure, "findings").contains("Give its date"));
        driver.type("dateHint", "2015-02");
        QVERIFY(driver.notices(Notice::Kind::Result, "findings").contains("1 Feb 2015 to 28 Feb 2015"));
        driver.type("unitsHint", "tenths");
        driver.confirm();
        QCOMPARE(driver.window.source().ocean()->ice->at({-60, 0}, parseTime("2015-02-10")), 400);
    }

    void everyControlHasAName() {
        const WindowDriver driver;
        for (QWidget* control : driver.window.findChildren<QWidget*>()) {
            const bool isPart = control->objectName().startsWith("qt_") || control->window() != &driver.window ||
                                qobject_cast<QComboBox*>(control->parent()) != nullptr ||
                                control->focusProxy() != nullptr || control->inherits("QTabBar") ||
                                control->inherits("QTabWidget") || control->inherits("QTableCornerButton");
            if ((control->focusPolicy() & Qt::TabFocus) != 0 && !isPart) {
                QVERIFY2(!QAccessible::queryAccessibleInterface(control)->text(QAccessible::Name).isEmpty(),
                         qPrintable(control->metaObject()->className() + (' ' + control->objectName())));
            }
        }
    }

    void spanishReachesThePlannersMessages() {
        applyLanguage("es");
        const auto backToEnglish = qScopeGuard([] { applyLanguage("en"); });
        WindowDriver driver;
        driver.type("goal", "Atlantis");
        QVERIFY(driver.notices(Notice::Kind::Failure).startsWith("No hay ningún punto"));
    }
};

QTEST_MAIN(WorkstationTest)
#include "workstation_test.moc"
