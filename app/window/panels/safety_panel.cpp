#include "app/window/panels/safety_panel.h"

#include "app/window/model/clock.h"
#include "app/window/model/mission.h"
#include "app/window/model/ocean_source.h"
#include "app/window/model/planned_journey.h"
#include "app/window/model/sea_status.h"
#include "widgets/common/display_text.h"
#include "widgets/common/icons.h"
#include "widgets/common/units.h"
#include "widgets/panels/job_bar.h"
#include "widgets/panels/summary_label.h"

#include <QHBoxLayout>
#include <QPushButton>
#include <QVBoxLayout>

namespace polynya {

SafetyPanel::SafetyPanel(const Mission& mission, const OceanSource& source, const PlannedJourney& planned,
                         const SeaStatus& status, Clock& clock)
    : mission_(mission), source_(source), planned_(planned), status_(status), clock_(clock),
      summary_(new SummaryLabel("safetySummary")), waitTable_(new TextGrid("waits", tr("Waits"))),
      haltTable_(new TextGrid("lastSafeDays", tr("Last safe days"))) {
    auto* mark = new QPushButton(iconNamed("refuge"), tr("Mark a refuge"));
    mark->setObjectName("markRefuge");
    auto* bar = new JobBar(refugeJob_, tr("Work out"), "findLastSafeDays");
    auto* head = new QHBoxLayout;
    head->addWidget(summary_, 1);
    head->addWidget(bar);
    head->addWidget(mark);
    QVBoxLayout* layout = compactColumnIn(this);
    layout->addLayout(head);
    layout->addWidget(waitTable_, 2);
    layout->addWidget(haltTable_, 3);
    connect(mark, &QPushButton::clicked, this, &SafetyPanel::refugeToolAsked);
    connect(bar, &JobBar::runAsked, this, &SafetyPanel::assessRefuges);
    connect(&refugeJob_, &LatestJob::busyChanged, bar,
            [this, bar] { bar->setVisible(hasDeadlines() && halts_.empty() && planned_.current()); });
    bar->hide();
    for (LatestJob* job : {&waitJob_, &refugeJob_}) {
        connect(job, &LatestJob::failed, this,
                [this](const Problem& problem) { summary_->say(translated(problem.message())); });
    }
    connect(waitTable_, &TextGrid::rowChosen, this, [this](int row) { clock_.setTime(waits_[row].wait.begin); });
    connect(haltTable_, &TextGrid::rowChosen, this, [this](int row) { clock_.setTime(halts_[row].deadline()); });
    connect(&planned_, &PlannedJourney::changed, this, &SafetyPanel::assessWaits);
    connect(&planned_, &PlannedJourney::changed, this, &SafetyPanel::assessRefuges);
    connect(&mission_, &Mission::dragEnded, this, &SafetyPanel::assessRefuges);
    connect(&status_, &SeaStatus::changed, this, &SafetyPanel::assessRefuges);
    connect(&mission_, &Mission::changed, this, [this] {
        if (refuges_ != mission_.state().refuges) {
            assessRefuges();
        }
    });
    connect(&Units::shared(), &Units::changed, this, &SafetyPanel::display);
    display();
}

void SafetyPanel::assessWaits() {
    waitJob_.cancel();
    waits_.clear();
    if (const auto journey = planned_.current(); journey && source_.isCurrent()) {
        waitJob_.start([journey, ocean = *source_.ocean(), phi = mission_.state().settings.limits.phiPercent](
                           const std::stop_token& stop) { return waitReportsOf(*journey, ocean, phi, stop); },
                       [this](std::vector<WaitReport> waits) {
                           waits_ = std::move(waits);
                           display();
                       });
    }
    display();
}

void SafetyPanel::assessRefuges() {
    refuges_ = mission_.state().refuges;
    halts_.clear();
    refugeJob_.cancel();
    if (const auto& status = status_.status(); mission_.state().watch.isAtSea()) {
        // From the last fix, with what has been learned.
        halts_ = status ? status->halts : halts_;
    } else if (const auto journey = planned_.current();
               journey && source_.isCurrent() && !mission_.isDragging() && hasDeadlines()) {
        refugeJob_.start(
            [journey, ocean = *source_.ocean(), state = mission_.state(),
             progress = refugeJob_.progress()](const std::stop_token& stop) {
                return lastSafeDays(ocean, state.request(), *journey, state.refuges, stop, progress);
            },
            [this](std::vector<LastSafeDay> halts) {
                halts_ = std::move(halts);
                display();
                emit lastSafeDaysChanged(halts_);
            });
    }
    display();
    emit lastSafeDaysChanged(halts_);
}

bool SafetyPanel::hasDeadlines() const {
    return !refuges_.empty() || std::ranges::any_of(mission_.state().stops(),
                                                    [](const Stop& stop) { return stop.terms.latest.has_value(); });
}

void SafetyPanel::display() {
    waitTable_->setRows(JourneyTables::waits(waits_));
    haltTable_->setRows(JourneyTables::lastSafeDays(halts_));
    waitTable_->setVisible(!waits_.empty() || !hasDeadlines());
    haltTable_->setVisible(hasDeadlines());
    const auto journey = planned_.current();
    const QString onWaits = journey && journey->waitDays() == 0 ? tr("This journey has no waits.") + ' ' : "";
    if (const auto late = std::ranges::find_if(halts_, &LastSafeDay::isOverstayed); late != halts_.end()) {
        summary_->say(translated(late->description()));
    } else if (const auto icy = std::ranges::find_if(waits_, &WaitReport::hasMetIce); icy != waits_.end()) {
        summary_->say(
            tr("In some years ice has reached %1 during the dates of its wait.").arg(placeText(icy->wait.to)));
    } else if (refuges_.empty()) {
        summary_->say(
            onWaits +
            tr("Mark refuges to see the last day on which the vehicle can leave each stop and wait for one."));
    } else {
        summary_->say(
            onWaits +
            (halts_.empty()
                 ? QString()
                 : tr("A refuge can be reached from every stop and wait, for as long as the journey is there.")));
    }
}

} // namespace polynya
