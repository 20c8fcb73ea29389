#pragma once

#include "planner/geo/utc.h"

namespace polynya {

/// A day, or a whole month given by its first day.
struct ChartDate {
    UtcDay day;
    bool isMonthly = false;
};

/// The first YYYYMMDD, YYYYMM, YYYY-MM-DD or YYYY-MM in a file's name that is a date from 1900 to 2199.
std::optional<ChartDate> dateInName(std::string_view fileName);

} // namespace polynya
