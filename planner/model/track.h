#pragma once

#include "planner/geo/geo_point.h"
#include "planner/geo/utc.h"

#include <vector>

namespace polynya {

struct TrackPoint {
    GeoPoint position;
    UtcTime time;
    bool operator==(const TrackPoint&) const = default;
};

/// Points joined by rhumb lines, each flown at a steady speed over ground. A wait is the same position twice.
using Track = std::vector<TrackPoint>;

/// Before the track this is its start, and after it its end.
GeoPoint positionAt(const Track& track, UtcTime time);
/// The part between two times, cut exactly at them.
Track partOf(const Track& track, UtcTime begin, UtcTime end);
double lengthKm(const Track& track);
/// The same track with points added so that no leg is longer than `longestKm`.
Track densified(const Track& track, double longestKm);

} // namespace polynya
