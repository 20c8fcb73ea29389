#include "planner/ocean/areas.h"

#include "planner/geo/polar_projection.h"
#include "planner/geo/sphere.h"
#include "planner/ocean/rings.h"

#include <algorithm>
#include <numeric>

namespace polynya {
namespace {

/// No point of a run is farther than this from its middle, in degrees along either axis.
constexpr double edgeReach = longestEdgeDegrees / 2 + 1e-9;
constexpr std::size_t mostEdgesInRun = 48;
constexpr int squareRows = 180;
constexpr int squareColumns = 360;

int rowOf(double lat) {
    return std::clamp(static_cast<int>(std::floor(lat + 90)), 0, squareRows - 1);
}
int unwrappedColumnOf(double lon) {
    return static_cast<int>(std::floor(lon + 180));
}
int squareOf(int column, int row) {
    return (column % squareColumns + squareColumns) % squareColumns * squareRows + row;
}

/// How far the points lie from the chord between the first and the last, on a flat map.
double strayKmOf(std::span<const GeoPoint> points) {
    const GeoPoint first = points.front();
    const double shrink = std::cos(first.lat * radiansPerDegree);
    const auto offsetOf = [&](GeoPoint point) {
        return PlanePoint{(point.lon - first.lon) * shrink, point.lat - first.lat};
    };
    const PlanePoint along = offsetOf(points.back());
    const double perSquare = 1 / std::max(along.dot(along), 1e-30);
    double squared = 0;
    for (const GeoPoint point : points) {
        const PlanePoint gap =
            offsetOf(point) - along * std::clamp(offsetOf(point).dot(along) * perSquare, 0.0, 1.0);
        squared = std::max(squared, gap.dot(gap));
    }
    return std::sqrt(squared) * kmPerDegree;
}

void forEachChordOf(std::span<const GeoPoint> points, double toleranceKm,
                    const std::function<void(GeoPoint, GeoPoint, double)>& visit) {
    const double strayKm = points.size() > 2 ? strayKmOf(points) : 0;
    if (strayKm <= toleranceKm) {
        visit(points.front(), points.back(), strayKm);
        return;
    }
    forEachChordOf(points.first(points.size() / 2 + 1), toleranceKm, visit);
    forEachChordOf(points.subspan(points.size() / 2), toleranceKm, visit);
}

} // namespace

Areas::Areas(std::vector<Ring> rings)
    : rings_(mended(std::move(rings))), squareOffsets_(squareRows * squareColumns + 1) {
    std::vector<Run> runs;
    for (const Ring& ring : rings_) {
        for (std::span left(ring.points); left.size() > 1; left = left.subspan(runs.back().points.size() - 1)) {
            GeoBox bounds = boundsOf(left.first(2));
            std::size_t count = 2;
            for (; count < std::min(left.size(), mostEdgesInRun + 1); ++count) {
                const GeoPoint next = left[count];
                const GeoBox wider{std::min(bounds.west, next.lon), std::max(bounds.east, next.lon),
                                   std::min(bounds.south, next.lat), std::max(bounds.north, next.lat)};
                if (std::max(wider.east - wider.west, wider.north - wider.south) > longestEdgeDegrees) {
                    break;
                }
                bounds = wider;
            }
            runs.push_back({left.first(count), bounds});
        }
    }
    const auto squareHolding = [](const GeoBox& box) {
        return squareOf(unwrappedColumnOf((box.west + box.east) / 2), rowOf((box.south + box.north) / 2));
    };
    for (const Run& run : runs) {
        ++squareOffsets_[squareHolding(run.bounds) + 1];
    }
    std::partial_sum(squareOffsets_.begin(), squareOffsets_.end(), squareOffsets_.begin());
    std::vector<std::uint32_t> next = squareOffsets_;
    runs_.resize(runs.size());
    for (const Run& run : runs) {
        runs_[next[squareHolding(run.bounds)]++] = run;
    }
}

template <class Visit>
void Areas::forEachRunNear(const GeoBox& box, const Visit& visit) const {
    constexpr double rounding = 1e-9;
    const int firstColumn = unwrappedColumnOf(box.west - edgeReach);
    const int lastColumn = std::min(unwrappedColumnOf(box.east + edgeReach), firstColumn + squareColumns - 1);
    const int firstRow = rowOf(box.south - edgeReach);
    const int lastRow = rowOf(box.north + edgeReach);
    for (int column = firstColumn; column <= lastColumn; ++column) {
        const std::uint32_t end = squareOffsets_[squareOf(column, lastRow) + 1];
        for (std::uint32_t i = squareOffsets_[squareOf(column, firstRow)]; i < end; ++i) {
            const GeoBox& bounds = runs_[i].bounds;
            if (bounds.south <= box.north + rounding && bounds.north >= box.south - rounding &&
                std::abs(wrapLongitude((bounds.west + bounds.east - box.west - box.east) / 2)) <=
                    (bounds.east - bounds.west + box.east - box.west) / 2 + rounding) {
                visit(runs_[i]);
            }
        }
    }
}

bool Areas::contains(GeoPoint point) const {
    return containsAlong(point.lon, {&point.lat, 1}).front() != 0;
}

std::vector<std::uint8_t> Areas::containsAlong(double lon, std::span<const double> lats) const {
    // Counts the edges that a ray from the south pole crosses: eastward ones lead in and westward ones out.
    std::vector<int> windingSteps(lats.size() + 1);
    forEachEdgeNear({lon, lon, -90, lats.back()}, [&](GeoPoint a, GeoPoint b) {
        const double fromOffset = wrapLongitude(a.lon - lon);
        const double toOffset = wrapLongitude(b.lon - lon);
        if ((fromOffset <= 0) != (toOffset <= 0)) {
            const double lat = a.lat + (b.lat - a.lat) * fromOffset / (fromOffset - toOffset);
            // An edge along the north pole closes its ring without leaving the pole outside.
            if (lat < 90) {
                windingSteps[std::ranges::lower_bound(lats, lat) - lats.begin()] += toOffset > 0 ? 1 : -1;
            }
        }
    });
    std::vector<std::uint8_t> inside(lats.size());
    int winding = 0;
    for (std::size_t i = 0; i < lats.size(); ++i) {
        winding += windingSteps[i];
        inside[i] = winding != 0 ? 1 : 0;
    }
    return inside;
}

bool Areas::hasEdgeBetween(GeoPoint from, GeoPoint to) const {
    const auto offsetOf = [&](GeoPoint point) {
        return GeoPoint{point.lat - from.lat, wrapLongitude(point.lon - from.lon)};
    };
    const auto parts = [](GeoPoint a, GeoPoint b, GeoPoint c, GeoPoint d) {
        const auto side = [&](GeoPoint point) {
            return (b.lon - a.lon) * (point.lat - a.lat) > (b.lat - a.lat) * (point.lon - a.lon);
        };
        return side(c) != side(d);
    };
    const GeoPoint step = offsetOf(to);
    bool crosses = false;
    forEachEdgeNear({from.lon + std::min(step.lon, 0.0), from.lon + std::max(step.lon, 0.0),
                     std::min(from.lat, to.lat), std::max(from.lat, to.lat)},
                    [&](GeoPoint a, GeoPoint b) {
                        const GeoPoint first = offsetOf(a);
                        const GeoPoint second{b.lat - from.lat, first.lon + b.lon - a.lon};
                        crosses = crosses || (parts({}, step, first, second) && parts(first, second, {}, step));
                    });
    return crosses;
}

void Areas::forEachEdgeNear(const GeoBox& box, const std::function<void(GeoPoint, GeoPoint)>& visit) const {
    forEachRunNear(box, [&](const Run& run) {
        for (std::size_t i = 1; i < run.points.size(); ++i) {
            visit(run.points[i - 1], run.points[i]);
        }
    });
}

void Areas::forEachChordNear(const GeoBox& box, double toleranceKm,
                             const std::function<void(GeoPoint, GeoPoint, double)>& visit) const {
    // A longer chord would bend on a polar chart by more than a few metres.
    constexpr double longestChordDegrees = 0.05;
    forEachRunNear(box, [&](const Run& run) {
        const bool isFine = std::max(run.bounds.east - run.bounds.west, run.bounds.north - run.bounds.south) <
                            longestChordDegrees * static_cast<double>(run.points.size()) / mostEdgesInRun;
        if (isFine) {
            forEachChordOf(run.points, toleranceKm, visit);
        }
        for (std::size_t i = 1; !isFine && i < run.points.size(); ++i) {
            visit(run.points[i - 1], run.points[i], 0);
        }
    });
}

double Areas::distanceToEdgeKm(GeoPoint point, double limitKm) const {
    const double shrink = std::cos(point.lat * radiansPerDegree);
    // A flat map is true to within this, as far as the limit.
    const double roughness = std::min(1.001 + limitKm / (earthRadiusKm * std::max(shrink, 1e-9)), 2.0);
    double nearest = limitKm;
    const auto measure = [&](GeoPoint a, GeoPoint b) {
        const EastNorth from{wrapLongitude(a.lon - point.lon) * shrink, a.lat - point.lat};
        const EastNorth along{(b.lon - a.lon) * shrink, b.lat - a.lat};
        const double squared = std::max(along.east * along.east + along.north * along.north, 1e-30);
        const double share = std::clamp(-(from.east * along.east + from.north * along.north) / squared, 0.0, 1.0);
        const EastNorth gap{from.east + share * along.east, from.north + share * along.north};
        // The flat estimate only picks candidates; it is too rough to report near the pole.
        if (gap.length() * kmPerDegree < roughness * nearest) {
            const GeoPoint foot{a.lat + share * (b.lat - a.lat), a.lon + share * (b.lon - a.lon)};
            nearest = std::min(nearest, greatCircleKm(point, foot));
        }
    };
    std::vector<std::pair<double, const Run*>> near;
    forEachRunNear(boxAround(point, limitKm), [&](const Run& run) {
        const GeoBox& box = run.bounds;
        const double across =
            std::abs(wrapLongitude((box.west + box.east) / 2 - point.lon)) - (box.east - box.west) / 2;
        const EastNorth gap{std::max(across, 0.0) * shrink,
                            std::max({box.south - point.lat, point.lat - box.north, 0.0})};
        near.emplace_back(gap.length() * kmPerDegree, &run);
    });
    // The likeliest first, so that most need no look.
    if (!near.empty()) {
        std::iter_swap(near.begin(), std::ranges::min_element(near));
    }
    for (const auto& [flatKm, run] : near) {
        for (std::size_t i = 1; i < run->points.size() && flatKm < roughness * nearest; ++i) {
            measure(run->points[i - 1], run->points[i]);
        }
    }
    return nearest;
}

} // namespace polynya
