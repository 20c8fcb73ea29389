#include "planner/methods/timed/timed_method.h"

#include "planner/base/problem.h"
#include "planner/base/text.h"
#include "planner/geo/position_text.h"
#include "planner/methods/timed/loitering.h"
#include "planner/methods/timed/margin_keeping.h"
#include "planner/methods/timed/transit.h"
#include "planner/model/changing_currents.h"
#include "planner/rules/inspection.h"

#include <algorithm>
#include <utility>

namespace polynya {
namespace {

/// Plans from each stop that has terms to the next, and joins the transits.
class Visits {
public:
    Visits(const Ocean& ocean, const JourneyRequest& request, const std::stop_token& stop)
        : ocean_(ocean), request_(request), stop_(stop) {}

    Journey planFrom(std::size_t first, UtcTime depart) {
        std::vector<std::size_t> stops{first, first + 1};
        while (stops.back() + 1 < request_.stops.size() && !request_.stops[stops.back()].terms.hasConstraints()) {
            stops.push_back(stops.back() + 1);
        }
        JourneyRequest transit = request_.through(stops);
        transit.depart = depart;
        std::optional<Problem> firstFailure;
        while (true) {
            std::optional<UtcTime> leave;
            try {
                Journey journey = visit(transit);
                leave = journey.arrive();
                if (stops.back() + 1 < request_.stops.size()) {
                    append(journey, planFrom(stops.back(), *leave));
                }
                return journey;
            } catch (const Problem& problem) {
                if (!problem.meansNoJourney()) {
                    throw;
                }
                firstFailure = firstFailure.value_or(problem);
                // The earliest visit may shut the vehicle in, so the stop's next opening is tried.
                const auto closes =
                    leave && problem.code() != ProblemCode::TooLate ? closingAfter(transit, *leave) : std::nullopt;
                if (!closes || retriesLeft_-- <= 0) {
                    throw Problem(*firstFailure);
                }
                transit.stops.back().terms.earliest = closes;
            }
        }
    }

private:
    /// In changing currents a calm that lasts the whole stay may be long in coming, or never come. Empty if a
    /// search for one is still worth while.
    std::optional<Journey> visitLoitering(const JourneyRequest& transit) const {
        JourneyRequest passing = transit;
        StopTerms& terms = passing.stops.back().terms;
        passing.goalHoldDays += passing.goalHoldDays > 0 ? terms.stayDays : 0;
        if (std::exchange(terms.stayDays, 0) == 0 ||
            (ocean_.currents->fieldCount() < 2 && !ocean_.currents->isCorrected())) {
            return std::nullopt;
        }
        std::optional<UtcTime> soonest;
        // Each try comes no sooner than a day that would do, but may come later.
        constexpr int mostTries = 8;
        for (int tries = 0; tries < mostTries; ++tries) {
            Journey journey;
            try {
                journey = planTransitKeepingMargin(ocean_, passing, stop_);
            } catch (const Problem& problem) {
                throw problem.meansNoJourney() && terms.hasConstraints() ? whyTermsFail(transit, soonest) : problem;
            }
            if (const auto stay = loiteringStay(ocean_, transit, journey.arrive())) {
                append(journey, *stay);
                return journey;
            }
            if (!changeOften(*ocean_.currents, journey.arrive())) {
                break;
            }
            soonest = terms.hasConstraints() ? soonest : journey.arrive();
            terms.earliest = nextLoiteringDay(ocean_, transit, journey.arrive(), stop_);
            if (!terms.earliest) {
                throw whyTermsFail(transit, soonest);
            }
        }
        return std::nullopt;
    }

    Journey visit(const JourneyRequest& transit) const {
        if (auto journey = visitLoitering(transit)) {
            return std::move(*journey);
        }
        Journey journey;
        try {
            journey = planTransitKeepingMargin(ocean_, transit, stop_);
        } catch (const Problem& problem) {
            throw problem.meansNoJourney() && transit.stops.back().terms.hasConstraints() ? whyTermsFail(transit)
                                                                                          : problem;
        }
        if (const double hours = transit.stops.back().terms.stayDays * hoursPerDay; hours > 0) {
            const Place& place = transit.goal();
            const UtcTime end = plusHours(journey.arrive(), hours);
            const Journey stay{.track = {journey.track.back(), {place.position, end}},
                               .stages = {{Stage::Kind::Wait, place, place, journey.arrive(), end, true}}};
            if (const auto closing = firstClosing(iceHazardsOf(ocean_, transit), place.position,
                                                  {journey.arrive(), end - std::chrono::hours(1)})) {
                throw Problem(ProblemCode::GoalInIce,
                              say("%1 closes on %2, before its stay is over. Shorten the stay.", labelOf(place),
                                  dateOf(closing->time)),
                              closing->cause);
            }
            append(journey, stay);
        }
        return journey;
    }

    /// Throws the transit's own failure if the terms are not to blame. `arrival` is that with no terms, if it is
    /// known.
    Problem whyTermsFail(JourneyRequest transit, std::optional<UtcTime> arrival = {}) const {
        const StopTerms terms = std::exchange(transit.stops.back().terms, {});
        const Place& place = transit.goal();
        const UtcTime soonest = arrival ? *arrival : planTransitKeepingMargin(ocean_, transit, stop_).arrive();
        if (terms.latest && dayOf(soonest) > *terms.latest) {
            return {ProblemCode::TooLate,
                    say("%1 cannot be reached by %2: the soonest is %3. Leave earlier, or move its latest date.",
                        labelOf(place), dateOf(*terms.latest), dateOf(soonest))};
        }
        const UtcDay first = std::max(dayOf(soonest), terms.earliest.value_or(UtcDay::min()));
        const UtcTime begin = std::max<UtcTime>(first, soonest);
        double kmh = 0;
        for (const CurrentPeriod& period :
             ocean_.currents->periods(begin, plusHours(begin, terms.stayDays * hoursPerDay))) {
            kmh = std::max(kmh, ocean_.currents->load(period.sources)->at(place.position).length());
        }
        if (kmh > transit.speedKmh) {
            return {ProblemCode::CurrentTooStrong, say("The vehicle cannot hold station at %1, where the current "
                                                       "is %2 km/h. Move the stop, or clear its time on station.",
                                                       labelOf(place), rounded(kmh, 2))};
        }
        const UtcDay last = dayOf(plusHours(first, terms.stayDays * hoursPerDay));
        if (const Hemisphere hemisphere = hemisphereFor(transit);
            ocean_.ice->choose(last, hemisphere).basis == ChartChoice::Basis::None) {
            return {ProblemCode::NoIceData, explainMissingIce(*ocean_.ice, last, hemisphere)};
        }
        return {ProblemCode::GoalInIce,
                say("%1 can be reached on %2, but within its dates it is never both reachable and free of ice for "
                    "%3 days on station. Shorten the stay, or widen the dates.",
                    labelOf(place), dateOf(soonest), terms.stayDays)};
    }

    std::optional<UtcDay> closingAfter(const JourneyRequest& transit, UtcTime time) const {
        const auto closing = firstClosing(iceHazardsOf(ocean_, transit), transit.goal().position,
                                          {time, latestArrival(request_.depart)});
        return closing ? std::optional(std::chrono::ceil<std::chrono::days>(closing->time)) : std::nullopt;
    }

    const Ocean& ocean_;
    const JourneyRequest& request_;
    const std::stop_token& stop_;
    /// Each retry moves a visit to a later opening, and may plan all the stops after it again.
    int retriesLeft_ = 6;
};

/// To the search, whatever comes and goes is ice. This finds whether it is really something else.
Problem withTrueCause(const Problem& problem, const Ocean& ocean, const JourneyRequest& request,
                      const std::stop_token& stop) {
    const auto arrivalIn = [&](const Ocean& sea, const JourneyRequest& eased) {
        std::optional<UtcTime> arrive;
        succeeds([&] { arrive = Visits(sea, eased, stop).planFrom(0, eased.depart).arrive(); });
        throwIfStopped(stop);
        return arrive;
    };
    // Only the mesh has blamed the current, and in eddies it misses many ways.
    if (problem.code() == ProblemCode::CurrentTooStrong && request.limits.phiPercent < 100 &&
        changeOften(*ocean.currents, request.depart)) {
        JourneyRequest iceless = request;
        iceless.limits.phiPercent = 100;
        if (const auto arrive = arrivalIn(ocean, iceless)) {
            return {problem.code(),
                    say("Ice and the current together close every way. With no ice the vehicle would arrive on %1. "
                        "Raise the speed or the ice limit, move a place, or try another date.",
                        dateOf(*arrive))};
        }
    }
    if (problem.concern() != Concern::Ice && problem.concern() != Concern::NoIceData &&
        problem.concern() != Concern::Late) {
        return problem;
    }
    JourneyRequest withoutHold = request;
    withoutHold.goalHoldDays = 0;
    if (const auto arrive = request.goalHoldDays > 0 && problem.code() != ProblemCode::StartInIce
                                ? arrivalIn(ocean, withoutHold)
                                : std::nullopt) {
        const std::vector<Violation> violations =
            findHoldViolations({request.goal().position, *arrive}, request.goalHoldDays, ocean, request);
        if (const Violation* danger = findEarliestDanger(violations)) {
            return {danger->kind == Concern::NoIceData ? ProblemCode::NoIceData : ProblemCode::GoalInIce,
                    say("%1 can be reached on %2, but must then stay safe for %3 days, and a vehicle that waits "
                        "there %4, from %5. Move the goal, try another date, or load later charts.",
                        labelOf(request.goal()), dateOf(*arrive), request.goalHoldDays, danger->what,
                        dateOf(danger->extent.first->time)),
                    danger->kind};
        }
    }
    JourneyRequest marginless = request;
    marginless.limits.iceMarginKm = 0;
    if (const auto arrive = request.limits.iceMarginKm > 0 ? arrivalIn(ocean, marginless) : std::nullopt) {
        return {problem.code(),
                say("No journey keeps the ice margin of %1 km. With no margin the vehicle would arrive on %2. "
                    "Lower the margin, move a place, or try another date.",
                    rounded(request.limits.iceMarginKm, 1), dateOf(*arrive)),
                Concern::IceMargin};
    }
    Ocean untraced = ocean;
    untraced.expiringAreas.clear();
    if (const auto arrive = ocean.expiringAreas.empty() ? std::nullopt : arrivalIn(untraced, request)) {
        return {
            problem.code(),
            say("Keep-out areas close every way until they expire. Without them the vehicle would arrive on %1. "
                "Change an area, move a place, or try another date.",
                dateOf(*arrive)),
            Concern::KeepOut};
    }
    Ocean bergless = ocean;
    bergless.icebergs.clear();
    if (const auto arrive = ocean.icebergs.empty() ? std::nullopt : arrivalIn(bergless, request)) {
        return {problem.code(),
                say("The circles kept clear round icebergs close every way. Without them the vehicle would arrive "
                    "on %1. "
                    "Load newer reports, move a place, or try another date.",
                    dateOf(*arrive)),
                Concern::Iceberg};
    }
    return problem;
}

} // namespace

Journey planByTimedMethod(const Ocean& ocean, const JourneyRequest& request, const std::stop_token& stop) {
    Journey journey;
    try {
        journey = Visits(ocean, request, stop).planFrom(0, request.depart);
    } catch (const Problem& problem) {
        throw withTrueCause(problem, ocean, request, stop);
    }
    requireWithinLongest(journey);
    return journey;
}

} // namespace polynya
