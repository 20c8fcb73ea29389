#pragma once

#include "planner/geo/geo_point.h"

#include <functional>
#include <vector>

namespace polynya {

/// A least-cost search on a small square grid centred on one position.
struct LocalSearch {
    GeoPoint origin;
    double cellKm = 1;
    int radiusCells = 50;
    /// Cost multiplier at a node; infinite if the node is impassable. Called once for each node that is reached.
    std::function<double(GeoPoint)> getNodeWeight;
    /// Cost of a step between two nodes, before the weight of its end; infinite if the step is impassable.
    std::function<double(GeoPoint, GeoPoint)> getEdgeCost;
    std::function<bool(GeoPoint)> isTarget;

    /// Dijkstra's algorithm over 16 headings. Returns the nodes from the origin to the cheapest target, or nothing
    /// if no target is reachable within the grid.
    std::vector<GeoPoint> findPath() const;
};

} // namespace polynya
