#pragma once

#include "planner/ocean/current_field.h"

namespace polynya::timed {

/// Near a pole, east and north turn too fast for a glide.
constexpr double farthestGlidingLatitude = 87;
/// The share of the vehicle's speed that a glide counts on. The rest covers the errors of its steps.
constexpr double glidingSpeedShare = 0.999;
/// Any farther, and the vehicle is no longer on station.
constexpr double farthestDriftKm = 25;

/// A vehicle at full speed on a heading.
struct Glide {
    GeoPoint position;
    /// A unit vector.
    EastNorth heading;
};

/// The heading turned clockwise.
EastNorth turnedBy(EastNorth heading, double radians);

/// Where the vehicle is after some hours in one field, if it steers as a least-time path must: away from the side
/// where the current along its heading is the kinder (Zermelo, 1931). It takes `steps` steps. Not for near a pole.
Glide glided(Glide from, const CurrentField& field, double speedKmh, double hours, int steps);

/// Where the vehicle is after some hours of making for the station: on it, if the current allows. It is one step,
/// so the current must change little along it.
GeoPoint madeFor(GeoPoint station, GeoPoint from, const CurrentField& field, double speedKmh, double hours);

} // namespace polynya::timed
