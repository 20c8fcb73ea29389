#pragma once

#include "planner/advice/planning.h"
#include "planner/base/on_progress.h"

namespace polynya {

/// What one level of confidence costs in days, and buys in safety.
struct ConfidenceTrial {
    double confidencePercent = 0;
    /// Planned on all the years.
    Outcome outcome;
    /// Summed over the loaded years. Each is flown by a plan that was made without its ice.
    double flownDays = 0;
    double riskDays = 0;
    int yearsFlown = 0;

    std::optional<double> riskPercent() const {
        return flownDays > 0 ? std::optional(100 * riskDays / flownDays) : std::nullopt;
    }
};

/// For confidences from 50 to 100%, on the years of the ocean's outlook, or else all that are loaded.
/// Throws a Problem if the request is bad, or there are too few years to leave one out.
std::vector<ConfidenceTrial> confidenceTrade(const Ocean& ocean, const JourneyRequest& request,
                                             const std::stop_token& stop = {}, const OnProgress& progress = {});

} // namespace polynya
