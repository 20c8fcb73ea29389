#pragma once

#include "planner/methods/paper/layer.h"

namespace polynya {

/// Centre to crossing point to centre.
struct Link {
    CellId from;
    CellId to;
    GeoPoint crossing;
    double hoursToCrossing;
};

/// The fastest way from one cell to every other.
struct ShortestPaths {
    /// `never` where there is no way.
    std::vector<double> hours;
    /// The index of the link that ends each cell's path; -1 at the source and where there is no way.
    std::vector<std::int32_t> lastLink;
};

/// Every possible link between a layer's open cells, for one speed. Immutable; any thread.
class LinkGraph {
public:
    /// What a search reads of a link, kept apart so that it stays in the cache.
    struct Arc {
        CellId to;
        float hours;
    };

    LinkGraph(const Layer& layer, double speedKmh);

    const Link& link(std::int32_t index) const { return links_[index]; }
    std::span<const Arc> arcsFrom(CellId cell) const {
        return std::span(arcs_).subspan(offsets_[cell], offsets_[cell + 1] - offsets_[cell]);
    }
    /// Dijkstra's algorithm.
    ShortestPaths search(CellId source) const;

private:
    std::vector<std::uint32_t> offsets_;
    std::vector<Arc> arcs_;
    std::vector<Link> links_;
};

} // namespace polynya
