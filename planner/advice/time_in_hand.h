#pragma once

#include "planner/advice/last_safe_day.h"

namespace polynya {

/// Gives each of the journey's halts its time in hand, if a later stop has a latest date. It works back from the
/// last date, planning each hop as late as it can be. Sections keep their passes, and the battery is left out.
void findTimeInHand(const Ocean& ocean, const JourneyRequest& request, const Journey& journey,
                    std::span<LastSafeDay> halts, const std::stop_token& stop);

} // namespace polynya
