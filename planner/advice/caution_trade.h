#pragma once

#include "planner/advice/planning.h"
#include "planner/base/on_progress.h"

namespace polynya {

struct CautionTrial {
    double caution = 0;
    /// It has its odds.
    Journey journey;
};

/// The curve of time against exposure: the request planned on the ocean's forecast, or else on one from its years,
/// at rising cautions from 0 to the most, its own among them. Throws a Problem as `planJourney` does.
std::vector<CautionTrial> cautionTrade(const Ocean& ocean, const JourneyRequest& request,
                                       const std::stop_token& stop = {}, const OnProgress& progress = {});

} // namespace polynya
