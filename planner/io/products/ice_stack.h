#pragma once

#include "planner/io/backends/files.h"
#include "planner/ocean/ocean.h"
#include "planner/ocean/sources.h"

namespace polynya {

/// Opens every source, and notes in the ocean how each was read. The ocean must have its land. A bad file in a
/// folder is left out with a warning; one that was named, or a folder of nothing else, throws a Problem.
std::shared_ptr<const IceRecord> loadIce(std::span<const DataSource> sources, Ocean& ocean,
                                         const std::stop_token& stop);

} // namespace polynya
