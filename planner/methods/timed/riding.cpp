#include "planner/methods/timed/riding.h"

#include "planner/methods/timed/even_legs.h"
#include "planner/methods/timed/flow.h"
#include "planner/methods/timed/front.h"

namespace polynya::timed {

namespace {

/// The same way, setting out at another time.
Course leavingAt(double hour, Course course) {
    const double laterHours = hour - course.front().leave;
    for (Turn& turn : course) {
        turn.arrive += laterHours;
        turn.leave += laterHours;
    }
    return course;
}

bool isAnchor(const Turn& turn) {
    return turn.stop || turn.waits();
}

} // namespace

bool canRide(const JourneyRequest& request) {
    return std::ranges::none_of(request.stops, [](const Stop& stop) {
        return std::abs(stop.place.position.lat) > farthestGlidingLatitude;
    });
}

bool outrunsMesh(SearchSpace& space, double depart) {
    const JourneyRequest& request = space.request();
    CurrentTimeline& currents = space.currents();
    // A mesh still finds its way through a current that is only a little faster than the vehicle.
    constexpr double fastShare = 1.15;
    constexpr int samples = 100;
    for (std::size_t hop = 1; hop < request.stops.size(); ++hop) {
        const RhumbLine line(request.stops[hop - 1].place.position, request.stops[hop].place.position);
        for (int i = 0; i <= samples; ++i) {
            if (currents.fieldAt(depart).at(line.at(1.0 * i / samples)).length() > fastShare * request.speedKmh) {
                return true;
            }
        }
    }
    return false;
}

bool hasSeaRoom(SearchSpace& space, const Course& stops) {
    constexpr double roomKm = 20;
    for (std::size_t i = 1; i < stops.size(); ++i) {
        const PlanePoint from = stops[i - 1].point.onPlane;
        const PlanePoint to = stops[i].point.onPlane;
        if (!space.barriers().hasNoneAlong(from, to, roomKm)) {
            return false;
        }
    }
    return true;
}

Ride rideCurrents(SearchSpace& space, const Course& outline, double fineness, double deadline,
                  const std::stop_token& stop) {
    // The second front follows the first one's course this much more finely, and may find it a little slower.
    constexpr double refinement = 3;
    constexpr double mostLoss = 0.02;
    Navigator navigator(space, {});
    Ride ride;
    Course course{outline.front()};
    for (auto last = outline.begin(); last + 1 != outline.end();) {
        const auto next = std::find_if(last + 1, outline.end() - 1, isAnchor);
        const Turn& anchor = *next;
        const Turn from = course.back();
        const Course guide = leavingAt(from.leave, Course(std::exchange(last, next), next + 1));
        Front front(space, from.point, anchor.point, {fineness, guide.size() > 2 ? &guide : nullptr}, stop);
        const auto rough = front.search(from.leave, deadline);
        const double toBeat = rough ? rough->back().arrive : deadline;
        ride.mayGainByWaiting = ride.mayGainByWaiting || front.unfollowed().byWaiting < toBeat;
        ride.mayGainByThreading = ride.mayGainByThreading || front.unfollowed().byThreading < toBeat;
        if (!rough) {
            return ride;
        }
        const double latest = rough->back().arrive + mostLoss * (rough->back().arrive - from.leave);
        const auto fine = Front(space, from.point, anchor.point, {refinement * fineness, &*rough}, stop)
                              .search(from.leave, latest);
        for (const Turn& turn : std::span(fine ? *fine : *rough).subspan(1)) {
            addEvenly(space, course, turn);
        }
        Turn& end = course.back();
        end.stop = anchor.stop;
        end.leave = anchor.waits() ? std::max(end.arrive, anchor.leave) : end.arrive;
        if (end.waits() && !navigator.canWait(end.point, {end.arrive, end.leave})) {
            return ride;
        }
    }
    ride.course = std::move(course);
    return ride;
}

Course anchorsAtStops(const SearchSpace& space, double depart) {
    Course anchors;
    for (const Stop& stop : space.request().stops) {
        anchors.push_back({space.pointAt(stop.place.position), depart, depart, anchors.size()});
    }
    anchors.back().point.hasTerms = space.hasGoalConstraints();
    return anchors;
}

Course anchorsOf(Course course) {
    std::erase_if(course, std::not_fn(isAnchor));
    return course;
}

} // namespace polynya::timed
