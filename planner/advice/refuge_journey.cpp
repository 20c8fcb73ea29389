#include "planner/advice/refuge_journey.h"

#include "planner/methods/method.h"

namespace polynya {

std::optional<Journey> refugeJourneyOf(const Ocean& ocean, const JourneyRequest& request,
                                       std::span<const Place> refuges, const std::stop_token& stop) {
    const auto costOf = [&](const Journey& journey) {
        return std::pair(!journey.verdict.isSafe(),
                         journey.days() + (journey.odds ? request.caution * journey.odds->expectedRiskDays : 0));
    };
    std::optional<Journey> best;
    for (const Place& refuge : refuges) {
        JourneyRequest flight = request.between(request.start(), refuge);
        flight.followed = request.followed;
        flight.wantsArrivalRange = true;
        auto journey = outcomeOf(planByMethod, ocean, flight, stop).journey;
        if (journey && journey->reachesGoal() && (!best || costOf(*journey) < costOf(*best))) {
            best = std::move(journey);
        }
    }
    return best;
}

} // namespace polynya
