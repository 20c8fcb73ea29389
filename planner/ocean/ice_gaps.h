#pragma once

#include "planner/ocean/ice_chart.h"

namespace polynya {

/// Gives each unknown pixel the nearest valid value within 100 km, and the worst where several are as near. On a
/// coarse grid the next pixel always counts, and on a very fine one the reach stops at 32 pixels.
IceChart withGapsFilled(std::shared_ptr<const Grid> grid, std::vector<IceLevel> levels);
/// Likewise, as it is looked at.
IceChart withGapsFilled(std::shared_ptr<const Grid> grid, WindowReader<IceLevel> read);

} // namespace polynya
