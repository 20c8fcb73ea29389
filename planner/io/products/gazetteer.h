#pragma once

#include "planner/ocean/ocean.h"
#include "planner/rules/request.h"

namespace polynya {

/// The place that a pilot typed: one of the request's waypoints, one of the paper's, a landmark, or a position. A
/// landmark that the vehicle cannot be at means the nearest water that it can, and a note says so. Only that looks
/// at the ocean. Throws a Problem for any other text.
Place placeAfloat(std::string_view text, const JourneyRequest& request, const Lazy<Ocean>& ocean,
                  std::vector<Message>& notes);

} // namespace polynya
