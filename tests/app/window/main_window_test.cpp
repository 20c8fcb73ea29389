#include "planner/advice/planning.h"
#include "planner/base/text.h"
#include "planner/geo/sphere.h"
#include "tests/app/window/window_driver.h"
#include "tests/support/checks.h"
#include "tests/support/test_files.h"
#include "widgets/calendar/calendar_view.h"

#include <QAction>
#include <QApplication>
#include <QKeySequence>
#include <QLabel>
#include <QPushButton>
#include <QRegularExpression>
#include <QSlider>
#include <QWheelEvent>
#include <QWidget>

using namespace polynya;

class MainWindowTest : public QObject {
    Q_OBJECT

private slots:
    void theExampleHasAWaitWhateverTheYear() {
        QVERIFY(WindowDriver().journey()->waitDays() > 1);
        for (int year = 2026; year < 2036; ++year) {
            const FirstMission first = firstMission({}, firstDayOf(makeMonth(year, 6)));
            QVERIFY(planJourney(loadOcean({}), first.saved.state.request()).waitDays() > 1);
        }
    }

    void twoClicksFillTheCalendarAndExport() {
        WindowDriver driver;
        driver.click("Burdwood Bank");
        QVERIFY(!driver.find<QAction>("export")->isEnabled());
        driver.click("-57.4,-66.6");
        QCOMPARE(driver.journey()->stops.front().place.name, "Burdwood Bank");
        COMPARE_WITHIN(greatCircleKm(driver.journey()->track.back().position, {-57.4, -66.6}), 0, 10);
        QCOMPARE(driver.find<CalendarView>()->rows().at(0).events.at(0).text, "Leave Burdwood Bank");

        const Scratch scratch;
        driver.chooseFile("export", scratch.path("mine"));
        QCOMPARE(schemaFaults(scratch.path("mine.gpx")), "");
        QVERIFY(contains(readFile(scratch.path("mine.gpx"), 1'000'000), formatTime(driver.journey()->arrive())));
    }

    void pointingAtADayMovesTheMap() {
        WindowDriver driver;
        auto* calendar = driver.find<CalendarView>();
        const UtcDay day = dayOf(driver.journey()->arrive()) - std::chrono::days(2);
        const int firstMonth = driver.find<QSlider>("monthSlider")->value();
        driver.hover(calendar, calendar->boxOf(day).center().toPoint());
        QVERIFY(dayOf(driver.map()->overlay().time) == day);
        QVERIFY(driver.find<QSlider>("monthSlider")->value() > firstMonth);
        QTest::keyClick(driver.find<QSlider>("monthSlider"), Qt::Key_PageUp);
        QVERIFY(monthOf(driver.map()->overlay().time) == monthOf(day) + std::chrono::years(1));
    }

    void settingsAndDragsPlanAgain() {
        WindowDriver driver(springCrossing());
        driver.type("goal", "argentine basin");
        const double days = driver.journey()->days();
        driver.type("speed", "6");
        QVERIFY(driver.journey()->days() < 0.7 * days);
        driver.drag(driver.pixelOf("Falklands"), driver.pixelOf("Burdwood Bank"));
        QCOMPARE(driver.journey()->stops.front().place.name, "Burdwood Bank");
    }

    void aWholeDateCanBeTypedOverTheOldOne() {
        WindowDriver driver;
        for (const char* date : {"2031-10-21", "2029-01-03", "2030-12-31"}) {
            driver.type("depart", date);
            QCOMPARE(formatDate(driver.state().settings.depart), date);
        }
    }

    void thePapersRouteCanBeLaidBesideOurs() {
        WindowDriver driver(springCrossing());
        QCOMPARE(driver.journey()->method, Method::Timed);
        QTest::keyClick(driver.find<QWidget>("compare"), Qt::Key_Space);
        driver.settle();
        QVERIFY(driver.map()->backdrop().cells);
        QVERIFY(driver.map()->overlay().others.at(0).journey->days() > driver.journey()->days());
        QVERIFY(driver.notices(Notice::Kind::Hint).contains("The paper's route"));
        QTest::keyClick(driver.find<QWidget>("method"), Qt::Key_Down);
        driver.settle();
        QCOMPARE(driver.journey()->method, Method::Composed);
        QVERIFY(driver.map()->overlay().others.empty());
    }

    void aStopCanBeAddedByName() {
        WindowDriver driver;
        driver.push("addStop");
        driver.type("via", "-56,-60");
        driver.type("via", "wp3");
        QCOMPARE(driver.journey()->stops.size(), 3);
        QCOMPARE(driver.journey()->stops[1].place.name, "wp3");
    }

    void theMapZoomsAtTheCursorPansAndReadsOut() {
        WindowDriver driver;
        const QPoint pixel = driver.pixelOf("-58,-63");
        const Viewport before = driver.map()->viewport();
        QWheelEvent wheel(pixel, driver.map()->mapToGlobal(pixel), {}, {0, 360}, {}, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(driver.map(), &wheel);
        QVERIFY(driver.map()->viewport().kmPerPixel < 0.6 * before.kmPerPixel);
        driver.drag(pixel, pixel + QPoint(60, 40));
        COMPARE_WITHIN(greatCircleKm(driver.map()->viewport().toGeo(pixel + QPoint(60, 40)), before.toGeo(pixel)),
                       0, 0.01);
        driver.hover(driver.map(), pixel);
        QTRY_VERIFY(driver.find<QLabel>("readout")->text().contains(
            QRegularExpression("°S.*°W.*Ice .*%.*Current .* km/h")));
    }

    void badInputIsNamedAndLosesNothing() {
        WindowDriver driver;
        const auto journey = driver.journey();
        driver.click("-54.3,-68.5");
        QVERIFY(driver.notices(Notice::Kind::Failure).contains("on land"));
        const Scratch scratch;
        driver.chooseFile("openIceFiles", scratch.write("nt_201501_s.bin", "cut"));
        QVERIFY(driver.notices(Notice::Kind::Failure, "findings").contains("nt_201501_s.bin"));
        QTest::keyClick(driver.find<ImportDialog>(), Qt::Key_Escape);
        driver.type("goal", "Atlantis");
        QVERIFY(driver.notices(Notice::Kind::Failure).contains("Atlantis"));
        QVERIFY(driver.journey() == journey);
        QVERIFY(!driver.window.planned().isOutdated());
        QVERIFY(driver.window.mission().state().sources.ice.empty());
    }

    void planningCanBeCancelled() {
        WindowDriver driver;
        const auto journey = driver.journey();
        auto* button = driver.find<QPushButton>("plan");
        QTest::keyClick(driver.find<QWidget>("phi"), Qt::Key_Up);
        QCOMPARE(button->text(), "Cancel");
        QTest::mouseClick(button, Qt::LeftButton);
        driver.settle();
        QVERIFY(driver.journey() == journey);
        QVERIFY(driver.window.planned().isOutdated());
    }

    void realIceOpensFromTheMenu() {
        SKIP_WITHOUT_REFERENCE_DATA();
        WindowDriver driver;
        driver.chooseFile("openIceFolder", std::filesystem::canonical(referencePath("data/ice/south-monthly")));
        QVERIFY(!driver.window.source().ocean()->practice.ice);
        QVERIFY(!driver.window.planned().isOutdated());
        QCOMPARE(formatDate(driver.journey()->depart()), "2015-10-01");
    }
};

QTEST_MAIN(MainWindowTest)
#include "main_window_test.moc"
