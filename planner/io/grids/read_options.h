#pragma once

#include "planner/ocean/sources.h"

#include <optional>

namespace polynya {

struct ReadOptions {
    ReadHints hints;
    /// Only this much need be read.
    std::optional<GeoBox> region;
    /// Whether a grid too large to be held at once keeps all its pixels, to be read in windows.
    bool keepsEveryPixel = false;
};

} // namespace polynya
