#include "planner/methods/timed/front_history.h"

namespace polynya::timed {

namespace {

template <class End>
PlanePoint onArc(PlanePoint from, const End& left, PlanePoint to, const End& right, double share) {
    const PlanePoint chord = to - from;
    const double bulge = (right.facing - left.facing).dot(chord) * share * (1 - share) / 2;
    return from + chord * share + (left.facing + right.facing) * (bulge / 2);
}

} // namespace

Marker markerBetween(const SearchSpace& space, const Marker& left, const Marker& right, double share) {
    const bool isOnePlace = left.point.onPlane == right.point.onPlane;
    const Point point =
        isOnePlace ? left.point : space.pointAt(onArc(left.point.onPlane, left, right.point.onPlane, right, share));
    const EastNorth mean{std::lerp(left.heading.east, right.heading.east, share),
                         std::lerp(left.heading.north, right.heading.north, share)};
    const double length = mean.length();
    const EastNorth heading = length > 1e-6 ? EastNorth{mean.east / length, mean.north / length} : left.heading;
    return {point,
            heading,
            space.plane().turned(heading, point.position.lon),
            std::lerp(left.origin, right.origin, share),
            std::lerp(left.along, right.along, share),
            true};
}

void FrontHistory::record(double hour, std::vector<Marker>& markers) {
    // So that markers at one place still have distances of their own.
    constexpr double leastKm = 1e-6;
    std::vector<Trace>& traces = steps_.emplace_back(Step{hour}).traces;
    traces.reserve(markers.size());
    for (Marker& marker : markers) {
        marker.along = traces.empty() ? 0
                                      : traces.back().along + leastKm +
                                            (marker.point.onPlane - traces.back().onPlane).length();
        traces.push_back({marker.point.onPlane, marker.facing, marker.origin, marker.along});
    }
}

Course FrontHistory::courseTo(const SearchSpace& space, std::size_t step, double along) const {
    Course course;
    for (std::size_t index = step + 1; index-- > 0;) {
        const auto& [hour, traces] = steps_[index];
        const auto right = std::ranges::lower_bound(traces.begin(), traces.end() - 1, along, {}, &Trace::along);
        const auto left = right == traces.begin() ? right : right - 1;
        const double share = left == right ? 0 : (along - left->along) / (right->along - left->along);
        course.push_back({space.pointAt(onArc(left->onPlane, *left, right->onPlane, *right, share)), hour, hour});
        along = std::lerp(left->origin, right->origin, share);
    }
    std::ranges::reverse(course);
    return course;
}

} // namespace polynya::timed
