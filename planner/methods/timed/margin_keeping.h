#pragma once

#include "planner/ocean/ocean.h"
#include "planner/rules/request.h"

#include <stop_token>

namespace polynya {

/// A transit that keeps as much of the ice margin as it can. Beside a stop that lies inside the margin, it is eased
/// only as far as it must be for the vehicle not to lose a season.
Journey planTransitKeepingMargin(const Ocean& ocean, const JourneyRequest& request, const std::stop_token& stop);

} // namespace polynya
