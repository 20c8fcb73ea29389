#include "app/briefing/briefing.h"
#include "app/cli/commands.h"
#include "planner/advice/last_safe_day.h"
#include "planner/advice/refuge_journey.h"
#include "planner/advice/safe_departure.h"
#include "planner/advice/slower_journey.h"
#include "planner/advice/wait_report.h"
#include "planner/base/text.h"
#include "planner/geo/place_names.h"
#include "planner/geo/position_text.h"
#include "planner/io/logs/logbook_json.h"
#include "planner/io/products/practice_ocean.h"
#include "planner/io/routes/export.h"
#include "planner/io/routes/journey_json.h"
#include "planner/mission/changes.h"
#include "planner/mission/fix_screening.h"
#include "planner/mission/following.h"
#include "planner/mission/replanning.h"
#include "planner/model/journey_text.h"
#include "planner/model/passes.h"

#include <fmt/format.h>

#include <utility>

namespace polynya {
namespace {

bool isMissionOrBriefing(const std::string& output) {
    const std::string extension = extensionOf(Path(output));
    return extension == missionExtension || extension == ".pdf";
}

/// A wrong name is refused before the work, not after it.
void requireJourneyNames(const CommandOptions& own) {
    for (const std::string& output : own.outputs) {
        if (!isMissionOrBriefing(output)) {
            routeFormatOf(output);
        }
    }
}

Path firstListOf(const CommandOptions& own, const Journey& journey) {
    const auto list = std::ranges::find_if(own.outputs, [](const std::string& output) {
        return !isMissionOrBriefing(output) && isForVehicle(routeFormatOf(output));
    });
    return list == own.outputs.end() ? usualListName(journey.vehicleName) : Path(*list);
}

void addStages(Report& report, const Journey& journey, const std::vector<WaitReport>& waits) {
    report.json["waits"] = Json::array();
    auto wait = waits.begin();
    for (const Stage& stage : journey.stages) {
        report.text += fmt::format("  {}  {}\n", formatDate(stage.begin), descriptionOf(stage).text());
        if (stage.isWait()) {
            report.text += fmt::format("              {}\n", wait->description().text());
            report.json["waits"]
                .emplace_back(jsonOf(stage.to))
                .update({{"begin", formatTime(stage.begin)},
                         {"end", formatTime(stage.end)},
                         {"can_hold", wait->canHold},
                         {"current_kmh", rounded(wait->currentKmh, 3)},
                         {"earliest_ice", dateJson(wait->earliestIce)},
                         {"earliest_ice_year", wait->earliestIce ? Json(wait->iceYear) : Json()}});
            ++wait;
        }
    }
}

void addLastSafeDays(Report& report, const std::vector<LastSafeDay>& halts, Warnings& warnings) {
    const auto limitOf = [](const LastSafeDay& halt) -> std::string_view {
        if (!halt.limit) {
            return "none";
        }
        return halt.limit == Concern::NoIceData ? "charts" : nameOf(*halt.limit);
    };
    for (const LastSafeDay& halt : halts) {
        report.json["last_safe_days"]
            .emplace_back(jsonOf(halt.place))
            .update({{"leave_by", dateJson(halt.leaveBy)},
                     {"at_once", halt.mustLeaveAtOnce},
                     {"limit", limitOf(halt)},
                     {"refuge", halt.hasRefuge() ? jsonOf(halt.refuge) : Json()},
                     {"arrive", halt.hasRefuge() ? Json(formatTime(halt.arrive)) : Json()}});
        if (const auto& inHand = halt.inHand) {
            const auto figures = [&](bool isSlower) {
                const auto days = inHand->days(isSlower);
                return Json{{"leave_by", dateJson(inHand->day(isSlower))},
                            {"days_in_hand", days ? Json(rounded(*days, 2)) : Json()}};
            };
            report.json["last_safe_days"].back().update(
                {{"in_hand", figures(false)}, {"slower_in_hand", figures(true)}});
            if (&halt == &halts.front()) {
                report.json.update(figures(false));
                report.json["slower"].update(figures(true));
            }
        }
        report.text += halt.description().text() + '\n';
        if (halt.isOverstayed()) {
            warnings.push_back(halt.description());
        }
    }
}

void addSlower(Report& report, const std::optional<SlowerJourney>& slower) {
    report.json["slower"] = Json();
    if (slower) {
        report.json["slower"] = {{"speed_kmh", rounded(slower->speedKmh, 4)},
                                 {"arrive", slower->arrive ? Json(formatTime(*slower->arrive)) : Json()},
                                 {"days_later", slower->daysLater ? Json(rounded(*slower->daysLater, 3)) : Json()},
                                 {"safe", !slower->obstacle},
                                 {"message", slower->description().text()}};
        report.text += slower->description().text() + '\n';
    }
}

void addRefuge(Report& report, const Ocean& ocean, const MissionState& mission, const Journey& journey) {
    if (journey.method != Method::Timed || journey.isLikelyToWork()) {
        return;
    }
    const auto way = refugeJourneyOf(ocean, mission.request(), mission.refuges);
    report.json["to_refuge"] = way ? jsonOf(*way) : Json();
    if (way) {
        report.text +=
            fmt::format("To the refuge {}: {}\n", labelOf(way->stops.back().place), summaryOf(*way).text());
    } else {
        report.text += mission.refuges.empty() ? "Add --refuge PLACE for the way to a refuge.\n"
                                               : "No refuge is likely to be reached.\n";
    }
}

Report reportOn(SavedMission saved, const Ocean& ocean, const Journey& journey, const Options& options,
                const CommandOptions& own, Warnings& warnings) {
    MissionState& mission = saved.state;
    std::ranges::copy(journey.notices(), std::back_inserter(warnings));
    Report report{jsonOf(journey), fmt::format("{}\n{}\n{}\n", titleOf(journey).text(), summaryOf(journey).text(),
                                               journey.battery.description().text())};
    report.json["compute_ms"] = rounded(journey.computeMs, 2);
    report.json["conditions"] = conditionsJson(mission);
    addSlower(report, slowerJourneyOf(ocean, mission.request(), journey));
    addStages(report, journey, waitReportsOf(journey, ocean, mission.settings.limits.phiPercent));
    addRefuge(report, ocean, mission, journey);
    addLastSafeDays(report, lastSafeDays(ocean, mission.request(), journey, mission.refuges, {}, showProgress),
                    warnings);
    if (std::exchange(mission.settings.findsBestOrder, false)) {
        mission.setStops(asAsked(journey.stops));
    }
    // All are made before any is written, since one for a vehicle may be refused.
    std::vector<OutputFile> files;
    VehicleExportSettings lists = own.lists;
    lists.refuges = mission.refuges;

    for (const std::string& output : own.outputs) {
        if (extensionOf(Path(output)) == missionExtension) {
            files.push_back(missionFileOf(
                {.state = mission, .journey = std::make_shared<const Journey>(journey), .logged = saved.logged},
                output));
        } else if (extensionOf(Path(output)) == ".pdf") {
            files.push_back({output, pdfAlone([&] {
                                 return pagesOf(gatherBriefing(ocean, mission,
                                                               std::make_shared<const Journey>(journey),
                                                               firstListOf(own, journey), lists));
                             })});
        } else if (isForVehicle(routeFormatOf(output))) {
            addVehicleExport(prepareVehicleExport(ocean, mission.request(), journey, output, lists), files, report,
                             warnings);
        } else {
            files.push_back(fileOf(withNotes(journey, ocean.warnings), output));
        }
    }
    OutputWriter(options, own, mission).write(files, report);
    return report;
}

LastFix typedFix(const CommandOptions& own, const MissionState& mission) {
    if (own.at.empty() || own.date.empty()) {
        throw Problem(ProblemCode::BadUsage, say("replan needs --at and --date, or --log."));
    }
    const auto packed = parsePackedPosition(own.at);
    return {packed ? *packed : findPlace(own.at, mission.settings.waypoints).position, parseTime(own.date)};
}

/// A route from a wrong fix crosses water that nobody has checked, so it is neither sent to a vehicle nor put in
/// force.
void requireNoBindingOutput(const CommandOptions& own, const Message& doubt) {
    for (const std::string& output : own.outputs) {
        if (extensionOf(Path(output)) == missionExtension ||
            (!isMissionOrBriefing(output) && isForVehicle(routeFormatOf(output)))) {
            throw Problem(ProblemCode::UnsafeExport,
                          say("%1 was not written. %2 If the fix is right, add --confirm-fix.", output, doubt));
        }
    }
}

/// A mission file or the JSON of `plan`, as it was stored.
SavedMission readStoredMission(const Path& path) {
    SavedMission mission;
    if (isMissionFile(path)) {
        mission = readMission(path);
    } else {
        withJsonFile(path, say("JSON from plan"), [&](const Json& root) {
            mission = {conditionsFrom(root.at("conditions"), path),
                       std::make_shared<const Journey>(journeyFrom(root))};
        });
        mission.state.settings.waypoints = practice::waypoints();
        // The conditions do not hold an imported line, but its journey's track is that line.
        if (const Journey& old = *mission.journey;
            old.method == Method::Given && mission.state.settings.method != Method::Given) {
            const Progress progress = mission.state.progress;
            Line line = lineOf(old);
            line.speedKmh.reset();
            mission.state.setGivenRoute(line);
            mission.state.progress = progress;
        }
    }
    return mission;
}

} // namespace

SavedMission readRouteMission(const Options& options, const Path& path, Warnings& warnings) {
    if (!isMissionFile(path) && !isPlanOutputFile(path)) {
        return {missionFrom(options, warnings)};
    }
    SavedMission stored = readStoredMission(path);
    const std::shared_ptr<const Journey> journey = stored.journey;
    // Charts that are named again are to be flown through, whatever was known when the mission was planned.
    if (!options.ice.empty()) {
        stored.state.asOf.reset();
    }
    // A journey that went beyond its charts at sea was given the forecast.
    if (journey && journey->isOnForecast() && !stored.state.outlook) {
        stored.state.outlook = {.kind = IceOutlook::Kind::Forecast};
    }
    SavedMission mission = missionFrom(options, std::move(stored));
    mission.journey = journey;
    warnings.append_range(mission.notes);
    return mission;
}

SavedMission missionToReplan(Options options, const Path& path, Warnings& warnings) {
    SavedMission mission = readStoredMission(path);
    // They are the reading at the fix, and may need the journey's own vehicle.
    options.used.reset();
    options.left.reset();
    const std::shared_ptr<const Journey> flown = mission.journey;
    mission = missionFrom(options, std::move(mission));
    mission.journey = flown;
    if (!mission.journey) {
        throw Problem(ProblemCode::BadUsage,
                      say("%1 holds no planned journey. Plan it and save it first.", path.string()));
    }
    std::ranges::copy(mission.notes, std::back_inserter(warnings));
    return mission;
}

Report runPlan(const Options& options, const CommandOptions& own, Warnings& warnings) {
    requireJourneyNames(own);
    const SavedMission saved = missionFrom(options);
    const MissionState& mission = saved.state;
    std::ranges::copy(saved.notes, std::back_inserter(warnings));
    if (!mission.hasEnds() || (!options.mission && !options.depart && !options.year)) {
        throw Problem(ProblemCode::BadUsage,
                      say("plan needs --from, --to, and either --depart or --year; or a mission that has them."));
    }
    const Ocean ocean = oceanOf(mission, warnings);
    return reportOn(saved, ocean, planWithDepartureAdvice(ocean, mission.request()), options, own, warnings);
}

Report runReplan(const Options& options, const CommandOptions& own, Warnings& warnings) {
    requireJourneyNames(own);
    SavedMission saved = missionToReplan(options, own.route, warnings);
    MissionState& mission = saved.state;
    const std::shared_ptr<const Journey> old = saved.journey;
    const bool followsLogs =
        !options.logs.empty() || (mission.watch.isAtSea() && own.at.empty() && own.date.empty());
    const Logbook logbook = followsLogs ? logbookOf(saved, options, own, warnings) : Logbook{};
    LastFix fix = followsLogs ? lastFixOf(logbook.fixes, *old, mission) : typedFix(own, mission);
    const auto doubt = own.confirmsFix ? std::nullopt
                                       : findFixDoubt({fix.position, fix.time},
                                                      followsLogs ? logbook.fixes : saved.logged, *old, mission);
    if (doubt) {
        requireNoBindingOutput(own, *doubt);
    }
    if (!followsLogs && mission.watch.isAtSea()) {
        mission.watch.typed.push_back({fix.time, fix.position});
    }
    if (own.nextStop) {
        fix.nextStop = own.nextStop;
        fix.servedDays.reset();
        fix.visits.reset();
    }
    fix.servedDays = own.servedDays ? own.servedDays : fix.servedDays;
    if (options.used || options.left) {
        fix.usedKwh = vehicleFrom(options, mission.vehicle()).power.usedKwh;
    }
    std::ranges::move(continueFromFix(mission, old, fix, say("Before the fix of %1", dateOf(fix.time)).text()),
                      std::back_inserter(warnings));
    Ocean ocean = oceanOf(mission, warnings);
    const Learned learned = learnFromFixes(logbook.fixes, ocean, findHoldPositions(mission));
    if (followsLogs || own.keepsAssumed) {
        MissionState taught = withAllowedLearning(mission, options, own);
        std::ranges::move(adoptLearned(learned, taught), std::back_inserter(warnings));
        mission.lessons = taught.lessons;
        ocean.currents = ocean.currents->correctedBy(mission.lessons.current);
    }
    Journey journey = planJourney(ocean, mission.request());
    if (doubt) {
        journey.verdict.add({Concern::Fix, Severity::Danger,
                             say("Not safe to fly: %1 If the fix is right, add --confirm-fix.", *doubt),
                             fix.position, fix.time});
    }
    if (mission.watch.isAtSea()) {
        mission.watch.correction.reset();
        mission.watch.record.push_back(decisionToFollow(journey));
    }
    Report report = reportOn(saved, ocean, journey, options, own, warnings);
    if (followsLogs) {
        report.json["learned"] = jsonOf(learned);
    }
    report.json["old"] = jsonOf(*old);
    report.json["delay_days"] = rounded(daysBetween(old->arrive(), journey.arrive()), 3);
    report.json["progress"] = report.json["conditions"]["progress"];
    if (const auto progress = descriptionOf(mission.progress, journey.stops[1])) {
        report.text += progress->text() + '\n';
    }
    for (const Message& change : changesBetween(*old, journey)) {
        report.json["changes"].push_back(change.text());
        report.text += change.text() + '\n';
    }
    return report;
}

} // namespace polynya
