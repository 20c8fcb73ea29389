#pragma once

#include "planner/methods/timed/ice_season.h"

#include <functional>
#include <map>

namespace polynya::timed {

/// One bit for each epoch of a season.
using EpochBits = std::span<const std::uint64_t>;
constexpr std::size_t bitsPerWord = 64;

/// The epochs in which each cell of one tile is closed, as they are being worked out.
class ClosedTile {
public:
    static constexpr int side = TileSet<int>::side;

    ClosedTile(int firstColumn, int firstRow, std::size_t words)
        : column(firstColumn), row(firstRow), words_(words), bits_(words * side * side) {}

    std::span<std::uint64_t> bitsOf(int x, int y) {
        return {&bits_[TileSet<int>::indexInTile(x, y) * words_], words_};
    }
    /// A square of `cells` along each side.
    void close(int x, int y, int cells, std::size_t epoch);

    const int column;
    const int row;

private:
    std::size_t words_;
    std::vector<std::uint64_t> bits_;
};

/// When each cell of a lattice is open. Tiles are marked as they are first asked for. One thread.
class IceRaster {
public:
    /// Names one list of open spans. Cells that open and close together share it.
    using History = std::uint32_t;
    static constexpr History alwaysOpen = 0;
    static constexpr History neverOpen = 1;

    /// `mark` must close a cell if any part of it is closed. The season must outlive the raster.
    IceRaster(Lattice lattice, const IceSeason& season, std::function<void(ClosedTile&)> mark);

    const Lattice& lattice() const { return lattice_; }
    History historyOf(int column, int row) {
        return tiles_.holding(column, row,
                              [this](int x, int y) { return makeTile(x, y); })[Tiles::indexInTile(column, row)];
    }
    History historyAt(PlanePoint point);
    std::span<const Span> openSpans(History history) const { return spans_[history]; }
    EpochBits closedEpochs(History history) const { return closed_[history]; }
    /// The history of every cell in the square, if they all have the same.
    std::optional<History> commonHistory(Square area);

private:
    using Tile = std::array<History, TileSet<int>::cellCount>;
    using Tiles = TileSet<Tile>;
    using Bits = std::vector<std::uint64_t>;

    Tile makeTile(int column, int row);
    History historyFor(const Bits& closed);

    Lattice lattice_;
    std::span<const IceEpoch> epochs_;
    std::function<void(ClosedTile&)> mark_;
    std::size_t words_;
    Tiles tiles_;
    std::map<Bits, History> histories_;
    std::vector<Spans> spans_;
    /// The keys of `histories_`, by history.
    std::vector<EpochBits> closed_;
};

} // namespace polynya::timed
