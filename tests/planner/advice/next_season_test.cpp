#include "planner/advice/confidence_trade.h"
#include "planner/advice/departure_window.h"
#include "planner/advice/last_safe_day.h"
#include "planner/advice/wait_report.h"
#include "planner/geo/place_names.h"
#include "planner/geo/sphere.h"
#include "planner/io/products/practice_ocean.h"
#include "planner/io/routes/export.h"
#include "planner/methods/timed/reach.h"
#include "planner/rules/exposure.h"
#include "planner/rules/inspection.h"
#include "tests/support/checks.h"
#include "tests/support/made_up_sea.h"
#include "tests/support/test_files.h"

#include <numeric>

using namespace polynya;

namespace {

constexpr double daysPerDegree = kmPerDegree / hoursPerDay;

/// At 1 km/h along the meridian of Greenwich.
JourneyRequest through(std::initializer_list<double> lats, const char* depart = "2015-01-01") {
    JourneyRequest request{.depart = parseTime(depart)};
    for (const double lat : lats) {
        request.stops.push_back({{"", {lat, 0}}});
    }
    return request;
}

/// The ice edge is at 70 S in 2015, and one degree farther north in each of the nine years after.
MadeUpSea growingIce() {
    return {
        .ice = [](GeoPoint point, UtcDay date) { return point.lat < -70 + yearOf(monthOf(date)) - 2015 ? 80 : 0; },
        .months = 120};
}

} // namespace

class NextSeasonTest : public QObject {
    Q_OBJECT

private slots:
    void aPlaceIsOpenIfItWasInEnoughYears() {
        const Ocean ocean = growingIce().ocean();
        const auto isOpen = [&](double lat, double confidence, const char* date) {
            return withOutlook(ocean, {{}, confidence}).ice->at({lat, 0}, day(date)) == 0;
        };
        QVERIFY(isOpen(-61.5, 90, "2031-02-01"));
        QVERIFY(!isOpen(-62.5, 90, "2031-02-01"));
        QVERIFY(!isOpen(-61.5, 91, "2031-02-01"));
        QVERIFY(isOpen(-65.5, 50, "2031-02-01"));
        // A chart outranks the outlook, and the last one's ice holds for as long as the forecast makes it likely.
        QVERIFY(isOpen(-69.5, 100, "2015-02-01"));
        QVERIFY(!isOpen(-65.5, 50, "2025-01-15"));
        QVERIFY(isOpen(-65.5, 50, "2025-04-15"));
        QCOMPARE(openChanceIn(*ocean.ice, makeMonth(2031, 2), Hemisphere::South, 8).at({-63.5, 0}), 7000);
        VERIFY_PROBLEM(withOutlook(ocean, {{1990}}), BadUsage, "2015–2024");
    }

    void theOutlookIsNeverTakenForAChart() {
        const Ocean ocean = withOutlook(growingIce().ocean(), {});
        const Journey journey = planJourney(ocean, through({-58, -60}, "2031-01-01"));
        QVERIFY(journey.verdict.find(Concern::Outlook) != nullptr);
        COMPARE_WITHIN(exposureOf(journey.track, *ocean.ice, BoxSampler(ocean.land), 12).unknownDays,
                       journey.days(), 1e-6);
    }

    void theTradeLeavesTheFlownYearOut() {
        // Only 2024 has ice here. A plan that has not seen it goes ahead at any confidence, and meets it.
        const auto trials = confidenceTrade(growingIce().ocean(), through({-61.4, -61.6}, "2031-03-01"));
        QCOMPARE(trials[4].yearsFlown, 1);
        QCOMPARE(*trials[4].riskPercent(), 100);
        COMPARE_WITHIN(*trials[3].riskPercent(), 10, 1e-6);
        QVERIFY(!trials[5].outcome.journey);
    }

    void theReferenceJourneysAreShortAndSafeInLaterYears() {
        SKIP_WITHOUT_REFERENCE_DATA();
        std::vector<int> years(15);
        std::ranges::iota(years, 1997);
        const Ocean ocean = withOutlook(referenceOcean(), {years, 90});
        const BoxSampler sampler(ocean.land);
        double days = 0;
        double referenceDays = 0;
        double riskDays = 0;
        for (const auto& row : referenceCases("confidence.csv")) {
            const Journey journey = planJourney(ocean, {.stops = {{findPlace(row[0], practice::waypoints())},
                                                                  {findPlace(row[1], practice::waypoints())}},
                                                        .depart = parseTime(row[2]),
                                                        .speedKmh = std::stod(row[3])});
            days += journey.days();
            referenceDays += std::stod(row[4]);
            for (int year = 2012; year <= 2015; ++year) {
                riskDays += exposureOf(journey.track, *ocean.ice, sampler, 12, year - 2031).riskDays / 4;
            }
        }
        QVERIFY(days > 0);
        QVERIFY(days <= 1.08 * referenceDays);
        QVERIFY(riskDays <= 0.025 * days);
    }

    void aWindowAgreesWithSinglePlansAndSaysWhyNot() {
        const Ocean ocean = seasonalSea().ocean();
        JourneyRequest request = through({-66, -60});
        const DepartureWindow window =
            departureWindow(planJourney, ocean, request, datesBetween(day("2015-02-20"), day("2015-05-01"), 10));
        QCOMPARE(window.departures.front().outcome.failure->code(), ProblemCode::StartInIce);
        // The ice edge is 13.9 days away.
        QCOMPARE(formatDate(window.last()->time), "2015-04-11");
        QCOMPARE(window.departures[6].outcome.failure->code(), ProblemCode::StartFreezes);
        request.depart = window.best()->time;
        QCOMPARE(planJourney(ocean, request).days(), window.best()->outcome.journey->days());
    }

    void datesDuringAFirstWaitAgreeWithSinglePlans() {
        const Ocean ocean = seasonalSea().ocean();
        JourneyRequest request = through({-50, -66});
        request.power = {.capacityKwh = 9, .movingW = 2, .waitingW = 1};
        const DepartureWindow window =
            departureWindow(planJourney, ocean, request, datesBetween(day("2015-05-01"), day("2016-03-01"), 10));
        QVERIFY(window.departures[1].outcome.journey->stages.front().isWait());
        for (const Departure& each : window.departures) {
            request.depart = each.time;
            const Journey single = planJourney(ocean, request);
            QCOMPARE(each.outcome.journey->depart(), each.time);
            COMPARE_WITHIN(each.outcome.journey->days(), single.days(), 0.01 * single.days());
            COMPARE_WITHIN(each.outcome.journey->battery.neededKwh(), single.battery.neededKwh(), 0.05);
        }
    }

    void theBestDateOfAYearNeedNotBeAFirst() {
        // Sixty-five days of travel fit the two open months only by leaving in late February.
        JourneyRequest request = through({-61, -75});
        request.bestOfYear = 2015;
        const Journey journey = planJourney(seasonalSea().ocean(), request);
        COMPARE_WITHIN(journey.days(), 14 * daysPerDegree, 1);
    }

    void aStopKeepsItsStayAndItsDates() {
        const Ocean ocean = MadeUpSea{}.ocean();
        JourneyRequest request = through({-58, -60, -58});
        request.stops[1].terms = {5, day("2015-02-01"), day("2015-02-01")};
        const Journey journey = planJourney(ocean, request);
        QCOMPARE(formatDate(journey.visits()[1].begin), "2015-02-01");
        COMPARE_WITHIN(journey.days(), 31 + 5 + 2 * daysPerDegree, 0.05);
        QCOMPARE(std::ranges::find_if(journey.stages, &Stage::isOnStation)->days(), 5);
        request.stops[1].terms = {.latest = day("2015-01-09")};
        VERIFY_PROBLEM(planJourney(ocean, request), TooLate, "soonest is 2015-01-10");
    }

    void aStayWaitsForAnOpeningThatIsLongEnough() {
        const Ocean ocean = seasonalSea().ocean();
        JourneyRequest request = through({-62, -65, -62}, "2015-03-20");
        // It could arrive on 3 April and stay, but would then be shut in.
        request.stops[1].terms.stayDays = 25;
        const Journey journey = planJourney(ocean, request);
        QCOMPARE(formatMonth(monthOf(journey.visits()[1].begin)), "2016-03");
        QVERIFY(journey.verdict.isSafe());
        request.stops[1].terms.stayDays = 70;
        VERIFY_PROBLEM(planJourney(ocean, request), GoalInIce, "70 days on station");
        const Ocean swift = MadeUpSea{.currentKmh = [](GeoPoint, UtcDay) { return EastNorth{0, -1.5}; }}.ocean();
        request = through({-58, -60});
        request.stops[1].terms.stayDays = 1;
        VERIFY_PROBLEM(planJourney(swift, request), CurrentTooStrong, "cannot hold station");
    }

    void theBestOrderIsTheBestOfAllOrders() {
        MadeUpSea sea = seasonalSea();
        sea.currentKmh = [](GeoPoint point, UtcDay) { return EastNorth{(point.lat + 62) / 4, 0}; };
        const Ocean ocean = sea.ocean();
        Random random(5);
        for (int trial = 0; trial < 4; ++trial) {
            JourneyRequest request{.depart = day("2015-02-10"), .speedKmh = 2};
            for (int i = 0; i < 6; ++i) {
                request.stops.push_back({{"", {i == 0 ? -60 : random.between(-65, -59), random.between(-8, 8)}}});
            }
            request.stops[1].terms.stayDays = 3;
            std::vector<std::size_t> order{0, 1, 2, 3, 4, 5};
            double fewest = INFINITY;
            do {
                const auto journey = tryToPlan(ocean, request.through(order)).journey;
                fewest = journey ? std::min(fewest, journey->days()) : fewest;
            } while (std::next_permutation(order.begin() + 1, order.end() - 1));
            request.findsBestOrder = true;
            COMPARE_WITHIN(planJourney(ocean, request).days(), fewest, 0.003 * fewest);
        }
    }

    void theBatteryMatchesWorkedExamples() {
        const Ocean ocean = MadeUpSea{}.ocean();
        JourneyRequest request = through({-58, -60});
        request.stops[1].terms.stayDays = 10;
        request.power = {.capacityKwh = 2, .usedKwh = 0.2, .movingW = 5, .waitingW = 2};
        // 222.4 hours at 5 W, and 240 at 2 W.
        BatteryUse battery = planJourney(ocean, request).battery;
        COMPARE_WITHIN(battery.neededKwh(), 1.592, 0.002);
        QCOMPARE(battery.endurance(), BatteryUse::Endurance::Enough);
        request.power.usedKwh = 0.3;
        QCOMPARE(planJourney(ocean, request).battery.endurance(), BatteryUse::Endurance::IntoReserve);
        request.power.usedKwh = 1;
        const Journey tooLong = planJourney(ocean, request);
        QCOMPARE(formatTime(*tooLong.battery.fallsBelow(0)), "2015-01-09T08:00:00Z");
        QVERIFY(fileOf(tooLong, "a.gpx").bytes.contains("Past the vehicle"));

        const Power slocum = findVehicle("slocum", presetVehicles()).power;
        COMPARE_WITHIN(slocum.capacityKwh * 1000 / slocum.movingW / hoursPerDay, 76.2, 0.1);
        COMPARE_WITHIN(parseEnergyKwh("275 Ah", slocum), 4.3, 1e-9);
        COMPARE_WITHIN(findVehicle("AUTOSUB", presetVehicles()).power.movingWattsAt(0.8 * 3.6), 56.96, 0.01);
        VERIFY_PROBLEM(findVehicle("paper", presetVehicles()), BadUsage, "Paper AUV");
    }

    void theFrugalSpeedIsTheTextbookOne() {
        // Energy per km is least where propulsion is half the hotel load: (3.5 / 12)^(1/3) of 0.96 m/s.
        JourneyRequest request = through({-58, -62});
        request.power = findVehicle("Tethys", presetVehicles()).power;
        request.savesEnergy = true;
        COMPARE_WITHIN(planJourney(MadeUpSea{}.ocean(), request).speedKmh / 3.6, 0.637, 0.01);
        request.power.throttle.reset();
        VERIFY_PROBLEM(planJourney(MadeUpSea{}.ocean(), request), BadUsage, "powered");
    }

    void theLastSafeDayLeavesTimeToClearTheIce() {
        const Ocean ocean = seasonalSea().ocean();
        JourneyRequest request = through({-60, -66}, "2015-03-01");
        request.limits.iceMarginKm = 0;
        const auto halts =
            lastSafeDays(ocean, request, planJourney(ocean, request), std::vector<Place>{{"Port", {-58, 0}}});
        QVERIFY(!halts.front().limit);
        COMPARE_WITHIN(daysBetween(*halts.back().leaveBy, day("2015-05-01")), 3 * daysPerDegree + 1, 1.2);
        QCOMPARE(halts.back().limit, Concern::Ice);
        QVERIFY(!halts.back().isOverstayed());
    }

    void aWaitReportsTheEarliestIceOfAnyYear() {
        const Ocean ocean = MadeUpSea{
            .ice = [](GeoPoint,
                      UtcDay date) { return date == day("2016-06-01") || date == day("2017-04-01") ? 50 : 0; },
            .currentKmh =
                [](GeoPoint, UtcDay) {
                    return EastNorth{0.4, 0};
                }}.ocean();
        JourneyRequest request = through({-58, -59});
        request.stops[1].terms.stayDays = 100;
        const WaitReport report = waitReportsOf(planJourney(ocean, request), ocean, 8).back();
        QVERIFY(report.canHold);
        QVERIFY(report.hasMetIce());
        QCOMPARE(formatDate(*report.earliestIce), "2015-04-01");
        QCOMPARE(report.iceYear, 2017);
    }

    void reachAgreesWithPlans() {
        MadeUpSea sea = seasonalSea();
        sea.land = {boxRing({3, 6, -61, -57})};
        const Ocean ocean = sea.ocean();
        JourneyRequest request = through({-59, 0});
        const Reach reach = reachFrom(ocean, request);
        for (const GeoPoint goal : {GeoPoint{-59, 12}, GeoPoint{-50, -10}, GeoPoint{-68, 0}}) {
            request.stops.back().place.position = goal;
            const double days = planJourney(ocean, request).days();
            COMPARE_WITHIN(*reach.daysTo(goal), days, 0.04 * days);
        }
        QVERIFY(!reach.daysTo(GeoPoint{-59, 4.5}));
        QVERIFY(!reach.daysTo(GeoPoint{-85, 0}));
    }
};

QTEST_GUILESS_MAIN(NextSeasonTest)
#include "next_season_test.moc"
#include "planner/advice/planning.h"
