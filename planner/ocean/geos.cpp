#include "planner/ocean/geos.h"

#include "planner/base/problem.h"

namespace polynya {
namespace {

std::vector<GEOSGeometry*> released(std::vector<Geos::Shape> shapes) {
    std::vector<GEOSGeometry*> pointers;
    pointers.reserve(shapes.size());
    for (Geos::Shape& shape : shapes) {
        pointers.push_back(shape.release());
    }
    return pointers;
}

} // namespace

Geos::Geos() : owner_(GEOS_init_r(), GEOS_finish_r), context_(owner_.get()) {}

Geos::Shape Geos::line(std::span<const GeoPoint> points, double lonShift) const {
    return owned(GEOSGeom_createLineString_r(context_, sequenceOf(points, lonShift)));
}

Geos::Shape Geos::box(const GeoBox& box) const {
    return owned(GEOSGeom_createRectangle_r(context_, box.west, box.south, box.east, box.north));
}

Geos::Shape Geos::polygon(std::span<const Ring> rings) const {
    std::vector<Shape> lines;
    for (const Ring& ring : rings) {
        lines.push_back(owned(GEOSGeom_createLinearRing_r(context_, sequenceOf(ring.points, 0))));
    }
    std::vector<GEOSGeometry*> parts = released(std::move(lines));
    return owned(GEOSGeom_createPolygon_r(context_, parts.front(), parts.data() + 1, parts.size() - 1));
}

bool Geos::isValid(const Shape& shape) const {
    return GEOSisValid_r(context_, shape.get()) == 1;
}

bool Geos::overlap(const Shape& first, const Shape& second) const {
    return GEOSIntersects_r(context_, first.get(), second.get()) != 0;
}

Geos::Shape Geos::convexHull(const Shape& shape) const {
    return owned(GEOSConvexHull_r(context_, shape.get()));
}

Geos::Shape Geos::unionOf(std::vector<Shape> shapes) const {
    std::vector<GEOSGeometry*> parts = released(std::move(shapes));
    const Shape all =
        owned(GEOSGeom_createCollection_r(context_, GEOS_GEOMETRYCOLLECTION, parts.data(), parts.size()));
    return owned(GEOSUnaryUnion_r(context_, all.get()));
}

Geos::Shape Geos::intersection(const Shape& first, const Shape& second) const {
    return owned(GEOSIntersection_r(context_, first.get(), second.get()));
}

Geos::Shape Geos::difference(const Shape& whole, const Shape& part) const {
    return owned(GEOSDifference_r(context_, whole.get(), part.get()));
}

std::vector<Geos::Shape> Geos::facesBetween(std::vector<Shape> lines) const {
    // A union cuts the lines wherever they cross.
    const Shape cut = unionOf(std::move(lines));
    const GEOSGeometry* input = cut.get();
    const Shape all = owned(GEOSPolygonize_r(context_, &input, 1));
    std::vector<Shape> faces(GEOSGetNumGeometries_r(context_, all.get()));
    for (int i = 0; i < std::ssize(faces); ++i) {
        faces[i] = owned(GEOSGeom_clone_r(context_, GEOSGetGeometryN_r(context_, all.get(), i)));
    }
    return faces;
}

GeoPoint Geos::pointInside(const Shape& face) const {
    const Shape inside = owned(GEOSPointOnSurface_r(context_, face.get()));
    GeoPoint point;
    GEOSGeomGetX_r(context_, inside.get(), &point.lon);
    GEOSGeomGetY_r(context_, inside.get(), &point.lat);
    return point;
}

std::vector<Ring> Geos::ringsOf(const Shape& shape) const {
    std::vector<Ring> rings;
    for (int i = 0; i < GEOSGetNumGeometries_r(context_, shape.get()); ++i) {
        const GEOSGeometry* part = GEOSGetGeometryN_r(context_, shape.get(), i);
        if (GEOSGeomTypeId_r(context_, part) == GEOS_POLYGON && GEOSisEmpty_r(context_, part) == 0) {
            rings.push_back(ringOf(GEOSGetExteriorRing_r(context_, part), false));
            for (int hole = 0; hole < GEOSGetNumInteriorRings_r(context_, part); ++hole) {
                rings.push_back(ringOf(GEOSGetInteriorRingN_r(context_, part, hole), true));
            }
        }
    }
    return rings;
}

Geos::Shape Geos::owned(GEOSGeometry* geometry) const {
    if (geometry == nullptr) {
        throw Problem(ProblemCode::BadFile, say("A polygon of the coast or of a keep-out area is too tangled to "
                                                "use. Repair it in a GIS, or draw it again."));
    }
    return {geometry, {context_}};
}

GEOSCoordSequence* Geos::sequenceOf(std::span<const GeoPoint> points, double lonShift) const {
    std::vector<double> pairs;
    pairs.reserve(2 * points.size());
    for (const GeoPoint point : points) {
        pairs.insert(pairs.end(), {point.lon + lonShift, point.lat});
    }
    return GEOSCoordSeq_copyFromBuffer_r(context_, pairs.data(), points.size(), 0, 0);
}

Ring Geos::ringOf(const GEOSGeometry* line, bool isHole) const {
    const GEOSCoordSequence* sequence = GEOSGeom_getCoordSeq_r(context_, line);
    Ring ring{std::vector<GeoPoint>(GEOSGeomGetNumPoints_r(context_, line)), isHole};
    for (unsigned i = 0; i < ring.points.size(); ++i) {
        GEOSCoordSeq_getXY_r(context_, sequence, i, &ring.points[i].lon, &ring.points[i].lat);
    }
    return ring;
}

} // namespace polynya
