#include "planner/ocean/ice_persistence.h"

namespace polynya {
namespace {

/// Half-lives of ice just above φ and of 100% ice.
struct HalfLifeRange {
    double minDays;
    double maxDays;
};
constexpr HalfLifeRange satelliteHalfLife{1.2, 10};
constexpr HalfLifeRange drawnHalfLife{14.5, 28};

} // namespace

IcePersistence::IcePersistence(double phiPercent, bool isDrawn) : phi_(iceLevelOf(phiPercent)) {
    const auto [minDays, maxDays] = isDrawn ? drawnHalfLife : satelliteHalfLife;
    minHalfLifeDays_ = minDays;
    daysPerLevel_ = (maxDays - minDays) / std::max(fullIce - phi_, 1);
}

double IcePersistence::computeSurvivalProbability(IceLevel level, double ageDays) const {
    const double halfLifeDays = getHalfLifeDays(level);
    return halfLifeDays > 0 ? std::exp2(-std::pow(ageDays / halfLifeDays, 2)) : 0;
}

} // namespace polynya
