#pragma once

#include "planner/advice/planning.h"

namespace polynya {

/// As `planJourney`. If ice makes the journey unsafe before launch, it also searches the following year for a
/// departure that is safe, and adds the result to the finding and to `safeDeparture`.
Journey planWithDepartureAdvice(const Ocean& ocean, const JourneyRequest& request,
                                const std::stop_token& stop = {});

} // namespace polynya
