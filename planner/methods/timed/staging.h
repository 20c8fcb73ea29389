#pragma once

#include "planner/methods/timed/course.h"

namespace polynya::timed {

/// The course as a journey's track and stages. Waits and the drifting between them are one stage, as long as they
/// stay near one place.
Journey journeyAlong(const Course& course, const SearchSpace& space);

} // namespace polynya::timed
