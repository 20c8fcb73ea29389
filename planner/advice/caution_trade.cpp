#include "planner/advice/caution_trade.h"

#include "planner/base/parallel.h"

#include <set>

namespace polynya {

std::vector<CautionTrial> cautionTrade(const Ocean& ocean, const JourneyRequest& request,
                                       const std::stop_token& stop, const OnProgress& progress) {
    validate(request);
    if (request.method != Method::Timed) {
        throw Problem(ProblemCode::BadUsage,
                      say("Only the timed method plans on chances. Choose it to compare cautions."));
    }
    const Ocean forecast = withForecast(ocean, request.limits.phiPercent);
    std::vector<CautionTrial> trials;
    for (const double caution : std::set{0.0, 2.0, 4.0, usualCaution, 16.0, 40.0, mostCaution, request.caution}) {
        trials.push_back({caution});
    }
    StepCounter counter(progress, trials.size());
    forEachInParallel(trials.size(), [&](std::size_t i) {
        JourneyRequest trial = request;
        trial.caution = trials[i].caution;
        trials[i].journey = planJourney(forecast, trial, stop);
        counter.step();
    });
    return trials;
}

} // namespace polynya
