#include "planner/rules/inspection.h"

#include "planner/geo/sphere.h"

namespace polynya {

namespace {

constexpr double inspectionStepKm = 0.5;

/// A short part of a leg, within one day.
struct Step {
    TrackPoint middle;
    double km = 0;
    double hours = 0;
    EastNorth overGroundKmh;
};

/// Each leg ends with a step of no length, or the step round a corner would seem to cut it.
template <class Visit>
void forEachStep(const Track& track, double longestKm, double longestHours, const Visit& visit) {
    for (std::size_t i = 1; i < track.size(); ++i) {
        const TrackPoint& from = track[i - 1];
        const TrackPoint& to = track[i];
        const RhumbLine line(from.position, to.position);
        const double hours = hoursBetween(from.time, to.time);
        // Times are whole seconds, which matters on a leg of a few metres.
        const double mostHours = hours + 1.0 / 3600;
        const EastNorth overGround{line.displacementKm().east / mostHours, line.displacementKm().north / mostHours};
        // Cut at midnights, when charts change.
        UtcTime begin = from.time;
        do {
            const UtcTime end = std::min<UtcTime>(dayOf(begin) + std::chrono::days(1), to.time);
            const double first = hours > 0 ? hoursBetween(from.time, begin) / hours : 0;
            const double share = hours > 0 ? hoursBetween(begin, end) / hours : 1;
            const int steps =
                static_cast<int>(share * std::max(line.lengthKm() / longestKm, hours / longestHours)) + 1;
            for (int step = 0; step < steps; ++step) {
                const double middle = (step + 0.5) / steps;
                visit(Step{{line.at(first + share * middle), begin + (end - begin) * (2 * step + 1) / (2 * steps)},
                           share * line.lengthKm() / steps,
                           share * hours / steps,
                           overGround});
            }
            begin = end;
        } while (begin < to.time);
        visit(Step{to});
    }
}

void extend(Extent& extent, const Step& step) {
    extent = {extent.km + step.km, extent.hours + step.hours, extent.first.value_or(step.middle)};
}

class CurrentWatch {
public:
    explicit CurrentWatch(const CurrentRecord& record) : record_(record) {}

    const CurrentField& at(UtcTime time) {
        if (!field_ || time < period_.begin || time >= period_.end) {
            period_ = record_.periodAt(time);
            field_ = record_.load(period_.sources);
        }
        return *field_;
    }

private:
    const CurrentRecord& record_;
    CurrentPeriod period_;
    std::shared_ptr<const CurrentField> field_;
};

} // namespace

Hazards hazardsOf(const Ocean& ocean, const JourneyRequest& request, double standOffEasedKm,
                  std::optional<int> repeatedYear) {
    Hazards hazards = fixedHazardsOf(ocean, request, standOffEasedKm);
    std::ranges::move(iceHazardsOf(ocean, request, repeatedYear), std::back_inserter(hazards));
    return hazards;
}

Finding Violation::finding(bool withDate) const {
    const std::string place = formatPosition(extent.first->position);
    const Message where = withDate ? say("%1 on %2", place, dateOf(extent.first->time)) : Message::verbatim(place);
    return {kind, severity,
            severity == Severity::Danger ? say("Not safe to fly: the route %1, first at %2.", what, where)
                                         : say("The route %1, first at %2.", what, where),
            extent.first->position, withDate ? std::optional(extent.first->time) : std::nullopt};
}

std::vector<Violation> findViolations(const Track& track, const Hazards& hazards,
                                      std::optional<UtcTime> wayOutEnd) {
    std::vector<Extent> extents(hazards.size());
    GeoPoint last = track.front().position;
    std::vector<bool> isEscaped(hazards.size());
    for (std::size_t i = 0; wayOutEnd >= track.front().time && i < hazards.size(); ++i) {
        isEscaped[i] = hazards[i]->changesWithTime() ||
                       (hazards[i]->kind() != Concern::Land && hazards[i]->closes(track.front()));
    }
    forEachStep(track, inspectionStepKm, 1, [&](const Step& step) {
        // A leg may end just as the chart changes, and belongs to the one before.
        const bool isCorner = step.km == 0 && step.hours == 0 && track.front().time != track.back().time;
        for (std::size_t i = 0; i < hazards.size(); ++i) {
            Hazard& hazard = *hazards[i];
            if (!(isCorner && hazard.changesWithTime()) && !(isEscaped[i] && step.middle.time <= wayOutEnd) &&
                (hazard.closes(step.middle) || hazard.liesBetween(last, step.middle.position))) {
                extend(extents[i], step);
                if (hazard.kind() == Concern::Land) {
                    break;
                }
            }
        }
        last = step.middle.position;
    });
    std::vector<Violation> violations;
    for (std::size_t i = 0; i < hazards.size(); ++i) {
        if (extents[i]) {
            violations.push_back({hazards[i]->kind(), hazards[i]->severity(), extents[i],
                                  hazards[i]->describeViolation(extents[i])});
        }
    }
    return violations;
}

std::vector<Violation> findHoldViolations(const TrackPoint& start, double days, const Ocean& ocean,
                                          const JourneyRequest& request, std::optional<int> repeatedYear) {
    if (days <= 0) {
        return {};
    }
    return findViolations({start, {start.position, plusHours(start.time, days * hoursPerDay)}},
                          iceHazardsOf(ocean, request, repeatedYear));
}

const Violation* findEarliestDanger(std::span<const Violation> violations) {
    const Violation* earliest = nullptr;
    for (const Violation& violation : violations) {
        if (violation.severity == Severity::Danger &&
            (earliest == nullptr || violation.extent.first->time < earliest->extent.first->time)) {
            earliest = &violation;
        }
    }
    return earliest;
}

std::optional<Violation> findSpeedViolation(const Track& track, const CurrentRecord& currents, double speedKmh) {
    CurrentWatch fields(currents);
    Extent extent;
    forEachStep(track, inspectionStepKm, 1, [&](const Step& step) {
        if (step.hours > 0) {
            const EastNorth current = fields.at(step.middle.time).at(step.middle.position);
            const EastNorth throughWater{step.overGroundKmh.east - current.east,
                                         step.overGroundKmh.north - current.north};
            if (throughWater.length() > maxSpeedRatio * speedKmh) {
                extend(extent, step);
            }
        }
    });
    // A leg that begins seconds before the currents change is timed in those that follow.
    constexpr double briefestHours = 0.01;
    return extent.hours > briefestHours
               ? std::optional(Violation{Concern::Current, Severity::Caution, extent,
                                         say("needs more than the vehicle's speed for %1 days", extent.days())})
               : std::nullopt;
}

std::vector<Finding> gapsInCurrents(const Journey& journey, const CurrentRecord& currents) {
    constexpr double stepKm = 2;
    CurrentWatch fields(currents);
    Extent borrowed;
    Extent unknown;
    forEachStep(journey.track, stepKm, hoursPerDay, [&](const Step& step) {
        if (step.hours > 0) {
            const CurrentField& field = fields.at(journey.iceTimeFor(step.middle.time));
            if (!field.isMeasuredAt(step.middle.position)) {
                extend(field.isKnownAt(step.middle.position) ? borrowed : unknown, step);
            }
        }
    });
    std::vector<Finding> findings;
    if (unknown) {
        findings.push_back({Concern::Current, Severity::Caution,
                            say("For %1 km (%2 days) the currents are unknown, and the times there assume still "
                                "water. Load currents that cover the route.",
                                std::ceil(unknown.km), unknown.days()),
                            unknown.first->position, unknown.first->time});
    }
    if (borrowed) {
        findings.push_back({Concern::Current, Severity::Caution,
                            say("For %1 km (%2 days) the currents are missing, and are taken from the nearest "
                                "place that has them.",
                                std::ceil(borrowed.km), borrowed.days()),
                            borrowed.first->position, borrowed.first->time});
    }
    return findings;
}

} // namespace polynya
