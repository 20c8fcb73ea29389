#pragma once

#include "planner/ocean/areas.h"

#include <geos_c.h>

#include <memory>

namespace polynya {

/// The one doorway to GEOS, on a plane whose x is longitude and whose y is latitude. One thread. Whatever fails
/// throws a Problem.
class Geos {
public:
    struct Destroy {
        GEOSContextHandle_t context;
        void operator()(GEOSGeometry* geometry) const { GEOSGeom_destroy_r(context, geometry); }
    };
    /// It must not outlive its Geos.
    using Shape = std::unique_ptr<GEOSGeometry, Destroy>;

    Geos();

    Shape line(std::span<const GeoPoint> points, double lonShift = 0) const;
    Shape box(const GeoBox& box) const;
    /// From a closed outer ring and its holes, each of four points or more.
    Shape polygon(std::span<const Ring> rings) const;

    bool isValid(const Shape& shape) const;
    bool overlap(const Shape& first, const Shape& second) const;
    Shape convexHull(const Shape& shape) const;
    Shape unionOf(std::vector<Shape> shapes) const;
    Shape intersection(const Shape& first, const Shape& second) const;
    Shape difference(const Shape& whole, const Shape& part) const;
    /// The faces into which the lines cut the plane, less the outside.
    std::vector<Shape> facesBetween(std::vector<Shape> lines) const;
    GeoPoint pointInside(const Shape& face) const;

    /// Each outer ring followed by its holes. Points and lines are left out.
    std::vector<Ring> ringsOf(const Shape& shape) const;

private:
    Shape owned(GEOSGeometry* geometry) const;
    GEOSCoordSequence* sequenceOf(std::span<const GeoPoint> points, double lonShift) const;
    Ring ringOf(const GEOSGeometry* line, bool isHole) const;

    std::unique_ptr<GEOSContextHandle_HS, decltype(&GEOS_finish_r)> owner_;
    GEOSContextHandle_t context_;
};

} // namespace polynya
