#pragma once

#include "planner/advice/rehearsal.h"

namespace polynya {

/// Pilots the request through the ocean's charts, which cover its departure and have no outlook. Each plan is made
/// on what was known the day before, and on those of `pastYears` that the run does not reach.
RehearsedRun flyInClosedLoop(const Ocean& ocean, const JourneyRequest& request, std::span<const int> pastYears,
                             const std::stop_token& stop, const OnProgress& progress);

} // namespace polynya
