#pragma once

#include "widgets/charts/risk_charts.h"
#include "widgets/common/latest_job.h"

#include <QLayout>
#include <QWidget>

namespace polynya {

class ChartTabs;
class ChartView;
class Clock;
class Mission;
class OceanSource;
class PlannedJourney;
class Reports;
class SummaryLabel;

/// Flies the journey through the ice of every year, and charts what it meets and what it uses.
class RiskPanel : public QWidget {
    Q_OBJECT

public:
    RiskPanel(Mission& mission, const OceanSource& source, const PlannedJourney& planned, Clock& clock,
              Reports& reports);

signals:
    /// Empty while there is no current answer.
    void stretchesAtRiskChanged(const std::vector<polynya::TimeSpan>& stretches);

private:
    using Recipe = ChartData (*)(const RiskReport&);

    void assess();
    void offerCharts();
    void display();
    void markTime();

    Mission& mission_;
    const OceanSource& source_;
    const PlannedJourney& planned_;
    Clock& clock_;
    SummaryLabel* summary_;
    ChartTabs* tabs_;
    std::vector<std::pair<ChartView*, Recipe>> charts_;
    std::optional<RiskReport> report_;
    LatestJob job_;
};

} // namespace polynya
