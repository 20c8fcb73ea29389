#include "planner/ocean/swath_bridging.h"

#include "planner/base/problem.h"
#include "planner/base/recent_cache.h"

#include <ranges>

namespace polynya {
namespace {

/// Daily charts on one grid, oldest first, with their original loaders. Any thread.
class DailySeries {
public:
    explicit DailySeries(std::vector<IceChartSource> sources) : sources_(std::move(sources)) {}

    static IceChart loadBridged(const std::shared_ptr<DailySeries>& series, std::size_t index) {
        IceChart observed = series->sources_[index].load();
        if (!observed.pixels().isHeldWhole()) {
            return observed.withBridgedLevels([series, index, observed](PixelWindow window) {
                std::vector<IceLevel> levels = observed.pixels().read(window);
                series->fillWindow(index, window, levels);
                return levels;
            });
        }
        std::vector<IceLevel> levels = observed.levels();
        return series->fillWindow(index, observed.grid().window(), levels)
                   ? observed.withBridgedLevels(std::move(levels))
                   : observed;
    }

private:
    static constexpr std::chrono::days maxAge{7};
    /// Number of consecutive charts that share their reference charts.
    static constexpr std::size_t referenceStride = 16;
    static constexpr std::size_t cacheBytes = 20'000'000;

    /// Null if the file cannot be read. That is reported when its own date is requested.
    std::shared_ptr<const IceChart> tryLoadChart(std::size_t index) {
        std::shared_ptr<const IceChart> chart;
        succeeds([&] {
            chart = cache_.get(index, [&] { return std::make_shared<const IceChart>(sources_[index].load()); });
        });
        return chart;
    }

    /// Offsets in `levels` of the unknown pixels that either of two earlier reference charts has. Land and the pole
    /// hole are unknown in every chart, and excluding them avoids loading a week of charts for each one.
    std::vector<std::size_t> findGaps(std::size_t index, PixelWindow window, std::span<const IceLevel> levels) {
        std::vector<std::size_t> gaps;
        if (!std::ranges::contains(levels, unknownIce)) {
            return gaps;
        }
        const std::size_t newer = (index - 1) / referenceStride * referenceStride;
        for (const std::size_t reference : {newer, newer - std::min(newer, referenceStride)}) {
            const auto chart = tryLoadChart(reference);
            const std::vector<IceLevel> known = chart ? chart->pixels().copy(window) : std::vector<IceLevel>();
            for (std::size_t offset = 0; offset < known.size(); ++offset) {
                if (levels[offset] == unknownIce && known[offset] != unknownIce) {
                    gaps.push_back(offset);
                }
            }
        }
        return gaps;
    }

    /// Returns whether any level changed.
    bool fillWindow(std::size_t index, PixelWindow window, std::span<IceLevel> levels) {
        std::vector<std::size_t> gaps = findGaps(index, window, levels);
        const std::size_t gapCount = gaps.size();
        for (std::size_t earlier = index;
             !gaps.empty() && earlier-- > 0 && sources_[index].day - sources_[earlier].day <= maxAge;) {
            if (const auto chart = tryLoadChart(earlier)) {
                const std::vector<IceLevel> known = chart->pixels().copy(window);
                std::ranges::for_each(gaps, [&](std::size_t offset) { levels[offset] = known[offset]; });
                std::erase_if(gaps, [&](std::size_t offset) { return levels[offset] != unknownIce; });
            }
        }
        return gaps.size() < gapCount;
    }

    std::vector<IceChartSource> sources_;
    RecentCache<std::size_t, IceChart> cache_{cacheBytes};
};

} // namespace

std::vector<IceChartSource> bridgeMissingSwaths(std::vector<IceChartSource> sources) {
    std::vector<std::vector<IceChartSource*>> groups;
    for (IceChartSource& source : sources) {
        if (!source.isMonthly && !source.issued && !source.isDrawn) {
            const auto group = std::ranges::find_if(groups, [&](const auto& members) {
                return members.front()->grid == source.grid || members.front()->grid->sameAs(*source.grid);
            });
            (group == groups.end() ? groups.emplace_back() : *group).push_back(&source);
        }
    }
    for (std::vector<IceChartSource*>& group : groups) {
        std::ranges::stable_sort(group, {}, &IceChartSource::day);
        const auto series = std::make_shared<DailySeries>(
            group | std::views::transform([](const IceChartSource* source) { return *source; }) |
            std::ranges::to<std::vector>());
        for (std::size_t index = 1; index < group.size(); ++index) {
            group[index]->load = [series, index] { return DailySeries::loadBridged(series, index); };
        }
    }
    return sources;
}

} // namespace polynya
