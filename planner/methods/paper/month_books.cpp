#include "planner/methods/paper/month_books.h"

#include "planner/base/problem.h"

namespace polynya {

MonthBooks::MonthBooks(const SampleLattice& lattice, const JourneyRequest& request, std::stop_token stop)
    : lattice_(lattice), request_(request), stop_(std::move(stop)), waypoints_(placesOf(request.stops)) {
    if (request.method != Method::Composed) {
        return;
    }
    for (const Place& place : request.waypoints) {
        const bool isStop = std::ranges::any_of(
            request.stops, [&](const Stop& each) { return each.place.position == place.position; });
        if (!isStop && lattice.frame().region.contains(place.position) &&
            !lattice.ocean().land->contains(place.position)) {
            waypoints_.push_back(place);
        }
    }
}

const MonthBook* MonthBooks::bookFor(Month month) {
    if (request_.bestOfYear) {
        month = makeMonth(*request_.bestOfYear, indexInYear(month) + 1);
    }
    if (!books_.contains(month)) {
        throwIfStopped(stop_);
        std::optional<MonthBook> book;
        if (!lattice_.ocean().ice->chartsOf(month, hemisphereOf(waypoints_.front().position)).empty()) {
            book.emplace(Layer(lattice_, month, request_.mesh, request_.limits.phiPercent), positionsOf(waypoints_),
                         request_.speedKmh, stop_);
        }
        books_.emplace(month, std::move(book));
    }
    const auto& book = books_.at(month);
    return book ? &*book : nullptr;
}

std::optional<Month> MonthBooks::firstUnchartedMonth() const {
    const auto found = std::ranges::find_if(books_, [](const auto& entry) { return !entry.second; });
    return found == books_.end() ? std::nullopt : std::optional(found->first);
}

} // namespace polynya
