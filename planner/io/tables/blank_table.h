#pragma once

#include "planner/io/tables/text_table.h"

#include <span>

namespace polynya {

// For tables that are parted by blanks, where a name, a heading or an angle may be several words. Each row comes as
// one cell that holds its whole line.

/// Whether the first line heads a latitude and a longitude, and the second has them in those places. `isExact` also
/// asks for a cell under every heading.
bool standsUnder(const TableRow& header, const TableRow& row, bool isExact);
/// Parts every line into cells, and under a header keeps the coordinates below their headings.
void splitAtBlanks(std::span<TableRow> rows);

} // namespace polynya
