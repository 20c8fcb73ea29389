#include "planner/methods/timed/simplification.h"

#include "planner/methods/timed/polish.h"

namespace polynya::timed {

Course simplified(SearchSpace& space, const Course& course) {
    Navigator navigator(space, {});
    const auto canSkipTo = [&](const Turn& from, const Turn& to) {
        // Of longitude. A longer rhumb line curls too much for a vehicle that steers great circles.
        constexpr double mostTurnDegrees = 60;
        const double hours = to.arrive - from.leave;
        const double needed = navigator.hours(from.point, to.point, from.leave);
        return std::abs(wrapLongitude(to.point.position.lon - from.point.position.lon)) < mostTurnDegrees &&
               needed <= hours && isEven(space, from, to, 1) &&
               spanHolding(space.departures(from.point, to.point, hours), from.leave) != nullptr &&
               space.isClearOfBarriers(from.point, to.point);
    };
    // One failure does not end the reach, since a longer leg may pass where a shorter one just misses.
    constexpr std::size_t mostMisses = 3;
    Course result{course.front()};
    for (std::size_t from = 0; from + 1 < course.size();) {
        std::size_t best = from + 1;
        for (std::size_t to = from + 2;
             to < course.size() && to <= best + mostMisses && !course[to - 1].stop && !course[to - 1].waits() &&
             course[to - 1].isLoitering == course[to].isLoitering;
             ++to) {
            best = canSkipTo(course[from], course[to]) ? to : best;
        }
        result.push_back(course[best]);
        from = best;
    }
    return result;
}

} // namespace polynya::timed
