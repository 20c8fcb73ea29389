#include "app/window/panels/risk_panel.h"

#include "app/window/model/clock.h"
#include "app/window/model/mission.h"
#include "app/window/model/ocean_source.h"
#include "app/window/model/planned_journey.h"
#include "app/window/model/reports.h"
#include "app/window/panels/mission_form.h"
#include "widgets/charts/chart_tabs.h"
#include "widgets/charts/chart_view.h"
#include "widgets/common/display_text.h"
#include "widgets/common/units.h"
#include "widgets/panels/summary_label.h"

#include <QHBoxLayout>
#include <QLayout>
#include <QTabWidget>
#include <QVBoxLayout>

#include <utility>

namespace polynya {
namespace {

constexpr int iceMetTab = 0;
constexpr int chanceTab = 1;
constexpr int byYearTab = 3;

} // namespace

RiskPanel::RiskPanel(Mission& mission, const OceanSource& source, const PlannedJourney& planned, Clock& clock,
                     Reports& reports)
    : mission_(mission), source_(source), planned_(planned), clock_(clock),
      summary_(new SummaryLabel("riskSummary")), tabs_(new ChartTabs) {
    QVBoxLayout* layout = compactColumnIn(this);
    layout->addWidget(tabs_, 1);
    layout->addWidget(summary_);
    charts_ = {{tabs_->addChart(tr("Ice met"), "iceMet"), RiskCharts::iceMet},
               {tabs_->addChart(tr("Chance of ice"), "iceChance"), RiskCharts::iceChance},
               {tabs_->addChart(tr("Distance from ice"), "iceDistance"), RiskCharts::iceDistance},
               {tabs_->addChart(tr("Risk by year"), "riskByYear"), RiskCharts::riskByYear},
               {tabs_->addChart(tr("Ice across years"), "iceAcrossYears"), RiskCharts::iceAcrossYears},
               {tabs_->addChart(tr("Battery"), "battery"), RiskCharts::battery},
               {tabs_->addChart(tr("Seabed"), "seabed"), RiskCharts::seabed},
               {tabs_->addChart(tr("Speeds"), "speeds"), RiskCharts::speeds}};
    tabs_->chooseFromList(new LimitsForm(mission_, LimitRow::Topic::Risk));
    tabs_->offer(chanceTab, false);
    for (const auto& entry : charts_) {
        connect(entry.first, &ChartView::pointedAt, this, [this, view = entry.first](double x) {
            if (report_ && view->chartData().xKind == ChartData::XKind::Date) {
                clock_.setTime(std::clamp(timeOfChartX(x), report_->journey->depart(), report_->journey->arrive()));
            }
        });
    }
    connect(tabs_, &ChartTabs::failed, &reports, &Reports::report);
    connect(tabs_, &QTabWidget::currentChanged, this, &RiskPanel::display);
    connect(&job_, &LatestJob::failed, this,
            [this](const Problem& problem) { summary_->say(translated(problem.message())); });
    connect(&planned_, &PlannedJourney::changed, this, &RiskPanel::assess);
    connect(&clock_, &Clock::changed, this, &RiskPanel::markTime);
    connect(&Units::shared(), &Units::changed, this, &RiskPanel::display);
    assess();
}

void RiskPanel::assess() {
    report_.reset();
    emit stretchesAtRiskChanged({});
    const auto journey = planned_.current();
    if (!journey || !source_.isCurrent()) {
        job_.cancel();
        summary_->say(tr("Risk is worked out once there is a journey."));
        for (const auto& entry : charts_) {
            planned_.journey() ? entry.first->markStale() : entry.first->setData({});
        }
        return;
    }
    summary_->say(tr("Flying the journey through each year's ice…"));
    job_.start([journey, ocean = *source_.ocean(), limits = mission_.state().settings.limits](
                   const std::stop_token& stop) { return assessRisk(journey, ocean, limits, stop); },
               [this](RiskReport report) {
                   report_ = std::move(report);
                   offerCharts();
                   for (const auto& [view, recipe] : charts_) {
                       view->setData(recipe(*report_));
                   }
                   display();
                   emit stretchesAtRiskChanged(report_->exposure.atRisk);
               });
}

void RiskPanel::offerCharts() {
    const bool isOnForecast = report_->journey->isOnForecast();
    const bool isUncharted = report_->exposure.unknownDays > report_->exposure.days - 1e-6;
    const int shown = tabs_->currentIndex();
    const bool wasOnForecast = tabs_->isTabVisible(chanceTab);
    tabs_->offer(chanceTab, isOnForecast);
    tabs_->offer(iceMetTab, !isOnForecast || !isUncharted);
    if (shown <= chanceTab && (isUncharted || isOnForecast != wasOnForecast)) {
        // With neither a chart nor a forecast for its own dates, the other years are all that there is to see.
        tabs_->setCurrentIndex(isOnForecast ? chanceTab : (isUncharted ? byYearTab : iceMetTab));
    }
}

void RiskPanel::display() {
    if (report_) {
        const auto& [view, recipe] = charts_[tabs_->currentIndex()];
        view->setData(recipe(*report_));
        summary_->say(recipe == RiskCharts::battery ? translated(report_->journey->battery.description())
                                                    : RiskCharts::summary(*report_));
        markTime();
    }
}

void RiskPanel::markTime() {
    for (const auto& entry : charts_) {
        if (entry.first->chartData().xKind == ChartData::XKind::Date) {
            entry.first->setMarker(chartX(clock_.time()));
        }
    }
}

} // namespace polynya
