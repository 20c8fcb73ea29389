#include "app/window/model/planned_journey.h"

#include "app/window/model/mission.h"
#include "app/window/model/ocean_source.h"
#include "app/window/model/reports.h"
#include "planner/advice/planning.h"
#include "planner/advice/safe_departure.h"
#include "planner/model/passes.h"

#include <QScopedValueRollback>

#include <utility>

namespace polynya {

PlannedJourney::PlannedJourney(Mission& mission, OceanSource& source, Reports& reports)
    : mission_(mission), source_(source), reports_(reports) {
    connect(&mission_, &Mission::aboutToOpen, this, &PlannedJourney::takeStored);
    connect(&mission_, &Mission::changed, this, &PlannedJourney::followMission);
    connect(&mission_, &Mission::opened, this, &PlannedJourney::changed);
    connect(&source_, &OceanSource::changed, this, [this] {
        if (!isAboutToPlan_) {
            plan();
        }
    });
    connect(&job_, &LatestJob::failed, this, &PlannedJourney::showFailure);
    connect(&job_, &LatestJob::busyChanged, this, [this] {
        emit busyChanged();
        if (!job_.isBusy() && needsAnotherPlan_) {
            plan();
        }
    });
}

void PlannedJourney::takeStored(const SavedMission& saved) {
    cancel();
    journey_ = saved.state.watch.isAtSea() ? saved.state.watch.route : saved.journey;
    isStored_ = journey_ != nullptr;
    isOutdated_ = !isStored_;
    plannedFor_ = saved.state;
}

void PlannedJourney::followMission() {
    const bool needsPlan =
        !mission_.state().plansLike(plannedFor_) || mission_.state().watch.route != plannedFor_.watch.route;
    if (needsPlan) {
        plannedFor_ = mission_.state();
        isStored_ = false;
        isOutdated_ = true;
        reports_.clearProblem();
    }
    // The ocean follows from here, so that an edit which changes both is planned once.
    const QScopedValueRollback planningNext(isAboutToPlan_, needsPlan);
    source_.follow();
    if (needsPlan) {
        plan();
    }
}

void PlannedJourney::plan() {
    isOutdated_ = !isStored_;
    if (source_.isCurrent()) {
        reports_.clearProblem();
    }
    if (mission_.state().watch.isAtSea()) {
        holdRoute();
        return;
    }
    // While a stop is dragged, each plan is left to finish and is shown, so that the route follows the hand.
    needsAnotherPlan_ = mission_.isDragging() && job_.isBusy();
    if (!needsAnotherPlan_) {
        startPlanning();
    }
    emit asked();
    emit changed();
}

void PlannedJourney::holdRoute() {
    cancel();
    const bool isNew = std::exchange(journey_, mission_.state().watch.route) != mission_.state().watch.route;
    isStored_ = isOutdated_ = false;
    emit asked();
    emit changed();
    if (isNew) {
        emit answered(false);
    }
}

void PlannedJourney::startPlanning() {
    if (!mission_.state().hasEnds() || !source_.isCurrent()) {
        journey_ = mission_.state().stops().empty() ? nullptr : journey_;
        job_.cancel();
        return;
    }
    job_.start(
        [ocean = *source_.ocean(), state = mission_.state()](const std::stop_token& stop) {
            return std::make_shared<const Journey>(planWithDepartureAdvice(ocean, state.request(), stop));
        },
        [this](std::shared_ptr<const Journey> journey) { show(std::move(journey)); });
}

void PlannedJourney::show(std::shared_ptr<const Journey> journey) {
    if (isStored_ && journey->track != journey_->track) {
        keepStoredJourney();
    }
    const bool hasNewDeparture = !journey_ || journey_->depart() != journey->depart();
    journey_ = std::move(journey);
    isStored_ = isOutdated_ = false;
    emit changed();
    emit answered(hasNewDeparture);
}

void PlannedJourney::showFailure(const Problem& problem) {
    if (isStored_) {
        keepStoredJourney();
        isOutdated_ = true;
        emit changed();
    }
    emit failed();
    reports_.report(problem);
}

void PlannedJourney::keepStoredJourney() {
    isStored_ = false;
    reports_.addNote(
        say("Planning again does not give the journey that was saved, which is kept as an alternative."));
    mission_.edit(tr("Keep Alternative"), [this](MissionState& state) {
        state.alternatives.push_back({tr("As saved").toStdString(), journey_});
    });
}

void PlannedJourney::findBestOrder() {
    if (!mission_.state().hasStopsToOrder() || !source_.isCurrent()) {
        return;
    }
    JourneyRequest request = mission_.state().request();
    request.findsBestOrder = true;
    job_.start([ocean = *source_.ocean(),
                request](const std::stop_token& stop) { return planJourney(ocean, request, stop); },
               [this](Journey journey) {
                   const bool isNew = asAsked(journey.stops) != mission_.state().stops();
                   mission_.edit(tr("Best Order"),
                                 [&](MissionState& state) { state.setStops(asAsked(journey.stops)); });
                   journey.notes.insert(journey.notes.begin(),
                                        isNew ? say("The stops are now in the quickest order.")
                                              : say("The stops were already in the quickest order."));
                   job_.cancel();
                   show(std::make_shared<const Journey>(std::move(journey)));
               });
}

void PlannedJourney::cancel() {
    needsAnotherPlan_ = false;
    job_.cancel();
}

} // namespace polynya
