#include "planner/advice/rehearsal.h"
#include "planner/base/text.h"
#include "planner/geo/sphere.h"
#include "tests/support/checks.h"
#include "tests/support/made_up_sea.h"
#include "tests/support/test_files.h"

#include <nlohmann/json.hpp>

using namespace polynya;
using std::chrono::days;

namespace {

/// Daily charts with ice south of 65 S, and of `latitude` for ten days from `surge`.
Ocean seaWithSurge(UtcDay surge, double latitude) {
    return MadeUpSea{.ice =
                         [=](GeoPoint point, UtcDay date) {
                             return point.lat < (date >= surge && date < surge + days(10) ? latitude : -65) ? 90
                                                                                                            : 0;
                         },
                     .isIceDaily = true,
                     .iceGrid = evenGrid({-15, 25, -69, -57}, 0.4)}
        .ocean();
}

JourneyRequest alongTheEdge(std::string_view depart = "2030-06-01") {
    JourneyRequest request = requestBetween({-63.5, 0}, {-63.5, 10}, 1, Method::Timed, depart);
    request.power = {.capacityKwh = 10, .movingW = 5, .waitingW = 5};
    return request;
}

} // namespace

class RehearsalTest : public QObject {
    Q_OBJECT

private slots:
    void eachYearIsFlownThroughItsOwnIce() {
        std::vector<double> shares;
        const Rehearsal rehearsal = rehearse(seaWithSurge(day("2016-06-09"), -62.6), alongTheEdge(), {}, {},
                                             [&](double share) { shares.push_back(share); });
        QCOMPARE(rehearsal.runs.size(), 3);
        for (const RehearsedRun& run : rehearsal.runs) {
            QVERIFY2(run.hasArrived(), run.description().text().c_str());
            QCOMPARE(run.flown.depart(), UtcTime(*makeDay(run.year, 6, 1)));
            QCOMPARE(run.flown.track.back().position, (GeoPoint{-63.5, 10}));
            QCOMPARE(run.riskDays > 0, run.year == 2016);
            COMPARE_WITHIN(run.flown.battery.neededKwh(), run.flown.days() * 24 * 0.005, 0.001);
            const Journey* plan = run.planAt(run.flown.depart() + days(5));
            QCOMPARE(plan->depart(), run.flown.depart() + days(4));
            QCOMPARE(plan->track.front().position, positionAt(run.flown.track, plan->depart()));
        }
        QVERIFY(rehearsal.runs[1].flown.days() > rehearsal.runs[0].flown.days() + 1);
        QVERIFY(contains(rehearsal.summary().text(), "3 of 3"));
        QVERIFY(std::ranges::is_sorted(shares));
        QCOMPARE(shares.back(), 1.0);
    }

    void noLaterChartCanChangeAPlan_data() {
        QTest::addColumn<QString>("depart");
        QTest::newRow("within a year") << "2016-06-01";
        QTest::newRow("into the next") << "2016-12-25";
    }
    void noLaterChartCanChangeAPlan() {
        QFETCH(QString, depart);
        const JourneyRequest request = alongTheEdge(depart.toStdString());
        const UtcDay surge = dayOf(request.depart) + days(10);
        const RehearsedRun calm = rehearse(seaWithSurge(surge, -65), request, std::array{2016}).runs.front();
        const RehearsedRun caught = rehearse(seaWithSurge(surge, -62), request, std::array{2016}).runs.front();
        // The plan of the surge's own day has only the chart before.
        for (std::size_t i = 0; i <= 5; ++i) {
            QCOMPARE(caught.plans[i].track, calm.plans[i].track);
            QCOMPARE(caught.plans[i].odds->expectedRiskDays, calm.plans[i].odds->expectedRiskDays);
        }
        QVERIFY(caught.plans[6].wayOutEnd.has_value());
        QVERIFY(!calm.plans[6].wayOutEnd.has_value());
    }

    void aStayIsServedOnceAcrossPlans() {
        JourneyRequest request = alongTheEdge();
        request.stops.insert(request.stops.begin() + 1, {{"Station", {-63, 5}}, {.stayDays = 7}});
        const RehearsedRun run = rehearse(seaWithSurge({}, -65), request, std::array{2016}).runs.front();
        QVERIFY(run.hasArrived());
        COMPARE_WITHIN(run.flown.waitDays(), 7, 0.01);
    }

    void itSaysWhatMonthlyChartsHideAndWhereChartsEnd() {
        const Rehearsal rehearsal =
            rehearse(MadeUpSea{}.ocean(), alongTheEdge("2030-12-25"), std::array{2016, 2017, 2018});
        QCOMPARE(rehearsal.runs.size(), 2);
        QVERIFY(rehearsal.runs[0].hasArrived());
        COMPARE_WITHIN(rehearsal.runs[0].monthlyDays, rehearsal.runs[0].flown.days(), 1e-6);
        QCOMPARE(rehearsal.runs[1].ending, RehearsedRun::Ending::ChartsEnd);
        const std::string said = joined(rehearsal.cautions, " ").text();
        QVERIFY2(contains(said, "only monthly charts"), said.c_str());
        QVERIFY2(contains(said, "departure in 2018"), said.c_str());
    }

    void itCanBeStoppedAndRefusesYearsThatItLacks() {
        const Ocean ocean = MadeUpSea{}.ocean();
        const std::stop_source source;
        VERIFY_PROBLEM(
            rehearse(ocean, alongTheEdge(), {}, source.get_token(), [&](double) { source.request_stop(); }),
            Cancelled, "");
        VERIFY_PROBLEM(rehearse(ocean, alongTheEdge(), std::array{1999}), NoIceData, "1999");
    }

    void theCommandRehearsesOnThePracticeOcean() {
        const ProgramRun run =
            runCli({"rehearse", "--from", "-56.5,-60", "--to", "-55,-52", "--depart", "2030-01-10", "--json"});
        QVERIFY2(run.status == 0, run.output.c_str());
        const auto answer = nlohmann::json::parse(run.output);
        QVERIFY(!answer["runs"].empty());
        for (const auto& each : answer["runs"]) {
            QVERIFY(each["arrived"].get<bool>());
            QCOMPARE(each["risk_days"].get<double>(), 0.0);
            QCOMPARE(each["track"].back()["lon"].get<double>(), -52.0);
        }
        QVERIFY(contains(run.errors, "practice data"));
    }
};

QTEST_GUILESS_MAIN(RehearsalTest)
#include "rehearsal_test.moc"
