#include "planner/advice/slower_journey.h"

#include "planner/base/text.h"
#include "planner/methods/method.h"
#include "planner/model/passes.h"

namespace polynya {

Message SlowerJourney::description() const {
    const Message how = keepsLine ? say("Flown at %1% less speed", lossPercent)
                                  : say("Planned again at %1% less speed", lossPercent);
    if (!arrive) {
        return isUnknown ? say("The arrival at %1% less speed could not be worked out. %2", lossPercent, *obstacle)
                         : say("%1, it does not arrive. %2", how, *obstacle);
    }
    // A journey that waits for an opening may lose nothing.
    const double days = rounded(*daysLater, 1);
    const Message when = days > 0 ? say("%1, it arrives %2 days later, on %3.", how, days, dateOf(*arrive))
                                  : say("%1, it arrives no later.", how);
    return obstacle ? joined({when, *obstacle}, " ") : when;
}

std::optional<SlowerJourney> slowerJourneyOf(const Ocean& ocean, JourneyRequest request, const Journey& journey,
                                             const std::stop_token& stop) {
    if (isPaperMethod(journey.method) || !journey.reachesGoal()) {
        return std::nullopt;
    }
    request.stops = asFlown(journey.stops);
    request.depart = journey.depart();
    request.speedKmh = journey.speedKmh * (1 - SlowerJourney::lossPercent / 100);
    request.findsBestOrder = request.savesEnergy = request.wantsArrivalRange = false;
    request.bestOfYear.reset();
    SlowerJourney slower{.speedKmh = request.speedKmh, .keepsLine = journey.method == Method::Given};
    try {
        const Outcome outcome{planByMethod(ocean, request, stop)};
        if (outcome.journey->reachesGoal()) {
            slower.arrive = outcome.journey->arrive();
            slower.daysLater = daysBetween(journey.arrive(), *slower.arrive);
        }
        slower.obstacle = outcome.reason();
    } catch (const Problem& problem) {
        throwIfStopped(stop);
        // A bad chart that only the slower vehicle meets must not cost the pilot the journey itself.
        slower.isUnknown = !problem.meansNoJourney();
        slower.obstacle = problem.message();
    }
    return slower;
}

} // namespace polynya
