#include "planner/methods/paper/path_book.h"

#include "planner/base/parallel.h"
#include "planner/base/problem.h"
#include "planner/base/stopwatch.h"
#include "planner/geo/position_text.h"
#include "planner/geo/sphere.h"
#include "planner/model/leg_time.h"

namespace polynya {

MonthBook::MonthBook(Layer layer, std::vector<GeoPoint> waypoints, double speedKmh, const std::stop_token& stop,
                     std::span<const Role> roles)
    : layer_(std::move(layer)), graph_(layer_, speedKmh), waypoints_(std::move(waypoints)), speedKmh_(speedKmh),
      paths_(waypoints_.size()), hours_(waypoints_.size() * waypoints_.size(), never) {
    std::vector<double> hoursFromCentre;
    for (const GeoPoint waypoint : waypoints_) {
        const auto cell = layer_.isOpenAt(waypoint) ? layer_.cellAt(waypoint) : std::nullopt;
        cells_.push_back(cell);
        hoursFromCentre.push_back(cell ? hoursWithin(*cell, centreOf(*cell), waypoint) : never);
    }
    forEachInParallel(waypoints_.size(), [&](std::size_t from) {
        throwIfStopped(stop);
        if (!isOpen(from) || (!roles.empty() && !roles[from].isSource)) {
            return;
        }
        const CellId cell = *cells_[from];
        const double hoursToCentre = hoursWithin(cell, waypoints_[from], centreOf(cell));
        paths_[from] = graph_.search(cell);
        for (std::size_t to = 0; to < waypoints_.size(); ++to) {
            if (isOpen(to) && (roles.empty() || roles[to].isDestination)) {
                hours_[from * waypoints_.size() + to] =
                    cells_[to] == cell ? hoursWithin(cell, waypoints_[from], waypoints_[to])
                                       : hoursToCentre + paths_[from].hours[*cells_[to]] + hoursFromCentre[to];
            }
        }
    });
}

Track MonthBook::route(std::size_t from, std::size_t to, UtcTime depart) const {
    Track route{{waypoints_[to], plusHours(depart, hours(from, to))}};
    if (cells_[from] != cells_[to]) {
        const ShortestPaths& paths = paths_[from];
        const double hoursToCentre = hoursWithin(*cells_[from], waypoints_[from], centreOf(*cells_[from]));
        const auto add = [&](GeoPoint position, double hoursFromCentre) {
            route.push_back({position, plusHours(depart, hoursToCentre + hoursFromCentre)});
        };
        CellId cell = *cells_[to];
        add(centreOf(cell), paths.hours[cell]);
        while (paths.lastLink[cell] >= 0) {
            const Link& link = graph_.link(paths.lastLink[cell]);
            cell = link.from;
            add(link.crossing, paths.hours[cell] + link.hoursToCrossing);
            add(centreOf(cell), paths.hours[cell]);
        }
    }
    route.push_back({waypoints_[from], depart});
    std::ranges::reverse(route);
    // A waypoint may sit on its cell's centre, and the same position twice would read as a wait.
    const auto repeats = std::ranges::unique(route, {}, &TrackPoint::position);
    route.erase(repeats.begin(), repeats.end());
    return route;
}

std::size_t MonthBook::routeCount() const {
    const auto finite = std::ranges::count_if(hours_, [](double hours) { return hours < never; });
    std::size_t toThemselves = 0;
    for (std::size_t i = 0; i < waypoints_.size(); ++i) {
        toThemselves += hours(i, i) < never ? 1 : 0;
    }
    return finite - toThemselves;
}

double MonthBook::hoursWithin(CellId cell, GeoPoint from, GeoPoint to) const {
    return legHours(RhumbLine(from, to).displacementKm(), layer_.cells()[cell].summary.currentKmh, speedKmh_);
}

std::size_t PathBook::routeCount() const {
    std::size_t count = 0;
    for (const MonthBook& month : months) {
        count += month.routeCount();
    }
    return count;
}

PathBook makePathBook(const SampleLattice& lattice, int year, const JourneyRequest& request,
                      const std::stop_token& stop, const PathEnds& ends) {
    PathBook book{.year = year};
    if (ends.limitsAny()) {
        book.warnings.push_back(pathEndsNote(ends, request.waypoints));
    }
    std::vector<Place> wanted = request.waypoints;
    std::erase_if(wanted, [&](const Place& place) { return !ends.isSource(place) && !ends.isDestination(place); });
    book.waypoints = usableWaypoints(lattice, wanted, book.warnings);
    std::vector<MonthBook::Role> roles;
    roles.reserve(book.waypoints.size());
    for (const Place& place : book.waypoints) {
        roles.push_back({ends.isSource(place), ends.isDestination(place)});
    }
    std::array<std::optional<MonthBook>, 12> months;
    const auto monthAt = [&](std::size_t index) { return makeMonth(year, static_cast<int>(index) + 1); };
    forEachInParallel(months.size(), [&](std::size_t index) { lattice.prepareFor(monthAt(index)); });

    const Stopwatch stopwatch;
    forEachInParallel(months.size(), [&](std::size_t index) {
        throwIfStopped(stop);
        months[index].emplace(Layer(lattice, monthAt(index), request.mesh, request.limits.phiPercent),
                              positionsOf(book.waypoints), request.speedKmh, stop, roles);
    });
    for (auto& month : months) {
        book.months.push_back(std::move(*month));
    }
    book.computeMs = stopwatch.milliseconds();

    for (std::size_t i = 0; i < book.waypoints.size(); ++i) {
        if (std::ranges::none_of(book.months, [&](const MonthBook& month) { return month.isOpen(i); })) {
            const Place& place = book.waypoints[i];
            book.warnings.push_back(
                lattice.ocean().ice->at(place.position, firstDayOf(monthAt(0))) == unknownIce
                    ? say("%1 is off the ice data, so it has no routes.", labelOf(place))
                    : say("%1 is in a closed cell all through %2, so it has no routes.", labelOf(place), year));
        }
    }
    return book;
}

Message pathEndsNote(const PathEnds& ends, std::span<const Place> waypoints) {
    return say(
        "The path-book has only the pairs from a Source (%1 of the waypoints) to a Destination (%2). For every "
        "pair, open the waypoints without those columns.",
        std::ranges::count_if(waypoints, [&](const Place& place) { return ends.isSource(place); }),
        std::ranges::count_if(waypoints, [&](const Place& place) { return ends.isDestination(place); }));
}

std::vector<Place> usableWaypoints(const SampleLattice& lattice, std::span<const Place> waypoints,
                                   std::vector<Message>& warnings) {
    std::vector<Place> usable;
    for (const Place& place : waypoints) {
        if (lattice.ocean().land->contains(place.position)) {
            warnings.push_back(say("%1 is on land or an ice shelf, so it has no routes.", labelOf(place)));
        } else if (!lattice.frame().region.contains(place.position)) {
            warnings.push_back(say("%1 is outside the region, so it has no routes.", labelOf(place)));
        } else {
            usable.push_back(place);
        }
    }
    return usable;
}

std::vector<GeoPoint> positionsOf(std::span<const Place> places) {
    std::vector<GeoPoint> positions(places.size());
    std::ranges::transform(places, positions.begin(), &Place::position);
    return positions;
}

} // namespace polynya
