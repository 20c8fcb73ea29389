#include "planner/advice/planning.h"

#include "planner/advice/best_order.h"
#include "planner/base/stopwatch.h"
#include "planner/methods/method.h"
#include "planner/rules/stop_checks.h"

namespace polynya {

Journey planJourney(const Ocean& ocean, const JourneyRequest& request, const std::stop_token& stop) {
    if (!request.findsBestOrder && !request.savesEnergy && (!request.bestOfYear || isPaperMethod(request.method))) {
        return planByMethod(ocean, request, stop);
    }
    validate(request);
    requireUsableStops(ocean, request);
    const Stopwatch stopwatch;
    Journey journey = planInBestOrder(ocean, request, stop);
    journey.computeMs = stopwatch.milliseconds();
    return journey;
}

} // namespace polynya
