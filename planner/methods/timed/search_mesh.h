#pragma once

#include "planner/methods/timed/search_space.h"
#include "planner/model/cell_outline.h"

#include <deque>

namespace polynya::timed {

using NodeId = std::int32_t;

/// A quadtree on the plane for the way between two places, with a node in each leaf. It is fine where the coast,
/// any month's ice edge or the current needs it, and coarser the longer the detour. It only offers places to pass
/// through: every leg is checked against the search space itself, so a coarse leaf can cost time but never safety.
/// Leaves are made as the search reaches them. One thread.
class SearchMesh {
public:
    struct Node {
        Point point;
        Square leaf;
        /// The leaf comes within a barrier's clearance.
        bool isCoastal = false;
    };

    /// A `fineness` above 1 keeps the detail over longer detours, and lets them stray farther towards the equator.
    SearchMesh(SearchSpace& space, const Point& from, const Point& to, double fineness);

    /// A reference stays good as the mesh grows.
    const Node& node(NodeId id) const { return nodes_[id]; }
    std::size_t nodeCount() const { return nodes_.size(); }
    /// The nodes of the leaves that touch this node's leaf. The list holds until the next call.
    std::span<const NodeId> neighbours(NodeId id);
    /// A node of its own for this exact point. It has neighbours, but is no node's neighbour.
    NodeId addNode(const Point& point);
    /// Visits each leaf that lies on a detour of at most this length; the node is null where none fits.
    void forEachLeaf(double detourKm, const std::function<void(Square, CellSplit, const Node*)>& visit);

private:
    static constexpr std::int32_t undecided = -2;
    static constexpr std::int32_t none = -1;
    struct Quad {
        Square area;
        CellSplit split = CellSplit::None;
        /// The first of four, or `none` for a leaf.
        std::int32_t children = undecided;
        NodeId node = undecided;
    };
    struct Range {
        std::int32_t first = undecided;
        std::int32_t count = 0;
    };

    std::int32_t root(int column, int row);
    template <class Visit>
    void forEachLeafTouching(Square area, const Visit& visit);
    template <class Visit>
    void descend(std::int32_t quad, Square area, const Visit& visit);
    NodeId nodeOf(std::int32_t quad);
    double detourKm(Square area) const;
    bool isInReach(Square area) const {
        return space_.reaches(area.centre()) && area.centre().length() < farthestKm_;
    }
    CellSplit reasonToSplit(Square area);
    bool hasUnevenCurrent(Square area);

    SearchSpace& space_;
    Point from_;
    Point to_;
    double directKm_;
    double fineness_;
    /// No node is farther than this from the pole.
    double farthestKm_;
    Lattice roots_;
    std::unordered_map<std::int64_t, std::int32_t> rootQuads_;
    std::vector<Quad> quads_;
    std::deque<Node> nodes_;
    std::vector<Range> neighbourRanges_;
    std::vector<NodeId> neighbours_;
};

} // namespace polynya::timed
