#include "planner/methods/chances/chance_method.h"

#include "planner/base/stopwatch.h"
#include "planner/methods/chances/hop_planner.h"
#include "planner/methods/timed/loitering.h"
#include "planner/methods/timed/timed_method.h"
#include "planner/methods/timed/transit.h"
#include "planner/rules/inspection.h"
#include "planner/rules/odds.h"

#include <utility>

namespace polynya {
namespace {

using namespace chances;
using std::chrono::days;

/// Waiting for another season never costs more than this.
constexpr double yearHours = 366 * hoursPerDay;
/// If the quickest way in an open sea costs only this share more for its chance of ice, nothing beats it.
constexpr double negligibleShare = 0.003;

std::shared_ptr<const IceRecord> noIce() {
    static const auto record = [] {
        std::vector<IceChartSource> sources;
        for (const Hemisphere hemisphere : {Hemisphere::South, Hemisphere::North}) {
            const auto& grid = nsidcGrid(hemisphere);
            IceChart blank(grid, std::vector<IceLevel>(grid->size()));
            for (int month = 1; month <= 12; ++month) {
                sources.push_back({firstDayOf(makeMonth(IceRecord::firstRepeatedYear, month)), true, grid,
                                   [blank] { return blank; }});
            }
        }
        return std::make_shared<const IceRecord>(std::move(sources), 1);
    }();
    return record;
}

/// Empty if there is none.
std::optional<Journey> tryTimed(const Ocean& ocean, const JourneyRequest& request, const std::stop_token& stop) {
    try {
        return planByTimedMethod(ocean, request, stop);
    } catch (const Problem& problem) {
        if (!problem.meansNoJourney()) {
            throw;
        }
        return std::nullopt;
    }
}

/// The timed journey, if it needs no forecast.
std::optional<Journey> onChartsAlone(const Ocean& ocean, const JourneyRequest& request,
                                     const std::stop_token& stop) {
    for (const UtcTime time : {request.depart, plusHours(request.depart, request.directHours())}) {
        if (!ocean.ice->isCharted(dayOf(time), hemisphereFor(request))) {
            return std::nullopt;
        }
    }
    Ocean charted = ocean;
    charted.ice = {ocean.ice, &ocean.ice->observed()};
    return tryTimed(charted, request, stop);
}

/// Plans from one stop to the next, with its time on station.
class Hop {
public:
    Hop(const Ocean& ocean, JourneyRequest request, const std::stop_token& stop)
        : ocean_(ocean), request_(std::move(request)), stop_(stop) {}

    Journey plan() {
        Journey quickest = quickestInOpenSea();
        if (isAsGoodAsAny(quickest)) {
            return quickest;
        }
        const bool loiters = !quickest.stages.empty() && quickest.stages.back().driftKm > 0;
        const UtcTime reached = terms().stayDays > 0 ? quickest.stages.back().begin : quickest.arrive();
        guide_ = partOf(quickest.track, quickest.depart(), reached);
        // Twice the way and a month will usually do. Failing that, every season is given its turn.
        const double spareHours = std::min(hoursBetween(request_.depart, reached), 2 * request_.directHours());
        seasonEnds_ = {std::max(dayOf(plusHours(quickest.arrive(), spareHours)) + days(30),
                                dayOf(request_.depart) + shelteredFor + days(2)),
                       dayOf(quickest.arrive()) + days(366)};
        auto journey = toGoal(loiters);
        const auto arrives = [&] { return journey && journey->reachesGoal(); };
        if (!arrives() && terms().latest) {
            terms().latest.reset();
            journey = toGoal(loiters);
        }
        // Fast currents and narrow leads may leave ways that only the timed method finds.
        if (auto timed = !arrives() && mayOpen() ? tryTimed(ocean_, request_, stop_) : std::nullopt) {
            return std::move(*timed);
        }
        return journey ? std::move(*journey) : toShelter();
    }

private:
    StopTerms& terms() { return request_.stops.back().terms; }

    Journey quickestInOpenSea() {
        Ocean open = ocean_;
        open.ice = noIce();
        open.icebergs.clear();
        open.expiringAreas.clear();
        JourneyRequest request = request_;
        request.limits.iceMarginKm = 0;
        if (auto punctual = terms().latest ? tryTimed(open, request, stop_) : std::nullopt) {
            return std::move(*punctual);
        }
        terms().latest.reset();
        request.stops = request_.stops;
        return planByTimedMethod(open, request, stop_);
    }

    bool isAsGoodAsAny(const Journey& quickest) const {
        const double caution = std::max(request_.caution, 1.0);
        return caution * oddsOf(quickest.track, *ocean_.ice, request_.limits).expectedRiskDays <=
                   negligibleShare * quickest.days() &&
               findViolations(quickest.track, iceHazardsOf(ocean_, request_)).empty() &&
               findHoldViolations(quickest.track.back(), request_.goalHoldDays, ocean_, request_).empty();
    }

    bool mayOpen() const {
        const auto opens =
            nextIceFreeDay(*ocean_.ice, request_.limits, request_.goal().position, dayOf(request_.depart));
        return opens && *opens < seasonEnds_.back();
    }

    std::optional<Journey> toGoal(bool loiters) {
        JourneyRequest passing = request_;
        passing.stops.back().terms.stayDays = loiters ? 0 : terms().stayDays;
        passing.goalHoldDays += loiters && passing.goalHoldDays > 0 ? terms().stayDays : 0;
        std::optional<PlannedHop> best;
        const auto arrives = [](const std::optional<PlannedHop>& hop) { return hop && hop->journey.reachesGoal(); };
        const auto consider = [&](UtcDay end, Grain grain, Hope hope, double bound) {
            HopPlanner planner(ocean_, passing, guide_, end, grain, stop_);
            auto hop = planner.toGoal(bound, hope);
            if (arrives(hop) && request_.wantsArrivalRange) {
                hop->journey.arrivalRange = planner.arrivalRange();
            }
            if (hop && (!best || arrives(hop)) && addStay(hop->journey, loiters) &&
                passesInspection(hop->journey)) {
                best = std::move(hop);
            }
        };
        const auto [soon, late] = seasonEnds_;
        const double dearestHours = hoursBetween(request_.depart, soon) + yearHours;
        consider(soon, Grain::Fine, Hope::ForLessIce, dearestHours);
        if (arrives(best)) {
            // No arrival is cheaper than its own time.
            const UtcDay last = dayOf(
                plusHours(request_.depart, best->cost + (terms().stayDays + request_.goalHoldDays) * hoursPerDay));
            if (last > soon) {
                consider(std::min(last, late), Grain::Coarse, Hope::None, best->cost);
            }
        } else if (mayOpen()) {
            consider(late, Grain::Coarse, best ? Hope::ForLessIce : Hope::None, best ? dearestHours : never);
        }
        return best ? std::optional(std::move(best->journey)) : std::nullopt;
    }

    bool addStay(Journey& journey, bool loiters) {
        if (terms().stayDays == 0 || !journey.reachesGoal()) {
            return true;
        }
        const UtcTime arrive = journey.arrive();
        const Place& place = request_.goal();
        const UtcTime end = plusHours(arrive, terms().stayDays * hoursPerDay);
        std::optional<Journey> stay = Journey{.track = {journey.track.back(), {place.position, end}}};
        stay->stages.push_back({Stage::Kind::Wait, place, place, arrive, end, true});
        if (loiters) {
            stay = loiteringStay(ocean_, request_, arrive);
        }
        if (!stay) {
            return false;
        }
        append(journey, *stay);
        return true;
    }

    bool passesInspection(const Journey& journey) const {
        return std::ranges::none_of(
                   findViolations(journey.track, hazardsOf(ocean_, request_, standOffEasedKm(request_.limits)),
                                  journey.wayOutEnd),
                   [](const Violation& violation) { return violation.severity == Severity::Danger; }) &&
               !findSpeedViolation(journey.track, *ocean_.currents, request_.speedKmh);
    }

    Journey toShelter() {
        terms() = {};
        for (const UtcDay end : seasonEnds_) {
            auto journey = HopPlanner(ocean_, request_, guide_, end, Grain::Fine, stop_).toShelter();
            if (journey && passesInspection(*journey)) {
                return std::move(*journey);
            }
        }
        throw Problem(ProblemCode::NoRoute,
                      say("No way was found from %1 to open water in which the vehicle could stay. Check the "
                          "position, or raise the ice limit.",
                          labelOf(request_.start())));
    }

    const Ocean& ocean_;
    JourneyRequest request_;
    const std::stop_token& stop_;
    Track guide_;
    std::array<UtcDay, 2> seasonEnds_;
};

} // namespace

Journey planOnChances(const Ocean& ocean, const JourneyRequest& request, const std::stop_token& stop) {
    const Stopwatch stopwatch;
    if (auto charted = onChartsAlone(ocean, request, stop)) {
        return std::move(*charted);
    }
    for (const auto& hazard : iceHazardsOf(ocean, request)) {
        if (hazard->kind() == Concern::NoIceData && hazard->closes({request.start().position, request.depart})) {
            throw hazard->refusal(request.start(), request.depart);
        }
    }

    Journey journey{.track = {{request.start().position, request.depart}}};
    if (request.wantsArrivalRange) {
        journey.arrivalRange = {request.depart, request.depart};
    }
    for (std::size_t next = 1; next < request.stops.size(); ++next) {
        JourneyRequest hop = request.through(std::array{next - 1, next});
        hop.depart = journey.arrive();
        requireWithinLongest(journey);
        const Journey part = Hop(ocean, hop, stop).plan();
        append(journey, part);
        if (!part.reachesGoal()) {
            journey.missedStop = next;
            break;
        }
    }
    requireWithinLongest(journey);
    journey.computeMs = stopwatch.milliseconds();
    return journey;
}

} // namespace polynya
