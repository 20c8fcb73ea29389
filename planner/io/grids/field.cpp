#include "planner/io/grids/field.h"

#include "planner/io/backends/operating_system.h"
#include "planner/io/grids/dated_name.h"
#include "planner/io/grids/disk_cache.h"

#include <fmt/format.h>

namespace polynya {

std::string Field::cacheKey(std::size_t step, const std::string& recipe) const {
    const std::string fingerprint = os::changeStampOf(path);
    return fingerprint.empty() ? ""
                               : fmt::format("{} {} {} {} {}", fingerprint, name, step, placement->key(), recipe);
}

Reading Field::reading(Message understoodUnits) const {
    Message dates = steps.empty() ? say("none") : dateOrigin;
    if (!steps.empty() && steps.back().issued) {
        dates = say("%1; a forecast, issued %2", dates, dateOf(*steps.back().issued));
    }
    return {path.string(), name, others, std::move(understoodUnits), std::move(dates), placement->description()};
}

std::pair<Slice, Slice> Field::slicesOf(PixelWindow window) const {
    const auto partOf = [](Slice all, std::size_t first, std::size_t count) {
        return Slice{all.start + first * all.stride, count, all.stride};
    };
    return {partOf(placement->columns(), window.column, window.columns),
            partOf(placement->rows(), window.row, window.rows)};
}

void Field::consultName() {
    const auto date = dateInName((path.has_filename() ? path : path.parent_path()).filename().string());
    if (!date) {
        return;
    }
    const TimeStep named = date->isMonthly ? TimeStep::wholeMonth(date->day) : TimeStep::wholeDay(date->day);
    if (steps.empty()) {
        steps = {named};
        dateOrigin = say("the file's name");
    } else if (steps.size() == 1 && !steps.front().issued &&
               (steps.front().end <= named.begin || named.end <= steps.front().begin)) {
        warnings.push_back(say("%1 is dated %2 inside, though its name says %3. The date inside is used.",
                               path.string(), dateOf(steps.front().begin), dateOf(named.begin)));
    }
}

} // namespace polynya
