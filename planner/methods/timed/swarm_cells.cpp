#include "planner/methods/timed/swarm_cells.h"

namespace polynya::timed {

SwarmCells::SwarmCells(SearchSpace& space, std::span<const PlanePoint> points, double reachKm, double cellKm)
    : space_(space), reachKm_(reachKm) {
    const auto [left, right] = std::ranges::minmax(points, {}, &PlanePoint::x);
    const auto [bottom, top] = std::ranges::minmax(points, {}, &PlanePoint::y);
    lattice_ = {{left.x - reachKm, bottom.y - reachKm}, cellKm};
    const PlanePoint last = lattice_.inCells({right.x + reachKm, top.y + reachKm});
    columns_ = floorToInt(last.x) + 1;
    rows_ = floorToInt(last.y) + 1;
    cells_.resize(static_cast<std::size_t>(columns_) * rows_);
}

void SwarmCells::beginStep(double endHour) {
    ++step_;
    endHour_ = endHour;
}

void SwarmCells::allow(PlanePoint from, PlanePoint to, int lastStep) {
    lattice_.walk(from, to, reachKm_, [&](int column, int row, double, double) {
        if (column >= 0 && column < columns_ && row >= 0 && row < rows_) {
            cells_[row * columns_ + column].allowedUntil = lastStep;
        }
        return true;
    });
}

SwarmCells::Cell* SwarmCells::at(PlanePoint point) {
    const PlanePoint place = lattice_.inCells(point);
    if (!(place.x >= 0 && place.x < columns_ && place.y >= 0 && place.y < rows_)) {
        return nullptr;
    }
    Cell& cell = cells_[static_cast<int>(place.y) * columns_ + static_cast<int>(place.x)];
    return cell.allowedUntil >= step_ ? &cell : nullptr;
}

PlanePoint SwarmCells::centreOf(PlanePoint point) const {
    const PlanePoint place = lattice_.inCells(point);
    return lattice_.square(floorToInt(place.x), floorToInt(place.y)).centre();
}

bool SwarmCells::hold(PlanePoint point, int hop) {
    Cell* cell = at(point);
    if (cell == nullptr || isHeld(*cell, hop)) {
        return false;
    }
    cell->heldIn = step_;
    cell->heldHop = hop;
    cell->vacantSince = -1;
    return true;
}

bool SwarmCells::isVacant(PlanePoint point, int hop) {
    Cell* cell = at(point);
    if (cell == nullptr || isHeld(*cell, hop)) {
        return false;
    }
    if (cell->open.end < endHour_) {
        const PlanePoint centre = centreOf(point);
        cell->open = {never, never};
        cell->vacantSince = -1;
        if (space_.reaches(centre)) {
            const Spans& spans = space_.openSpans(space_.pointAt(centre));
            const auto next = std::ranges::lower_bound(spans, endHour_, {}, &Span::end);
            cell->open = next != spans.end() ? *next : cell->open;
        }
    }
    return cell->open.begin <= endHour_;
}

bool SwarmCells::hasVacantNeighbour(PlanePoint point, int hop) {
    constexpr int patientSteps = 6;
    for (const PlanePoint side : {PlanePoint{1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, 1}, {1, -1}, {-1, 1}, {-1, -1}}) {
        if (const PlanePoint beside = point + side * cellKm(); isVacant(beside, hop)) {
            int& since = at(beside)->vacantSince;
            since = since < 0 ? step_ : since;
            if (step_ - since < patientSteps || step_ % patientSteps == 0) {
                return true;
            }
        }
    }
    return false;
}

} // namespace polynya::timed
