#pragma once

#include "planner/methods/timed/course.h"
#include "planner/methods/timed/navigator.h"

namespace polynya::timed {

/// What polishing lowers: the arrival, and of two courses that arrive together, the time on the move.
double costOf(const Course& course);

/// Moves each turn but the ends and the stops sideways by one of the offsets, whose first must be 0, choosing them
/// all together so that the cost is least. The guide's times say which of the ice's openings to use. Empty if no
/// choice can be flown.
std::optional<Course> bestSidesteps(Navigator& navigator, const Course& guide, std::span<const double> offsetsKm);

/// The earliest times at which the course's own turns can be flown, from its first arrival. Waits fall only where
/// the vehicle can hold.
inline std::optional<Course> schedule(Navigator& navigator, const Course& course) {
    return bestSidesteps(navigator, course, std::array{0.0});
}

} // namespace polynya::timed
