#pragma once

#include "planner/advice/outcome.h"
#include "planner/base/on_progress.h"

namespace polynya {

struct Departure {
    UtcTime time;
    Outcome outcome;

    bool works() const { return outcome.works(); }
    std::optional<Message> reason() const { return outcome.reason(); }
};

struct DepartureWindow {
    std::vector<Departure> departures;

    /// The earliest of the shortest journeys, of those least in danger; null if there are none.
    const Departure* leastBad() const;
    /// That one, if it meets no hazard and keeps its dates. The battery may still run out on it.
    const Departure* best() const;
    /// The latest that works; null if none does.
    const Departure* last() const;
    /// The best date and the last, or why there are none.
    Message summary() const;
    /// For a window with no journey: the failure that says most.
    const Problem& tellingFailure() const;
};

/// From `first`, every `stepDays`, as far as `last`. Throws a Problem if they are out of order or too many.
std::vector<UtcTime> datesBetween(UtcTime first, UtcTime last, double stepDays);
/// The request, planned for each of these departures in place of its own. Throws a Problem if no date could mend
/// it.
DepartureWindow departureWindow(Planner* plan, const Ocean& ocean, const JourneyRequest& request,
                                std::span<const UtcTime> dates, const std::stop_token& stop = {},
                                const OnProgress& progress = {});

} // namespace polynya
