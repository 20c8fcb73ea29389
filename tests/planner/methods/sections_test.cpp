#include "planner/advice/last_safe_day.h"
#include "planner/base/text.h"
#include "planner/geo/sphere.h"
#include "tests/support/checks.h"
#include "tests/support/made_up_sea.h"
#include "tests/support/test_files.h"

#include <nlohmann/json.hpp>

using namespace polynya;

namespace {

/// A degree to the section, which is a degree long, and back to the start.
JourneyRequest survey(Section section, std::optional<UtcDay> ship = {}) {
    JourneyRequest request = requestBetween({-55, 0}, {-55, 0}, 1, Method::Timed);
    request.stops = {{{"Port", {-55, 0}}},
                     {{"Inner", {-56, 0}}},
                     {{"Outer", {-57, 0}}, {.section = section}},
                     {{"Port", {-55, 0}}, {.latest = ship}}};
    return request;
}

const Stage& sectionOf(const Journey& journey) {
    return *std::ranges::max_element(journey.stages, {}, &Stage::passes);
}

constexpr double daysPerDegree = kmPerDegree / 24;

} // namespace

class SectionsTest : public QObject {
    Q_OBJECT

private slots:
    void everyPassKeepsToTheLine() {
        const Ocean ocean = MadeUpSea{.currentKmh = [](GeoPoint point, UtcDay) {
                                return EastNorth{0.6 * std::sin(6 * point.lat), 0};
                            }}.ocean();
        const Journey journey = planJourney(ocean, survey({5}));
        const Stage& section = sectionOf(journey);
        QCOMPARE(section.passes, 5);
        COMPARE_WITHIN(section.lineKm(), 5 * kmPerDegree, 0.01);
        const Track flown = partOf(journey.track, section.begin, section.end);
        COMPARE_WITHIN(lengthKm(flown), 5 * kmPerDegree, 0.01);
        QVERIFY(std::ranges::all_of(flown,
                                    [](const TrackPoint& point) { return std::abs(point.position.lon) < 1e-6; }));
    }

    void anEvenNumberOfPassesEndsWhereItBegan() {
        const Journey journey = planJourney(MadeUpSea{}.ocean(), survey({2}));
        QCOMPARE(sectionOf(journey).to.name, "Inner");
        COMPARE_WITHIN(journey.days(), 4 * daysPerDegree, 0.05);
    }

    void theMostPassesStillMeetTheShip() {
        // 46 days are 9.9 degrees, and seven passes would make ten.
        const Journey journey = planJourney(MadeUpSea{}.ocean(), survey({1, true}, day("2015-02-15")));
        QCOMPARE(sectionOf(journey).passes, 6);
        QVERIFY(contains(joined(journey.notes, " ").text(), "Once more would miss a date"));
    }

    void theMostPassesKeepTheReserve() {
        JourneyRequest request = survey({1, true});
        // 900 hours above the reserve, for 8.1 degrees.
        request.power = {.capacityKwh = 1, .movingW = 1, .waitingW = 1};
        const Journey journey = planJourney(MadeUpSea{}.ocean(), request);
        QCOMPARE(sectionOf(journey).passes, 6);
        QVERIFY(!journey.battery.isShort());
    }

    void aBlockedSectionOffersItsOpenPart() {
        const Ocean ocean = seasonalSea().ocean();
        JourneyRequest request = requestBetween({-61, 0}, {-65, 0}, 1, Method::Timed);
        request.stops.back().terms.section = Section{2};
        const auto problem = problemFrom([&] { planJourney(ocean, request); });
        QVERIFY(problem && problem->code() == ProblemCode::SectionBlocked && problem->remedy);
        QVERIFY2(contains(problem->what(), "2015-01-"), problem->what());
        COMPARE_WITHIN(problem->remedy->lat, -62.9, 0.25);
        request.stops.back().place.position = {problem->remedy->lat, problem->remedy->lon};
        QVERIFY(planJourney(ocean, request).verdict.isSafe());
    }

    void eachEarlierStopHasItsDaysInHand() {
        const Ocean ocean = MadeUpSea{}.ocean();
        const JourneyRequest request = survey({3}, day("2015-02-15"));
        const std::vector<LastSafeDay> halts = lastSafeDays(ocean, request, planJourney(ocean, request), {});
        QCOMPARE(halts.size(), 3);
        for (const LastSafeDay& halt : halts) {
            COMPARE_WITHIN(*halt.inHand->days(), 46 - 6 * daysPerDegree, 0.2);
        }
        COMPARE_WITHIN(*halts.front().inHand->days(true), 46 - 6 * daysPerDegree / 0.9, 0.2);
        const std::vector<Place> refuges{{"", {-54, 0}}};
        const LastSafeDay start = lastSafeDays(ocean, request, planJourney(ocean, request), refuges).front();
        QVERIFY(start.limit == Concern::Late);
        QCOMPARE(formatDate(*start.leaveBy), "2015-01-18");
    }

    void aSavedMissionKeepsItsSection() {
        const Scratch scratch;
        const QString mission = scratch.path("m.polynya").c_str();
        QCOMPARE(runCli({"plan", "--from=-57,-60", "--via=-57.5,-60", "--to=-58,-60", "--straight", "--passes", "4",
                         "--depart", "2027-02-01", "--speed", "3", "-o", mission})
                     .status,
                 0);
        QCOMPARE(nlohmann::json::parse(runCli({"plan", mission, "--json"}).output)["passes"].dump(), "[4]");
    }
};

QTEST_GUILESS_MAIN(SectionsTest)
#include "sections_test.moc"
