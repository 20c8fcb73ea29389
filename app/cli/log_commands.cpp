#include "app/briefing/situation_report.h"
#include "app/cli/commands.h"
#include "planner/base/text.h"
#include "planner/geo/position_text.h"
#include "planner/io/logs/log_reader.h"
#include "planner/io/logs/logbook_json.h"
#include "planner/mission/following.h"
#include "planner/mission/status.h"
#include "planner/mission/status_text.h"

#include <fmt/format.h>

namespace polynya {
namespace {

std::string columnOf(std::optional<double> value, int decimals) {
    return value ? fmt::format("{:8.{}f}", *value, decimals) : fmt::format("{:>8}", "-");
}

std::string lineOf(const Fix& fix) {
    const auto metresPerSecond = [&](double EastNorth::* part) {
        return fix.currentKmh ? std::optional((*fix.currentKmh).*part / kmhPerMetrePerSecond) : std::nullopt;
    };
    return fmt::format("{} {:9.4f} {:9.4f}{}{}{}{}{}\n", formatTime(fix.time), fix.position.lat, fix.position.lon,
                       columnOf(metresPerSecond(&EastNorth::east), 2),
                       columnOf(metresPerSecond(&EastNorth::north), 2), columnOf(fix.usedAh, 1),
                       columnOf(fix.leftPercent, 1), columnOf(fix.volts, 1));
}

std::string textOf(const Learned& learned) {
    constexpr std::array bases{"through the water, by its own currents",
                               "through the water, by the loaded currents",
                               "over ground, since it gave no currents"};
    std::string text;
    if (const auto& speed = learned.speed) {
        text += fmt::format("It makes {:.2f} km/h {} ({} dives).\n", speed->kmh,
                            bases[static_cast<int>(speed->basis)], speed->dives);
    }
    if (learned.ahPerDay) {
        text += fmt::format("It uses {:.2f} Ah a day.\n", *learned.ahPerDay);
    }
    if (learned.percentPerDay) {
        text += fmt::format("It uses {:.2f}% of its battery a day, which would empty it on {}.\n",
                            *learned.percentPerDay, formatDate(*learned.emptyOn));
    }
    return text;
}

std::string textOf(const MissionStatus& status, const MissionState& mission) {
    std::string text;
    for (const Alert& alert : status.alerts) {
        text += "ALERT: " + alert.message.text() + '\n';
    }
    for (const auto& [label, value] : linesOf(status)) {
        text += fmt::format("{:11} {}\n", label.text(), value.text());
    }
    text += fmt::format("\n{:14}{:22}{}\n", "", "Assumed", "Learned");
    for (const Lesson& lesson : lessonsOf(status.learned, mission)) {
        text += fmt::format("{:14}{:22}{}\n", lesson.label.text(), lesson.assumed.text(), lesson.learned.text());
    }
    if (status.offer) {
        text += fmt::format("\n{:14}{:22}{}\n", "", "In force", "If replanned now");
        for (const auto& [what, inForce, offered] : status.offer->changes) {
            text += fmt::format("{:14}{:22}{}\n", what.text(), inForce.text(), offered.text());
        }
    }
    return text;
}

/// A date alone takes in the whole of that day.
UtcTime endOfWhatIsKnown(const Options& options, std::optional<UtcDay> missionsOwn = {}) {
    if (!options.asOf) {
        return missionsOwn ? *missionsOwn + std::chrono::days(1) : UtcTime::max();
    }
    return parseTime(*options.asOf) +
           (contains(*options.asOf, ":") ? std::chrono::seconds(1) : std::chrono::days(1));
}

void warnAbout(const Logbook& logbook, Warnings& warnings) {
    constexpr std::size_t mostNamed = 5;
    std::ranges::copy(logbook.warnings, std::back_inserter(warnings));
    const std::span setAside(logbook.setAside);
    for (const auto& [fix, reason] : setAside.last(std::min(setAside.size(), mostNamed))) {
        warnings.push_back(say("The fix of %1 is set aside: %2.", momentOf(fix.time), reason));
    }
    if (setAside.size() > mostNamed) {
        warnings.push_back(say("So are %1 earlier ones, which log --json lists.", setAside.size() - mostNamed));
    }
}

} // namespace

Logbook logbookOf(SavedMission& mission, const Options& options, const CommandOptions& own, Warnings& warnings) {
    Watch& watch = mission.state.watch;
    if (!options.logs.empty()) {
        watch.logs.assign(options.logs.begin(), options.logs.end());
    }
    if (!watch.isAtSea()) {
        mission.state.goToSea(mission.journey);
    }
    const UtcTime until = endOfWhatIsKnown(options, mission.state.asOf);
    Logbook logbook =
        options.logs.empty() ? readLogbookAgain(watch.logs, mission.logged) : readLogbook(watch.logs, until);
    mission.logged = logbook.fixes;
    logbook = withReports(logbook, watch.typed).before(until);
    warnAbout(logbook, warnings);
    if (logbook.fixes.empty()) {
        throw Problem(ProblemCode::BadUsage,
                      say("%1 has no fix yet. Give the vehicle's logs with --log.", own.route));
    }
    return logbook;
}

MissionState withAllowedLearning(MissionState mission, const Options& options, const CommandOptions& own) {
    Watch& watch = mission.watch;
    watch.learnsSpeed = watch.learnsSpeed && !own.keepsAssumed && !options.speed;
    watch.learnsBattery = watch.learnsBattery && !own.keepsAssumed && !options.drawMoving;
    watch.learnsCurrent = watch.learnsCurrent && !own.keepsAssumed;
    return mission;
}

Report runLog(const Options& options, const CommandOptions& /*own*/, Warnings& warnings) {
    constexpr std::size_t mostPrinted = 20;
    const Logbook logbook =
        readLogbook(std::vector<Path>(options.logs.begin(), options.logs.end()), endOfWhatIsKnown(options));
    warnAbout(logbook, warnings);
    const std::optional<Ocean> ocean =
        options.currents.empty() ? std::nullopt : std::optional(oceanOf(missionFrom(options, warnings), warnings));
    const Learned learned = learnFromFixes(logbook.fixes, ocean ? ocean->currents.get() : nullptr);
    const std::span fixes(logbook.fixes);
    Report report{jsonOf(logbook),
                  fmt::format("{}: {} fixes, {} to {}.\n{:20} {:>9} {:>9}{:>8}{:>8}{:>8}{:>8}{:>8}\n",
                              logbook.vehicle.empty() ? "The log" : logbook.vehicle, fixes.size(),
                              formatDate(fixes.front().time), formatDate(fixes.back().time),
                              fixes.size() > mostPrinted ? "the newest" : "time", "lat", "lon", "E m/s", "N m/s",
                              "Ah", "% left", "volts")};
    for (const Fix& fix : fixes.last(std::min(fixes.size(), mostPrinted))) {
        report.text += lineOf(fix);
    }
    report.json["learned"] = jsonOf(learned);
    report.text += textOf(learned);
    return report;
}

Report runStatus(const Options& options, const CommandOptions& own, Warnings& warnings) {
    requireOutputNames(own, {".pdf"});
    SavedMission saved = missionToReplan(options, own.route, warnings);
    const auto logbook = std::make_shared<const Logbook>(logbookOf(saved, options, own, warnings));
    MissionState mission = withAllowedLearning(saved.state, options, own);
    const UtcTime now = options.asOf ? parseTime(*options.asOf) : mission.now();
    if (own.disabledSince) {
        mission.watch.disabledSince = parseTime(*own.disabledSince);
    }
    const Ocean ocean = oceanOf(mission, warnings);
    const MissionStatus status = statusOf(ocean, mission, logbook->fixes, now);
    std::ranges::copy(status.notes, std::back_inserter(warnings));
    if (const auto notice = makePracticeNotice(ocean, mission.settings.limits)) {
        warnings.push_back(*notice);
    }
    Report report{.json = jsonOf(status), .text = textOf(status, mission), .needsPilot = !status.alerts.empty()};
    OutputWriter(options, own, mission)
        .write(
            [&](const Path&) {
                return pdfAlone([&] { return pagesOf(gatherSituation(ocean, mission, logbook, status)); });
            },
            report);
    return report;
}

} // namespace polynya
