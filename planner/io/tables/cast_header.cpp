#include "planner/io/tables/cast_header.h"

#include "planner/base/text.h"
#include "planner/io/tables/heading.h"

#include <algorithm>

namespace polynya {

std::vector<TableRow> castHeaderIn(std::string_view text) {
    constexpr std::size_t searched = 50'000;
    TableRow header;
    TableRow values;
    int number = 0;
    for (const std::string_view line : linesIn(text.substr(0, searched))) {
        ++number;
        const std::vector<std::string_view> sides = split(line, '=');
        if (sides.size() == 2 && !line.starts_with('#')) {
            // Sea-Bird's software writes NMEA Latitude, where the word would mean packed minutes.
            header.cells.push_back(replaced(std::string(trimmed(sides[0])), "NMEA ", ""));
            values.cells.emplace_back(trimmed(sides[1]));
            values.line = Heading(sides[0]).isAxis("lat") ? number : values.line;
        } else if (line.find_first_of("#*") != 0 && contains(lowerCase(line), "lat") &&
                   contains(lowerCase(line), "lon")) {
            // A table of positions follows.
            return {};
        }
    }
    const auto count = [&](std::string_view axis) {
        return std::ranges::count_if(header.cells,
                                     [&](const std::string& key) { return Heading(key).isAxis(axis); });
    };
    return count("lat") == 1 && count("lon") == 1 ? std::vector{header, values} : std::vector<TableRow>{};
}

} // namespace polynya
