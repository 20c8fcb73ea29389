#include "planner/methods/timed/barrier_edges.h"

#include "planner/geo/sphere.h"
#include "planner/methods/timed/point.h"

namespace polynya::timed {
namespace {

/// Covers the gap between a leg and its chords, and between an edge and its straight image on the plane.
constexpr double safetyKm = 0.06;

/// The longest side of a square in which a depth contour is taken for straight.
constexpr double contourStepKm = 2;
/// The same where the depth limit is relaxed, and the corridor may be about a kilometre wide.
constexpr double relaxedContourStepKm = 0.5;

/// Traces the least depth by marching squares. Unknown depth is shallow.
class ShoalTracer {
public:
    ShoalTracer(const Seabed& seabed, const DepthLimit& limit, const PolarProjection& plane,
                std::vector<Barrier>& barriers)
        : seabed_(seabed), limit_(limit), minDepthM_(limit.getFullLimitM()), plane_(plane), barriers_(barriers) {}

    void trace(Square area) {
        isNearRelaxation_ = limit_.isRelaxedNear(plane_.toGeo(area.centre()), 1.1 * area.halfDiagonal());
        const Grid& grid = seabed_.grid();
        GridPoint low{INFINITY, INFINITY};
        GridPoint high{-INFINITY, -INFINITY};
        const double middle = grid.locate(plane_.toGeo(area.centre())).column;
        // Along each side, to bound the square in the grid's own coordinates.
        constexpr int samples = 16;
        for (int i = 0; i <= samples; ++i) {
            for (int j = 0; j <= samples; ++j) {
                GridPoint at =
                    grid.locate(plane_.toGeo(area.corner + PlanePoint{1.0 * i, 1.0 * j} * (area.size / samples)));
                at.column = grid.wraps() ? middle + std::remainder(at.column - middle, grid.columns()) : at.column;
                low = {std::min(low.column, at.column), std::min(low.row, at.row)};
                high = {std::max(high.column, at.column), std::max(high.row, at.row)};
            }
        }
        if (area.centre().length() < area.halfDiagonal()) {
            const double poleRow = grid.locate(plane_.toGeo({})).row;
            low = {grid.wraps() ? 1 : low.column, std::min(low.row, poleRow)};
            high = {grid.wraps() ? grid.columns() - 2 : high.column, std::max(high.row, poleRow)};
        }
        const auto within = [&](double index, int count, bool wraps) {
            return floorToInt(wraps ? index : std::clamp<double>(index, -1, count));
        };
        const int left = within(low.column - 1, grid.columns(), grid.wraps());
        const int right = within(high.column + 1, grid.columns(), grid.wraps());
        const int top = within(low.row - 1, grid.rows(), false);
        const int rows = within(high.row + 1, grid.rows(), false) - top + 1;
        // In pieces that do not cross the seam of a grid that wraps.
        for (int column = left; column <= right;) {
            const int first = grid.wrappedColumn(column);
            const int columns =
                grid.wraps() ? std::min(right - column + 1, grid.columns() - first) : right - left + 1;
            traceWindow({first, top, columns, rows});
            column += columns;
        }
    }

private:
    /// The squares whose first corners are these pixels. Nearly all lie wholly on one side of the contour, which
    /// their pixels show at a glance.
    void traceWindow(PixelWindow corners) {
        const PixelWindow held =
            PixelWindow{corners.column, corners.row, corners.columns + 1, corners.rows + 1}.within(
                seabed_.grid().window());
        const std::vector<float> depths = held.size() > 0 ? seabed_.depthsM().read(held) : std::vector<float>();
        const auto isDeep = [&](int column, int row) { return depths[held.indexOf(column, row)] >= minDepthM_; };
        const auto isOneSided = [&](int column, int row) {
            if (column < held.column || row < held.row || column + 1 >= held.endColumn() ||
                row + 1 >= held.endRow()) {
                return false;
            }
            const bool first = isDeep(column, row);
            return (first || !isNearRelaxation_) && isDeep(column + 1, row) == first &&
                   isDeep(column, row + 1) == first && isDeep(column + 1, row + 1) == first;
        };
        for (int row = corners.row; row < corners.endRow(); ++row) {
            for (int column = corners.column; column < corners.endColumn(); ++column) {
                if (!isOneSided(column, row)) {
                    traceSquare({1.0 * column, 1.0 * row}, 1, 1);
                }
            }
        }
    }

    void traceSquare(GridPoint corner, double width, double height) {
        const std::array<GridPoint, 4> points{corner, GridPoint{corner.column + width, corner.row},
                                              GridPoint{corner.column + width, corner.row + height},
                                              GridPoint{corner.column, corner.row + height}};
        std::array<double, 4> spare{};
        std::ranges::transform(points, spare.begin(), [&](GridPoint point) {
            return seabed_.depthM(point).value_or(-unknownDepthM) - minDepthM_;
        });
        const auto countShallowCorners = [&] {
            return std::ranges::count_if(spare, [](double value) { return value < 0; });
        };
        if (countShallowCorners() == 0 || (countShallowCorners() == 4 && !isNearRelaxation_)) {
            return;
        }
        std::array<PlanePoint, 4> onPlane;
        std::ranges::transform(points, onPlane.begin(),
                               [&](GridPoint point) { return plane_.toPlane(seabed_.grid().position(point)); });
        const double acrossKm = std::max((onPlane[1] - onPlane[0]).length(), (onPlane[2] - onPlane[3]).length());
        const double downKm = (onPlane[3] - onPlane[0]).length();
        const bool isRelaxed =
            isNearRelaxation_ && limit_.isRelaxedNear(seabed_.grid().position(corner), acrossKm + downKm);
        if (!isRelaxed && countShallowCorners() == 4) {
            return;
        }
        if (std::max(acrossKm, downKm) > (isRelaxed ? relaxedContourStepKm : contourStepKm) &&
            std::min(width, height) > 1e-3) {
            const GridPoint half = acrossKm > downKm ? GridPoint{width / 2, 0} : GridPoint{0, height / 2};
            traceSquare(corner, width - half.column, height - half.row);
            traceSquare({corner.column + half.column, corner.row + half.row}, width - half.column,
                        height - half.row);
            return;
        }
        for (std::size_t i = 0; isRelaxed && i < spare.size(); ++i) {
            spare[i] += minDepthM_ - limit_.getLimitM(seabed_.grid().position(points[i]));
        }
        // Each run of deep corners is fenced off from the rest. The true contour bends within the square.
        const auto crossing = [&](std::size_t side) {
            const std::size_t next = (side + 1) % 4;
            return onPlane[side] + (onPlane[next] - onPlane[side]) * (spare[side] / (spare[side] - spare[next]));
        };
        const bool isAnticlockwise = (onPlane[1] - onPlane[0]).cross(onPlane[3] - onPlane[0]) > 0;
        // A bilinear contour strays from its chord by less than 0.4 of a side.
        const double clearanceKm = 0.4 * std::max(acrossKm, downKm) + safetyKm;
        for (std::size_t side = 0; side < 4; ++side) {
            if (spare[side] < 0 && spare[(side + 1) % 4] >= 0) {
                std::size_t back = (side + 1) % 4;
                while (spare[(back + 1) % 4] >= 0) {
                    back = (back + 1) % 4;
                }
                barriers_.push_back({crossing(isAnticlockwise ? side : back),
                                     crossing(isAnticlockwise ? back : side), clearanceKm});
            }
        }
    }

    /// So far above the surface that the contour runs along the last known values.
    static constexpr double unknownDepthM = 1e9;
    const Seabed& seabed_;
    const DepthLimit& limit_;
    double minDepthM_;
    /// Whether the limit is relaxed in or beside the area being traced.
    bool isNearRelaxation_ = false;
    const PolarProjection& plane_;
    std::vector<Barrier>& barriers_;
};

/// How far a chord may stray from a detailed edge. Beside a stop a line keeps only half of the stop's own distance.
double chordToleranceFor(const Areas& areas, const JourneyRequest& request) {
    constexpr double shareOfRoom = 0.25;
    double roomKm = 0.1;
    for (const Stop& stop : request.stops) {
        roomKm = areas.distanceToEdgeKm(stop.place.position, roomKm);
    }
    return shareOfRoom * roomKm;
}

void addRegionEdges(const GeoBox& region, const std::function<void(GeoPoint, GeoPoint)>& add) {
    const auto addLine = [&](GeoPoint from, GeoPoint to) {
        // A quarter of a degree each, as the edges of areas are.
        const int pieces =
            static_cast<int>(4 * std::max(std::abs(to.lat - from.lat), std::abs(to.lon - from.lon))) + 1;
        const auto at = [&](int piece) {
            return GeoPoint{std::lerp(from.lat, to.lat, 1.0 * piece / pieces),
                            std::lerp(from.lon, to.lon, 1.0 * piece / pieces)};
        };
        for (int piece = 0; piece < pieces; ++piece) {
            add(at(piece), at(piece + 1));
        }
    };
    if (region.south > -90) {
        addLine({region.south, region.east}, {region.south, region.west});
    }
    if (region.north < 90) {
        addLine({region.north, region.west}, {region.north, region.east});
    }
    if (!region.circlesGlobe()) {
        addLine({region.south, region.west}, {region.north, region.west});
        addLine({region.north, region.east}, {region.south, region.east});
    }
}

} // namespace

std::vector<Barrier> barriersNear(const Ocean& ocean, const JourneyRequest& request, const DepthLimit& depthLimit,
                                  const PolarProjection& plane, Square area, double reachKm) {
    const double fromPoleKm = area.centre().length();
    const double radiusKm = area.halfDiagonal() + reachKm;
    const double leastScale = plane.scaleAt(plane.latitudeAt(std::max(fromPoleKm - radiusKm, 0.0)));
    const double mostScale = plane.scaleAt(plane.latitudeAt(fromPoleKm + radiusKm));
    const GeoBox box = boxAround(plane.toGeo(area.centre()), radiusKm / leastScale * ellipsoidAllowance);

    std::vector<Barrier> barriers;
    const auto adder = [&](double clearanceKm) {
        // Edges come in runs, so each point is projected once.
        return [&, clearanceKm, last = GeoPoint{NAN, NAN}, lastOnPlane = PlanePoint{}](GeoPoint from, GeoPoint to,
                                                                                       double strayKm = 0) mutable {
            const PlanePoint start = from == last ? lastOnPlane : plane.toPlane(from);
            last = to;
            lastOnPlane = plane.toPlane(to);
            barriers.push_back(
                {start, lastOnPlane, (clearanceKm + strayKm) * mostScale * ellipsoidAllowance + safetyKm});
        };
    };
    ocean.land->forEachChordNear(box, chordToleranceFor(*ocean.land, request), adder(request.limits.standOffKm));
    if (ocean.keepOut) {
        ocean.keepOut->forEachChordNear(box, chordToleranceFor(*ocean.keepOut, request), adder(safetyKm));
    }
    if (request.limits.region) {
        addRegionEdges(*request.limits.region, adder(0));
    }
    if (request.limits.minDepthM > 0) {
        const double besideKm = std::min(reachKm, 2 * contourStepKm);
        ShoalTracer(*ocean.seabed, depthLimit, plane, barriers)
            .trace({area.corner - PlanePoint{besideKm, besideKm}, area.size + 2 * besideKm});
    }
    return barriers;
}

} // namespace polynya::timed
