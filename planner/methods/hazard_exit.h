#pragma once

#include "planner/ocean/ocean.h"
#include "planner/rules/request.h"

#include <stop_token>

namespace polynya {

/// The quickest track out of the hazards that enclose the request's start and that waiting does not remove:
/// keep-out areas, shoals, the outside of the region, and a gap in the ice chart. It enters no other fixed hazard,
/// and avoids ice and shallower water where it can. Empty if the start is in none of these, is on land, or has no
/// exit within 750 km. Ice and icebergs are escaped by the forecast planner, which knows how they move.
std::optional<Track> planHazardExit(const Ocean& ocean, const JourneyRequest& request, const std::stop_token& stop);

} // namespace polynya
