#include "planner/methods/timed/passed_sea.h"

namespace polynya::timed {

bool PassedSea::visit(const Point& point, double hour, double spacingKm) {
    // Twice a cell's diagonal. A strong current wears the radius down again, so more than twice that is not counted
    // on.
    const double deepKm = 3 * spacingKm;
    if (lattice_.cellKm < spacingKm / 2) {
        lattice_.cellKm = spacingKm;
        cells_.clear();
    }
    const PlanePoint at = lattice_.inCells(point.onPlane);
    Cell& cell =
        cells_.try_emplace((static_cast<std::int64_t>(floorToInt(at.y)) << 32) + floorToInt(at.x), Cell{hour, hour})
            .first->second;
    CurrentTimeline& currents = space_.currents();
    while (cell.hour < hour) {
        const double until = std::min(currents.nextChange(cell.hour + instantHours, 1), hour);
        const double spareKmh =
            space_.request().speedKmh - currents.fieldAt(cell.hour + instantHours).at(point.position).length();
        const double radiusKm = std::min(cell.radiusKm + (until - cell.hour) * spareKmh, 2 * deepKm);
        cell = radiusKm >= 0 ? Cell{cell.since, until, radiusKm} : Cell{hour, hour};
    }
    if (cell.radiusKm >= deepKm) {
        if (const Span* open = spanHolding(space_.openSpans(point), hour);
            open == nullptr || open->begin > cell.since) {
            cell = {hour, hour};
        }
    }
    return cell.radiusKm >= deepKm;
}

} // namespace polynya::timed
