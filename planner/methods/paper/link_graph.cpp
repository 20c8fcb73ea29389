#include "planner/methods/paper/link_graph.h"

#include "planner/geo/sphere.h"
#include "planner/methods/paper/crossing.h"

#include <queue>

namespace polynya {
namespace {

/// A point with its Mercator ordinate, which costs more than the rest of a rhumb line.
struct Vertex {
    GeoPoint point;
    double mercator;
};

EastNorth between(const Vertex& from, const Vertex& to) {
    return RhumbLine(from.point, to.point, from.mercator, to.mercator).displacementKm();
}

/// The ordinates of the parallels on which centres and corners lie.
class Parallels {
public:
    explicit Parallels(const CellFrame& frame)
        : south_(frame.region.south), halfRowsPerDegree_(2 * frame.rows / (frame.region.north - south_)) {
        for (int halfRow = 0; halfRow <= 2 * frame.rows; ++halfRow) {
            mercators_.push_back(mercator(frame.latAt(halfRow / 2.0)));
        }
    }
    Vertex vertexAt(GeoPoint point) const {
        return {point, mercators_[std::lrint((point.lat - south_) * halfRowsPerDegree_)]};
    }

private:
    double south_;
    double halfRowsPerDegree_;
    std::vector<double> mercators_;
};

} // namespace

LinkGraph::LinkGraph(const Layer& layer, double speedKmh) : offsets_{0} {
    const Parallels parallels(layer.frame());
    std::vector<Border> borders;
    for (CellId cell = 0; cell < static_cast<CellId>(layer.cells().size()); ++cell) {
        borders.clear();
        if (layer.isOpen(cell)) {
            layer.findOpenBorders(cell, borders);
        }
        const CellSummary& here = layer.cells()[cell].summary;
        const Vertex start = parallels.vertexAt(here.box.centre());
        for (const Border& border : borders) {
            const CellSummary& there = layer.cells()[border.neighbour].summary;
            const Vertex end = parallels.vertexAt(there.box.centre());
            Vertex crossing = parallels.vertexAt(border.from);
            if (border.from != border.to) {
                const Vertex last = parallels.vertexAt(border.to);
                const auto place =
                    bestCrossing({between(start, crossing), between(start, last), here.currentKmh},
                                 {between(crossing, end), between(last, end), there.currentKmh}, speedKmh);
                if (!place) {
                    continue;
                }
                crossing.point = {std::lerp(border.from.lat, border.to.lat, *place),
                                  std::lerp(border.from.lon, border.to.lon, *place)};
                if (border.from.lat != border.to.lat) {
                    crossing.mercator = mercator(crossing.point.lat);
                }
            }
            const double first = legHours(between(start, crossing), here.currentKmh, speedKmh);
            const double total = first + legHours(between(crossing, end), there.currentKmh, speedKmh);
            if (total < never) {
                arcs_.push_back({border.neighbour, static_cast<float>(total)});
                links_.push_back(
                    {cell, border.neighbour, {crossing.point.lat, wrapLongitude(crossing.point.lon)}, first});
            }
        }
        offsets_.push_back(static_cast<std::uint32_t>(arcs_.size()));
    }
}

ShortestPaths LinkGraph::search(CellId source) const {
    const std::size_t cells = offsets_.size() - 1;
    ShortestPaths paths{std::vector(cells, never), std::vector<std::int32_t>(cells, -1)};
    using Entry = std::pair<double, CellId>;
    const auto isLater = [](const Entry& a, const Entry& b) { return a.first > b.first; };
    std::priority_queue<Entry, std::vector<Entry>, decltype(isLater)> open(isLater);
    paths.hours[source] = 0;
    open.emplace(0, source);
    while (!open.empty()) {
        const auto [hours, cell] = open.top();
        open.pop();
        if (hours > paths.hours[cell]) {
            continue;
        }
        for (std::uint32_t index = offsets_[cell]; index < offsets_[cell + 1]; ++index) {
            const Arc arc = arcs_[index];
            if (hours + arc.hours < paths.hours[arc.to]) {
                paths.hours[arc.to] = hours + arc.hours;
                paths.lastLink[arc.to] = static_cast<std::int32_t>(index);
                open.emplace(paths.hours[arc.to], arc.to);
            }
        }
    }
    return paths;
}

} // namespace polynya
