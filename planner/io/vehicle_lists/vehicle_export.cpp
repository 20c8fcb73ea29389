#include "planner/io/vehicle_lists/vehicle_export.h"

#include "planner/base/text.h"
#include "planner/geo/position_text.h"
#include "planner/io/routes/export.h"
#include "planner/io/vehicle_lists/list_builder.h"
#include "planner/methods/given/given_method.h"
#include "planner/rules/validation.h"

#include <map>

namespace polynya {
namespace {

/// Decides whether a line may be exported, and how far.
class ExportPolicy {
public:
    ExportPolicy(const Ocean& ocean, const JourneyRequest& request, Line plan, const Path& path,
                 const VehicleExportSettings& settings, SteeringLimits limits, const std::stop_token& stop)
        : ocean_(ocean), request_(withWayOutRelaxation(request, plan.track(), plan.wayOutEnd)),
          plan_(std::move(plan)), path_(path), settings_(settings), limits_(limits), stop_(stop),
          isDated_(plan_.isTimed() && plan_.speedKmh), isAtSea_(request.followed && isDated_) {}

    /// `verdict` is that of the line on this ocean.
    VehicleExport prepare(const Verdict& verdict) const {
        const Finding* danger = verdict.findVehicleDanger();
        if (!isAtSea_ && (plan_.danger || danger != nullptr)) {
            throw makeExportRefusal(path_, plan_.danger ? *plan_.danger : danger->message);
        }
        if (!settings_.isTraining && (isDated_ ? ocean_.practice.ice : plan_.isOnPracticeIce)) {
            throw Problem(ProblemCode::UnsafeExport,
                          say("%1 was not written: the route rests on practice ice, which is not for navigation. "
                              "Load observed ice, or ask for training files (--training).",
                              path_.filename().string()));
        }
        if (const auto limit = findSafetyLimit(verdict)) {
            return prepareTruncated(*limit);
        }
        auto result = ListBuilder(ocean_, request_, plan_, path_, settings_, stop_).build(limits_);
        return result ? std::move(*result) : prepareTruncated(findRetryLimit(plan_, result.error()));
    }

private:
    /// The files must end before `time`.
    struct SafetyLimit {
        UtcTime time;
        Message reason;
    };

    UtcTime getStartTime() const { return *plan_.points.front().arrive; }
    /// The files include at least this much.
    UtcTime getMinEndTime() const { return plan_.wayOutEnd.value_or(getStartTime()); }

    /// The first danger after any way out.
    std::optional<SafetyLimit> findSafetyLimit(const Verdict& verdict) const {
        std::optional<SafetyLimit> first;
        for (const Finding& finding : verdict.findings) {
            UtcTime time = finding.time.value_or(getStartTime());
            // Holding drains a battery as travel does, so a vehicle that is nearly flat is not made to stop at
            // once.
            time = finding.kind == Concern::Battery ? std::max(time, getMinEndTime() + safeHoldDuration) : time;
            if (finding.isDanger() && finding.kind != Concern::Late && !(time <= plan_.wayOutEnd) &&
                (!first || time < first->time)) {
                first = {time, finding.message};
            }
        }
        return first;
    }

    /// Where to cut a line that gave no files. Before launch only a danger of flying at full speed is cut off, and
    /// any other fault is thrown. At sea the line is halved until it gives files.
    SafetyLimit findRetryLimit(const Line& line, const ListFailure& failure) const {
        const UtcTime end = *line.points.back().lastTime();
        if (failure.flightDangerTime) {
            return {std::min(*failure.flightDangerTime, end),
                    say("At full speed the vehicle would meet a hazard on %1, and no hold avoids it.",
                        dateOf(*failure.flightDangerTime))};
        }
        if (!isAtSea_) {
            throw Problem(failure.problem);
        }
        return {getMinEndTime() + (end - getMinEndTime()) / 2,
                say("No safe legs were found along the rest of it.")};
    }

    VehicleExport prepareTruncated(SafetyLimit limit) const {
        constexpr int maxAttempts = 8;
        // The largest default arrival radius.
        constexpr double radiusKm = 2;
        const Message reason = limit.reason;
        const HoldSafety safety(ocean_, request_, 0);
        JourneyRequest request = request_;
        for (int attempt = 0; attempt < maxAttempts; ++attempt) {
            std::optional<Line> line = safety.truncateAtSafeHold(plan_, limit.time);
            if (!isAtSea_ && !(line && line->points.size() > 1)) {
                break;
            }
            // With nowhere to hold, the vehicle goes as far as it can, and the sheet gives the deadline.
            request.goalHoldDays = line ? request_.goalHoldDays : 0;
            if (!line) {
                line = truncateLine(plan_,
                                    std::max(plusHours(limit.time, -radiusKm / *plan_.speedKmh), getMinEndTime()));
            }
            auto result = buildTruncated(*line, request, reason);
            if (result) {
                return std::move(*result);
            }
            limit = findRetryLimit(*line, result.error());
        }
        if (!isAtSea_) {
            throw makeExportRefusal(path_, reason);
        }
        // The way out alone, or else a hold at the fix. No alternative is safer, so ice cannot refuse it.
        Line wayOut = truncateLine(plan_, getMinEndTime());
        wayOut.wayOutEnd = latestArrival(getMinEndTime());
        request.goalHoldDays = 0;
        auto result = buildTruncated(wayOut, request, reason);
        if (!result) {
            throw Problem(result.error().problem);
        }
        return std::move(*result);
    }

    std::expected<VehicleExport, ListFailure> buildTruncated(Line line, const JourneyRequest& request,
                                                             const Message& reason) const {
        const LinePoint& end = line.points.back();
        const Message warning = say("The files go only as far as the route is safe: to %1, on %2, where the "
                                    "vehicle holds. Plan again before then. Beyond it: %3",
                                    formatPosition(end.place.position), dateOf(*end.lastTime()), reason);
        std::erase(line.notices, reason);
        line.notices.insert(line.notices.begin(), warning);
        VehicleExportSettings settings = settings_;
        settings.end = ListSettings::End::Hold;
        auto result = ListBuilder(ocean_, request, line, path_, settings, stop_).build(limits_);
        if (result) {
            result->warnings.insert(result->warnings.begin(), warning);
            result->isTruncated = true;
        }
        return result;
    }

    const Ocean& ocean_;
    JourneyRequest request_;
    Line plan_;
    const Path& path_;
    const VehicleExportSettings& settings_;
    SteeringLimits limits_;
    const std::stop_token& stop_;
    bool isDated_;
    bool isAtSea_;
};

/// The verdict on a line that Polynya timed, flown at its own times.
Verdict validateTimedLine(const Ocean& ocean, const JourneyRequest& request, const Line& line) {
    Track track = line.track();
    track.resize(std::max<std::size_t>(track.size(), 2), track.front());
    const Journey journey{.track = track, .stages = buildStages(track, {}, {}), .wayOutEnd = line.wayOutEnd};
    return validateJourney(journey, ocean, request).verdict;
}

} // namespace

Message VehicleExport::Hold::describe() const {
    return unsafeFrom ? say("It stays at %1 until it is told to go on. The next upload or command is due on %2. "
                            "That water is safe only until %3.",
                            target, momentOf(due), momentOf(*unsafeFrom))
                      : say("It stays at %1 until it is told to go on. The next upload or command is due on %2. "
                            "That water is expected to stay safe for at least %3 days more.",
                            target, momentOf(due), HoldSafety::lookahead.count());
}

std::size_t VehicleExport::points() const {
    return std::ranges::count(course.targets, false, &Target::isEscape);
}

Message VehicleExport::summary() const {
    const std::string first = files.front().path.filename().string();
    std::vector<Message> lines{
        files.size() == 1 ? say("%1 points in %2, with an arrival radius of %3 m.", points(), first, radiusM)
                          : say("%1 points in %2 lists, %3 to %4, with an arrival radius of %5 m.", points(),
                                files.size(), first, files.back().path.filename().string(), radiusM)};
    const auto describe = [](const Figures& figures) {
        return figures.riskDays
                   ? say("%1 days, %2 km, %3 days at risk", rounded(figures.days, 1),
                         std::round(figures.distanceKm), rounded(*figures.riskDays, 1))
                   : say("%1 days, %2 km, risk unknown", rounded(figures.days, 1), std::round(figures.distanceKm));
    };
    if (planned) {
        lines.push_back(say("Planned: %1.", describe(*planned)));
        lines.push_back(say("Exported: %1.", describe(*exported)));
    }
    if (!holds.empty()) {
        lines.push_back(say("The next upload or command is due on %1.", momentOf(holds.front().due)));
    }
    return joined(lines, "\n");
}

VehicleExport prepareVehicleExport(const Ocean& ocean, const JourneyRequest& request, const Journey& journey,
                                   const Path& path, const VehicleExportSettings& settings,
                                   const std::stop_token& stop) {
    constexpr double defaultMaxLegKm = 100;
    // A line that the pilot drew has its shape for a reason.
    const double strayKm = journey.method == Method::Given ? 0.5 : 5;
    const Ocean plannedOn = journey.odds ? withForecast(ocean, request.limits.phiPercent) : ocean;
    JourneyRequest described = request.describing(journey);
    described.power = journey.battery.readings.empty() ? request.power : journey.battery.power;
    // The journey's own verdict may be older than the charts, the hazards or the limits.
    const Verdict verdict = validateJourney(journey, plannedOn, described).verdict;
    return ExportPolicy(plannedOn, described, lineOf(withNotes(journey, ocean.warnings)), path, settings,
                        {settings.longestLegKm.value_or(defaultMaxLegKm), strayKm}, stop)
        .prepare(verdict);
}

VehicleExport prepareVehicleExport(const Ocean& ocean, const JourneyRequest& request, const Line& sheet,
                                   const Path& path, const VehicleExportSettings& settings,
                                   const std::stop_token& stop) {
    Line noted = sheet;
    Ocean used = ocean;
    used.practice.ice = ocean.practice.ice && sheet.speedKmh;
    used.practice.currents = false;
    if (const auto notice = makePracticeNotice(used, request.limits, sheet.track());
        notice && sheet.notices.empty()) {
        noted.notices.push_back(say("Its legs were checked on these: %1", *notice));
    }
    noted.notices.append_range(ocean.warnings);
    if (routeFormatOf(path) == RouteFormat::Seaglider && !settings.radiusM) {
        std::map<std::string, std::optional<double>> radii;
        for (const Target& own : settings.pilotsTargets) {
            radii.emplace(own.name, own.point.radiusM);
        }
        for (LinePoint& point : noted.points) {
            point.radiusM = radii[point.place.name];
        }
    }
    // A line has only its ends for stops.
    JourneyRequest described = request;
    described.method = Method::Given;
    described.line.reset();
    if (!sheet.points.empty()) {
        described.stops = {{sheet.points.front().place}, {sheet.points.back().place}};
    }
    Verdict verdict;
    if (sheet.isTimed() && sheet.speedKmh) {
        described.depart = *sheet.points.front().arrive;
        described.speedKmh = *sheet.speedKmh;
        verdict = validateTimedLine(ocean, described, sheet);
    }
    return ExportPolicy(ocean, described, std::move(noted), path, settings,
                        {settings.longestLegKm.value_or(INFINITY)}, stop)
        .prepare(verdict);
}

Path usualListName(const std::string& vehicleName) {
    return contains(lowerCase(vehicleName), "seaglider") ? "targets" : "goto_l10.ma";
}

} // namespace polynya
