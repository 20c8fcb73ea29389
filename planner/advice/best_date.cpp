#include "planner/advice/best_date.h"

#include "planner/advice/departure_window.h"
#include "planner/methods/method.h"

#include <set>

namespace polynya {

Journey planOnBestDate(const Ocean& ocean, const JourneyRequest& request, const std::stop_token& stop) {
    if (!request.bestOfYear || isPaperMethod(request.method)) {
        return planByMethod(ocean, request, stop);
    }
    const DepartureWindow monthly = departureWindow(planByMethod, ocean, request, request.departures(), stop);
    const Departure* best = monthly.leastBad();
    if (best == nullptr) {
        const Problem& telling = monthly.tellingFailure();
        throw Problem(telling.code(),
                      say("No month of %1 gives a journey. %2", *request.bestOfYear, telling.message()));
    }
    std::set<UtcTime> promising;
    for (const int days : {-20, -10, -5, 5, 10, 20}) {
        promising.insert(best->time + std::chrono::days(days));
    }
    // A journey that waits could have left that much later, and the last days of the year have no first of their
    // own.
    for (const Departure& each : monthly.departures) {
        if (const auto& journey = each.outcome.journey;
            journey && journey->waitDays() >= 1 &&
            journey->days() - journey->waitDays() < 1.1 * best->outcome.journey->days()) {
            promising.insert(std::min(dayOf(plusHours(each.time, journey->waitDays() * hoursPerDay)),
                                      *makeDay(*request.bestOfYear, 12, 31)));
        }
    }
    std::erase_if(promising, [&](UtcTime time) { return yearOf(monthOf(time)) != *request.bestOfYear; });
    const DepartureWindow finer =
        departureWindow(planByMethod, ocean, request, std::vector(promising.begin(), promising.end()), stop);
    // Less than this is the search's own noise.
    constexpr double worthwhile = 0.998;
    const Departure* rival = finer.leastBad();
    const bool isBetter =
        rival != nullptr &&
        std::pair(dangerRankOf(*rival->outcome.journey), rival->outcome.journey->days()) <
            std::pair(dangerRankOf(*best->outcome.journey), worthwhile * best->outcome.journey->days());
    return *(isBetter ? rival : best)->outcome.journey;
}

} // namespace polynya
