#include "planner/advice/provisional_line.h"

#include "planner/geo/polar_projection.h"
#include "planner/geo/sphere.h"

#include <algorithm>

namespace polynya {

namespace {

/// Adds the part, with its two ends shifted by these and every point between by its share of each.
void addBent(std::vector<GeoPoint>& line, const Track& part, const PolarProjection& plane, PlanePoint firstShift,
             PlanePoint lastShift) {
    const double wholeKm = lengthKm(part);
    double km = 0;
    for (std::size_t i = 0; i < part.size(); ++i) {
        km += i > 0 ? RhumbLine(part[i - 1].position, part[i].position).lengthKm() : 0;
        const double share = wholeKm > 0 ? km / wholeKm : (i > 0 ? 1 : 0);
        line.push_back(plane.toGeo(plane.toPlane(part[i].position) + firstShift * (1 - share) + lastShift * share));
    }
}

} // namespace

std::vector<GeoPoint> provisionalLine(const Journey& last, std::span<const Place> stops) {
    const auto isUnmoved = [](const Place& now, const Stop& old) { return now.position == old.place.position; };
    const auto [changed, old] = std::ranges::mismatch(stops, last.stops, isUnmoved);
    const bool isInserted = stops.size() == last.stops.size() + 1;
    if (changed == stops.end() || old == last.stops.end() || (isInserted && changed == stops.begin()) ||
        !std::equal(changed + 1, stops.end(), isInserted ? old : old + 1, last.stops.end(), isUnmoved)) {
        return {};
    }
    const auto index = static_cast<std::size_t>(changed - stops.begin());
    const std::vector<TimeSpan> visits = last.visits();
    const UtcTime begin = index > 0 ? visits[index - 1].end : last.depart();
    const UtcTime end = visits[std::min(isInserted ? index : index + 1, visits.size() - 1)].begin;
    // Short enough to bend smoothly.
    constexpr double longestLegKm = 50;
    const Track part = densified(partOf(last.track, begin, end), longestLegKm);
    const TrackPoint held = isInserted ? std::ranges::min(part, {},
                                                          [to = changed->position](const TrackPoint& point) {
                                                              return greatCircleKm(point.position, to);
                                                          })
                                       : TrackPoint{old->place.position, visits[index].begin};
    const PolarProjection& plane = PolarProjection::nsidc(hemisphereOf(held.position));
    const PlanePoint shift = plane.toPlane(changed->position) - plane.toPlane(held.position);
    std::vector<GeoPoint> line;
    if (index > 0) {
        addBent(line, partOf(part, begin, held.time), plane, {}, shift);
    }
    if (index + 1 < stops.size()) {
        addBent(line, partOf(part, held.time, end), plane, shift, {});
    }
    return line;
}

} // namespace polynya
