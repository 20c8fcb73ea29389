#include "planner/methods/timed/search_space.h"

#include "planner/rules/iceberg_hazards.h"

namespace polynya::timed {

SearchSpace::SearchSpace(const Ocean& ocean, const JourneyRequest& request, const IceSeason& season, double easedKm,
                         MarginEasing easing)
    : request_(request), season_(season), plane_(season.plane()),
      farthestKm_(plane_.radiusKm(season.hemisphere == Hemisphere::South ? farthestLatitudeBeyondEquator
                                                                         : -farthestLatitudeBeyondEquator)),
      ice_(ocean, request, season, easing), pastIce_(*ocean.ice, request.limits, plane_),
      icebergs_(findClosedIcebergZones(ocean, request), season, farthestKm_),
      expiring_(ocean.expiringAreas, season), barriers_(ocean, request, plane_, easedKm),
      currents_(*ocean.currents, season.begin, season.end, request.stops) {
    const Spans& goalSpans = openSpans(pointAt(request.goal().position));
    const bool goalMayClose =
        season.runsOut || goalSpans.size() > 1 || (!goalSpans.empty() && goalSpans.front().end < lastHour() - 1);
    hasGoalConstraints_ = request.stops.back().terms.hasConstraints() || (request.goalHoldDays > 0 && goalMayClose);
    if (hasGoalConstraints_) {
        visitStarts_ = findVisitStarts();
    }
}

Spans SearchSpace::findVisitStarts() {
    const StopTerms terms = request_.stops.back().terms;
    const GeoPoint goal = request_.goal().position;
    Spans starts = openSpans(pointAt(goal));
    const double stayHours = terms.stayDays * hoursPerDay;
    intersect(starts, Spans(starts), 0, -stayHours - request_.goalHoldDays * hoursPerDay, scratch_);
    if (terms.stayDays > 0) {
        Spans calm;
        for (double hour = 0; hour < lastHour(); hour = currents_.nextChange(calm.back().end, 1)) {
            calm.push_back({hour, currents_.holdsUntil(goal, hour, lastHour(), request_.speedKmh)});
        }

        intersect(starts, calm, 0, -stayHours, scratch_);
    }
    const Span allowed{terms.earliest ? hourOf(*terms.earliest) : -never,
                       terms.latest ? hourOf(*terms.latest) + hoursPerDay : never};
    intersect(starts, std::array{allowed}, 0, -roundingHours, scratch_);
    return starts;
}

Point SearchSpace::pointAt(PlanePoint onPlane) const {
    const GeoPoint position = plane_.toGeo(onPlane);
    return {onPlane, position, mercator(position.lat)};
}

bool SearchSpace::isClearOfBarriers(const Point& from, const Point& to) {
    if (const double bulge = bulgeKm(from.onPlane, to.onPlane);
        bulge < widestQuickLookKm && barriers_.hasNoneAlong(from.onPlane, to.onPlane, bulge)) {
        return true;
    }
    const std::vector<PlanePoint>& chords = chords_.of(from, to);
    return std::ranges::adjacent_find(
               chords, [&](PlanePoint a, PlanePoint b) { return !barriers_.isClear(a, b); }) == chords.end();
}

const Spans& SearchSpace::departures(const Point& from, const Point& to, double hours) {
    departures_.assign(1, {0, lastHour() - hours - roundingHours});
    ice_.keepOpen(from, to, hours, chords_, departures_, scratch_);
    icebergs_.avoid(from, to, hours, chords_, departures_, scratch_);
    expiring_.avoid(from, to, hours, chords_, departures_, scratch_);
    if (to.hasTerms) {
        // A leg aims just inside, so that rounding cannot put its arrival outside the goal's own spans.
        const double inset = hours > 0 ? roundingHours : 0;
        intersect(departures_, visitStarts_, inset - hours, -inset - hours, scratch_);
    }
    return departures_;
}

double SearchSpace::distanceToIceKm(const Point& point, Span during, double limitKm) {
    return ice_.distanceKm(
        point, during, icebergs_.distanceKm(point.onPlane, plane_.scaleAt(point.position.lat), during, limitKm));
}

} // namespace polynya::timed
