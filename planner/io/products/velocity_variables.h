#pragma once

#include "planner/io/backends/array_file.h"

namespace polynya {

/// The water's velocity to the east or along x if `isFirst`, else to the north or along y; or null. It is never
/// ice drift, wind or a wave's drift.
const ArrayVariable* velocityIn(const ArrayFile& file, bool isFirst);

struct VectorFrame {
    /// Otherwise it points east.
    bool followsGrid = true;
    /// The file's words could mean either.
    bool isGuessed = false;
};
/// What the first direction means on a grid whose rows do not run east.
VectorFrame frameOf(const ArrayFile& file, const ArrayVariable& first);

} // namespace polynya
