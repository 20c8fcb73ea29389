#include "app/window/panels/logbook_panel.h"

#include "app/window/model/clock.h"
#include "app/window/model/log_source.h"
#include "app/window/model/mission.h"
#include "app/window/model/ocean_source.h"
#include "app/window/model/reports.h"
#include "widgets/charts/chart_tabs.h"
#include "widgets/charts/chart_view.h"
#include "widgets/common/units.h"
#include "widgets/panels/summary_label.h"
#include "widgets/panels/watch_tables.h"

#include <QBoxLayout>
#include <QLineEdit>

namespace polynya {

LogbookPanel::LogbookPanel(Mission& mission, const OceanSource& source, const LogSource& logs, Clock& clock,
                           Reports& reports)
    : mission_(mission), source_(source), logs_(logs), fixes_(new TextGrid("fixes", tr("Fixes"))),
      record_(new TextGrid("record", tr("Record"))) {
    auto* tabs = new ChartTabs;
    tabs->setObjectName("logbookTabs");
    compactColumnIn(this)->addWidget(tabs);
    charts_ = {{tabs->addChart(tr("Progress"), "flownProgress"), LogbookCharts::progress},
               {tabs->addChart(tr("Speed"), "flownSpeed"), LogbookCharts::speed},
               {tabs->addChart(tr("Battery"), "flownBattery"), LogbookCharts::battery},
               {tabs->addChart(tr("Distance from ice"), "flownIce"), LogbookCharts::iceDistance}};
    tabs->addTab(fixes_, tr("Fixes"));
    tabs->addTab(makeRecord(), tr("Record"));
    tabs->chooseFromList();
    for (const auto& entry : charts_) {
        ChartView* view = entry.first;
        connect(view, &ChartView::pointedAt, &clock, [&clock](double x) { clock.setTime(timeOfChartX(x)); });
        connect(&clock, &Clock::changed, view, [view, &clock] { view->setMarker(chartX(clock.time())); });
    }
    connect(fixes_, &TextGrid::rowChosen, this, [this, &clock](int row) {
        const Fix fix = WatchTables::fixInRow(*logs_.logbook(), row);
        if (row >= std::ssize(logs_.logbook()->setAside)) {
            clock.setTime(fix.time);
        }
        emit fixChosen({{fix.position, fix.time}});
    });
    connect(tabs, &ChartTabs::failed, &reports, &Reports::report);
    connect(&job_, &LatestJob::failed, &reports, &Reports::report);
    connect(&mission, &Mission::changed, this, &LogbookPanel::followMission);
    connect(&source, &OceanSource::changed, this, &LogbookPanel::sample);
    connect(&logs, &LogSource::changed, this, [this] {
        sample();
        fixes_->setRows(WatchTables::fixes(logs_.logbook()));
    });
    connect(&Units::shared(), &Units::changed, this, [this] {
        display();
        fixes_->setRows(WatchTables::fixes(logs_.logbook()));
    });
    fixes_->setRows(WatchTables::fixes(logs_.logbook()));
    followMission();
}

QWidget* LogbookPanel::makeRecord() {
    auto* note = new QLineEdit;
    note->setObjectName("note");
    note->setPlaceholderText(tr("Type a note for the next watch, and press Enter"));
    note->setAccessibleName(tr("Note"));
    connect(note, &QLineEdit::returnPressed, this, [this, note] {
        if (!note->text().trimmed().isEmpty()) {
            mission_.record(WatchEntry::Kind::Note, note->text().trimmed());
            note->clear();
        }
    });
    auto* page = new QWidget;
    QVBoxLayout* column = compactColumnIn(page);
    column->addWidget(note);
    column->addWidget(record_, 1);
    return page;
}

void LogbookPanel::followMission() {
    MissionState state = mission_.state();
    record_->setRows(WatchTables::record(std::exchange(state.watch.record, {})));
    if (std::exchange(sampled_, state) != state) {
        sample();
    }
}

void LogbookPanel::sample() {
    if (!mission_.state().watch.isAtSea() || logs_.logbook()->fixes.empty() || !source_.isCurrent()) {
        job_.cancel();
        if (std::exchange(report_, std::nullopt)) {
            display();
        }
        return;
    }
    job_.start(
        [state = mission_.state(), ocean = *source_.ocean(),
         logbook = logs_.logbook()](const std::stop_token& stop) {
            return FlownReport{flownSamplesOf(ocean, state, logbook->fixes, stop), state.watch.baseline,
                               state.watch.route, state.settings.speedKmh, state.settings.limits.iceMarginKm};
        },
        [this](FlownReport report) {
            report_ = std::move(report);
            display();
        });
}

void LogbookPanel::display() {
    for (const auto& [view, recipe] : charts_) {
        view->setData(report_ ? recipe(*report_) : ChartData{});
    }
}

} // namespace polynya
