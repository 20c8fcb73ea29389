#pragma once

#include "planner/geo/geo_point.h"
#include "planner/geo/utc.h"

#include <span>
#include <vector>

namespace polynya {

struct IcebergReport {
    std::string name;
    GeoPoint position;
    double lengthKm = 0;
    UtcTime time;
};

/// The circle that one report closes. It grows, since the berg drifts unseen.
struct IcebergZone {
    static constexpr double marginKm = 2;
    static constexpr double driftKmPerDay = 5;
    /// How long the last known zone of a berg with no later report stays closed.
    static constexpr std::chrono::days staleLifetime{365};

    IcebergReport report;
    UtcTime begin;
    UtcTime end;
    /// Set for the last known zone of an expired report, which no longer grows.
    std::optional<double> staleRadiusKm;

    /// A whole length, since the reported point may be anywhere on the berg.
    double radiusKmAt(UtcTime time) const {
        return staleRadiusKm.value_or(report.lengthKm + marginKm +
                                      driftKmPerDay * std::max(daysBetween(report.time, time), 0.0));
    }
    bool holdsAt(UtcTime time) const { return time >= begin && time < end; }
    bool closes(GeoPoint point, UtcTime time) const;
};

/// A report's zone grows for `days`, and then stays at that size as a stale zone. The berg's next report replaces
/// either. A berg's first report also holds for the week before it.
std::vector<IcebergZone> icebergZones(std::vector<IcebergReport> reports, double days);

} // namespace polynya
