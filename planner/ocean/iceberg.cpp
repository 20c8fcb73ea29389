#include "planner/ocean/iceberg.h"

#include "planner/geo/sphere.h"

#include <algorithm>
#include <tuple>

namespace polynya {

bool IcebergZone::closes(GeoPoint point, UtcTime time) const {
    return holdsAt(time) && greatCircleKm(point, report.position) < radiusKmAt(time);
}

std::vector<IcebergZone> icebergZones(std::vector<IcebergReport> reports, double days) {
    std::ranges::stable_sort(reports, {}, [](const IcebergReport& each) { return std::tie(each.name, each.time); });
    const auto isReplacedBy = [](const IcebergReport& earlier, const IcebergReport& later) {
        return !earlier.name.empty() && earlier.name == later.name && earlier.time < later.time;
    };
    std::vector<IcebergZone> zones;
    for (auto report = reports.begin(); report != reports.end(); ++report) {
        const auto next = std::find_if(report, reports.end(), [&](const IcebergReport& other) {
            return other.name != report->name || other.time > report->time;
        });
        const UtcTime expiry = plusHours(report->time, days * hoursPerDay);
        const UtcTime end = next != reports.end() && isReplacedBy(*report, *next)
                                ? next->time
                                : expiry + IcebergZone::staleLifetime;
        const bool isFirst = report == reports.begin() || !isReplacedBy(report[-1], *report);
        const IcebergZone growing{*report, isFirst ? report->time - std::chrono::weeks(1) : report->time,
                                  std::min(expiry, end)};
        zones.push_back(growing);
        if (end > expiry) {
            zones.push_back({*report, expiry, end, growing.radiusKmAt(expiry)});
        }
    }
    return zones;
}

} // namespace polynya
