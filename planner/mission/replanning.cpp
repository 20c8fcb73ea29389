#include "planner/mission/replanning.h"

#include "planner/base/problem.h"
#include "planner/base/text.h"
#include "planner/geo/sphere.h"
#include "planner/model/passes.h"

#include <algorithm>

namespace polynya {
namespace {

/// From the fix to the next point of the track after `time`, and on along it as far as the goal.
Line restOfLine(const Journey& old, GeoPoint fix, UtcTime time) {
    const UtcTime end = old.visits().back().begin;
    time = std::min(time, end);
    const Track rest = partOf(old.track, time, end);
    Line line{.points = {{{"", fix}, time}}};
    const bool isWaiting = rest[0].position == rest[1].position;
    for (const TrackPoint& point : std::span(rest).subspan(isWaiting ? 0 : 1)) {
        line.points.push_back({{"", point.position}, point.time});
    }
    line.points.back().place = old.stops.back().place;
    return line;
}

/// From the fix to the point after the line's nearest, and on.
Line joining(const Line& given, GeoPoint fix) {
    const auto nearest = std::ranges::min_element(
        given.points, {}, [fix](const LinePoint& point) { return greatCircleKm(point.place.position, fix); });
    Line line{.points = {{{"", fix}}}};
    std::transform(std::min(nearest + 1, given.points.end() - 1), given.points.end(),
                   std::back_inserter(line.points), [](const LinePoint& point) { return LinePoint{point.place}; });
    return line;
}

/// The stops that the pilot now asks for, less those that the vehicle has done with.
std::vector<Stop> askedAhead(const MissionState& state, const Journey& route, const Standing& standing) {
    std::vector<Stop> stops = state.stops();
    // As many passes as possible are, so far, as many as the route has.
    for (const Stop& flown : asAsked(route.stops)) {
        for (Stop& stop : stops) {
            if (auto& section = stop.terms.section;
                section && section->isMost && flown.terms.section && stop.place == flown.place) {
                section->passes = flown.terms.section->passes;
            }
        }
    }
    const std::vector<Stop> asked = withEachPass(stops);
    auto next = asked.begin() + (state.start ? 1 : 0);
    for (std::size_t done = 1; done < standing.nextStop; ++done) {
        // A stop that was taken out must not be mistaken for a later visit to the same place.
        const auto isDone = [&](const Stop& stop) { return stop.place == route.stops[done].place; };
        const auto visitsLeft =
            std::count_if(route.stops.begin() + static_cast<std::ptrdiff_t>(done), route.stops.end(), isDone);
        if (std::count_if(next, asked.end(), isDone) >= visitsLeft || isDone(*next)) {
            // A goal that has been passed is one to turn back to.
            const auto after = std::find_if(next, asked.end(), isDone) + 1;
            next = after == asked.end() ? next : after;
        }
    }
    std::vector<Stop> ahead(next, asked.end());
    if (const Stop& planned = route.stops[standing.nextStop];
        ahead.front().place == planned.place && standing.ahead.front() != planned) {
        const double servedDays = planned.terms.stayDays - standing.ahead.front().terms.stayDays;
        ahead.front().terms = {std::max(ahead.front().terms.stayDays - servedDays, 0.0)};
    }
    return ahead;
}

} // namespace

std::vector<Message> continueFromFix(MissionState& state, const std::shared_ptr<const Journey>& old,
                                     const LastFix& fix, std::string name) {
    Standing standing = standingOn(*old, state.progress, fix);
    const Lessons lessons = state.lessons;
    if (state.fliesGivenRoute()) {
        const bool isNew = state.watch.isAtSea() && state.places() != placesOf(old->stops);
        state.setGivenRoute(isNew ? joining(*state.givenRoute, fix.position)
                                  : restOfLine(*old, fix.position, standing.plannedTime));
        standing.ahead = isNew ? std::vector{*state.goal} : standing.ahead;
    } else if (state.watch.isAtSea() && state.goal) {
        standing.ahead = askedAhead(state, *old, standing);
    }
    state.setStops(askedFrom({"", fix.position}, std::move(standing.ahead)));
    state.settings.depart = fix.time;
    state.settings.bestOfYear.reset();
    const BatteryUse& expected = old->battery;
    double& usedKwh = state.settings.power.usedKwh;
    usedKwh = fix.usedKwh.value_or(
        expected.readings.empty() ? usedKwh : expected.power.capacityKwh - expected.leftKwhAt(fix.time));
    state.forgetFix();
    state.progress = std::move(standing.progress);
    state.lessons = lessons;
    if (!state.watch.isAtSea()) {
        state.alternatives.push_back({std::move(name), old, true});
    }
    return std::move(standing.assumptions);
}

} // namespace polynya
