#include "planner/advice/last_safe_day.h"

#include "planner/advice/outcome.h"
#include "planner/advice/time_in_hand.h"
#include "planner/base/parallel.h"
#include "planner/geo/sphere.h"
#include "planner/methods/method.h"
#include "planner/rules/ice_hazards.h"
#include "planner/rules/stop_checks.h"

namespace polynya {

namespace {

using std::chrono::days;

constexpr days horizon(365);
/// On a forecast, a place is no longer safe to stay at once ice is this likely.
constexpr double mostChanceWhileStaying = 0.1;

std::vector<LastSafeDay> haltsOf(const Journey& journey) {
    std::vector<LastSafeDay> halts{{journey.stops.front().place, {journey.depart(), journey.depart()}}};
    for (const Stage& stage : journey.stages) {
        if (stage.to.position == halts.back().place.position && stage.isWait()) {
            halts.back().visit.end = stage.end;
        } else {
            halts.push_back({stage.to, {stage.end, stage.end}});
        }
    }
    return halts;
}

class Escape {
public:
    Escape(const Ocean& ocean, const JourneyRequest& request, const Journey& journey,
           std::span<const Place> refuges, LastSafeDay& halt, const std::stop_token& stop)
        : ocean_(ocean), request_(request), journey_(journey), refuges_(refuges.begin(), refuges.end()),
          halt_(halt), stop_(stop) {
        std::ranges::stable_sort(
            refuges_, {}, [&](const Place& refuge) { return greatCircleKm(refuge.position, halt.place.position); });
    }

    void findLastDay() {
        const UtcDay first = dayOf(halt_.visit.begin);
        std::optional<UtcDay> day = lastEveningBefore(firstDayThatItCannotStay());
        // Whoever can leave in the evening could have left before and waited, but the pilot will ask the planner.
        while (day && !(canLeaveAt(*day + std::chrono::hours(12)) && canLeaveAt(*day) && canLeaveAtEndOf(*day))) {
            day = *day > first ? lastEveningBefore(*day) : std::nullopt;
        }
        halt_.leaveBy = day;
        halt_.mustLeaveAtOnce = !day && canLeaveAt(halt_.visit.begin);
        halt_.isIceExpected = ocean_.ice->outlook() &&
                              !ocean_.ice->isCharted(dayOf(std::max(halt_.arrive, halt_.deadline())) + days(1),
                                                     hemisphereOf(halt_.place.position));
    }

private:
    /// By halving, which leaves the limit as that of the day after.
    std::optional<UtcDay> lastEveningBefore(UtcDay bad) {
        UtcDay good = dayOf(halt_.visit.begin);
        if (bad <= good) {
            return std::nullopt;
        }
        if (bad -= days(1); canLeaveAtEndOf(bad)) {
            return bad;
        }
        if (bad == good || !canLeaveAtEndOf(good)) {
            return std::nullopt;
        }
        while (bad - good > days(1)) {
            const UtcDay middle = good + (bad - good) / 2;
            (canLeaveAtEndOf(middle) ? good : bad) = middle;
        }
        return good;
    }

    UtcDay firstDayThatItCannotStay() {
        const GeoPoint position = halt_.place.position;
        const UtcDay first = dayOf(halt_.visit.begin);
        // With no stops the margin is nowhere eased. A halt that already lies inside it is judged by the ice alone.
        JourneyRequest staying = request_;
        staying.stops.clear();
        keepsMargin_ = !firstClosing(iceHazardsOf(ocean_, staying), position,
                                     {halt_.visit.begin, halt_.visit.begin + std::chrono::seconds(1)});
        staying.limits.iceMarginKm = keepsMargin_ ? staying.limits.iceMarginKm : 0;
        UtcDay end = first + horizon;
        const Ocean wary = withMostChance(ocean_, mostChanceWhileStaying);
        if (const auto closing = firstClosing(iceHazardsOf(wary, staying), position, {halt_.visit.begin, end})) {
            halt_.limit = closing->cause;
            end = dayOf(closing->time);
        }
        for (const CurrentPeriod& period : ocean_.currents->periods(first, end)) {
            if (ocean_.currents->load(period.sources)->at(position).length() > journey_.speedKmh) {
                halt_.limit = Concern::Current;
                return dayOf(period.begin);
            }
        }
        return end;
    }

    double usedKwhAt(UtcTime time) const {
        const Journey stay{.speedKmh = journey_.speedKmh,
                           .track = {{halt_.place.position, halt_.visit.begin}},
                           .stages = {{Stage::Kind::Wait, halt_.place, halt_.place, halt_.visit.begin, time}}};
        const Power& power = journey_.battery.power;
        return power.isKnown() ? power.capacityKwh - journey_.battery.leftKwhAt(halt_.visit.begin) +
                                     batteryUseOf(stay, power, *ocean_.currents).neededKwh()
                               : 0;
    }

    bool canLeaveAtEndOf(UtcDay day) { return canLeaveAt(day + days(1) - std::chrono::seconds(1)); }

    /// Notes the refuge if there is one, and else what stands in the way of the one that comes nearest to working.
    bool canLeaveAt(UtcTime time) {
        std::optional<Concern> obstacle;
        for (const Place& refuge : refuges_) {
            JourneyRequest flight = request_.between(halt_.place, refuge);
            flight.depart = std::max(time, halt_.visit.begin);
            flight.speedKmh = journey_.speedKmh;
            flight.power.usedKwh = usedKwhAt(flight.depart);
            const Outcome outcome = outcomeOf(planByMethod, ocean_, flight, stop_);
            const Finding* eased =
                outcome.works() && keepsMargin_ ? outcome.journey->verdict.find(Concern::IceMargin) : nullptr;
            const bool isCaught = eased != nullptr && greatCircleKm(*eased->place, halt_.place.position) <
                                                          greatCircleKm(*eased->place, refuge.position);
            if (outcome.works() && !isCaught) {
                halt_.refuge = refuge;
                halt_.arrive = outcome.journey->arrive();
                return true;
            }
            // A refuge that it reached on an earlier day is the one whose loss ends the stay.
            if (!obstacle || refuge == halt_.refuge) {
                obstacle = isCaught ? Concern::IceMargin : outcome.obstacle();
            }
        }
        halt_.limit = obstacle;
        return false;
    }

    const Ocean& ocean_;
    const JourneyRequest& request_;
    const Journey& journey_;
    std::vector<Place> refuges_;
    LastSafeDay& halt_;
    const std::stop_token& stop_;
    /// The halt is outside the ice margin when the vehicle comes, so it must leave without going inside.
    bool keepsMargin_ = true;
};

void respectDates(LastSafeDay& halt, bool hasRefuges) {
    const auto& inHand = halt.inHand;
    if (!inHand || (hasRefuges && (!halt.leaveBy || (halt.limit && inHand->day() >= halt.leaveBy)))) {
        return;
    }
    halt.limit = Concern::Late;
    halt.refuge = inHand->dated.place;
    halt.arrive = *inHand->dated.terms.latest;
    halt.leaveBy = inHand->day();
    if (inHand->leave >= halt.visit.end) {
        halt.leaveBy = std::max(*halt.leaveBy, dayOf(halt.visit.end));
    }
}

} // namespace

Message LastSafeDay::cause() const {
    switch (limit.value_or(Concern::Other)) {
    case Concern::Ice: return isIceExpected ? say("ice may close the way") : say("ice closes the way");
    case Concern::IceMargin: return say("the ice margin cannot be kept");
    case Concern::Iceberg: return say("an iceberg closes the way");
    case Concern::Battery: return say("the battery would run out");
    case Concern::NoIceData: return say("the ice charts run out");
    case Concern::Current: return say("the current is too strong");
    default: return say("there is no passage within the limits");
    }
}

Message LastSafeDay::description() const {
    if (!inHand) {
        return refugeDescription();
    }
    return limit == Concern::Late ? inHand->description(place)
                                  : say("%1 %2", refugeDescription(), inHand->description(place));
}

Message LastSafeDay::refugeDescription() const {
    if (!limit) {
        return say("For a year or more, the vehicle can leave %1 for %2.", labelOf(place), labelOf(refuge));
    }
    if (leaveBy) {
        return say("Leave %1 by %2 to reach %3; after that %4.", labelOf(place), dateOf(*leaveBy), labelOf(refuge),
                   cause());
    }
    return mustLeaveAtOnce
               ? say("Leave %1 at once on %2 to reach %3; later that day %4.", labelOf(place), dateOf(visit.begin),
                     labelOf(refuge), cause())
               : say("From %1 on %2 no refuge can be reached: %3.", labelOf(place), dateOf(visit.begin), cause());
}

std::vector<LastSafeDay> lastSafeDays(const Ocean& ocean, const JourneyRequest& request, const Journey& journey,
                                      std::span<const Place> refuges, const std::stop_token& stop,
                                      const OnProgress& progress) {
    std::vector<LastSafeDay> halts = haltsOf(journey);
    if (!refuges.empty()) {
        JourneyRequest toRefuges = request.between({}, {});
        toRefuges.stops = stopsAt(refuges);
        requireUsableStops(ocean, toRefuges);
        StepCounter counter(progress, halts.size());
        forEachInParallel(halts.size(), [&](std::size_t i) {
            Escape(ocean, request, journey, refuges, halts[i], stop).findLastDay();
            counter.step();
        });
    }
    findTimeInHand(ocean, request, journey, halts, stop);
    for (LastSafeDay& halt : halts) {
        respectDates(halt, !refuges.empty());
    }
    std::erase_if(halts, [&](const LastSafeDay& halt) { return refuges.empty() && !halt.inHand; });
    return halts;
}

} // namespace polynya
