#pragma once

#include "planner/methods/timed/chords.h"
#include "planner/methods/timed/ice_season.h"
#include "planner/ocean/iceberg.h"

namespace polynya::timed {

/// The icebergs' zones during a season, on its plane.
class IcebergCircles {
public:
    /// The season must outlive them.
    IcebergCircles(const std::vector<IcebergZone>& zones, const IceSeason& season, double farthestFromPoleKm);

    /// Takes out the departures at which a leg of this many hours would meet a circle.
    void avoid(const Point& from, const Point& to, double hours, Chords& chords, Spans& departures,
               Spans& scratch) const;
    bool touch(Square area) const;
    /// To the nearest circle at its widest, of those that hold during the span; at most `limitKm`.
    double distanceKm(PlanePoint point, double scale, Span during, double limitKm) const;

private:
    struct Circle {
        IcebergZone zone;
        PlanePoint centre;
        /// Kilometres on the plane for one on the sphere.
        double scale;
        /// On the plane.
        double widestKm;
    };

    const IceSeason& season_;
    std::vector<Circle> circles_;
};

} // namespace polynya::timed
