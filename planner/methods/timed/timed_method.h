#pragma once

#include "planner/ocean/ocean.h"
#include "planner/rules/request.h"

#include <stop_token>

namespace polynya {

/// The earliest journey from the request's `depart` that is at every instant off land, out of keep-out areas, in
/// enough water and in ice of at most φ, and that meets its stops' terms. Each transit has passed the inspection.
/// Throws a Problem that says why if there is none.
Journey planByTimedMethod(const Ocean& ocean, const JourneyRequest& request, const std::stop_token& stop);

} // namespace polynya
