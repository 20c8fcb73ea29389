#pragma once

#include "planner/methods/timed/barriers.h"
#include "planner/methods/timed/current_timeline.h"
#include "planner/methods/timed/expiring_outlines.h"
#include "planner/methods/timed/ice_windows.h"
#include "planner/methods/timed/iceberg_circles.h"
#include "planner/methods/timed/past_ice.h"

#include <climits>

namespace polynya::timed {

/// How far into the other hemisphere the plane and its ice reach.
constexpr double farthestLatitudeBeyondEquator = 30;

/// The search's own fast form of one request's hazards and currents, on a polar plane. Times are hours from the
/// season's start. Everything is worked out as it is first asked for. One thread.
class SearchSpace {
public:
    /// The season must have a chart. All three must outlive it. The stand-off is eased within `easedKm` of a stop.
    SearchSpace(const Ocean& ocean, const JourneyRequest& request, const IceSeason& season, double easedKm,
                MarginEasing easing = {});

    const JourneyRequest& request() const { return request_; }
    const PolarProjection& plane() const { return plane_; }
    /// Whether the goal's stay, dates or hold restrict the times at which it may be reached.
    bool hasGoalConstraints() const { return hasGoalConstraints_; }
    IceRaster& ice() { return ice_.raster(); }
    /// Whether an iceberg or the edge of an area that expires may lie in it.
    bool hasPassingHazard(Square area) const { return icebergs_.touch(area) || expiring_.cross(area); }
    Barriers& barriers() { return barriers_; }
    CurrentTimeline& currents() { return currents_; }

    double hourOf(UtcTime time) const { return season_.hourOf(time); }
    UtcTime timeOf(double hour) const { return plusHours(season_.begin, hour); }
    double lastHour() const { return hourOf(season_.end); }
    Point pointAt(GeoPoint position) const { return {plane_.toPlane(position), position, mercator(position.lat)}; }
    Point pointAt(PlanePoint onPlane) const;
    /// Whether the plane reaches this far.
    bool reaches(PlanePoint onPlane) const { return onPlane.length() < farthestKm_; }

    bool isClearOfBarriers(const Point& from, const Point& to);
    /// Whether a leg flown during that span meets no hazard. It takes no account of the currents.
    bool canFly(const Point& from, const Point& to, Span during) {
        return reaches(to.onPlane) &&
               spanHolding(departures(from, to, during.end - during.begin), during.begin) != nullptr &&
               isClearOfBarriers(from, to);
    }

    /// The times at which a leg of this many hours may start and meet nothing that passes. The list holds until the
    /// next call.
    const Spans& departures(const Point& from, const Point& to, double hours);
    /// When the vehicle may be at the point, on the same terms.
    const Spans& openSpans(const Point& point) { return departures(point, point, 0); }
    /// Roughly how near ice or an iceberg comes to the point during the span, up to `limitKm`.
    double distanceToIceKm(const Point& point, Span during, double limitKm);
    /// As PastIce has it.
    int icyYearsAt(const Point& point, Span during, int most = INT_MAX) {
        return pastIce_.icyYearsAt(point.position, {timeOf(during.begin), timeOf(during.end)}, most);
    }
    int pastYears() const { return pastIce_.years(); }

private:
    /// When the vehicle may reach the goal, and then stay there as long as it is asked to.
    Spans findVisitStarts();

    const JourneyRequest& request_;
    const IceSeason& season_;
    PolarProjection plane_;
    double farthestKm_;
    IceWindows ice_;
    PastIce pastIce_;
    IcebergCircles icebergs_;
    ExpiringOutlines expiring_;
    Barriers barriers_;
    CurrentTimeline currents_;
    Chords chords_;
    bool hasGoalConstraints_ = false;
    Spans visitStarts_;
    Spans departures_;
    Spans scratch_;
};

} // namespace polynya::timed
