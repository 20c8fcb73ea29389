#pragma once

#include "planner/io/grids/placement.h"

namespace polynya {

/// A variable's two horizontal dimensions, and where its pixels are.
struct CfLayout {
    std::size_t rowDimension = 0;
    std::size_t columnDimension = 0;
    Layout layout;
    /// For ROMS velocities, which lie half a pixel past the layout's points along their own direction.
    bool isBetweenColumns = false;
    bool isBetweenRows = false;
};

/// From coordinates in degrees, else a projection, else a latitude and longitude for each pixel. `givenProjection`
/// overrides the file's. Throws a Problem if there is none of these. Guesses add to `warnings`.
CfLayout layoutOf(const ArrayFile& file, const ArrayVariable& variable, const std::string& givenProjection,
                  std::vector<Message>& warnings);

} // namespace polynya
