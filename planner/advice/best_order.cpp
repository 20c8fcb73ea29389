#include "planner/advice/best_order.h"

#include "planner/advice/drift_times.h"
#include "planner/advice/least_energy.h"
#include "planner/advice/outcome.h"
#include "planner/base/parallel.h"
#include "planner/geo/sphere.h"
#include "planner/methods/method.h"
#include "planner/model/changing_currents.h"
#include "planner/model/leg_time.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace polynya {
namespace {

using Order = std::vector<std::size_t>;
/// One bit for each stop between the start and the goal.
using StopSet = unsigned;

constexpr int mostLegsPlanned = 600;
/// Legs in eddies cost more to plan, and estimates choose them better.
constexpr int mostLegsInEddies = 120;
/// Few legs in eddies take less than this share of their estimate.
constexpr double hopefulEstimate = 0.94;
/// An order must promise to be this much quicker to be tried.
constexpr double worthwhile = 0.998;

/// Times that no journey can beat: legs with no ice, and no arrival before a stop opens. Hours from the departure.
/// In currents that change from week to week they are only hopeful estimates.
class BestCase {
public:
    BestCase(const Ocean& ocean, const JourneyRequest& request, const std::stop_token& stop)
        : count_(request.stops.size()), legHours_(count_ * count_), detours_(count_ * count_),
          learned_(count_ * count_), arrivals_(count_) {
        const UtcDay last = dayOf(latestArrival(request.depart));
        // The paper's routes and changing currents may beat a leg that was timed for the departure.
        const bool isSteady = ocean.currents->periods(dayOf(request.depart), last).size() == 1;
        const double share = isSteady && request.method == Method::Timed ? 0.995 : 0.75;
        Ocean sea = ocean;
        if (request.method == Method::Timed && changeOften(*ocean.currents, request.depart)) {
            drift_.emplace(*ocean.currents, request);
            sea.currents = std::make_shared<CurrentRecord>();
        }
        forEachInParallel(legHours_.size(), [&](std::size_t i) {
            if (const std::size_t from = i / count_, to = i % count_; from != to && to > 0 && from + 1 < count_) {
                JourneyRequest leg = request.between(request.stops[from].place, request.stops[to].place);
                leg.limits.phiPercent = 100;
                leg.goalHoldDays = 0;
                const auto journey = outcomeOf(planByMethod, sea, leg, stop).journey;
                const double km = greatCircleKm(leg.stops[0].place.position, leg.stops[1].place.position);
                legHours_[i] = journey ? share * journey->days() * hoursPerDay : km / (2 * request.speedKmh);
                detours_[i] = journey && km > 0 ? journey->distanceKm() / km : 1;
            }
        });
        for (std::size_t i = 0; i < count_; ++i) {
            const GeoPoint position = request.stops[i].place.position;
            const StopTerms terms = request.stops[i].terms;
            stayHours_.push_back(terms.stayDays * hoursPerDay);
            const UtcDay end = std::min(terms.latest.value_or(last), last) + std::chrono::days(1);
            for (const IcePeriod& period :
                 ocean.ice->periods(std::max(terms.earliest.value_or(UtcDay::min()), dayOf(request.depart)), end,
                                    hemisphereOf(position))) {
                if (request.method != Method::Timed ||
                    request.limits.allowsIce(ocean.ice->load(period.choice).at(position))) {
                    arrivals_[i].emplace_back(hoursBetween(request.depart, period.begin),
                                              hoursBetween(request.depart, period.end));
                }
            }
        }
    }

    bool isEstimate() const { return drift_.has_value(); }

    /// When the vehicle could be done at `to`, having left `from` at `hour`.
    double after(std::size_t from, std::size_t to, double hour) {
        const std::size_t leg = from * count_ + to;
        const double arrive =
            hour + (drift_ && hour < never ? hopefulEstimate * detours_[leg] * drift_->hours(from, to, hour)
                                           : legHours_[leg]);
        const auto open = std::ranges::lower_bound(arrivals_[to], arrive, {}, &std::pair<double, double>::second);
        const double done = open == arrivals_[to].end() ? never : std::max(arrive, open->first) + stayHours_[to];
        const std::map<double, double>& known = learned_[leg];
        const auto later = known.upper_bound(hour);
        return later == known.begin() ? done : std::max(done, std::prev(later)->second);
    }

    /// Leaving later than a leg that was really planned cannot be done sooner.
    void learn(std::size_t from, std::size_t to, double hour, double done) {
        learned_[from * count_ + to][hour] = done;
    }

    /// The same at the goal, by way of the stops that are `left` in their best order (Held and Karp, 1962).
    double finish(std::size_t from, StopSet left, double hour) {
        double best = left == 0 ? after(from, count_ - 1, hour) : never;
        std::vector<double> done((left / 2 + 1) * count_, never);
        const auto at = [&](StopSet visited, std::size_t last) -> double& {
            return done[visited / 2 * count_ + last];
        };
        for (StopSet visited = left & -left; visited != 0; visited = (visited - left) & left) {
            for (std::size_t last = 1; last + 1 < count_; ++last) {
                const StopSet before = visited & ~(1U << last);
                if (before == visited) {
                    continue;
                }
                double& time = at(visited, last) = before == 0 ? after(from, last, hour) : never;
                for (std::size_t previous = 1; previous + 1 < count_; ++previous) {
                    time = (before >> previous & 1U) != 0
                               ? std::min(time, after(previous, last, at(before, previous)))
                               : time;
                }
                best = visited == left ? std::min(best, after(last, count_ - 1, time)) : best;
            }
        }
        return best;
    }

private:
    std::size_t count_;
    std::vector<double> legHours_;
    /// How many times longer the way by sea is than the great circle.
    std::vector<double> detours_;
    std::optional<DriftTimes> drift_;
    std::vector<std::map<double, double>> learned_;
    std::vector<double> stayHours_;
    std::vector<std::vector<std::pair<double, double>>> arrivals_;
};

/// Branch and bound: a leg is really planned only while its best case could beat the best order so far.
class OrderSearch {
public:
    OrderSearch(const Ocean& ocean, const JourneyRequest& request, const std::stop_token& stop, double hoursToBeat,
                bool needsSafeLegs)
        : ocean_(ocean), request_(request), stop_(stop), needsSafeLegs_(needsSafeLegs),
          bestCase_(ocean, request, stop), bestHours_(hoursToBeat) {
        Order order{0};
        extend(order, (1U << (request.stops.size() - 1)) - 2, 0);
    }

    /// Empty if none beats the hours given.
    Order best;
    int legsPlanned() const { return legsPlanned_; }
    bool isCutShort() const {
        return legsPlanned_ >= (bestCase_.isEstimate() ? mostLegsInEddies : mostLegsPlanned);
    }
    /// Whether no order that it did not try can be quicker.
    bool isSure() const { return !isCutShort() && !bestCase_.isEstimate(); }

private:
    /// Returns false if some leg onward had no journey, since a later arrival here might then do better.
    bool extend(Order& order, StopSet left, double hour) {
        std::vector<std::pair<double, std::size_t>> choices;
        const std::size_t goal = request_.stops.size() - 1;
        for (std::size_t next = 1; next <= goal; ++next) {
            const double soonest = bestCase_.after(order.back(), next, hour);
            if (next == goal ? left == 0 : (left >> next & 1U) != 0) {
                choices.emplace_back(next == goal ? soonest : bestCase_.finish(next, left & ~(1U << next), soonest),
                                     next);
            }
        }
        std::ranges::sort(choices);
        bool isSound = true;
        for (const auto& [bound, next] : choices) {
            // What has been learned since the choices were ranked may rule this one out.
            const double now = next == goal ? bound
                                            : bestCase_.finish(next, left & ~(1U << next),
                                                               bestCase_.after(order.back(), next, hour));
            if (now >= worthwhile * bestHours_ || isCutShort()) {
                continue;
            }
            order.push_back(next);
            isSound = follow(order, left & ~(1U << next), doneWith(order, hour)) && isSound;
            order.pop_back();
        }
        return isSound;
    }

    bool follow(Order& order, StopSet left, double hour) {
        if (hour == never || order.back() + 1 == request_.stops.size()) {
            best = hour < bestHours_ ? order : best;
            bestHours_ = std::min(bestHours_, hour);
            return hour < never;
        }
        const std::pair state(left, order.back());
        if (const auto seen = earliest_.find(state); seen != earliest_.end() && seen->second <= hour) {
            return true;
        }
        const bool isSound = extend(order, left, hour);
        if (isSound) {
            earliest_[state] = hour;
        }
        return isSound;
    }

    /// When the vehicle is done at the order's last stop, having left the one before at `hour`.
    double doneWith(const Order& order, double hour) {
        ++legsPlanned_;
        JourneyRequest leg = request_.through(std::span(order).last(2));
        leg.depart = plusHours(request_.depart, hour);
        Outcome outcome = outcomeOf(planByMethod, ocean_, leg, stop_);
        if (outcome.journey) {
            bestCase_.learn(order[order.size() - 2], order.back(), hour,
                            hour + outcome.journey->days() * hoursPerDay);
        }
        // The whole way may reach the stop before at a later time, which does not shut the vehicle in.
        if (!outcome.journey && order.size() > 2 && outcome.failure->code() != ProblemCode::TooLate) {
            outcome = outcomeOf(planByMethod, ocean_, request_.through(order), stop_);
        }
        return outcome.journey && !(needsSafeLegs_ && dangerRankOf(*outcome.journey) > 1) &&
                       outcome.journey->arrive() <= latestArrival(request_.depart)
                   ? hoursBetween(request_.depart, outcome.journey->arrive())
                   : never;
    }

    const Ocean& ocean_;
    const JourneyRequest& request_;
    const std::stop_token& stop_;
    bool needsSafeLegs_;
    BestCase bestCase_;
    double bestHours_;
    int legsPlanned_ = 0;
    std::map<std::pair<StopSet, std::size_t>, double> earliest_;
};

} // namespace

Journey planInBestOrder(const Ocean& ocean, const JourneyRequest& request, const std::stop_token& stop) {
    if (!request.findsBestOrder || request.stops.size() < 3) {
        return planAtBestSpeed(ocean, request, stop);
    }
    Outcome given = outcomeOf(planAtBestSpeed, ocean, request, stop);
    JourneyRequest plain = request;
    plain.bestOfYear.reset();
    plain.depart = given.journey ? given.journey->depart() : request.departures().front();
    plain.speedKmh = given.journey ? given.journey->speedKmh : request.speedKmh;
    const double givenHours = given.journey ? given.journey->days() * hoursPerDay : never;
    const bool isGivenSafe = given.journey && dangerRankOf(*given.journey) < 2;
    auto search = std::make_unique<OrderSearch>(ocean, plain, stop, isGivenSafe ? givenHours : never, true);
    // The timed method gives no unsafe leg. With another, there may be nothing better to offer.
    if (search->best.empty() && !isGivenSafe && request.method != Method::Timed) {
        search = std::make_unique<OrderSearch>(ocean, plain, stop, givenHours, false);
    }

    std::optional<Journey> best =
        search->best.empty() ? std::nullopt
                             : outcomeOf(planAtBestSpeed, ocean, request.through(search->best), stop).journey;
    // Orders that wait for the same opening arrive together, and the pilot's own then stands.
    constexpr double sameTime = 1.001;
    if (!best || (given.journey && !request.savesEnergy &&
                  std::pair(dangerRankOf(*given.journey), given.journey->days()) <=
                      std::pair(dangerRankOf(*best), sameTime * best->days()))) {
        best = std::move(given.journey);
    }
    if (!best) {
        throw Problem(given.failure->code(), say("No order of the stops gives a journey. In the order given: %1",
                                                 given.failure->message()));
    }
    if (!search->isSure() && request.stops.size() > 3) {
        best->notes.push_back(
            say("This is the quickest order found in %1 trial legs; another may be quicker still.",
                search->legsPlanned()));
    }
    return std::move(*best);
}

} // namespace polynya
