#include "planner/methods/timed/chart_marks.h"

#include "planner/base/problem.h"

namespace polynya::timed {

namespace {

/// A box in a grid's own coordinates that holds a square of the plane.
struct Footprint {
    GridPoint low{INFINITY, INFINITY};
    GridPoint high{-INFINITY, -INFINITY};
    double south = 90;
    double north = -90;
};

Footprint footprintOf(const PolarProjection& plane, const Grid& grid, Square area) {
    Footprint print;
    // A cell that only shares a side with a pixel is not in it. Legs keep much farther than this from the sides.
    constexpr double insetKm = 0.002;
    area = {area.corner + PlanePoint{insetKm, insetKm}, area.size - 2 * insetKm};
    std::optional<double> firstColumn;
    const auto add = [&](PlanePoint onPlane) {
        const GeoPoint point = plane.toGeo(onPlane);
        GridPoint at = grid.locate(point);
        if (grid.wraps()) {
            at.column = firstColumn.value_or(at.column) +
                        std::remainder(at.column - firstColumn.value_or(at.column), grid.columns());
            firstColumn = firstColumn.value_or(at.column);
        }
        print = {{std::min(print.low.column, at.column), std::min(print.low.row, at.row)},
                 {std::max(print.high.column, at.column), std::max(print.high.row, at.row)},
                 std::min(print.south, point.lat),
                 std::max(print.north, point.lat)};
    };
    for (const PlanePoint corner : {PlanePoint{0, 0}, PlanePoint{1, 0}, PlanePoint{0, 1}, PlanePoint{1, 1}}) {
        add(area.corner + corner * area.size);
    }
    // Latitude and longitude are most extreme at the corners, and at the point nearest the pole.
    const PlanePoint nearestPole{std::clamp(0.0, area.corner.x, area.corner.x + area.size),
                                 std::clamp(0.0, area.corner.y, area.corner.y + area.size)};
    add(nearestPole);
    if (grid.wraps() && nearestPole == PlanePoint{}) {
        print.low.column = 0;
        print.high.column = grid.columns();
    }
    return print;
}

IceLevel mostOf(std::span<const IceLevel, ClosedTile::side> levels) {
    IceLevel most = 0;
    for (const IceLevel level : levels) {
        most = std::max(most, level);
    }
    return most;
}

/// Bounds on a chart's level anywhere in the footprint.
std::pair<IceLevel, IceLevel> levelRange(const IceChart& chart, const Footprint& print) {
    const Grid& grid = chart.grid();
    std::pair<IceLevel, IceLevel> range(unknownIce, 0);
    const auto add = [&](IceLevel level) { range = {std::min(range.first, level), std::max(range.second, level)}; };
    const GridPoint low{grid.wraps() ? print.low.column : std::max(print.low.column, -0.5),
                        std::max(print.low.row, -0.5)};
    const GridPoint high{grid.wraps() ? print.high.column : std::min(print.high.column, grid.columns() - 0.500001),
                         std::min(print.high.row, grid.rows() - 0.500001)};
    if (low.column != print.low.column || low.row != print.low.row || high.column != print.high.column ||
        high.row != print.high.row) {
        add(chart.offGrid(print.south));
        add(chart.offGrid(print.north));
    }
    if (low.column > high.column || low.row > high.row) {
        return range;
    }
    if (!chart.isInterpolated()) {
        for (int row = floorToInt(low.row + 0.5); row <= floorToInt(high.row + 0.5); ++row) {
            for (int column = floorToInt(low.column + 0.5); column <= floorToInt(high.column + 0.5); ++column) {
                add(chart.pixels().at(grid.wrappedColumn(column), row));
            }
        }
        return range;
    }
    // A bilinear surface is most extreme where the box's sides meet each other or the grid's lines.
    for (int row = floorToInt(low.row); row <= floorToInt(high.row) + 1; ++row) {
        for (int column = floorToInt(low.column); column <= floorToInt(high.column) + 1; ++column) {
            const double across = std::clamp<double>(column, low.column, high.column);
            const double turns = grid.wraps() ? floorToInt(across / grid.columns()) : 0;
            add(chart.at({across - turns * grid.columns(), std::clamp<double>(row, low.row, high.row)},
                         print.south));
        }
    }
    return range;
}

/// What a regional chart says of a footprint.
struct Statement {
    /// Bounds on its level where it speaks; the wrong way round if it never does.
    IceLevel least = unknownIce;
    IceLevel most = 0;
    bool isWhole = true;
};

Statement statementOn(const IceChart& chart, const Footprint& print) {
    const Grid& grid = chart.grid();
    // An interpolated level is drawn from the next pixels too.
    const double spread = chart.isInterpolated() ? 1 : 0;
    const int firstColumn = floorToInt(print.low.column + 0.5 - spread);
    const int firstRow = floorToInt(print.low.row + 0.5 - spread);
    const PixelWindow wanted{firstColumn, firstRow, floorToInt(print.high.column + 0.5 + spread) - firstColumn + 1,
                             floorToInt(print.high.row + 0.5 + spread) - firstRow + 1};
    const PixelWindow window =
        wanted.within(grid.wraps() ? PixelWindow{wanted.column, 0, wanted.columns, grid.rows()} : grid.window());
    Statement said{.isWhole = window.columns == wanted.columns && window.rows == wanted.rows};
    for (int row = window.row; row < window.endRow(); ++row) {
        for (int across = window.column; across < window.endColumn(); ++across) {
            const int column = grid.wrappedColumn(across);
            const IceLevel level = chart.pixels().at(column, row);
            if (level != unknownIce || chart.closes(column, row) || spread > 0) {
                said.least = std::min(said.least, level == unknownIce && spread > 0 ? IceLevel{0} : level);
                said.most = std::max(said.most, level);
            } else {
                said.isWhole = false;
            }
        }
    }
    return said;
}

/// Bounds on a cover's level anywhere in a square.
std::pair<IceLevel, IceLevel> levelRange(const IceCover& cover, const PolarProjection& plane, Square area) {
    std::pair<IceLevel, IceLevel> beneath(0, 0);
    for (const auto& chart : cover.charts) {
        const auto [least, most] = levelRange(*chart, footprintOf(plane, chart->grid(), area));
        beneath = {std::max(beneath.first, least), std::max(beneath.second, most)};
    }
    std::pair<IceLevel, IceLevel> range(unknownIce, 0);
    const auto add = [&](IceLevel least, IceLevel most) {
        range = {std::min(range.first, least), std::max(range.second, most)};
    };
    for (const auto& [chart, rules] : cover.regional) {
        const Statement said = statementOn(*chart, footprintOf(plane, chart->grid(), area));
        if (said.least <= said.most) {
            add(std::max(said.least, rules ? IceLevel{0} : beneath.first),
                std::max(said.most, rules ? IceLevel{0} : beneath.second));
        }
        if (said.isWhole) {
            return range;
        }
    }
    add(beneath.first, beneath.second);
    return range;
}

} // namespace

ChartMarks::ChartMarks(const IceSeason& season, Lattice lattice, double phiPercent)
    : season_(season), plane_(season.plane()), lattice_(lattice), phi_(iceLevelOf(phiPercent)) {
    for (std::size_t epoch = 0; epoch < season.epochs.size(); ++epoch) {
        if (!season.epochs[epoch].cover.regional.empty()) {
            stacked_.push_back(epoch);
            continue;
        }
        for (const auto& chart : season.epochs[epoch].cover.charts) {
            auto group = std::ranges::find_if(groups_, [&](const GridGroup& each) {
                return each.grid == &chart->grid() || each.grid->sameAs(chart->grid());
            });
            if (group == groups_.end()) {
                group = groups_.insert(group, {&chart->grid(), {}});
            }
            group->charts.push_back({chart.get(), epoch});
        }
    }
}

void ChartMarks::operator()(ClosedTile& tile) const {
    throwIfStopped(season_.stopToken);
    for (const std::size_t epoch : stacked_) {
        markStack(season_.epochs[epoch].cover, epoch, tile.column, tile.row, ClosedTile::side, tile);
    }
    for (const GridGroup& group : groups_) {
        if (matches(*group.grid)) {
            markPixels(group, tile);
        } else {
            markSquare(*group.grid, group.charts, tile.column, tile.row, ClosedTile::side, tile);
        }
    }
}

bool ChartMarks::isExact() const {
    return stacked_.empty() &&
           std::ranges::all_of(groups_, [&](const GridGroup& group) { return matches(*group.grid); });
}

bool ChartMarks::matches(const Grid& grid) const {
    const auto* polar = dynamic_cast<const PolarGrid*>(&grid);
    if (polar == nullptr || polar->projection() != plane_ || polar->spacingKm() != lattice_.cellKm) {
        return false;
    }
    const PlanePoint offset = lattice_.inCells(polar->topLeftKm());
    return std::abs(std::remainder(offset.x, 1)) + std::abs(std::remainder(offset.y, 1)) < 1e-9;
}

void ChartMarks::markPixels(const GridGroup& group, ClosedTile& tile) const {
    const auto& grid = static_cast<const PolarGrid&>(*group.grid);
    const GridPoint corner = grid.locateOnPlane(lattice_.square(tile.column, tile.row).centre());
    const int firstColumn = floorToInt(corner.column + 0.5);
    for (int up = 0; up < ClosedTile::side; ++up) {
        // The grid's rows run down the plane.
        const int row = floorToInt(corner.row + 0.5) - up;
        const bool isOnGrid = row >= 0 && row < grid.rows();
        const int begin = isOnGrid ? std::clamp(-firstColumn, 0, ClosedTile::side) : 0;
        const int end = isOnGrid ? std::clamp(grid.columns() - firstColumn, begin, ClosedTile::side) : 0;
        for (int across = 0; across < ClosedTile::side; ++across) {
            const Square cell = lattice_.square(tile.column + across, tile.row + up);
            if ((across < begin || across >= end) && group.charts.front().chart->offGrid(plane_.latitudeAt(
                                                         cell.centre().length() + cell.halfDiagonal())) > phi_) {
                std::ranges::for_each(group.charts,
                                      [&](const ChartUse& use) { tile.close(across, up, 1, use.epoch); });
            }
        }
        if (begin == end) {
            continue;
        }
        for (const ChartUse& use : group.charts) {
            // The row may lie across two of the chart's tiles.
            std::array<IceLevel, ClosedTile::side> levels{};
            for (int across = begin; across < end;) {
                const int column = firstColumn + across;
                const int count = std::min(end - across, PixelWindow::tileSide - column % PixelWindow::tileSide);
                const IceLevel* first = &use.chart->pixels().at(column, row);
                count == ClosedTile::side ? std::copy_n(first, ClosedTile::side, levels.begin())
                                          : std::copy_n(first, count, &levels[across]);
                across += count;
            }
            // Most rows are open water, and a whole one is looked at in a few instructions.
            if (mostOf(levels) <= phi_) {
                continue;
            }
            for (int across = begin; across < end; ++across) {
                tile.bitsOf(across, up)[use.epoch / bitsPerWord] |=
                    static_cast<std::uint64_t>(levels[across] > phi_) << (use.epoch % bitsPerWord);
            }
        }
    }
}

// Most charts are all open or all closed over a square, so only the rest are looked at more closely.
void ChartMarks::markSquare(const Grid& grid, std::span<const ChartUse> charts, int column, int row, int cells,
                            ClosedTile& tile) const {
    const Footprint print = footprintOf(plane_, grid, lattice_.square(column, row, cells));
    std::vector<ChartUse> undecided;
    for (const ChartUse& use : charts) {
        const auto [least, most] = levelRange(*use.chart, print);
        if (least > phi_ || (most > phi_ && cells == 1)) {
            tile.close(column, row, cells, use.epoch);
        } else if (most > phi_) {
            undecided.push_back(use);
        }
    }
    for (int quarter = 0; quarter < 4 && !undecided.empty(); ++quarter) {
        markSquare(grid, undecided, column + quarter % 2 * cells / 2, row + quarter / 2 * cells / 2, cells / 2,
                   tile);
    }
}

void ChartMarks::markStack(const IceCover& cover, std::size_t epoch, int column, int row, int cells,
                           ClosedTile& tile) const {
    const auto [least, most] = levelRange(cover, plane_, lattice_.square(column, row, cells));
    if (least > phi_ || (most > phi_ && cells == 1)) {
        tile.close(column, row, cells, epoch);
        return;
    }
    for (int quarter = 0; quarter < 4 && most > phi_; ++quarter) {
        markStack(cover, epoch, column + quarter % 2 * cells / 2, row + quarter / 2 * cells / 2, cells / 2, tile);
    }
}

} // namespace polynya::timed
