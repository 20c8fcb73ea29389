#pragma once

#include "planner/io/routes/route_file.h"
#include "planner/io/tables/text_table.h"

namespace polynya {

/// The places in a table, with their times and terms if it has them. `columns` is for a table with no header, as
/// `columnsFrom` takes it, and `name` is for messages. Bad rows are left out with a warning. Throws a Problem if
/// the columns are unclear or no row is good.
RouteFile placesIn(const std::vector<TableRow>& rows, const Path& name, std::string_view columns = {});
/// A table that `placesIn` reads back.
std::string toCsv(const Line& sheet);

} // namespace polynya
