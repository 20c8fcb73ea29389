#pragma once

#include "planner/ocean/current_record.h"

namespace polynya {

/// Whether the currents that follow change from week to week. Monthly means can be planned on as steady ones are.
inline bool changeOften(const CurrentRecord& currents, UtcTime from) {
    constexpr std::chrono::days brief(10);
    const std::vector<CurrentPeriod> periods = currents.periods(from, from + 2 * brief);
    return periods.size() > 2 && periods[1].end - periods[1].begin < brief;
}

} // namespace polynya
