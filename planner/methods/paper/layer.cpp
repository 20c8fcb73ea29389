#include "planner/methods/paper/layer.h"

namespace polynya {

Layer::Layer(const SampleLattice& lattice, Month month, const MeshSettings& settings, double phiPercent)
    : Layer(lattice, lattice.sum(month, settings.icyPercent), settings, phiPercent) {}

Layer::Layer(const SampleLattice& lattice, const MonthSums& sums, const MeshSettings& settings, double phiPercent)
    : frame_(lattice.frame()), owners_(static_cast<std::size_t>(frame_.columns) * frame_.rows) {
    std::vector<Block> pending;
    for (int row = frame_.rows - frame_.coarseSize; row >= 0; row -= frame_.coarseSize) {
        for (int column = frame_.columns - frame_.coarseSize; column >= 0; column -= frame_.coarseSize) {
            pending.push_back({column, row, frame_.coarseSize});
        }
    }
    while (!pending.empty()) {
        const auto [column, row, size] = pending.back();
        const CellSummary summary = lattice.summarise(sums, pending.back());
        pending.pop_back();
        const bool isLand = summary.seaShare < settings.leastSeaShare || summary.seaShare == 0;
        if (!isLand && size > 1 && std::ranges::any_of(settings.conditions, [&](const SplitCondition& splits) {
                return splits(summary);
            })) {
            const int half = size / 2;
            pending.insert(pending.end(), {{column + half, row + half, half},
                                           {column, row + half, half},
                                           {column + half, row, half},
                                           {column, row, half}});
            continue;
        }
        for (int y = row; y < row + size; ++y) {
            std::fill_n(&owners_[y * frame_.columns + column], size, static_cast<CellId>(cells_.size()));
        }
        const CellState seaState = summary.iceMeanPercent > phiPercent ? CellState::Closed : CellState::Open;
        cells_.push_back({{column, row, size}, summary, isLand ? CellState::Land : seaState});
    }
}

std::optional<CellId> Layer::cellAt(GeoPoint point) const {
    const auto finest = frame_.finestAt(point);
    return finest ? std::optional(owner(finest->column, finest->row)) : std::nullopt;
}

bool Layer::isOpenAt(GeoPoint point) const {
    const auto cell = cellAt(point);
    return cell && isOpen(*cell);
}

void Layer::findOpenBorders(CellId cell, std::vector<Border>& borders) const {
    borders.clear();
    const Block block = cells_[cell].block;
    const int east = block.column + block.size;
    const int north = block.row + block.size;
    const auto corner = [&](int column, int row) { return GeoPoint{frame_.latAt(row), frame_.lonAt(column)}; };
    const auto leadsOn = [&](CellId other) { return other != noCell && other != cell && isOpen(other); };
    // Quadtree blocks are aligned, so a neighbour covers either its own side's length or all of ours.
    const auto sharedLength = [&](CellId other) {
        return other == noCell ? block.size : std::min(cells_[other].block.size, block.size);
    };

    for (const auto& [edge, outside] : {std::pair(block.column, block.column - 1), std::pair(east, east)}) {
        for (int row = block.row; row < north; row += sharedLength(owner(outside, row))) {
            if (const CellId other = owner(outside, row); leadsOn(other)) {
                borders.push_back({other, corner(edge, row), corner(edge, row + sharedLength(other))});
            }
        }
    }
    for (const auto& [edge, outside] : {std::pair(block.row, block.row - 1), std::pair(north, north)}) {
        for (int column = block.column; column < east; column += sharedLength(owner(column, outside))) {
            if (const CellId other = owner(column, outside); leadsOn(other)) {
                borders.push_back({other, corner(column, edge), corner(column + sharedLength(other), edge)});
            }
        }
    }
    for (const int right : {0, 1}) {
        for (const int up : {0, 1}) {
            const int column = block.column + right * block.size;
            const int row = block.row + up * block.size;
            const CellId across = owner(column + right - 1, row + up - 1);
            const CellId beside = owner(column + right - 1, row - up);
            const CellId aboveOrBelow = owner(column - right, row + up - 1);
            if (leadsOn(across) && across != beside && across != aboveOrBelow &&
                (isOpen(beside) || isOpen(aboveOrBelow))) {
                borders.push_back({across, corner(column, row), corner(column, row)});
            }
        }
    }
}

std::vector<CellOutline> Layer::outlines() const {
    std::vector<CellOutline> result;
    for (const Cell& cell : cells_) {
        const GeoBox& box = cell.summary.box;
        // Parallels are curves on the map, so they get a point every degree or so.
        const int steps = static_cast<int>(box.east - box.west) + 1;
        std::vector<GeoPoint> corners(2 * steps + 2);
        for (int step = 0; step <= steps; ++step) {
            const double lon = std::lerp(box.west, box.east, static_cast<double>(step) / steps);
            corners[step] = {box.south, lon};
            corners[2 * steps + 1 - step] = {box.north, lon};
        }
        result.push_back({std::move(corners), cell.state,
                          cell.block.size < frame_.coarseSize ? CellSplit::Ice : CellSplit::None,
                          cell.summary.iceMeanPercent});
    }
    return result;
}

CellId Layer::owner(int column, int row) const {
    if (frame_.region.circlesGlobe()) {
        column = (column + frame_.columns) % frame_.columns;
    }
    const bool isInside = column >= 0 && column < frame_.columns && row >= 0 && row < frame_.rows;
    return isInside ? owners_[row * frame_.columns + column] : noCell;
}

} // namespace polynya
