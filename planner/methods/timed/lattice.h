#pragma once

#include "planner/geo/polar_projection.h"

#include <algorithm>
#include <cstdint>
#include <unordered_map>

namespace polynya::timed {

inline int floorToInt(double value) {
    const int truncated = static_cast<int>(value);
    return truncated - (value < truncated ? 1 : 0);
}

/// A square on the plane, by its lower left corner.
struct Square {
    PlanePoint corner;
    double size = 0;

    PlanePoint centre() const { return corner + PlanePoint{size / 2, size / 2}; }
    double halfDiagonal() const { return size * std::numbers::sqrt2 / 2; }
};

/// Square cells that cover the plane.
struct Lattice {
    PlanePoint origin;
    double cellKm = 25;

    /// In cells, so that the whole parts name the cell.
    PlanePoint inCells(PlanePoint point) const { return (point - origin) * (1 / cellKm); }
    Square square(int column, int row, int cells = 1) const {
        return {origin + PlanePoint{1.0 * column, 1.0 * row} * cellKm, cells * cellKm};
    }

    /// Calls `visit(column, row, enter, leave)` for each cell that the line comes within `besideKm` of along either
    /// axis, with the shares of the line between which it does. Stops, and returns false, if `visit` does.
    template <class Visit>
    bool walk(PlanePoint fromKm, PlanePoint toKm, double besideKm, const Visit& visit) const {
        const PlanePoint from = inCells(fromKm);
        const PlanePoint along = inCells(toKm) - from;
        const double beside = besideKm / cellKm;
        const auto clip = [beside](double start, double perShare, int cell, double& enter, double& leave) {
            if (std::isfinite(perShare)) {
                const double first = (cell - beside - start) * perShare;
                const double second = (cell + 1 + beside - start) * perShare;
                enter = std::max(enter, std::min(first, second));
                leave = std::min(leave, std::max(first, second));
            }
        };
        const PlanePoint perShare{1 / along.x, 1 / along.y};
        const int lastColumn = floorToInt(from.x + std::max(along.x, 0.0) + beside);
        for (int column = floorToInt(from.x + std::min(along.x, 0.0) - beside); column <= lastColumn; ++column) {
            double enter = 0;
            double leave = 1;
            clip(from.x, perShare.x, column, enter, leave);
            const double low = from.y + std::min(enter * along.y, leave * along.y);
            const int lastRow = floorToInt(from.y + std::max(enter * along.y, leave * along.y) + beside);
            for (int row = floorToInt(low - beside); row <= lastRow; ++row) {
                double rowEnter = enter;
                double rowLeave = leave;
                clip(from.y, perShare.y, row, rowEnter, rowLeave);
                if (!visit(column, row, rowEnter, rowLeave)) {
                    return false;
                }
            }
        }
        return true;
    }

    /// Calls `visit(column, row)` for each cell that overlaps the inside of the square, on the same terms.
    template <class Visit>
    bool cover(Square area, const Visit& visit) const {
        constexpr double inset = 1e-6;
        const PlanePoint low = inCells(area.corner);
        const double cells = area.size / cellKm - inset;
        for (int row = floorToInt(low.y + inset); row <= floorToInt(low.y + cells); ++row) {
            for (int column = floorToInt(low.x + inset); column <= floorToInt(low.x + cells); ++column) {
                if (!visit(column, row)) {
                    return false;
                }
            }
        }
        return true;
    }
};

/// Tiles of 16 by 16 cells, each made when one of its cells is first asked for. One thread.
template <class Tile>
class TileSet {
public:
    static constexpr int shift = 4;
    static constexpr int side = 1 << shift;
    static constexpr int cellCount = side * side;

    static int indexInTile(int column, int row) { return (row & (side - 1)) * side + (column & (side - 1)); }

    /// `make` is given the tile's first column and row.
    template <class Make>
    const Tile& holding(int column, int row, const Make& make) {
        const std::int64_t key = (static_cast<std::int64_t>(row >> shift) << 32) + (column >> shift);
        Recent& recent =
            recent_[((row >> shift) & (recentSide - 1)) * recentSide + ((column >> shift) & (recentSide - 1))];
        if (recent.tile == nullptr || recent.key != key) {
            recent = {key, &findOrMake(key, column & -side, row & -side, make)};
        }
        return *recent.tile;
    }

private:
    /// Apart from `holding`, so that the usual case is small enough to inline.
    template <class Make>
    [[gnu::noinline]] const Tile& findOrMake(std::int64_t key, int column, int row, const Make& make) {
        const auto found = tiles_.find(key);
        return (found != tiles_.end() ? found : tiles_.emplace(key, make(column, row)).first)->second;
    }

    static constexpr int recentSide = 64;
    struct Recent {
        std::int64_t key = 0;
        const Tile* tile = nullptr;
    };
    std::vector<Recent> recent_ = std::vector<Recent>(recentSide * recentSide);
    std::unordered_map<std::int64_t, Tile> tiles_;
};

} // namespace polynya::timed
