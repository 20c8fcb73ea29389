#include "planner/mission/active_route.h"

#include "planner/base/problem.h"
#include "planner/base/text.h"
#include "planner/geo/position_text.h"
#include "planner/geo/sphere.h"
#include "planner/methods/given/given_method.h"
#include "planner/mission/following.h"
#include "planner/rules/validation.h"

namespace polynya {
namespace {

/// The route's points that the vehicle has not passed, beginning with the stop that it may be on station at.
std::vector<LinePoint> findPointsAhead(const Journey& route, const Standing& standing) {
    std::vector<LinePoint> points = lineOf(route).points;
    const auto firstAhead = std::ranges::find_if(points.begin(), points.end() - 1, [&](const LinePoint& point) {
        return *point.lastTime() > standing.plannedTime;
    });
    points.erase(points.begin(), firstAhead);
    if (const Place& next = standing.ahead.front().place;
        standing.nextStop < route.stopsReached() &&
        route.visits()[standing.nextStop].begin <= standing.plannedTime &&
        points.front().place.position != next.position) {
        points.insert(points.begin(), {next, standing.plannedTime});
    }
    return points;
}

/// The greatest distance from the track's first point.
double computeExtentKm(const Track& track) {
    double km = 0;
    for (const TrackPoint& point : track) {
        km = std::max(km, greatCircleKm(track.front().position, point.position));
    }
    return km;
}

} // namespace

Journey flyActiveRoute(const Ocean& ocean, JourneyRequest request, const Journey& route, const Standing& standing,
                       const std::stop_token& stop) {
    // A planned leg may use all of the vehicle's speed, so a slightly different start must not make it infeasible.
    constexpr double speedTolerance = 1.1;
    const TrackPoint fix{request.start().position, request.depart};
    // Limits stay relaxed only where the plan relaxed them, and not wherever the vehicle has strayed.
    request.relaxationPlaces = placesOf(route.stops);
    request = withWayOutRelaxation(std::move(request), route.track, route.wayOutEnd);
    request.stops = standing.ahead;
    request.stops.insert(request.stops.begin(), Stop{{"", fix.position}});
    request.method = isPaperMethod(route.method) ? Method::Given : route.method;
    request.line.reset();

    Track track{fix};
    std::vector<UtcTime> stayEnds;
    std::size_t nextStop = 1;
    bool isBlocked = false;
    for (const LinePoint& point : findPointsAhead(route, standing)) {
        throwIfStopped(stop);
        const GeoPoint position = point.place.position;
        auto leg = tryFlyLeg(ocean, track.back(), position, request.speedKmh);
        leg = leg ? leg : tryFlyLeg(ocean, track.back(), position, speedTolerance * request.speedKmh);
        isBlocked = !leg || leg->back().time > latestArrival(fix.time);
        if (isBlocked) {
            break;
        }
        track.insert(track.end(), leg->begin() + 1, leg->end());
        UtcTime release = point.leave.value_or(fix.time);
        for (; nextStop < request.stops.size() && request.stops[nextStop].place.position == position; ++nextStop) {
            if (const double stayDays = request.stops[nextStop].terms.stayDays; stayDays > 0) {
                release = std::max(release, plusHours(track.back().time, stayDays * hoursPerDay));
                stayEnds.push_back(release);
            }
        }
        if (release > track.back().time) {
            track.push_back({position, release});
        }
    }
    track.resize(std::max<std::size_t>(track.size(), 2), fix);

    Journey flown{.track = track, .stages = buildStages(track, placesOf(request.stops), stayEnds)};
    if (isBlocked || !route.reachesGoal()) {
        flown.missedStop = std::min(nextStop, request.stops.size() - 1);
        flown.missedStopReason =
            say("The active route ends at %1, short of %2.", formatPosition(track.back().position),
                labelOf(request.stops[*flown.missedStop].place));
    }
    flown = validateJourney(std::move(flown), ocean, request);
    if (isBlocked) {
        flown.verdict.add(
            {Concern::Current, Severity::Danger,
             say("Not safe to fly: at %1 km/h the vehicle cannot make way along the route beyond %2, on %3.",
                 rounded(request.speedKmh, 2), formatPosition(track.back().position), dateOf(track.back().time)),
             track.back().position, track.back().time});
    }
    return flown;
}

std::optional<double> computeProgressRatio(std::span<const Fix> fixes, const MissionState& state) {
    constexpr std::chrono::hours window(48);
    constexpr double minExpectedKm = 15;
    // The active route may be newer than the window, as it is when the pilot replans at every surfacing.
    const UtcTime begin = fixes.back().time - window;
    const Journey& route =
        state.watch.route->depart() > begin && state.watch.baseline ? *state.watch.baseline : *state.watch.route;
    const auto afterFirst = std::ranges::upper_bound(fixes, begin, {}, &Fix::time);
    if (afterFirst == fixes.begin() || afterFirst[-1].time < route.depart()) {
        return std::nullopt;
    }
    Track flown;
    std::transform(afterFirst - 1, fixes.end(), std::back_inserter(flown),
                   [](const Fix& fix) { return TrackPoint{fix.position, fix.time}; });
    const auto duration = flown.back().time - flown.front().time;
    // A long gap in the fixes may hide a turn.
    if (duration > 2 * window) {
        return std::nullopt;
    }
    const bool isActive = &route == state.watch.route.get();
    const std::span<const Fix> earlier(fixes.begin(), afterFirst);
    const auto plannedTime =
        isActive ? std::optional(standingOn(route, state.progress, lastFixOf(earlier, route, state)).plannedTime)
                 : baselineTimeOf(earlier, state);
    const std::vector<GeoPoint> holds = findHoldPositions(state);
    const bool isHolding = !isActive && std::ranges::any_of(holds, [&](GeoPoint hold) {
        return greatCircleKm(hold, flown.back().position) < minExpectedKm;
    });
    if (!plannedTime || isHolding) {
        return std::nullopt;
    }
    const double expectedKm = computeExtentKm(partOf(route.track, *plannedTime, *plannedTime + duration));
    return expectedKm < minExpectedKm ? std::nullopt : std::optional(computeExtentKm(flown) / expectedKm);
}

} // namespace polynya
