#include "planner/methods/timed/margin_keeping.h"

#include "planner/base/stopwatch.h"
#include "planner/methods/timed/transit.h"
#include "planner/ocean/ice_distance.h"
#include "planner/rules/ice_hazards.h"

namespace polynya {

namespace {

/// The strictest first.
constexpr std::array easings{
    timed::MarginEasing{}, timed::MarginEasing{.isAtEveryStop = true},
    timed::MarginEasing{.isAtEveryStop = true, .flatMargins = 2},
    timed::MarginEasing{.isAtEveryStop = true, .keepsStopsDistance = false, .flatMargins = 2}};

/// A stricter journey is worth this much delay: two monthly charts, in which a retreating edge moves well clear.
constexpr std::chrono::days worthWaiting(62);

/// Whether a stop is ever open but inside the margin between the departure and `end`.
bool hasStopInsideMargin(const Ocean& ocean, const JourneyRequest& request, UtcTime end) {
    const double insideKm = nearlyInsideKm(request.limits);
    IceDistance distance(*ocean.land, iceLevelOf(request.limits.phiPercent));
    for (const IcePeriod& period : ocean.ice->periods(dayOf(request.depart), dayOf(end), hemisphereFor(request))) {
        if (period.choice.basis == ChartChoice::Basis::None) {
            break;
        }
        const IceCover cover = ocean.ice->load(period.choice);
        for (const Stop& stop : request.stops) {
            if (const double km = distance.km(cover, stop.place.position, insideKm); km > 0 && km < insideKm) {
                return true;
            }
        }
    }
    return false;
}

} // namespace

Journey planTransitKeepingMargin(const Ocean& ocean, const JourneyRequest& request, const std::stop_token& stop) {
    if (request.limits.iceMarginKm == 0) {
        return planTransit(ocean, request, {}, stop);
    }
    const Stopwatch stopwatch;
    std::optional<Journey> best;
    try {
        best = planTransit(ocean, request, easings.front(), stop);
    } catch (const Problem& problem) {
        if (!problem.meansNoJourney() || !hasStopInsideMargin(ocean, request, latestArrival(request.depart))) {
            throw;
        }
    }
    // The loosest shows whether any easing is worth it.
    std::optional<Journey> loosest;
    if (!best) {
        loosest = planTransit(ocean, request, easings.back(), stop);
    } else if (const UtcTime toBeat = best->arrive() - worthWaiting; hasStopInsideMargin(ocean, request, toBeat)) {
        loosest = planTransitBefore(toBeat, ocean, request, easings.back(), stop);
    }
    if (!loosest) {
        return std::move(*best);
    }
    const UtcTime deadline = std::min(loosest->arrive() + worthWaiting, latestArrival(request.depart));
    best.reset();
    for (const timed::MarginEasing& easing : std::span(easings).subspan(1, easings.size() - 2)) {
        best = best ? best : planTransitBefore(deadline, ocean, request, easing, stop);
    }
    Journey journey = std::move(best ? *best : *loosest);
    journey.computeMs = stopwatch.milliseconds();
    return journey;
}

} // namespace polynya
