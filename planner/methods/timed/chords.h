#pragma once

#include "planner/methods/timed/point.h"

#include <vector>

namespace polynya::timed {

/// The most that a leg strays from the chords that stand for it.
constexpr double chordToleranceKm = 0.04;
/// Up to this bulge, one wide look along the straight line is quicker than following the chords.
constexpr double widestQuickLookKm = 30;

/// No less than how far the rhumb line strays from the straight one on the plane.
double bulgeKm(PlanePoint from, PlanePoint to);

/// Straight lines on the plane that stand for a leg. It keeps the last leg's, since several checks ask for them.
class Chords {
public:
    /// Both ends and the points between. The list holds until the next call.
    const std::vector<PlanePoint>& of(const Point& from, const Point& to);

private:
    std::vector<PlanePoint> points_;
};

} // namespace polynya::timed
