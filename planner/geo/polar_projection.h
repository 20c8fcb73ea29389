#pragma once

#include "planner/geo/geo_point.h"

#include <memory>
#include <vector>

namespace polynya {

/// Kilometres on a projection, x to the right and y upward.
struct PlanePoint {
    double x = 0;
    double y = 0;

    bool operator==(const PlanePoint&) const = default;
    PlanePoint operator+(PlanePoint other) const { return {x + other.x, y + other.y}; }
    PlanePoint operator-(PlanePoint other) const { return {x - other.x, y - other.y}; }
    PlanePoint operator*(double factor) const { return {x * factor, y * factor}; }
    double dot(PlanePoint other) const { return x * other.x + y * other.y; }
    double cross(PlanePoint other) const { return x * other.y - y * other.x; }
    double length() const { return std::sqrt(dot(*this)); }
};

/// A polar stereographic projection. PROJ supplies the radius of each parallel once; after that it works from
/// tables, within a metre of PROJ in its own hemisphere, on any thread. It reaches 60 degrees past the equator.
class PolarProjection {
public:
    /// `definition` is a PROJ string for `+proj=stere` about the pole, without `+lon_0`.
    PolarProjection(Hemisphere hemisphere, double centralLon, const std::string& definition);

    /// The plane of the NSIDC grids: EPSG:3412 in the south and EPSG:3411 in the north.
    static const PolarProjection& nsidc(Hemisphere hemisphere);
    /// The same projection turned so that north is straight up along `lon`.
    PolarProjection uprightAt(double lon) const;

    Hemisphere hemisphere() const { return hemisphere_; }
    double centralLon() const { return centralLon_; }
    bool operator==(const PolarProjection& other) const;

    PlanePoint toPlane(GeoPoint point) const { return outward(point.lon) * radiusKm(point.lat); }
    GeoPoint toGeo(PlanePoint point) const;
    double radiusKm(double lat) const;
    double latitudeAt(double radiusKm) const;
    /// The unit vector that points away from the pole along a meridian.
    PlanePoint outward(double lon) const;
    /// An east and north vector at `lon`, turned into the plane's axes and not scaled.
    PlanePoint turned(EastNorth vector, double lon) const;
    /// Kilometres on the plane for one on the sphere.
    double scaleAt(double lat) const;

private:
    struct Tables {
        std::vector<double> radiusByColatitude;
        std::vector<double> colatitudeByRadius;
    };
    /// 1 in the north, -1 in the south.
    double poleSign() const { return hemisphere_ == Hemisphere::North ? 1 : -1; }

    Hemisphere hemisphere_;
    double centralLon_;
    std::shared_ptr<const Tables> tables_;
};

} // namespace polynya
