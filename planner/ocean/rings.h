#pragma once

#include "planner/ocean/areas.h"

namespace polynya {

constexpr double longestEdgeDegrees = 0.25;

/// Each outer ring with the holes that follow it.
std::vector<std::span<const Ring>> polygonsIn(std::span<const Ring> rings);
/// Of points whose longitudes never jump.
GeoBox boundsOf(std::span<const GeoPoint> points);
std::vector<GeoPoint> withShortEdges(std::vector<GeoPoint> points);

/// Valid polygons that cover all that these do, as `Areas::rings` describes them.
std::vector<Ring> mended(std::vector<Ring> rings);

} // namespace polynya
