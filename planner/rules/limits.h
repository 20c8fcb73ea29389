#pragma once

#include "planner/base/message.h"
#include "planner/model/vehicle.h"
#include "planner/ocean/ice_chart.h"

#include <span>

namespace polynya {

/// What a journey must keep to. Each number has a row in `limitTable`.
struct Limits {
    double phiPercent = 8;
    double iceMarginKm = 25;
    double standOffKm = 2;
    double minDepthM = defaultMinDepthM;
    double icebergDays = 30;
    double psiPercent = 12;
    /// Empty is all the sea, with no edge.
    std::optional<GeoBox> region;

    bool operator==(const Limits&) const = default;
    /// Unknown ice is never allowed.
    bool allowsIce(IceLevel level) const { return level <= iceLevelOf(phiPercent); }
};

/// Fox et al. (2021) keep no ice margin and ignore the seabed.
inline void applyPaperLimits(Limits& limits) {
    limits.iceMarginKm = 0;
    limits.minDepthM = 0;
}

/// From a row come a limit's option, its key in a mission, its field in the window, and its check.
struct LimitRow {
    enum class Unit { Percent, Km, Metres, Days };
    /// What it is shown and stored with.
    enum class Topic { Route, Vehicle, Icebergs, Risk };

    double Limits::* value;
    /// The option, less its dashes.
    const char* name;
    const char* key;
    Unit unit;
    double least;
    double most;
    Topic topic;
    Message label;
    Message help;
    /// The first version of the mission file that holds it. In an earlier one it is 0.
    int sinceVersion = 1;

    double byDefault() const { return Limits{}.*value; }
    /// The number with its unit.
    Message textOf(double number) const;
};

std::span<const LimitRow> limitTable();

/// Throws a Problem that names the first limit that is out of range.
void validate(const Limits& limits);

} // namespace polynya
