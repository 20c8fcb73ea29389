#include "planner/ocean/regional_charts.h"

namespace polynya {

RegionalCharts::RegionalCharts(std::span<const IceChartSource> sources, Hemisphere hemisphere) : sources_(sources) {
    using Tier = IceChartSource::Tier;
    const Grid* firstRegional = nullptr;
    bool hasSeveralRegions = false;
    for (std::size_t i = 0; i < sources.size(); ++i) {
        if (const IceChartSource& source = sources[i]; !source.issued && source.grid->reaches(hemisphere)) {
            listed_.push_back(i);
            recordTier_ = std::min(recordTier_, source.tier());
            if (source.tier() == Tier::Regional) {
                firstRegional = firstRegional != nullptr ? firstRegional : source.grid.get();
                hasSeveralRegions = hasSeveralRegions ||
                                    (firstRegional != source.grid.get() && !firstRegional->sameAs(*source.grid));
            }
        }
    }
    // One region's charts with nothing beneath them are simply the record.
    const Tier lowest = recordTier_ == Tier::WholeCap || hasSeveralRegions ? Tier::Regional : Tier::Drawn;
    std::erase_if(listed_, [&](std::size_t source) { return sources[source].tier() < lowest; });
    std::ranges::stable_sort(listed_, {}, [&](std::size_t source) {
        return std::tuple(sources[source].day, !sources[source].isMonthly, sources[source].isDrawn);
    });
}

bool RegionalCharts::has(std::size_t source) const {
    const auto sameDay = std::ranges::equal_range(listed_, sources_[source].day, {},
                                                  [this](std::size_t each) { return sources_[each].day; });
    return std::ranges::count(sameDay, source) > 0;
}

void RegionalCharts::dropAfter(UtcDay lastKnown) {
    std::erase_if(listed_, [&](std::size_t source) {
        return (sources_[source].isMonthly ? sources_[source].end() : sources_[source].day) > lastKnown;
    });
}

std::span<const std::size_t> RegionalCharts::until(UtcDay last) const {
    return {listed_.begin(), std::ranges::upper_bound(listed_, last, {},
                                                      [this](std::size_t source) { return sources_[source].day; })};
}

bool RegionalCharts::isHiddenBy(std::size_t source, std::size_t above) const {
    // Two drawn charts on one grid need not cover the same water.
    const IceChartSource& upper = sources_[above];
    return !upper.isDrawn && (upper.grid == sources_[source].grid || upper.grid->sameAs(*sources_[source].grid));
}

std::vector<RegionalChoice> RegionalCharts::holdingOn(UtcDay day, std::optional<UtcDay> dailyBeneath,
                                                      bool isForecastBeneath) const {
    constexpr std::chrono::days longestMonth(31);
    std::vector<RegionalChoice> holding;
    const std::span<const std::size_t> known = until(day);
    for (auto each = known.rbegin(); each != known.rend() && day - sources_[*each].day < longestMonth; ++each) {
        const IceChartSource& chart = sources_[*each];
        // A month's mean knows no better where the ice went.
        const std::chrono::days closing = dailyBeneath || isForecastBeneath ? closesFor : closesOverMeanFor;
        // The mean of the chart's own month is not a newer observation.
        const bool isUnreplaced = !dailyBeneath && !isForecastBeneath && monthOf(day) == monthOf(chart.day);
        const bool holds =
            chart.isMonthly ? day < chart.end() && !dailyBeneath : day - chart.day <= closing || isUnreplaced;
        if (holds &&
            std::ranges::none_of(holding, [&](RegionalChoice above) { return isHiddenBy(*each, above.source); })) {
            holding.push_back(
                {*each, chart.isMonthly || (day - chart.day <= rulesFor && !(dailyBeneath > chart.day))});
        }
    }
    return holding;
}

std::vector<std::size_t> RegionalCharts::newestOf(UtcDay first, UtcDay last) const {
    constexpr std::size_t most = 6;
    std::vector<std::size_t> newest;
    const std::span<const std::size_t> known = until(last);
    for (auto each = known.rbegin(); each != known.rend() && sources_[*each].day >= first && newest.size() < most;
         ++each) {
        if (!sources_[*each].isMonthly &&
            std::ranges::none_of(newest, [&](std::size_t above) { return isHiddenBy(*each, above); })) {
            newest.push_back(*each);
        }
    }
    return newest;
}

} // namespace polynya
