#pragma once

#include "planner/ocean/ocean.h"
#include "planner/rules/request.h"

namespace polynya {

// These add cautions about the age, origin and coverage of the data that a journey was validated on.

void checkIceData(Journey& journey, const Ocean& ocean, const Limits& limits);
void checkIcebergReports(Journey& journey, const Ocean& ocean, const Limits& limits);
void checkCurrentData(Journey& journey, const Ocean& ocean);

} // namespace polynya
