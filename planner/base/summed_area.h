#pragma once

#include <vector>

namespace polynya {

/// A square of the finest cells: its south-west one and the number along a side.
struct Block {
    int column = 0;
    int row = 0;
    int size = 1;
};

/// Sums over any block in constant time. Add to `at`, call `accumulate` once, then ask `over`.
template <class Sums>
class SummedArea {
public:
    SummedArea(int columns, int rows) : stride_(columns + 1), sums_(stride_ * (rows + 1)) {}

    Sums& at(int column, int row) { return sums_[(row + 1) * stride_ + column + 1]; }

    void accumulate() {
        for (std::size_t rowStart = stride_; rowStart < sums_.size(); rowStart += stride_) {
            Sums alongRow{};
            for (std::size_t i = rowStart + 1; i < rowStart + stride_; ++i) {
                alongRow = alongRow + sums_[i];
                sums_[i] = alongRow + sums_[i - stride_];
            }
        }
    }

    Sums over(Block block) const { return over(block.column, block.row, block.size, block.size); }
    Sums over(int column, int row, int width, int height) const {
        const std::size_t south = row * stride_ + column;
        const std::size_t north = south + height * stride_;
        return sums_[north + width] - sums_[north] - sums_[south + width] + sums_[south];
    }

private:
    std::size_t stride_;
    std::vector<Sums> sums_;
};

} // namespace polynya
