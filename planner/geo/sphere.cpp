#include "planner/geo/sphere.h"

#include <algorithm>

namespace polynya {
namespace {

/// Below this span of Mercator ordinates a line counts as a parallel, where the general formula is 0/0.
constexpr double parallelSpan = 1e-9;

} // namespace

double greatCircleKm(GeoPoint from, GeoPoint to) {
    const double north = std::sin((to.lat - from.lat) * radiansPerDegree / 2);
    const double east = std::sin((to.lon - from.lon) * radiansPerDegree / 2);
    const double haversine =
        north * north + std::cos(from.lat * radiansPerDegree) * std::cos(to.lat * radiansPerDegree) * east * east;
    return 2 * earthRadiusKm * std::asin(std::sqrt(std::min(haversine, 1.0)));
}

double mercator(double lat) {
    return std::asinh(std::tan(lat * radiansPerDegree));
}

RhumbLine::RhumbLine(GeoPoint from, GeoPoint to) : RhumbLine(from, to, mercator(from.lat), mercator(to.lat)) {}

RhumbLine::RhumbLine(GeoPoint from, GeoPoint to, double fromMercator, double toMercator)
    : from_(from), to_(to), fromMercator_(fromMercator), mercatorSpan_(toMercator - fromMercator),
      lonSpan_(wrapLongitude(to.lon - from.lon)) {
    const double latSpan = to.lat - from.lat;
    const double stretch = std::abs(mercatorSpan_) > parallelSpan ? latSpan * radiansPerDegree / mercatorSpan_
                                                                  : std::cos(from.lat * radiansPerDegree);
    displacement_ = {lonSpan_ * stretch * kmPerDegree, latSpan * kmPerDegree};
}

GeoPoint RhumbLine::at(double fraction) const {
    if (fraction <= 0 || fraction >= 1) {
        return fraction <= 0 ? from_ : to_;
    }
    const double lat = from_.lat + fraction * (to_.lat - from_.lat);
    const double share =
        std::abs(mercatorSpan_) > parallelSpan ? (mercator(lat) - fromMercator_) / mercatorSpan_ : fraction;
    return {lat, wrapLongitude(from_.lon + share * lonSpan_)};
}

double bearingOf(EastNorth vector) {
    return std::fmod(std::atan2(vector.east, vector.north) / radiansPerDegree + 360, 360);
}

GeoPoint alongGreatCircle(GeoPoint from, GeoPoint to, double fraction) {
    if (fraction == 0 || fraction == 1) {
        return fraction == 0 ? from : to;
    }
    return travelled(from, bearingBetween(from, to), fraction * greatCircleKm(from, to));
}

double bearingBetween(GeoPoint from, GeoPoint to) {
    const double here = from.lat * radiansPerDegree;
    const double there = to.lat * radiansPerDegree;
    const double turn = (to.lon - from.lon) * radiansPerDegree;
    return bearingOf({std::sin(turn) * std::cos(there),
                      std::cos(here) * std::sin(there) - std::sin(here) * std::cos(there) * std::cos(turn)});
}

GeoPoint travelled(GeoPoint from, double bearing, double distanceKm) {
    const double arc = distanceKm / earthRadiusKm;
    const double lat = from.lat * radiansPerDegree;
    const double course = bearing * radiansPerDegree;
    const double up = std::sin(lat) * std::cos(arc) + std::cos(lat) * std::sin(arc) * std::cos(course);
    const double outward = std::cos(lat) * std::cos(arc) - std::sin(lat) * std::sin(arc) * std::cos(course);
    const double eastward = std::sin(arc) * std::sin(course);
    return {std::atan2(up, std::hypot(outward, eastward)) / radiansPerDegree,
            wrapLongitude(from.lon + std::atan2(eastward, outward) / radiansPerDegree)};
}

GeoBox boxAround(GeoPoint centre, double radiusKm) {
    const double radius = radiusKm / kmPerDegree;
    GeoBox box{-180, 180, std::max(centre.lat - radius, -90.0), std::min(centre.lat + radius, 90.0)};
    if (std::abs(centre.lat) + radius < 90) {
        const double halfWidth =
            std::asin(std::sin(radius * radiansPerDegree) / std::cos(centre.lat * radiansPerDegree));
        box.west = centre.lon - halfWidth / radiansPerDegree;
        box.east = centre.lon + halfWidth / radiansPerDegree;
    }
    return box;
}

} // namespace polynya
