#include "planner/io/products/polygon_collector.h"

#include "planner/io/backends/gdal_access.h"

#include <ogrsf_frmts.h>

#include <utility>

namespace polynya {
namespace {

constexpr std::size_t mostPoints = 20'000'000;
constexpr double longestProjectedEdgeM = 5000;

std::size_t positionsIn(const OGRGeometry& geometry) {
    struct Counter : OGRDefaultConstGeometryVisitor {
        using OGRDefaultConstGeometryVisitor::visit;
        void visit(const OGRPoint* /*point*/) override { ++count; }
        void visit(const OGRLinearRing* ring) override { count += ring->getNumPoints(); }
        std::size_t count = 0;
    } counter;
    geometry.accept(&counter);
    return counter.count;
}

} // namespace

void PolygonCollector::addLayer(OGRLayer& layer, const std::function<void(const OGRFeature&)>& afterFeature) {
    const OGRSpatialReference* reference = layer.GetSpatialRef();
    toDegrees_.reset();
    if (reference != nullptr && reference->IsProjected() != 0) {
        toDegrees_.emplace(wktOf(*reference));
    }
    const GIntBig statedCount = layer.GetFeatureCount(FALSE);
    GIntBig count = 0;
    for (const auto& feature : layer) {
        ++count;
        std::unique_ptr<OGRGeometry> geometry(feature->StealGeometry());
        if (geometry && geometry->hasCurveGeometry() != 0) {
            geometry.reset(geometry->getLinearGeometry());
        }
        if (!geometry || geometry->IsEmpty() != 0) {
            shapeless += layer.GetGeomType() != wkbNone ? 1 : 0;
            continue;
        }
        positions += positionsIn(*geometry);
        if (toDegrees_) {
            // A straight edge on the projection is a curve in degrees.
            geometry->segmentize(longestProjectedEdgeM / reference->GetLinearUnits());
        }
        add(*geometry);
        if (afterFeature) {
            afterFeature(*feature);
        }
    }
    features += count;
    unread += std::max<GIntBig>(statedCount - count, 0);
}

void PolygonCollector::add(const OGRGeometry& geometry) {
    const OGRwkbGeometryType type = wkbFlatten(geometry.getGeometryType());
    if (type == wkbPolygon) {
        bool isHole = false;
        for (const OGRLinearRing* ring : *geometry.toPolygon()) {
            addRing(*ring, std::exchange(isHole, true));
        }
    } else if (OGR_GT_IsSubClassOf(type, wkbGeometryCollection) != 0) {
        for (const OGRGeometry* part : *geometry.toGeometryCollection()) {
            add(*part);
        }
    } else {
        ++skipped;
    }
}

void PolygonCollector::addRing(const OGRLinearRing& line, bool isHole) {
    pointCount_ += line.getNumPoints();
    if (pointCount_ > mostPoints) {
        throw Problem(ProblemCode::PastLimit,
                      say("%1 has more than 20 million points. Clip or simplify it.", path_.string()));
    }
    std::vector<GeoPoint>& points = rings.emplace_back(Ring{.isHole = isHole}).points;
    points.reserve(line.getNumPoints());
    for (int i = 0; i < line.getNumPoints(); ++i) {
        const auto place =
            toDegrees_ ? (*toDegrees_)(line.getX(i), line.getY(i)) : GeoPoint{line.getY(i), line.getX(i)};
        if (!place) {
            throw badFile(path_, say("its projection cannot be turned into latitude and longitude"));
        }
        if (!(std::abs(place->lat) <= 90.001 && std::abs(place->lon) <= 540)) {
            throw badFile(path_, say("its coordinates are not degrees, and it names no projection"));
        }
        const bool followsLast = toDegrees_ && !points.empty();
        points.push_back(
            {std::clamp(place->lat, -90.0, 90.0),
             followsLast ? points.back().lon + wrapLongitude(place->lon - points.back().lon) : place->lon});
    }
    if (points.size() < 3 && !isHole) {
        throw badFile(path_, say("one of its polygons has fewer than three corners"));
    }
}

} // namespace polynya
