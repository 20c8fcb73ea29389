#include "planner/methods/method.h"

#include "planner/base/problem.h"
#include "planner/base/stopwatch.h"
#include "planner/methods/chances/chance_method.h"
#include "planner/methods/given/given_method.h"
#include "planner/methods/hazard_exit.h"
#include "planner/methods/paper/paper_method.h"
#include "planner/methods/sections.h"
#include "planner/methods/timed/timed_method.h"
#include "planner/model/passes.h"
#include "planner/rules/inspection.h"
#include "planner/rules/stop_checks.h"
#include "planner/rules/validation.h"

namespace polynya {

namespace {

Journey validateAndTime(Journey draft, const Ocean& ocean, const JourneyRequest& request) {
    const Stopwatch stopwatch;
    Journey journey = validateJourney(std::move(draft), ocean, request);
    journey.computeMs += stopwatch.milliseconds();
    return journey;
}

Journey planOnForecast(const Ocean& ocean, const JourneyRequest& request, const std::stop_token& stop) {
    return validateAndTime(planOnChances(ocean, request, stop), ocean, request);
}

bool isAboutIce(const Problem& problem) {
    constexpr std::array concerns{Concern::Ice, Concern::IceMargin, Concern::Iceberg, Concern::NoIceData,
                                  Concern::Late};
    return problem.meansNoJourney() && std::ranges::count(concerns, problem.concern()) > 0;
}

/// A refusal must not pass off past years as fact.
Problem withItsBasis(const Problem& problem, const IceRecord& ice, const JourneyRequest& request) {
    if (!ice.outlook() || problem.concern() != Concern::Ice || problem.code() == ProblemCode::StartInIce) {
        return problem;
    }
    const Hemisphere hemisphere = hemisphereOf(request.start().position);
    UtcDay day = dayOf(request.depart);
    while (day < latestArrival(request.depart) && ice.isCharted(day, hemisphere)) {
        day += std::chrono::days(1);
    }
    return day < latestArrival(request.depart)
               ? Problem(problem.code(),
                         say("No chart covers %1, so from then this is only what past years suggest: %2",
                             dateOf(day), problem.message()),
                         problem.concern())
               : problem;
}

void adviseLeavingLater(Journey& journey) {
    if (!journey.stages.empty() && journey.stages.front().isWait() && !journey.stages.front().isOnStation &&
        journey.stages.front().driftKm == 0 && dayOf(journey.stages.front().end) > dayOf(journey.depart())) {
        journey.notes.insert(journey.notes.begin(),
                             say("The journey begins with a wait. Leave later, on %1, and it arrives just as soon.",
                                 dateOf(journey.stages.front().end)));
    }
}

/// A line's own times may need more than the vehicle's speed. The vehicle then flies it later than that, so the
/// dangers of the line flown at its real speed count too.
Journey validateGivenLine(const Ocean& ocean, const JourneyRequest& request, const std::stop_token& stop) {
    Journey journey = validateAndTime(flyAsGiven(ocean, request, stop), ocean, request);
    if (!request.line || !request.line->isTimedAt(request.speedKmh) || !journey.verdict.isSafe() ||
        !findSpeedViolation(journey.track, *ocean.currents, request.speedKmh)) {
        return journey;
    }
    Line untimed = *request.line;
    untimed.speedKmh.reset();
    JourneyRequest retimed = request;
    retimed.line = std::make_shared<const Line>(std::move(untimed));
    try {
        for (Finding finding : validateJourney(flyAsGiven(ocean, retimed, stop), ocean, retimed).verdict.findings) {
            if (finding.isDanger()) {
                finding.message = say("%1 That is at the vehicle's own speed, which cannot keep the line's times.",
                                      finding.message);
                journey.verdict.add(std::move(finding));
            }
        }
    } catch (const Problem& problem) {
        if (problem.code() != ProblemCode::CurrentTooStrong && problem.code() != ProblemCode::PastLimit) {
            throw;
        }
        journey.verdict.add({Concern::Current, Severity::Danger, say("Not safe to fly: %1", problem.message())});
    }
    return journey;
}

Journey planWithoutSections(const Ocean& ocean, const JourneyRequest& request, const std::stop_token& stop) {
    if (request.method == Method::Given) {
        return validateGivenLine(ocean, request, stop);
    }
    if (isPaperMethod(request.method)) {
        return validateAndTime(planByPaperMethod(ocean, request, stop), ocean, request);
    }
    if (ocean.ice->hasForecast()) {
        return planOnForecast(withForecast(ocean, request.limits.phiPercent), request, stop);
    }
    try {
        return validateAndTime(planByTimedMethod(ocean, request, stop), ocean, request);
    } catch (const Problem& problem) {
        if (!request.followed || !isAboutIce(problem)) {
            throw withItsBasis(problem, *ocean.ice, request);
        }
    }
    // Charts that repeat never run out, and a forecast would only hide them.
    const bool needsNoForecast = ocean.ice->servesAnyDate() && !ocean.ice->outlook();
    return planOnForecast(needsNoForecast ? ocean : withForecast(ocean, request.limits.phiPercent), request, stop);
}

Journey planSectioned(const Ocean& ocean, const JourneyRequest& request, const std::stop_token& stop) {
    const Stopwatch stopwatch;
    // A vehicle at sea goes on beyond the charts, on the forecast.
    const bool needsForecast =
        ocean.ice->hasForecast() || (request.followed && !ocean.ice->outlook() && !ocean.ice->servesAnyDate());
    const Ocean sea = needsForecast ? withForecast(ocean, request.limits.phiPercent) : ocean;
    Journey draft = planWithSections(
        sea, request, [&](const JourneyRequest& transit) { return planWithoutSections(sea, transit, stop); },
        request.followed != nullptr, stop);
    JourneyRequest flown = request;
    flown.stops = draft.stops;
    const Verdict onSections = draft.verdict;
    Journey journey = validateJourney(std::move(draft), sea, flown);
    std::ranges::for_each(onSections.findings, [&](const Finding& finding) { journey.verdict.add(finding); });
    journey.computeMs = stopwatch.milliseconds();
    return journey;
}

/// The exit from a hazard, followed by the rest of the mission. If there is no way on, it ends at the exit.
Journey continueFromExit(const Track& exit, const Ocean& ocean, const JourneyRequest& request,
                         const std::stop_token& stop) {
    Journey journey{
        .track = exit, .stages = buildStages(exit, {request.start()}, {}), .wayOutEnd = exit.back().time};
    JourneyRequest onward = request;
    onward.stops.front().place = {"", exit.back().position};
    onward.depart = exit.back().time;
    JourneyRequest flown = request;
    bool usesForecast = false;
    try {
        const Journey rest = planByMethod(ocean, onward, stop);

        append(journey, rest);
        journey.arrivalRange = rest.arrivalRange;
        journey.missedStop = rest.missedStop;
        usesForecast = rest.odds.has_value();
        flown.stops = rest.stops;
        flown.stops.front() = request.stops.front();
    } catch (const Problem& problem) {
        if (!problem.meansNoJourney()) {
            throw;
        }
        journey.missedStop = 1;
        journey.missedStopReason =
            say("The route ends outside the hazard, since no way leads on from there. %1", problem.message());
        flown.stops = withEachPass(request.stops);
    }
    return validateAndTime(std::move(journey),
                           usesForecast ? withForecast(ocean, request.limits.phiPercent) : ocean, flown);
}

} // namespace

Journey planByMethod(const Ocean& ocean, const JourneyRequest& request, const std::stop_token& stop) {
    validate(request);
    if (request.followed && request.method == Method::Timed) {
        const bool isCharted = ocean.ice->outlook() || ocean.ice->servesAnyDate() ||
                               ocean.ice->isCharted(dayOf(request.depart), hemisphereOf(request.start().position));
        if (const auto exit =
                planHazardExit(isCharted ? ocean : withForecast(ocean, request.limits.phiPercent), request, stop)) {
            return continueFromExit(*exit, ocean, request, stop);
        }
    }
    requireUsableStops(ocean, request);
    Journey journey =
        (request.hasSections() && !request.line ? planSectioned : planWithoutSections)(ocean, request, stop);
    // A vehicle at sea cannot leave later.
    if (request.method == Method::Timed && !request.followed && !journey.isOnForecast()) {
        adviseLeavingLater(journey);
    }
    return journey;
}

} // namespace polynya
