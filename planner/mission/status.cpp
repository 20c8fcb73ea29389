#include "planner/mission/status.h"

#include "planner/advice/last_safe_day.h"
#include "planner/advice/planning.h"
#include "planner/base/text.h"
#include "planner/geo/position_text.h"
#include "planner/mission/active_route.h"
#include "planner/mission/fix_screening.h"
#include "planner/mission/following.h"
#include "planner/mission/replanning.h"
#include "planner/model/passes.h"
#include "planner/ocean/ice_distance.h"
#include "planner/rules/odds.h"
#include "planner/rules/validation.h"

namespace polynya {
namespace {

/// A vehicle often misses one call, and seldom two.
void judgeSilence(std::span<const Fix> fixes, MissionStatus& status) {
    constexpr std::size_t recentCalls = 20;
    constexpr double leastHours = 6;
    constexpr double withNoHabitHours = 24;
    std::vector<double> gaps;
    for (std::size_t i = fixes.size(); i-- > 1 && gaps.size() < recentCalls;) {
        gaps.push_back(hoursBetween(fixes[i - 1].time, fixes[i].time));
    }
    std::ranges::sort(gaps);
    // The upper quartile, since one surfacing may give several fixes.
    const double mostHours =
        gaps.empty() ? withNoHabitHours : std::max(2.5 * gaps[gaps.size() * 3 / 4], leastHours);
    if (status.fixAgeHours > mostHours) {
        status.alerts.push_back(
            {Alert::Kind::Overdue,
             say("The last fix is %1 hours old, and one was due within %2. Check that its logs are arriving.",
                 std::round(status.fixAgeHours), std::round(mostHours))});
    }
}

std::optional<double> iceKmFrom(GeoPoint point, UtcDay day, const Ocean& ocean, const Limits& limits) {
    constexpr double exactKm = 2000;
    const IceCover cover = ocean.ice->coverOn(day, hemisphereOf(point));
    return cover.charts.empty()
               ? std::nullopt
               : std::optional(IceDistance(*ocean.land, iceLevelOf(limits.phiPercent)).km(cover, point, exactKm));
}

/// Past years give no chances, so the forecast takes their place.
Ocean weighable(const Ocean& ocean, const Limits& limits) {
    return ocean.ice->outlook() ? withForecast(ocean, limits.phiPercent) : ocean;
}

/// `ahead` is where the vehicle will be if nothing is done.
void judgeIce(const Ocean& ocean, const Limits& limits, const Track& ahead, UtcTime now, MissionStatus& status) {
    // Twice what a plan at the usual caution accepts.
    constexpr double alarmingChance = 0.25;
    const GeoPoint place = status.lastFix.position;
    status.iceKm = iceKmFrom(place, dayOf(now), ocean, limits);
    status.iceAheadKm = iceKmFrom(place, dayOf(now) + MissionStatus::iceLookahead, ocean, limits);
    if (const auto charted = ocean.ice->observed().span(hemisphereOf(place));
        charted && !ocean.ice->servesAnyDate() && !ocean.ice->isCharted(dayOf(now), hemisphereOf(place))) {
        status.lastCharted = charted->second - std::chrono::days(1);
    }
    const auto alert = [&](Message message) {
        status.alerts.push_back({Alert::Kind::IceClosing, std::move(message)});
    };
    if (!status.iceKm) {
        alert(explainMissingIce(*ocean.ice, dayOf(now), hemisphereOf(place)));
        return;
    }
    if (*status.iceKm <= limits.iceMarginKm) {
        alert(ocean.ice->isCharted(dayOf(now), hemisphereOf(place))
                  ? say("Ice, or water with no ice data, is %1 km from the last fix. Replan now.",
                        std::floor(*status.iceKm))
                  : say("Ice, or water with no ice data, is expected %1 km from the last fix. Replan now.",
                        std::floor(*status.iceKm)));
        return;
    }
    for (const DayChance& day :
         ahead.empty() ? std::vector<DayChance>{} : oddsOf(ahead, *ocean.ice, limits).daily) {
        if (day.chance >= alarmingChance && day.day >= dayOf(now)) {
            alert(say("If it keeps to its route, the chance of ice at the vehicle is %1% on %2. Replan, with more "
                      "caution if need be.",
                      std::round(100 * day.chance), dateOf(day.day)));
            return;
        }
    }
}

/// The rest of the journey from the fix, as late as the vehicle is, and then staying at its end.
Track trackAhead(const Journey& journey, UtcTime planned, const Fix& fix, UtcTime until) {
    Track ahead =
        partOf(journey.track, planned, std::max(planned, std::min(journey.arrive(), planned + (until - fix.time))));
    for (TrackPoint& point : ahead) {
        point.time += fix.time - planned;
    }
    ahead.front().position = fix.position;
    return ahead;
}

void judgeOnward(const Journey& onward, MissionStatus& status) {
    if (const BatteryUse& battery = onward.battery; !battery.readings.empty()) {
        status.batteryMarginPercent =
            100 * (battery.readings.back().leftKwh - battery.reserveKwh()) / battery.power.capacityKwh;
    }
    for (const Finding& finding : onward.verdict.findings) {
        if (finding.kind == Concern::Battery) {
            status.alerts.push_back({Alert::Kind::BatteryShort, finding.message});
        } else if (finding.kind == Concern::Unreached || (finding.isDanger() && finding.kind != Concern::Late)) {
            status.alerts.push_back({Alert::Kind::NoWayOn, finding.message});
        }
    }
}

void judgeDeadlines(const Journey& onward, MissionStatus& status) {
    // As for a vehicle a tenth slower.
    constexpr double slack = 1.1;
    const std::vector<TimeSpan> visits = onward.visits();
    for (std::size_t i = 1; i < onward.stopsReached(); ++i) {
        const auto& [place, terms] = onward.stops[i];
        if (terms.latest &&
            dayOf(plusHours(onward.depart(), slack * hoursBetween(onward.depart(), visits[i].begin))) >
                *terms.latest) {
            status.alerts.push_back(
                {Alert::Kind::DateAtRisk, say("%1 is due by %2, and it is now expected there on %3.",
                                              labelOf(place), dateOf(*terms.latest), dateOf(visits[i].begin))});
        }
    }
}

void findLeaveBy(UtcTime now, MissionStatus& status) {
    constexpr std::chrono::days notice(3);
    for (const LastSafeDay& halt : status.halts) {
        if (halt.limit && halt.hasRefuge()) {
            status.leaveBy = std::min(status.leaveBy.value_or(UtcDay::max()), dayOf(halt.deadline()));
        }
        // A stop's date has an alert of its own.
        if (halt.limit != Concern::Late &&
            (halt.isOverstayed() || (halt.limit && halt.deadline() <= now + notice))) {
            status.alerts.push_back({Alert::Kind::DateAtRisk, halt.description()});
        }
    }
}

/// To a journey that was planned without them.
void restoreDates(Journey& journey, std::span<const Stop> dated) {
    std::vector<Stop> asked = asAsked(journey.stops);
    auto next = dated.begin();
    for (Stop& stop : asked) {
        // A blocked section may have been given up.
        next = std::ranges::find(next, dated.end(), stop.place, &Stop::place);
        stop.terms.latest = next != dated.end() ? next++->terms.latest : std::nullopt;
    }
    journey.stops = withEachPass(asked);
}

/// A vehicle that will miss a date still needs a route.
Outcome planOnward(const Ocean& ocean, JourneyRequest request, const std::stop_token& stop) {
    try {
        Outcome outcome = tryToPlan(ocean, request, stop);
        const JourneyRequest dated = request;
        for (Stop& each : request.stops) {
            each.terms.latest.reset();
            if (auto& section = each.terms.section; section && section->isMost) {
                section = Section{};
            }
        }
        if ((!outcome.journey || !outcome.journey->reachesGoal()) &&
            std::ranges::any_of(dated.stops, [](const Stop& each) { return each.terms.latest.has_value(); })) {
            outcome = tryToPlan(ocean, request, stop);
            if (outcome.journey) {
                restoreDates(*outcome.journey, dated.stops);
                checkDates(*outcome.journey);
            }
        }
        return outcome;
    } catch (const Problem& problem) {
        // Such as a fix that lies ashore, which is news and no fault in the request.
        throwIfStopped(stop);
        return {.failure = problem};
    }
}

/// Alerts on a slow or stalled vehicle. Returns the speed at which to fly the active route again.
double checkSpeed(std::span<const Fix> fixes, const MissionState& state, double speedKmh, MissionStatus& status) {
    constexpr double slowProgressRatio = 0.5;
    constexpr double stalledProgressRatio = 0.15;
    const double plannedKmh = state.watch.route->speedKmh;
    const auto measured = status.learned.getPresentSpeed();
    const double progressRatio = computeProgressRatio(fixes, state).value_or(1);
    if (progressRatio < stalledProgressRatio) {
        status.alerts.push_back(
            {Alert::Kind::Slow, say("The vehicle has stalled: in the last two days it made %1% of the planned "
                                    "distance. Check that it is diving and has a waypoint ahead.",
                                    std::round(100 * progressRatio))});
        return std::clamp(progressRatio * plannedKmh, minSpeedKmh, speedKmh);
    }
    if (measured && measured->kmh < slowSpeedRatio * plannedKmh) {
        status.alerts.push_back(
            {Alert::Kind::Slow, say("The vehicle is slow: it makes %1 km/h, and the active route assumes %2 km/h.",
                                    rounded(measured->kmh, 2), rounded(plannedKmh, 2))});
    } else if (progressRatio < slowProgressRatio) {
        status.alerts.push_back(
            {Alert::Kind::Slow,
             say("The vehicle is slow: in the last two days it made %1% of the planned distance.",
                 std::round(100 * progressRatio))});
    }
    return speedKmh;
}

/// The offer's alerts already cover the battery and the dates if they are at risk whatever the route.
void addActiveRouteAlerts(MissionStatus& status) {
    const auto hasAlert = [&](Alert::Kind kind) {
        return std::ranges::contains(status.alerts, kind, &Alert::kind);
    };
    std::vector<Alert> alerts;
    for (const Finding& finding : status.activeRoute->verdict.findings) {
        if (finding.isDanger() && !(finding.kind == Concern::Battery && hasAlert(Alert::Kind::BatteryShort)) &&
            !(finding.kind == Concern::Late && hasAlert(Alert::Kind::DateAtRisk))) {
            alerts.push_back({Alert::Kind::RouteUnsafe, say("Active route: %1", finding.message)});
        }
    }
    status.alerts.insert(status.alerts.begin(), alerts.begin(), alerts.end());
}

/// `rest` is the mission from the last fix on.
void makeOffer(const Ocean& ocean, MissionState rest, UtcTime plannedTime, UtcTime now, MissionStatus& status,
               const std::stop_token& stop) {
    const Journey& route = *rest.watch.route;
    const JourneyRequest request = rest.request();
    Outcome outcome = planOnward(ocean, request, stop);
    if (!outcome.journey) {
        status.alerts.push_back({Alert::Kind::NoWayOn, outcome.failure->message()});
        return;
    }
    Journey& onward = *outcome.journey;
    judgeOnward(onward, status);
    judgeDeadlines(onward, status);
    status.halts = lastSafeDays(ocean, request, onward, rest.refuges, stop);
    findLeaveBy(now, status);
    if (!rest.outlook && onward.isOnForecast()) {
        rest.outlook = {.kind = IceOutlook::Kind::Forecast};
    }
    const Ocean odds = weighable(ocean, request.limits);
    const Track kept = trackAhead(route, plannedTime, status.lastFix, latestArrival(status.lastFix.time));
    std::vector<Change> changes = changeTableOf(route, plannedTime, onward,
                                                {oddsOf(kept, *odds.ice, request.limits).expectedRiskDays,
                                                 oddsOf(onward.track, *odds.ice, request.limits).expectedRiskDays});
    const bool differs = differsMuch(route, onward);
    status.offer = {std::move(rest), std::make_shared<const Journey>(std::move(onward)), std::move(changes),
                    differs};
}

} // namespace

WatchEntry decisionToFollow(const Journey& journey, const Voice& voice) {
    const Message text =
        journey.reachesGoal()
            ? say("Took the route that leaves on %1 and reaches %2 on %3.", momentOf(journey.depart()),
                  labelOf(journey.stops.back().place), dateOf(journey.arrive()))
            : say("Took the route that leaves on %1 and ends in shelter.", momentOf(journey.depart()));
    return {utcNow(), WatchEntry::Kind::Decision, text.text(voice)};
}

void Offer::applyTo(MissionState& state) const {
    MissionState next = mission;
    next.watch = std::move(state.watch);
    next.alternatives = std::move(state.alternatives);
    next.company = std::move(state.company);
    next.watch.follow(journey);
    state = std::move(next);
}

MissionStatus statusOf(const Ocean& ocean, const MissionState& state, std::span<const Fix> fixes, UtcTime now,
                       const std::stop_token& stop) {
    constexpr double farOffTrackKm = 20;
    const Limits& limits = state.settings.limits;
    const Journey& route = *state.watch.route;
    const LastFix fix = lastFixOf(fixes, route, state);
    const Standing standing = standingOn(route, state.progress, fix);
    const UtcTime disabledSince = state.watch.disabledSince.value_or(UtcTime::max());
    now = std::max(now, fix.time);
    MissionStatus status{.now = now,
                         .lastFix = fixes.back(),
                         .fixAgeHours = hoursBetween(fix.time, now),
                         .daysBehind =
                             daysBetween(baselineTimeOf(fixes, state).value_or(standing.plannedTime), fix.time),
                         .offTrackKm = kmFromRoute(route, standing, fix.position),
                         .nextStop = standing.nextStop,
                         .next = standing.ahead.front(),
                         .progress = standing.progress,
                         .learned = learnFromFixes(fixes, ocean, findHoldPositions(state)),
                         .notes = standing.assumptions};
    if (const auto doubt = findFixDoubt({fix.position, fix.time}, fixes, route, state)) {
        status.alerts.push_back({Alert::Kind::DoubtfulFix, *doubt});
    }
    judgeSilence(fixes, status);
    Ocean foreseen =
        ocean.ice->outlook() || ocean.ice->servesAnyDate() ? ocean : withForecast(ocean, limits.phiPercent);
    const Ocean odds = weighable(foreseen, limits);
    if (disabledSince <= now) {
        judgeIce(odds, limits, {}, now, status);
        status.drift = driftOf(odds, limits, {fixes.begin(), fixes.end()}, disabledSince, now, stop);
        status.alerts.push_back(
            {Alert::Kind::Adrift, say("The vehicle is disabled. %1", status.drift->description())});
        return status;
    }
    if (status.offTrackKm > farOffTrackKm) {
        status.alerts.push_back({Alert::Kind::OffTrack, say("The last fix is %1 km from the route. Replan.",
                                                            std::round(status.offTrackKm))});
    }
    judgeIce(odds, limits,
             trackAhead(route, standing.plannedTime, fixes.back(),
                        std::min(now, fix.time + std::chrono::days(60)) + MissionStatus::iceLookahead),
             now, status);
    for (const Message& missed : standing.missedStops) {
        status.alerts.push_back({Alert::Kind::StopMissed, missed});
        std::erase(status.notes, missed);
    }
    MissionState rest = state;
    continueFromFix(rest, state.watch.route, fix, "");
    std::ranges::move(adoptLearned(status.learned, rest), std::back_inserter(status.notes));
    foreseen.currents = foreseen.currents->correctedBy(rest.lessons.current);
    JourneyRequest active = rest.request();
    active.speedKmh = checkSpeed(fixes, state, active.speedKmh, status);
    status.activeRoute =
        std::make_shared<const Journey>(flyActiveRoute(foreseen, std::move(active), route, standing, stop));
    makeOffer(foreseen, std::move(rest), standing.plannedTime, now, status, stop);
    addActiveRouteAlerts(status);
    // Every other alert depends on the fix.
    std::ranges::stable_partition(status.alerts,
                                  [](const Alert& alert) { return alert.kind == Alert::Kind::DoubtfulFix; });
    return status;
}

} // namespace polynya
