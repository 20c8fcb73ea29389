#pragma once

#include "planner/ocean/ocean.h"
#include "planner/rules/request.h"

namespace polynya {

// A slow and simple judge of journeys. It asks the ocean's data point by point, and uses nothing of planner/rules
// or planner/methods but the request.

/// The nearest point with ice above φ that rays in 180 directions find, to 0.25 km; at most `limitKm`.
double plainIceKm(const Ocean& ocean, const Limits& limits, const TrackPoint& at, double limitKm);

/// The first way in which the journey breaks the timed method's promise or its stops' terms; empty if it does not.
std::string plainFaultOf(const Ocean& ocean, const JourneyRequest& request, const Journey& journey);

/// When the vehicle arrives if it simply waits at the start and then flies straight from stop to stop, with room to
/// spare all round. Empty if no wait of whole months would do.
std::optional<UtcTime> plainArrival(const Ocean& ocean, const JourneyRequest& request);

} // namespace polynya
