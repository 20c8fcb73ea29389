#pragma once

#include "planner/advice/outcome.h"

namespace polynya {

/// What becomes of a journey if the vehicle is slower than stated, as a fouled or badly trimmed one is.
struct SlowerJourney {
    static constexpr double lossPercent = 10;

    double speedKmh = 0;
    /// Both are empty if no journey was found at that speed.
    std::optional<UtcTime> arrive;
    std::optional<double> daysLater;
    /// Why there is none, or why it is not safe.
    std::optional<Message> obstacle;
    /// It is the pilot's own line, and not a new plan.
    bool keepsLine = false;
    /// The obstacle is a fault in the data or the request, so a journey may exist all the same.
    bool isUnknown = false;

    Message description() const;
};

/// Plans the journey afresh from its own departure, through its stops in their order, so it costs as much as the
/// journey did. Empty for the paper's methods, whose answers stay as published.
std::optional<SlowerJourney> slowerJourneyOf(const Ocean& ocean, JourneyRequest request, const Journey& journey,
                                             const std::stop_token& stop = {});

} // namespace polynya
