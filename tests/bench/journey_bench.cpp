#include "planner/advice/planning.h"
#include "planner/base/text.h"
#include "planner/geo/position_text.h"
#include "planner/geo/sphere.h"
#include "tests/bench/measuring.h"
#include "tests/support/checks.h"
#include "tests/support/made_up_sea.h"

namespace polynya {
namespace {

void measureTimedSearch(Figures& figures) {
    std::vector<double> searches;
    std::vector<double> processes;
    for (const auto& row : referenceCases("timed-journeys.csv")) {
        const JourneyRequest request =
            requestBetween(parsePosition(row[0]), parsePosition(row[1]), std::stod(row[3]), Method::Timed, row[2]);
        searches.push_back(medianMillisecondsOf(3, [&] { planJourney(referenceOcean(), request); }));
        processes.push_back(
            costOf("polynya-cli", QStringList{"plan", "--from", row[0].c_str(), "--to", row[1].c_str(), "--depart",
                                              row[2].c_str(), "--speed", row[3].c_str()} +
                                      dataOptions())
                .wallSeconds);
    }
    figures["median_ms"] = quantileOf(searches, 0.5);
    figures["worst_ms"] = quantileOf(searches, 1);
    figures["worst_process_s"] = quantileOf(processes, 1);
}

/// Random requests between places at sea, up to 2,500 km apart, so that both answers come from like work.
void measureNoJourney(Figures& figures) {
    Random random(1);
    const Ocean ocean = referenceOcean();
    std::array<std::vector<double>, 2> times;
    while (times[0].size() < 100) {
        const GeoPoint from{random.between(-70, -55), random.between(-180, 180)};
        const JourneyRequest request =
            requestBetween(from, travelled(from, random.between(0, 360), random.between(100, 2500)),
                           random.between(0, 1) < 0.5 ? 1 : 3, Method::Timed,
                           formatDate(plusHours(day("2012-01-01"), random.between(0, 3 * 8760))));
        if (ocean.ice->at(from, request.depart) == 0 && !ocean.land->contains(from) &&
            !ocean.land->contains(request.stops[1].place.position)) {
            bool isFound = false;
            const double ms = millisecondsOf([&] { isFound = tryToPlan(ocean, request).journey.has_value(); });
            times[isFound ? 1 : 0].push_back(ms);
        }
    }
    figures["refusal_median_ms"] = quantileOf(times[0], 0.5);
    figures["refusal_worst_ms"] = quantileOf(times[0], 1);
    figures["success_median_ms"] = quantileOf(times[1], 0.5);
    figures["success_worst_ms"] = quantileOf(times[1], 1);
}

void measureDepartureWindow(Figures& figures) {
    const auto seconds = [](const char* from, const char* to, const char* speed) {
        return costOf("polynya-cli", QStringList{"window", "--from", from, "--to", to, "--speed", speed,
                                                 "--between", "2013-01-01,2013-12-31"} +
                                         dataOptions())
            .wallSeconds;
    };
    figures["scotia_sea_s"] = seconds("wp16", "wp8", "3");
    figures["into_the_ice_s"] = seconds("Falklands", "Marguerite Bay", "1");
    figures["year_long_s"] = seconds("Maud Rise", "Marguerite Bay", "1");
}

void measureStudy(Figures& figures) {
    figures["seconds"] =
        costOf("polynya-cli", QStringList{"study", "--preset", "paper", "--years", "2013-2016"} + dataOptions())
            .wallSeconds;
}

void measureChartGrowth(Figures& figures) {
    const Scratch scratch;
    for (const int years : {2, 20}) {
        const ProcessCost cost =
            costOf("polynya-cli", QString("plan --from wp16 --to wp8 --speed 3 --depart 1997-02-01").split(' ') +
                                      dataOptions(dailyIce(scratch, years)));
        figures["years" + std::to_string(years) + "_s"] = cost.wallSeconds;
        figures["years" + std::to_string(years) + "_mb"] = cost.peakMb;
    }
}

void measureRouteGrowth(Figures& figures) {
    const Scratch scratch;
    for (const int points : {10'000, 100'000}) {
        const ProcessCost cost = costOf("polynya-cli", QStringList{"simulate", longRoute(scratch, points).c_str(),
                                                                   "--speed", "3", "--depart", "2013-02-01"} +
                                                           dataOptions());
        figures["points" + std::to_string(points) + "_s"] = cost.wallSeconds;
        figures["points" + std::to_string(points) + "_mb"] = cost.peakMb;
    }
}

const bool hasJourneyBenchmarks =
    addBenchmark("TimedSearch", measureTimedSearch) && addBenchmark("NoJourney", measureNoJourney) &&
    addBenchmark("DepartureWindow", measureDepartureWindow) && addBenchmark("Study", measureStudy) &&
    addBenchmark("ChartGrowth", measureChartGrowth) && addBenchmark("RouteGrowth", measureRouteGrowth);

} // namespace

} // namespace polynya
