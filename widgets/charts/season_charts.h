#pragma once

#include "planner/advice/caution_trade.h"
#include "planner/advice/confidence_trade.h"
#include "planner/advice/departure_window.h"
#include "widgets/charts/chart_data.h"
#include "widgets/panels/text_grid.h"

#include <QCoreApplication>

namespace polynya {

/// The choices of when to leave and how sure to be, as charts and as tables. The data must outlive the rows.
class SeasonCharts {
    Q_DECLARE_TR_FUNCTIONS(SeasonCharts)

public:
    static ChartData departures(const DepartureWindow& window);
    static TextRows departureRows(const DepartureWindow& window);
    static ChartData confidences(const std::vector<ConfidenceTrial>& trials);
    static TextRows confidenceRows(const std::vector<ConfidenceTrial>& trials);

    static ChartData cautions(const std::vector<CautionTrial>& trials);
    static TextRows cautionRows(const std::vector<CautionTrial>& trials);

private:
    static QString obstacleTo(const Departure& departure);
};

} // namespace polynya
