#pragma once

#include "planner/geo/utc.h"
#include "planner/ocean/ice_chart.h"

#include <functional>

namespace polynya {

/// A chart that is read when first needed. `load` may throw a Problem.
struct IceChartSource {
    /// From the bottom of the stack up.
    enum class Tier { WholeCap, Regional, Drawn };

    /// The day, or the first of the month.
    UtcDay day;
    bool isMonthly = false;
    std::shared_ptr<const Grid> grid;
    std::function<IceChart()> load;
    /// Set if it is someone's forecast, and no observation: when that began.
    std::optional<UtcTime> issued;
    /// Its file's, with no folder.
    std::string name;
    /// By an ice service, as polygons.
    bool isDrawn = false;

    /// The day after its last.
    UtcDay end() const { return isMonthly ? firstDayOf(nextMonth(monthOf(day))) : day + std::chrono::days(1); }
    Tier tier() const { return isDrawn ? Tier::Drawn : (grid->wholeCap() ? Tier::WholeCap : Tier::Regional); }
};

} // namespace polynya
