#include "planner/mission/fix_screening.h"

#include "planner/geo/position_text.h"
#include "planner/geo/sphere.h"

namespace polynya {
namespace {

/// Upper bound on the distance covered in `hours` at a nominal `speedKmh`, in currents that may not be known.
double computeMaxReachKm(double hours, double speedKmh) {
    // A launch is seldom exactly at the planned position.
    constexpr double positionToleranceKm = 15;
    constexpr double maxSpeedFactor = 1.5;
    // A jet or a tide can add the second of these to the first, but not for more than a day.
    constexpr double sustainedCurrentKmh = 0.5 * kmhPerMetrePerSecond;
    constexpr double briefCurrentKmh = 0.5 * kmhPerMetrePerSecond;
    return positionToleranceKm + hours * (maxSpeedFactor * speedKmh + sustainedCurrentKmh) +
           std::min(hours, hoursPerDay) * briefCurrentKmh;
}

} // namespace

std::optional<Message> findFixDoubt(const TrackPoint& fix, std::span<const Fix> otherFixes, const Journey& route,
                                    const MissionState& state) {
    // The pilot has already accepted a route from it.
    if (fix == route.track.front()) {
        return std::nullopt;
    }
    const UtcDay launchDay = dayOf(state.watch.baseline ? state.watch.baseline->depart() : route.depart());
    if (fix.time < launchDay) {
        return say("The fix of %1 is dated before the journey leaves on %2. Check its date.", momentOf(fix.time),
                   dateOf(launchDay));
    }
    Track anchors{route.track.front()};
    if (const auto next = std::ranges::lower_bound(otherFixes, fix.time, {}, &Fix::time);
        next != otherFixes.begin() && next[-1].time >= route.depart()) {
        anchors.push_back({next[-1].position, next[-1].time});
    }
    for (const TrackPoint& anchor : anchors) {
        const double hours = std::abs(hoursBetween(anchor.time, fix.time));
        // In a strong current the route itself is faster than the vehicle.
        const double plannedKm =
            greatCircleKm(positionAt(route.track, anchor.time), positionAt(route.track, fix.time));
        const double reachKm =
            computeMaxReachKm(hours, std::max(route.speedKmh, hours > 0 ? plannedKm / hours : 0));
        if (const double km = greatCircleKm(anchor.position, fix.position); km > reachKm) {
            return say("The fix at %1 on %2 is %3 km from the position of %4, and the vehicle could have made at "
                       "most %5 km. Check its signs and its date.",
                       formatPosition(fix.position), momentOf(fix.time), std::round(km), momentOf(anchor.time),
                       std::round(reachKm));
        }
    }
    return std::nullopt;
}

} // namespace polynya
