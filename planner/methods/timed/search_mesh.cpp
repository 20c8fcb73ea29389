#include "planner/methods/timed/search_mesh.h"

namespace polynya::timed {
namespace {

/// About the size of the largest leaves.
constexpr double rootKm = 400;
/// Leaves this near each other are neighbours.
constexpr double touchKm = 1e-3;

/// The sizes that leaves are split down to, on detours up to a length.
struct Detail {
    double detourKm;
    /// Where the leaf holds a barrier.
    double coastKm;
    /// Where it holds an ice edge, an iceberg or an uneven current.
    double edgeKm;
    /// Anywhere.
    double openKm;
};
constexpr std::array details{Detail{300, 6.25, 25, 100}, Detail{1000, 12.5, 25, 100}, Detail{2500, 25, 50, 100},
                             Detail{5000, 100, 100, 200}, Detail{never, 200, 200, 400}};
/// Leaves shrink towards a stop, to find the way out of a harbour.
constexpr double finestBesideStopKm = 0.4;
/// A way may stray this far equatorward of the ends, or of polar seas.
constexpr double strayDegrees = 22;
constexpr double polarSeasLatitude = 55;
/// They shrink towards the pole too, since long rhumb lines curl there.
constexpr double finestAtPoleKm = 3;
/// A leaf splits if the current differs across it by more than this share of the vehicle's speed.
constexpr double unevenShare = 0.3;

Lattice rootsOn(Lattice ice) {
    return {ice.origin, ice.cellKm * std::exp2(std::round(std::log2(rootKm / ice.cellKm)))};
}

/// The great circle between two points of the plane, taking it for a sphere's. Good to about 1%.
double roughKm(PlanePoint a, PlanePoint b, double equatorKm) {
    const double squared = equatorKm * equatorKm;
    const double halfChord = equatorKm * (a - b).length() / std::sqrt((squared + a.dot(a)) * (squared + b.dot(b)));
    return 2 * earthRadiusKm * std::asin(std::min(halfChord, 1.0));
}

} // namespace

SearchMesh::SearchMesh(SearchSpace& space, const Point& from, const Point& to, double fineness)
    : space_(space), from_(from), to_(to), directKm_(roughKm(from.onPlane, to.onPlane, space.plane().radiusKm(0))),
      fineness_(fineness), roots_(rootsOn(space.ice().lattice())) {
    const double towardsPole = space.plane().hemisphere() == Hemisphere::North ? 1 : -1;
    const double nearestEquator =
        std::min({towardsPole * from.position.lat, towardsPole * to.position.lat, polarSeasLatitude});
    farthestKm_ = space.plane().radiusKm(towardsPole * (nearestEquator - fineness * strayDegrees));
}

template <class Visit>
void SearchMesh::descend(std::int32_t quad, Square area, const Visit& visit) {
    const Square own = quads_[quad].area;
    if (quads_[quad].children == undecided) {
        const CellSplit reason = reasonToSplit(own);
        quads_[quad].children = reason != CellSplit::None ? static_cast<std::int32_t>(quads_.size()) : none;
        for (int quarter = 0; quarter < 4 && quads_[quad].children != none; ++quarter) {
            const PlanePoint offset{quarter % 2 == 0 ? 0 : own.size / 2, quarter < 2 ? 0 : own.size / 2};
            quads_.push_back({{own.corner + offset, own.size / 2}, reason});
        }
    }
    const std::int32_t children = quads_[quad].children;
    if (children == none) {
        visit(quad);
        return;
    }
    const PlanePoint middle = own.centre();
    for (int up = area.corner.y < middle.y ? 0 : 1; up <= (area.corner.y + area.size >= middle.y ? 1 : 0); ++up) {
        for (int right = area.corner.x < middle.x ? 0 : 1; right <= (area.corner.x + area.size >= middle.x ? 1 : 0);
             ++right) {
            descend(children + 2 * up + right, area, visit);
        }
    }
}

template <class Visit>
void SearchMesh::forEachLeafTouching(Square area, const Visit& visit) {
    const Square wider{area.corner - PlanePoint{touchKm, touchKm}, area.size + 2 * touchKm};
    roots_.cover(wider, [&](int column, int row) {
        descend(root(column, row), wider, visit);
        return true;
    });
}

std::span<const NodeId> SearchMesh::neighbours(NodeId id) {
    if (neighbourRanges_[id].first == undecided) {
        const auto first = static_cast<std::int32_t>(neighbours_.size());
        forEachLeafTouching(nodes_[id].leaf, [&](std::int32_t quad) {
            if (const NodeId other = nodeOf(quad); other != none && other != id) {
                neighbours_.push_back(other);
            }
        });
        neighbourRanges_[id] = {first, static_cast<std::int32_t>(neighbours_.size()) - first};
    }
    return std::span(neighbours_).subspan(neighbourRanges_[id].first, neighbourRanges_[id].count);
}

NodeId SearchMesh::addNode(const Point& point) {
    double sizeKm = 0;
    forEachLeafTouching({point.onPlane, 0},
                        [&](std::int32_t quad) { sizeKm = std::max(sizeKm, quads_[quad].area.size); });
    // Several leaves each way, so that a strong current's narrow cone holds a node.
    const double reachKm = 2.5 * sizeKm;
    nodes_.push_back({point, {point.onPlane - PlanePoint{reachKm, reachKm}, 2 * reachKm}});
    neighbourRanges_.emplace_back();
    return static_cast<NodeId>(nodes_.size() - 1);
}

void SearchMesh::forEachLeaf(double longestDetourKm,
                             const std::function<void(Square, CellSplit, const Node*)>& visit) {
    const double reachKm = space_.plane().radiusKm(0);
    roots_.cover({{-reachKm, -reachKm}, 2 * reachKm}, [&](int column, int row) {
        if (const Square area = roots_.square(column, row); detourKm(area) <= longestDetourKm) {
            descend(root(column, row), area, [&](std::int32_t quad) {
                if (const NodeId id = nodeOf(quad); isInReach(quads_[quad].area)) {
                    visit(quads_[quad].area, quads_[quad].split, id == none ? nullptr : &nodes_[id]);
                }
            });
        }
        return true;
    });
}

std::int32_t SearchMesh::root(int column, int row) {
    const auto [entry, isNew] = rootQuads_.try_emplace((static_cast<std::int64_t>(row) << 32) + column,
                                                       static_cast<std::int32_t>(quads_.size()));
    if (isNew) {
        quads_.push_back({roots_.square(column, row)});
    }
    return entry->second;
}

NodeId SearchMesh::nodeOf(std::int32_t quad) {
    if (quads_[quad].node == undecided) {
        quads_[quad].node = none;
        const Square area = quads_[quad].area;
        if (!isInReach(area)) {
            return none;
        }
        // A large leaf's centre is the corner of four ice cells, so its node moves into one of them.
        const double iceCellKm = space_.ice().lattice().cellKm;
        const Square seat = area.size > 1.5 * iceCellKm ? Square{area.centre(), iceCellKm} : area;
        const bool isCoastal = space_.barriers().crowds(seat);
        if (const auto place = isCoastal ? space_.barriers().clearestPointIn(seat) : seat.centre()) {
            quads_[quad].node = static_cast<NodeId>(nodes_.size());
            nodes_.push_back({space_.pointAt(*place), area, isCoastal});
            neighbourRanges_.emplace_back();
        }
    }
    return quads_[quad].node;
}

double SearchMesh::detourKm(Square area) const {
    const double equatorKm = space_.plane().radiusKm(0);
    return roughKm(from_.onPlane, area.centre(), equatorKm) + roughKm(area.centre(), to_.onPlane, equatorKm) -
           directKm_ - area.size;
}

CellSplit SearchMesh::reasonToSplit(Square area) {
    const PlanePoint centre = area.centre();
    const double fromStopKm =
        std::min((centre - from_.onPlane).length(), (centre - to_.onPlane).length()) - area.halfDiagonal();
    const double detour = detourKm(area) / fineness_;
    const Detail& detail = *std::ranges::lower_bound(details, detour, {}, &Detail::detourKm);
    // Sizes are on the plane, whose scale grows away from the pole. A leaf may stand at this multiple of its size.
    constexpr double nearEnough = 1.3;
    const double equatorKm = space_.plane().radiusKm(0);
    const double size = area.size / (nearEnough * (1 + centre.dot(centre) / (equatorKm * equatorKm)));
    const double besideStopKm = std::max(fromStopKm / 2, finestBesideStopKm);
    const double edgeKm = std::min(detail.edgeKm, std::max(besideStopKm, space_.ice().lattice().cellKm / 8));
    // Short journeys and narrow stand-offs can afford, and need, a finer coast: a hundredth of the way, or three
    // stand-offs, down to 1.5 km.
    const double closeCoastKm =
        std::clamp(std::min(directKm_ / 100, 3 * space_.request().limits.standOffKm), 1.5, details[0].coastKm);
    const double coastKm =
        std::min(detour < std::min(directKm_, details[0].detourKm) ? closeCoastKm : detail.coastKm, besideStopKm);

    if (size > std::min(detail.openKm, std::max(fromStopKm, details[0].coastKm)) ||
        (detour < details[1].detourKm && size > std::max(centre.length(), finestAtPoleKm))) {
        return CellSplit::Way;
    }
    if (size <= std::min(coastKm, edgeKm)) {
        return CellSplit::None;
    }
    const auto history = space_.ice().commonHistory(area);
    if (history == IceRaster::neverOpen && fromStopKm > space_.ice().lattice().cellKm) {
        return CellSplit::None;
    }
    if (size > edgeKm && (!history || space_.hasPassingHazard(area))) {
        return CellSplit::Ice;
    }
    if (size > edgeKm && hasUnevenCurrent(area)) {
        return CellSplit::Current;
    }
    return size > coastKm && space_.barriers().crowds(area) ? CellSplit::Coast : CellSplit::None;
}

bool SearchMesh::hasUnevenCurrent(Square area) {
    CurrentTimeline& currents = space_.currents();
    // Within a quarter of a pixel the current is all but linear.
    if (area.size < currents.detailKm() / 4) {
        return false;
    }
    const CurrentField& field = currents.fieldAt(0);
    const EastNorth middle = field.at(space_.plane().toGeo(area.centre()));
    // Near the vehicle's own speed, a small change in the current is a large one in its progress.
    const double speedKmh = space_.request().speedKmh;
    constexpr double leastSpareShare = 0.3;
    const double toleranceKmh = unevenShare * std::max(speedKmh - middle.length(), leastSpareShare * speedKmh);
    return std::ranges::any_of(std::array<PlanePoint, 4>{{{0, 0}, {1, 0}, {0, 1}, {1, 1}}}, [&](PlanePoint corner) {
        const EastNorth there = field.at(space_.plane().toGeo(area.corner + corner * area.size));
        return EastNorth{there.east - middle.east, there.north - middle.north}.length() > toleranceKmh;
    });
}

} // namespace polynya::timed
