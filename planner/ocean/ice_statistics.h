#pragma once

#include "planner/ocean/ice_chart.h"

namespace polynya {

// Each combines one or more charts pixel by pixel, on the finest of their grids.
using IceCharts = std::span<const std::shared_ptr<const IceChart>>;

/// A pixel counts as full ice on a chart where it is unknown, and stays unknown if it is so on all.
IceChart meanOf(IceCharts charts);
/// The level that at least `percent` of the charts do not pass. Unknown passes every level.
IceChart quantileOf(IceCharts charts, double percent);
/// The share of the charts that are at most `phi`, on the scale of ice levels; unknown where all are. Off its grid
/// it is wholly open or unknown.
IceChart openShareOf(IceCharts charts, IceLevel phi);

} // namespace polynya
