#include "planner/ocean/regional_coast.h"

#include "planner/geo/sphere.h"
#include "planner/ocean/geos.h"
#include "planner/ocean/rings.h"

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

namespace polynya {
namespace {

/// The longitude at which the widest stretch with no land ends; empty if there is land all the way round.
std::optional<double> westOfLand(std::span<const Ring> rings) {
    std::array<bool, 360> hasLand{};
    for (const Ring& ring : rings) {
        for (const GeoPoint point : ring.points) {
            hasLand[static_cast<int>(wrapLongitude(point.lon) + 180) % 360] = true;
        }
    }
    std::optional<double> west;
    for (int degree = 0, gap = 0, widest = 0; degree < 720; ++degree) {
        if (hasLand[degree % 360] && gap > widest) {
            widest = gap;
            west = degree % 360 - 180;
        }
        gap = hasLand[degree % 360] ? 0 : gap + 1;
    }
    return west;
}

/// The corners of the convex hull, or of a band if the land circles the globe.
std::vector<GeoPoint> hullOf(std::span<const Ring> rings, const Geos& geos) {
    const std::optional<double> west = westOfLand(rings);
    // Half a degree into the gap, so that rounding sends no point round the world.
    const double cut = west.value_or(-180) - 0.5;
    // Only the two ends of each narrow strip can be corners.
    constexpr int stripsPerDegree = 100;
    std::vector<std::array<GeoPoint, 2>> strips(360 * stripsPerDegree + 1,
                                                {GeoPoint{INFINITY}, GeoPoint{-INFINITY}});
    for (const Ring& ring : rings) {
        for (const GeoPoint point : ring.points) {
            const double lon = point.lon - 360 * std::floor((point.lon - cut) / 360);
            auto& [south, north] = strips[static_cast<std::size_t>(std::max(lon - cut, 0.0) * stripsPerDegree)];
            south = point.lat < south.lat ? GeoPoint{point.lat, lon} : south;
            north = point.lat > north.lat ? GeoPoint{point.lat, lon} : north;
        }
    }
    std::vector<GeoPoint> points;
    for (const std::array<GeoPoint, 2>& ends : strips) {
        std::ranges::copy_if(ends, std::back_inserter(points), [](GeoPoint end) { return std::isfinite(end.lat); });
    }
    if (west) {
        const std::vector<Ring> hull = geos.ringsOf(geos.convexHull(geos.line(points)));
        return hull.empty() ? points : hull.front().points;
    }
    // No land lies nearer the north pole than Greenland, and none of the south's is cut off from it.
    constexpr double capLatitude = 80;
    const GeoBox bounds = boundsOf(points);
    const double south = bounds.south < -capLatitude ? -90 : bounds.south;
    const double north = bounds.north > capLatitude ? 90 : bounds.north;
    return {{south, -180}, {south, 180}, {north, 180}, {north, -180}};
}

bool touchesAny(const GeoBox& box, std::span<const GeoBox> others) {
    return std::ranges::any_of(others, [&](const GeoBox& other) {
        return box.south <= other.north && other.south <= box.north &&
               (other.contains({other.south, box.west}) || box.contains({box.south, other.west}));
    });
}

bool isCloseTo(const Areas& land, GeoPoint point) {
    return land.distanceToEdgeKm(point, coastDoubtKm) < coastDoubtKm || land.contains(point);
}

/// About half of a shelf's outline is its shore.
bool fringes(const Ring& shelf, const Areas& land) {
    constexpr std::size_t samples = 24;
    std::size_t close = 0;
    for (std::size_t i = 0; i < samples; ++i) {
        close += isCloseTo(land, shelf.points[i * shelf.points.size() / samples]) ? 1 : 0;
    }
    return 4 * close >= samples;
}

/// Finds the built-in land that the given coast leaves out, by trying one point of it in each small cell.
class Omissions {
public:
    Omissions(const Areas& builtIn, const Areas& given, std::span<const GeoBox> extents)
        : given_(given), extents_(extents) {
        // An island may be smaller than a cell.
        for (const Ring& ring : builtIn.rings()) {
            for (const GeoPoint point : ring.points) {
                if (!isTried_[cellOf(point)] && isInExtents(point)) {
                    isTried_[cellOf(point)] = true;
                    keepUnless(isCloseTo(given_, point), point);
                }
            }
        }
        std::vector<double> lats(rows);
        for (int row = 0; row < rows; ++row) {
            lats[row] = (row + 0.5) / perDegree - 90;
        }
        for (int column = 0; column < columns; ++column) {
            if (const double lon = (column + 0.5) / perDegree - 180; touchesAny({lon, lon}, extents_)) {
                tryInland(builtIn, lon, lats);
            }
        }
    }

    /// That land and its surroundings, so that no false strait opens between it and the given land.
    Geos::Shape shape(const Geos& geos) const {
        std::vector<Geos::Shape> strips;
        for (int column = 0; column < columns; ++column) {
            const auto first = isKept_.begin() + column * rows;
            for (auto south = std::find(first, first + rows, true); south != first + rows;) {
                const auto north = std::find(south, first + rows, false);
                strips.push_back(geos.box({column / perDegree - 180, (column + 1) / perDegree - 180,
                                           static_cast<double>(south - first) / perDegree - 90,
                                           static_cast<double>(north - first) / perDegree - 90}));
                south = std::find(north, first + rows, true);
            }
        }
        return geos.unionOf(std::move(strips));
    }

private:
    static constexpr double perDegree = 4;
    static constexpr int columns = 360 * perDegree;
    static constexpr int rows = 180 * perDegree;

    static int columnAt(double lon) { return static_cast<int>(std::floor((lon + 180) * perDegree)); }
    static int rowAt(double lat) { return std::clamp(static_cast<int>((lat + 90) * perDegree), 0, rows - 1); }
    static int cellOf(int column, int row) { return (column % columns + columns) % columns * rows + row; }
    static int cellOf(GeoPoint point) { return cellOf(columnAt(point.lon), rowAt(point.lat)); }

    bool isInExtents(GeoPoint point) const {
        return std::ranges::any_of(extents_, [&](const GeoBox& extent) { return extent.contains(point); });
    }

    void tryInland(const Areas& builtIn, double lon, std::span<const double> lats) {
        const std::vector<std::uint8_t> isBuiltIn = builtIn.containsAlong(lon, lats);
        const std::vector<std::uint8_t> isGiven = given_.containsAlong(lon, lats);
        for (int row = 0; row < rows; ++row) {
            if (const GeoPoint point{lats[row], lon};
                isBuiltIn[row] != 0 && isGiven[row] == 0 && isInExtents(point)) {
                keepUnless(given_.distanceToEdgeKm(point, coastDoubtKm) < coastDoubtKm, point);
            }
        }
    }

    void keepUnless(bool isAccountedFor, GeoPoint point) {
        if (isAccountedFor) {
            return;
        }
        const GeoBox around = boxAround(point, coastDoubtKm + kmPerDegree / perDegree);
        for (int column = columnAt(around.west); column <= columnAt(around.east); ++column) {
            for (int row = rowAt(around.south); row <= rowAt(around.north); ++row) {
                isKept_[cellOf(column, row)] = true;
            }
        }
    }

    const Areas& given_;
    std::span<const GeoBox> extents_;
    std::vector<bool> isTried_ = std::vector<bool>(columns * rows);
    std::vector<bool> isKept_ = std::vector<bool>(columns * rows);
};

void addRingsOf(const Geos::Shape& shape, bool isIceShelf, const Geos& geos, std::vector<Ring>& rings) {
    for (const Ring& ring : geos.ringsOf(shape)) {
        // A long edge would be taken for a jump across 180.
        rings.push_back({withShortEdges(ring.points), ring.isHole, isIceShelf, true});
    }
}

} // namespace

JoinedCoast joinCoasts(std::vector<std::vector<Ring>> parts, const Areas& builtIn) {
    const Geos geos;
    JoinedCoast coast;
    std::vector<Ring> land;
    std::vector<Geos::Shape> hulls;
    for (std::vector<Ring>& part : parts) {
        part = mended(std::move(part));
        const std::vector<GeoPoint> hull = hullOf(part, geos);
        coast.extents.push_back(boundsOf(hull));
        for (const double turn : {-360, 0, 360}) {
            hulls.push_back(geos.convexHull(geos.line(hull, turn)));
        }
        std::ranges::move(part, std::back_inserter(land));
    }
    Areas given(std::exchange(land, {}));

    std::vector<std::span<const Ring>> near;
    std::vector<Ring> expected;
    for (const std::span<const Ring> polygon : polygonsIn(builtIn.rings())) {
        if (!touchesAny(boundsOf(polygon.front().points), coast.extents)) {
            land.insert(land.end(), polygon.begin(), polygon.end());
            continue;
        }
        near.push_back(polygon);
        if (!polygon.front().isIceShelf || !fringes(polygon.front(), given)) {
            expected.insert(expected.end(), polygon.begin(), polygon.end());
        }
    }
    const Geos::Shape reach =
        geos.difference(geos.intersection(geos.unionOf(std::move(hulls)), geos.box({})),
                        Omissions(Areas(std::move(expected)), given, coast.extents).shape(geos));
    const Geos::Shape beyond = geos.difference(geos.box({}), reach);
    for (const std::span<const Ring> polygon : near) {
        if (geos.overlap(geos.box(boundsOf(polygon.front().points)), beyond)) {
            addRingsOf(geos.difference(geos.polygon(polygon), reach), polygon.front().isIceShelf, geos, land);
        }
    }
    std::vector<Ring> reachRings;
    addRingsOf(reach, false, geos, reachRings);
    coast.reach = std::make_shared<const Areas>(std::move(reachRings));
    std::vector<Ring> all = std::move(given).takeRings();
    std::ranges::move(land, std::back_inserter(all));
    coast.land = std::make_shared<const Areas>(std::move(all));
    return coast;
}

} // namespace polynya
