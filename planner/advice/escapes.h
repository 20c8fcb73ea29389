#pragma once

#include "planner/advice/leg_check.h"

#include <stop_token>

namespace polynya {

/// Finds where a vehicle in trouble should go, by straight legs that are checked from the start, the middle and the
/// end of the leg that it is on. They are timed in the currents. One thread.
class Escapes {
public:
    struct Point {
        Place place;
        /// Its own index, where the vehicle stays.
        std::size_t next;
        bool leadsToRefuge = false;
    };

    /// The ocean must outlive it.
    Escapes(const Ocean& ocean, JourneyRequest request, std::vector<Place> refuges, double radiusKm, bool isDated);

    /// The first point of a way that is safe from all of `starts`, of which the last is at the target. It leads to
    /// a refuge if it can, and else away from ice and land. Failing both, it is the target's own position.
    std::size_t from(const Track& starts, const std::stop_token& stop);
    /// Of the way through these points.
    std::optional<Message> faultOf(const Track& starts, const std::vector<Place>& way) const;

    /// Set where the list's radius would reach into the stand-off.
    std::optional<double> radiusMAt(GeoPoint point) const;

    const std::vector<Point>& points() const { return points_; }

private:
    /// Infinite if the current is too strong.
    double hoursOf(const TrackPoint& from, GeoPoint to) const;
    std::vector<Place> wayFrom(std::size_t first) const;
    std::optional<std::size_t> knownWayToRefuge(const Track& starts, double mostDetour) const;
    std::optional<std::size_t> plannedWayToRefuge(const Track& starts, const std::stop_token& stop);
    std::size_t wayToOpenWater(const Track& starts);
    std::size_t add(const std::vector<Place>& way, std::optional<std::size_t> then);

    const Ocean& ocean_;
    JourneyRequest request_;
    std::vector<Place> refuges_;
    double radiusKm_;
    bool isDated_;
    /// The refuges come first.
    std::vector<Point> points_;
};

} // namespace polynya
