#include "planner/mission/following.h"

#include "planner/base/text.h"
#include "planner/geo/sphere.h"

namespace polynya {
namespace {

constexpr double whPerKwh = 1000;

std::optional<double> usedKwhIn(std::span<const Fix> fixes, const Power& power) {
    for (auto fix = fixes.rbegin(); fix != fixes.rend() && power.capacityKwh > 0; ++fix) {
        std::optional<double> used;
        if (fix->leftPercent) {
            used = power.capacityKwh * (1 - *fix->leftPercent / 100);
        } else if (fix->usedAh && power.volts > 0) {
            used = *fix->usedAh * power.volts / whPerKwh;
        }
        if (used) {
            const double sinceKwh = power.movingW * hoursBetween(fix->time, fixes.back().time) / whPerKwh;
            return std::clamp(*used + sinceKwh, 0.0, power.capacityKwh);
        }
    }
    return std::nullopt;
}

Track getTrackAfter(std::span<const Fix> fixes, const Journey& journey, UtcTime time) {
    Track flown;
    for (const Fix& fix : fixes) {
        if (fix.time > time || (fix.time == time && time == journey.depart())) {
            flown.push_back({fix.position, fix.time});
        }
    }
    // A log that begins late leaves a gap after the departure.
    if (time == journey.depart() && !flown.empty() && flown.front().time > time) {
        flown.insert(flown.begin(), journey.track.front());
    }
    return flown;
}

/// Which of the stops after the start is the first of those `ahead`. Visits to one place are counted from the end.
std::optional<std::size_t> sameVisitIn(std::span<const Stop> stops, std::span<const Stop> ahead) {
    const Place& place = ahead.front().place;
    auto visitsLeft = std::ranges::count(ahead, place, &Stop::place);
    std::optional<std::size_t> found;
    for (std::size_t i = stops.size() - 1; i > 0 && visitsLeft > 0; --i) {
        if (stops[i].place == place) {
            found = i;
            --visitsLeft;
        }
    }
    return found;
}

} // namespace

double kmFromRoute(const Journey& journey, const Standing& standing, GeoPoint fix) {
    const double matchedKm = greatCircleKm(positionAt(journey.track, standing.plannedTime), fix);
    const std::vector<TimeSpan> visits = journey.visits();
    double km = matchedKm;
    for (const TrackPoint& point : densified(
             partOf(journey.track, visits[standing.nextStop - 1].begin, visits[standing.nextStop].end), 0.5)) {
        km = std::min(km, greatCircleKm(point.position, fix));
    }
    return km;
}

LastFix lastFixOf(std::span<const Fix> fixes, const Journey& journey, const MissionState& state) {
    // The fix alone may show that it has gone on past a stop which it never came near, as in a gap in the log.
    constexpr double asNearKm = 10;
    LastFix alone{fixes.back().position, fixes.back().time, usedKwhIn(fixes, state.request().power)};
    const auto& correction = state.watch.correction;
    const bool isCorrected =
        correction && correction->time <= alone.time && correction->nextStop < journey.stops.size();
    const StopCorrection from = isCorrected ? *correction : StopCorrection{journey.depart()};
    const Track flown = getTrackAfter(fixes, journey, from.time);
    const VisitSequence sequence = matchVisits(journey, flown, from);
    LastFix logged = alone;
    logged.nextStop = sequence.nextStop;
    logged.visits = sequence.passed;
    const Stop& next = journey.stops[sequence.nextStop];
    const auto servedBefore = sequence.nextStop == 1 ? state.progress.daysServedAt(next) : std::nullopt;
    if (sequence.daysOnStation && next.terms.stayDays > 0 &&
        (!servedBefore || (isCorrected && correction->servedDays))) {
        logged.servedDays = std::min(*sequence.daysOnStation, next.terms.stayDays + servedBefore.value_or(0));
    }
    if (isCorrected) {
        return logged;
    }
    const Standing byFix = standingOn(journey, state.progress, alone);
    const bool isBorneOut =
        byFix.nextStop <= sequence.nextStop ||
        (fixes.size() > 1 && kmFromRoute(journey, standingOn(journey, state.progress, logged), alone.position) <=
                                 kmFromRoute(journey, byFix, alone.position) + asNearKm);
    if (isBorneOut) {
        return logged;
    }
    alone.visits = matchVisits(journey, flown, from, byFix.nextStop).passed;
    return alone;
}

std::vector<GeoPoint> findHoldPositions(const MissionState& state) {
    std::vector<GeoPoint> positions;
    std::ranges::transform(state.progress.stopsDone, std::back_inserter(positions), &Place::position);
    for (const auto& journey : {state.watch.route, state.watch.baseline}) {
        if (!journey) {
            continue;
        }
        positions.push_back(journey->track.back().position);
        for (const Stage& stage : journey->stages) {
            if (stage.isWait()) {
                positions.push_back(stage.to.position);
            }
        }
    }
    return positions;
}

std::vector<Message> adoptLearned(const Learned& learned, MissionState& state) {
    constexpr std::size_t fewestDives = 10;
    constexpr double maxCredibleSpeedRatio = 1.6;
    std::vector<Message> notes;
    const JourneyRequest& settings = state.settings;
    const Watch& watch = state.watch;
    state.lessons = {.current = watch.learnsCurrent ? learned.current : std::nullopt};
    // A slow vehicle is believed at once, since planning on too high a speed is the unsafe error.
    if (const auto speed = learned.getPresentSpeed();
        watch.learnsSpeed && speed && !settings.savesEnergy &&
        (speed->dives >= fewestDives || speed->kmh < slowSpeedRatio * settings.speedKmh)) {
        const double ratio = speed->kmh / settings.speedKmh;
        if (ratio > 1 && speed->basis == LearnedSpeed::Basis::OverGround) {
            notes.push_back(
                say("The log shows %1 km/h over ground, which may be the current's doing, so the speed stays "
                    "%2 km/h. Load currents to tell the two apart.",
                    rounded(speed->kmh, 2), rounded(settings.speedKmh, 2)));
        } else if (ratio < maxCredibleSpeedRatio) {
            notes.push_back(say("The speed is now %1 km/h, as in the last %2 dives. It was taken to be %3 km/h.",
                                rounded(speed->kmh, 2), speed->dives, rounded(settings.speedKmh, 2)));
            state.lessons.speedKmh = std::max(rounded(speed->kmh, 3), minSpeedKmh);
        } else {
            notes.push_back(say("The log shows %1 km/h, which is too far from the mission's %2 km/h to be taken on "
                                "trust. If it is right, give it as the speed.",
                                rounded(speed->kmh, 2), rounded(settings.speedKmh, 2)));
        }
    }
    const Power& power = settings.power;
    const double whPerDay = learned.percentPerDay ? *learned.percentPerDay / 100 * power.capacityKwh * whPerKwh
                                                  : learned.ahPerDay.value_or(0) * power.volts;
    // A powered vehicle's draw goes with its speed, which the log's mean hides.
    if (const double watts = rounded(whPerDay / hoursPerDay, 3);
        watch.learnsBattery && watts > 0 && power.isKnown() && !power.throttle) {
        notes.push_back(say("The draw is now %1 W, as the log shows. It was taken to be %2 W.", rounded(watts, 2),
                            rounded(power.movingW, 2)));
        state.lessons.movingW = watts;
    }
    return notes;
}

std::optional<UtcTime> baselineTimeOf(std::span<const Fix> fixes, const MissionState& state) {
    const Watch& watch = state.watch;
    if (!watch.baseline) {
        return std::nullopt;
    }
    const Journey& baseline = *watch.baseline;
    LastFix fix = lastFixOf(fixes, baseline, {});
    // On the route in force the stops are known, with the pilot's corrections.
    if (fix.time >= watch.route->depart()) {
        const Standing standing = standingOn(*watch.route, state.progress, lastFixOf(fixes, *watch.route, state));
        const Stop& next = standing.ahead.front();
        fix.nextStop = sameVisitIn(baseline.stops, standing.ahead);
        if (!fix.nextStop) {
            return std::nullopt;
        }
        fix.servedDays =
            baseline.stops[*fix.nextStop].terms.stayDays > 0 ? standing.progress.daysServedAt(next) : std::nullopt;
    }
    const Standing standing = standingOn(baseline, {}, fix);
    const TimeSpan visit = baseline.visits()[standing.nextStop];
    return fix.servedDays ? std::min(plusHours(visit.begin, *fix.servedDays * hoursPerDay), visit.end)
                          : standing.plannedTime;
}

} // namespace polynya
