#include "planner/ocean/ice_statistics.h"

#include <algorithm>

namespace polynya {
namespace {

/// `combine` gets a pixel's levels, which it may reorder, and the least and most of them.
template <class Combine>
std::vector<IceLevel> combinedIn(PixelWindow window, const Grid& grid, IceCharts charts, const Combine& combine) {
    std::vector<std::vector<IceLevel>> layers;
    for (const auto& chart : charts) {
        const bool isOnGrid = &chart->grid() == &grid || chart->grid().sameAs(grid);
        std::vector<IceLevel>& layer =
            layers.emplace_back(isOnGrid ? chart->pixels().read(window) : std::vector<IceLevel>());
        for (int row = window.row; !isOnGrid && row < window.endRow(); ++row) {
            for (int column = window.column; column < window.endColumn(); ++column) {
                layer.push_back(chart->at(grid.position({1.0 * column, 1.0 * row})));
            }
        }
    }
    std::vector<IceLevel> result(window.size());
    std::vector<IceLevel> levels(layers.size());
    for (std::size_t pixel = 0; pixel < result.size(); ++pixel) {
        IceLevel least = unknownIce;
        IceLevel most = 0;
        for (std::size_t i = 0; i < layers.size(); ++i) {
            levels[i] = layers[i][pixel];
            least = std::min(least, levels[i]);
            most = std::max(most, levels[i]);
        }
        result[pixel] = least == unknownIce ? unknownIce : combine(levels, least, most);
    }
    return result;
}

/// On the finest of their grids, and only as far as it is looked at if that chart is read in the same way.
template <class Combine>
IceChart combined(IceCharts charts, const Combine& combine, IceLevel openSea = 0) {
    const IceChart& finest =
        **std::ranges::min_element(charts, {}, [](const auto& chart) { return chart->grid().spacingKm(); });
    const auto read = [grid = finest.sharedGrid(), kept = std::vector(charts.begin(), charts.end()),
                       combine](PixelWindow window) { return combinedIn(window, *grid, kept, combine); };
    return finest.pixels().isHeldWhole() ? IceChart(finest.sharedGrid(), read(finest.grid().window()), openSea)
                                         : IceChart(finest.sharedGrid(), read, openSea);
}

} // namespace

IceChart meanOf(IceCharts charts) {
    return combined(charts, [](const std::vector<IceLevel>& levels, IceLevel, IceLevel) {
        std::size_t sum = levels.size() / 2;
        for (const IceLevel level : levels) {
            sum += std::min(level, fullIce);
        }
        return static_cast<IceLevel>(sum / levels.size());
    });
}

IceChart quantileOf(IceCharts charts, double percent) {
    const auto count = static_cast<double>(charts.size());
    const auto rank = static_cast<int>(std::clamp(std::ceil(count * percent / 100 - 1e-9), 1.0, count)) - 1;
    return combined(charts, [rank](std::vector<IceLevel>& levels, IceLevel least, IceLevel most) {
        if (least != most) {
            std::ranges::nth_element(levels, levels.begin() + rank);
        }
        return levels[rank];
    });
}

IceChart openShareOf(IceCharts charts, IceLevel phi) {
    return combined(
        charts,
        [phi](const std::vector<IceLevel>& levels, IceLevel, IceLevel) {
            const std::size_t open = std::ranges::count_if(levels, [phi](IceLevel level) { return level <= phi; });
            return static_cast<IceLevel>(open * fullIce / levels.size());
        },
        fullIce);
}

} // namespace polynya
