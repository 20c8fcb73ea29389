#pragma once

#include "planner/io/backends/files.h"
#include "planner/io/grids/read_options.h"
#include "planner/ocean/ocean.h"

namespace polynya {

/// Opens and checks every file; charts and current fields are read later, as they are needed.
/// Throws a Problem that names the first file at fault. Any thread.
Ocean loadOcean(const OceanSources& sources, const std::stop_token& stop = {});

} // namespace polynya
