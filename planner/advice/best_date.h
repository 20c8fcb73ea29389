#pragma once

#include "planner/advice/outcome.h"

namespace polynya {

/// If the request has `bestOfYear`, tries the first of each month, then the dates that those make promising.
Journey planOnBestDate(const Ocean& ocean, const JourneyRequest& request, const std::stop_token& stop);

} // namespace polynya
