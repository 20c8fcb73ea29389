#pragma once

#include "planner/io/backends/files.h"
#include "planner/ocean/iceberg.h"

namespace polynya {

/// A US National Ice Center iceberg table. Throws a Problem that names the line of a row it cannot read, since a
/// berg that is left out is a danger, or if the last row is cut short.
std::vector<IcebergReport> readIcebergList(const Path& path, std::vector<Message>& warnings);

} // namespace polynya
