#include "app/window/common/preferences.h"
#include "app/window/dialogs/manual_window.h"
#include "app/window/greeter.h"
#include "app/window/panels/months_panel.h"
#include "tests/app/window/window_driver.h"
#include "tests/widgets/widget_events.h"
#include "widgets/calendar/calendar_view.h"
#include "widgets/charts/chart_view.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QMenu>
#include <QTextBrowser>
#include <QToolButton>

using namespace polynya;

namespace {

void turnWheel(QWidget* widget, QPoint pixel) {
    QWheelEvent turn(pixel, widget->mapToGlobal(pixel), {}, {0, 120}, {}, {}, Qt::NoScrollPhase, false);
    QApplication::sendEvent(widget, &turn);
}

Options crossing() {
    return {.speed = "3", .from = "wp3", .to = StopOption{"wp8"}};
}

} // namespace

class ConsoleTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { applyLanguage("en"); }

    void theMapHasHalfTheWindowInEveryTask() {
        for (const char* language : {"en", "es"}) {
            applyLanguage(language);
            WindowDriver driver;
            driver.window.resize(1366, 768);
            for (const char* task : {"planTask", "checkTask", "seaTask"}) {
                driver.push(task);
                QCOMPARE(driver.window.size(), QSize(1366, 768));
                QVERIFY2(2 * driver.map()->width() * driver.map()->height() >= 1366 * 768, language);
            }
        }
    }

    void theFirstScreenShowsCellsAndAWaitWithNoWarning() {
        WindowDriver driver;
        QVERIFY(driver.map()->backdrop().cells->size() > 100);
        QVERIFY(!driver.journey()->stages.front().isWait() && driver.journey()->waitDays() > 5);
        QCOMPARE(driver.notices(Notice::Kind::Warning), "");
        QVERIFY(driver.find<ChartView>("iceMet")->isVisible());
        driver.hover(driver.map(), driver.pixelOf("-59,-68"));
        driver.settle();
        QVERIFY(driver.find<QLabel>("readout")->text().contains("Open cell of"));
    }

    void everyExampleHasASafeJourney() {
        WindowDriver driver;
        for (QAction* example : driver.find<QMenu>("examples")->actions()) {
            example->trigger();
            driver.settle();
            const auto journey = driver.window.planned().current();
            QVERIFY2(journey && (journey->verdict.isSafe() || journey->method == Method::Composed),
                     qPrintable(example->text()));
        }
    }

    void aDismissedWelcomeStaysAwayAndAnOldLayoutDoesNoHarm() {
        const Scratch home;
        {
            const WindowDriver driver({}, home.path());
            QTest::mouseClick(driver.find<Greeter>()->findChild<QToolButton*>(), Qt::LeftButton);
            preferences().setValue("panels", driver.window.saveState(1));
            preferences().setValue("panelsLocked", false);
        }
        const WindowDriver driver({}, home.path());
        QVERIFY(driver.find<Greeter>()->isHidden());
        QVERIFY(driver.find<QWidget>("start")->isVisible());
    }

    void neitherTheWheelNorAStrayClickEdits() {
        WindowDriver driver(crossing());
        const MissionState before = driver.state();
        for (const char* name : {"goal", "speed", "depart", "psi"}) {
            driver.find<QWidget>(name)->setFocus();
            turnWheel(driver.find<QWidget>(name), {5, 5});
        }
        driver.click("-59,-62");
        QVERIFY(driver.state() == before);
        driver.click("wp8");
        driver.click("-59,-62");
        QCOMPARE(driver.state().stops().size(), 3);
        driver.press(Qt::Key_Escape);
        driver.click("-58,-66");
        QCOMPARE(driver.state().stops().size(), 3);
    }

    void choosingAVehicleKeepsTheLeastDepth() {
        WindowDriver driver(crossing());
        driver.type("min-depth", "300");
        QTest::keyClick(driver.find<QComboBox>("vehicle"), Qt::Key_Down);
        QVERIFY(!driver.state().settings.vehicleName.empty());
        QCOMPARE(driver.state().settings.limits.minDepthM, 300.0);
    }

    void timeStepsByDayAndTakesATypedDate() {
        WindowDriver driver(crossing());
        driver.type("shownDate", "2028-02-28");
        driver.push("nextDay");
        QCOMPARE(formatDate(driver.map()->backdrop().day), "2028-02-29");
    }

    void chartsZoomTogetherAndFadeWithTheirJourney() {
        WindowDriver driver(crossing());
        auto* chart = driver.find<ChartView>("iceMet");
        turnWheel(chart->viewport(), chart->pixelOf(chart->chartData().x[3]));
        QVERIFY(chart->chartData().zoom);
        QCOMPARE(driver.find<ChartView>("speeds")->chartData().zoom, chart->chartData().zoom);
        driver.type("goal", "-80,0");
        QVERIFY(chart->isStale());
    }

    void theCalendarZoomsToRowsOfEightDays() {
        WindowDriver driver;
        auto* calendar = driver.find<CalendarView>();
        const UtcDay day = dayOf(parseTime("2027-11-20"));
        const double width = calendar->boxOf(day).width();
        QTest::keyClick(calendar, Qt::Key_Plus);
        QTest::keyClick(calendar, Qt::Key_Plus);
        driver.settle();
        QVERIFY(calendar->boxOf(day).width() > 3 * width);
        hoverOver(*calendar, calendar->boxOf(day).center());
        QCOMPARE(formatDate(driver.window.clock().time()), "2027-11-20");
    }

    void eachMonthHasItsOwnSmallMap() {
        WindowDriver driver;
        driver.push("checkStep");
        driver.push("monthsPage");
        auto* months = driver.find<MonthsPanel>();
        QCOMPARE(months->count(), 4);
        QTest::mouseClick(months, Qt::LeftButton, {}, {20, 20});
        QCOMPARE(formatMonth(monthOf(driver.window.clock().time())), "2027-10");
    }

    void f1OpensTheManual() {
        WindowDriver driver(crossing());
        driver.press(Qt::Key_F1);
        QVERIFY(
            driver.find<ManualWindow>()->findChild<QTextBrowser*>()->toPlainText().contains("Editing a mission"));
    }
};

QTEST_MAIN(ConsoleTest)
#include "console_test.moc"
