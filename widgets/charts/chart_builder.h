#pragma once

#include "widgets/charts/chart_data.h"

#include <memory>

class QChart;
class QFont;
class QPalette;

namespace polynya {

/// `widthPixels` decides how many dates or categories are labelled.
std::unique_ptr<QChart> buildChart(const ChartData& data, const QPalette& palette, const QFont& font,
                                   int widthPixels);

/// The ends of the x axis.
std::pair<double, double> xRangeOf(const ChartData& data);

} // namespace polynya
