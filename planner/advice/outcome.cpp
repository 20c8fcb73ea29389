#include "planner/advice/outcome.h"

namespace polynya {

std::optional<Message> Outcome::reason() const {
    if (works()) {
        return std::nullopt;
    }
    return journey ? journey->verdict.findings.front().message : failure->message();
}

Outcome outcomeOf(Planner* plan, const Ocean& ocean, const JourneyRequest& request, const std::stop_token& stop) {
    try {
        return {plan(ocean, request, stop)};
    } catch (const Problem& problem) {
        if (!problem.meansNoJourney()) {
            throw;
        }
        return {std::nullopt, problem};
    }
}

int dangerRankOf(const Journey& journey) {
    int rank = journey.isLikelyToWork() ? 0 : 2;
    for (const Finding& finding : journey.verdict.findings) {
        rank = finding.isDanger() ? std::max(rank, finding.kind == Concern::Battery ? 1 : 2) : rank;
    }
    return rank;
}

} // namespace polynya
