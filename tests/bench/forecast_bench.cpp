#include "tests/bench/measuring.h"

namespace polynya {
namespace {

/// One of the closed-loop missions, on the daily charts of its hemisphere.
QStringList optionsFor(const std::vector<std::string>& mission) {
    const std::string ice = referencePath("data/ice/" + mission[0]).string();
    return {"--ice",
            (ice + "-monthly").c_str(),
            "--ice",
            (ice + "-daily").c_str(),
            "--ice-years",
            mission[0] == "north" ? "2000-2014" : "2002-2016",
            "--currents",
            "none",
            "--phi",
            "15",
            "--forecast",
            "--from",
            mission[1].c_str(),
            "--to",
            mission[2].c_str(),
            "--depart",
            mission[3].c_str(),
            "--speed",
            mission[4].c_str()};
}

void measureForecastPlan(Figures& figures) {
    std::vector<double> seconds;
    for (const auto& mission : referenceCases("closed-loop.csv")) {
        const std::string yesterday = formatDate(parseTime(mission[3]) - std::chrono::days(1));
        seconds.push_back(
            costOf("polynya-cli", QStringList{"plan", "--as-of", yesterday.c_str()} + optionsFor(mission))
                .cpuSeconds);
    }
    figures["median_cpu_s"] = quantileOf(seconds, 0.5);
    figures["worst_cpu_s"] = quantileOf(seconds, 1);
}

void measureRehearsal(Figures& figures) {
    std::vector<double> seconds;
    for (const auto& mission : referenceCases("closed-loop.csv")) {
        seconds.push_back(costOf("polynya-cli", QStringList{"rehearse", "--on", mission[3].substr(0, 4).c_str()} +
                                                    optionsFor(mission))
                              .cpuSeconds);
    }
    figures["median_cpu_s"] = quantileOf(seconds, 0.5);
    figures["worst_cpu_s"] = quantileOf(seconds, 1);
}

const bool hasForecastBenchmarks =
    addBenchmark("ForecastPlan", measureForecastPlan) && addBenchmark("Rehearsal", measureRehearsal);

} // namespace

} // namespace polynya
