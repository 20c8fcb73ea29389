#pragma once

#include <algorithm>
#include <cstring>
#include <span>
#include <vector>

namespace polynya {

/// A rectangle of a grid's pixels. Its values are stored row by row.
struct PixelWindow {
    /// Large fields are read and held in squares of this many pixels a side, counted from the grid's first.
    static constexpr int tileSide = 64;

    int column = 0;
    int row = 0;
    int columns = 0;
    int rows = 0;

    bool operator==(const PixelWindow&) const = default;

    int endColumn() const { return column + columns; }
    int endRow() const { return row + rows; }
    std::size_t size() const { return static_cast<std::size_t>(columns) * rows; }
    std::size_t indexOf(int x, int y) const { return static_cast<std::size_t>(y - row) * columns + (x - column); }

    PixelWindow grown(int pixels) const {
        return {column - pixels, row - pixels, columns + 2 * pixels, rows + 2 * pixels};
    }
    /// Of no size if the two do not overlap.
    PixelWindow within(PixelWindow other) const {
        const int left = std::max(column, other.column);
        const int top = std::max(row, other.row);
        return {left, top, std::max(std::min(endColumn(), other.endColumn()) - left, 0),
                std::max(std::min(endRow(), other.endRow()) - top, 0)};
    }

    /// Calls `visit` with its part of each tile, row by row.
    template <class Visit>
    void forEachTile(const Visit& visit) const {
        for (int y = row / tileSide * tileSide; y < endRow() && columns > 0; y += tileSide) {
            for (int x = column / tileSide * tileSide; x < endColumn() && rows > 0; x += tileSide) {
                visit(within({x, y, tileSide, tileSide}));
            }
        }
    }
};

/// Copies the values where the two windows overlap.
template <class Value>
void copyOverlap(const Value* source, PixelWindow from, Value* target, PixelWindow to) {
    const PixelWindow both = from.within(to);
    for (int y = both.row; y < both.endRow() && both.columns > 0; ++y) {
        std::copy_n(source + from.indexOf(both.column, y), both.columns, target + to.indexOf(both.column, y));
    }
}

/// The values of a part that lies inside the whole.
template <class Value>
std::vector<Value> cutOut(const std::vector<Value>& values, PixelWindow whole, PixelWindow part) {
    std::vector<Value> cut(part.size());
    copyOverlap(values.data(), whole, cut.data(), part);
    return cut;
}

/// Bit for bit, so that NaN is like itself.
template <class Value>
bool isAllAlike(std::span<const Value> values) {
    const std::span bytes = std::as_bytes(values);
    return std::memcmp(bytes.data(), bytes.data() + sizeof(Value), bytes.size() - sizeof(Value)) == 0;
}

} // namespace polynya
