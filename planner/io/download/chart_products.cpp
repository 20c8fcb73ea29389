#include "planner/io/download/chart_products.h"

#include "planner/base/text.h"
#include "planner/io/backends/user_folders.h"

#include <fmt/format.h>

#include <map>
#include <regex>

namespace polynya {

std::span<const ChartProduct> chartProducts() {
    static const std::array products{
        ChartProduct{.key = "sea-ice-index",
                     .title = say("NSIDC Sea Ice Index, 25 km"),
                     .server = "https://noaadata.apps.nsidc.org",
                     .root = "/NOAA/G02135",
                     .dailyPaths = {"/south/daily/geotiff/{year}/{month}_{Mon}/S_{date}_concentration_v4.0.tif",
                                    "/north/daily/geotiff/{year}/{month}_{Mon}/N_{date}_concentration_v4.0.tif"},
                     .monthlyPaths = {"/south/monthly/geotiff/{month}_{Mon}/S_{date}_concentration_v4.0.tif",
                                      "/north/monthly/geotiff/{month}_{Mon}/N_{date}_concentration_v4.0.tif"},
                     .namePatterns = {R"(S_\d+_concentration_v)", R"(N_\d+_concentration_v)"},
                     .megabytesEach = {0.6, 0.67},
                     .firstDay = *makeDay(1978, 10, 26),
                     .everyDayFrom = *makeDay(1987, 8, 21),
                     .outage = {*makeDay(1987, 12, 3), *makeDay(1988, 1, 13)}},
        ChartProduct{.key = "amsr2",
                     .title = say("Bremen AMSR2, 6.25 km"),
                     .server = "https://data.seaice.uni-bremen.de",
                     .root = "/amsr2/asi_daygrid_swath",
                     .dailyPaths = {"/s6250/{year}/{mon}/Antarctic/asi-AMSR2-s6250-{date}-v5.4.tif",
                                    "/n6250/{year}/{mon}/Arctic/asi-AMSR2-n6250-{date}-v5.4.tif"},
                     .namePatterns = {"asi-AMSR2-s6250-", "asi-AMSR2-n6250-"},
                     .megabytesEach = {0.27, 0.6},
                     .firstDay = *makeDay(2012, 7, 2),
                     .everyDayFrom = *makeDay(2012, 7, 2),
                     .outage = {*makeDay(2013, 5, 11), *makeDay(2013, 5, 13)}}};
    return products;
}

const ChartProduct& chartProductNamed(std::string_view key) {
    std::vector<Message> keys;
    for (const ChartProduct& product : chartProducts()) {
        if (product.key == lowerCase(key)) {
            return product;
        }
        keys.push_back(asArgument(product.key));
    }
    throw Problem(ProblemCode::BadUsage,
                  say("\"%1\" is not a product that can be downloaded. Use one of: %2.", key, joined(keys, ", ")));
}

Path ChartProduct::usualFolder() const {
    return userFolder(UserFolder::Data) / key;
}

std::string ChartProduct::pathOf(Hemisphere hemisphere, UtcDay day, bool isDaily) const {
    constexpr std::array monthNames{"Jan", "Feb", "Mar", "Apr", "May", "Jun",
                                    "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"};
    const Month month = monthOf(day);
    const std::string_view monthName = monthNames[indexInYear(month)];
    return fmt::format(fmt::runtime((isDaily ? dailyPaths : monthlyPaths)[static_cast<int>(hemisphere)]),
                       fmt::arg("date", replaced(isDaily ? formatDate(day) : formatMonth(month), "-", "")),
                       fmt::arg("year", yearOf(month)),
                       fmt::arg("month", fmt::format("{:02}", indexInYear(month) + 1)), fmt::arg("Mon", monthName),
                       fmt::arg("mon", lowerCase(monthName)));
}

std::optional<Hemisphere> ChartProduct::hemisphereInName(const std::string& fileName) const {
    // A folder may hold thousands of charts, and compiling costs far more than matching.
    thread_local std::map<std::string_view, std::regex> compiled;
    for (const Hemisphere hemisphere : {Hemisphere::South, Hemisphere::North}) {
        const std::string_view pattern = namePatterns[static_cast<int>(hemisphere)];
        const std::regex& start = compiled.try_emplace(pattern, pattern.begin(), pattern.end()).first->second;
        if (std::regex_search(fileName, start, std::regex_constants::match_continuous)) {
            return hemisphere;
        }
    }
    return std::nullopt;
}

} // namespace polynya
