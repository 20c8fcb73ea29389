#include "planner/advice/caution_trade.h"
#include "planner/advice/refuge_journey.h"
#include "planner/base/text.h"
#include "planner/geo/sphere.h"
#include "planner/io/missions/mission_file.h"
#include "planner/io/vehicle_lists/vehicle_export.h"
#include "planner/mission/replanning.h"
#include "planner/rules/inspection.h"
#include "tests/support/checks.h"
#include "tests/support/made_up_sea.h"
#include "tests/support/test_files.h"

using namespace polynya;
using std::chrono::days;

namespace {

constexpr std::string_view today = "2021-06-01";

/// Ice south of 65 S in every month of 2015 to 2021.
MadeUpSea steadyEdge() {
    return {.ice = [](GeoPoint point, UtcDay) { return point.lat < -65 ? 90 : 0; }, .months = 84};
}

Ocean forecastOf(const MadeUpSea& sea) {
    return withForecast(asKnown(sea.ocean(), {day(today)}), Limits{}.phiPercent);
}

JourneyRequest requestFrom(GeoPoint from, GeoPoint to) {
    return requestBetween(from, to, 1, Method::Timed, today);
}

std::string allSaidOf(const Journey& journey) {
    return joined(journey.notices(), " ").text();
}

} // namespace

class ChanceMethodTest : public QObject {
    Q_OBJECT

    const Ocean ocean_ = forecastOf(steadyEdge());

private slots:
    void farFromIceItIsTheQuickestJourney() {
        const Journey journey = planJourney(ocean_, requestFrom({-52, 0}, {-50, 8}));
        COMPARE_WITHIN(journey.days(), greatCircleKm({-52, 0}, {-50, 8}) / 24, 0.1);
        QVERIFY(journey.odds->expectedRiskDays < 0.001);
        QCOMPARE(journey.arrivalRange->latest, journey.arrive());
        QVERIFY(contains(allSaidOf(journey), "forecast from the chart of 2021-05-16"));
    }

    void onChartedDatesItIsTheTimedJourney() {
        const JourneyRequest request = requestBetween({-64.7, 0}, {-64.7, 15}, 1, Method::Timed, "2020-01-01");
        const Journey journey = planJourney(ocean_, request);
        QCOMPARE(journey.track, planJourney(steadyEdge().ocean(), request).track);
        QCOMPARE(journey.odds->expectedRiskDays, 0.0);
    }

    void cautionBuysSafetyWithTime() {
        const auto trials = cautionTrade(ocean_, requestFrom({-64.3, 0}, {-64.3, 20}));
        const Journey* bolder = &trials.front().journey;
        for (const CautionTrial& trial : trials) {
            const auto costOf = [&](const Journey& each) {
                return each.days() + trial.caution * each.odds->expectedRiskDays;
            };
            for (const CautionTrial& other : trials) {
                if (trial.caution == 40 && other.caution == 100) {
                    QEXPECT_FAIL("", "The planner counts on newer charts, and the expected days in ice do not.",
                                 Continue);
                }
                QVERIFY2(costOf(trial.journey) < 1.03 * costOf(other.journey),
                         qPrintable(QString("%1 beats %2").arg(other.caution).arg(trial.caution)));
            }
            const Journey& journey = trial.journey;
            QVERIFY2(journey.days() >= 0.99 * bolder->days() &&
                         journey.odds->expectedRiskDays <= 1.01 * bolder->odds->expectedRiskDays,
                     qPrintable(QString("The curve turns back at %1").arg(trial.caution)));
            bolder = &journey;
            QVERIFY(journey.verdict.isSafe());
            QVERIFY(journey.arrivalRange->soonest <= journey.arrive());
            QVERIFY(journey.arrivalRange->latest.value_or(UtcTime::max()) >= journey.arrive());
        }
        QVERIFY(trials.back().journey.days() > trials.front().journey.days() + 2);
        QVERIFY(trials.back().journey.odds->expectedRiskDays < trials.front().journey.odds->expectedRiskDays / 2);
    }

    void aVehicleInIceTakesTheQuickestWayOut_data() {
        QTest::addColumn<double>("marginKm");
        QTest::newRow("no margin") << 0.0;
        QTest::newRow("a margin") << 25.0;
    }
    void aVehicleInIceTakesTheQuickestWayOut() {
        QFETCH(double, marginKm);
        JourneyRequest request = requestFrom({-66, 0}, {-63, 15});
        request.limits.iceMarginKm = marginKm;
        const Journey journey = planJourney(ocean_, request);
        QCOMPARE(std::ranges::count(journey.verdict.findings, Severity::Danger, &Finding::severity), 1);
        QVERIFY(journey.reachesGoal());
        QVERIFY(contains(journey.verdict.findings.front().message.text(), "quickest way out"));
        // The edge is 111 km due north, and the goal lies east.
        COMPARE_WITHIN(hoursBetween(journey.depart(), *journey.wayOutEnd), 125 + marginKm, 30);
        COMPARE_WITHIN(positionAt(journey.track, *journey.wayOutEnd).lon, 0, 0.9);
        QVERIFY(!tryToPlan(ocean_, request).works());
        VERIFY_PROBLEM(prepareVehicleExport(ocean_, request, journey, "targets", {}), UnsafeExport, "way out");
        request.followed = std::make_shared<const Journey>(journey);
        QVERIFY(!prepareVehicleExport(ocean_, request, journey, "targets", {}).files.empty());
    }

    void insideTheMarginItGetsOutAndGoesOn() {
        JourneyRequest request = requestFrom({-64.6, 0}, {-63, 15});
        request.limits.iceMarginKm = 100;
        const Journey journey = planJourney(ocean_, request);
        QVERIFY2(journey.verdict.isSafe(), allSaidOf(journey).c_str());
        QVERIFY(journey.reachesGoal());
        QVERIFY(positionAt(journey.track, journey.depart() + days(5)).lat > -64.1);
    }

    void aGoalThatNeverOpensGivesShelterTheOddsAndARefuge() {
        const JourneyRequest request = requestFrom({-64.5, 0}, {-72, 10});
        const Journey journey = planJourney(ocean_, request);
        QCOMPARE(journey.missedStop, 1);
        QVERIFY(journey.verdict.isSafe());
        QVERIFY(journey.track.back().position.lat > -64);
        QVERIFY(journey.odds->daily.back().chance < 0.01);
        QVERIFY2(contains(allSaidOf(journey), "B is unlikely to open within a year: its best chance is 0%"),
                 allSaidOf(journey).c_str());
        const auto way = refugeJourneyOf(
            ocean_, request, std::vector<Place>{{"Frozen", {-66, 0}}, {"Far", {-50, 0}}, {"Near", {-60, 5}}});
        QCOMPARE(way->stops.back().place.name, "Near");
    }

    void itWaitsInSafeWaterForAGoalThatOpensNextSeason() {
        MadeUpSea sea = seasonalSea();
        sea.months = 84;
        const Journey journey = planJourney(forecastOf(sea), requestFrom({-62, 0}, {-64, 5}));
        QVERIFY(journey.reachesGoal());
        QVERIFY(journey.verdict.isSafe());
        QVERIFY(journey.arrive() > day("2022-02-15"));
        QVERIFY(journey.arrive() < day("2022-04-30"));
        QVERIFY(journey.odds->expectedRiskDays < 3);
        QVERIFY(!contains(allSaidOf(journey), "eave later"));
    }

    void itKeepsToStaysDatesAndStraits() {
        MadeUpSea sea = steadyEdge();
        // The gap in the wall is 8 km wide.
        sea.land = {boxRing({5, 5.5, -70, -63.80}), boxRing({5, 5.5, -63.73, -50})};
        JourneyRequest request = requestFrom({-64, 0}, {-64, 14});
        request.stops.insert(request.stops.begin() + 1,
                             {{"Station", {-64, 9}}, {.stayDays = 4, .earliest = day("2021-06-28")}});
        const Journey journey = planJourney(forecastOf(sea), request);
        QVERIFY2(journey.verdict.isSafe(), allSaidOf(journey).c_str());
        QCOMPARE(dayOf(journey.visits()[1].begin), day("2021-06-28"));
        QCOMPARE(positionAt(journey.track, journey.visits()[1].end), (GeoPoint{-64, 9}));
        QVERIFY(journey.days() < 48);
    }

    void aDateThatCannotBeMetIsMissedAndNotRefused() {
        JourneyRequest request = requestFrom({-64, 0}, {-64, 14});
        request.stops.back().terms.latest = day("2021-06-10");
        const Journey journey = planJourney(ocean_, request);
        QVERIFY(journey.verdict.find(Concern::Late) != nullptr);
        QVERIFY(!contains(allSaidOf(journey), "earlier"));
    }

    void randomRequestsAlwaysGetAnAnswerThatCanBeFlown() {
        MadeUpSea sea{.ice =
                          [](GeoPoint point, UtcDay date) {
                              const double edge = -64 + std::sin(point.lon / 4) -
                                                  3 * std::cos((indexInYear(monthOf(date)) - 1) * 0.524);
                              return point.lat < edge ? 90 : 0;
                          },
                      .currentKmh =
                          [](GeoPoint point, UtcDay) {
                              return EastNorth{0.3 * std::cos(point.lat), 0.2 * std::sin(point.lon / 3)};
                          },
                      .months = 84};
        const Ocean ocean = forecastOf(sea);
        Random random(3);
        for (int i = 0; i < 16; ++i) {
            const auto place = [&] {
                return GeoPoint{random.between(-67, -59), wrapLongitude(random.between(172, 188))};
            };
            JourneyRequest request = requestFrom(place(), place());
            request.speedKmh = random.between(0.8, 3);
            request.caution = random.between(0, 30);
            request.limits.iceMarginKm = i % 2 == 0 ? 0 : 25;
            const Outcome outcome = tryToPlan(ocean, request);
            QVERIFY2(outcome.journey,
                     qPrintable(QString::number(i) + outcome.failure.value_or(Problem({}, {})).what()));
            for (const Finding& finding : outcome.journey->verdict.findings) {
                QVERIFY2(finding.severity != Severity::Danger ||
                             contains(finding.message.text(), "quickest way out"),
                         allSaidOf(*outcome.journey).c_str());
            }
            QVERIFY(!findSpeedViolation(outcome.journey->track, *ocean.currents, request.speedKmh));
        }
    }

    void aSmallChangeInTheIceLeavesTheRouteAlone() {
        // An island with equal ways round it. Yesterday, thin ice lay on the side that is chosen today.
        MadeUpSea sea = steadyEdge();
        sea.land = {boxRing({-2, 2, -63.5, -63})};
        const Ocean current = forecastOf(sea);
        JourneyRequest request = requestFrom({-64.4, 0}, {-61, 0});
        const auto sideOf = [&](const Journey& journey) {
            return positionAt(journey.track, request.depart + days(5)).lon;
        };
        const auto chosen = std::make_shared<const Journey>(planJourney(current, request));
        const double side = sideOf(*chosen);
        const auto withThinIce = [&](int percent) {
            sea.ice = [side, percent](GeoPoint point, UtcDay date) {
                return point.lat < -65
                           ? 90
                           : (point.lon * side > 0 && point.lat < -63 && date > day("2021-04-15") ? percent : 0);
            };
            return forecastOf(sea);
        };
        const Ocean earlier = withThinIce(4);
        request.followed = std::make_shared<const Journey>(planJourney(earlier, request));
        QVERIFY(sideOf(*request.followed) * side < 0);
        QVERIFY(sideOf(planJourney(current, request)) * side < 0);

        request.followed = chosen;
        QCOMPARE(planJourney(withThinIce(2), request).track, chosen->track);
        // More ice on the route's first days is another matter.
        QVERIFY(sideOf(planJourney(earlier, request)) * side < 0);
    }

    void aVehicleAtSeaIsNeverRefusedEvenWithNoForecast() {
        const Ocean charted = steadyEdge().ocean();
        MissionState mission{.settings = requestFrom({}, {})};
        mission.setStops({{{"A", {-64, 0}}}, {{"B", {-64, 14}}}});
        const auto old = std::make_shared<const Journey>(planJourney(charted, mission.request()));
        continueFromFix(mission, old, {{-65.4, 3}, day("2021-06-08")}, "Before");
        const Journey journey = planJourney(charted, mission.request());
        QVERIFY(journey.reachesGoal());
        QVERIFY2(contains(allSaidOf(journey), "The chart shows 90% ice at the vehicle"),
                 allSaidOf(journey).c_str());
    }

    void pastYearsAreNeverStatedAsFact() {
        const Ocean past = withOutlook(asKnown(steadyEdge().ocean(), {day("2021-01-01")}), {});
        VERIFY_PROBLEM(planJourney(past, requestFrom({-66, 0}, {-63, 0})), StartInIce, "is expected at A");
        VERIFY_PROBLEM(planJourney(past, requestFrom({-63, 0}, {-66, 0})), GoalInIce,
                       "only what past years suggest");
    }

    void aStartWithNoIceDataIsRefused() {
        MadeUpSea sea = steadyEdge();
        sea.iceGrid = evenGrid({-10, 10, -70, -60}, 0.25);
        VERIFY_PROBLEM(planJourney(forecastOf(sea), requestFrom({-63, 20}, {-63, 0})), NoIceData,
                       "no ice data at A");
    }

    void aMissionKeepsItsChances() {
        MissionState state{.outlook = IceOutlook{.kind = IceOutlook::Kind::Forecast},
                           .asOf = day(today),
                           .settings = requestFrom({}, {})};
        state.settings.caution = 25;
        state.setStops({{{"A", {-65.5, 0}}}, {{"B", {-72, 10}}}});
        const auto journey = std::make_shared<const Journey>(planJourney(ocean_, state.request()));
        const Scratch scratch;
        writeMission({state, journey}, scratch.path("m.polynya"));
        const SavedMission read = readMission(scratch.path("m.polynya"));
        QVERIFY(read.state.outlook->isForecast());
        QCOMPARE(read.state.asOf, state.asOf);
        QCOMPARE(read.state.settings.caution, 25.0);
        QCOMPARE(read.journey->missedStop, 1);
        QCOMPARE(read.journey->wayOutEnd, journey->wayOutEnd);
        QCOMPARE(read.journey->odds->daily.size(), journey->odds->daily.size());
        COMPARE_WITHIN(read.journey->odds->expectedRiskDays, journey->odds->expectedRiskDays, 0.001);
    }
};

QTEST_GUILESS_MAIN(ChanceMethodTest)
#include "chance_method_test.moc"
