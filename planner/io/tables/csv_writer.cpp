#include "planner/io/tables/csv_writer.h"

#include "planner/base/text.h"

#include <fmt/format.h>

#include <cmath>

namespace polynya {

std::string csvLine(const std::vector<CsvCell>& cells) {
    std::string line;
    for (const CsvCell& cell : cells) {
        line += &cell == cells.data() ? "" : ",";
        if (const double* number = std::get_if<double>(&cell)) {
            const std::string digits = std::isfinite(*number) ? fmt::format("{:.6f}", rounded(*number, 6)) : "";
            const std::size_t last = digits.find_last_not_of('0');
            line += digits.substr(0, digits.empty() || digits[last] == '.' ? last : last + 1);
            continue;
        }
        std::string text = std::get<std::string>(cell);
        if (text.find_first_of("=+-@\t\r") == 0) {
            text.insert(text.begin(), '\'');
        }
        line +=
            text.find_first_of(",;\"\r\n") == std::string::npos ? text : '"' + replaced(text, "\"", "\"\"") + '"';
    }
    return line + "\r\n";
}

} // namespace polynya
