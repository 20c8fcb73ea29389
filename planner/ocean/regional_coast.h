#pragma once

#include "planner/ocean/areas.h"

#include <memory>

namespace polynya {

/// Two charts of one shore differ by less than this. Land farther from all that was given has been left out.
constexpr double coastDoubtKm = 20;

struct JoinedCoast {
    std::shared_ptr<const Areas> land;
    /// Where only the given land counts.
    std::shared_ptr<const Areas> reach;
    /// Round each given part.
    std::vector<GeoBox> extents;
};

/// The given land, and the built-in land beyond its reach. A file does not say how far it was surveyed, so each
/// part reaches over the convex hull of its own land, less the surroundings of any land that it leaves out.
/// Built-in ice shelves along the given land do not count as left out. Each part needs a polygon.
JoinedCoast joinCoasts(std::vector<std::vector<Ring>> parts, const Areas& builtIn);

} // namespace polynya
