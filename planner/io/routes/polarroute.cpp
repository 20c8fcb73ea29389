#include "planner/io/routes/polarroute.h"

#include "planner/base/text.h"
#include "planner/io/routes/json_table.h"

#include <algorithm>

namespace polynya {
namespace {

/// Empty if the cell is no kind of tick or blank, as when Source says where a position came from.
std::optional<bool> tickIn(const std::string& cell) {
    const auto isAmong = [word = lowerCase(cell)](std::initializer_list<std::string_view> words) {
        return std::ranges::count(words, word) > 0;
    };
    if (isAmong({"x", "y", "yes", "true", "1"})) {
        return true;
    }
    return isMissingValue(cell) || isAmong({"n", "no", "false", "0"}) ? std::optional(false) : std::nullopt;
}

std::optional<double> unitsPerDay(const std::string& unit) {
    for (const auto& [name, count] : {std::pair("days", 1.0), {"hr", 24.0}, {"min", 1440.0}, {"s", 86'400.0}}) {
        if (unit == name) {
            return count;
        }
    }
    return std::nullopt;
}

void readTravelTimes(const Json& times, const std::string& unit, RouteFile& file) {
    const auto perDay = unitsPerDay(unit.empty() ? "days" : unit);
    // A path that is not smoothed has no time for its first point.
    std::vector<double> days(times.size() < file.sheet.points.size() ? 1 : 0);
    for (const Json& time : times) {
        days.push_back(time.is_number() && perDay ? time.get<double>() / *perDay : NAN);
    }
    if (days.size() != file.sheet.points.size() ||
        !std::ranges::all_of(days, [](double each) { return each >= 0; }) || !std::ranges::is_sorted(days)) {
        file.warnings.push_back(
            say("The path's travel times are left out, since they are not a running total for its points."));
        return;
    }
    const double total = rounded(days.back(), 2);
    file.warnings.push_back(
        unit.empty()
            ? say("The path's travel time is %1, in days unless PolarRoute was set otherwise. It has no dates: "
                  "give a departure to time it.",
                  total)
            : say("The path's travel time is %1 days. It has no dates: give a departure to time it.", total));
    file.travelDays = std::move(days);
}

} // namespace

void readPathEnds(const TableRow& header, std::span<const TableRow* const> rows, RouteFile& file) {
    const auto source = header.columnHeaded({"source"});
    const auto destination = header.columnHeaded({"destination"});
    PathEnds ends;
    const TableRow* unclear = nullptr;
    for (std::size_t i = 0; source && destination && i < rows.size(); ++i) {
        for (const auto& [column, places] : {std::pair(source, &ends.sources), {destination, &ends.destinations}}) {
            const auto tick = tickIn(rows[i]->cell(column));
            unclear = tick || unclear != nullptr ? unclear : rows[i];
            if (tick.value_or(false)) {
                places->push_back(file.sheet.points[i].place);
            }
        }
    }
    if (unclear == nullptr) {
        file.pathEnds = std::move(ends);
    } else if (ends.limitsAny()) {
        file.warnings.push_back(say("Source and Destination are not used, since line %1 has something other than X "
                                    "or a blank under them.",
                                    unclear->line));
    }
}

void readPathProperties(const Json& properties, const Json& root, RouteFile& file) {
    const std::string from = cellOf(memberOf(properties, "from"));
    const std::string to = cellOf(memberOf(properties, "to"));
    if (from.empty() || to.empty() || file.sheet.points.size() < 2) {
        return;
    }
    file.sheet.points.front().place.name = from;
    file.sheet.points.back().place.name = to;
    file.sheet.title = file.sheet.title.empty() ? from + " to " + to : file.sheet.title;
    if (const Json& times = memberOf(properties, "traveltime"); times.is_array()) {
        readTravelTimes(times, cellOf(memberOf(memberOf(memberOf(root, "config"), "route_info"), "time_unit")),
                        file);
    }
}

} // namespace polynya
