#include "planner/methods/chances/sea_graph.h"

#include "planner/ocean/ice_picture.h"

#include <bit>

namespace polynya::chances {
namespace {

/// With their three turns, these are sixteen headings, of which the best is never 3% longer than the straight way.
constexpr std::array<PlanePoint, 4> quarterOfSteps{{{1, 0}, {1, 1}, {2, 1}, {1, 2}}};
/// A point of the guide is linked with whatever lies within this many steps.
constexpr double guideReachSteps = 1.8;

} // namespace

SeaGraph::SeaGraph(timed::SearchSpace& space, const timed::Point& start, const timed::Point& goal,
                   const Track& guide, int fineness)
    : space_(space), fineness_(fineness), cellKm_(forecastPixelKm), nodes_{{start}, {goal}} {
    addGuide(guide);
    firstOnLattice_ = static_cast<NodeId>(nodes_.size());
}

void SeaGraph::addGuide(const Track& guide) {
    NodeId last = startNode;
    const auto add = [&](GeoPoint position) {
        if (position != point(last).position && position != point(goalNode).position) {
            nodes_[last].next = static_cast<NodeId>(nodes_.size());
            last = *nodes_[last].next;
            nodes_.push_back({space_.pointAt(position)});
        }
    };
    for (std::size_t i = 1; i < guide.size(); ++i) {
        add(guide[i - 1].position);
        const RhumbLine line(guide[i - 1].position, guide[i].position);
        const auto stepKm = [&] { return 1.5 * cellKm_ * cellsPerStepAt(point(last).onPlane); };
        double km = stepKm();
        while (km < line.lengthKm()) {
            add(line.at(km / line.lengthKm()));
            km += stepKm();
        }
    }
    nodes_[last].next = goalNode;
}

int SeaGraph::cellsPerStepAt(PlanePoint point) const {
    const double km = std::min((point - nodes_[startNode].point.onPlane).length(),
                               (point - nodes_[goalNode].point.onPlane).length());
    return static_cast<int>(std::bit_floor(std::max(static_cast<unsigned>(km / cellKm_ / fineness_), 1U)));
}

std::optional<SeaGraph::NodeId> SeaGraph::latticeNodeNear(PlanePoint point) {
    if (!space_.reaches(point)) {
        return std::nullopt;
    }
    // The finest nodes are the centres of the forecast's pixels.
    const int cells = cellsPerStepAt(point);
    const auto snapped = [&](double km) { return cells * std::llround((km / cellKm_ - 0.5) / cells); };
    const std::int64_t column = snapped(point.x);
    const std::int64_t row = snapped(point.y);
    constexpr std::int64_t rowStride = 1 << 20;
    const auto [place, isNew] =
        onLattice_.try_emplace(row * rowStride + column, static_cast<NodeId>(nodes_.size()));
    if (isNew) {
        nodes_.push_back({space_.pointAt(
            PlanePoint{static_cast<double>(column) + 0.5, static_cast<double>(row) + 0.5} * cellKm_)});
    }
    return place->second;
}

std::vector<SeaGraph::Link>& SeaGraph::linksFrom(NodeId node) {
    Node& from = nodes_[node];
    if (from.links) {
        return *from.links;
    }
    std::vector<Link>& links = from.links.emplace();
    const auto add = [&](std::optional<NodeId> to) {
        if (to && to != node && std::ranges::find(links, *to, &Link::to) == links.end()) {
            links.push_back({*to});
        }
    };
    const PlanePoint here = from.point.onPlane;
    const double stepKm = cellKm_ * cellsPerStepAt(here);
    add(from.next);
    add(latticeNodeNear(here));
    for (PlanePoint step : quarterOfSteps) {
        for (int turn = 0; turn < 4; ++turn, step = {-step.y, step.x}) {
            add(latticeNodeNear(here + step * stepKm));
        }
    }
    for (NodeId other = 0; other < firstOnLattice_; ++other) {
        const PlanePoint apart = point(other).onPlane - here;
        if (nodes_[other].next == node || apart.dot(apart) < std::pow(guideReachSteps * stepKm, 2)) {
            add(other);
        }
    }
    return links;
}

} // namespace polynya::chances
