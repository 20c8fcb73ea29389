#pragma once

#include "planner/io/backends/array_file.h"
#include "planner/io/grids/read_options.h"
#include "planner/ocean/ocean.h"

namespace polynya {

// Heights or depths in any projection. How they were read is noted in the ocean. These throw a Problem if the file
// has none.

Seabed readSeabed(const Path& path, const ReadOptions& options, Ocean& ocean);
Seabed readSeabed(const std::shared_ptr<const ArrayFile>& file, const ReadOptions& options, Ocean& ocean);

/// The built-in seabed, which holds heights in metres. Its tiles are decompressed on first use, since every plan
/// needs a few of them.
Seabed openBuiltInSeabed(const std::shared_ptr<const ArrayFile>& file);

} // namespace polynya
