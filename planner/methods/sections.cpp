#include "planner/methods/sections.h"

#include "planner/methods/straight_passes.h"
#include "planner/model/passes.h"
#include "planner/rules/inspection.h"
#include "planner/rules/odds.h"
#include "planner/rules/validation.h"

#include <map>

namespace polynya {
namespace {

/// On a forecast, a pass that was not asked for is flown only while ice is less likely than this, or no likelier
/// than before.
constexpr double mostChanceOnExtraPass = 0.1;
/// More passes must not cost the vehicle its way on, and so a season. This much more waiting is let pass.
constexpr double mostExtraWaitDays = 7;

class SectionedJourney {
public:
    SectionedJourney(const Ocean& ocean, const JourneyRequest& request, const TransitPlanner& planTransit,
                     bool isAtSea, const std::stop_token& stop)
        : ocean_(ocean), request_(request), planTransit_(planTransit), isAtSea_(isAtSea), stop_(stop) {}

    /// The journey so far, and the rest from the request's stop of this number. In a trial, a section of as many
    /// passes as possible gets one.
    Journey onFrom(Journey journey, std::size_t next, bool isTrial) const {
        throwIfStopped(stop_);
        const auto first = request_.stops.begin() + static_cast<std::ptrdiff_t>(next);
        const auto section =
            std::find_if(first, request_.stops.end(), [](const Stop& stop) { return stop.terms.section; });
        if (section != first) {
            addTransit(journey, {first, section}, section == request_.stops.end());
        }
        if (section == request_.stops.end()) {
            return journey;
        }
        const auto number = static_cast<std::size_t>(section - request_.stops.begin());
        if (!journey.reachesGoal()) {
            return withUnreached(std::move(journey), number);
        }
        return section->terms.section->isMost && !isTrial ? withMostPasses(journey, number)
                                                          : withAskedPasses(std::move(journey), number, isTrial);
    }

private:
    JourneyRequest requestFrom(const Journey& journey, std::span<const Stop> stops, bool endsAtGoal = false) const {
        JourneyRequest part = request_;
        part.goalHoldDays = endsAtGoal ? request_.goalHoldDays : 0;
        part.stops = {{journey.stops.back().place}};
        part.stops.insert(part.stops.end(), stops.begin(), stops.end());
        part.depart = journey.arrive();
        return part;
    }

    void addTransit(Journey& journey, std::span<const Stop> stops, bool endsAtGoal) const {
        const Journey part = planTransit_(requestFrom(journey, stops, endsAtGoal));
        append(journey, part);
        if (part.missedStop) {
            journey.missedStop = journey.stops.size() - 1 + *part.missedStop;
        }
        journey.stops.insert(journey.stops.end(), stops.begin(), stops.end());
    }

    Journey withUnreached(Journey journey, std::size_t next) const {
        const std::vector<Stop> rest =
            withEachPass(requestFrom(journey, std::span(request_.stops).subspan(next)).stops);
        journey.stops.insert(journey.stops.end(), rest.begin() + 1, rest.end());
        return journey;
    }

    /// Adds the passes, the terms at their end, and all that follows.
    Journey withPasses(Journey journey, std::size_t number, std::span<const Track> passes, bool isTrial) const {
        Stop stop = request_.stops[number];
        stop.terms.section->passes = static_cast<int>(passes.size());
        const std::vector<Stop> ends = withEachPass(std::array{Stop{journey.stops.back().place}, stop});
        Journey part{.track = {journey.track.back()}};
        for (const Track& pass : passes) {
            part.track.insert(part.track.end(), pass.begin() + 1, pass.end());
        }
        part.stages = {{.from = ends.front().place,
                        .to = ends.back().place,
                        .begin = part.depart(),
                        .end = part.arrive(),
                        .passes = stop.terms.section->passes,
                        .farEnd = stop.place}};
        append(journey, part);
        journey.stops.insert(journey.stops.end(), ends.begin() + 1, ends.end());
        requireWithinLongest(journey);

        const Stop waiting{ends.back().place, {stop.terms.stayDays, stop.terms.earliest}};
        if (stop.terms.latest && dayOf(journey.arrive()) > *stop.terms.latest && refusesLateness()) {
            throw Problem(
                ProblemCode::TooLate,
                say("The section to %1 cannot be done by %2: it ends on %3. Fly fewer passes, or move the date.",
                    labelOf(stop.place), dateOf(*stop.terms.latest), dateOf(journey.arrive())));
        }
        if (waiting.terms.stayDays > 0 || waiting.terms.earliest > journey.arrive()) {
            const Journey stay =
                planTransit_(requestFrom(journey, std::array{waiting}, number + 1 == request_.stops.size()));
            append(journey, stay);
            if (stay.missedStop) {
                journey.missedStop = journey.stops.size() - 1;
                return withUnreached(std::move(journey), number + 1);
            }
        }
        return onFrom(std::move(journey), number + 1, isTrial);
    }

    bool refusesLateness() const {
        return request_.method == Method::Timed && !isAtSea_ && !ocean_.ice->hasForecast();
    }

    Journey withAskedPasses(Journey journey, std::size_t number, bool isTrial) const {
        Stop stop = request_.stops[number];
        const int wanted = stop.terms.section->isMost ? 1 : stop.terms.section->passes;
        const bool hasLength = stop.place.position != journey.stops.back().place.position;
        if (!hasLength && !isAtSea_) {
            throw Problem(
                ProblemCode::BadUsage,
                say("The section to %1 begins there too. Give it another stop to begin at.", labelOf(stop.place)));
        }
        StraightPasses line(ocean_, requestFrom(journey, std::array{stop}));
        while (hasLength && std::ssize(line.passes()) < wanted && line.addPass()) {
        }
        if (const auto& blockage = line.blockage()) {
            if (!isAtSea_) {
                throw line.refusal(wanted, number, stop_);
            }
            journey.verdict.add({blockage->kind, Severity::Caution,
                                 say("The section to %1 is blocked on pass %2, and is cut short. %3",
                                     labelOf(stop.place), line.passes().size() + 1, blockage->what)});
        }
        if (!line.passes().empty()) {
            return withPasses(std::move(journey), number, line.passes(), isTrial);
        }
        // The stop is given up with its line, unless it is the goal or asks for more.
        stop.terms.section.reset();
        if (number + 1 == request_.stops.size() || stop.terms.hasConstraints()) {
            addTransit(journey, std::array{stop}, number + 1 == request_.stops.size());
        }
        return journey.reachesGoal() ? onFrom(std::move(journey), number + 1, isTrial)
                                     : withUnreached(std::move(journey), number + 1);
    }

    /// Empty if nothing does.
    std::optional<Concern> whatRulesOut(Journey journey, double usualWaitDays) const {
        journey.speedKmh = request_.speedKmh;
        journey.verdict = {};
        checkDates(journey);
        if (!journey.verdict.isClean()) {
            return Concern::Late;
        }
        if (!journey.reachesGoal() || journey.waitDays() > usualWaitDays + mostExtraWaitDays) {
            return Concern::Ice;
        }
        const std::vector<Violation> atGoal =
            findHoldViolations(journey.track.back(), request_.goalHoldDays, ocean_, request_);
        if (const Violation* danger = findEarliestDanger(atGoal)) {
            return danger->kind;
        }
        if (journey.arrive() > latestArrival(journey.depart())) {
            return Concern::Other;
        }
        return batteryUseOf(journey, request_.power, *ocean_.currents).isShort() ? std::optional(Concern::Battery)
                                                                                 : std::nullopt;
    }

    std::span<const Track> whileIceIsUnlikely(std::span<const Track> passes) const {
        // Of the last pass each way, since one end may be the icier.
        std::array<double, 2> before{};
        for (std::size_t i = 0; ocean_.ice->hasForecast() && i < passes.size(); ++i) {
            double chance = 0;
            for (const DayChance& day : oddsOf(passes[i], *ocean_.ice, request_.limits).daily) {
                chance = std::max(chance, day.chance);
            }
            if (i > 0 && chance > std::max({mostChanceOnExtraPass, before[0], before[1]})) {
                return passes.first(i);
            }
            before[i % 2] = chance;
        }
        return passes;
    }

    Journey withMostPasses(const Journey& before, std::size_t number) const {
        UtcTime last = latestArrival(request_.depart);
        for (const Stop& stop : std::span(request_.stops).subspan(number)) {
            last = stop.terms.latest ? std::min<UtcTime>(last, *stop.terms.latest + std::chrono::days(1)) : last;
        }
        StraightPasses line(ocean_, requestFrom(before, std::span(request_.stops).subspan(number, 1)));
        const bool hasLength = request_.stops[number].place.position != before.stops.back().place.position;
        while (hasLength && line.end() < last && std::ssize(line.passes()) < mostPasses && line.addPass()) {
            throwIfStopped(stop_);
        }
        const std::span<const Track> passes = whileIceIsUnlikely(line.passes());
        const Concern end = line.blockage() ? line.blockage()->kind : Concern::Other;
        std::optional<double> usualWaitDays;
        std::map<std::size_t, std::optional<Concern>> obstacles{
            {passes.size() + 1, passes.size() < line.passes().size() ? Concern::Ice : end}};
        const auto works = [&](std::size_t count) {
            const auto [entry, isNew] = obstacles.try_emplace(count);
            try {
                if (isNew) {
                    const Journey trial = withPasses(before, number, passes.first(count), true);
                    usualWaitDays = usualWaitDays.value_or(trial.waitDays());
                    entry->second = whatRulesOut(trial, *usualWaitDays);
                }
            } catch (const Problem& problem) {
                if (!problem.meansNoJourney()) {
                    throw;
                }
                entry->second = problem.concern();
            }
            return !entry->second;
        };
        std::size_t best = !passes.empty() && works(1) ? 1 : 0;
        for (std::size_t tooMany = passes.size() + 1; tooMany > best + 1;) {
            const std::size_t middle = (best + tooMany + 1) / 2;
            if (works(middle)) {
                best = middle;
            } else if (middle + 1 < tooMany && works(middle + 1)) {
                // One more may end nearer the next stop.
                best = middle + 1;
            } else {
                tooMany = middle;
            }
        }
        Journey journey = best == 0 ? withAskedPasses(before, number, false)
                                    : withPasses(before, number, passes.first(best), false);
        if (best > 0) {
            journey.notes.push_back(
                whyNoMore(request_.stops[number].place, best, obstacles.at(best + 1).value_or(Concern::Other)));
        }
        return journey;
    }

    static Message whyNoMore(const Place& end, std::size_t passes, Concern obstacle) {
        const auto clause = [&] {
            switch (obstacle) {
            case Concern::Late: return say("miss a date");
            case Concern::Battery: return say("go into the battery's reserve");
            case Concern::Current: return say("meet too strong a current");
            case Concern::NoIceData: return say("outlast the ice data");
            case Concern::Other: return say("pass the limits on a journey's length");
            default: return say("risk the ice");
            }
        };
        return say("The section to %1 is flown %2 times. Once more would %3.", labelOf(end), passes, clause());
    }

    const Ocean& ocean_;
    const JourneyRequest& request_;
    const TransitPlanner& planTransit_;
    bool isAtSea_;
    const std::stop_token& stop_;
};

} // namespace

Journey planWithSections(const Ocean& ocean, const JourneyRequest& request, const TransitPlanner& planTransit,
                         bool isAtSea, const std::stop_token& stop) {
    Journey start{.stops = {request.stops.front()}, .track = {{request.start().position, request.depart}}};
    if (request.wantsArrivalRange) {
        start.arrivalRange = {request.depart, request.depart};
    }
    Journey journey =
        SectionedJourney(ocean, request, planTransit, isAtSea, stop).onFrom(std::move(start), 1, false);
    requireWithinLongest(journey);
    return journey;
}

} // namespace polynya
