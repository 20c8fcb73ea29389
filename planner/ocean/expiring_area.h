#pragma once

#include "planner/geo/utc.h"
#include "planner/ocean/areas.h"

#include <memory>

namespace polynya {

/// A keep-out area that opens again, such as ice traced on an image.
struct ExpiringArea {
    std::shared_ptr<const Areas> area;
    /// The first day on which it is open.
    UtcDay end;
};

} // namespace polynya
