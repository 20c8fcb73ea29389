#pragma once

#include "planner/ocean/grid.h"

#include <atomic>
#include <cstring>
#include <functional>
#include <memory>
#include <mutex>

namespace polynya {

/// Gives the values of a window that lies on the grid. It may throw a Problem. Any thread.
template <class Value>
using WindowReader = std::function<std::vector<Value>(PixelWindow)>;

/// A value for each pixel of a grid: either held whole, or read a tile at a time as they are first asked for, so
/// that any look may throw a Problem. Copies share their values. Any thread.
template <class Value>
class Pixels {
public:
    Pixels() = default;
    Pixels(const Grid& grid, std::vector<Value> all) : window_(grid.window()), store_(std::make_shared<Store>()) {
        store_->bytes = all.size() * sizeof(Value);
        whole_ = store_->blocks.emplace_back(std::move(all)).data();
    }
    Pixels(const Grid& grid, WindowReader<Value> read)
        : window_(grid.window()), tilesAcross_((grid.columns() + side - 1) / side),
          store_(std::make_shared<Store>()) {
        store_->read = std::move(read);
        store_->tiles = std::vector<Slot>(tilesAcross_ * ((grid.rows() + side - 1) / side));
        store_->bytes = store_->tiles.size() * sizeof(Slot);
        tiles_ = store_->tiles.data();
    }

    bool isHeldWhole() const { return whole_ != nullptr; }
    /// What it holds now.
    std::size_t bytes() const { return store_ ? store_->bytes.load() : 0; }

    /// The next pixels of the row follow it in memory, to the end of its tile.
    const Value& at(int column, int row) const { return *pointerTo(column, row); }

    /// In the order of the stencil's weights.
    std::array<Value, 4> at(const Stencil& stencil) const {
        const auto [left, right] = stencil.columns;
        const auto [top, bottom] = stencil.rows;
        if (((left ^ right) | (top ^ bottom)) >= side) [[unlikely]] {
            return {at(left, top), at(right, top), at(left, bottom), at(right, bottom)};
        }
        const Value* upper = pointerTo(left, top);
        const Value* lower = upper + (bottom - top) * (isHeldWhole() ? window_.columns : side);
        return {upper[0], upper[right - left], lower[0], lower[right - left]};
    }

    /// Keeps the tiles that it reads.
    std::vector<Value> copy(PixelWindow window) const {
        std::vector<Value> values(window.size());
        if (isHeldWhole()) {
            copyOverlap(whole_, window_, values.data(), window);
            return values;
        }
        window.forEachTile([&](PixelWindow part) {
            const PixelWindow tile = tileOf(part.column, part.row);
            copyOverlap(pointerTo(tile.column, tile.row), tile, values.data(), window);
        });
        return values;
    }

    /// Likewise, but keeps nothing: for one pass over a wide area.
    std::vector<Value> read(PixelWindow window) const {
        return isHeldWhole() ? copy(window) : store_->read(window);
    }

private:
    static constexpr int side = PixelWindow::tileSide;
    using Slot = std::atomic<const Value*>;

    struct Store {
        WindowReader<Value> read;
        std::vector<Slot> tiles;
        std::atomic<std::size_t> bytes;
        /// Guards the rest.
        std::mutex mutex;
        std::vector<std::vector<Value>> blocks;
        /// Open sea and land fill most tiles with one value, so those share a block.
        std::vector<const Value*> plainBlocks;
    };

    static PixelWindow tileOf(int column, int row) { return {column & -side, row & -side, side, side}; }
    Slot& slotOf(unsigned column, unsigned row) const { return tiles_[row / side * tilesAcross_ + column / side]; }

    const Value* pointerTo(int column, int row) const {
        if (isHeldWhole()) {
            return whole_ + static_cast<std::size_t>(row) * window_.columns + column;
        }
        const Value* tile = slotOf(column, row).load(std::memory_order_acquire);
        return (tile != nullptr ? tile : readTile(column, row)) + (row & (side - 1)) * side + (column & (side - 1));
    }

    [[gnu::cold, gnu::noinline]] const Value* readTile(int column, int row) const {
        const PixelWindow tile = tileOf(column, row);
        std::vector<Value> block = store_->read(tile.within(window_));
        if (block.size() < tile.size()) {
            std::vector<Value> padded(tile.size(), block.front());
            copyOverlap(block.data(), tile.within(window_), padded.data(), tile);
            block = std::move(padded);
        }
        const bool isPlain = isAllAlike<Value>(block);
        const std::scoped_lock lock(store_->mutex);
        Slot& slot = slotOf(column, row);
        const auto twin = std::ranges::find_if(store_->plainBlocks, [&](const Value* other) {
            return isPlain && isAllAlike<Value>(std::array{*other, block.front()});
        });
        if (slot == nullptr && twin != store_->plainBlocks.end()) {
            slot = *twin;
        } else if (slot == nullptr) {
            store_->bytes += block.size() * sizeof(Value);
            slot = store_->blocks.emplace_back(std::move(block)).data();
            if (isPlain) {
                store_->plainBlocks.push_back(slot);
            }
        }
        return slot;
    }

    PixelWindow window_;
    std::size_t tilesAcross_ = 0;
    // These two point into the store, which saves a step on every look.
    const Value* whole_ = nullptr;
    Slot* tiles_ = nullptr;
    std::shared_ptr<Store> store_;
};

} // namespace polynya
