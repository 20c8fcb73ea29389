#pragma once

#include "planner/geo/polar_projection.h"
#include "planner/geo/sphere.h"

namespace polynya::timed {

/// The plane is an ellipsoid's, so it scales the sphere a little differently north and east. Distances that must be
/// kept are made this much longer on it.
constexpr double ellipsoidAllowance = 1.008;

/// A place, in each form that the search needs.
struct Point {
    PlanePoint onPlane;
    GeoPoint position;
    double mercator = 0;
    /// It is the goal, and is open only when a visit on the goal's terms may begin.
    bool hasTerms = false;
};

inline RhumbLine lineBetween(const Point& from, const Point& to) {
    return {from.position, to.position, from.mercator, to.mercator};
}

} // namespace polynya::timed
