#pragma once

#include "planner/io/backends/files.h"
#include "planner/ocean/ocean.h"
#include "planner/rules/request.h"

namespace polynya {

/// An independent check of journeys and vehicle files that are called safe. It samples the ocean's data point by
/// point, parses the files itself and flies them with its own integrator. It uses no code of planner/rules,
/// planner/advice or planner/io. Each function returns the first fault, or an empty string.
class SafetyOracle {
public:
    /// The references must outlive it. Hazards other than land are ignored until `wayOutEnd`.
    SafetyOracle(const Ocean& ocean, const JourneyRequest& request, std::optional<UtcTime> wayOutEnd = {})
        : ocean_(ocean), request_(request), wayOutEnd_(wayOutEnd) {}

    /// Checks the track, and a hold of three days at its end.
    std::string findTrackFault(const Track& track) const;
    /// Flies the lists in turn at full speed from the request's start, with each upload made when it is due. Each
    /// list is also read again after each of its points, under the reading in which it then wraps round.
    std::string findSlocumFault(std::span<const OutputFile> lists) const;
    /// Flies the first file's targets at full speed, with each hold released when it is due.
    std::string findSeagliderFault(const OutputFile& targets) const;

private:
    std::string findPointFault(const TrackPoint& at) const;
    std::string findHoldFault(TrackPoint& vehicle, UtcTime end) const;
    /// Steers for the target until it is within `radiusKm`, and updates `vehicle`.
    std::string findLegFault(TrackPoint& vehicle, GeoPoint target, double radiusKm) const;

    const Ocean& ocean_;
    const JourneyRequest& request_;
    std::optional<UtcTime> wayOutEnd_;
};

} // namespace polynya
