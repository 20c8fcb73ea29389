#pragma once

#include "planner/advice/confidence_trade.h"

namespace polynya {

/// The days at risk by which journeys are compared.
struct RiskFigures {
    /// Empty if any of its own dates has no chart, since a part would pass for the whole.
    std::optional<double> ownDays;
    /// On the same calendar dates; empty if no loaded year has a chart for them.
    std::optional<double> worstYearDays;
};

/// Throws a Problem if a chart cannot be read, or `stop` is requested. Any thread.
RiskFigures riskFiguresOf(const Track& track, const Ocean& ocean, double psiPercent,
                          const std::stop_token& stop = {});

/// The first trial that works, but was flown in under half as many years as the least confident; null if none was.
const ConfidenceTrial* firstRestingOnFewYears(std::span<const ConfidenceTrial> trials);

} // namespace polynya
