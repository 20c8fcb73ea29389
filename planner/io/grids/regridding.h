#pragma once

#include "planner/ocean/grid.h"

#include <memory>
#include <span>

namespace polynya {

/// The centres of a curved grid's pixels, row by row. NaN where one has no position.
struct CurvedGrid {
    int columns = 0;
    int rows = 0;
    std::vector<GeoPoint> centres;

    /// The longer side of a typical pixel; 0 if the centres do not form a grid.
    double spacingKm() const;
    /// Takes the position from each pixel that has no neighbour near it but at the very same place. Models write 0
    /// or -1 where they computed nothing.
    void dropPlaceholders();
    /// For each pixel, the cosine and then, in a second block, the sine of the angle from east to the way that its
    /// columns count up.
    std::vector<float> axisDirections() const;
    /// A grid of ours that covers it, with pixels about half as wide.
    std::shared_ptr<const Grid> target() const;
    /// Where each pixel of `target` lies in this grid: a column and a row, which are NaN outside it.
    std::vector<float> locate(const Grid& target) const;
};

/// Bilinear among the neighbours that are not NaN, and NaN if they carry little of the weight.
float interpolatedAt(std::span<const float> values, int columns, bool wraps, GridPoint point);
/// Values moved to another grid in that way. Points up to one pixel off the first take its edge.
std::vector<float> resampled(std::span<const float> values, const Grid& from, const Grid& to);

} // namespace polynya
