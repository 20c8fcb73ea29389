#pragma once

#include "widgets/charts/chart_data.h"
#include "widgets/panels/text_grid.h"

#include <QCoreApplication>

namespace polynya {

struct Rehearsal;

/// A rehearsal's years as a chart and as a table. The rehearsal must outlive the rows.
class RehearsalCharts {
    Q_DECLARE_TR_FUNCTIONS(RehearsalCharts)

public:
    static ChartData years(const Rehearsal& rehearsal);
    static TextRows rows(const Rehearsal& rehearsal);
};

} // namespace polynya
