#pragma once

#include "planner/methods/timed/course.h"

#include <stop_token>

namespace polynya::timed {

/// An early course through the outline's stops that may wait, loiter or drift on the way, with every leg even.
/// Swarms find it, fronts quicken its end, and its longest wait moves away from the ice. Empty if no swarm arrives
/// before the deadline. Cells are `fineness` times smaller than usual.
std::optional<Course> swarmThrough(SearchSpace& space, const Course& outline, double fineness, double deadline,
                                   const std::stop_token& stop);

/// Likewise, but close beside a rough course that cannot be flown as it stands.
std::optional<Course> swarmBeside(SearchSpace& space, const Course& rough, double fineness, double deadline,
                                  const std::stop_token& stop);

} // namespace polynya::timed
