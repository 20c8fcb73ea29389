#include "planner/advice/departure_window.h"

#include "planner/base/parallel.h"
#include "planner/base/text.h"
#include "planner/rules/stop_checks.h"
#include "planner/rules/validation.h"

#include <algorithm>
#include <set>

namespace polynya {

namespace {

/// A vehicle that could wait at the start gains nothing by leaving later, so such a journey serves each date until
/// it sets out.
std::optional<Journey> withLaterStart(const Outcome& earlier, const Ocean& ocean, const JourneyRequest& request) {
    if (!earlier.journey || request.method != Method::Timed || request.savesEnergy || request.findsBestOrder ||
        earlier.journey->stages.empty()) {
        return std::nullopt;
    }
    const Stage& first = earlier.journey->stages.front();
    if (!first.isWait() || first.isOnStation || first.driftKm > 0 || request.depart < first.begin ||
        request.depart >= first.end) {
        return std::nullopt;
    }
    Journey journey = *earlier.journey;
    journey.track.front().time = journey.stages.front().begin = request.depart;
    return validateJourney(std::move(journey), ocean, request);
}

} // namespace

const Departure* DepartureWindow::leastBad() const {
    const Departure* found = nullptr;
    const auto rank = [](const Departure& each) {
        return std::pair(dangerRankOf(*each.outcome.journey), each.outcome.journey->days());
    };
    for (const Departure& each : departures) {
        found = each.outcome.journey && (found == nullptr || rank(each) < rank(*found)) ? &each : found;
    }
    return found;
}

const Departure* DepartureWindow::best() const {
    const Departure* found = leastBad();
    return found != nullptr && dangerRankOf(*found->outcome.journey) < 2 ? found : nullptr;
}

const Departure* DepartureWindow::last() const {
    const auto found = std::ranges::find_if(departures.rbegin(), departures.rend(), std::mem_fn(&Departure::works));
    return found == departures.rend() ? nullptr : &*found;
}

Message DepartureWindow::summary() const {
    if (best() == nullptr) {
        return leastBad() != nullptr ? say("No date works. %1", *leastBad()->reason())
                                     : say("No date gives a journey. %1", tellingFailure().message());
    }
    const Message first =
        say("Best: %1, taking %2 days.", dateOf(best()->time), rounded(best()->outcome.journey->days(), 1));
    return last() != nullptr ? say("%1 Last date that works: %2.", first, dateOf(last()->time))
                             : say("%1 On every date the battery runs out.", first);
}

const Problem& DepartureWindow::tellingFailure() const {
    // A date on which the vehicle could at least set out.
    return *std::ranges::min_element(departures, {}, [](const Departure& each) {
                return each.outcome.failure->code() == ProblemCode::StartInIce;
            })->outcome.failure;
}

std::vector<UtcTime> datesBetween(UtcTime first, UtcTime last, double stepDays) {
    constexpr int mostDates = 1000;
    if (first > last || !(stepDays > 0)) {
        throw Problem(ProblemCode::BadUsage,
                      say("A departure window needs its first date before its last, and a step above zero."));
    }
    if (daysBetween(first, last) / stepDays >= mostDates) {
        throw Problem(ProblemCode::PastLimit,
                      say("A departure window holds up to %1 dates. Take a longer step.", mostDates));
    }
    std::vector<UtcTime> dates;
    for (int i = 0; i * stepDays <= daysBetween(first, last) + 1e-9; ++i) {
        dates.push_back(plusHours(first, i * stepDays * hoursPerDay));
    }
    return dates;
}

DepartureWindow departureWindow(Planner* plan, const Ocean& ocean, const JourneyRequest& request,
                                std::span<const UtcTime> dates, const std::stop_token& stop,
                                const OnProgress& progress) {
    validate(request);
    requireUsableStops(ocean, request);
    DepartureWindow window{std::vector<Departure>(dates.size())};
    StepCounter counter(progress, dates.size());
    // Fixed runs of dates, so that the results do not depend on the threads.
    const std::size_t runLength = std::max<std::size_t>(dates.size() / 10, 1);
    forEachInParallel((dates.size() + runLength - 1) / runLength, [&](std::size_t run) {
        JourneyRequest dated = request;
        dated.bestOfYear.reset();
        Outcome outcome;
        for (std::size_t i = run * runLength; i < std::min((run + 1) * runLength, dates.size()); ++i) {
            dated.depart = dates[i];
            auto journey = withLaterStart(outcome, ocean, dated);
            outcome = journey ? Outcome{std::move(journey)} : outcomeOf(plan, ocean, dated, stop);
            window.departures[i] = {dates[i], outcome};
            counter.step();
        }
    });
    return window;
}

} // namespace polynya
