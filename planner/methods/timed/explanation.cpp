#include "planner/methods/timed/explanation.h"

#include "planner/base/text.h"
#include "planner/geo/position_text.h"
#include "planner/rules/fixed_hazards.h"
#include "planner/rules/ice_hazards.h"

namespace polynya::timed {
namespace {

Message namesOf(const Hazards& hazards) {
    std::vector<Message> names;
    std::ranges::transform(hazards, std::back_inserter(names), &Hazard::name);
    return joined(names, ", ");
}

} // namespace

std::optional<Problem> iceAtLaterStops(const Ocean& ocean, const JourneyRequest& request, const IceSeason& season,
                                       UtcTime depart) {
    for (const Place& place : placesOf(std::span(request.stops).subspan(1))) {
        IceLevel least = unknownIce;
        for (const IceEpoch& epoch : season.epochs) {
            least = epoch.span.end > hoursBetween(season.begin, depart)
                        ? std::min(least, epoch.cover.at(place.position))
                        : least;
        }
        if (least == unknownIce) {
            return noIceDataAt(place, depart);
        }
        if (request.limits.allowsIce(least)) {
            continue;
        }
        const auto opens = nextIceFreeDay(*ocean.ice, request.limits, place.position, season.end);
        const Message until =
            say("%1 is under ice (%2% at the least) on every chart from %3 to %4.", labelOf(place),
                *percentOf(least), dateOf(depart), dateOf(season.end - std::chrono::days(1)));
        if (season.runsOut) {
            return Problem(ProblemCode::GoalInIce,
                           joined({until, explainMissingIce(*ocean.ice, season.end, season.hemisphere)}, " "));
        }
        return Problem(ProblemCode::GoalInIce,
                       opens ? say("%1 It is next open on %2: leave later, move it, or raise the ice limit.", until,
                                   dateOf(*opens))
                             : say("%1 Move it, or raise the ice limit.", until));
    }
    return std::nullopt;
}

Problem whyNoJourney(const Ocean& ocean, SearchSpace& space, const IceSeason& season, Itinerary& itinerary,
                     UtcTime depart) {
    const JourneyRequest& request = space.request();
    const Itinerary::DeadEnd deadEnd = itinerary.deadEnd();
    const std::string from = labelOf(request.stops[deadEnd.stop].place);
    const std::string to = labelOf(request.stops[deadEnd.stop + 1].place);
    const double departHour = space.hourOf(depart);

    const auto inOpenWater = itinerary.search({.samplesPerDetail = 2, .ignoresIce = true}, departHour, never);
    if (!inOpenWater) {
        const bool hasWay =
            itinerary.search({.ignoresIce = true, .ignoresCurrents = true}, departHour, never).has_value();
        if (hasWay) {
            return {ProblemCode::CurrentTooStrong,
                    say("The current is too strong: even with no ice, a vehicle at %1 km/h cannot get from %2 to "
                        "%3. Raise the speed, or choose places that lie along the current.",
                        request.speedKmh, from, to)};
        }
        const std::size_t blocked = itinerary.deadEnd().stop;
        return {ProblemCode::NoRoute,
                say("No passage from %1 to %2 keeps clear of %3. Move a place to more open "
                    "water, or ease those limits.",
                    labelOf(request.stops[blocked].place), labelOf(request.stops[blocked + 1].place),
                    namesOf(fixedHazardsOf(ocean, request, 0)))};
    }
    const UtcTime soonest = space.timeOf(inOpenWater->back().arrive);
    if (soonest > latestArrival(depart)) {
        const bool isCurrentToBlame = itinerary
                                          .search({.ignoresIce = true, .ignoresCurrents = true}, departHour,
                                                  space.hourOf(latestArrival(depart)))
                                          .has_value();
        const Message tooLong =
            say("Even with no ice the journey would take %1 days at %2 km/h, and the limit is %3 months. Raise the "
                "speed, or "
                "choose a nearer goal.",
                std::round(daysBetween(depart, soonest)), request.speedKmh, longestJourneyMonths);
        return isCurrentToBlame
                   ? Problem(ProblemCode::CurrentTooStrong, say("The current is too strong. %1", tooLong))
                   : Problem(ProblemCode::NoRoute, tooLong);
    }
    const double lastHour = std::min(space.lastHour(), space.hourOf(latestArrival(depart)));
    if (deadEnd.lastSurvival < lastHour - hoursPerDay && deadEnd.lastSurvival > -never) {
        return {ProblemCode::StartFreezes,
                say("The sea round %1 freezes over before the vehicle can get clear: by %2, ice has covered every "
                    "place that it could reach. Leave earlier, or in another season.",
                    from, dateOf(space.timeOf(deadEnd.lastSurvival + 1)))};
    }
    if (season.runsOut && season.end < latestArrival(depart)) {
        return {ProblemCode::NoIceData, say("%1 cannot be reached while the charts last. %2", to,
                                            explainMissingIce(*ocean.ice, season.end, season.hemisphere))};
    }
    const auto opens =
        nextIceFreeDay(*ocean.ice, request.limits, request.stops[deadEnd.stop + 1].place.position, dayOf(depart));
    return {
        ProblemCode::GoalInIce,
        say("Ice cuts %1 off from %2 whenever it is open (first on %3), up to the limit of %4 months. Try another "
            "year, a higher speed or ice limit, or a place farther from the ice.",
            to, from, dateOf(opens.value_or(dayOf(depart))), longestJourneyMonths)};
}

} // namespace polynya::timed
