#pragma once

#include "planner/mission/flown.h"
#include "widgets/charts/chart_data.h"

#include <QCoreApplication>

namespace polynya {

/// What was flown, and what was planned for the same dates.
struct FlownReport {
    std::vector<FlownSample> samples;
    std::shared_ptr<const Journey> baseline;
    std::shared_ptr<const Journey> route;
    /// As the pilot assumed it.
    double speedKmh = 0;
    double iceMarginKm = 0;
};

class LogbookCharts {
    Q_DECLARE_TR_FUNCTIONS(LogbookCharts)

public:
    static ChartData progress(const FlownReport& report);
    static ChartData speed(const FlownReport& report);
    static ChartData battery(const FlownReport& report);
    static ChartData iceDistance(const FlownReport& report);
};

} // namespace polynya
