#pragma once

#include "planner/geo/utc.h"

#include <array>

namespace polynya {

/// Turns the numbers on a CF time axis into dates. A model calendar's date is read as the same date in ours, and
/// 30 February as the month's last day.
class CfClock {
public:
    /// `units` is like "days since 1900-01-01". Empty if it or the calendar is not understood.
    static std::optional<CfClock> parse(std::string_view units, std::string_view calendar);

    /// Empty for a value that is no date between the years 0 and 9999.
    std::optional<UtcTime> timeOf(double value) const;

private:
    /// For a model calendar, the days in each month; all 0 for the real one.
    std::array<int, 12> monthLengths_{};
    /// Seconds since 1970 in the real calendar, or since the year 0 in a model's.
    double origin_ = 0;
    double secondsPerUnit_ = 0;
    /// Set if the unit is the month, which has no fixed length.
    std::optional<Month> originMonth_;
};

} // namespace polynya
