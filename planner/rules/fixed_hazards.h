#pragma once

#include "planner/ocean/ocean.h"
#include "planner/rules/hazard.h"
#include "planner/rules/request.h"

namespace polynya {

constexpr double usualStandOffsEased = 2.5;
/// As far as a stop up a narrow inlet may need.
constexpr double mostStandOffsEased = 15;

/// How far from a stop the stand-off is not asked for, so that a stop may lie close inshore.
inline double standOffEasedKm(const Limits& limits, double standOffs = usualStandOffsEased) {
    return standOffs * std::max(limits.standOffKm, 1.0);
}

/// Land, which comes first, then the region's edge, keep-out areas, shoals and the stand-off, as far as the request
/// has them. The ocean and the request must outlive them.
Hazards fixedHazardsOf(const Ocean& ocean, const JourneyRequest& request, double standOffEasedKm);

} // namespace polynya
