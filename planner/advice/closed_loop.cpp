#include "planner/advice/closed_loop.h"

#include "planner/methods/chances/chance_method.h"
#include "planner/methods/sections.h"
#include "planner/model/passes.h"
#include "planner/rules/inspection.h"
#include "planner/rules/odds.h"

namespace polynya {
namespace {

constexpr std::chrono::days betweenPlans(2);
/// A run gives up this long after twice the direct way and its stays would have ended.
constexpr std::chrono::days patience(365);

class ClosedLoop {
public:
    ClosedLoop(const Ocean& ocean, const JourneyRequest& request, std::span<const int> pastYears,
               const std::stop_token& stop)
        : ocean_(ocean), request_(request), hemisphere_(hemisphereOf(request.start().position)),
          pastYears_(pastYears.begin(), pastYears.end()), stop_(stop) {
        run_.year = yearOf(monthOf(request.depart));
        run_.flown = {.stops = request.stops,
                      .vehicleName = request.vehicleName,
                      .speedKmh = request.speedKmh,
                      .track = {{request.start().position, request.depart}}};
        UtcTime due = plusHours(request.depart, 2 * request.directHours());
        for (const Stop& each : request.stops) {
            due = plusHours(std::max<UtcTime>(due, each.terms.earliest.value_or(dayOf(due))),
                            each.terms.stayDays * hoursPerDay);
        }
        leaveOutYearsUntil(due);
        lastTime_ = std::min<UtcTime>(due + patience, latestArrival(request.depart));
    }

    RehearsedRun fly(const OnProgress& progress) {
        std::optional<RehearsedRun::Ending> ending;
        while (!ending) {
            throwIfStopped(stop_);
            ending = step();
            if (!run_.plans.empty()) {
                progress(run_.flown.days() /
                         std::max(daysBetween(run_.flown.depart(), run_.plans.back().arrive()), 1.0));
            }
        }
        run_.ending = *ending;
        measure();
        progress(1);
        return std::move(run_);
    }

private:
    std::optional<RehearsedRun::Ending> step() {
        using enum RehearsedRun::Ending;
        const UtcTime now = run_.flown.arrive();
        UtcTime next = now;
        while (next < now + betweenPlans && ocean_.ice->isCharted(dayOf(next), hemisphere_)) {
            next = std::min<UtcTime>(dayOf(next) + std::chrono::days(1), now + betweenPlans);
        }
        if (next == now || now >= lastTime_) {
            return next == now ? ChartsEnd : OutOfTime;
        }
        try {
            planIfNeeded(next);
        } catch (const Problem& problem) {
            if (!problem.meansNoJourney()) {
                throw;
            }
            // As a pilot would, it keeps to the last plan while that lasts.
            if (run_.plans.empty() || run_.plans.back().arrive() <= now) {
                run_.obstacle = problem.message();
                return NoWay;
            }
        }
        const Journey& plan = run_.plans.back();
        follow(plan, std::min(next, plan.arrive()));
        return plan.arrive() <= next && plan.reachesGoal() ? std::optional(Arrived) : std::nullopt;
    }

    void planIfNeeded(UtcTime next) {
        const UtcTime now = run_.flown.arrive();
        leaveOutYearsUntil(next);
        Ocean known = knownOcean(dayOf(now) - std::chrono::days(1));
        const auto charts = known.ice->span(hemisphere_);
        if (!run_.plans.empty() && charts == chartsPlannedOn_ &&
            (run_.plans.back().arrive() > next || run_.plans.back().reachesGoal())) {
            return;
        }
        JourneyRequest request = request_;
        request.depart = now;
        request.wantsArrivalRange = false;
        if (!run_.plans.empty()) {
            request.stops = stopsLeftOf(run_.plans.back(), now);
        }
        Journey plan = planOn(known, request);
        // A plan that runs on into another year must not have seen that year either.
        while (leaveOutYearsUntil(plan.arrive())) {
            known = knownOcean(dayOf(now) - std::chrono::days(1));
            plan = planOn(known, request);
        }
        plan.speedKmh = request.speedKmh;
        plan.odds = oddsOf(plan.track, *known.ice, request.limits);
        plan.verdict = {findingsOnChances(plan, known, request.limits)};
        run_.plans.push_back(std::move(plan));
        chartsPlannedOn_ = charts;
    }

    Journey planOn(const Ocean& known, const JourneyRequest& request) const {
        return planWithSections(
            known, request, [&](const JourneyRequest& transit) { return planOnChances(known, transit, stop_); },
            true, stop_);
    }

    /// False if they were all out already.
    bool leaveOutYearsUntil(UtcTime time) {
        return std::erase_if(pastYears_,
                             [&](int year) { return year >= run_.year && year <= yearOf(monthOf(time)); }) > 0;
    }

    Ocean knownOcean(UtcDay asOf) const {
        Ocean known = ocean_;
        known.ice = std::make_shared<const IceRecord>(
            std::make_shared<const IceRecord>(*ocean_.ice, KnownIce{asOf, pastYears_}),
            IceOutlook{
                .years = pastYears_, .kind = IceOutlook::Kind::Forecast, .phiPercent = request_.limits.phiPercent});
        std::erase_if(known.icebergs, [&](const IcebergReport& report) { return dayOf(report.time) > asOf; });
        return known;
    }

    static std::vector<Stop> stopsLeftOf(const Journey& plan, UtcTime now) {
        const std::vector<TimeSpan> visits = plan.visits();
        std::vector<Stop> left;
        for (std::size_t i = 1; i < plan.stops.size(); ++i) {
            const bool isReached = i < plan.stopsReached();
            if (!isReached || visits[i].begin > now) {
                left.push_back(plan.stops[i]);
            } else if (visits[i].end > now) {
                left.push_back({plan.stops[i].place, {.stayDays = daysBetween(now, visits[i].end)}});
            }
        }
        return askedFrom({"", positionAt(plan.track, now)}, std::move(left));
    }

    void follow(const Journey& plan, UtcTime until) {
        const UtcTime now = run_.flown.arrive();
        Journey part{.track = partOf(plan.track, now, until)};
        for (Stage stage : plan.stages) {
            if (stage.end > now && stage.begin < until) {
                stage.from = stage.begin < now ? Place{"", part.track.front().position} : stage.from;
                stage.to = stage.end > until && !stage.isWait() ? Place{"", part.track.back().position} : stage.to;
                stage.begin = std::max(stage.begin, now);
                stage.end = std::min(stage.end, until);
                part.stages.push_back(std::move(stage));
            }
        }
        append(run_.flown, part);
    }

    void measure() {
        Journey& flown = run_.flown;
        flown.track.resize(std::max<std::size_t>(flown.track.size(), 2), flown.track.front());
        flown.battery = batteryUseOf(flown, request_.power, *ocean_.currents);
        JourneyRequest marginless = request_;
        marginless.limits.iceMarginKm = 0;
        for (const Violation& violation : findViolations(flown.track, iceHazardsOf(ocean_, marginless))) {
            // Unknown is never open water.
            run_.riskDays += violation.kind == Concern::Ice || violation.kind == Concern::NoIceData
                                 ? violation.extent.hours / hoursPerDay
                                 : 0;
        }
        for (const IcePeriod& period : ocean_.ice->periods(
                 dayOf(flown.depart()), dayOf(flown.arrive()) + std::chrono::days(1), hemisphere_)) {
            if (period.choice.basis == ChartChoice::Basis::Monthly) {
                run_.monthlyDays += daysBetween(std::max<UtcTime>(period.begin, flown.depart()),
                                                std::min<UtcTime>(period.end, flown.arrive()));
            }
        }
    }

    const Ocean& ocean_;
    const JourneyRequest& request_;
    Hemisphere hemisphere_;
    std::vector<int> pastYears_;
    const std::stop_token& stop_;
    UtcTime lastTime_;
    std::optional<std::pair<UtcDay, UtcDay>> chartsPlannedOn_;
    RehearsedRun run_;
};

} // namespace

RehearsedRun flyInClosedLoop(const Ocean& ocean, const JourneyRequest& request, std::span<const int> pastYears,
                             const std::stop_token& stop, const OnProgress& progress) {
    return ClosedLoop(ocean, request, pastYears, stop).fly(progress);
}

} // namespace polynya
