#pragma once

#include "planner/ocean/areas.h"
#include "planner/ocean/ice_chart.h"

namespace polynya {

/// Measures how far ice lies from one point after another. Ice is whatever `IceChart::at` puts above a level, out
/// to the sides of its pixels, and unknown ice counts unless it lies ashore. One thread.
class IceDistance {
public:
    /// The land must outlive it.
    IceDistance(const Areas& land, IceLevel mostAllowed);
    ~IceDistance();

    /// Exact if it is under `exactKm`, or within 1% on a chart that is interpolated. Otherwise it may fall short,
    /// but not below `exactKm`. Infinite if there is no ice, and 0 if there is no chart.
    double km(const IceCover& cover, GeoPoint point, double exactKm);

private:
    class Tree;

    const Areas& land_;
    IceLevel mostAllowed_;
    /// One for each grid that it has met.
    std::vector<Tree> trees_;
};

} // namespace polynya
