#pragma once

#include "planner/advice/profile.h"
#include "planner/model/journey.h"
#include "planner/rules/exposure.h"
#include "planner/rules/ice_approach.h"
#include "planner/rules/limits.h"
#include "widgets/charts/chart_data.h"

#include <QCoreApplication>

namespace polynya {

/// All that is worked out about one journey's risk.
struct RiskReport {
    std::shared_ptr<const Journey> journey;
    Limits limits;
    Exposure exposure;
    std::vector<YearExposure> years;
    std::vector<ProfilePoint> profile;
    PracticeParts practice;
    std::vector<IceApproach> approaches;
};

/// Any thread.
RiskReport assessRisk(const std::shared_ptr<const Journey>& journey, const Ocean& ocean, const Limits& limits,
                      const std::stop_token& stop);

class RiskCharts {
    Q_DECLARE_TR_FUNCTIONS(RiskCharts)

public:
    static ChartData iceMet(const RiskReport& report);
    static ChartData iceChance(const RiskReport& report);
    static ChartData iceDistance(const RiskReport& report);
    static ChartData riskByYear(const RiskReport& report);
    static ChartData iceAcrossYears(const RiskReport& report);
    static ChartData seabed(const RiskReport& report);
    static ChartData speeds(const RiskReport& report);

    /// Needs only the report's journey.
    static ChartData battery(const RiskReport& report);
    static QString summary(const RiskReport& report);

private:
    static ChartData byDate(const RiskReport& report, const QString& title, const QString& yTitle);
    static ChartData iceByDay(const RiskReport& report, const QString& title);
};

} // namespace polynya
