#include "planner/advice/safe_departure.h"

#include "planner/rules/ice_hazards.h"

namespace polynya {
namespace {

/// Tries departures at growing intervals, since each costs a plan, so the result need not be the earliest.
std::optional<UtcDay> findSafeDeparture(const Ocean& ocean, JourneyRequest request, const std::stop_token& stop) {
    using std::chrono::days;
    constexpr days firstInterval(2);
    constexpr days maxInterval(30);
    const UtcDay lastDay = dayOf(request.depart) + days(366);
    request.wantsArrivalRange = false;
    days interval = firstInterval;
    for (UtcDay day = dayOf(request.depart) + days(1); day <= lastDay;
         day += interval, interval = std::min(2 * interval, maxInterval)) {
        const auto openDay = nextIceFreeDay(*ocean.ice, request.limits, request.start().position, day);
        if (!openDay || *openDay > lastDay) {
            break;
        }
        request.depart = day = *openDay;
        bool isSafe = false;
        succeeds([&] { isSafe = tryToPlan(ocean, request, stop).works(); });
        throwIfStopped(stop);
        if (isSafe) {
            return day;
        }
    }
    return std::nullopt;
}

} // namespace

Journey planWithDepartureAdvice(const Ocean& ocean, const JourneyRequest& request, const std::stop_token& stop) {
    Journey journey = planJourney(ocean, request, stop);
    const auto isTransient = [](const Finding& finding) {
        return finding.kind == Concern::Ice || finding.kind == Concern::IceMargin;
    };
    std::vector<Finding>& findings = journey.verdict.findings;
    if (journey.verdict.isSafe() || !isTransient(findings.front()) || request.followed || request.bestOfYear ||
        isPaperMethod(request.method)) {
        return journey;
    }
    journey.safeDeparture = findSafeDeparture(ocean, request, stop);
    Message& message = findings.front().message;
    message = journey.safeDeparture
                  ? say("%1 A departure on %2 would be safe.", message, dateOf(*journey.safeDeparture))
                  : say("%1 No safe departure was found in the following year.", message);
    return journey;
}

} // namespace polynya
