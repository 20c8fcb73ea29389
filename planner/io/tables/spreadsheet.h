#pragma once

#include "planner/io/tables/text_table.h"

namespace polynya {

/// The rows of each sheet of an .xlsx or .ods workbook, whose size `unzipped` has passed. `name` is for messages.
/// Throws a Problem if it is damaged.
std::vector<std::vector<TableRow>> sheetsIn(std::string_view bytes, bool isOpenDocument, const Path& name);

} // namespace polynya
