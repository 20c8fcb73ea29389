#include "planner/methods/paper/paper_method.h"

#include "planner/base/problem.h"
#include "planner/base/stopwatch.h"
#include "planner/geo/position_text.h"
#include "planner/methods/paper/composition.h"

namespace polynya {
namespace {

template <class Plan>
std::optional<Journey> shortest(const JourneyRequest& request, const Plan& plan) {
    std::optional<Journey> best;
    for (const UtcTime depart : request.departures()) {
        if (std::optional<Journey> journey = plan(depart); journey && (!best || journey->days() < best->days())) {
            best = std::move(journey);
        }
    }
    return best;
}

/// Throws if the stop's cell is closed in every month from `first` to `last` that has a chart.
void requireOpenOnce(const Ocean& ocean, MonthBooks& books, std::size_t stop, Month first, Month last) {
    const Place& place = books.waypoints()[stop];
    const Cell* leastIcy = nullptr;
    Month lastCharted = first;
    for (Month month = first; month <= last; month = nextMonth(month)) {
        if (const MonthBook* book = books.bookFor(month)) {
            if (book->isOpen(stop)) {
                return;
            }
            const Cell& cell = book->layer().cells()[*book->layer().cellAt(place.position)];
            if (leastIcy == nullptr || cell.summary.iceMeanPercent < leastIcy->summary.iceMeanPercent) {
                leastIcy = &cell;
            }
            lastCharted = month;
        }
    }
    if (leastIcy == nullptr) {
        throw Problem(ProblemCode::NoIceData,
                      explainMissingIce(*ocean.ice, firstDayOf(first), hemisphereOf(place.position)));
    }
    if (leastIcy->state == CellState::Land) {
        throw Problem(ProblemCode::OnLand,
                      say("%1 is in a cell that is mostly land, which the paper's method closes. "
                          "Move it farther from the coast.",
                          labelOf(place)));
    }
    if (!ocean.ice->chartsOf(lastCharted, hemisphereOf(place.position)).empty() &&
        ocean.ice->chartsOf(lastCharted, hemisphereOf(place.position)).front()->at(place.position) == unknownIce) {
        throw Problem(ProblemCode::NoIceData, say("There is no ice data at %1 in %2. Load charts that cover it.",
                                                  labelOf(place), formatMonth(lastCharted)));
    }
    const Message months = first == lastCharted
                               ? say("in %1", formatMonth(first))
                               : say("from %1 to %2", formatMonth(first), formatMonth(lastCharted));
    throw Problem(stop == 0 ? ProblemCode::StartInIce : ProblemCode::GoalInIce,
                  say("%1 is in a cell closed by ice %2 (at least %3% ice). Try another date or place, or a higher "
                      "ice limit.",
                      labelOf(place), months, std::round(leastIcy->summary.iceMeanPercent)));
}

[[noreturn]] void explainFailure(const Ocean& ocean, MonthBooks& books, const JourneyRequest& request) {
    const std::optional<Month> uncharted = books.firstUnchartedMonth();
    const Month first = monthOf(request.departures().front());
    const Month lastDeparture = monthOf(request.departures().back());
    const bool mayWait = request.method == Method::Composed && !request.bestOfYear;
    requireOpenOnce(ocean, books, 0, first, lastDeparture);
    if (uncharted) {
        throw Problem(ProblemCode::NoIceData, explainMissingIce(*ocean.ice, firstDayOf(*uncharted),
                                                                hemisphereOf(request.start().position)));
    }
    for (std::size_t stop = 1; stop < request.stops.size(); ++stop) {
        requireOpenOnce(ocean, books, stop, first,
                        mayWait ? monthOf(latestArrival(request.depart)) : lastDeparture);
    }
    throw Problem(ProblemCode::NoRoute,
                  say("The paper's method finds no route from %1 to %2 at %3 km/h: ice, land or the current cuts "
                      "every way between its cells. Try a higher speed, another date, or waypoints in between.",
                      labelOf(request.start()), labelOf(request.goal()), request.speedKmh));
}

} // namespace

Journey planByPaperMethod(const Ocean& ocean, const JourneyRequest& request, const std::stop_token& stop) {
    const SampleLattice lattice(ocean, request.limits.region.value_or(regionAround(placesOf(request.stops))),
                                request.mesh.geometry);
    lattice.prepareFor(monthOf(request.departures().front()));

    const Stopwatch stopwatch;
    MonthBooks books(lattice, request, stop);
    const std::size_t stops = request.stops.size();
    std::optional<Journey> journey = shortest(request, [&](UtcTime depart) {
        return request.method == Method::Composed ? compose(books, stops, depart)
                                                  : routeInOneMonth(books, stops, depart);
    });
    if (!journey && request.method == Method::Composed) {
        journey = shortest(request, [&](UtcTime depart) {
            const auto route = routeInOneMonth(books, stops, depart);
            return route && staysInOpenCells(books, route->track) ? route : std::nullopt;
        });
        if (journey) {
            journey->notes.push_back(say("No chain of routes of at most 30 days exists, so this is one longer "
                                         "route whose cells stay open as the vehicle passes."));
        }
    }
    if (!journey) {
        explainFailure(ocean, books, request);
    }
    if (request.bestOfYear && yearOf(monthOf(journey->arrive())) > *request.bestOfYear) {
        journey->repeatedYear = request.bestOfYear;
    }
    if (journey->track.size() == 1) {
        journey->track.push_back(journey->track.front());
    }
    journey->computeMs = stopwatch.milliseconds();
    return std::move(*journey);
}

} // namespace polynya
