#pragma once

#include "planner/advice/outcome.h"

namespace polynya {

/// If the request saves energy, the journey at the speed, within a powered vehicle's range, that uses least energy,
/// waits included.
Journey planAtBestSpeed(const Ocean& ocean, const JourneyRequest& request, const std::stop_token& stop);

} // namespace polynya
