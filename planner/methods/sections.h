#pragma once

#include "planner/ocean/ocean.h"
#include "planner/rules/request.h"

#include <stop_token>

namespace polynya {

/// Plans a request that has no section. It may end in shelter, and throws a Problem if there is no journey.
using TransitPlanner = std::function<Journey(const JourneyRequest&)>;

/// Flies each section on its line, and joins them by transits. The journey has its stops, and in its verdict only
/// what was found about the sections: it is yet to be finished. A blocked section is refused, unless the vehicle is
/// at sea, when it is cut short.
Journey planWithSections(const Ocean& ocean, const JourneyRequest& request, const TransitPlanner& planTransit,
                         bool isAtSea, const std::stop_token& stop);

} // namespace polynya
