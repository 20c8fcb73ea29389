#pragma once

#include "planner/base/lazy.h"
#include "planner/geo/utc.h"
#include "planner/ocean/grid.h"

#include <cstdint>

namespace polynya {

/// A satellite image, laid on NSIDC's plane. It is for the pilot's eyes, and no plan reads it.
struct MapImage {
    /// After this it would mislead more than it tells.
    static constexpr std::chrono::days shownFor{14};

    /// Its file's, with no folder.
    std::string name;
    std::optional<UtcDay> day;
    /// Null if the file cannot be read.
    std::shared_ptr<const PolarGrid> grid;
    /// As 0xAARRGGBB, either opaque or all zero. Reading them may throw a Problem.
    Lazy<std::vector<std::uint32_t>> pixels;

    bool isShownOn(UtcDay shown) const { return grid && (!day || (shown >= *day && shown - *day <= shownFor)); }
};

} // namespace polynya
