#include "planner/advice/planning.h"
#include "planner/base/text.h"
#include "planner/geo/sphere.h"
#include "planner/io/missions/mission_file.h"
#include "planner/mission/changes.h"
#include "planner/mission/replanning.h"
#include "tests/support/checks.h"
#include "tests/support/made_up_sea.h"
#include "tests/support/test_files.h"

#include <QTest>

using namespace polynya;

namespace {

/// At 1 km/h in still water, a degree of latitude takes this long.
constexpr double degreeDays = kmPerDegree / hoursPerDay;

const Ocean& stillSea() {
    static const Ocean ocean = MadeUpSea{}.ocean();
    return ocean;
}

UtcTime afterDays(double days) {
    return plusHours(day("2015-01-01"), days * hoursPerDay);
}

/// A mission on the meridian of Greenwich, and its plan, as a pilot replans it.
struct Voyage {
    explicit Voyage(const std::vector<std::pair<double, StopTerms>>& lats, Method method = Method::Timed) {
        std::vector<Stop> stops(lats.size());
        std::ranges::transform(lats, stops.begin(),
                               [](const auto& each) { return Stop{{"", {each.first, 0}}, each.second}; });
        state.setStops(stops);
        state.settings.depart = afterDays(0);
        state.settings.method = method;
        plan();
    }

    void plan() { journey = std::make_shared<const Journey>(planJourney(stillSea(), state.request())); }

    /// Returns the delay in days.
    double replan(const LastFix& fix) {
        const UtcTime before = journey->arrive();
        assumptions = joined(continueFromFix(state, journey, fix, "Before"), " ").text();
        plan();
        return daysBetween(before, journey->arrive());
    }

    MissionState state;
    std::shared_ptr<const Journey> journey;
    std::string assumptions;
};

} // namespace

class ProgressTest : public QObject {
    Q_OBJECT

private slots:
    void aVehicleThatKeepsToItsPlanIsNeverDelayed_data() {
        QTest::addColumn<Method>("method");
        QTest::addColumn<double>("everyDays");
        QTest::addColumn<bool>("replansTheReplan");
        QTest::newRow("once, on any day") << Method::Timed << 0.77 << false;
        QTest::newRow("daily") << Method::Timed << 1.0 << true;
        QTest::newRow("every ten days") << Method::Timed << 10.0 << true;
        QTest::newRow("straight legs, once") << Method::Given << 0.31 << false;
        QTest::newRow("straight legs, four times a day") << Method::Given << 0.25 << true;
    }

    void aVehicleThatKeepsToItsPlanIsNeverDelayed() {
        QFETCH(Method, method);
        QFETCH(double, everyDays);
        QFETCH(bool, replansTheReplan);
        const Voyage first({{-58, {}},
                            {-59, {.stayDays = 25, .latest = day("2015-01-06")}},
                            {-58, {}},
                            {-59, {}},
                            {-58, {.stayDays = 2}},
                            {-59, {1, day("2015-02-25")}},
                            {-58.5, {.stayDays = 3}}},
                           method);
        Voyage voyage = first;
        for (int i = 1; i * everyDays < first.journey->days(); ++i) {
            voyage = replansTheReplan ? voyage : first;
            const UtcTime time = afterDays(i * everyDays);
            voyage.replan({positionAt(voyage.journey->track, time), time});
            // A stop counts as reached 2 km short of it, which on the way back saves twice that.
            const double delay = daysBetween(first.journey->arrive(), voyage.journey->arrive());
            QVERIFY2(std::abs(delay) < 0.2,
                     qPrintable(QString("%1 days late on day %2").arg(delay).arg(i * everyDays)));
            QCOMPARE(voyage.state.progress.stopsDone.size() + voyage.state.stops().size(), 7);
        }
    }

    void aFixIsReadAsAPilotWould_data() {
        QTest::addColumn<double>("lat");
        QTest::addColumn<double>("eastKm");
        QTest::addColumn<double>("days");
        QTest::addColumn<int>("stopsDone");
        QTest::addColumn<double>("stayLeft");
        // Out to 60 S, back, out again with 10 days' stay from day 27.8, and on to 62 S.
        QTest::newRow("a third slow on the first pass") << -59.5 << 0.0 << 10.4 << 0 << 0.0;
        QTest::newRow("off track on the way back") << -59.0 << 12.0 << 14.5 << 1 << 0.0;
        QTest::newRow("late on the third pass") << -59.0 << 0.0 << 27.0 << 2 << 10.0;
        QTest::newRow("early at the station") << -60.0 << 0.0 << 27.5 << 2 << 10.0;
        QTest::newRow("still 50 km short when the stay should have begun") << -59.55 << 0.0 << 29.0 << 2 << 10.0;
        QTest::newRow("on station") << -60.0 << 0.0 << 31.8 << 2 << 6.0;
        QTest::newRow("drifted 6 km, which takes a quarter of a day") << -60.0 << 6.0 << 31.8 << 2 << 5.75;
        QTest::newRow("drifted towards the goal") << -60.054 << 0.0 << 31.8 << 2 << 5.75;
        QTest::newRow("drifted 21 km towards the goal") << -60.189 << 0.0 << 31.8 << 2 << 5.125;
        QTest::newRow("stay over") << -60.0 << 0.0 << 39.0 << 3 << 0.0;
        QTest::newRow("left early, and well on its way") << -61.0 << 0.0 << 35.0 << 2 << 0.0;
    }

    void aFixIsReadAsAPilotWould() {
        QFETCH(double, lat);
        QFETCH(double, eastKm);
        QFETCH(double, days);
        QFETCH(int, stopsDone);
        QFETCH(double, stayLeft);
        Voyage voyage({{-58, {}}, {-60, {}}, {-58, {}}, {-60, {.stayDays = 10}}, {-62, {}}});
        voyage.replan({travelled({lat, 0}, 90, eastKm), afterDays(days)});
        QCOMPARE(voyage.state.progress.stopsDone.size(), stopsDone);
        COMPARE_WITHIN(voyage.state.stops()[1].terms.stayDays, stayLeft, 0.05);
    }

    void aDriftingVehicleStillLeavesOnTime() {
        Voyage voyage({{-58, {}}, {-59, {.stayDays = 5}}, {-60, {}}});
        const UtcTime planned = voyage.journey->arrive();
        for (int i = 0; i < 24; ++i) {
            voyage.replan({travelled({-59, 0}, 47.0 * i, 8), afterDays(5 + i / 6.0)});
        }
        COMPARE_WITHIN(daysBetween(planned, voyage.journey->arrive()), 0, 0.02);
    }

    void whatIsAssumedIsSaidAndCanBeCorrected() {
        const Voyage first({{-58, {}}, {-59, {.stayDays = 10}}, {-58, {}}, {-59, {}}});
        Voyage voyage = first;
        voyage.replan({{-59, 0}, afterDays(9)});
        QVERIFY(contains(voyage.assumptions, "since 2015-01-05, as planned"));

        voyage = first;
        COMPARE_WITHIN(voyage.replan({.position = {-59, 0}, .time = afterDays(9), .servedDays = 1}), 8 - degreeDays,
                       0.02);
        QVERIFY(!contains(voyage.assumptions, "as planned"));
        QCOMPARE(descriptionOf(voyage.state.progress, voyage.state.stops()[1])->text(),
                 "On station at 59.000°S 0.000°E: 1 days served, and 9 to go.");

        voyage = Voyage({{-58, {}}, {-59, {.stayDays = 10}}, {-60, {}}});
        voyage.replan({{-59.5, 0}, afterDays(1.5 * degreeDays + 7.5)});
        QVERIFY2(contains(voyage.assumptions, "2.5 days of its stay not served"), voyage.assumptions.c_str());
        QCOMPARE(voyage.state.progress.stopsMissed.size(), 1);

        voyage = first;
        voyage.replan({{-58.5, 0}, afterDays(19)});
        QVERIFY(contains(voyage.assumptions, "heading for stop 2"));

        voyage = first;
        voyage.replan({.position = {-58.5, 0}, .time = afterDays(19), .nextStop = 1});
        QCOMPARE(voyage.state.stops()[1].terms.stayDays, 10.0);
        VERIFY_PROBLEM(voyage.replan({.position = {-58.5, 0}, .time = afterDays(19), .nextStop = 4}), BadUsage,
                       "from 1 to 3");
        VERIFY_PROBLEM(voyage.replan({{-58.5, 0}, afterDays(40), {}, 2, 1}), BadUsage, "has no stay");
    }

    void aStopThatWasReachedOnTimeIsNotRefused() {
        Voyage voyage({{-58, {}}, {-59, {.latest = day("2015-01-05")}}, {-60, {}}});
        COMPARE_WITHIN(voyage.replan({{-58.995, 0}, afterDays(5.5)}), 5.5 - 0.995 * degreeDays, 0.02);
    }

    void aStayIsNotServedAtAStationThatHasMoved() {
        Voyage voyage({{-58, {}}, {-59, {.stayDays = 10}}, {-60, {}}});
        voyage.replan({{-59, 0}, afterDays(9)});
        voyage.state.via[0] = {{"", {-59, 3}}, {.stayDays = 10}};
        voyage.plan();
        voyage.replan({{-59, 0.1}, afterDays(25)});
        QCOMPARE(voyage.state.via.at(0).terms.stayDays, 10.0);
    }

    void theChangesAreToldInWords() {
        Voyage voyage({{-58, {}}, {-62, {}}, {-58, {}}});
        const auto old = voyage.journey;
        voyage.replan({{-60, 0}, day("2015-01-31")});
        QCOMPARE(changesBetween(*old, *voyage.journey)[1].text(), "It now arrives on 2015-02-09, 2.2 days later.");
    }

    void anImportedLineIsFlownOnFromTheFix() {
        Voyage voyage({{-58, {}}, {-59, {}}});
        voyage.state.setGivenRoute({.points = {{{"", {-58, 0}}}, {{"", {-60, 0}}}, {{"End", {-58, 1}}}}});
        voyage.plan();
        COMPARE_WITHIN(voyage.replan({{-59, 0}, afterDays(degreeDays + 2)}), 2, 0.03);
        QCOMPARE(voyage.journey->method, Method::Given);
    }

    void progressIsSavedWithTheMission() {
        const Scratch scratch;
        Voyage voyage({{-58, {}}, {-58.5, {}}, {-59, {.stayDays = 10}}, {-60, {}}});
        voyage.replan({{-59, 0}, afterDays(9)});
        writeMission({voyage.state, voyage.journey}, scratch.path("m.polynya"));
        const Progress opened = readMission(scratch.path("m.polynya")).state.progress;
        QVERIFY(opened == voyage.state.progress);
        QCOMPARE(opened.stopsDone.size(), 1);
        COMPARE_WITHIN(opened.stay.value().days, 9 - degreeDays, 0.02);
    }
};

QTEST_GUILESS_MAIN(ProgressTest)
#include "progress_test.moc"
