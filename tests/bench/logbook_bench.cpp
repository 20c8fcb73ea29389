#include "planner/geo/sphere.h"
#include "planner/io/logs/log_reader.h"
#include "planner/mission/drift.h"
#include "planner/mission/learning.h"
#include "tests/bench/measuring.h"

namespace polynya {
namespace {

void measureLongLog(Figures& figures) {
    std::string table = "time,lat,lon,u,v,battery (%)\n";
    for (int i = 0; i < 10'000; ++i) {
        table += formatTime(plusHours(parseTime("2015-01-01"), i)) + ',' +
                 std::to_string(-60 + std::sin(i / 200.0)) + ',' + std::to_string(i / 100.0) + ",0.1,0.05," +
                 std::to_string(100 - i / 200.0) + '\n';
    }
    const Scratch scratch;
    figures["process_s"] =
        costOf("polynya-cli", {"log", scratch.write("log.csv", table).c_str(), "--json"}).cpuSeconds;
}

/// How far a dive's end is from where it would be foreseen, if all but its current were known.
void measureLearnedCurrent(Figures& figures) {
    const CurrentRecord stillWater;
    for (const std::string name : {"PDlab2019", "PD2014"}) {
        const std::vector<Fix> fixes =
            readLogbook(std::array{referencePath("data/gliders/tables/" + name + ".csv")}).fixes;
        std::vector<double> without;
        std::vector<double> with;
        for (std::size_t i = 1; i < fixes.size(); ++i) {
            const Fix& start = fixes[i - 1];
            if (const double hours = hoursBetween(start.time, fixes[i].arrival().time);
                fixes[i].currentKmh && hours > 1) {
                const EastNorth measured = *fixes[i].currentKmh;
                const EastNorth learned = anomalyIn(std::span(fixes).first(i), stillWater)
                                              .value_or(CurrentAnomaly{})
                                              .at(plusHours(start.time, hours / 2))
                                              .kmhAt(start.position);
                without.push_back(hours * measured.length());
                with.push_back(hours * std::hypot(measured.east - learned.east, measured.north - learned.north));
            }
        }
        figures[name + "_without_km"] = quantileOf(without, 0.5);
        figures[name + "_with_km"] = quantileOf(with, 0.5);
    }
}

/// How often the measured currents, added up, lie within the spread that was given for a drift.
void measureDriftSpread(Figures& figures) {
    const std::vector<Fix> fixes =
        readLogbook(std::array{referencePath("data/gliders/tables/PDlab2019.csv")}).fixes;
    const Ocean ocean = loadOcean({.isStillWater = true});
    std::map<int, std::vector<double>> shares;
    for (auto start = fixes.begin() + 20; start->time + std::chrono::days(7) < fixes.back().time; start += 5) {
        const Drift drift = driftOf(ocean, {}, {fixes.begin(), start + 1}, start->time, start->time);
        Track carried{{start->position, start->time}};
        for (auto fix = start + 1; carried.back().time < start->time + std::chrono::days(7); ++fix) {
            const EastNorth kmh = fix->currentKmh.value_or(EastNorth{});
            carried.push_back({travelled(carried.back().position, bearingOf(kmh),
                                         kmh.length() * hoursBetween(fix[-1].time, fix->time)),
                               fix->time});
        }
        for (const int days : {1, 3, 7}) {
            const auto& [centre, radiusKm, ice, land] = drift.days.at(days);
            shares[days].push_back(greatCircleKm(positionAt(carried, centre.time), centre.position) / radiusKm);
        }
    }
    for (const auto& [days, all] : shares) {
        figures["within_after_" + std::to_string(days) + "_days_percent"] =
            100.0 * static_cast<double>(std::ranges::count_if(all, [](double share) { return share <= 1; })) /
            static_cast<double>(all.size());
    }
}

const bool hasLogbookBenchmarks = addBenchmark("LongLog", measureLongLog) &&
                                  addBenchmark("DriftSpread", measureDriftSpread) &&
                                  addBenchmark("LearnedCurrent", measureLearnedCurrent);

} // namespace
} // namespace polynya
