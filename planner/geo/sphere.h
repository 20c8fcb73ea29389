#pragma once

#include "planner/geo/geo_point.h"

namespace polynya {

/// Symmetric, and valid across 180 degrees and at the poles.
double greatCircleKm(GeoPoint from, GeoPoint to);

/// Latitude in degrees to the Mercator ordinate, in which rhumb lines are straight.
double mercator(double lat);

/// A line of constant course, the short way round.
class RhumbLine {
public:
    RhumbLine(GeoPoint from, GeoPoint to);
    /// For callers that already know `mercator` of both latitudes.
    RhumbLine(GeoPoint from, GeoPoint to, double fromMercator, double toMercator);

    EastNorth displacementKm() const { return displacement_; }
    double lengthKm() const { return displacement_.length(); }
    /// The point at this share of the length; 0 and 1 give the ends exactly.
    GeoPoint at(double fraction) const;

private:
    GeoPoint from_;
    GeoPoint to_;
    double fromMercator_;
    double mercatorSpan_;
    double lonSpan_;
    EastNorth displacement_;
};

/// Degrees clockwise from north, in [0, 360).
double bearingOf(EastNorth vector);

/// The point at this share of the great circle's length; 0 and 1 give the ends exactly.
GeoPoint alongGreatCircle(GeoPoint from, GeoPoint to, double fraction);
/// In which direction the great circle leaves `from`.
double bearingBetween(GeoPoint from, GeoPoint to);

/// The end of the great circle that leaves `from` on `bearing` degrees.
GeoPoint travelled(GeoPoint from, double bearing, double distanceKm);

/// A box that holds every point within `radiusKm` of `centre`.
GeoBox boxAround(GeoPoint centre, double radiusKm);

} // namespace polynya
