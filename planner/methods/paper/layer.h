#pragma once

#include "planner/methods/paper/sample_lattice.h"
#include "planner/model/cell_outline.h"

namespace polynya {

using CellId = std::int32_t;

struct Cell {
    Block block;
    CellSummary summary;
    CellState state = CellState::Land;
};

/// The stretch of boundary that two cells share, which for a corner is one point. Longitudes are those of the
/// first cell's box.
struct Border {
    CellId neighbour;
    GeoPoint from;
    GeoPoint to;
};

/// One month's quadtree. Immutable; any thread.
class Layer {
public:
    /// Throws a Problem if the month has no ice chart.
    Layer(const SampleLattice& lattice, Month month, const MeshSettings& settings, double phiPercent);
    /// For callers that make several layers from one month's sums.
    Layer(const SampleLattice& lattice, const MonthSums& sums, const MeshSettings& settings, double phiPercent);

    const CellFrame& frame() const { return frame_; }
    const std::vector<Cell>& cells() const { return cells_; }
    bool isOpen(CellId cell) const { return cells_[cell].state == CellState::Open; }
    /// A point on a boundary belongs to the cell north or east of it. Empty outside the region.
    std::optional<CellId> cellAt(GeoPoint point) const;
    bool isOpenAt(GeoPoint point) const;
    /// Replaces `borders` with those that lead to open cells. A corner needs an open cell beside it too.
    void findOpenBorders(CellId cell, std::vector<Border>& borders) const;

    std::vector<CellOutline> outlines() const;

private:
    static constexpr CellId noCell = -1;
    CellId owner(int column, int row) const;

    CellFrame frame_;
    std::vector<Cell> cells_;
    /// The cell that holds each finest cell, row by row.
    std::vector<CellId> owners_;
};

} // namespace polynya
