#include "planner/methods/timed/timed_cells.h"

#include "planner/base/problem.h"
#include "planner/methods/timed/search_mesh.h"
#include "planner/methods/timed/transit.h"

#include <set>

namespace polynya {

std::vector<CellOutline> timedCellsOf(const Ocean& ocean, const JourneyRequest& request,
                                      const std::stop_token& stop) {
    // Farther out, the cells are all of the largest sizes.
    constexpr double longestDetourKm = 4000;
    const timed::IceSeason season(*ocean.ice, hemisphereFor(request), dayOf(request.depart),
                                  dayOf(latestArrival(request.depart)), stop);
    if (season.epochs.empty()) {
        return {};
    }
    timed::SearchSpace space(ocean, request, season, 0);
    // Each leg has a mesh of its own. Where they overlap, the finest cells are shown.
    std::map<std::tuple<double, double, double>, CellOutline> leaves;
    for (std::size_t leg = 1; leg < request.stops.size(); ++leg) {
        timed::SearchMesh mesh(space, space.pointAt(request.stops[leg - 1].place.position),
                               space.pointAt(request.stops[leg].place.position), 1);
        mesh.forEachLeaf(longestDetourKm,
                         [&](timed::Square leaf, CellSplit split, const timed::SearchMesh::Node* node) {
                             throwIfStopped(stop);
                             leaves[{leaf.corner.x, leaf.corner.y, leaf.size}] = {
                                 .state = node != nullptr ? CellState::Open : CellState::Land,
                                 .split = split,
                                 .node = node != nullptr ? node->point.position : GeoPoint{}};
                         });
    }
    std::vector<CellOutline> outlines;
    std::set<std::pair<double, double>> corners;
    for (auto& [leaf, cell] : leaves) {
        const auto [x, y, size] = leaf;
        if (corners.emplace(x, y).second) {
            const auto corner = [&](double cornerX, double cornerY) {
                return space.plane().toGeo({cornerX, cornerY});
            };
            cell.corners = {corner(x, y), corner(x + size, y), corner(x + size, y + size), corner(x, y + size)};
            outlines.push_back(std::move(cell));
        }
    }
    return outlines;
}

} // namespace polynya
