#pragma once

#include "planner/advice/study.h"
#include "widgets/charts/chart_data.h"

#include <QCoreApplication>

namespace polynya {

/// The paper's figures. `configuration` and `year` are indices into the study.
class StudyCharts {
    Q_DECLARE_TR_FUNCTIONS(StudyCharts)

public:
    static ChartData riskByMonth(const Study& study, std::size_t configuration, std::size_t year);
    /// These two compare the configurations that have this speed.
    static ChartData routes(const Study& study, double speedKmh);
    static ChartData risk(const Study& study, double speedKmh);
    static ChartData extent(const Study& study);

    static QString nameOf(const StudyConfiguration& configuration);
    static QStringList monthNames();

private:
    static QString nameOf(Homogeneity homogeneity);
    static ChartData byConfiguration(const Study& study, double speedKmh, double (*onBar)(const StudyTotals&),
                                     double (*onMark)(const StudyTotals&));
};

} // namespace polynya
