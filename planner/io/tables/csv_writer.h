#pragma once

#include <string>
#include <variant>
#include <vector>

namespace polynya {

/// Text, or a number; NaN is an empty cell.
using CsvCell = std::variant<std::string, double>;

/// One line with its ending. Text that a spreadsheet would run as a formula gets an apostrophe in front.
std::string csvLine(const std::vector<CsvCell>& cells);

} // namespace polynya
