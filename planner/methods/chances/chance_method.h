#pragma once

#include "planner/ocean/ocean.h"
#include "planner/rules/request.h"

#include <stop_token>

namespace polynya {

/// The journey of least cost, where a day costs 1, and `caution` more if it is in ice. It keeps the timed method's
/// promise on the charts, and keeps the ice margin from ice that the forecast calls likely. Ice never makes it
/// refuse: a vehicle that is caught takes the quickest way out, and one whose stop is unlikely to open goes to
/// shelter, where the journey ends. A latest date that cannot be met is missed. Throws a Problem if land or the
/// currents leave no way, or there is no ice data at the start.
Journey planOnChances(const Ocean& ocean, const JourneyRequest& request, const std::stop_token& stop);

} // namespace polynya
