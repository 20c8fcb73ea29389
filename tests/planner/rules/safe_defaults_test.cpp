#include "planner/advice/safe_departure.h"
#include "planner/geo/sphere.h"
#include "planner/ocean/ice_chances.h"
#include "planner/rules/inspection.h"
#include "tests/support/checks.h"
#include "tests/support/made_up_sea.h"

#include <QTest>

using namespace polynya;

namespace {

JourneyRequest makeDefaultRequest(GeoPoint from, GeoPoint to, std::string_view depart = "2015-01-01",
                                  Method method = Method::Timed) {
    JourneyRequest request = requestBetween(from, to, 1, method, depart);
    request.limits = {};
    return request;
}

bool hasFinding(const Journey& journey, Concern kind, Severity severity, std::string_view text = "") {
    return std::ranges::any_of(journey.verdict.findings, [&](const Finding& finding) {
        return finding.kind == kind && finding.severity == severity && finding.message.text().contains(text);
    });
}

/// A cone whose depth grows by 2 m per km from its apex.
MadeUpSea makeShoalSea(GeoPoint apex) {
    return {.depthM = [apex](GeoPoint at) { return 2 * greatCircleKm(at, apex); }};
}

} // namespace

class SafeDefaultsTest : public QObject {
    Q_OBJECT

private slots:
    void presetsHaveMinimumDepths() {
        for (const auto& [name, depthM] : {std::pair{"Slocum G3", 100},
                                           {"Seaglider", 100},
                                           {"Autosub", 100},
                                           {"Tethys", 50},
                                           {"Paper AUV", 30}}) {
            QCOMPARE(findVehicle(name, presetVehicles()).minDepthM, depthM);
        }
    }

    void avoidsShoalByDefault() {
        const Ocean ocean = makeShoalSea({-60.125, 0.125}).ocean();
        const Journey journey = planJourney(ocean, makeDefaultRequest({-60.125, -2}, {-60.125, 2}));
        QVERIFY(journey.verdict.isSafe());
        COMPARE_WITHIN(journey.minSeabedDepthM.value(), 32, 2);
        const Journey straight =
            planJourney(ocean, makeDefaultRequest({-60.125, -2}, {-60.125, 2}, "2015-01-01", Method::Given));
        QVERIFY(hasFinding(straight, Concern::Shallows, Severity::Danger));
        COMPARE_WITHIN(straight.minSeabedDepthM.value(), 0, 1);
    }

    void relaxesDepthOnlyBesideShallowStop() {
        const GeoPoint apex{-60.125, 0.125};
        const Ocean ocean = makeShoalSea(apex).ocean();
        // The start has 60 m of water, and the direct line crosses the apex.
        JourneyRequest request = makeDefaultRequest(travelled(apex, 270, 30), travelled(apex, 90, 150));
        request.limits.minDepthM = 100;
        const Journey journey = planJourney(ocean, request);
        QVERIFY(journey.verdict.isSafe());
        QVERIFY(hasFinding(journey, Concern::Shallows, Severity::Caution, "itself shallower"));
        COMPARE_WITHIN(journey.minSeabedDepthM.value(), 58, 3);
        for (const TrackPoint& at : densified(journey.track, 1)) {
            QVERIFY(ocean.seabed->depthM(at.position) >= 100 ||
                    greatCircleKm(at.position, request.start().position) < 25);
        }
        request.method = Method::Given;
        QVERIFY(hasFinding(planJourney(ocean, request), Concern::Shallows, Severity::Danger));
    }

    void refusesStopFarFromDeepWater() {
        JourneyRequest request = makeDefaultRequest({-60.125, 0.125}, {-60, 5});
        request.limits.minDepthM = 200;
        VERIFY_PROBLEM(planJourney(makeShoalSea({-60.125, 0.125}).ocean(), request), TooShallow, "within 50 km");
    }

    void requiresGoalToStaySafeForThreeDays() {
        const Ocean ocean = MadeUpSea{.ice = [](GeoPoint at, UtcDay date) {
                                return at.lat < -61 && monthOf(date) == makeMonth(2015, 2) ? 90 : 0;
                            }}.ocean();
        // The direct line arrives on 30 January.
        JourneyRequest request = makeDefaultRequest({-60, 0}, {-62, 0}, "2015-01-21", Method::Given);
        QVERIFY(hasFinding(planJourney(ocean, request), Concern::Ice, Severity::Danger, "may wait at the goal"));
        request.method = Method::Timed;
        const Journey delayed = planJourney(ocean, request);
        QVERIFY(delayed.verdict.isSafe());
        QVERIFY(delayed.arrive() > day("2015-03-01"));
        request.depart = day("2015-01-19");
        COMPARE_WITHIN(planJourney(ocean, request).days(), 9.27, 0.05);
    }

    void refusesGoalWhoseChartsEndDuringHold() {
        VERIFY_PROBLEM(
            planJourney(MadeUpSea{.months = 1}.ocean(), makeDefaultRequest({-60, 0}, {-62, 0}, "2015-01-21")),
            NoIceData, "must then stay safe for 3 days");
    }

    void keepsMarginFromLikelyIceOnForecast() {
        const MadeUpSea sea{.ice = [](GeoPoint at, UtcDay) { return greatCircleKm(at, {-62, 0}) < 150 ? 90 : 0; },
                            .months = 24};
        const Ocean ocean = withForecast(sea.ocean(), 8);
        for (const double marginKm : {25.0, 50.0, 100.0}) {
            JourneyRequest request = makeDefaultRequest({-62, -12}, {-62, 12}, "2017-01-10");
            request.limits.iceMarginKm = marginKm;
            request.caution = 0;
            const Journey journey = planJourney(ocean, request);
            QVERIFY(journey.verdict.isSafe());
            COMPARE_WITHIN(journey.closestIceKm.value(), marginKm + 15, 15.5);
        }
    }

    void reportsLikelyIceAsDangerWithSafeDeparture() {
        const Ocean ocean = withForecast(MadeUpSea{.ice = seasonalSea().ice}.ocean(), 8);
        JourneyRequest request = makeDefaultRequest({-64.5, 0}, {-61, 0}, "2018-01-10");
        const Journey journey = planWithDepartureAdvice(ocean, request);
        QVERIFY(hasFinding(journey, Concern::Ice, Severity::Danger, "would be safe"));
        request.depart = journey.safeDeparture.value();
        QVERIFY(request.depart > day("2018-02-10") && request.depart < day("2018-04-20"));
        QVERIFY(planJourney(ocean, request).verdict.isSafe());
    }

    void doesNotWaitForIcebergReportToExpire() {
        Ocean ocean = MadeUpSea{}.ocean();
        ocean.icebergs = {{"A99", {-60, 0}, 10, day("2015-01-01")}};
        // The report expires two days after the departure, with a radius of 162 km.
        const Journey around = planJourney(ocean, makeDefaultRequest({-60, -4}, {-60, 4}, "2015-01-29"));
        QVERIFY(around.verdict.isSafe());
        for (const TrackPoint& at : densified(around.track, 5)) {
            QVERIFY(greatCircleKm(at.position, {-60, 0}) > 152);
        }
        VERIFY_PROBLEM(planJourney(ocean, makeDefaultRequest({-60, -4}, {-60, -1}, "2015-01-20")), GoalInIce,
                       "iceberg");
    }

    void namesIcebergWhoseLastKnownZoneIsCrossed() {
        Ocean ocean = MadeUpSea{}.ocean();
        ocean.icebergs = {{"A99", {-60, 0}, 10, day("2015-01-01")}};
        QVERIFY(hasFinding(planJourney(ocean, makeDefaultRequest({-60, -4}, {-60, 4}, "2015-06-01", Method::Given)),
                           Concern::Iceberg, Severity::Danger, "A99"));
        const Journey toStopInZone = planJourney(ocean, makeDefaultRequest({-60, -4}, {-60, -1}, "2015-06-01"));
        QVERIFY(toStopInZone.verdict.isSafe());
        QVERIFY(hasFinding(toStopInZone, Concern::Iceberg, Severity::Caution, "last known zone of iceberg A99"));
        QVERIFY(hasFinding(planJourney(ocean, makeDefaultRequest({-60, -4}, {-60, 4}, "2017-01-01")),
                           Concern::Iceberg, Severity::Caution, "last known zone of iceberg A99"));
        ocean.icebergs.push_back({"A99", {-50, 40}, 10, day("2015-05-25")});
        QVERIFY(planJourney(ocean, makeDefaultRequest({-60, -4}, {-60, 4}, "2015-06-01")).verdict.isClean());
    }

    void holdsChartedIceUntilNewerObservation() {
        const Ocean ocean = MadeUpSea{.extraCharts = {makeDrawnChart({-60, 0}, day("2015-04-05"), 12, 90)}}.ocean();
        QCOMPARE(ocean.ice->at({-60, 0}, day("2015-04-30")), iceLevelOf(90));
        QCOMPARE(ocean.ice->at({-60, 0}, day("2015-05-01")), 0);
        const Journey journey = planJourney(ocean, makeDefaultRequest({-59, 0}, {-60, 0}, "2015-04-10"));
        QVERIFY(journey.arrive() > day("2015-05-01"));
        QVERIFY(hasFinding(journey, Concern::Ice, Severity::Caution, "service.shp"));
    }

    void forecastStartsFromSmallChartedPolygon() {
        const Ocean known =
            asKnown(MadeUpSea{.extraCharts = {makeDrawnChart({-60, 0}, day("2017-04-20"), 6, 70)}}.ocean(),
                    {day("2017-04-20")});
        const Ocean ocean = withForecast(known, 15);
        double previous = 1;
        for (int lead = 1; lead <= 60; ++lead) {
            const UtcDay date = day("2017-04-20") + std::chrono::days(lead);
            const double chance = IceChances(*ocean.ice, date, Hemisphere::South).at({-60, 0}).value();
            QVERIFY(chance <= previous + 0.01 && (lead > 14 || chance > 0.5));
            QCOMPARE(ocean.ice->at({-60, 0}, date) > iceLevelOf(15), chance > 0.5);
            previous = chance;
        }
        QVERIFY(previous < 0.1);
    }

    void forecastStartsFromSinglePixelOfRecord() {
        const MadeUpSea sea{.ice =
                                [](GeoPoint at, UtcDay date) {
                                    return date == day("2015-01-31") && greatCircleKm(at, {-60, 0}) < 17 ? 70 : 0;
                                },
                            .months = 1,
                            .isIceDaily = true};
        const Ocean ocean = withForecast(sea.ocean(), 15);
        QVERIFY(IceChances(*ocean.ice, day("2015-02-01"), Hemisphere::South).at({-60, 0}) > 0.9);
        QCOMPARE(ocean.ice->at({-60, 0}, day("2015-02-05")), iceLevelOf(70));
        QCOMPARE(ocean.ice->at({-60, 0}, day("2015-02-12")), 0);
    }

    void newestChartFadesBesidePastYears() {
        const MadeUpSea sea{
            .ice = [](GeoPoint at, UtcDay date) { return date >= day("2017-12-01") && at.lat < -60 ? 100 : 0; }};
        const Ocean ocean = withOutlook(sea.ocean(), {.years = {2015, 2016}, .phiPercent = 8});
        QCOMPARE(ocean.ice->at({-66, 0}, day("2018-01-25")), fullIce);
        QCOMPARE(ocean.ice->at({-66, 0}, day("2018-06-01")), 0);
    }

    void bridgesMissingSwathFromEarlierCharts() {
        const auto isInSwath = [](GeoPoint at) { return at.lat < -55 && std::abs(at.lon) < 10; };
        const MadeUpSea sea{.ice = [=](GeoPoint at, UtcDay date) -> double {
                                return date >= day("2015-01-20") && isInSwath(at) ? NAN : (at.lat < -65 ? 80 : 0);
                            },
                            .months = 1,
                            .isIceDaily = true};
        const Ocean ocean = sea.ocean();
        QCOMPARE(ocean.ice->at({-67, 0}, day("2015-01-21")), iceLevelOf(80));
        QCOMPARE(ocean.ice->at({-60, 0}, day("2015-01-26")), 0);
        QCOMPARE(ocean.ice->at({-60, 0}, day("2015-01-27")), unknownIce);
        const Journey journey = planJourney(ocean, makeDefaultRequest({-60, 0}, {-60.3, 0}, "2015-01-20"));
        QVERIFY(journey.verdict.isSafe());
        QVERIFY(hasFinding(journey, Concern::NoIceData, Severity::Caution, "week before"));
    }

    void reportsSingleCurrentFieldFromAnotherDate() {
        const Ocean ocean = MadeUpSea{.currentKmh = [](GeoPoint, UtcDay) { return EastNorth{0.1, 0}; }}.ocean();
        QVERIFY(planJourney(ocean, makeDefaultRequest({-60, 0}, {-61, 0}, "2015-01-05")).verdict.isClean());
        QVERIFY(hasFinding(planJourney(ocean, makeDefaultRequest({-60, 0}, {-61, 0}, "2016-01-05")),
                           Concern::Current, Severity::Caution, "2015-01-31"));
    }

    void acceptsAtMostFivePercentOverSpeed() {
        const auto needsTooMuch = [](double km) {
            return findSpeedViolation({{{-60, 0}, day("2015-01-01")},
                                       {travelled({-60, 0}, 0, km), plusHours(day("2015-01-01"), 100)}},
                                      CurrentRecord(), 1)
                .has_value();
        };
        QVERIFY(!needsTooMuch(104.9));
        QVERIFY(needsTooMuch(105.1));
    }

    void validatesOverhastyLineAtRealSpeed() {
        const Ocean ocean = MadeUpSea{.ice = [](GeoPoint at, UtcDay date) {
                                return at.lat < -61 && date >= day("2015-02-01") ? 90 : 0;
                            }}.ocean();
        // Its times need 2 km/h, and end 6 days before the ice comes.
        const auto line = std::make_shared<const Line>(Line{
            .points = {{{"", {-60, 0}}, day("2015-01-21")}, {{"", {-62, 0}}, day("2015-01-26")}}, .speedKmh = 1});
        const Journey journey = planJourney(ocean, makeDefaultRequest({}, {}, "2015-01-21").along(line));
        QVERIFY(hasFinding(journey, Concern::Ice, Severity::Danger, "own speed"));
    }
};

QTEST_GUILESS_MAIN(SafeDefaultsTest)
#include "safe_defaults_test.moc"
