#pragma once

#include "planner/methods/chances/costing.h"

namespace polynya::chances {

/// How finely a search begins. It grows coarser if it takes too long.
enum class Grain { Fine, Coarse };

/// A rough course of least cost from `start`, at its time of leaving, to the goal or to shelter, as the costing
/// aims. Empty if none costs less than `bound`. `guide` is a track clear of barriers from near the start to the
/// goal.
std::optional<Course> cheapestCourse(Costing& costing, const Turn& start, const Track& guide, Grain grain,
                                     double bound, const std::stop_token& stop);

/// The request's goal, open only on its terms. The hold after arrival counts unless forecast ice is being ignored.
Point makeGoalPoint(const timed::SearchSpace& space, const Aim& aim = {});

} // namespace polynya::chances
