#include "planner/base/text.h"
#include "planner/io/missions/mission_file.h"
#include "tests/app/window/window_driver.h"
#include "tests/support/checks.h"
#include "widgets/charts/chart_view.h"

#include <QDateTimeEdit>
#include <QDoubleSpinBox>
#include <QTimeZone>

using namespace polynya;

class VerdictViewsTest : public QObject {
    Q_OBJECT

private slots:
    void onlyACleanJourneyIsGreen_data() {
        QTest::addColumn<Options>("options");
        QTest::addColumn<Notice::Kind>("kind");
        QTest::addColumn<QString>("headline");
        const Options open{
            .currents = {"none"}, .from = "-50,-30", .to = StopOption{"-50,-26"}, .depart = "2027-02-01"};
        QTest::newRow("open sea") << open << Notice::Kind::Result << "Within all limits";
        Options changed = open;
        changed.limits = {{"phi", 100}};
        changed.from = "-70,-40";
        changed.to = StopOption{"-70,-38"};
        changed.depart = "2027-08-01";
        QTest::newRow("days at risk") << changed << Notice::Kind::Warning << "with cautions";
        changed = open;
        changed.confidencePercent = 90;
        QTest::newRow("past years") << changed << Notice::Kind::Warning << "with cautions";
        changed = open;
        changed.method = "given";
        changed.from = "-54,-40";
        changed.to = StopOption{"-55,-33"};
        QTest::newRow("land") << changed << Notice::Kind::Failure << "Not safe to fly";
    }

    void onlyACleanJourneyIsGreen() {
        QFETCH(Options, options);
        QFETCH(Notice::Kind, kind);
        QFETCH(QString, headline);
        const WindowDriver driver(options);
        QVERIFY(driver.notices(kind).contains(headline));
        QCOMPARE(driver.notices(Notice::Kind::Result).isEmpty(), kind != Notice::Kind::Result);
    }

    void everyLimitHasAFieldThatEditsIt() {
        WindowDriver driver({.from = "-50,-30"});
        for (const LimitRow& row : limitTable()) {
            driver.type(row.name, "17");
            QVERIFY2(driver.state().settings.limits.*row.value == 17, row.name);
        }
    }

    void aNewMissionKeepsAMarginAndASavedOneItsOwn() {
        const Scratch scratch;
        const Path path =
            scratch.write("m.polynya", readFile(samplePath("missions/mission-v1.polynya"), 1'000'000));
        {
            WindowDriver driver({.mission = path.string()});
            QCOMPARE(driver.state().settings.limits.iceMarginKm, 0.0);
            // It was planned when waits were placed farthest from ice.
            QVERIFY(driver.state().alternatives.back().journey->track == readMission(path).journey->track);
            COMPARE_WITHIN(driver.journey()->days(), readMission(path).journey->days(), 0.1);
            driver.press(QKeySequence::Undo);
            driver.press(QKeySequence::New);
            QCOMPARE(driver.state().settings.limits.iceMarginKm, 25.0);
        }
        WindowDriver driver(springCrossing());
        QCOMPARE(driver.find<QDoubleSpinBox>("ice-margin")->value(), 25.0);
        driver.type("ice-margin", "40");
        QVERIFY(driver.journey()->closestIceKm >= 40);
        const ChartData& chart = driver.find<ChartView>("iceDistance")->chartData();
        QCOMPARE(chart.series.front().y.front(), 40.0);
        COMPARE_WITHIN(std::ranges::min(chart.series.back().y), *driver.journey()->closestIceKm, 2);
    }

    void aFixOnStationKeepsWhatWasServed() {
        WindowDriver driver({.currents = {"none"},
                             .from = "-50,-30",
                             .via = {{"-52,-30", 30}},
                             .to = StopOption{"-50,-26"},
                             .depart = "2027-03-01"});
        driver.find<QAction>("replan")->trigger();
        driver.find<QDateTimeEdit>("fixTime")->setDateTime({{2027, 3, 20}, {0, 0}, QTimeZone::utc()});
        QTest::keyClicks(driver.find<QWidget>("fixPosition"), "-52,-30");
        emit driver.find<QLineEdit>("fixPosition")->editingFinished();
        COMPARE_WITHIN(driver.find<QDoubleSpinBox>("fixServed")->value(), 9.7, 0.05);
        driver.type("fixServed", "4");
        driver.confirm();
        QVERIFY2(driver.notices(Notice::Kind::Hint, "logRemarks").contains("4 days served, and 26 to go"),
                 qPrintable(driver.notices(Notice::Kind::Hint, "logRemarks")));
    }
};

QTEST_MAIN(VerdictViewsTest)
#include "verdict_views_test.moc"
