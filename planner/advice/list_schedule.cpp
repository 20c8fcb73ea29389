#include "planner/advice/list_schedule.h"

#include "planner/geo/sphere.h"
#include "planner/methods/given/given_method.h"
#include "planner/rules/inspection.h"

namespace polynya {
namespace {

/// A hazard that ends at a set time should be gone this long before the vehicle comes, since no flight is timed
/// exactly.
constexpr std::chrono::seconds preferredTimeMargin = std::chrono::hours(1);

/// Ice, icebergs and expiring areas that the track would meet if it were flown `timeMargin` sooner.
std::vector<Violation> findEarlyViolations(Track track, const Hazards& hazards, std::optional<UtcTime> wayOutEnd,
                                           std::chrono::seconds timeMargin) {
    const UtcTime start = track.front().time;
    for (TrackPoint& point : track) {
        point.time = std::max(point.time - timeMargin, start);
    }
    std::vector<Violation> violations = findViolations(track, hazards, wayOutEnd);
    for (Violation& violation : violations) {
        violation.extent.first->time += timeMargin;
    }
    return violations;
}

std::optional<Finding> findFlightDanger(Track track, const Line& line, const Ocean& ocean, JourneyRequest request,
                                        const LegCheck& check, std::chrono::seconds timeMargin) {
    const UtcTime holdEnd =
        plusHours(std::max(track.back().time, *line.points.back().lastTime()), request.goalHoldDays * hoursPerDay);
    track.push_back({track.back().position, holdEnd});
    request.limits.iceMarginKm = std::max(request.limits.iceMarginKm - check.radiusKm(), 0.0);
    // With no margin, a leg may cut the corner of an ice pixel between two of the validation's samples.
    if (constexpr double fineStepKm = 0.05; request.limits.iceMarginKm < 1) {
        track = densified(track, fineStepKm);
    }
    std::vector<Violation> violations = findViolations(track, iceHazardsOf(ocean, request), check.getWayOutEnd());
    // The margin moves at midnight, and being inside it for less than a dive is not worth a hold. Ice itself has no
    // such tolerance.
    std::erase_if(violations, [](const Violation& each) {
        return each.kind == Concern::IceMargin && each.extent.hours <= minHoldDuration.count();
    });
    request.limits.iceMarginKm = 0;
    if (timeMargin.count() > 0) {
        violations.append_range(
            findEarlyViolations(track, iceHazardsOf(ocean, request), check.getWayOutEnd(), timeMargin));
    }
    const Violation* earliest = findEarliestDanger(violations);
    return earliest != nullptr ? std::optional(earliest->finding()) : std::nullopt;
}

/// Also lengthens short holds, and delays the times of points that the vehicle reaches late.
ListFlight flyList(Line& line, const Ocean& ocean, const JourneyRequest& request, const LegCheck& check,
                   std::chrono::seconds timeMargin, const std::stop_token& stop) {
    ListFlight flight;
    Track& track = flight.track;
    track = {{line.points.front().place.position, *line.points.front().arrive}};
    UtcTime plannedLeave = track.back().time;
    for (LinePoint& point : line.points) {
        throwIfStopped(stop);
        const TrackPoint from = track.back();
        const GeoPoint turn =
            &point == &line.points.back() ? point.place.position : check.turnAt(from, point).position;
        if (const auto leg = tryFlyGreatCircle(ocean, from, turn, *line.speedKmh)) {
            track.insert(track.end(), leg->begin() + 1, leg->end());
        } else {
            track.push_back({turn, from.time + std::max(*point.arrive - plannedLeave, std::chrono::seconds(0))});
            flight.warnings = {say("Near %1 the current is as fast as the vehicle, which may be set off its line. "
                                   "That leg is timed as planned.",
                                   formatPosition(turn))};
        }
        plannedLeave = *point.lastTime();
        const UtcTime arrival = track.back().time;
        point.arrive = std::max(*point.arrive, arrival);
        if (point.leave) {
            point.leave = std::max(*point.leave, *point.arrive + minHoldDuration);
            track.push_back({turn, *point.leave});
        }
        flight.visits.push_back({arrival, track.back().time});
    }
    flight.danger = findFlightDanger(track, line, ocean, request, check, timeMargin);
    return flight;
}

/// Holds the vehicle `pointsBack` points before the leg on which the flight meets its danger, so that it reaches
/// the end of that leg `timeMargin` after the plan does. Returns the index of the hold; empty if the vehicle is not
/// early there.
std::optional<std::size_t> addHold(Line& line, const ListFlight& flight, std::size_t pointsBack,
                                   std::chrono::seconds timeMargin) {
    const auto after = std::ranges::lower_bound(flight.visits.begin() + 1, flight.visits.end() - 1,
                                                *flight.danger->time, {}, &TimeSpan::end);
    const auto legEnd = static_cast<std::size_t>(after - flight.visits.begin());
    const auto lead = *line.points[legEnd].arrive - after->begin + timeMargin;
    if (pointsBack >= legEnd || lead <= std::chrono::seconds(0)) {
        return std::nullopt;
    }
    const std::size_t index = legEnd - 1 - pointsBack;
    LinePoint& point = line.points[index];
    // A section's loop cannot contain a hold.
    if (point.pass > 0 && line.points[index + 1].pass >= point.pass) {
        return std::nullopt;
    }
    point.leave = flight.visits[index].end + lead;
    point.arrive = flight.visits[index].begin;
    // The times before it must not be later than its own.
    for (std::size_t before = index;
         before-- > 0 && *line.points[before].lastTime() > *line.points[before + 1].arrive;) {
        line.points[before].arrive = flight.visits[before].begin;
    }
    return index;
}

ListFlight scheduleWithMargin(Line& line, const Ocean& ocean, const JourneyRequest& request, const LegCheck& check,
                              std::chrono::seconds timeMargin, const std::stop_token& stop) {
    constexpr std::size_t maxHolds = 30;
    // The point just before the danger may itself be unsafe to hold at.
    constexpr std::size_t maxPointsBack = 3;
    ListFlight flight = flyList(line, ocean, request, check, timeMargin, stop);
    std::vector<Message> holds;
    for (std::size_t pointsBack = 0;
         flight.danger && line.points.size() > 1 && holds.size() < maxHolds && pointsBack <= maxPointsBack;) {
        Line trial = line;
        const auto index = addHold(trial, flight, pointsBack++, timeMargin);
        if (!index) {
            continue;
        }
        ListFlight retimed = flyList(trial, ocean, request, check, timeMargin, stop);
        if ((!retimed.danger || retimed.danger->time > flight.danger->time) && !check.faultOf(trial)) {
            holds.push_back(say("At full speed the vehicle would meet a hazard early, so it holds at %1 until %2.",
                                labelOf(trial.points[*index].place), momentOf(*trial.points[*index].leave)));
            line = std::move(trial);
            flight = std::move(retimed);
            pointsBack = 0;
        }
    }
    flight.warnings.append_range(holds);
    return flight;
}

} // namespace

ListFlight scheduleHolds(Line& line, const Ocean& ocean, const JourneyRequest& request, const LegCheck& check,
                         const std::stop_token& stop) {
    Line trial = line;
    if (ListFlight flight = scheduleWithMargin(trial, ocean, request, check, preferredTimeMargin, stop);
        !flight.danger) {
        line = std::move(trial);
        return flight;
    }
    return scheduleWithMargin(line, ocean, request, check, std::chrono::seconds(0), stop);
}

std::optional<Track> tryFlyGreatCircle(const Ocean& ocean, const TrackPoint& from, GeoPoint to, double speedKmh) {
    constexpr double pieceKm = 10;
    const int pieces = static_cast<int>(greatCircleKm(from.position, to) / pieceKm) + 1;
    Track track{from};
    for (int piece = 1; piece <= pieces; ++piece) {
        const auto leg =
            tryFlyLeg(ocean, track.back(), alongGreatCircle(from.position, to, 1.0 * piece / pieces), speedKmh);
        if (!leg) {
            return std::nullopt;
        }
        track.insert(track.end(), leg->begin() + 1, leg->end());
    }
    return track;
}

} // namespace polynya
