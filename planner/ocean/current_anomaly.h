#pragma once

#include "planner/geo/geo_point.h"
#include "planner/geo/utc.h"

namespace polynya {

/// How the current that a vehicle measured differs from a model's. It fades with distance and with age.
struct CurrentAnomaly {
    /// An eddy's size, and the time that a glider takes to meet other water.
    static constexpr double fadingKm = 50;
    static constexpr double fadingHours = 72;
    /// After these it is nothing.
    static constexpr double reachKm = 5 * fadingKm;
    static constexpr std::chrono::days lifetime{10};

    GeoPoint place;
    UtcTime time;
    EastNorth kmh;

    bool operator==(const CurrentAnomaly&) const = default;
    /// What is left of it then.
    CurrentAnomaly at(UtcTime later) const;
    /// To add to the model's current.
    EastNorth kmhAt(GeoPoint point) const;
};

} // namespace polynya
