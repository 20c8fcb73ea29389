#include "planner/ocean/rings.h"

#include "planner/ocean/geos.h"

#include <algorithm>
#include <array>

namespace polynya {
namespace {

/// A place lies at each of these shifts of its longitude.
constexpr std::array wholeTurns{-360.0, 0.0, 360.0};

/// From the point nearest the pole, so that the way there crosses no edge.
void closeOverPole(std::vector<GeoPoint>& points, double turn) {
    const double pole = std::copysign(90, points.front().lat);
    points.pop_back();
    const auto nearest = std::ranges::max_element(points, {}, [&](GeoPoint point) { return point.lat * pole; });
    std::for_each(points.begin(), nearest, [&](GeoPoint& point) { point.lon += turn; });
    std::ranges::rotate(points, nearest);
    const GeoPoint first = points.front();
    points.insert(points.end(),
                  {{first.lat, first.lon + turn}, {pole, first.lon + turn}, {pole, first.lon}, first});
}

/// Undoes jumps across 180. A jump of a whole turn is meant: it is how files draw a band round the globe.
void closeAndUnwrap(std::vector<GeoPoint>& points) {
    // Files that are cut at 180 often stop a metre short of it, which would leave a channel through the land.
    constexpr double seamDegrees = 1e-4;
    for (GeoPoint& point : points) {
        point.lon = std::abs(std::abs(point.lon) - 180) < seamDegrees ? std::copysign(180, point.lon) : point.lon;
    }
    // A ring round a pole ends a whole turn from where it began.
    if (points.front().lat != points.back().lat ||
        std::abs(wrapLongitude(points.front().lon - points.back().lon)) > 1e-7) {
        points.push_back(points.front());
    }
    double shift = 0;
    for (std::size_t i = 1; i < points.size(); ++i) {
        const double jump = points[i].lon + shift - points[i - 1].lon;
        if (std::abs(jump) > 270 && std::abs(std::abs(jump) - 360) > 1e-5) {
            shift -= std::copysign(360, jump);
        }
        points[i].lon += shift;
    }
    if (const double turn = points.back().lon - points.front().lon; std::abs(turn) > 180) {
        closeOverPole(points, turn);
    }
    points.back() = points.front();
}

/// Outer rings run anticlockwise and holes clockwise, so that a winding count gives the union.
void orient(Ring& ring) {
    double doubleArea = 0;
    for (std::size_t i = 1; i < ring.points.size(); ++i) {
        doubleArea += (ring.points[i - 1].lon - ring.points[i].lon) * (ring.points[i - 1].lat + ring.points[i].lat);
    }
    if ((doubleArea < 0) != ring.isHole) {
        std::ranges::reverse(ring.points);
    }
}

/// A piece of the plane that no edge of a polygon crosses.
struct Face {
    Geos::Shape shape;
    GeoPoint inside;
    bool isInShell = false;
    bool isInStrayHole = false;
    int holes = 0;

    /// A hole in a hole is an island.
    bool isCovered() const { return isInStrayHole || (isInShell && holes != 1); }
};

/// `faces` rise in latitude.
std::vector<Face*> facesWithin(const Ring& ring, std::span<Face> faces) {
    const auto between = [](std::span<Face> some, double south, double north) {
        const auto latOf = [](const Face& face) { return face.inside.lat; };
        return std::span(std::ranges::lower_bound(some, south, {}, latOf),
                         std::ranges::lower_bound(some, north, {}, latOf));
    };
    const GeoBox bounds = boundsOf(ring.points);
    const std::span<Face> near = between(faces, bounds.south, bounds.north);
    std::vector<std::array<int, wholeTurns.size()>> windings(near.size());
    for (std::size_t i = 1; i < ring.points.size(); ++i) {
        const GeoPoint a = ring.points[i - 1];
        const GeoPoint b = ring.points[i];
        for (const Face& face : between(near, std::min(a.lat, b.lat), std::max(a.lat, b.lat))) {
            const double lon = std::lerp(a.lon, b.lon, (face.inside.lat - a.lat) / (b.lat - a.lat));
            for (std::size_t turn = 0; turn < wholeTurns.size(); ++turn) {
                if (lon > face.inside.lon + wholeTurns[turn]) {
                    windings[&face - near.data()][turn] += b.lat > a.lat ? 1 : -1;
                }
            }
        }
    }
    std::vector<Face*> within;
    for (std::size_t i = 0; i < near.size(); ++i) {
        if (std::ranges::any_of(windings[i], [](int winding) { return winding != 0; })) {
            within.push_back(&near[i]);
        }
    }
    return within;
}

/// A hole's longitudes may be a whole turn from its outer ring's, or straddle the cut of one that circles a pole.
std::vector<Geos::Shape> outlinesOf(std::span<const Ring> polygon, const Geos& geos) {
    const GeoBox shell = boundsOf(polygon.front().points);
    std::vector<Geos::Shape> lines;
    lines.push_back(geos.line(polygon.front().points));
    for (const Ring& hole : polygon.subspan(1)) {
        const GeoBox bounds = boundsOf(hole.points);
        const std::size_t before = lines.size();
        for (const double turn : wholeTurns) {
            if (bounds.west + turn < shell.east && bounds.east + turn > shell.west) {
                lines.push_back(geos.line(hole.points, turn));
            }
        }
        if (lines.size() == before) {
            lines.push_back(geos.line(hole.points));
        }
    }
    return lines;
}

/// GEOS's own repairs open what two rings both cover, so the faces are chosen here. Empty if it has no area.
std::vector<Ring> untangled(std::span<const Ring> polygon, const Geos& geos) {
    std::vector<Face> faces;
    for (Geos::Shape& shape : geos.facesBetween(outlinesOf(polygon, geos))) {
        const GeoPoint inside = geos.pointInside(shape);
        faces.push_back({std::move(shape), inside});
    }
    std::ranges::sort(faces, {}, [](const Face& face) { return face.inside.lat; });
    for (Face* face : facesWithin(polygon.front(), faces)) {
        face->isInShell = true;
    }
    for (const Ring& hole : polygon.subspan(1)) {
        const std::vector<Face*> within = facesWithin(hole, faces);
        const bool isStray = !std::ranges::all_of(within, &Face::isInShell);
        for (Face* face : within) {
            face->isInStrayHole = face->isInStrayHole || isStray;
            ++face->holes;
        }
    }
    // As when the outer ring is listed again as a hole. Nobody draws an area to cover nothing.
    const bool cancelsOut = std::ranges::none_of(faces, &Face::isCovered);
    std::vector<Geos::Shape> covered;
    for (Face& face : faces) {
        if (cancelsOut || face.isCovered()) {
            covered.push_back(std::move(face.shape));
        }
    }
    return geos.ringsOf(geos.unionOf(std::move(covered)));
}

std::vector<Ring> mendedPolygon(std::vector<Ring> polygon, const Geos& geos) {
    std::erase_if(polygon, [](const Ring& ring) { return ring.points.size() < 3; });
    if (polygon.empty()) {
        return polygon;
    }
    polygon.front().isHole = false;
    for (Ring& ring : polygon) {
        closeAndUnwrap(ring.points);
    }
    const bool isIceShelf = polygon.front().isIceShelf;
    const auto isOnlyALine = [](const Ring& ring) { return ring.points.size() < 4; };
    if (!std::ranges::all_of(polygon, &Ring::isSound) &&
        (std::ranges::any_of(polygon, isOnlyALine) || !geos.isValid(geos.polygon(polygon)))) {
        // One with no area stays as it is, since its edges still bar the way.
        if (std::vector<Ring> valid = untangled(polygon, geos); !valid.empty()) {
            polygon = std::move(valid);
        }
    }
    for (Ring& ring : polygon) {
        orient(ring);
        ring = {withShortEdges(std::move(ring.points)), ring.isHole, isIceShelf, true};
    }
    return polygon;
}

} // namespace

std::vector<std::span<const Ring>> polygonsIn(std::span<const Ring> rings) {
    std::vector<std::span<const Ring>> polygons;
    for (auto first = rings.begin(); first != rings.end(); first += std::ssize(polygons.back())) {
        polygons.emplace_back(first, std::ranges::find(first + 1, rings.end(), false, &Ring::isHole));
    }
    return polygons;
}

GeoBox boundsOf(std::span<const GeoPoint> points) {
    const auto [west, east] = std::ranges::minmax(points, {}, &GeoPoint::lon);
    const auto [south, north] = std::ranges::minmax(points, {}, &GeoPoint::lat);
    return {west.lon, east.lon, south.lat, north.lat};
}

std::vector<GeoPoint> withShortEdges(std::vector<GeoPoint> points) {
    const auto isLong = [](GeoPoint from, GeoPoint to) {
        return std::max(std::abs(to.lat - from.lat), std::abs(to.lon - from.lon)) > longestEdgeDegrees;
    };
    if (std::ranges::adjacent_find(points, isLong) == points.end()) {
        return points;
    }
    std::vector<GeoPoint> result{points.front()};
    result.reserve(points.size() + points.size() / 16);
    for (std::size_t i = 1; i < points.size(); ++i) {
        const GeoPoint from = points[i - 1];
        const GeoPoint span{points[i].lat - from.lat, points[i].lon - from.lon};
        const int pieces =
            static_cast<int>(std::max(std::abs(span.lat), std::abs(span.lon)) / longestEdgeDegrees) + 1;
        for (int piece = 1; piece < pieces; ++piece) {
            result.push_back({from.lat + span.lat * piece / pieces, from.lon + span.lon * piece / pieces});
        }
        result.push_back(points[i]);
    }
    return result;
}

std::vector<Ring> mended(std::vector<Ring> rings) {
    const Geos geos;
    std::vector<Ring> result;
    for (const std::span<const Ring> polygon : polygonsIn(rings)) {
        const auto first = std::make_move_iterator(rings.begin() + (polygon.data() - rings.data()));
        std::ranges::move(mendedPolygon({first, first + std::ssize(polygon)}, geos), std::back_inserter(result));
    }
    return result;
}

} // namespace polynya
