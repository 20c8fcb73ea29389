#include "planner/methods/timed/iceberg_circles.h"

#include "planner/model/leg_time.h"

namespace polynya::timed {

namespace {

/// Covers the gap between a leg and its chords, and the growth between two of the inspection's looks.
constexpr double circleClearanceKm = 0.25;

} // namespace

IcebergCircles::IcebergCircles(const std::vector<IcebergZone>& zones, const IceSeason& season,
                               double farthestFromPoleKm)
    : season_(season) {
    const PolarProjection plane = season.plane();
    for (const IcebergZone& zone : zones) {
        const PlanePoint centre = plane.toPlane(zone.report.position);
        if (zone.end > season.begin && zone.begin < season.end && centre.length() < farthestFromPoleKm) {
            const double radiusKm = zone.radiusKmAt(zone.end);
            // The scale at the circle's outer edge, where it is largest, and a hundredth for the ellipsoid.
            const double scale = 1.01 * plane.scaleAt(plane.latitudeAt(centre.length() + radiusKm));
            circles_.push_back({zone, centre, scale, radiusKm * scale + circleClearanceKm});
        }
    }
}

bool IcebergCircles::touch(Square area) const {
    return std::ranges::any_of(circles_, [&](const Circle& berg) {
        return (berg.centre - area.centre()).length() < berg.widestKm + area.halfDiagonal();
    });
}

double IcebergCircles::distanceKm(PlanePoint point, double scale, Span during, double limitKm) const {
    for (const Circle& berg : circles_) {
        if (season_.hourOf(berg.zone.begin) < during.end && season_.hourOf(berg.zone.end) > during.begin) {
            limitKm = std::clamp(((berg.centre - point).length() - berg.widestKm) / scale, 0.0, limitKm);
        }
    }
    return limitKm;
}

void IcebergCircles::avoid(const Point& from, const Point& to, double hours, Chords& chords, Spans& departures,
                           Spans& scratch) const {
    // Each step counts as if it came half its length nearer, so this only trades speed against room.
    constexpr double stepKm = 2;
    const double lengthKm = (to.onPlane - from.onPlane).length();
    for (const Circle& berg : circles_) {
        const PlanePoint offset = berg.centre - from.onPlane;
        if (offset.dot(offset) > (berg.widestKm + 2 * lengthKm) * (berg.widestKm + 2 * lengthKm)) {
            continue;
        }
        // Each point of the leg rules out the departures that would reach it while the circle covers it.
        const std::vector<PlanePoint>& points = chords.of(from, to);
        Span barred{never, -never};
        const double firstKm = berg.zone.radiusKmAt(berg.zone.begin);
        const auto pieces = static_cast<double>(points.size() - 1);
        for (std::size_t i = 1; i < points.size(); ++i) {
            const PlanePoint along = points[i] - points[i - 1];
            const int steps = static_cast<int>(along.length() / stepKm) + 1;
            for (int step = 0; step < steps; ++step) {
                const double gapKm = (points[i - 1] + along * ((step + 0.5) / steps) - berg.centre).length() -
                                     along.length() / steps / 2;
                if (gapKm < berg.widestKm) {
                    const double growthKm = (gapKm - circleClearanceKm) / berg.scale - firstKm;
                    const double covered = growthKm <= 0 ? season_.hourOf(berg.zone.begin)
                                                         : season_.hourOf(berg.zone.report.time) +
                                                               growthKm / IcebergZone::driftKmPerDay * hoursPerDay;
                    // Chords of a long leg differ a little in length.
                    const double slack = points.size() > 2 ? 0.02 : 0;
                    const double share = (static_cast<double>(i - 1) + 1.0 * step / steps) / pieces;
                    barred = {
                        std::min(barred.begin,
                                 covered - std::min(share + 1 / (steps * pieces) + slack, 1.0) * hours),
                        std::max(barred.end, season_.hourOf(berg.zone.end) - std::max(share - slack, 0.0) * hours)};
                }
            }
        }
        if (barred.begin < barred.end) {
            intersect(departures, std::array{Span{-never, barred.begin}, Span{barred.end, never}}, roundingHours,
                      -roundingHours, scratch);
        }
    }
}

} // namespace polynya::timed
