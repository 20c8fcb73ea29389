#include "planner/methods/timed/flow.h"

namespace polynya::timed {

namespace {

GeoPoint moved(GeoPoint from, EastNorth km, double cosLat) {
    return {from.lat + km.north / kmPerDegree, from.lon + km.east / (kmPerDegree * cosLat)};
}

/// For small angles, where the tangent is the angle.
EastNorth nudged(EastNorth heading, double radians) {
    const EastNorth turned{heading.east + radians * heading.north, heading.north - radians * heading.east};
    const double length = turned.length();
    return {turned.east / length, turned.north / length};
}

} // namespace

EastNorth turnedBy(EastNorth heading, double radians) {
    const double cosine = std::cos(radians);
    const double sine = std::sin(radians);
    return {heading.east * cosine + heading.north * sine, heading.north * cosine - heading.east * sine};
}

// By the midpoint rule.
Glide glided(Glide from, const CurrentField& field, double speedKmh, double hours, int steps) {
    const double step = hours / steps;
    // The shear is measured across the way that the vehicle makes in a step, which smooths the pixels' own kinks.
    const double besideKm = speedKmh * step / 2;
    auto [position, heading] = from;
    const double sinLat = std::sin(position.lat * radiansPerDegree);
    const double firstCos = std::sqrt(1 - sinLat * sinLat);
    const auto cosAt = [&](double lat) {
        const double off = (lat - from.position.lat) * radiansPerDegree;
        return firstCos * (1 - off * off / 2) - sinLat * off;
    };
    EastNorth current = field.at(position);
    for (int i = 0; i < steps; ++i) {
        const auto wayIn = [&](double time, EastNorth steered) {
            return EastNorth{time * (current.east + speedKmh * steered.east),
                             time * (current.north + speedKmh * steered.north)};
        };
        const GeoPoint middle = moved(position, wayIn(step / 2, heading), cosAt(position.lat));
        const double cosLat = cosAt(middle.lat);
        const EastNorth right =
            field.at(moved(middle, {besideKm * heading.north, -besideKm * heading.east}, cosLat));
        const EastNorth left =
            field.at(moved(middle, {-besideKm * heading.north, besideKm * heading.east}, cosLat));
        current = field.at(middle);
        const double shear =
            ((right.east - left.east) * heading.east + (right.north - left.north) * heading.north) / (2 * besideKm);
        // A great circle's bearing turns too, as the meridians converge.
        const double turn = step * (wayIn(1, heading).east * sinLat / (cosLat * earthRadiusKm) - shear);
        heading = nudged(heading, turn / 2);
        position = moved(position, wayIn(step, heading), cosLat);
        heading = nudged(heading, turn / 2);
    }
    return {{position.lat, wrapLongitude(position.lon)}, heading};
}

GeoPoint madeFor(GeoPoint station, GeoPoint from, const CurrentField& field, double speedKmh, double hours) {
    const double cosLat = std::cos(from.lat * radiansPerDegree);
    const EastNorth home{wrapLongitude(station.lon - from.lon) * kmPerDegree * cosLat,
                         (station.lat - from.lat) * kmPerDegree};
    EastNorth made;
    double share = 0;
    // After the first time, in the current half-way along.
    for (int round = 0; round < 3; ++round) {
        const EastNorth current = field.at(moved(from, {made.east / 2, made.north / 2}, cosLat));
        const EastNorth needed{home.east - current.east * hours, home.north - current.north * hours};
        share = std::min(speedKmh * hours / needed.length(), 1.0);
        made = {current.east * hours + share * needed.east, current.north * hours + share * needed.north};
    }
    const GeoPoint to = moved(from, made, cosLat);
    return share < 1 ? GeoPoint{std::clamp(to.lat, -90.0, 90.0), wrapLongitude(to.lon)} : station;
}

} // namespace polynya::timed
