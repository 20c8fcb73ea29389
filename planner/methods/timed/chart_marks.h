#pragma once

#include "planner/methods/timed/ice_raster.h"

namespace polynya::timed {

/// Closes each cell of a lattice in the epochs in which any part of it has more ice than is allowed. That is exact
/// where the cells are a chart's own pixels, and errs on the safe side elsewhere.
class ChartMarks {
public:
    /// The season must outlive it.
    ChartMarks(const IceSeason& season, Lattice lattice, double phiPercent);

    void operator()(ClosedTile& tile) const;
    /// Whether the cells are the pixels of every chart.
    bool isExact() const;

private:
    struct ChartUse {
        const IceChart* chart;
        std::size_t epoch;
    };

    struct GridGroup {
        const Grid* grid;
        std::vector<ChartUse> charts;
    };

    bool matches(const Grid& grid) const;
    void markPixels(const GridGroup& group, ClosedTile& tile) const;
    void markSquare(const Grid& grid, std::span<const ChartUse> charts, int column, int row, int cells,
                    ClosedTile& tile) const;

    /// For a cover with regional charts, which must be looked at together.
    void markStack(const IceCover& cover, std::size_t epoch, int column, int row, int cells,
                   ClosedTile& tile) const;

    const IceSeason& season_;
    PolarProjection plane_;
    Lattice lattice_;
    IceLevel phi_;
    std::vector<GridGroup> groups_;
    /// The epochs that have regional charts, and are in no group.
    std::vector<std::size_t> stacked_;
};

} // namespace polynya::timed
