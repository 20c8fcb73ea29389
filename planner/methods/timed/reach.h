#pragma once

#include "planner/ocean/ocean.h"
#include "planner/rules/request.h"

#include <stop_token>

namespace polynya {

/// The earliest arrival everywhere, for up to a year. These are the search's own times, within a few per cent of a
/// planned journey's.
struct Reach {
    UtcTime depart;
    std::shared_ptr<const PolarGrid> grid;
    /// For each pixel's centre; NaN where the vehicle cannot get to.
    std::vector<float> days;

    /// Smooth between pixels, except across the jump that a wait makes.
    std::optional<double> daysTo(GeoPoint point) const { return daysTo(grid->locate(point)); }
    std::optional<double> daysTo(GridPoint point) const;
};

/// From the request's first stop and its `depart`. Throws a Problem if the vehicle cannot be there then.
Reach reachFrom(const Ocean& ocean, JourneyRequest request, const std::stop_token& stop = {});

} // namespace polynya
