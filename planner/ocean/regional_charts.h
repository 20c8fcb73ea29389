#pragma once

#include "planner/ocean/ice_chart_source.h"

namespace polynya {

struct RegionalChoice {
    std::size_t source;
    /// As for RegionalIce.
    bool rules;

    bool operator==(const RegionalChoice&) const = default;
};

/// The charts of one hemisphere that lie over its record, and the rule for how long each holds.
class RegionalCharts {
public:
    /// As long as the newest chart holds beside the forecast.
    static constexpr std::chrono::days rulesFor{3};
    /// The services that chart least often do so weekly.
    static constexpr std::chrono::days closesFor{7};
    static constexpr std::chrono::days closesOverMeanFor{14};

    RegionalCharts() = default;
    /// Of the observed sources, whose place in the list it keeps. They must outlive it.
    RegionalCharts(std::span<const IceChartSource> sources, Hemisphere hemisphere);

    /// The record itself is made of the sources of this tier.
    IceChartSource::Tier recordTier() const { return recordTier_; }
    /// Oldest first.
    const std::vector<std::size_t>& all() const { return listed_; }
    bool has(std::size_t source) const;
    void dropAfter(UtcDay lastKnown);

    /// The top one first. `dailyBeneath` is the date of the record's own daily chart, if one holds then.
    std::vector<RegionalChoice> holdingOn(UtcDay day, std::optional<UtcDay> dailyBeneath,
                                          bool isForecastBeneath) const;
    /// The newest few daily ones of these days, both included, the top one first.
    std::vector<std::size_t> newestOf(UtcDay first, UtcDay last) const;

private:
    /// Those dated up to that day.
    std::span<const std::size_t> until(UtcDay last) const;
    bool isHiddenBy(std::size_t source, std::size_t above) const;

    std::span<const IceChartSource> sources_;
    IceChartSource::Tier recordTier_ = IceChartSource::Tier::Drawn;
    std::vector<std::size_t> listed_;
};

} // namespace polynya
