#pragma once

#include "planner/ocean/ocean.h"
#include "planner/rules/request.h"

#include <stop_token>

namespace polynya {

/// Plans by the request's method, with its stops in the order given and at its own speed, and finishes the journey.
/// The timed method plans on chances if the ocean has a forecast, or if a vehicle at sea would otherwise be
/// refused. Only the paper's method heeds `bestOfYear`. Throws a Problem if the request is bad, no journey exists
/// or `stop` is requested. Any thread.
Journey planByMethod(const Ocean& ocean, const JourneyRequest& request, const std::stop_token& stop = {});

} // namespace polynya
