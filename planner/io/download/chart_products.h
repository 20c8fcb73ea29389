#pragma once

#include "planner/geo/geo_point.h"
#include "planner/geo/utc.h"
#include "planner/io/backends/files.h"

#include <array>

namespace polynya {

/// A record of ice charts that a public server holds as one GeoTIFF a date. Arrays hold south, then north.
struct ChartProduct {
    /// Its name on the command line, and that of its usual folder.
    std::string_view key;
    Message title;
    std::string_view server;
    std::string_view root;
    /// Under the root, with {date}, {year}, {month} (02), {Mon} and {mon}. Monthly ones may be empty.
    std::array<std::string_view, 2> dailyPaths;
    std::array<std::string_view, 2> monthlyPaths;
    /// Regular expressions for the start of its files' names, in any version.
    std::array<std::string_view, 2> namePatterns;
    std::array<double, 2> megabytesEach;
    UtcDay firstDay;
    /// Before this there is a chart every other day.
    UtcDay everyDayFrom;
    /// The first and last days of a time with no charts.
    std::pair<UtcDay, UtcDay> outage;

    bool hasMonthlyCharts() const { return !monthlyPaths.front().empty(); }
    /// Where the window keeps its charts.
    Path usualFolder() const;
    /// From the root, starting with a slash.
    std::string pathOf(Hemisphere hemisphere, UtcDay day, bool isDaily) const;
    /// Empty unless the file is named as this product's are.
    std::optional<Hemisphere> hemisphereInName(const std::string& fileName) const;
};

/// The first is the usual one, NSIDC's Sea Ice Index.
std::span<const ChartProduct> chartProducts();
/// Throws a Problem that lists the keys if there is none.
const ChartProduct& chartProductNamed(std::string_view key);

} // namespace polynya
