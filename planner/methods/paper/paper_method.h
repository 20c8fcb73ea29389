#pragma once

#include "planner/ocean/ocean.h"
#include "planner/rules/request.h"

#include <stop_token>

namespace polynya {

/// The composed or one-month journey of Fox et al. (2021). Only its track, stages and notes are filled in. Throws a
/// Problem that says why if there is none.
Journey planByPaperMethod(const Ocean& ocean, const JourneyRequest& request, const std::stop_token& stop);

} // namespace polynya
