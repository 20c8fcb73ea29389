#pragma once

#include "planner/io/backends/files.h"
#include "planner/ocean/areas.h"

namespace polynya {

/// All that one file gave.
struct FilePolygons {
    std::vector<Ring> rings;
    /// Points and lines.
    std::uint64_t skipped = 0;
    /// Features with no geometry.
    std::uint64_t shapeless = 0;
};

/// What `read` gives. Checking millions of points takes many seconds, so a large file's polygons are mended once
/// and kept in the disk cache.
FilePolygons rememberedPolygons(const Path& path, const std::function<FilePolygons()>& read);

} // namespace polynya
