#include "planner/methods/timed/loitering.h"

#include "planner/base/problem.h"
#include "planner/geo/sphere.h"
#include "planner/methods/timed/flow.h"
#include "planner/rules/inspection.h"

namespace polynya {

namespace {

/// It must be back on the spot within this of the stay's end.
constexpr std::chrono::days longestReturn(2);
/// Short enough for the current to change little along a step.
constexpr std::chrono::hours longestStep(1);

} // namespace

std::optional<Journey> loiteringStay(const Ocean& ocean, const JourneyRequest& request, UtcTime arrive) {
    const auto& [place, terms] = request.stops.back();
    const UtcTime end = plusHours(arrive, terms.stayDays * hoursPerDay);
    Track track{{place.position, arrive}};
    double driftKm = 0;
    while (track.back().time < end || track.back().position != place.position) {
        const TrackPoint from = track.back();
        const CurrentPeriod period = ocean.currents->periodAt(from.time);
        const UtcTime until = std::min({period.end, from.time + longestStep, from.time < end ? end : period.end});
        const GeoPoint to = timed::madeFor(place.position, from.position, *ocean.currents->load(period.sources),
                                           request.speedKmh, hoursBetween(from.time, until));
        driftKm = std::max(driftKm, greatCircleKm(to, place.position));
        if (driftKm > timed::farthestDriftKm || until > end + longestReturn) {
            return std::nullopt;
        }
        if (track.size() > 1 && to == from.position && track[track.size() - 2].position == to) {
            track.pop_back();
        }
        track.push_back({to, until});
    }
    if (!std::ranges::all_of(findViolations(track, hazardsOf(ocean, request, standOffEasedKm(request.limits))),
                             &Violation::isRelaxedLimit) ||
        findSpeedViolation(track, *ocean.currents, request.speedKmh)) {
        return std::nullopt;
    }
    const Stage stage{Stage::Kind::Wait, place, place, arrive, track.back().time, true, driftKm};
    return Journey{.track = std::move(track), .stages = {stage}};
}

std::optional<UtcDay> nextLoiteringDay(const Ocean& ocean, const JourneyRequest& request, UtcTime time,
                                       const std::stop_token& stop) {
    const auto& [place, terms] = request.stops.back();
    const Hazards ice = iceHazardsOf(ocean, request);
    const UtcDay last = std::min(terms.latest.value_or(UtcDay::max()), dayOf(latestArrival(request.depart)));
    for (UtcDay day = dayOf(time) + std::chrono::days(1); day <= last; day += std::chrono::days(1)) {
        throwIfStopped(stop);
        if (const auto closing =
                firstClosing(ice, place.position, {day, plusHours(day, terms.stayDays * hoursPerDay)})) {
            day = std::max(day, dayOf(closing->time));
        } else if (loiteringStay(ocean, request, day)) {
            return day;
        }
    }
    return std::nullopt;
}

} // namespace polynya
