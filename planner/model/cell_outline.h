#pragma once

#include "planner/geo/geo_point.h"

#include <cstdint>
#include <optional>
#include <vector>

namespace polynya {

enum class CellState { Open, Closed, Land };

/// Why a cell was split off from a larger one. `Way` is for lying near the stops, or the way between them.
enum class CellSplit : std::uint8_t { None, Way, Ice, Current, Coast };

/// A cell of either planner, for drawing. Its sides are straight on a polar map.
struct CellOutline {
    std::vector<GeoPoint> corners;
    CellState state = CellState::Open;
    CellSplit split = CellSplit::None;
    /// The paper's cells have the month's mean. The timed method's have none, and are closed while their node is in
    /// ice.
    std::optional<double> icePercent;
    GeoPoint node;
};

} // namespace polynya
