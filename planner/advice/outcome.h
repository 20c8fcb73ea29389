#pragma once

#include "planner/base/problem.h"
#include "planner/ocean/ocean.h"
#include "planner/rules/request.h"

namespace polynya {

/// A journey, or why none exists.
struct Outcome {
    std::optional<Journey> journey;
    std::optional<Problem> failure;

    /// A way out of the ice, to shelter or against the odds may be the best that can be done, but it is not what
    /// was asked.
    bool works() const { return journey && journey->verdict.isSafe() && journey->isLikelyToWork(); }
    /// Why it does not work, if it does not.
    std::optional<Message> reason() const;
    /// What that is about. Only for one that does not work.
    Concern obstacle() const { return journey ? journey->verdict.findings.front().kind : failure->concern(); }
};

/// One link of the chain in `planJourney`.
using Planner = Journey(const Ocean& ocean, const JourneyRequest& request, const std::stop_token& stop);

/// Throws only for a bad request, or if `stop` is requested.
Outcome outcomeOf(Planner* plan, const Ocean& ocean, const JourneyRequest& request, const std::stop_token& stop);

/// For choosing between journeys, before their length: 0 if it is safe, 1 if a larger battery would make it so,
/// else 2.
int dangerRankOf(const Journey& journey);

} // namespace polynya
