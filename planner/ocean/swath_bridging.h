#pragma once

#include "planner/ocean/ice_chart_source.h"

namespace polynya {

/// Wraps the loaders of observed daily charts so that a pixel missing from a chart takes its newest value from the
/// previous seven days' charts on the same grid. A pixel that all of those lack stays unknown.
std::vector<IceChartSource> bridgeMissingSwaths(std::vector<IceChartSource> sources);

} // namespace polynya
