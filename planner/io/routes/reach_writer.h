#pragma once

#include "planner/methods/timed/reach.h"

namespace polynya {

/// One band of days, on an even grid of latitudes and longitudes that any GIS can contour. NaN is out of reach.
std::string toGeoTiff(const Reach& reach, const std::optional<Message>& practiceNotice);

} // namespace polynya
