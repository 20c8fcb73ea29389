#include "planner/advice/planning.h"
#include "planner/geo/sphere.h"
#include "planner/io/routes/journey_json.h"
#include "planner/model/journey_text.h"
#include "planner/model/leg_time.h"
#include "tests/support/checks.h"
#include "tests/support/made_up_sea.h"
#include "tests/support/plain_oracle.h"
#include "tests/support/random_sea.h"
#include "tests/support/test_files.h"

#include <nlohmann/json.hpp>

using namespace polynya;

namespace {

constexpr GeoPoint start{-60, 0};

/// Sets east and west at up to 2 km/h, twice a day, in hourly steps for the first 20 days of 2015.
Ocean tidalOcean() {
    const auto grid = evenGrid({-10, 10, -65, -55}, 0.5);
    std::vector<CurrentSource> sources;
    for (int hour = 0; hour < 20 * 24; ++hour) {
        const UtcTime moment = plusHours(day("2015-01-01"), hour);
        const auto east = static_cast<float>(2 * std::sin(2 * std::numbers::pi * hour / 12));
        const auto load = [=] {
            return CurrentField(grid, std::vector<float>(grid->size(), east), std::vector<float>(grid->size()));
        };
        sources.push_back({dayOf(moment), dayOf(moment) + std::chrono::days(1), load, moment});
    }
    Ocean ocean = MadeUpSea().ocean();
    ocean.currents = std::make_shared<CurrentRecord>(std::move(sources));
    return ocean;
}

/// The same everywhere, and new on each of the first 100 days of 2015.
std::shared_ptr<const CurrentRecord> dailyEastward(double (*kmhOn)(int day)) {
    const auto grid = evenGrid({-20, 20, -70, -50}, 0.5);
    std::vector<CurrentSource> sources;
    for (int index = 0; index < 100; ++index) {
        const UtcDay date = day("2015-01-01") + std::chrono::days(index);
        sources.push_back({date, date + std::chrono::days(1), [=] {
                               return CurrentField(
                                   grid, std::vector<float>(grid->size(), static_cast<float>(kmhOn(index))),
                                   std::vector<float>(grid->size()));
                           }});
    }
    return std::make_shared<CurrentRecord>(std::move(sources));
}

JourneyRequest northFor(double km) {
    return requestBetween(start, travelled(start, 0, km), 1, Method::Timed);
}

bool says(const Journey& journey, std::string_view words) {
    return jsonOf(journey).at("verdict").dump().contains(words);
}

} // namespace

class FastCurrentsTest : public QObject {
    Q_OBJECT

private slots:
    void aTideOfTwiceTheSpeedIsCrossedInWholeCycles() {
        const Journey journey = planJourney(tidalOcean(), northFor(48));
        // What the flood takes the ebb gives back, so heading due north is quickest.
        COMPARE_WITHIN(journey.days() * hoursPerDay, 48.1, 0.1);
        // Half a cycle carries it 2 km/h x 12 h / pi to the east.
        const GeoPoint slack = positionAt(journey.track, plusHours(journey.depart(), 6));
        COMPARE_WITHIN(RhumbLine(start, slack).displacementKm().east, 7.6, 0.5);
        QVERIFY(says(journey, "as tides do"));
        QVERIFY(!says(journey, "other dates"));
    }

    void aStayInThatTideLoiters() {
        const Ocean ocean = tidalOcean();
        JourneyRequest request = northFor(48);
        request.stops.back().terms.stayDays = 2;
        const Journey journey = planJourney(ocean, request);
        // The tide beats the vehicle for four hours of each six, by 2.5 km in all.
        COMPARE_WITHIN(journey.stages.back().driftKm, 2.5, 0.3);
        QVERIFY(says(journey, "drifts up to"));
        QCOMPARE(plainFaultOf(ocean, request, journey), "");
        COMPARE_WITHIN(journeyFrom(jsonOf(journey)).stages.back().driftKm, journey.stages.back().driftKm, 0.01);
    }

    void aLoiterNeverDriftsIntoAHazard() {
        Ocean ocean = tidalOcean();
        JourneyRequest request = northFor(48);
        request.stops.back().terms.stayDays = 2;
        request.stops.back().terms.latest = day("2015-01-10");
        const double lat = request.stops.back().place.position.lat;
        // From 1.7 km east of the station.
        ocean.keepOut = std::make_shared<Areas>(std::vector{boxRing({0.03, 0.2, lat - 0.005, lat + 0.005})});
        VERIFY_PROBLEM(planJourney(ocean, request), CurrentTooStrong, "cannot hold station");
    }

    void aWaitForIceLoitersWhereNoPlaceIsEverCalm() {
        Ocean ocean = seasonalSea().ocean();
        const JourneyRequest request = requestBetween(start, {-64, 0}, 1, Method::Timed);
        const double stillDays = planJourney(ocean, request).days();
        ocean.currents = dailyEastward([](int day) { return day % 2 == 0 ? 1.3 : -1.3; });
        const Journey journey = planJourney(ocean, request);
        QCOMPARE(plainFaultOf(ocean, request, journey), "");
        // What one day takes the next gives back.
        COMPARE_WITHIN(journey.days(), stillDays, 0.6);
        const Stage longest = std::ranges::max(journey.stages, {}, &Stage::days);
        QVERIFY(longest.days() > 30);
        // Each day beats the vehicle by 0.3 km/h.
        COMPARE_WITHIN(longest.driftKm, 7.2, 1);
        QVERIFY2(longest.to.position.lat > -61, "It waits near the ice");
        QVERIFY(descriptionOf(longest).text().starts_with("Loiter within"));
        QVERIFY(says(journey, "While it waits"));
    }

    void aStayBeginsOnceAStormHasPassed() {
        Ocean ocean = MadeUpSea().ocean();
        ocean.currents = dailyEastward([](int day) { return day >= 3 && day < 6 ? 2.0 : 0.0; });
        JourneyRequest request = northFor(48);
        request.stops.back().terms.stayDays = 4;
        const Journey journey = planJourney(ocean, request);
        QCOMPARE(plainFaultOf(ocean, request, journey), "");
        // The storm's last day carries it 24 km off, which is just on station.
        COMPARE_WITHIN(journey.days(), 9, 0.2);
    }

    void aCurrentThatSetsOntoIceIsNotBlamedAlone() {
        Ocean ocean = MadeUpSea{.ice = [](GeoPoint at, UtcDay) { return at.lon > 1 ? 90 : 0; }}.ocean();
        ocean.currents = dailyEastward([](int day) { return day < 5 ? 4.0 : 0.0; });
        VERIFY_PROBLEM(planJourney(ocean, northFor(100)), CurrentTooStrong, "Ice and the current together");
    }

    void inEddiesTheBestOrderIsTheQuickestOfAll() {
        Ocean ocean = MadeUpSea().ocean();
        ocean.currents = eddiesAround(start, 1, 60, 500);
        JourneyRequest request = northFor(20);
        for (const double bearing : {200, 20, 290, 110}) {
            request.stops.insert(request.stops.begin() + 1, Stop{{"", travelled(start, bearing, 60)}});
        }
        double quickest = never;
        std::array<std::size_t, 6> order{0, 1, 2, 3, 4, 5};
        do {
            quickest = std::min(quickest, planJourney(ocean, request.through(order)).days());
        } while (std::next_permutation(order.begin() + 1, order.end() - 1));
        request.findsBestOrder = true;
        COMPARE_WITHIN(planJourney(ocean, request).days(), quickest, 0.003 * quickest);
    }

    void currentsOfOtherDatesAreOwnedUpTo() {
        JourneyRequest request = northFor(48);
        request.depart = day("2015-01-20");
        QVERIFY(says(planJourney(tidalOcean(), request), "From 2015-01-21 the currents are from other dates"));
    }

    void observedEddiesThatOutrunAGliderGiveASafeJourney() {
        SKIP_WITHOUT_REFERENCE_DATA();
        const ProgramRun run = runCli({"plan", "--from=-49.011,-36.1238", "--to=-48.5594,-37.5506", "--depart",
                                       "2021-01-02", "--vehicle", "Seaglider", "--json", "--currents",
                                       referencePath("data/currents/global-2021-01.nc").c_str()});
        QCOMPARE(run.status, 0);
        QVERIFY(Json::parse(run.output).at("verdict").at("safe") == true);
    }

    void inEddiesMoreSpeedIsNeverMuchLater() {
        Ocean ocean = MadeUpSea().ocean();
        for (unsigned seed = 0; seed < 4; ++seed) {
            ocean.currents = eddiesAround(start, seed, 90, 600);
            double soonest = never;
            for (const double speedKmh : {0.75, 0.79, 0.83}) {
                const JourneyRequest request =
                    requestBetween(start, travelled(start, 90.0 * seed, 150), speedKmh, Method::Timed);
                const Journey journey = planJourney(ocean, request);
                QCOMPARE(plainFaultOf(ocean, request, journey), "");
                QCOMPARE_LE(journey.days(), 1.02 * soonest);
                soonest = std::min(soonest, journey.days());
            }
        }
    }
};

QTEST_GUILESS_MAIN(FastCurrentsTest)
#include "fast_currents_test.moc"
