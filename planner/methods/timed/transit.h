#pragma once

#include "planner/methods/timed/margin_marks.h"
#include "planner/ocean/ocean.h"
#include "planner/rules/request.h"

#include <stop_token>

namespace polynya {

/// A transit is the earliest safe journey for a request in which only the goal has terms. It ends as the time on
/// station begins. Only its track, stages, notes and time to compute are filled in. Throws a Problem if there is
/// none.
Journey planTransit(const Ocean& ocean, const JourneyRequest& request, timed::MarginEasing easing,
                    const std::stop_token& stop);

/// Likewise, but only if it arrives before the deadline, and with no reason if it does not. The start must be open.
std::optional<Journey> planTransitBefore(UtcTime deadline, const Ocean& ocean, const JourneyRequest& request,
                                         timed::MarginEasing easing, const std::stop_token& stop);

/// The hemisphere on whose plane the request is planned. Throws a Problem if its stops need both.
Hemisphere hemisphereFor(const JourneyRequest& request);

} // namespace polynya
