#pragma once

#include "planner/advice/outcome.h"

namespace polynya {

/// Answers a request. It chooses the order of the stops, then the speed, then the date, as far as the request
/// leaves them open, and plans by its method. Throws a Problem if the request is bad, no journey exists or `stop`
/// is requested. Any thread.
Journey planJourney(const Ocean& ocean, const JourneyRequest& request, const std::stop_token& stop = {});

/// Likewise, but it throws only for a bad request or a stop.
inline Outcome tryToPlan(const Ocean& ocean, const JourneyRequest& request, const std::stop_token& stop = {}) {
    return outcomeOf(planJourney, ocean, request, stop);
}

} // namespace polynya
