#pragma once

#include "planner/model/journey.h"
#include "planner/ocean/ocean.h"
#include "planner/rules/limits.h"

namespace polynya {

/// The track's chance of ice above φ: 0 or 1 on the charts, the forecast's on other days, and 1 where nothing is
/// known. The record must have a forecast, or no outlook.
IceOdds oddsOf(const Track& track, const IceRecord& ice, const Limits& limits);

/// The findings for a journey that ends in shelter or rests on a forecast. It has its stops, and its odds if the
/// ocean has a forecast.
std::vector<Finding> findingsOnChances(const Journey& journey, const Ocean& ocean, const Limits& limits);

} // namespace polynya
