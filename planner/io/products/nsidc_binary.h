#pragma once

#include "planner/io/backends/files.h"
#include "planner/io/grids/dated_name.h"
#include "planner/ocean/ice_record.h"

namespace polynya {

/// An NSIDC-0051 or NSIDC-0081 flat binary. Checks its size and date now, and reads its pixels when asked.
/// Throws a Problem if it is not one.
IceChartSource openNsidcBinary(const Path& path, std::optional<ChartDate> givenDate);

} // namespace polynya
