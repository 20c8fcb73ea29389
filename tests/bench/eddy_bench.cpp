#include "planner/advice/planning.h"
#include "planner/geo/sphere.h"
#include "tests/bench/measuring.h"
#include "tests/support/checks.h"
#include "tests/support/made_up_sea.h"
#include "tests/support/random_sea.h"

#include <ctime>

namespace polynya {
namespace {

constexpr GeoPoint amongEddies{-58, 0};

/// Every field is made beforehand.
Ocean eddyingOcean(int days, double radiusKm) {
    Ocean ocean = MadeUpSea().ocean();
    ocean.currents = eddiesAround(amongEddies, 1, days, radiusKm);
    for (int index = 0; index < days; ++index) {
        ocean.currents->on(day("2015-01-01") + std::chrono::days(index));
    }
    return ocean;
}

double cpuSecondsOf(const std::function<void()>& work) {
    const std::clock_t start = std::clock();
    work();
    return static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
}

GeoPoint somewhereAmongEddies(Random& random) {
    const double bearing = random.between(0, 360);
    return travelled(amongEddies, bearing, 300 * std::sqrt(random.between(0, 1)));
}

void measureEddyJourneys(Figures& figures) {
    const Ocean ocean = eddyingOcean(90, 900);
    Random random(1);
    std::vector<double> times(30);
    for (double& ms : times) {
        const GeoPoint from = somewhereAmongEddies(random);
        const GeoPoint to = travelled(from, random.between(0, 360), 260);
        const JourneyRequest request = requestBetween(from, to, random.between(0.75, 1.3), Method::Timed);
        ms = 1000 * cpuSecondsOf([&] { planJourney(ocean, request); });
    }
    figures["median_ms"] = quantileOf(times, 0.5);
    figures["worst_ms"] = quantileOf(times, 1);
}

void measureLongEddyJourney(Figures& figures) {
    const Ocean ocean = eddyingOcean(300, 1700);
    JourneyRequest request = requestBetween({-58, -27}, {-58, 27}, 0.63, Method::Timed);
    request.stops.push_back(request.stops.front());
    figures["seconds"] = cpuSecondsOf([&] { figures["days"] = planJourney(ocean, request).days(); });
}

void measureBestOrderInEddies(Figures& figures) {
    const Ocean ocean = eddyingOcean(300, 900);
    Random random(1);
    JourneyRequest request = requestBetween(amongEddies, amongEddies, 0.9, Method::Timed);
    request.findsBestOrder = true;
    while (request.stops.size() < mostOrderedStops + 2) {
        request.stops.insert(request.stops.begin() + 1, Stop{{"", somewhereAmongEddies(random)}});
    }
    figures["seconds"] = cpuSecondsOf([&] { figures["days"] = planJourney(ocean, request).days(); });
}

/// With islands, ice and stops. The times include making the charts and the fields.
void measureRandomEddyRequests(Figures& figures) {
    std::array<std::vector<double>, 2> times;
    for (unsigned seed = 120; seed < 240; ++seed) {
        const RandomVoyage voyage = randomVoyageInEddies(seed);
        bool isFound = false;
        const double seconds =
            cpuSecondsOf([&] { isFound = tryToPlan(voyage.ocean, voyage.request).journey.has_value(); });
        times[isFound ? 1 : 0].push_back(seconds);
    }
    figures["refusal_worst_s"] = quantileOf(times[0], 1);
    figures["success_median_s"] = quantileOf(times[1], 0.5);
    figures["success_worst_s"] = quantileOf(times[1], 1);
}

const bool hasEddyBenchmarks = addBenchmark("EddyJourneys", measureEddyJourneys) &&
                               addBenchmark("LongEddyJourney", measureLongEddyJourney) &&
                               addBenchmark("BestOrderInEddies", measureBestOrderInEddies) &&
                               addBenchmark("RandomEddyRequests", measureRandomEddyRequests);

} // namespace

} // namespace polynya
