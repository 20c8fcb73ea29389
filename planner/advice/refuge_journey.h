#pragma once

#include "planner/advice/outcome.h"

namespace polynya {

/// From the request's start to the best of the refuges, by time and exposure together. Empty if none is likely to
/// be reached. Throws a Problem only for a bad request, or if `stop` is requested.
std::optional<Journey> refugeJourneyOf(const Ocean& ocean, const JourneyRequest& request,
                                       std::span<const Place> refuges, const std::stop_token& stop = {});

} // namespace polynya
