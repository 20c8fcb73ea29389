#pragma once

#include <cmath>
#include <numbers>
#include <string>

namespace polynya {

constexpr double earthRadiusKm = 6371.0088;
constexpr double radiansPerDegree = std::numbers::pi / 180;
constexpr double kmPerDegree = earthRadiusKm * radiansPerDegree;
constexpr double kmPerNauticalMile = 1.852;
constexpr double kmhPerMetrePerSecond = 3.6;

enum class Hemisphere { South, North };

/// Degrees, north and east positive.
struct GeoPoint {
    double lat = 0;
    double lon = 0;
    bool operator==(const GeoPoint&) const = default;
};

/// A position with the pilot's name for it, which may be empty.
struct Place {
    std::string name;
    GeoPoint position;
    bool operator==(const Place&) const = default;
};

/// A displacement in km or a velocity in km/h, as its name says.
struct EastNorth {
    double east = 0;
    double north = 0;
    bool operator==(const EastNorth&) const = default;
    double length() const { return std::sqrt(east * east + north * north); }
};

/// Into [-180, 180). A longitude that is already there is returned to the last bit.
inline double wrapLongitude(double lon) {
    return lon >= -180 && lon < 180 ? lon : lon - 360 * std::floor((lon + 180) / 360);
}

inline Hemisphere hemisphereOf(GeoPoint point) {
    return point.lat < 0 ? Hemisphere::South : Hemisphere::North;
}

/// Degrees. `east` is above `west`, so a box across 180 has an `east` past 180.
struct GeoBox {
    double west = -180;
    double east = 180;
    double south = -90;
    double north = 90;

    bool operator==(const GeoBox&) const = default;
    bool circlesGlobe() const { return east - west >= 360; }
    GeoPoint centre() const { return {(south + north) / 2, wrapLongitude((west + east) / 2)}; }
    /// In [0, 360).
    double degreesEastOfEdge(double lon) const { return lon - west - 360 * std::floor((lon - west) / 360); }
    bool contains(GeoPoint point) const {
        return point.lat >= south && point.lat <= north && degreesEastOfEdge(point.lon) <= east - west;
    }
};

} // namespace polynya
