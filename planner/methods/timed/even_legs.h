#pragma once

#include "planner/methods/timed/course.h"

namespace polynya::timed {

/// Adds a glide that ends at the turn, cut into as many legs as it takes for each to be even. The cuts follow the
/// glide, and not the straight line.
void addEvenly(SearchSpace& space, Course& course, const Turn& to);

/// Whether that glide meets no hazard. It curves, and is not flown at one speed, so it may where its chord does
/// not.
bool isGlideClear(SearchSpace& space, const Point& from, const Point& to, Span during);

} // namespace polynya::timed
