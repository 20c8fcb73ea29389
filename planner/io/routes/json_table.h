#pragma once

#include "planner/io/json_file.h"
#include "planner/io/tables/text_table.h"

namespace polynya {

/// Null unless the value is an object with this key.
const Json& memberOf(const Json& object, const char* key);
/// A string or a number as a table would hold it. Anything else is empty.
std::string cellOf(const Json& value);

// Each gives a header and the rows under it, which are numbered from 1.

/// From a list of objects, like [{"lat": -62, "lon": -35}].
std::vector<TableRow> tableOfRecords(std::span<const Json> records);
/// From an object of columns, as pandas writes it, like {"lat": {"0": -62}, "lon": {"0": -35}}.
std::vector<TableRow> tableOfColumns(const Json& columns);

} // namespace polynya
