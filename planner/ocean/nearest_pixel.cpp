#include "planner/ocean/nearest_pixel.h"

#include <cstdlib>

namespace polynya {
namespace {

/// For each pixel, the row of the nearest source in its own column, or -1.
std::vector<std::int32_t> nearestRows(std::span<const std::uint8_t> isSource, int columns) {
    const int rowCount = static_cast<int>(isSource.size()) / columns;
    std::vector<std::int32_t> rows(isSource.size(), -1);
    for (int row = 0; row < rowCount; ++row) {
        const int toAbove = row > 0 ? columns : 0;
        for (int i = row * columns; i < (row + 1) * columns; ++i) {
            const std::int32_t above = rows[i - toAbove];
            rows[i] = isSource[i] != 0 ? row : above;
        }
    }
    for (int row = rowCount - 2; row >= 0; --row) {
        for (int i = row * columns; i < (row + 1) * columns; ++i) {
            const std::int32_t below = rows[i + columns];
            rows[i] = rows[i] < 0 || (below >= 0 && std::abs(below - row) < row - rows[i]) ? below : rows[i];
        }
    }
    return rows;
}

} // namespace

// Along each row, squared distance to a column's source is a parabola; the answer is their lower envelope.
std::vector<std::int32_t> nearestSourcePixels(std::span<const std::uint8_t> isSource, int columns) {
    struct Parabola {
        int column;
        double height;
        double lowestFrom;
    };
    const std::vector<std::int32_t> sourceRows = nearestRows(isSource, columns);
    std::vector<std::int32_t> nearest(isSource.size(), -1);
    std::vector<Parabola> envelope;
    for (int row = 0; row < static_cast<int>(isSource.size()) / columns; ++row) {
        const std::int32_t* rowSources = &sourceRows[row * columns];
        envelope.clear();
        for (int column = 0; column < columns; ++column) {
            if (rowSources[column] < 0) {
                continue;
            }
            const double rise = rowSources[column] - row;
            Parabola next{column, rise * rise + static_cast<double>(column) * column, -1};
            while (!envelope.empty()) {
                next.lowestFrom =
                    (next.height - envelope.back().height) / (2.0 * (column - envelope.back().column));
                if (next.lowestFrom > envelope.back().lowestFrom) {
                    break;
                }
                envelope.pop_back();
                next.lowestFrom = -1;
            }
            envelope.push_back(next);
        }
        std::size_t lowest = 0;
        for (int column = 0; column < columns && !envelope.empty(); ++column) {
            while (lowest + 1 < envelope.size() && envelope[lowest + 1].lowestFrom < column) {
                ++lowest;
            }
            nearest[row * columns + column] =
                rowSources[envelope[lowest].column] * columns + envelope[lowest].column;
        }
    }
    return nearest;
}

} // namespace polynya
