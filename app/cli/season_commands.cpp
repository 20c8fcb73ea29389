#include "app/cli/commands.h"
#include "planner/advice/caution_trade.h"
#include "planner/advice/confidence_trade.h"
#include "planner/advice/departure_window.h"
#include "planner/base/stopwatch.h"
#include "planner/base/text.h"
#include "planner/geo/position_text.h"
#include "planner/io/routes/journey_json.h"
#include "planner/io/routes/reach_writer.h"
#include "planner/model/journey_text.h"
#include "planner/rules/inspection.h"

#include <fmt/format.h>

namespace polynya {
namespace {

void requireDate(const Options& options, std::string_view command) {
    if (!options.mission && !options.depart && !options.year) {
        throw Problem(ProblemCode::BadUsage, say("%1 needs --depart, or a mission.", command));
    }
}

void addPracticeNotice(const Ocean& ocean, const JourneyRequest& request, Warnings& warnings) {
    if (const auto notice = makePracticeNotice(ocean, request.limits)) {
        warnings.push_back(*notice);
    }
}

Json jsonOf(const Outcome& outcome) {
    const auto& journey = outcome.journey;
    if (!journey) {
        return {{"days", nullptr}, {"reason", outcome.failure->what()}, {"code", outcome.failure->codeName()}};
    }
    return {{"days", rounded(journey->days(), 5)},
            {"reason", outcome.works() ? Json() : Json(outcome.reason()->text())},
            {"wait_days", rounded(journey->waitDays(), 5)},
            {"arrive", formatTime(journey->arrive())},
            {"expected_risk_days", journey->odds ? Json(rounded(journey->odds->expectedRiskDays, 3)) : Json()},
            {"battery", nameOf(journey->battery.endurance())},
            {"closest_ice_km", closestIceJson(*journey)},
            {"verdict", jsonOf(journey->verdict)}};
}

/// Why it does not work, or else its gravest finding.
std::string remarkOn(const Outcome& outcome) {
    if (!outcome.works()) {
        return "  " + outcome.reason()->text();
    }
    const Verdict& verdict = outcome.journey->verdict;
    return verdict.isClean() ? "" : "  Caution: " + verdict.findings.front().message.text();
}

std::string columnsOf(const Outcome& outcome) {
    return outcome.journey ? fmt::format("{:7.1f} {:8.1f}", outcome.journey->days(), outcome.journey->waitDays())
                           : fmt::format("{:>7} {:>8}", "-", "-");
}

} // namespace

Report runWindow(const Options& options, const CommandOptions& own, Warnings& warnings) {
    const auto [first, last] = parseDateRange(own.between);
    const std::vector<UtcTime> dates = datesBetween(first, last, own.stepDays);
    const MissionState mission = missionFrom(options, warnings);
    const Ocean ocean = oceanOf(mission, warnings);
    const Stopwatch stopwatch;
    const DepartureWindow window = departureWindow(planJourney, ocean, mission.request(), dates, {}, showProgress);
    addPracticeNotice(ocean, mission.settings, warnings);
    Report report{{{"compute_ms", rounded(stopwatch.milliseconds(), 2)}}, "depart        days  waiting\n"};
    for (const Departure& each : window.departures) {
        Json& row = report.json["departures"].emplace_back(Json{{"depart", formatTime(each.time)}});
        row.update(jsonOf(each.outcome));

        report.text +=
            fmt::format("{} {}{}\n", formatDate(each.time), columnsOf(each.outcome), remarkOn(each.outcome));
    }
    report.json["best"] = window.best() != nullptr ? Json(formatTime(window.best()->time)) : Json();
    report.json["last"] = window.last() != nullptr ? Json(formatTime(window.last()->time)) : Json();
    if (window.leastBad() == nullptr) {
        report.failure = Problem(window.tellingFailure().code(), window.summary());
    } else {
        report.text += window.summary().text() + '\n';
    }
    return report;
}

Report runConfidence(const Options& options, const CommandOptions& /*own*/, Warnings& warnings) {
    requireDate(options, "confidence");
    const MissionState mission = missionFrom(options, warnings);
    const Ocean ocean = oceanOf(mission, warnings);
    addPracticeNotice(ocean, mission.settings, warnings);
    Report report{.text = "confidence    days  waiting  at risk  years flown\n"};
    for (const ConfidenceTrial& trial : confidenceTrade(ocean, mission.request(), {}, showProgress)) {
        Json& row = report.json["rows"].emplace_back(Json{{"confidence", trial.confidencePercent}});
        row.update(jsonOf(trial.outcome));
        row.update(
            {{"risk_percent", rounded(trial.riskPercent().value_or(NAN), 3)}, {"years_flown", trial.yearsFlown}});
        report.text +=
            fmt::format("{:9g}% {} {}\n", trial.confidencePercent, columnsOf(trial.outcome),
                        trial.outcome.failure
                            ? trial.outcome.failure->what()
                            : fmt::format("{:7.1f}% {:12}", trial.riskPercent().value_or(NAN), trial.yearsFlown) +
                                  (trial.outcome.works() ? "" : remarkOn(trial.outcome)));
    }
    return report;
}

Report runCaution(const Options& options, const CommandOptions& /*own*/, Warnings& warnings) {
    requireDate(options, "caution");
    Options forecasting = options;
    forecasting.usesForecast = true;
    const MissionState mission = missionFrom(forecasting, warnings);
    const Ocean ocean = oceanOf(mission, warnings);
    addPracticeNotice(ocean, mission.settings, warnings);
    Report report{.text = "caution    days  waiting  expected in ice\n"};
    for (const auto& [caution, journey] : cautionTrade(ocean, mission.request(), {}, showProgress)) {
        const Outcome outcome{journey};
        report.json["rows"].emplace_back(Json{{"caution", caution}}).update(jsonOf(outcome));
        report.text += fmt::format("{:7g} {} {:16.2f}{}\n", caution, columnsOf(outcome),
                                   journey.odds->expectedRiskDays, outcome.works() ? "" : remarkOn(outcome));
    }
    return report;
}

Report runReach(const Options& options, const CommandOptions& own, Warnings& warnings) {
    requireDate(options, "reach");
    requireOutputNames(own, {".tif", ".tiff"});
    const MissionState mission = missionFrom(options, warnings);
    std::vector<Place> places = own.places.empty() ? mission.settings.waypoints : std::vector<Place>{};
    for (const std::string& text : own.places) {
        places.push_back(placeFor(text, mission, warnings));
    }
    const Ocean ocean = oceanOf(mission, warnings);
    const Reach reach = reachFrom(ocean, mission.request());
    addPracticeNotice(ocean, mission.settings, warnings);
    Report report{{{"depart", formatTime(reach.depart)}, {"places", Json::array()}}, "   days  place\n"};
    for (const Place& place : places) {
        const auto days = reach.daysTo(place.position);
        report.json["places"].emplace_back(jsonOf(place))["days"] = days ? Json(rounded(*days, 2)) : Json();
        report.text += fmt::format("{:>7}  {}\n", days ? fmt::format("{:.1f}", *days) : "-", labelOf(place));
    }
    OutputWriter(options, own, mission)
        .write([&](const Path&) { return toGeoTiff(reach, makePracticeNotice(ocean, mission.settings.limits)); },
               report);
    return report;
}

} // namespace polynya
