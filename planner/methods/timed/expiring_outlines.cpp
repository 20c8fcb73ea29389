#include "planner/methods/timed/expiring_outlines.h"

namespace polynya::timed {
namespace {

/// Covers the gap between a leg and its chords, and the rounding of a vehicle's files.
constexpr double outlineClearanceKm = 0.25;

} // namespace

ExpiringOutlines::ExpiringOutlines(std::span<const ExpiringArea> areas, const IceSeason& season) {
    const PolarProjection plane = season.plane();
    for (const auto& [area, end] : areas) {
        if (end <= season.begin || area->isEmpty() ||
            hemisphereOf(area->rings().front().points.front()) != season.hemisphere) {
            continue;
        }
        Outline outline{.centre = plane.toPlane(area->rings().front().points.front()),
                        .endHour = season.hourOf(end)};
        for (const Ring& ring : area->rings()) {
            for (std::size_t i = 1; i < ring.points.size(); ++i) {
                outline.edges.emplace_back(plane.toPlane(ring.points[i - 1]), plane.toPlane(ring.points[i]));
                outline.radiusKm =
                    std::max(outline.radiusKm, (outline.edges.back().second - outline.centre).length());
            }
        }
        outlines_.push_back(std::move(outline));
    }
}

double ExpiringOutlines::Outline::distanceKm(PlanePoint point) const {
    if (const double beyondKm = (point - centre).length() - radiusKm; beyondKm > radiusKm + 1) {
        return beyondKm;
    }
    double squared = INFINITY;
    bool isInside = false;
    for (const auto& [from, to] : edges) {
        const PlanePoint along = to - from;
        const double share = std::clamp((point - from).dot(along) / std::max(along.dot(along), 1e-30), 0.0, 1.0);
        const PlanePoint gap = point - from - along * share;
        squared = std::min(squared, gap.dot(gap));
        if ((from.y > point.y) != (to.y > point.y) && point.x < from.x + along.x * (point.y - from.y) / along.y) {
            isInside = !isInside;
        }
    }
    return isInside ? -std::sqrt(squared) : std::sqrt(squared);
}

std::optional<double> ExpiringOutlines::Outline::entryOf(std::span<const PlanePoint> points) const {
    double wholeKm = 0;
    for (std::size_t i = 1; i < points.size(); ++i) {
        wholeKm += (points[i] - points[i - 1]).length();
    }
    double goneKm = 0;
    for (std::size_t i = 1; i < points.size(); ++i) {
        const PlanePoint along = points[i] - points[i - 1];
        const double lengthKm = std::max(along.length(), 1e-9);
        // Each step goes as far as is known to be clear.
        for (double km = 0; km < lengthKm;) {
            const double clearKm = distanceKm(points[i - 1] + along * (km / lengthKm));
            if (clearKm < outlineClearanceKm) {
                return wholeKm > 0 ? (goneKm + km) / wholeKm : 0;
            }
            km += clearKm - outlineClearanceKm / 2;
        }
        goneKm += lengthKm;
    }
    return distanceKm(points.back()) < outlineClearanceKm ? std::optional(1.0) : std::nullopt;
}

void ExpiringOutlines::avoid(const Point& from, const Point& to, double hours, Chords& chords, Spans& departures,
                             Spans& scratch) const {
    for (const Outline& outline : outlines_) {
        const std::vector<PlanePoint>& points = chords.of(from, to);
        if (const auto share = outline.entryOf(points)) {
            // The plane's scale changes along a long leg.
            constexpr double slack = 0.02;
            const double opens = outline.endHour - std::max(*share - slack, 0.0) * hours;
            intersect(departures, std::array{Span{opens, never}}, hours > 0 ? roundingHours : 0, 0, scratch);
        }
    }
}

bool ExpiringOutlines::cross(Square area) const {
    return std::ranges::any_of(outlines_, [&](const Outline& outline) {
        return std::abs(outline.distanceKm(area.centre())) < area.halfDiagonal() + outlineClearanceKm;
    });
}

} // namespace polynya::timed
