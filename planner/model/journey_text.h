#pragma once

#include "planner/model/journey.h"

namespace polynya {

/// "timed", "composed" or "month", as on the command line and in files.
std::string_view nameOf(Method method);
/// Throws a Problem for any other name.
Method methodNamed(std::string_view name);
/// "unknown", "enough", "reserve" or "exhausted".
std::string_view nameOf(BatteryUse::Endurance endurance);
/// "Maud Rise to Marguerite Bay".
Message titleOf(const Journey& journey);
/// One line: the dates, the days, the distance and the closest approach to ice.
Message summaryOf(const Journey& journey);
Message descriptionOf(const Stage& stage);

} // namespace polynya
