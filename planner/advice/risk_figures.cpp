#include "planner/advice/risk_figures.h"

#include "planner/rules/exposure.h"

#include <algorithm>

namespace polynya {

RiskFigures riskFiguresOf(const Track& track, const Ocean& ocean, double psiPercent, const std::stop_token& stop) {
    const BoxSampler sampler(ocean.land);
    const Exposure own = exposureOf(track, *ocean.ice, sampler, psiPercent);
    RiskFigures figures{.ownDays = own.unknownDays > 0 ? std::nullopt : std::optional(own.riskDays)};
    for (const YearExposure& year : exposureInEachYear(track, *ocean.ice, sampler, psiPercent, stop)) {
        figures.worstYearDays = std::max(figures.worstYearDays.value_or(0), year.exposure.riskDays);
    }
    return figures;
}

const ConfidenceTrial* firstRestingOnFewYears(std::span<const ConfidenceTrial> trials) {
    const auto found = std::ranges::find_if(trials, [&](const ConfidenceTrial& trial) {
        return trial.outcome.works() && 2 * trial.yearsFlown < trials.front().yearsFlown;
    });
    return found == trials.end() ? nullptr : &*found;
}

} // namespace polynya
