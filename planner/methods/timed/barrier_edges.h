#pragma once

#include "planner/methods/timed/lattice.h"
#include "planner/ocean/ocean.h"
#include "planner/rules/depth_limit.h"
#include "planner/rules/request.h"

namespace polynya::timed {

/// A piece of the edge of something fixed that the vehicle must keep off. The forbidden side is on its left.
struct Barrier {
    PlanePoint from;
    PlanePoint to;
    /// On the plane.
    double clearanceKm = 0;
};

/// The edges of land, keep-out areas, shoals and the region that lie within `reachKm` of the square, and some more.
std::vector<Barrier> barriersNear(const Ocean& ocean, const JourneyRequest& request, const DepthLimit& depthLimit,
                                  const PolarProjection& plane, Square area, double reachKm);

} // namespace polynya::timed
