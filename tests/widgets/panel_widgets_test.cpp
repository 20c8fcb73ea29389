#include "tests/support/checks.h"
#include "tests/widgets/widget_events.h"
#include "widgets/calendar/calendar_view.h"
#include "widgets/calendar/month_slider.h"
#include "widgets/charts/chart_view.h"
#include "widgets/common/date_field.h"
#include "widgets/common/latest_job.h"
#include "widgets/panels/notice_list.h"
#include "widgets/panels/text_grid.h"

#include <QClipboard>
#include <QLabel>
#include <QPushButton>
#include <QSignalSpy>
#include <QSlider>
#include <QToolButton>

#include <future>
#include <semaphore>

using namespace polynya;

namespace {

constexpr int patienceMs = 60'000;

UtcTime timeIn(const QString& text) {
    return parseTime(text.toStdString());
}

/// It leaves A on 30 January 2016 at 18:00, waits at B from 10 February to 5 March, and reaches C on the 8th at
/// 06:00.
std::shared_ptr<const Journey> journeyWithAWait() {
    const Place a{"A", {-55, -60}};
    const Place b{"B", {-60, -60}};
    const Place c{"C", {-62, -60}};
    const std::array times{timeIn("2016-01-30T18:00:00Z"), timeIn("2016-02-10"), timeIn("2016-03-05"),
                           timeIn("2016-03-08T06:00:00Z")};
    auto journey = std::make_shared<Journey>();
    journey->track = {
        {a.position, times[0]}, {b.position, times[1]}, {b.position, times[2]}, {c.position, times[3]}};
    journey->stages = {{Stage::Kind::Travel, a, b, times[0], times[1]},
                       {Stage::Kind::Wait, b, b, times[1], times[2]},
                       {Stage::Kind::Travel, b, c, times[2], times[3]}};
    return journey;
}

struct FilledCalendar : CalendarView {
    FilledCalendar() {
        resize(420, 400);
        setJourney(journeyWithAWait(), false);
    }
};

/// At x = 0, 10, 20 and 40.
struct FilledChart : ChartView {
    FilledChart() {
        resize(600, 300);
        setData({.xKind = ChartData::XKind::Number, .x = {0, 10, 20, 40}, .series = {{.y = {1, 2, NAN, 4}}}});
        show();
        QCoreApplication::processEvents();
    }
};

struct FilledGrid : TextGrid {
    FilledGrid() : TextGrid("grid", "Grid") {
        setRows({{"Name", "Days"},
                 3,
                 [](std::size_t row) {
                     return QStringList{std::array{"<b>A", "=1+1", "C"}[row], QString::number(-1.5 * (row + 1))};
                 },
                 [](std::size_t row) { return row == 1; }});
        show();
    }

    void clickRow(int row, Qt::KeyboardModifiers modifiers = {}) {
        QTest::mouseClick(viewport(), Qt::LeftButton, modifiers, visualRect(model()->index(row, 0)).center());
    }
};

/// The times that were signalled, joined by spaces.
QString timesIn(const QSignalSpy& spy) {
    QStringList times;
    for (const QList<QVariant>& arguments : spy) {
        times << QString::fromStdString(formatTime(arguments[0].value<UtcTime>()));
    }
    return times.join(' ');
}

QList<int> numbersIn(const QSignalSpy& spy) {
    QList<int> numbers;
    for (const QList<QVariant>& arguments : spy) {
        numbers << arguments[0].toInt();
    }
    return numbers;
}

QStringList textsOnShow(const NoticeList& list) {
    QStringList texts;
    for (const QLabel* label : list.findChildren<QLabel*>()) {
        texts << (label->isHidden() ? QStringList() : QStringList{label->text()});
    }
    return texts;
}

bool waitUntilIdle(const LatestJob& job) {
    QSignalSpy ends(&job, &LatestJob::busyChanged);
    return ends.wait(patienceMs) && !job.isBusy();
}

/// Work that answers 1, but only once it has been told to stop.
struct EndlessWork {
    void startIn(LatestJob& job, QList<int>& answers) {
        job.start(
            [this](const std::stop_token& stop) {
                std::promise<void> stopped;
                const std::stop_callback onStop(stop, [&] { stopped.set_value(); });
                begun.release();
                stopped.get_future().wait();
                hasEnded = true;
                return 1;
            },
            [&answers](int answer) { answers << answer; });
        begun.acquire();
    }

    std::binary_semaphore begun{0};
    std::atomic<bool> hasEnded = false;
};

} // namespace

class PanelWidgetsTest : public QObject {
    Q_OBJECT

private slots:
    void theCalendarListsEachMonthsEvents() {
        FilledCalendar calendar;
        calendar.setOthers({{"Plan 1", Qt::blue, journeyWithAWait()}});
        QStringList lines;
        for (const CalendarView::MonthRow& row : calendar.rows()) {
            QCOMPARE(row.others.size(), 1);
            for (const CalendarView::Event& event : row.events) {
                lines << QString::fromStdString(formatMonth(row.month)) + ' ' + event.text;
            }
        }
        QCOMPARE(lines, (QStringList{"2016-01 Leave A", "2016-02 Reach B", "2016-02 Wait 24.0 d, until 5 Mar 2016",
                                     "2016-03 Leave B", "2016-03 Reach C", "2016-03 “Plan 1” arrives"}));
        calendar.setJourney(nullptr, false);
        QCOMPARE(calendar.rows().size(), 0);
    }

    void pointingAtADayGivesItsTime_data() {
        QTest::addColumn<QString>("day");
        QTest::addColumn<QPointF>("boxesAway");
        QTest::addColumn<QString>("time");
        QTest::newRow("under way") << "2016-02-03" << QPointF() << "2016-02-03T12:00:00Z";
        QTest::newRow("it leaves after noon") << "2016-01-30" << QPointF() << "2016-01-30T18:00:00Z";
        QTest::newRow("it arrives before noon") << "2016-03-08" << QPointF() << "2016-03-08T06:00:00Z";
        QTest::newRow("after the journey") << "2016-03-31" << QPointF() << "2016-03-31T12:00:00Z";
        QTest::newRow("leap day") << "2016-02-29" << QPointF() << "2016-02-29T12:00:00Z";
        QTest::newRow("past the month's end") << "2016-02-29" << QPointF(1, 0) << "";
        QTest::newRow("the month's name") << "2016-02-01" << QPointF(-1, 0) << "";
        QTest::newRow("the heading") << "2016-01-15" << QPointF(0, -1) << "";
        QTest::newRow("an event's line") << "2016-02-20" << QPointF(0, 1) << "2016-02-10T12:00:00Z";
    }
    void pointingAtADayGivesItsTime() {
        QFETCH(QString, day);
        QFETCH(QPointF, boxesAway);
        FilledCalendar calendar;
        const QSignalSpy pointed(&calendar, &CalendarView::timePointedAt);
        const QRectF box = calendar.boxOf(dayOf(timeIn(day)));
        hoverOver(calendar, box.center() + QPointF(boxesAway.x() * box.width(), boxesAway.y() * box.height()));
        QTEST(timesIn(pointed), "time");
    }

    void keysStepThroughTheCalendar_data() {
        QTest::addColumn<Qt::Key>("key");
        QTest::addColumn<QString>("time");
        QTest::newRow("left") << Qt::Key_Left << "2016-01-31T12:00:00Z";
        QTest::newRow("right") << Qt::Key_Right << "2016-02-02T12:00:00Z";
        QTest::newRow("up") << Qt::Key_Up << "2016-01-02T12:00:00Z";
        QTest::newRow("down") << Qt::Key_Down << "2016-03-02T12:00:00Z";
        QTest::newRow("any other") << Qt::Key_A << "";
    }
    void keysStepThroughTheCalendar() {
        QFETCH(Qt::Key, key);
        FilledCalendar calendar;
        calendar.setTime(timeIn("2016-02-01"));
        const QSignalSpy pointed(&calendar, &CalendarView::timePointedAt);
        QTest::keyClick(&calendar, key);
        QTEST(timesIn(pointed), "time");
    }

    void aDayIsAtRiskIfAnyOfItIs_data() {
        QTest::addColumn<QString>("day");
        QTest::addColumn<bool>("isAtRisk");
        QTest::newRow("the day before") << "2016-02-02" << false;
        QTest::newRow("its last hour") << "2016-02-03" << true;
        QTest::newRow("all of it") << "2016-02-04" << true;
        QTest::newRow("the risk ends as it begins") << "2016-02-05" << false;
    }
    void aDayIsAtRiskIfAnyOfItIs() {
        QFETCH(QString, day);
        FilledCalendar calendar;
        const QRect box = calendar.boxOf(dayOf(timeIn(day))).toRect().adjusted(2, 0, -2, 0);
        const QImage unmarked = calendar.grab(box).toImage();
        calendar.markAtRisk({{timeIn("2016-02-03T23:00:00Z"), timeIn("2016-02-05")}});
        QTEST(calendar.isAtRisk(dayOf(timeIn(day))), "isAtRisk");
        QTEST(calendar.grab(box).toImage() != unmarked, "isAtRisk");
    }

    void theSliderPicksMonths_data() {
        QTest::addColumn<QString>("shown");
        QTest::addColumn<Qt::Key>("key");
        QTest::addColumn<QString>("picked");
        QTest::newRow("into the next year") << "2015-12-20" << Qt::Key_Right << "2016-01";
        QTest::newRow("into the last year") << "2016-01-20" << Qt::Key_Left << "2015-12";
        QTest::newRow("a year on") << "2015-06-20" << Qt::Key_PageUp << "2016-06";
        QTest::newRow("the first") << "2016-06-20" << Qt::Key_Home << "2015-01";
        QTest::newRow("no farther than the last") << "2017-12-20" << Qt::Key_Right << "";
        QTest::newRow("the range holds the time") << "2020-06-20" << Qt::Key_Left << "2020-05";
    }
    void theSliderPicksMonths() {
        QFETCH(QString, shown);
        QFETCH(Qt::Key, key);
        MonthSlider slider;
        QString picked;
        connect(&slider, &MonthSlider::monthPicked, [&](Month month) { picked += formatMonth(month).c_str(); });
        slider.display(timeIn(shown), makeMonth(2015, 1), makeMonth(2017, 12));
        QTest::keyClick(slider.findChild<QSlider*>(), key);
        QTEST(picked, "picked");
    }

    void onlyThePilotTogglesPlay() {
        MonthSlider slider;
        const QSignalSpy toggles(&slider, &MonthSlider::playToggled);
        auto* play = slider.findChild<QToolButton*>("play");
        QTest::mouseClick(play, Qt::LeftButton);
        slider.showPlaying(false);
        QTest::mouseClick(play, Qt::LeftButton);
        QTest::mouseClick(play, Qt::LeftButton);
        QCOMPARE(numbersIn(toggles), (QList{1, 1, 0}));
    }

    void aClickPicksTheChartsNearestValue_data() {
        QTest::addColumn<double>("x");
        QTest::addColumn<Qt::MouseButton>("button");
        QTest::addColumn<QList<int>>("picked");
        QTest::newRow("the first") << 0.0 << Qt::LeftButton << QList{0};
        QTest::newRow("a gap in the series") << 29.0 << Qt::LeftButton << QList{2};
        QTest::newRow("past half way") << 31.0 << Qt::LeftButton << QList{3};
        QTest::newRow("on the axis") << -3.0 << Qt::LeftButton << QList<int>{};
        QTest::newRow("the middle button") << 10.0 << Qt::MiddleButton << QList<int>{};
    }
    void aClickPicksTheChartsNearestValue() {
        QFETCH(double, x);
        QFETCH(Qt::MouseButton, button);
        FilledChart chart;
        const QSignalSpy picks(&chart, &ChartView::picked);
        QTest::mouseClick(chart.viewport(), button, {}, chart.pixelOf(x));
        QTEST(numbersIn(picks), "picked");
    }

    void theMousePointsWhereTheChartDraws() {
        FilledChart chart;
        const QSignalSpy pointed(&chart, &ChartView::pointedAt);
        const QPointF drawn = chart.chart()->mapToPosition({25, 2});
        hoverOver(*chart.viewport(), chart.mapFromScene(chart.chart()->mapToScene(drawn)));
        QCOMPARE(pointed.size(), 1);
        COMPARE_WITHIN(pointed[0][0].toDouble(), 25, 0.2);
    }

    void keysStepAlongAChartAndPick_data() {
        QTest::addColumn<double>("marker");
        QTest::addColumn<QList<Qt::Key>>("keys");
        QTest::addColumn<QList<int>>("picked");
        QTest::newRow("at the marker") << 19.0 << QList{Qt::Key_Return} << QList{2};
        QTest::newRow("the keypad's Enter") << 19.0 << QList{Qt::Key_Enter} << QList{2};
        QTest::newRow("two on") << 0.0 << QList{Qt::Key_Right, Qt::Key_Right, Qt::Key_Return} << QList{2};
        QTest::newRow("held at the first") << 0.0 << QList{Qt::Key_Left, Qt::Key_Return} << QList{0};
        QTest::newRow("held at the last") << 40.0 << QList{Qt::Key_Right, Qt::Key_Return} << QList{3};
    }
    void keysStepAlongAChartAndPick() {
        QFETCH(double, marker);
        QFETCH(QList<Qt::Key>, keys);
        FilledChart chart;
        chart.setMarker(marker);
        const QSignalSpy picks(&chart, &ChartView::picked);
        for (const Qt::Key key : keys) {
            QTest::keyClick(&chart, key);
        }
        QTEST(numbersIn(picks), "picked");
    }

    void anEmptyChartPicksNothing() {
        FilledChart chart;
        chart.setData({});
        const QSignalSpy picks(&chart, &ChartView::picked);
        QTest::mouseClick(chart.viewport(), Qt::LeftButton);
        QTest::keyClick(&chart, Qt::Key_Return);
        QCOMPARE(picks.size(), 0);
    }

    void aChartsTableHasItsDatesBandsAndShades() {
        const double first = chartX(timeIn("2016-02-29"));
        const ChartData chart{.xTitle = "Date",
                              .yTitle = "%",
                              .x = {first, first + 0.5},
                              .series = {{.name = "Ice", .y = {1, NAN}, .top = {2.5, 4}}},
                              .shades = {{.name = "Wait", .spans = {{first + 0.25, first + 1}}}}};
        QCOMPARE(QString::fromStdString(chart.toCsv()), "Date,Ice [%] min,Ice [%] max,Wait\r\n"
                                                        "2016-02-29T00:00:00Z,1,2.5,0\r\n"
                                                        "2016-02-29T12:00:00Z,,4,1\r\n");
    }

    void noticesArePlainTextAndReplaceTheOld() {
        NoticeList list;
        list.setNotices({{Notice::Kind::Result, "Old"}});
        list.setNotices({{Notice::Kind::Failure, "<b>Ice</b>"}, {Notice::Kind::Hint, "Wait"}});
        QCOMPARE(textsOnShow(list), (QStringList{"<b>Ice</b>", "Wait"}));
        QCOMPARE(list.findChildren<QLabel*>().last()->textFormat(), Qt::PlainText);
    }

    void theSameNoticesKeepThePilotsSelection() {
        NoticeList list;
        list.setNotices({{Notice::Kind::Result, "12 days"}});
        list.findChild<QLabel*>()->setSelection(0, 2);
        list.setNotices({{Notice::Kind::Result, "12 days"}});
        QCOMPARE(list.findChildren<QLabel*>().last()->selectedText(), "12");
    }

    void anOfferMayBeWithdrawnAsItIsTaken() {
        NoticeList list;
        list.setNotices({{Notice::Kind::Failure, "No ice", "Download"}});
        connect(&list, &NoticeList::offerTaken, [&] { list.setNotices({{Notice::Kind::Result, "Done"}}); });
        QTest::mouseClick(list.findChild<QPushButton*>("offer"), Qt::LeftButton);
        QCOMPARE(textsOnShow(list), QStringList{"Done"});
        QVERIFY(!list.findChild<QPushButton*>("offer"));
    }

    void onlyThePilotChoosesARow() {
        FilledGrid grid;
        const QSignalSpy chosen(&grid, &TextGrid::rowChosen);
        QCOMPARE(grid.selectedRow(), -1);
        grid.clickRow(2);
        QTest::keyClick(&grid, Qt::Key_Up);
        grid.markRow(0);
        QCOMPARE(grid.selectedRow(), 0);
        grid.markRow(-1);
        QCOMPARE(grid.selectedRow(), -1);
        QCOMPARE(numbersIn(chosen), (QList{2, 1}));
    }

    void rowsAreCopiedForASpreadsheet_data() {
        QTest::addColumn<QList<int>>("clicked");
        QTest::addColumn<QString>("copied");
        QTest::newRow("a number keeps its sign") << QList{2} << "Name\tDays\nC\t-4.5\n";
        QTest::newRow("text is never a formula") << QList{1} << "Name\tDays\n'=1+1\t-3\n";
        QTest::newRow("in the table's order") << QList{2, 0} << "Name\tDays\n<b>A\t-1.5\nC\t-4.5\n";
    }
    void rowsAreCopiedForASpreadsheet() {
        QFETCH(QList<int>, clicked);
        FilledGrid grid;
        for (const int row : clicked) {
            grid.clickRow(row, Qt::ControlModifier);
        }
        QTest::keySequence(&grid, QKeySequence::Copy);
        QTEST(QGuiApplication::clipboard()->text(), "copied");
    }

    void flaggedRowsAreTintedAndTipsAreEscaped() {
        const FilledGrid grid;
        QVERIFY(!grid.model()->index(0, 1).data(Qt::BackgroundRole).isValid());
        QVERIFY(grid.model()->index(1, 1).data(Qt::BackgroundRole).isValid());
        QCOMPARE(grid.model()->index(0, 0).data(Qt::ToolTipRole).toString(), "<qt>&lt;b&gt;A</qt>");
    }

    void aLongTableMakesFewOfItsRows() {
        FilledGrid grid;
        int made = 0;
        grid.setRows({{"Row"}, 100'000, [&made](std::size_t row) {
                          ++made;
                          return QStringList{QString::number(row)};
                      }});
        QCOMPARE(grid.model()->index(99'999, 0).data().toString(), "99999");
        QCOMPARE_LT(made, 200);
    }

    void aDateIsTypedOverTheOld_data() {
        QTest::addColumn<bool>("hasTime");
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QString>("shown");
        QTest::newRow("with dashes") << false << "2031-10-21"
                                     << "2031-10-21";
        QTest::newRow("digits alone") << false << "20311021"
                                      << "2031-10-21";
        QTest::newRow("a shorter month") << false << "2029-02-03"
                                         << "2029-02-03";
        QTest::newRow("leap day") << false << "2028-02-29"
                                  << "2028-02-29";
        QTest::newRow("no leading zeros") << false << "2029-3-4"
                                          << "2029-03-04";
        QTest::newRow("letters") << false << "soon"
                                 << "2027-01-31";
        QTest::newRow("as the field shows it") << false << "20 Dec 2026"
                                               << "2026-12-20";
        QTest::newRow("with stops") << false << "25.02.2029"
                                    << "2029-02-25";
        QTest::newRow("either way round") << false << "01/02/2029"
                                          << "2027-01-31";
        QTest::newRow("with a time") << true << "2031-11-18 06:30"
                                     << "2031-11-18 06:30";
        QTest::newRow("with a T") << true << "2031-11-18T23:59"
                                  << "2031-11-18 23:59";
    }
    void aDateIsTypedOverTheOld() {
        QFETCH(bool, hasTime);
        QFETCH(QString, typed);
        const std::unique_ptr<QDateTimeEdit> field(hasTime ? makeTimeField("time") : makeDateField("date"));
        field->setDate({2027, 1, 31});
        field->show();
        QVERIFY(QTest::qWaitForWindowActive(field.get()));
        QTest::keySequence(field.get(), QKeySequence::SelectAll);
        QTest::keyClicks(field.get(), typed);
        QTest::keyClick(field.get(), Qt::Key_Return);
        QTEST(field->dateTime().toUTC().toString(field->displayFormat()), "shown");
    }

    void aDateInWordsIsReadWhereverTheTypingBegins() {
        const std::unique_ptr<QDateTimeEdit> field(makeDateField("date"));
        field->setDate({2027, 1, 31});
        field->show();
        QVERIFY(QTest::qWaitForWindowActive(field.get()));
        field->setSelectedSection(QDateTimeEdit::DaySection);
        QTest::keyClicks(field.get(), "12\r");
        QCOMPARE(field->date(), QDate(2027, 1, 12));
        field->setSelectedSection(QDateTimeEdit::YearSection);
        QTest::keyClicks(field.get(), "20 Dec 2026\r");
        QCOMPARE(field->date(), QDate(2026, 12, 20));
    }

    void workRunsElsewhereAndAnswersHere() {
        LatestJob job;
        std::thread::id worker;
        std::thread::id receiver;
        job.start([](const std::stop_token&) { return std::this_thread::get_id(); },
                  [&](std::thread::id id) {
                      worker = id;
                      receiver = std::this_thread::get_id();
                  });
        QVERIFY(LatestJob::isAnyBusy());
        QVERIFY(waitUntilIdle(job));
        QVERIFY(worker != std::this_thread::get_id());
        QVERIFY(receiver == std::this_thread::get_id());
        QVERIFY(!LatestJob::isAnyBusy());
    }

    void newerWorkStopsTheOlderAndDropsItsAnswer() {
        EndlessWork older;
        QList<int> answers;
        LatestJob job;
        older.startIn(job, answers);
        job.start([](const std::stop_token&) { return 2; }, [&](int answer) { answers << answer; });
        QVERIFY(waitUntilIdle(job));
        QCOMPARE(answers, QList{2});
    }

    void anAnswerOnItsWayIsDroppedByCancel() {
        std::binary_semaphore ended(0);
        QList<int> answers;
        LatestJob job;
        connect(&job, &LatestJob::workEnded, [&] { ended.release(); });
        job.start([](const std::stop_token&) { return 1; }, [&](int answer) { answers << answer; });
        ended.acquire();
        job.cancel();
        QCoreApplication::processEvents();
        QCOMPARE(answers, QList<int>{});
    }

    void workHasEndedOnceItsJobIsStopped_data() {
        QTest::addColumn<bool>("isDestroyed");
        QTest::newRow("cancelled and waited for") << false;
        QTest::newRow("destroyed") << true;
    }
    void workHasEndedOnceItsJobIsStopped() {
        QFETCH(bool, isDestroyed);
        EndlessWork work;
        QList<int> answers;
        auto job = std::make_unique<LatestJob>();
        work.startIn(*job, answers);
        isDestroyed ? job.reset() : job->cancelAndWait();
        QVERIFY(work.hasEnded);
        QVERIFY(!LatestJob::isAnyBusy());
        QCoreApplication::processEvents();
        QCOMPARE(answers, QList<int>{});
    }

    void whatWorkThrowsBecomesAFailure_data() {
        QTest::addColumn<std::exception_ptr>("thrown");
        QTest::addColumn<ProblemCode>("code");
        QTest::newRow("a problem") << std::make_exception_ptr(Problem(ProblemCode::BadFile, say("Cut short")))
                                   << ProblemCode::BadFile;
        QTest::newRow("any other error")
            << std::make_exception_ptr(std::length_error("Cut short")) << ProblemCode::PastLimit;
    }
    void whatWorkThrowsBecomesAFailure() {
        QFETCH(std::exception_ptr, thrown);
        std::vector<Problem> failures;
        LatestJob job;
        connect(&job, &LatestJob::failed, [&](const Problem& problem) { failures.push_back(problem); });
        job.start([thrown](const std::stop_token&) -> int { std::rethrow_exception(thrown); },
                  [](int) { QFAIL("there was an answer"); });
        QVERIFY(waitUntilIdle(job));
        QCOMPARE(failures.size(), 1);
        QTEST(failures[0].code(), "code");
        QVERIFY2(QString(failures[0].what()).contains("Cut short"), failures[0].what());
    }
};

QTEST_MAIN(PanelWidgetsTest)
#include "panel_widgets_test.moc"
