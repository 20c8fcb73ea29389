#include "planner/advice/confidence_trade.h"

#include "planner/base/parallel.h"
#include "planner/rules/exposure.h"
#include "planner/rules/stop_checks.h"

#include <algorithm>

namespace polynya {
namespace {

constexpr std::array confidences{50.0, 60.0, 70.0, 80.0, 90.0, 100.0};

int yearsCrossed(const Journey& journey) {
    return yearOf(monthOf(journey.arrive())) - yearOf(monthOf(journey.depart()));
}

/// A plan that has seen none of the ice that it will be flown through, if it leaves in `year`.
std::optional<Journey> planBlindTo(int year, const Ocean& ocean, JourneyRequest request, IceOutlook outlook,
                                   std::optional<Journey> journey, const std::stop_token& stop) {
    request.depart = journey->depart();
    request.bestOfYear.reset();
    outlook.phiPercent = request.limits.phiPercent;
    while (journey && std::erase_if(outlook.years, [&](int each) {
                          return each >= year && each <= year + yearsCrossed(*journey);
                      }) > 0) {
        journey =
            outlook.years.empty() ? std::nullopt : tryToPlan(withOutlook(ocean, outlook), request, stop).journey;
    }
    return journey;
}

} // namespace

std::vector<ConfidenceTrial> confidenceTrade(const Ocean& ocean, const JourneyRequest& request,
                                             const std::stop_token& stop, const OnProgress& progress) {
    validate(request);
    requireUsableStops(ocean, request);
    const std::vector<int> flownYears = ocean.ice->years();
    const std::vector<int>& planningYears = ocean.ice->outlook() ? ocean.ice->outlook()->years : flownYears;
    if (planningYears.size() < 3) {
        throw Problem(ProblemCode::BadUsage,
                      say("Comparing confidences needs three or more years of ice. Load more charts."));
    }
    std::vector<ConfidenceTrial> trials(confidences.size());
    StepCounter counter(progress, trials.size() * (flownYears.size() + 1));
    forEachInParallel(trials.size(), [&](std::size_t i) {
        trials[i] = {confidences[i], tryToPlan(withOutlook(ocean, {.years = planningYears,
                                                                   .confidencePercent = confidences[i],
                                                                   .phiPercent = request.limits.phiPercent}),
                                               request, stop)};
        counter.step();
    });
    if (std::ranges::all_of(trials, [](const ConfidenceTrial& trial) {
            return trial.outcome.journey && trial.outcome.journey->verdict.find(Concern::Outlook) == nullptr;
        })) {
        throw Problem(
            ProblemCode::BadUsage,
            say("Every date of this journey has a chart, so confidence plays no part. Choose a later departure."));
    }
    const BoxSampler sampler(ocean.land);
    std::vector<std::optional<Exposure>> flights(trials.size() * flownYears.size());
    forEachInParallel(flights.size(), [&](std::size_t i) {
        const ConfidenceTrial& trial = trials[i / flownYears.size()];
        const int year = flownYears[i % flownYears.size()];
        if (const auto blind = trial.outcome.journey
                                   ? planBlindTo(year, ocean, request, {planningYears, trial.confidencePercent},
                                                 trial.outcome.journey, stop)
                                   : std::nullopt) {
            flights[i] = exposureOf(blind->track, *ocean.ice, sampler, request.limits.psiPercent,
                                    year - yearOf(monthOf(blind->depart())));
        }
        counter.step();
    });
    for (std::size_t i = 0; i < flights.size(); ++i) {
        if (const auto& flight = flights[i]; flight && flight->unknownDays < flight->days - 1e-6) {
            ConfidenceTrial& trial = trials[i / flownYears.size()];
            trial.flownDays += flight->days - flight->unknownDays;
            trial.riskDays += flight->riskDays;
            ++trial.yearsFlown;
        }
    }
    return trials;
}

} // namespace polynya
