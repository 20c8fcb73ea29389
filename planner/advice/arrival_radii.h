#pragma once

#include "planner/advice/leg_check.h"

namespace polynya {

/// Where the list's radius would reach into the stand-off or the ice margin, gives the point a smaller one, if
/// `mayShrink` and it has none of its own. The warnings tell of that, and of any margin that is still not kept.
std::vector<Message> fitRadii(Line& line, const LegCheck& check, const Limits& limits, bool mayShrink);

} // namespace polynya
