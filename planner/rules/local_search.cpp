#include "planner/rules/local_search.h"

#include "planner/geo/sphere.h"

#include <queue>

#include <algorithm>
#include <numeric>

namespace polynya {

std::vector<GeoPoint> LocalSearch::findPath() const {
    struct Node {
        GeoPoint position;
        /// NaN until the node is reached.
        double weight = NAN;
        double cost = INFINITY;
        int parent = -1;
    };
    const int side = 2 * radiusCells + 1;
    const int originIndex = radiusCells * side + radiusCells;
    std::vector<Node> nodes(static_cast<std::size_t>(side) * side);
    nodes[originIndex] = {origin, 1, 0};
    using Entry = std::pair<double, int>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
    queue.emplace(0, originIndex);

    const auto relaxEdge = [&](int fromIndex, int east, int north) {
        const int toIndex = (north + radiusCells) * side + east + radiusCells;
        const Node& from = nodes[fromIndex];
        Node& to = nodes[toIndex];
        if (std::isnan(to.weight)) {
            const EastNorth offset{east * cellKm, north * cellKm};
            to.position = travelled(origin, bearingOf(offset), offset.length());
            to.weight = getNodeWeight(to.position);
        }
        if (to.cost > from.cost && std::isfinite(to.weight)) {
            if (const double cost = from.cost + to.weight * getEdgeCost(from.position, to.position);
                cost < to.cost) {
                to.cost = cost;
                to.parent = fromIndex;
                queue.emplace(cost, toIndex);
            }
        }
    };

    while (!queue.empty()) {
        const auto [cost, index] = queue.top();
        queue.pop();
        if (cost > nodes[index].cost) {
            continue;
        }
        if (isTarget(nodes[index].position)) {
            std::vector<GeoPoint> path;
            for (int at = index; at >= 0; at = nodes[at].parent) {
                path.push_back(nodes[at].position);
            }
            std::ranges::reverse(path);
            return path;
        }
        for (int stepNorth = -2; stepNorth <= 2; ++stepNorth) {
            for (int stepEast = -2; stepEast <= 2; ++stepEast) {
                const int east = index % side - radiusCells + stepEast;
                const int north = index / side - radiusCells + stepNorth;
                if (std::gcd(stepEast, stepNorth) == 1 &&
                    std::max(std::abs(east), std::abs(north)) <= radiusCells) {
                    relaxEdge(index, east, north);
                }
            }
        }
    }
    return {};
}

} // namespace polynya
