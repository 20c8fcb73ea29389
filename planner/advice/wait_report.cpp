#include "planner/advice/wait_report.h"

#include "planner/base/parallel.h"
#include "planner/base/problem.h"
#include "planner/base/text.h"

#include <algorithm>

namespace polynya {
namespace {

using std::chrono::days;

UtcDay yearsOn(UtcDay day, int years) {
    return firstDayOf(monthOf(day) + std::chrono::years(years)) + (day - firstDayOf(monthOf(day)));
}

void findEarliestIce(WaitReport& report, const IceRecord& ice, IceLevel phi, const std::stop_token& stop) {
    const GeoPoint spot = report.wait.to.position;
    const Hemisphere hemisphere = hemisphereOf(spot);
    const UtcDay begin = dayOf(report.wait.begin);
    const int ownYear = yearOf(monthOf(begin));
    const std::vector<int> years = ice.years(hemisphere, ownYear);
    // A month at a time, so that decades of daily charts are read only as far as the answer.
    for (UtcDay first = begin; !report.earliestIce && first < yearsOn(begin, 1);
         first = firstDayOf(nextMonth(monthOf(first)))) {
        std::vector<UtcDay> reached(years.size(), UtcDay::max());
        forEachInParallel(years.size(), [&](std::size_t i) {
            throwIfStopped(stop);
            const Month month = monthOf(first) + std::chrono::years(years[i] - ownYear);
            for (const IcePeriod& period :
                 ice.periods(yearsOn(first, years[i] - ownYear), firstDayOf(nextMonth(month)), hemisphere)) {
                if (const IceLevel level = ice.load(period.choice).at(spot); level > phi && level != unknownIce) {
                    reached[i] = yearsOn(period.begin, ownYear - years[i]);
                    break;
                }
            }
        });
        if (const auto soonest = std::ranges::min_element(reached);
            soonest != reached.end() && *soonest != UtcDay::max()) {
            report.earliestIce = *soonest;
            report.iceYear = years[soonest - reached.begin()] + yearOf(monthOf(first)) - ownYear;
        }
    }
}

} // namespace

Message WaitReport::description() const {
    const Message holding = canHold ? say("It can hold station against %1 km/h.", rounded(currentKmh, 2))
                                    : say("It cannot hold station against %1 km/h.", rounded(currentKmh, 2));
    if (!earliestIce) {
        return say("%1 Ice has not reached this spot on any loaded chart.", holding);
    }
    return hasMetIce() ? say("%1 In %2, ice was here during the wait, from the date that is now %3.", holding,
                             iceYear, dateOf(*earliestIce))
                       : say("%1 The earliest ice here, as in %2, would come on %3.", holding, iceYear,
                             dateOf(*earliestIce));
}

std::vector<WaitReport> waitReportsOf(const Journey& journey, const Ocean& ocean, double phiPercent,
                                      const std::stop_token& stop) {
    std::vector<WaitReport> reports;
    for (const Stage& stage : journey.stages) {
        if (!stage.isWait()) {
            continue;
        }
        WaitReport report{stage};
        for (const CurrentPeriod& period : ocean.currents->periods(stage.begin, stage.end)) {
            report.currentKmh =
                std::max(report.currentKmh, ocean.currents->load(period.sources)->at(stage.to.position).length());
        }
        report.canHold = report.currentKmh <= journey.speedKmh;
        findEarliestIce(report, ocean.ice->observed(), iceLevelOf(phiPercent), stop);
        reports.push_back(std::move(report));
    }
    return reports;
}

} // namespace polynya
