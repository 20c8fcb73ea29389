#include "planner/advice/time_in_hand.h"

#include "planner/advice/slower_journey.h"
#include "planner/base/parallel.h"
#include "planner/base/text.h"
#include "planner/geo/position_text.h"
#include "planner/methods/method.h"
#include "planner/model/passes.h"
#include "planner/rules/ice_hazards.h"

namespace polynya {
namespace {

/// Finds how late one hop can be left.
class LatestLeaving {
public:
    LatestLeaving(const Ocean& ocean, JourneyRequest hop, UtcTime arriveBy, const std::stop_token& stop)
        : ocean_(ocean), hop_(std::move(hop)), arriveBy_(arriveBy), stop_(stop) {}

    /// The vehicle is at the place from `there`, and the hop should take about `hours` under way.
    std::optional<UtcTime> find(UtcTime there, double hours) {
        constexpr double closeHours = 3;
        constexpr int mostGuesses = 4;
        UtcTime guess = plusHours(arriveBy_, -hours - 1);
        UtcTime tooLate = arriveBy_;
        if (const auto closing = firstClosing(iceHazardsOf(ocean_, hop_), hop_.start().position, {there, guess})) {
            tooLate = closing->time;
            guess = plusHours(tooLate, -1);
        }
        std::optional<UtcTime> best;
        for (int tries = 0; tries < mostGuesses && guess < tooLate && !(guess <= best); ++tries) {
            const auto spare = spareHoursAfter(guess);
            if (spare >= 0) {
                best = guess;
            } else {
                tooLate = guess;
            }
            if (spare >= 0 && *spare < closeHours) {
                return best;
            }
            // A hop that waits for ice is late by a season, which says nothing of when to leave.
            if (!spare || -*spare > hours) {
                break;
            }
            guess = plusHours(guess, *spare - 1);
        }
        if (!best && there < tooLate && spareHoursAfter(there) >= 0) {
            best = there;
        }
        while (best && hoursBetween(*best, tooLate) > 4 * closeHours) {
            const UtcTime middle = *best + (tooLate - *best) / 2;
            (spareHoursAfter(middle) >= 0 ? *best : tooLate) = middle;
        }
        return best;
    }

private:
    /// Empty if there is no safe way.
    std::optional<double> spareHoursAfter(UtcTime leave) {
        hop_.depart = leave;
        const Outcome outcome = outcomeOf(planByMethod, ocean_, hop_, stop_);
        return outcome.works() ? std::optional(hoursBetween(outcome.journey->arrive(), arriveBy_)) : std::nullopt;
    }

    const Ocean& ocean_;
    JourneyRequest hop_;
    UtcTime arriveBy_;
    const std::stop_token& stop_;
};

double hoursUnderWay(const Journey& journey, TimeSpan span) {
    double hours = 0;
    for (const Stage& stage : journey.stages) {
        hours +=
            !stage.isWait() && stage.begin >= span.begin && stage.begin < span.end ? stage.days() * hoursPerDay : 0;
    }
    return hours;
}

/// A stop as it was asked for, where and when the journey is done with it.
struct Visit {
    Stop stop;
    Place end;
    TimeSpan span;
};

std::vector<Visit> visitsOf(const Journey& journey) {
    const std::vector<TimeSpan> spans = journey.visits();
    std::vector<Visit> visits;
    std::size_t count = 0;
    for (const Stop& stop : asFlown(journey.stops)) {
        count += stop.terms.section.value_or(Section{}).passes;
        visits.push_back({stop, journey.stops[count - 1].place, spans[count - 1]});
    }
    return visits;
}

void workBack(const Ocean& ocean, const JourneyRequest& request, const Journey& journey,
              std::span<LastSafeDay> halts, bool isSlower, const std::stop_token& stop) {
    const std::vector<Visit> visits = visitsOf(journey);
    const double share = isSlower ? 1 - SlowerJourney::lossPercent / 100 : 1;
    std::optional<UtcTime> arriveBy;
    for (std::size_t next = visits.size() - 1; next > 0; --next) {
        const StopTerms& terms = visits[next].stop.terms;
        if (arriveBy) {
            arriveBy = plusHours(*arriveBy, -terms.stayDays * hoursPerDay);
        }
        if (terms.latest) {
            arriveBy = std::min<UtcTime>(arriveBy.value_or(UtcTime::max()), *terms.latest + std::chrono::days(1));
        }
        if (!arriveBy) {
            continue;
        }
        const auto latestFrom = [&](const Place& place, TimeSpan there) {
            JourneyRequest hop = request.between(place, visits[next].stop.place);
            hop.stops.back().terms.section = terms.section;
            hop.method = journey.method;
            hop.speedKmh = share * journey.speedKmh;
            hop.power = {};
            hop.goalHoldDays = next + 1 == visits.size() ? request.goalHoldDays : 0;
            return LatestLeaving(ocean, std::move(hop), *arriveBy, stop)
                .find(there.begin, hoursUnderWay(journey, {there.begin, visits[next].span.begin}) / share);
        };
        const Visit& last = visits[next - 1];
        const std::optional<UtcTime> leave = latestFrom(last.end, last.span);
        for (LastSafeDay& halt : halts) {
            if (halt.inHand && halt.visit.end >= last.span.end && halt.visit.end < visits[next].span.begin) {
                (isSlower ? halt.inHand->slowerLeave : halt.inHand->leave) =
                    halt.place.position == last.end.position ? leave : latestFrom(halt.place, halt.visit);
            }
        }
        if (!leave) {
            return;
        }
        arriveBy = leave;
    }
}

} // namespace

std::optional<UtcDay> TimeInHand::day(bool isSlower) const {
    const auto& time = isSlower ? slowerLeave : leave;
    if (!time) {
        return std::nullopt;
    }
    const UtcDay whole = dayOf(*time) - std::chrono::days(1);
    return *time >= ready ? std::max(whole, dayOf(ready)) : whole;
}

Message TimeInHand::description(const Place& place) const {
    const Message due = dateOf(*dated.terms.latest);
    if (!leave) {
        return say("From %1, no time was found at which to leave for %2 and be there by %3.", labelOf(place),
                   labelOf(dated.place), due);
    }
    const auto inWords = [](double count) {
        const double shown = std::floor(10 * count) / 10;
        return shown >= 0 ? say("%1 days in hand", shown) : say("%1 days short", -shown);
    };
    return say("Leave %1 by %2 to be at %3 by %4: %5. %6", labelOf(place), dateOf(*day()), labelOf(dated.place),
               due, inWords(*days()),
               slowerLeave ? say("At %1% less speed, leave by %2: %3.", SlowerJourney::lossPercent,
                                 dateOf(*day(true)), inWords(*days(true)))
                           : say("At %1% less speed it cannot.", SlowerJourney::lossPercent));
}

void findTimeInHand(const Ocean& ocean, const JourneyRequest& request, const Journey& journey,
                    std::span<LastSafeDay> halts, const std::stop_token& stop) {
    const std::vector<Visit> visits = visitsOf(journey);
    for (LastSafeDay& halt : halts) {
        const auto dated = std::ranges::find_if(visits, [&](const Visit& visit) {
            return visit.stop.terms.latest && visit.span.begin > halt.visit.end;
        });
        if (dated != visits.end() && journey.reachesGoal()) {
            UtcTime ready = halt.visit.begin;
            for (const Visit& visit : visits) {
                ready = visit.span.end <= halt.visit.end ? std::max(ready, visit.span.end) : ready;
            }
            halt.inHand = {{dated->end, dated->stop.terms}, ready};
        }
    }
    if (std::ranges::any_of(halts, [](const LastSafeDay& halt) { return halt.inHand.has_value(); })) {
        forEachInParallel(2, [&](std::size_t i) { workBack(ocean, request, journey, halts, i == 1, stop); });
    }
}

} // namespace polynya
