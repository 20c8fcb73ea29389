#pragma once

#include "planner/methods/timed/search_space.h"

#include <deque>

namespace polynya::chances {

/// Places to pass through, made as a search reaches them: a lattice that grows coarser away from the two ends, and
/// the points of a guide, which knows the way through straits too narrow for the lattice. One thread.
class SeaGraph {
public:
    using NodeId = std::uint32_t;
    static constexpr NodeId startNode = 0;
    static constexpr NodeId goalNode = 1;

    struct Link {
        NodeId to;
        /// Whether it is clear of barriers, once that has been asked.
        std::optional<bool> isClear;
        /// For the search to keep, in steady currents.
        double hours = -1;
    };

    /// The lattice's step is at most one in `fineness` of the distance to the nearer end, down to `finestStepKm`.
    SeaGraph(timed::SearchSpace& space, const timed::Point& start, const timed::Point& goal, const Track& guide,
             int fineness);

    double finestStepKm() const { return cellKm_; }
    std::size_t size() const { return nodes_.size(); }
    const timed::Point& point(NodeId node) const { return nodes_[node].point; }
    /// They stay where they are as the graph grows.
    std::vector<Link>& linksFrom(NodeId node);

private:
    struct Node {
        timed::Point point;
        /// For a point of the guide.
        std::optional<NodeId> next;
        std::optional<std::vector<Link>> links;
    };

    void addGuide(const Track& guide);
    int cellsPerStepAt(PlanePoint point) const;
    std::optional<NodeId> latticeNodeNear(PlanePoint point);

    timed::SearchSpace& space_;
    int fineness_;
    double cellKm_ = 0;
    std::deque<Node> nodes_;
    /// Those before it are the ends and the guide's.
    NodeId firstOnLattice_ = 0;
    std::unordered_map<std::int64_t, NodeId> onLattice_;
};

} // namespace polynya::chances
