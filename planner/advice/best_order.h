#pragma once

#include "planner/advice/outcome.h"

namespace polynya {

/// If the request asks for it, the safe journey that visits the stops between the start and the goal in the order
/// that arrives soonest. The order is found at the request's speed, and for a best date of the year, from the date
/// that suits the order given.
Journey planInBestOrder(const Ocean& ocean, const JourneyRequest& request, const std::stop_token& stop);

} // namespace polynya
