#include "app/cli/commands.h"
#include "planner/advice/rehearsal.h"
#include "planner/base/stopwatch.h"
#include "planner/base/text.h"
#include "planner/io/routes/journey_json.h"

#include <fmt/format.h>

namespace polynya {
namespace {

Json runJson(const RehearsedRun& run) {
    constexpr std::array endings{"arrived", "charts_end", "out_of_time", "no_way"};
    const Journey& flown = run.flown;
    Json json{{"year", run.year},
              {"arrived", run.hasArrived()},
              {"ending", endings[static_cast<int>(run.ending)]},
              {"message", run.description().text()},
              {"depart", formatTime(flown.depart())},
              {"arrive", run.hasArrived() ? Json(formatTime(flown.arrive())) : Json()},
              {"days", rounded(flown.days(), 3)},
              {"wait_days", rounded(flown.waitDays(), 3)},
              {"distance_km", rounded(flown.distanceKm(), 1)},
              {"risk_days", rounded(run.riskDays, 3)},
              {"monthly_days", rounded(run.monthlyDays, 3)},
              {"battery", jsonOf(flown.battery)},
              {"track", jsonOf(flown.track)},
              {"plans", Json::array()}};
    for (const Journey& plan : run.plans) {
        json["plans"].push_back({{"depart", formatTime(plan.depart())},
                                 {"arrive", plan.reachesGoal() ? Json(formatTime(plan.arrive())) : Json()},
                                 {"expected_risk_days", rounded(plan.odds->expectedRiskDays, 3)},
                                 {"track", jsonOf(plan.track)}});
    }
    return json;
}

} // namespace

Report runRehearse(const Options& options, const CommandOptions& own, Warnings& warnings) {
    Options forecasting = options;
    forecasting.usesForecast = true;
    const MissionState mission = missionFrom(forecasting, warnings);
    if (!mission.hasEnds() || (!options.mission && !options.depart)) {
        throw Problem(ProblemCode::BadUsage,
                      say("rehearse needs --from, --to and --depart; or a mission that has them."));
    }
    const std::vector<int> years = own.years.empty() ? std::vector<int>{} : parseYears(own.years);
    const Ocean ocean = oceanOf(mission, warnings);
    const Stopwatch stopwatch;
    const Rehearsal rehearsal = rehearse(ocean, mission.request(), years, {}, showProgress);
    std::ranges::copy(rehearsal.cautions, std::back_inserter(warnings));
    Report report{{{"summary", rehearsal.summary().text()}, {"compute_ms", rounded(stopwatch.milliseconds(), 2)}}};
    for (const RehearsedRun& run : rehearsal.runs) {
        report.json["runs"].push_back(runJson(run));
        report.text += fmt::format("{}  {}\n", run.year, run.description().text());
    }
    report.text += rehearsal.summary().text() + '\n';
    return report;
}

} // namespace polynya
