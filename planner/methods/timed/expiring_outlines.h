#pragma once

#include "planner/methods/timed/chords.h"
#include "planner/methods/timed/ice_season.h"
#include "planner/ocean/expiring_area.h"

namespace polynya::timed {

/// The keep-out areas that expire during a season or after it, on its plane.
class ExpiringOutlines {
public:
    ExpiringOutlines(std::span<const ExpiringArea> areas, const IceSeason& season);

    /// Takes out the departures at which a leg of this many hours would meet one that is still closed.
    void avoid(const Point& from, const Point& to, double hours, Chords& chords, Spans& departures,
               Spans& scratch) const;
    /// Whether an edge may pass through it.
    bool cross(Square area) const;

private:
    struct Outline {
        std::vector<std::pair<PlanePoint, PlanePoint>> edges;
        /// Of a circle that holds it.
        PlanePoint centre;
        double radiusKm = 0;
        double endHour;

        /// To the nearest edge, and negative inside. Far away it may fall short.
        double distanceKm(PlanePoint point) const;
        /// The share of the way along some chords at which they first come too near.
        std::optional<double> entryOf(std::span<const PlanePoint> points) const;
    };

    std::vector<Outline> outlines_;
};

} // namespace polynya::timed
