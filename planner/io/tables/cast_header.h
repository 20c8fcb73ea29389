#pragma once

#include "planner/io/tables/text_table.h"

namespace polynya {

/// The lines like "LATITUDE = -62.5" that open a file of one cast, as a header and one row. Empty unless they give
/// one latitude and one longitude.
std::vector<TableRow> castHeaderIn(std::string_view text);

} // namespace polynya
