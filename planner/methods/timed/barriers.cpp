#include "planner/methods/timed/barriers.h"

#include <numeric>

namespace polynya::timed {
namespace {

/// Of the index. A cell of a detailed coast holds some tens of edges.
constexpr double cellKm = 12.5;
/// Room beyond the clearance that is as good as any more.
constexpr double ampleRoomKm = 1.5;
/// The share of the stand-off that is left beside a stop.
constexpr double easedShare = 0.1;

/// From the nearest point of the line to `point`.
PlanePoint offsetFrom(PlanePoint from, PlanePoint to, PlanePoint point) {
    const PlanePoint along = to - from;
    const double share = std::clamp((point - from).dot(along) / std::max(along.dot(along), 1e-30), 0.0, 1.0);
    return point - from - along * share;
}

bool comesWithin(const Barrier& barrier, PlanePoint from, PlanePoint to, double km) {
    // Most lie wholly to one side of the line, which needs no division to see.
    const PlanePoint along = to - from;
    const double first = along.cross(barrier.from - from);
    const double second = along.cross(barrier.to - from);
    if (first * second > 0 && std::min(first * first, second * second) > km * km * along.dot(along)) {
        return false;
    }
    const auto isNear = [&](PlanePoint offset) { return offset.dot(offset) < km * km; };
    const auto straddles = [](PlanePoint a, PlanePoint b, PlanePoint p, PlanePoint q) {
        return (b - a).cross(p - a) * (b - a).cross(q - a) < 0;
    };
    return isNear(offsetFrom(from, to, barrier.from)) || isNear(offsetFrom(from, to, barrier.to)) ||
           isNear(offsetFrom(barrier.from, barrier.to, from)) || isNear(offsetFrom(barrier.from, barrier.to, to)) ||
           (straddles(from, to, barrier.from, barrier.to) && straddles(barrier.from, barrier.to, from, to));
}

bool boxesOverlap(const Barrier& barrier, double besideKm, PlanePoint low, PlanePoint high) {
    return std::min(barrier.from.x, barrier.to.x) - besideKm < high.x &&
           std::max(barrier.from.x, barrier.to.x) + besideKm > low.x &&
           std::min(barrier.from.y, barrier.to.y) - besideKm < high.y &&
           std::max(barrier.from.y, barrier.to.y) + besideKm > low.y;
}

} // namespace

Barriers::Barriers(const Ocean& ocean, const JourneyRequest& request, PolarProjection plane, double easedKm)
    : ocean_(ocean), request_(request), depthLimit_(ocean, request), plane_(std::move(plane)),
      lattice_{{}, std::max(cellKm, request.limits.standOffKm)} {
    for (const Place& stop : placesOf(request.stops)) {
        const PlanePoint point = plane_.toPlane(stop.position);
        double clearanceKm = INFINITY;
        for (const Barrier& barrier : barriersAt(point)) {
            const double distanceKm = offsetFrom(barrier.from, barrier.to, point).length();
            if (distanceKm < barrier.clearanceKm + ampleRoomKm) {
                clearanceKm =
                    std::min({clearanceKm, distanceKm / 2, std::max(easedShare * request.limits.standOffKm, 0.1)});
            }
        }
        if (std::isfinite(clearanceKm)) {
            // A little inside the true circle, which the plane distorts.
            zones_.push_back({point, 0.98 * easedKm * plane_.scaleAt(stop.position.lat), clearanceKm});
        }
    }
}

bool Barriers::isClear(PlanePoint from, PlanePoint to) {
    // The line is cut where it enters and leaves eased zones, and each piece is held to its own clearance.
    std::vector<double> cuts;
    const PlanePoint along = to - from;
    for (const EasedZone& zone : zones_) {
        if (offsetFrom(from, to, zone.centre).length() < zone.radiusKm) {
            const double squared = std::max(along.dot(along), 1e-30);
            const double middle = (zone.centre - from).dot(along) / squared;
            const PlanePoint miss = from + along * middle - zone.centre;
            const double half = std::sqrt(std::max(zone.radiusKm * zone.radiusKm - miss.dot(miss), 0.0) / squared);
            cuts.insert(cuts.end(), {0, std::max(middle - half, 0.0), std::min(middle + half, 1.0), 1});
        }
    }
    if (cuts.empty()) {
        return keepsClear(from, to, INFINITY);
    }
    std::ranges::sort(cuts);
    for (std::size_t i = 1; i < cuts.size(); ++i) {
        if (cuts[i] > cuts[i - 1] && !keepsClear(from + along * cuts[i - 1], from + along * cuts[i],
                                                 mostClearanceAt(from + along * ((cuts[i - 1] + cuts[i]) / 2)))) {
            return false;
        }
    }
    return true;
}

bool Barriers::hasNoneAlong(PlanePoint from, PlanePoint to, double besideKm) {
    const Lattice ofTiles{lattice_.origin, lattice_.cellKm * Tiles::side};
    return ofTiles.walk(from, to, besideKm, [&](int column, int row, double, double) {
        return tileHolding(column * Tiles::side, row * Tiles::side).barriers.empty();
    }) || lattice_.walk(from, to, besideKm, [&](int column, int row, double, double) {
        return barriersIn(column, row).empty();
    });
}

bool Barriers::crowds(Square area) {
    return !lattice_.cover(area, [&](int column, int row) {
        return std::ranges::none_of(barriersIn(column, row), [&](const Barrier& barrier) {
            return boxesOverlap(barrier, barrier.clearanceKm, area.corner,
                                area.corner + PlanePoint{area.size, area.size});
        });
    });
}

std::optional<PlanePoint> Barriers::clearestPointIn(Square area) {
    // The steps shrink so that together they just reach the square's corner.
    constexpr int climbs = 5;
    // Climbing away from the nearest barrier ends in the middle of a channel, where links can pass.
    PlanePoint point = area.centre();
    PlanePoint best = point;
    double bestSpareKm = -INFINITY;
    double stepKm = area.size / 3;
    for (int climb = 0; climb < climbs && bestSpareKm < ampleRoomKm; ++climb, stepKm *= 0.6) {
        const Room room = roomAt(point);
        if (room.spareKm > bestSpareKm) {
            bestSpareKm = room.spareKm;
            best = point;
        }
        point = point + room.away * stepKm;
        point = {std::clamp(point.x, area.corner.x, area.corner.x + area.size),
                 std::clamp(point.y, area.corner.y, area.corner.y + area.size)};
    }
    return bestSpareKm > 0 ? std::optional(best) : std::nullopt;
}

Barriers::Tile Barriers::makeTile(int column, int row) const {
    const Square area = lattice_.square(column, row, Tiles::side);
    const double scale = plane_.scaleAt(plane_.latitudeAt(area.centre().length() + area.size));
    // A tenth more than the stand-off covers the plane's distortion across the tile.
    const std::vector<Barrier> near = barriersNear(ocean_, request_, depthLimit_, plane_, area,
                                                   1.1 * scale * request_.limits.standOffKm + 2 * ampleRoomKm);
    const auto forEachCell = [&](const Barrier& barrier, const auto& visit) {
        const PlanePoint reach = PlanePoint{1, 1} * (barrier.clearanceKm + ampleRoomKm);
        const PlanePoint low = lattice_.inCells(
            PlanePoint{std::min(barrier.from.x, barrier.to.x), std::min(barrier.from.y, barrier.to.y)} - reach);
        const PlanePoint high = lattice_.inCells(
            PlanePoint{std::max(barrier.from.x, barrier.to.x), std::max(barrier.from.y, barrier.to.y)} + reach);
        for (int y = std::max(floorToInt(low.y), row); y <= std::min(floorToInt(high.y), row + Tiles::side - 1);
             ++y) {
            for (int x = std::max(floorToInt(low.x), column);
                 x <= std::min(floorToInt(high.x), column + Tiles::side - 1); ++x) {
                visit(Tiles::indexInTile(x, y));
            }
        }
    };
    Tile tile{};
    for (const Barrier& barrier : near) {
        forEachCell(barrier, [&](int cell) { ++tile.offsets[cell + 1]; });
    }
    std::partial_sum(tile.offsets.begin(), tile.offsets.end(), tile.offsets.begin());
    tile.barriers.resize(tile.offsets.back());
    auto next = tile.offsets;
    for (const Barrier& barrier : near) {
        forEachCell(barrier, [&](int cell) { tile.barriers[next[cell]++] = barrier; });
    }
    return tile;
}

std::span<const Barrier> Barriers::barriersIn(int column, int row) {
    const Tile& tile = tileHolding(column, row);
    const int cell = Tiles::indexInTile(column, row);
    return {tile.barriers.data() + tile.offsets[cell], tile.barriers.data() + tile.offsets[cell + 1]};
}

std::span<const Barrier> Barriers::barriersAt(PlanePoint point) {
    const PlanePoint cell = lattice_.inCells(point);
    return barriersIn(floorToInt(cell.x), floorToInt(cell.y));
}

double Barriers::mostClearanceAt(PlanePoint point) const {
    double clearanceKm = INFINITY;
    for (const EasedZone& zone : zones_) {
        if ((point - zone.centre).length() < zone.radiusKm) {
            clearanceKm = std::min(clearanceKm, zone.clearanceKm);
        }
    }
    return clearanceKm;
}

bool Barriers::keepsClear(PlanePoint from, PlanePoint to, double mostClearanceKm) {
    const PlanePoint low{std::min(from.x, to.x), std::min(from.y, to.y)};
    const PlanePoint high{std::max(from.x, to.x), std::max(from.y, to.y)};
    return lattice_.walk(from, to, 0, [&](int column, int row, double, double) {
        return std::ranges::none_of(barriersIn(column, row), [&](const Barrier& barrier) {
            const double km = std::min(barrier.clearanceKm, mostClearanceKm);
            return boxesOverlap(barrier, km + 1e-9, low, high) && comesWithin(barrier, from, to, km);
        });
    });
}

Barriers::Room Barriers::roomAt(PlanePoint point) {
    const double mostClearanceKm = mostClearanceAt(point);
    const Barrier* nearest = nullptr;
    PlanePoint offset;
    double spareKm = INFINITY;
    for (const Barrier& barrier : barriersAt(point)) {
        const PlanePoint gap = offsetFrom(barrier.from, barrier.to, point);
        if (const double spare = gap.length() - std::min(barrier.clearanceKm, mostClearanceKm); spare < spareKm) {
            spareKm = spare;
            nearest = &barrier;
            offset = gap;
        }
    }
    if (nearest == nullptr) {
        return {ampleRoomKm, {}};
    }
    // The side is sure only abreast of an edge, within 26 degrees of square to it. A point wrongly kept on the
    // forbidden side is never linked to.
    const PlanePoint along = nearest->to - nearest->from;
    const bool isForbidden = along.cross(offset) > 0.9 * along.length() * offset.length();
    const PlanePoint away = offset * ((isForbidden ? -1 : 1) / std::max(offset.length(), 1e-9));
    return {isForbidden ? spareKm - 2 * offset.length() : spareKm, away};
}

} // namespace polynya::timed
