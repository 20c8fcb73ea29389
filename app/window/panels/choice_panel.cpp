#include "app/window/panels/choice_panel.h"

#include "app/window/model/mission.h"
#include "app/window/model/ocean_source.h"
#include "app/window/model/reports.h"
#include "widgets/charts/chart_tabs.h"
#include "widgets/charts/chart_view.h"
#include "widgets/common/display_text.h"
#include "widgets/panels/job_bar.h"
#include "widgets/panels/summary_label.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>
#include <QWidget>

#include <utility>

namespace polynya {

ChoicePanel::ChoicePanel(Mission& mission, const OceanSource& source, Reports& reports, const QByteArray& name,
                         const QString& verb, QString introduction)
    : mission_(mission), source_(source), introduction_(std::move(introduction)), controls_(new QHBoxLayout),
      summary_(new SummaryLabel(name + "Summary")), tabs_(new ChartTabs),
      table_(new TextGrid(name + "Table", tr("Table"))) {
    bar_ = new JobBar(job_, verb, name + "Run");
    controls_->addWidget(bar_, 1);
    chart_ = tabs_->addChart(tr("Chart"), name + "Chart");
    chart_->installEventFilter(this);
    tabs_->addTab(table_, tr("Table"));
    QVBoxLayout* layout = compactColumnIn(this);
    layout->addLayout(controls_);
    layout->addWidget(summary_);
    layout->addWidget(tabs_, 1);

    connect(chart_, &ChartView::picked, this, &ChoicePanel::choose);
    connect(table_, &TextGrid::rowChosen, this, &ChoicePanel::choose);
    connect(chart_, &ChartView::pointedAt, this,
            [this](double x) { summary_->say(detailOf(chart_->indexNearest(x))); });
    connect(tabs_, &ChartTabs::failed, &reports, &Reports::report);
    connect(bar_, &JobBar::runAsked, this, [this] {
        clear(introduction_);
        asked_ = mission_.state();
        run();
    });
    connect(&job_, &LatestJob::failed, this, [this](const Problem& problem) {
        // Kept, so that the message goes when the mission changes.
        const auto asked = asked_;
        clear(translated(problem.message()));
        asked_ = asked;
    });
    connect(&mission_, &Mission::changed, this, &ChoicePanel::followMission);
    connect(&source_, &OceanSource::changed, this, &ChoicePanel::followMission);
    connect(&source_, &OceanSource::busyChanged, this, &ChoicePanel::followMission);
    summary_->say(summaryText_ = introduction_);
    bar_->button().setEnabled(false);
}

const MissionState& ChoicePanel::state() const {
    return mission_.state();
}

void ChoicePanel::editMission(const std::function<void(MissionState&)>& change) {
    mission_.edit(chart_->chartData().xTitle, change);
}

void ChoicePanel::introduce(const QString& introduction) {
    if (std::exchange(introduction_, introduction) != introduction) {
        job_.cancel();
        clear(introduction_);
    }
}

void ChoicePanel::addTab(QWidget* page, const QString& label) {
    tabs_->addTab(page, label);
}

void ChoicePanel::addControl(const QString& label, QWidget* control) {
    control->setAccessibleName(label);
    controls_->insertWidget(controls_->count() - 1, new QLabel(label));
    controls_->insertWidget(controls_->count() - 1, control);
}

void ChoicePanel::present(ChartData chart, TextRows rows, const QString& summary) {
    chart_->setData(std::move(chart));
    table_->setRows(std::move(rows));
    summary_->sayInFull(summaryText_ = summary);
    followMission();
}

bool ChoicePanel::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::Leave) {
        summary_->say(summaryText_);
    }
    return QWidget::eventFilter(watched, event);
}

void ChoicePanel::followMission() {
    bar_->button().setEnabled(mission_.state().hasEnds() && source_.isCurrent());
    if (!asked_) {
        return;
    }
    MissionState now = mission_.state();
    chart_->setMarker(markerFor(now));
    copySetting(*asked_, now);
    if (!now.plansLike(*asked_)) {
        job_.cancel();
        clear(tr("The mission has changed since this was worked out."));
    }
}

void ChoicePanel::clear(const QString& text) {
    asked_.reset();
    chart_->setData({});
    table_->setRows({});
    forget();
    summary_->sayInFull(summaryText_ = text);
}

} // namespace polynya
