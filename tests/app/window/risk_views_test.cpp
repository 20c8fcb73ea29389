#include "app/window/dialogs/study_window.h"
#include "app/window/panels/risk_panel.h"
#include "planner/base/text.h"
#include "tests/app/window/window_driver.h"
#include "tests/support/checks.h"
#include "tests/support/test_files.h"
#include "widgets/calendar/calendar_view.h"
#include "widgets/charts/chart_view.h"

#include <QAction>
#include <QImage>
#include <QLabel>
#include <QPushButton>
#include <QTabWidget>
#include <QTableWidget>

using namespace polynya;

class RiskViewsTest : public QObject {
    Q_OBJECT

private slots:
    void aRouteFromAFileShowsItsRiskOnOneClock() {
        WindowDriver driver(springCrossing());
        const Scratch scratch;
        driver.chooseFile(
            "openRoute",
            scratch.write("a.gpx",
                          "<gpx><rte><rtept lat='-52' lon='-50'/><rtept lat='-66' lon='-50'/></rte></gpx>"));
        QCOMPARE(driver.journey()->method, Method::Given);
        const UtcDay lastDay = dayOf(driver.journey()->arrive());
        QVERIFY(driver.find<CalendarView>()->isAtRisk(lastDay));
        QVERIFY(!driver.map()->overlay().atRisk.empty());

        auto* chart = driver.find<ChartView>("iceMet");
        driver.hover(chart, chart->pixelOf(chartX(lastDay) - 2.5));
        QVERIFY(dayOf(driver.map()->overlay().time) == lastDay - std::chrono::days(3));

        driver.type("psi", "100");
        QVERIFY(driver.find<QLabel>("riskSummary")->text().startsWith("0.0 days at risk"));
        QVERIFY(driver.map()->overlay().atRisk.empty());
    }

    void everyChartSavesInEveryFormat() {
        const WindowDriver driver;
        const Scratch scratch;
        const auto charts = driver.find<RiskPanel>()->findChildren<ChartView*>();
        QVERIFY(charts.size() >= 5);
        for (const ChartView* chart : charts) {
            for (const char* name : {"c.png", "c.svg", "c.csv"}) {
                chart->save(scratch.path(name));
            }
            QCOMPARE(QImage(scratch.path("c.png").c_str()).width(), 2000);
            QCOMPARE(runProgram("xmllint", {"--noout", "--nonet", scratch.path("c.svg").c_str()}).status, 0);
            const std::string table = readFile(scratch.path("c.csv"), 1'000'000);
            QCOMPARE(std::ranges::count(table, '\n'), chart->chartData().x.size() + 1);
            QVERIFY(contains(table, "practice data, not for navigation"));
        }
        VERIFY_PROBLEM(charts.front()->save(scratch.path("c.doc")), BadUsage, ".svg");
    }

    void textInATableIsNeverAFormula() {
        ChartData chart{.xTitle = "=1+1", .yTitle = "a,b", .series = {{.name = "\"c\"", .y = {-0.5, NAN}}}};
        chart.setCategories({"@x", "y"});
        QCOMPARE(chart.toCsv(), "'=1+1,\"\"\"c\"\" [a,b]\"\r\n'@x,-0.5\r\ny,\r\n");
    }

    void theStudyRunsCancelsAndShowsARoute() {
        WindowDriver driver;
        driver.find<QAction>("study")->trigger();
        driver.type("firstYear", "2027");
        auto* run = driver.find<QPushButton>("runStudy");
        QTest::mouseClick(run, Qt::LeftButton);
        QCOMPARE(run->text(), "Cancel");
        QTest::mouseClick(run, Qt::LeftButton);
        QCOMPARE(run->text(), "Run");
        QTest::mouseClick(run, Qt::LeftButton);
        QTRY_COMPARE_WITH_TIMEOUT(run->text(), "Run", 120'000);
        QCOMPARE(driver.find<ChartView>("studyRoutes")->chartData().x.size(), 6);

        driver.find<StudyWindow>()->findChild<QTabWidget*>()->setCurrentIndex(4);
        const auto clickCell = [&](const char* name, int row, int column) {
            auto* table = driver.find<QTableWidget>(name);
            QTest::mouseClick(table->viewport(), Qt::LeftButton, {},
                              table->visualItemRect(table->item(row, column)).center());
        };
        clickCell("openings", 0, 1);
        clickCell("routes", 2, 0);
        driver.settle();
        QCOMPARE(formatDate(driver.journey()->depart()), "2027-02-01");
        QCOMPARE(driver.journey()->stops.front().place.name, "Falklands");
        COMPARE_WITHIN(driver.journey()->days(), driver.find<QTableWidget>("routes")->item(2, 1)->text().toDouble(),
                       0.051);
    }
};

QTEST_MAIN(RiskViewsTest)
#include "risk_views_test.moc"
