#pragma once

#include "planner/ocean/ocean.h"
#include "planner/rules/request.h"

#include <stop_token>

namespace polynya {

/// A stay at the request's goal from `arrive`, in currents that may at times be faster than the vehicle. It stems
/// them as far as it can, and heads back whenever it has been carried off, so the stay may end a little late. Only
/// the track and the stage are filled in. Empty if it would drift too far, or meet a hazard.
std::optional<Journey> loiteringStay(const Ocean& ocean, const JourneyRequest& request, UtcTime arrive);

/// The first day after `time`, and within the goal's dates, at whose beginning such a stay could start.
std::optional<UtcDay> nextLoiteringDay(const Ocean& ocean, const JourneyRequest& request, UtcTime time,
                                       const std::stop_token& stop);

} // namespace polynya
