#pragma once

#include "planner/methods/timed/course.h"
#include "planner/methods/timed/search_space.h"

namespace polynya::timed {

/// Drops each point that the vehicle can skip and still keep to the times of the rest, at its true speed.
Course simplified(SearchSpace& space, const Course& course);

} // namespace polynya::timed
