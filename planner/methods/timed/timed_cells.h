#pragma once

#include "planner/model/cell_outline.h"
#include "planner/ocean/ocean.h"
#include "planner/rules/request.h"

#include <stop_token>

namespace polynya {

/// The timed method's cells for one request, for drawing. A cell is land if it has no room for a node. There are
/// none if the departure has no ice chart.
std::vector<CellOutline> timedCellsOf(const Ocean& ocean, const JourneyRequest& request,
                                      const std::stop_token& stop);

} // namespace polynya
