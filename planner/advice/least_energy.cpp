#include "planner/advice/least_energy.h"

#include "planner/advice/best_date.h"
#include "planner/base/parallel.h"
#include "planner/base/text.h"

#include <algorithm>

namespace polynya {

// A missed opening makes energy jump with speed, so the whole range is scanned before the best part is refined.
Journey planAtBestSpeed(const Ocean& ocean, const JourneyRequest& request, const std::stop_token& stop) {
    if (!request.savesEnergy) {
        return planOnBestDate(ocean, request, stop);
    }
    constexpr int firstSteps = 7;
    constexpr int refinements = 3;
    const Throttle& throttle = *request.power.throttle;
    Power counted = request.power;
    counted.capacityKwh = std::max(counted.capacityKwh, 1.0);
    const auto costOf = [&](const Journey& journey) {
        return std::pair(dangerRankOf(journey), batteryUseOf(journey, counted, *ocean.currents).neededKwh());
    };

    double stepKmh = (throttle.fastestKmh - throttle.slowestKmh) / firstSteps;
    std::vector<double> speeds;
    for (int i = 0; i <= firstSteps; ++i) {
        speeds.push_back(throttle.slowestKmh + i * stepKmh);
    }
    std::optional<Journey> best;
    for (int round = 0; round <= refinements; ++round) {
        std::vector<Outcome> outcomes(speeds.size());
        forEachInParallel(speeds.size(), [&](std::size_t i) {
            JourneyRequest trial = request;
            trial.savesEnergy = false;
            trial.speedKmh = std::clamp(rounded(speeds[i], 3), throttle.slowestKmh, throttle.fastestKmh);
            outcomes[i] = outcomeOf(planOnBestDate, ocean, trial, stop);
        });
        for (Outcome& outcome : outcomes) {
            if (outcome.journey && (!best || costOf(*outcome.journey) < costOf(*best))) {
                best = std::move(outcome.journey);
            }
        }
        if (!best) {
            throw Problem(*outcomes.back().failure);
        }
        stepKmh /= 2;
        speeds = {best->speedKmh - stepKmh, best->speedKmh + stepKmh};
    }
    return std::move(*best);
}

} // namespace polynya
