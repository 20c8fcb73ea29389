#pragma once

#include "planner/methods/timed/course.h"

namespace polynya::timed {

/// Moves all the points together, except the ends and the stops, until the course is as fast as any near it. Then
/// adds points until each leg can be flown at one speed over ground. Empty if it cannot be made flyable.
std::optional<Course> polish(Navigator& navigator, Course course, const std::stop_token& stop);

/// Where the vehicle is at that time, as a share of the leg.
double shareAt(const Navigator& navigator, const Turn& from, const Turn& to, double time);

/// Whether one speed over ground takes the vehicle between two turns with hardly more than its speed through the
/// water. `direction` is that of the navigator in whose time they are.
bool isEven(SearchSpace& space, const Turn& from, const Turn& to, int direction);

} // namespace polynya::timed
