#pragma once

#include "planner/ocean/ocean.h"
#include "planner/rules/request.h"

namespace polynya {

/// Throws a Problem if a stop is on land, outside the region or, for the timed method, closed by another fixed
/// hazard. The message names each such stop, and offers the nearest water that would do. A given line's ends are
/// judged with the rest of it.
void requireUsableStops(const Ocean& ocean, const JourneyRequest& request);

/// Throws a Problem if ice or an iceberg closes the start at the departure.
void requireOpenStart(const Ocean& ocean, const JourneyRequest& request);

/// The point itself, or the nearest that keeps the stand-off and is otherwise usable, whatever the ice.
std::optional<GeoPoint> nearestUsableWater(const Ocean& ocean, const Limits& limits, GeoPoint from);

} // namespace polynya
