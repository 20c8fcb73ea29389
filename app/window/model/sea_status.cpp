#include "app/window/model/sea_status.h"

#include "app/window/model/log_source.h"
#include "app/window/model/mission.h"
#include "app/window/model/ocean_source.h"
#include "widgets/common/display_text.h"

namespace polynya {

SeaStatus::SeaStatus(Mission& mission, const OceanSource& source, const LogSource& logs)
    : mission_(mission), source_(source), logs_(logs) {
    ageing_.setInterval(std::chrono::minutes(6));
    connect(&ageing_, &QTimer::timeout, this, &SeaStatus::judge);
    connect(&mission, &Mission::aboutToOpen, this, [this] {
        status_.reset();
        declined_.reset();
    });
    connect(&mission, &Mission::changed, this, &SeaStatus::followMission);
    connect(&source, &OceanSource::changed, this, &SeaStatus::judge);
    connect(&logs, &LogSource::changed, this, &SeaStatus::judge);
    connect(&job_, &LatestJob::failed, this, [this](const Problem& problem) {
        status_.reset();
        failure_ = problem.message();
        emit changed();
    });
}

const Offer* SeaStatus::offer() const {
    if (!status_ || !status_->offer) {
        return nullptr;
    }
    const Offer& offer = *status_->offer;
    const bool isInForce = !offer.differsMuch && offer.journey->depart() == judged_.watch.route->depart();
    return isInForce || (declined_ && declined_->track == offer.journey->track) ? nullptr : &offer;
}

void SeaStatus::accept() {
    mission_.edit(tr("Accept the New Route"), [taken = *offer()](MissionState& state) {
        taken.applyTo(state);
        state.watch.record.push_back(decisionToFollow(*taken.journey, pilotsVoice()));
    });
}

void SeaStatus::decline() {
    declined_ = offer()->journey;
    mission_.record(WatchEntry::Kind::Decision,
                    tr("Kept the route in force, at the fix of %1.").arg(timeText(declined_->depart())));
    emit changed();
}

void SeaStatus::followMission() {
    MissionState state = mission_.state();
    state.watch.record.clear();
    if (state != judged_) {
        judge();
    }
}

void SeaStatus::judge() {
    const MissionState& state = mission_.state();
    const bool hadAny = status_ || failure_ || judged_.watch.isAtSea();
    const bool canBeJudged = state.watch.isAtSea() && !logs_.logbook()->fixes.empty();
    // It would speak of another route's stops.
    if (!canBeJudged || state.watch.route != judged_.watch.route) {
        status_.reset();
    }
    judged_ = state;
    judged_.watch.record.clear();
    failure_.reset();
    isCurrent_ = false;
    if (canBeJudged && source_.isCurrent()) {
        ageing_.start();
        job_.start(
            [state, ocean = *source_.ocean(), logbook = logs_.logbook()](const std::stop_token& stop) {
                return statusOf(ocean, state, logbook->fixes, state.now(), stop);
            },
            [this](MissionStatus status) { show(std::move(status)); });
    } else {
        ageing_.stop();
        job_.cancel();
    }
    if (hadAny || state.watch.isAtSea()) {
        emit changed();
    }
}

void SeaStatus::show(MissionStatus status) {
    const bool hasNewAlert = std::ranges::any_of(status.alerts, [this](const Alert& alert) {
        return !status_ || std::ranges::count(status_->alerts, alert.kind, &Alert::kind) == 0;
    });
    status_ = std::move(status);
    isCurrent_ = true;
    emit changed();
    if (hasNewAlert) {
        emit alerted();
    }
}

} // namespace polynya
