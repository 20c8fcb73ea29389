#include "planner/methods/timed/ice_raster.h"

namespace polynya::timed {

void ClosedTile::close(int x, int y, int cells, std::size_t epoch) {
    for (int up = y; up < y + cells; ++up) {
        for (int across = x; across < x + cells; ++across) {
            bitsOf(across, up)[epoch / bitsPerWord] |= std::uint64_t{1} << (epoch % bitsPerWord);
        }
    }
}

IceRaster::IceRaster(Lattice lattice, const IceSeason& season, std::function<void(ClosedTile&)> mark)
    : lattice_(lattice), epochs_(season.epochs), mark_(std::move(mark)), words_(epochs_.size() / bitsPerWord + 1) {
    // The first two histories are `alwaysOpen` and `neverOpen`.
    Bits closed(words_);
    historyFor(closed);
    for (std::size_t epoch = 0; epoch < epochs_.size(); ++epoch) {
        closed[epoch / bitsPerWord] |= std::uint64_t{1} << (epoch % bitsPerWord);
    }
    historyFor(closed);
}

IceRaster::History IceRaster::historyAt(PlanePoint point) {
    const PlanePoint cell = lattice_.inCells(point);
    return historyOf(floorToInt(cell.x), floorToInt(cell.y));
}

std::optional<IceRaster::History> IceRaster::commonHistory(Square area) {
    const History common = historyAt(area.centre());
    const bool isShared =
        lattice_.cover(area, [&](int column, int row) { return historyOf(column, row) == common; });
    return isShared ? std::optional(common) : std::nullopt;
}

IceRaster::Tile IceRaster::makeTile(int column, int row) {
    ClosedTile marks(column, row, words_);
    mark_(marks);
    Tile tile{};
    Bits closed;
    for (int cell = 0; cell < Tiles::cellCount; ++cell) {
        // Most cells are like the one before, which saves looking them up.
        if (const EpochBits bits = marks.bitsOf(cell % Tiles::side, cell / Tiles::side);
            std::ranges::equal(bits, closed)) {
            tile[cell] = tile[cell - 1];
        } else {
            closed.assign(bits.begin(), bits.end());
            tile[cell] = historyFor(closed);
        }
    }
    return tile;
}

IceRaster::History IceRaster::historyFor(const Bits& closed) {
    const auto [entry, isNew] = histories_.try_emplace(closed, static_cast<History>(spans_.size()));
    if (isNew) {
        closed_.emplace_back(entry->first);
        Spans& open = spans_.emplace_back();
        for (std::size_t epoch = 0; epoch < epochs_.size(); ++epoch) {
            if ((closed[epoch / bitsPerWord] >> (epoch % bitsPerWord) & 1U) != 0) {
                continue;
            }
            if (open.empty() || open.back().end != epochs_[epoch].span.begin) {
                open.push_back(epochs_[epoch].span);
            }
            open.back().end = epochs_[epoch].span.end;
        }
    }
    return entry->second;
}

} // namespace polynya::timed
