#pragma once

#include "planner/model/journey.h"

namespace polynya {

/// Something to draw while a journey is planned again, after one stop was moved or inserted: the part between that
/// stop's neighbours, bent to pass through it. It is checked against nothing, which is why it is no Track. Empty
/// for any other change.
std::vector<GeoPoint> provisionalLine(const Journey& last, std::span<const Place> stops);

} // namespace polynya
