#include "planner/methods/paper/composition.h"

#include "planner/model/leg_time.h"

#include <queue>

#include <set>

namespace polynya {
namespace {

constexpr double longestStageHours = 30 * hoursPerDay;

void addTravel(Journey& journey, MonthBooks& books, Month month, std::size_t from, std::size_t to) {
    const UtcTime begin = journey.arrive();
    const Track route = books.bookFor(month)->route(from, to, begin);
    journey.track.insert(journey.track.end(), route.begin() + 1, route.end());
    if (route.size() > 1) {
        journey.stages.push_back(
            {Stage::Kind::Travel, books.waypoints()[from], books.waypoints()[to], begin, journey.arrive()});
    }
}

void addWait(Journey& journey, const Place& place, UtcTime until) {
    if (journey.stages.empty() || !journey.stages.back().isWait()) {
        journey.stages.push_back({Stage::Kind::Wait, place, place, journey.arrive(), until});
        journey.track.push_back(journey.track.back());
    }
    journey.stages.back().end = until;
    journey.track.back().time = until;
}

Journey journeyFromStart(const MonthBooks& books, UtcTime depart) {
    return {.track = {{books.waypoints().front().position, depart}}};
}

/// Being at a waypoint at a time, with `nextStop` still to visit.
struct Visit {
    UtcTime time;
    std::size_t waypoint;
    std::size_t nextStop;
    /// An index among the settled visits.
    std::size_t previous;

    bool operator>(const Visit& other) const {
        return std::tie(time, waypoint, nextStop, previous) >
               std::tie(other.time, other.waypoint, other.nextStop, other.previous);
    }
};

Journey journeyEndingWith(const std::vector<Visit>& settled, MonthBooks& books) {
    std::vector<Visit> visits{settled.back()};
    for (std::size_t index = settled.size() - 1; index != 0; index = settled[index].previous) {
        visits.push_back(settled[settled[index].previous]);
    }
    std::ranges::reverse(visits);
    Journey journey = journeyFromStart(books, visits.front().time);
    for (std::size_t i = 1; i < visits.size(); ++i) {
        if (visits[i].waypoint == visits[i - 1].waypoint) {
            addWait(journey, books.waypoints()[visits[i].waypoint], visits[i].time);
        } else {
            addTravel(journey, books, monthOf(visits[i - 1].time), visits[i - 1].waypoint, visits[i].waypoint);
        }
    }
    return journey;
}

} // namespace

std::optional<Journey> compose(MonthBooks& books, std::size_t stopCount, UtcTime depart) {
    const UtcTime deadline = latestArrival(depart);
    std::priority_queue<Visit, std::vector<Visit>, std::greater<>> open;
    std::set<std::tuple<std::size_t, std::size_t, Month>> seen;
    std::vector<Visit> settled;
    open.push({depart, 0, 1, 0});
    while (!open.empty() && open.top().time <= deadline) {
        const Visit visit = open.top();
        open.pop();
        const Month month = monthOf(visit.time);
        if (!seen.emplace(visit.waypoint, visit.nextStop, month).second) {
            continue;
        }
        const MonthBook* book = books.bookFor(month);
        if (book == nullptr || !book->isOpen(visit.waypoint)) {
            continue;
        }
        const std::size_t index = settled.size();
        settled.push_back(visit);
        if (visit.nextStop == stopCount) {
            return journeyEndingWith(settled, books);
        }
        open.push({firstDayOf(nextMonth(month)), visit.waypoint, visit.nextStop, index});
        for (std::size_t to = 0; to < books.waypoints().size(); ++to) {
            if (const double hours = book->hours(visit.waypoint, to);
                to != visit.waypoint && hours <= longestStageHours) {
                open.push(
                    {plusHours(visit.time, hours), to, visit.nextStop + (to == visit.nextStop ? 1 : 0), index});
            }
        }
    }
    return std::nullopt;
}

std::optional<Journey> routeInOneMonth(MonthBooks& books, std::size_t stopCount, UtcTime depart) {
    const MonthBook* book = books.bookFor(monthOf(depart));
    Journey journey = journeyFromStart(books, depart);
    for (std::size_t stop = 1; stop < stopCount; ++stop) {
        if (book == nullptr ||
            book->hours(stop - 1, stop) > hoursBetween(journey.arrive(), latestArrival(depart))) {
            return std::nullopt;
        }
        addTravel(journey, books, monthOf(depart), stop - 1, stop);
    }
    return journey;
}

bool staysInOpenCells(MonthBooks& books, const Track& track) {
    constexpr double stepKm = 2;
    const Track steps = densified(track, stepKm);
    for (std::size_t i = 1; i < steps.size(); ++i) {
        // The middle of a step, since a crossing point lies on the edge of cells that the vehicle never enters.
        const UtcTime time = steps[i - 1].time + (steps[i].time - steps[i - 1].time) / 2;
        const MonthBook* book = books.bookFor(monthOf(time));
        if (book == nullptr || !book->layer().isOpenAt(positionAt(steps, time))) {
            return false;
        }
    }
    return true;
}

} // namespace polynya
