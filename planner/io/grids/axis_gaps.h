#pragma once

#include "planner/ocean/grid.h"

#include <memory>

namespace polynya {

/// A file of both polar seas may simply have no rows for the tropics, and its values would be stretched across
/// them. This gives each such gap in latitude or longitude rows or columns of its own, with no values.
class AxisGaps {
public:
    explicit AxisGaps(std::shared_ptr<const Grid> grid);

    /// The same grid if it has no gaps.
    const std::shared_ptr<const Grid>& grid() const { return grid_; }
    /// From the first grid to `grid()`, with NaN in the gaps.
    std::vector<float> spread(std::span<const float> values) const;

private:
    std::shared_ptr<const Grid> grid_;
    /// Where each of the first grid's rows and columns went. Empty if there are no gaps.
    std::vector<std::size_t> rows_;
    std::vector<std::size_t> columns_;
};

} // namespace polynya
