#pragma once

#include "planner/ocean/ice_chart.h"

#include <chrono>

namespace polynya {

/// Survival model for the ice of one chart, at the chart's own resolution. It is a lower bound on the forecast,
/// whose 25 km grid and smoothed edge cannot represent floes, narrow belts or coastal ice.
class IcePersistence {
public:
    /// `isDrawn` selects the slower decay of an ice service's analysis, which contains no sensor noise.
    IcePersistence(double phiPercent, bool isDrawn);

    /// Age at which the survival probability of ice at `level` falls to 0.5. It grows with the concentration, and
    /// is 0 for unknown levels and levels up to φ.
    double getHalfLifeDays(IceLevel level) const {
        return level <= phi_ || level == unknownIce ? 0 : minHalfLifeDays_ + daysPerLevel_ * (level - phi_);
    }
    /// Half-life of 100% ice.
    double getMaxHalfLifeDays() const { return getHalfLifeDays(fullIce); }
    /// Probability that ice charted at `level` is still above φ after `ageDays`.
    double computeSurvivalProbability(IceLevel level, double ageDays) const;

private:
    IceLevel phi_;
    double minHalfLifeDays_;
    double daysPerLevel_;
};

} // namespace polynya
