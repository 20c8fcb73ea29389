#include "planner/rules/validation.h"

#include "planner/base/text.h"
#include "planner/rules/data_findings.h"
#include "planner/rules/depth_limit.h"
#include "planner/rules/exposure.h"
#include "planner/rules/ice_approach.h"
#include "planner/rules/inspection.h"
#include "planner/rules/odds.h"

namespace polynya {

namespace {

bool hasFinding(const Verdict& verdict, Concern kind, Severity severity) {
    return std::ranges::any_of(verdict.findings,
                               [&](const Finding& each) { return each.kind == kind && each.severity == severity; });
}

Finding describeWayOut(const Journey& journey, const Hazards& hazards, const IceRecord& ice) {
    const TrackPoint& start = journey.track.front();
    const UtcTime end = *journey.wayOutEnd;
    const double km = std::ceil(lengthKm(partOf(journey.track, start.time, end)));
    const std::string exit = formatPosition(positionAt(journey.track, end));
    const auto enclosing = std::ranges::find_if(hazards, [&](const auto& hazard) {
        return hazard->severity() == Severity::Danger && hazard->closes(start);
    });
    if (enclosing == hazards.end()) {
        return {Concern::Ice, Severity::Danger,
                say("No way is likely to keep the vehicle clear of ice. The route meets as little as it can, and "
                    "takes the quickest way out: the last of it is expected on %1, after %2 km, at %3.",
                    dateOf(end), km, exit),
                start.position, start.time};
    }
    const Concern kind = (*enclosing)->kind();
    const auto describeCause = [&] {
        if (kind != Concern::Ice) {
            return say("The vehicle is not clear of %1.", (*enclosing)->name());
        }
        return ice.isCharted(dayOf(start.time), hemisphereOf(start.position))
                   ? say("The chart shows %1% ice at the vehicle.",
                         std::round(*percentOf(ice.at(start.position, start.time))))
                   : say("Ice above the limit is expected at the vehicle.");
    };
    return {kind, Severity::Danger,
            say("%1 The route takes the quickest way out, and should be clear on %2, after %3 km, at %4.",
                describeCause(), dateOf(end), km, exit),
            start.position, start.time};
}

void checkHazards(Journey& journey, const Ocean& ocean, const JourneyRequest& request) {
    const auto makeHazards = [&] {
        return hazardsOf(ocean, request, standOffEasedKm(request.limits), journey.repeatedYear);
    };
    if (journey.wayOutEnd) {
        journey.verdict.add(describeWayOut(journey, makeHazards(), *ocean.ice));
    }
    journey.landKm = 0;
    for (const Violation& violation : findViolations(journey.track, makeHazards(), journey.wayOutEnd)) {
        // A route that crosses land must cross its stand-off too.
        if (violation.kind != Concern::StandOff || journey.verdict.find(Concern::Land) == nullptr) {
            journey.verdict.add(violation.finding());
        }
        journey.landKm += violation.kind == Concern::Land ? violation.extent.km : 0;
    }
}

void checkGoalHold(Journey& journey, const Ocean& ocean, const JourneyRequest& request) {
    const double days = journey.reachesGoal() ? request.goalHoldDays : 0;
    for (const Violation& violation :
         findHoldViolations(journey.track.back(), days, ocean, request, journey.repeatedYear)) {
        if (!hasFinding(journey.verdict, violation.kind, violation.severity)) {
            const TrackPoint& first = *violation.extent.first;
            const Message message = say("In the %1 days that the vehicle may wait at the goal, it %2, from %3.",
                                        days, violation.what, dateOf(first.time));
            journey.verdict.add(
                {violation.kind, violation.severity,
                 violation.severity == Severity::Danger ? say("Not safe to fly: %1", message) : message,
                 first.position, first.time});
        }
    }
}

/// With no minimum depth the seabed is no hazard, but shallow water is still reported.
void checkIgnoredSeabed(Journey& journey, const Limits& limits) {
    if (limits.minDepthM == 0 && journey.minSeabedDepthM.value_or(INFINITY) < defaultMinDepthM &&
        journey.landKm == 0 && !isPaperMethod(journey.method)) {
        journey.verdict.add(
            {.kind = Concern::Shallows,
             .message =
                 say("The minimum depth is 0, so the seabed was ignored. The route passes over %1 m of water.",
                     std::floor(*journey.minSeabedDepthM))});
    }
}

void checkRisk(Journey& journey, const Ocean& ocean, double psiPercent) {
    const Exposure exposure = exposureOf(journey.track, *ocean.ice, BoxSampler(ocean.land), psiPercent);
    if (!exposure.atRisk.empty()) {
        const UtcTime time = exposure.atRisk.front().begin;
        journey.verdict.add(
            {Concern::Risk, Severity::Caution,
             say("%1 days are at risk, first on %2: the ice round that part of the route averages over %3%.",
                 std::max(rounded(exposure.riskDays, 1), 0.1), dateOf(time), psiPercent),
             positionAt(journey.track, time), time});
    }
}

} // namespace

void checkDates(Journey& journey) {
    const std::vector<TimeSpan> visits = journey.visits();
    for (std::size_t i = 1; i < journey.stopsReached(); ++i) {
        if (const auto& [place, terms] = journey.stops[i]; terms.latest && dayOf(visits[i].begin) > *terms.latest) {
            journey.verdict.add(
                {Concern::Late, Severity::Danger,
                 say("It reaches %1 on %2, after its latest date.", labelOf(place), dateOf(visits[i].begin)),
                 place.position, visits[i].begin});
        }
    }
}

Journey validateJourney(Journey journey, const Ocean& ocean, const JourneyRequest& request) {
    journey.method = request.method;
    journey.stops = request.stops;
    journey.vehicleName = request.vehicleName;
    journey.speedKmh = request.speedKmh;
    journey.battery = batteryUseOf(journey, request.power, *ocean.currents);
    journey.practiceNotice = makePracticeNotice(ocean, request.limits, journey.track);
    const double iceKm = closestApproachOf(journey, ocean, request.limits).km;
    journey.closestIceKm = std::isfinite(iceKm) ? std::optional(iceKm) : std::nullopt;
    journey.odds =
        ocean.ice->hasForecast() ? std::optional(oddsOf(journey.track, *ocean.ice, request.limits)) : std::nullopt;
    journey.minSeabedDepthM = findMinDepthM(journey.track, *ocean.seabed);
    if (!journey.reachesGoal() || !journey.odds) {
        journey.arrivalRange.reset();
    }
    journey.verdict = {};
    const JourneyRequest relaxed = withWayOutRelaxation(request, journey.track, journey.wayOutEnd);
    checkHazards(journey, ocean, relaxed);
    checkGoalHold(journey, ocean, relaxed);
    for (Finding& finding : findingsOnChances(journey, ocean, request.limits)) {
        journey.verdict.add(std::move(finding));
    }
    checkDates(journey);
    if (const auto finding = makeBatteryFinding(journey.battery, journey.track)) {
        journey.verdict.add(*finding);
    }
    checkIgnoredSeabed(journey, request.limits);
    checkRisk(journey, ocean, request.limits.psiPercent);
    checkIceData(journey, ocean, request.limits);
    checkIcebergReports(journey, ocean, request.limits);
    // Any other track was timed in these currents.
    if (request.line && request.line->isTimedAt(request.speedKmh)) {
        if (const auto violation = findSpeedViolation(journey.track, *ocean.currents, request.speedKmh)) {
            journey.verdict.add(violation->finding());
        }
    }
    checkCurrentData(journey, ocean);
    return journey;
}

JourneyRequest withWayOutRelaxation(JourneyRequest request, const Track& track, std::optional<UtcTime> wayOutEnd) {
    if (wayOutEnd) {
        request.relaxationPlaces = request.getRelaxationPlaces();
        request.relaxationPlaces.push_back({"", positionAt(track, *wayOutEnd)});
    }
    return request;
}

std::optional<Finding> makeBatteryFinding(const BatteryUse& battery, const Track& track) {
    if (!battery.isShort()) {
        return std::nullopt;
    }
    const bool runsOut = battery.endurance() == BatteryUse::Endurance::Exhausted;
    const UtcTime time = *battery.fallsBelow(runsOut ? 0 : battery.reserveKwh());
    return Finding{Concern::Battery, runsOut ? Severity::Danger : Severity::Caution, battery.description(),
                   positionAt(track, time), time};
}

std::optional<Message> makePracticeNotice(const Ocean& ocean, const Limits& limits, const Track& track) {
    PracticeParts used = ocean.practice;
    used.seabed = used.seabed && limits.minDepthM > 0;
    if (ocean.coastReach) {
        constexpr double stepKm = 10;
        used.coast = track.empty() || std::ranges::any_of(densified(track, stepKm), [&](const TrackPoint& at) {
                         return ocean.usesBuiltInCoastAt(at.position);
                     });
    }
    return used.notice();
}

} // namespace polynya
