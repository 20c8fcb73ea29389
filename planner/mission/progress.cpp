#include "planner/mission/progress.h"

#include "planner/base/problem.h"
#include "planner/base/text.h"
#include "planner/geo/position_text.h"
#include "planner/geo/sphere.h"

namespace polynya {

namespace {

/// Parts of the track that are within this of the nearest may equally be the vehicle's, and the time decides.
constexpr double offTrackKm = 10;
/// Vehicles fall behind far more often than they get ahead, and going ahead wrongly would skip a stop.
constexpr double earlyWeight = 8;

/// One way to read a fix.
struct Match {
    std::size_t stop = 1;
    UtcTime plannedTime;
    double offKm = 0;
    bool isOnStation = false;

    double hoursAmiss(UtcTime time) const {
        const double late = hoursBetween(plannedTime, time);
        return late >= 0 ? late : -earlyWeight * late;
    }
};

/// Each place where the track comes closest to the fix, and each stay that it could be serving.
std::vector<Match> matchesOf(const Journey& journey, std::span<const TimeSpan> visits, const LastFix& fix,
                             bool wasOnStation) {
    constexpr double sampleKm = 1;
    const Track samples = densified(journey.track, sampleKm);
    std::vector<double> distances(samples.size());
    std::ranges::transform(samples, distances.begin(),
                           [&](const TrackPoint& point) { return greatCircleKm(point.position, fix.position); });

    std::vector<Match> matches;
    for (std::size_t first = 0, last = 0; first < samples.size(); first = ++last) {
        while (last + 1 < samples.size() && samples[last + 1].position == samples[first].position) {
            ++last;
        }
        if ((first == 0 || distances[first] <= distances[first - 1]) &&
            (last + 1 == samples.size() || distances[last] <= distances[last + 1])) {
            const UtcTime time = std::clamp(fix.time, samples[first].time, samples[last].time);
            const auto visit =
                std::ranges::lower_bound(visits.begin() + 1, visits.end() - 1, time, {}, &TimeSpan::end);
            matches.push_back(
                {static_cast<std::size_t>(visit - visits.begin()), std::min(time, visit->begin), distances[first]});
        }
    }
    for (std::size_t stop = 1; stop < visits.size(); ++stop) {
        const double km = greatCircleKm(journey.stops[stop].place.position, fix.position);
        const bool isKnown = wasOnStation && stop == 1;
        if (journey.stops[stop].terms.stayDays > 0 &&
            (isKnown || (fix.time >= visits[stop].begin && km < stationDepartureKm))) {
            // First, so that it wins a tie.
            matches.insert(matches.begin(), {stop, std::min(fix.time, visits[stop].end),
                                             std::max(km - stopSurfacingRadiusKm, 0.0), true});
        }
    }
    return matches;
}

/// Those that lie near enough, the likeliest first.
std::vector<Match> ranked(std::vector<Match> matches, const Journey& journey, const LastFix& fix) {
    if (fix.nextStop) {
        std::erase_if(matches, [&](const Match& match) { return match.stop != *fix.nextStop; });
    }
    if (matches.empty()) {
        return {{*fix.nextStop, journey.visits()[*fix.nextStop - 1].end}};
    }
    const auto hasNoStay = [&](const Match& match) { return journey.stops[match.stop].terms.stayDays == 0; };
    if (fix.servedDays && !std::ranges::all_of(matches, hasNoStay)) {
        std::erase_if(matches, hasNoStay);
    }
    // A vehicle that has drifted along the next leg has not left its station for that.
    for (const Match& station : std::vector(matches)) {
        if (station.isOnStation && station.plannedTime == fix.time &&
            station.offKm + stopSurfacingRadiusKm < stationDepartureKm) {
            std::erase_if(matches, [&](const Match& match) { return match.stop > station.stop; });
        }
    }
    const double legKm = journey.distanceKm() / static_cast<double>(journey.stops.size() - 1);
    const double mostKm =
        std::ranges::min(matches, {}, &Match::offKm).offKm + std::clamp(legKm / 5, stopTurnRadiusKm, offTrackKm);
    std::erase_if(matches, [&](const Match& match) { return match.offKm > mostKm; });
    std::ranges::stable_sort(matches, {}, [&](const Match& match) { return match.hoursAmiss(fix.time); });
    return matches;
}

/// Sorts the stops before `standing.nextStop` into done and missed.
void recordPassedStops(const Journey& journey, const LastFix& fix, const Match& match, Standing& standing) {
    std::vector<StopVisit> visits = fix.visits.value_or(std::vector<StopVisit>());
    if (!fix.visits && !fix.nextStop) {
        visits = inferVisits(journey, {fix.position, fix.time}, match.plannedTime, match.stop);
    }
    for (std::size_t stop = 1; stop < standing.nextStop; ++stop) {
        const auto found = std::ranges::find(visits, stop, &StopVisit::stop);
        const StopVisit visit = found != visits.end() ? *found : StopVisit{stop};
        (visit.isDone() ? standing.progress.stopsDone : standing.progress.stopsMissed)
            .push_back(journey.stops[stop].place);
        if (const auto description = describeVisit(visit, journey)) {
            standing.assumptions.push_back(*description);
            if (!visit.isDone()) {
                standing.missedStops.push_back(*description);
            }
        }
    }
}

/// A place that occurs several times, as a section's ends do, is named once.
Message listPlaces(const std::vector<Place>& places) {
    std::vector<Message> names;
    for (auto place = places.begin(); place != places.end(); ++place) {
        if (std::find(places.begin(), place, *place) == place) {
            const auto count = std::ranges::count(places, *place);
            names.push_back(count > 1 ? say("%1 (%2 times)", labelOf(*place), count)
                                      : Message::verbatim(labelOf(*place)));
        }
    }
    return joined(names, ", ");
}

void requireSound(const LastFix& fix, const Journey& journey) {
    if (fix.nextStop && (*fix.nextStop == 0 || *fix.nextStop >= journey.stops.size())) {
        throw Problem(ProblemCode::BadUsage, say("The next stop must be a number from 1 to %1, which is the goal.",
                                                 journey.stops.size() - 1));
    }
}

} // namespace

Standing standingOn(const Journey& journey, const Progress& before, const LastFix& fix) {
    requireSound(fix, journey);
    const std::vector<TimeSpan> visits = journey.visits();
    const std::vector<Match> matches =
        ranked(matchesOf(journey, visits, fix, before.daysServedAt(journey.stops[1]).has_value()), journey, fix);
    const Match& match = matches.front();
    Standing standing{before,
                      match.stop,
                      {journey.stops.begin() + static_cast<std::ptrdiff_t>(match.stop), journey.stops.end()},
                      match.plannedTime};
    Progress& progress = standing.progress;
    progress.fixes.push_back({fix.position, fix.time});
    const auto served = match.stop == 1 ? before.daysServedAt(journey.stops[1]) : std::nullopt;
    const double servedBefore = served.value_or(0);
    progress.stay.reset();

    auto& [place, terms] = standing.ahead.front();
    const double km = greatCircleKm(place.position, fix.position);
    if (fix.servedDays && terms.stayDays == 0 && !served) {
        throw Problem(ProblemCode::BadUsage, say("Days served were given, but the next stop, %1, has no stay. Name "
                                                 "the stop at which the vehicle is on station.",
                                                 labelOf(place)));
    }
    bool isDone = terms.stayDays == 0 && km <= stopTurnRadiusKm && !(terms.earliest > fix.time);
    if (served && !match.isOnStation) {
        progress.stay = before.stay;
    }
    if (match.isOnStation || fix.servedDays) {
        const double wholeDays = servedBefore + terms.stayDays;
        const double servedDays =
            fix.servedDays.value_or(wholeDays - daysBetween(fix.time, visits[match.stop].end));
        // The stay runs on while a vehicle that has drifted comes back to the spot.
        const double returnDays = std::min(km, stationDepartureKm) / journey.speedKmh / hoursPerDay;
        terms = {std::clamp(wholeDays - servedDays - returnDays, 0.0, terms.stayDays + servedBefore)};
        isDone = terms.stayDays == 0;
        if (!fix.servedDays && !served) {
            standing.assumptions.push_back(say("The vehicle is taken to have been on station at %1 since %2, as "
                                               "planned. If it came later, give the days served.",
                                               labelOf(place), dateOf(visits[match.stop].begin)));
        }
        progress.stay = {place.position, wholeDays - terms.stayDays};
    }
    if (isDone) {
        terms = {};
    }
    if (isDone && !fix.nextStop && standing.ahead.size() > 1) {
        standing.ahead.erase(standing.ahead.begin());
        standing.plannedTime = visits[standing.nextStop++].end;
        progress.stay.reset();
    }
    recordPassedStops(journey, fix, match, standing);

    // A vehicle that is well off its dates may be on another pass over the same water.
    const auto isRival = [&](const Match& other) {
        return other.stop != match.stop && other.stop != standing.nextStop &&
               match.hoursAmiss(fix.time) > hoursPerDay / 4;
    };
    if (std::ranges::any_of(matches, isRival)) {
        standing.assumptions.push_back(say("The journey passes this place more than once. The vehicle is taken to "
                                           "be heading for stop %1, %2. If it is not, name the next stop.",
                                           standing.nextStop, labelOf(standing.ahead.front().place)));
    }
    return standing;
}

std::optional<Message> descriptionOf(const Progress& progress, const Stop& next) {
    std::vector<Message> sentences;
    if (!progress.stopsDone.empty()) {
        sentences.push_back(say("Stops done: %1.", listPlaces(progress.stopsDone)));
    }
    if (!progress.stopsMissed.empty()) {
        sentences.push_back(say("Stops missed: %1.", listPlaces(progress.stopsMissed)));
    }
    if (const auto served = progress.daysServedAt(next)) {
        sentences.push_back(say("On station at %1: %2 days served, and %3 to go.", labelOf(next.place),
                                rounded(*served, 1), rounded(next.terms.stayDays, 1)));
    }
    return sentences.empty() ? std::nullopt : std::optional(joined(sentences, " "));
}

} // namespace polynya
