#include "planner/ocean/current_anomaly.h"

#include "planner/geo/sphere.h"

namespace polynya {

CurrentAnomaly CurrentAnomaly::at(UtcTime later) const {
    const double kept = std::exp(-std::abs(hoursBetween(time, later)) / fadingHours);
    return {place, later, {kept * kmh.east, kept * kmh.north}};
}

EastNorth CurrentAnomaly::kmhAt(GeoPoint point) const {
    if (std::abs(point.lat - place.lat) * kmPerDegree > reachKm) {
        return {};
    }
    const double km = greatCircleKm(point, place);
    const double kept = km < reachKm ? std::exp(-km / fadingKm) : 0;
    return {kept * kmh.east, kept * kmh.north};
}

} // namespace polynya
