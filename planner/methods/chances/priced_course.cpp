#include "planner/methods/chances/priced_course.h"

#include "planner/base/problem.h"

namespace polynya::chances {
namespace {

/// A pilot would pay this many hours to have one turn fewer, or one wait.
constexpr double turnWorthHours = 0.2;
constexpr double waitWorthHours = 2;
/// A smaller gain is not worth another sweep.
constexpr double leastGainHours = 0.01;

} // namespace

PricedCourse::PricedCourse(Costing& costing, Course course)
    : costing_(&costing), course_(course), costs_(course.size() + 1, never) {
    costs_.front() = 0;
    const std::size_t last = course.size() - 1;
    adoptIfCheaper(std::move(course), 0, last, 0);
}

bool PricedCourse::adoptIfCheaper(Course trial, std::size_t first, std::size_t last, double allowance) {
    const std::size_t dropped = course_.size() - trial.size();
    std::vector<double> costs(trial.size() + 1);
    std::copy_n(costs_.begin(), first + 1, costs.begin());
    double wanted = trial[first].waits() ? trial[first].leave : -never;
    for (std::size_t i = first; i + 1 < trial.size(); ++i) {
        Turn& from = trial[i];
        Turn& to = trial[i + 1];
        const double ready = std::max(from.arrive, wanted);
        const double hours = costing_->hours(from.point, to.point, ready);
        if (hours == never) {
            return false;
        }
        const double before = costs[i] + costing_->ofWait(from.point, {from.arrive, ready});
        const double openCost = costing_->ofOpenLeg(from.point, to.point, ready, hours);
        // A change that has not paid by the time it rejoins the course seldom does, unless a wait comes next.
        const bool rejoins = i + 1 == last && last + 1 < trial.size() && !to.waits();
        if (before + openCost >= (rejoins ? costs_[last + dropped] : cost()) + allowance ||
            (i < last && !costing_->space().isClearOfBarriers(from.point, to.point))) {
            return false;
        }
        const Passage passage = costing_->firstPassage(from.point, to.point, {ready, never}, hours, openCost);
        if (passage.cost == never) {
            return false;
        }
        wanted = to.waits() ? to.leave : -never;
        from.leave = passage.leave;
        to.arrive = passage.arrive;
        costs[i + 1] = before + passage.cost;
    }
    Turn& end = trial.back();
    const auto& until = costing_->aim().shelterUntil;
    end.leave = std::max(end.arrive, until.value_or(-never));
    costs.back() = costs[trial.size() - 1] +
                   (until ? costing_->ofWait(end.point, {end.arrive, end.leave}) : costing_->ofStay(end.arrive));
    if (!(costs.back() < cost() + allowance)) {
        return false;
    }
    course_ = std::move(trial);
    costs_ = std::move(costs);
    return true;
}

void PricedCourse::dropTurns(double allowance) {
    for (std::size_t i = 1; i + 1 < course_.size();) {
        Course trial = course_;
        // Its wait passes to the turn before.
        trial[i - 1].leave += trial[i].leave - trial[i].arrive;
        trial.erase(trial.begin() + static_cast<std::ptrdiff_t>(i));
        i += adoptIfCheaper(std::move(trial), i - 1, i, allowance) ? 0 : 1;
    }
}

void PricedCourse::dropWaits() {
    std::optional<std::size_t> earlier;
    for (std::size_t i = 0; i + 1 < course_.size(); ++i) {
        if (!course_[i].waits()) {
            continue;
        }
        Course trial = course_;
        trial[i].leave = trial[i].arrive;
        if (!adoptIfCheaper(trial, i, i, waitWorthHours) && earlier) {
            trial[*earlier].leave += course_[i].leave - course_[i].arrive;
            adoptIfCheaper(std::move(trial), *earlier, *earlier, waitWorthHours);
        }
        earlier = course_[i].waits() ? i : earlier;
    }
}

bool PricedCourse::moveTurns(double stepKm) {
    bool hasMoved = false;
    for (std::size_t i = 1; i + 1 < course_.size(); ++i) {
        const PlanePoint chord = course_[i + 1].point.onPlane - course_[i - 1].point.onPlane;
        const PlanePoint along = chord.length() > 0 ? chord * (stepKm / chord.length()) : PlanePoint{stepKm, 0};
        for (const PlanePoint step :
             {PlanePoint{-along.y, along.x}, PlanePoint{along.y, -along.x}, along, along * -1}) {
            Course trial = course_;
            trial[i].point = costing_->space().pointAt(trial[i].point.onPlane + step);
            if (adoptIfCheaper(std::move(trial), i - 1, i + 1, -leastGainHours)) {
                hasMoved = true;
                break;
            }
        }
    }
    return hasMoved;
}

bool PricedCourse::moveWaits(double stepHours) {
    bool hasMoved = false;
    for (std::size_t i = 0; i + 1 < course_.size(); ++i) {
        for (const double step : {-stepHours, stepHours}) {
            if (course_[i].waits()) {
                Course trial = course_;
                trial[i].leave = std::max(trial[i].leave + step, trial[i].arrive);
                hasMoved = adoptIfCheaper(std::move(trial), i, i, -leastGainHours) || hasMoved;
            }
        }
    }
    return hasMoved;
}

void PricedCourse::simplify() {
    dropWaits();
    dropTurns(turnWorthHours);
}

void PricedCourse::refine(const std::stop_token& stop) {
    constexpr int mostSweeps = 4;
    dropTurns(leastGainHours);
    for (const double stepKm : {20.0, 8.0, 3.0}) {
        bool hasMoved = true;
        for (int sweep = 0; sweep < mostSweeps && hasMoved; ++sweep) {
            throwIfStopped(stop);
            hasMoved = moveTurns(stepKm);
            hasMoved = moveWaits(stepKm / costing_->space().request().speedKmh) || hasMoved;
        }
        dropTurns(leastGainHours);
    }
    simplify();
}

} // namespace polynya::chances
