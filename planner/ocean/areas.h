#pragma once

#include "planner/geo/geo_point.h"

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

namespace polynya {

/// A closed line whose edges are straight in longitude and latitude.
struct Ring {
    std::vector<GeoPoint> points;
    /// In the last ring before it that is no hole.
    bool isHole = false;
    bool isIceShelf = false;
    /// Its polygon is known to be valid, which saves checking it again. Clear it if the points are changed.
    bool isSound = false;
};

/// The union of some polygons, such as land or keep-out areas, indexed for fast queries. Immutable; any thread.
class Areas {
public:
    Areas() : Areas(std::vector<Ring>{}) {}
    /// Rings may run either way, use longitudes past 180, jump across 180 or circle a pole. They may cross
    /// themselves and each other: whatever a ring winds round is covered, and a hole counts only if it lies wholly
    /// in its own outer ring.
    explicit Areas(std::vector<Ring> rings);
    // Its index points into its rings.
    Areas(const Areas&) = delete;
    Areas(Areas&&) = default;

    bool isEmpty() const { return rings_.empty(); }
    /// Closed, with no edge longer than a quarter of a degree, and with longitudes that never jump. What is covered
    /// lies on the left of each edge.
    const std::vector<Ring>& rings() const { return rings_; }

    std::vector<Ring> takeRings() && { return std::move(rings_); }

    bool contains(GeoPoint point) const;
    /// `contains` for rising latitudes on one meridian, at the cost of one.
    std::vector<std::uint8_t> containsAlong(double lon, std::span<const double> lats) const;
    /// Whether a step of a few kilometres crosses an edge.
    bool hasEdgeBetween(GeoPoint from, GeoPoint to) const;
    /// Visits once each edge that touches the box, and some near it.
    void forEachEdgeNear(const GeoBox& box, const std::function<void(GeoPoint, GeoPoint)>& visit) const;
    /// Likewise, but where the edges are metres long, a chord that keeps within `toleranceKm` of several stands for
    /// them. `visit` is told how far they may stray from it.
    void forEachChordNear(const GeoBox& box, double toleranceKm,
                          const std::function<void(GeoPoint, GeoPoint, double)>& visit) const;
    /// Distance to the nearest edge, or `limitKm` if none is nearer. Meant for some tens of kilometres.
    double distanceToEdgeKm(GeoPoint point, double limitKm) const;

private:
    /// Edges that follow one another in a ring, and together span no more than one long edge may.
    struct Run {
        std::span<const GeoPoint> points;
        GeoBox bounds;
    };

    template <class Visit>
    void forEachRunNear(const GeoBox& box, const Visit& visit) const;

    std::vector<Ring> rings_;
    /// Runs by the one-degree square that holds their middle.
    std::vector<std::uint32_t> squareOffsets_;
    std::vector<Run> runs_;
};

} // namespace polynya
