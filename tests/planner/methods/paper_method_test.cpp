#include "planner/advice/planning.h"
#include "planner/geo/place_names.h"
#include "planner/geo/sphere.h"
#include "planner/io/products/practice_ocean.h"
#include "planner/methods/paper/path_book.h"
#include "tests/support/checks.h"
#include "tests/support/made_up_sea.h"
#include "tests/support/test_files.h"

using namespace polynya;

namespace {

constexpr GeoPoint north{-58.75, 2.5};
constexpr GeoPoint south{-68.75, 2.5};

/// Ice south of 63 S, except in March and April.
MadeUpSea lateOpeningSea() {
    return {.ice = [](GeoPoint point, UtcDay date) {
        const int month = indexInYear(monthOf(date));
        return point.lat < -63 && month != 2 && month != 3 ? 90 : 0;
    }};
}

JourneyRequest paperRequest(GeoPoint from, GeoPoint to, double speedKmh, const char* depart = "2015-01-01") {
    JourneyRequest request = requestBetween(from, to, speedKmh, Method::Composed, depart);
    request.limits.region = paperRegion;
    return request;
}

JourneyRequest referenceRequest(const std::string& from, const std::string& to, double speedKmh) {
    JourneyRequest request = paperRequest({}, {}, speedKmh);
    request.waypoints = practice::waypoints();
    request.stops = {{findPlace(from, request.waypoints)}, {findPlace(to, request.waypoints)}};
    return request;
}

} // namespace

class PaperMethodTest : public QObject {
    Q_OBJECT

private slots:
    void itWaitsForTheGoalToOpen() {
        const Journey journey = planJourney(lateOpeningSea().ocean(), paperRequest(north, south, 3, "2015-01-10"));
        QCOMPARE(journey.stages.size(), 2);
        QVERIFY(journey.stages[0].isWait());
        QCOMPARE(formatDate(journey.stages[0].end), "2015-03-01");
        COMPARE_WITHIN(journey.days(), 50 + 10 * kmPerDegree / 3 / 24, 0.001);
        QVERIFY(journey.track[0].position == north);
        QVERIFY(journey.track[1].position == north);
        QVERIFY(journey.track.back().position == south);
    }

    void theBestMonthOfAYearNeedsNoWait() {
        JourneyRequest request = paperRequest(north, south, 3);
        request.bestOfYear = 2015;
        const Journey journey = planJourney(lateOpeningSea().ocean(), request);
        QCOMPARE(formatDate(journey.depart()), "2015-03-01");
        QCOMPARE(journey.waitDays(), 0.0);
    }

    void longRoutesAreChainedThroughWaypointsOrFallenBackOn() {
        JourneyRequest request = paperRequest(north, south, 1, "2015-03-01");
        QCOMPARE(planJourney(lateOpeningSea().ocean(), request).stages.size(), 1);
        request.waypoints = {{"Half way", {-63.75, 2.5}}};
        QCOMPARE(planJourney(lateOpeningSea().ocean(), request).stages[0].to.name, "Half way");
        // Leaving in April, the one long route would be caught by May's ice.
        VERIFY_PROBLEM(planJourney(lateOpeningSea().ocean(), paperRequest(north, south, 1, "2015-04-01")), NoRoute,
                       "no route");
    }

    void stopsAreVisitedInOrder() {
        JourneyRequest request = paperRequest(north, {-58.75, 7.5}, 3);
        request.stops.insert(request.stops.begin() + 1, Stop{{"Far", {-58.75, 12.5}}});
        const Journey journey = planJourney(MadeUpSea().ocean(), request);
        COMPARE_WITHIN(journey.distanceKm(), 1.5 * RhumbLine(north, {-58.75, 12.5}).lengthKm(), 1);
    }

    void withNoRegionItCrosses180() {
        const Journey journey = planJourney(MadeUpSea().ocean(),
                                            requestBetween({-71.25, 177.5}, {-71.25, -177.5}, 1, Method::Composed));
        COMPARE_WITHIN(journey.distanceKm(), 178.7, 0.2);
    }

    void failuresNameTheirCause() {
        MadeUpSea sea = lateOpeningSea();
        sea.land = {boxRing({10, 12, -60, -58})};
        VERIFY_PROBLEM(planJourney(sea.ocean(), paperRequest(north, {-59, 11}, 3)), OnLand, "B is on land");
        VERIFY_PROBLEM(planJourney(sea.ocean(), paperRequest(south, north, 3)), StartInIce,
                       "A is in a cell closed by ice in 2015-01");
        VERIFY_PROBLEM(planJourney(sea.ocean(), paperRequest(north, {-59, 50}, 3)), OutsideRegion, "B is outside");
        sea.months = 1;
        VERIFY_PROBLEM(planJourney(sea.ocean(), paperRequest(north, {-58.75, -30}, 1)), NoIceData,
                       "no ice data after 2015-01-31");
        const std::stop_source stopped;
        stopped.request_stop();
        VERIFY_PROBLEM(planJourney(sea.ocean(), paperRequest(north, south, 3), stopped.get_token()), Cancelled,
                       "Cancelled");
    }

    void monthRoutesMatchTheReference() {
        SKIP_WITHOUT_REFERENCE_DATA();
        const auto cases = referenceCases("month-routes.csv");
        std::size_t close = 0;
        for (const auto& row : cases) {
            JourneyRequest request = referenceRequest(row[0], row[1], std::stod(row[3]));
            request.method = Method::OneMonth;
            request.depart = parseTime(row[2]);
            close +=
                std::abs(planJourney(referenceOcean(), request).days() / std::stod(row[4]) - 1) <= 0.03 ? 1 : 0;
        }
        QVERIFY(!cases.empty());
        QVERIFY(close * 10 >= cases.size() * 9);
    }

    void thePapersJourneysAndBookMatchTheReference() {
        SKIP_WITHOUT_REFERENCE_DATA();
        for (const auto& [from, to, year, days] : {std::tuple("Palmer", "South Georgia", 2015, 29.0),
                                                   {"South Sandwich Trench", "Elephant Island", 2014, 29.6},
                                                   {"Maud Rise", "Marguerite Bay", 2013, 57.0},
                                                   {"South Georgia", "SR4 Transect (bottom)", 2016, 28.9},
                                                   {"Amundsen Sea", "Northern Weddell Sea", 2016, 67.8}}) {
            JourneyRequest request = referenceRequest(from, to, 3);
            request.bestOfYear = year;
            COMPARE_WITHIN(planJourney(referenceOcean(), request).days(), days, 0.05 * days);
        }
        const PathBook book = makePathBook(SampleLattice(referenceOcean(), paperRegion, {}), 2015,
                                           {.speedKmh = 3, .waypoints = practice::waypoints()});
        COMPARE_WITHIN(static_cast<double>(book.routeCount()), 10852, 0.05 * 10852);
    }
};

QTEST_GUILESS_MAIN(PaperMethodTest)
#include "paper_method_test.moc"
