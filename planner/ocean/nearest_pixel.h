#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace polynya {

/// For each pixel of a raster, the index of the nearest one whose `isSource` is not 0, or -1 if there is none.
/// Distance is Euclidean, in pixels. Takes time in proportion to the raster's size.
std::vector<std::int32_t> nearestSourcePixels(std::span<const std::uint8_t> isSource, int columns);

} // namespace polynya
