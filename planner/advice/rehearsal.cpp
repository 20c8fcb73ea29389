#include "planner/advice/rehearsal.h"

#include "planner/advice/closed_loop.h"
#include "planner/base/parallel.h"
#include "planner/base/text.h"
#include "planner/rules/stop_checks.h"
#include "planner/rules/validation.h"

#include <numeric>

namespace polynya {
namespace {

UtcTime sameDateIn(UtcTime time, int yearsLater) {
    return inRepeatedYear(time, yearOf(monthOf(time)) + yearsLater);
}

JourneyRequest movedToYear(JourneyRequest request, int year) {
    const int yearsLater = year - yearOf(monthOf(request.depart));
    request.depart = sameDateIn(request.depart, yearsLater);
    request.followed.reset();
    for (Stop& stop : request.stops) {
        for (std::optional<UtcDay>* date : {&stop.terms.earliest, &stop.terms.latest}) {
            *date = *date ? std::optional(dayOf(sameDateIn(**date, yearsLater))) : std::nullopt;
        }
    }
    return request;
}

/// Charts that repeat belong to no date, so nothing of them could be hidden. This gives them dates.
std::shared_ptr<const IceRecord> withDates(const std::shared_ptr<const IceRecord>& repeating, int firstYear,
                                           int lastYear) {
    std::vector<IceChartSource> sources;
    for (Month month = makeMonth(firstYear, 1); yearOf(month) <= lastYear; month = nextMonth(month)) {
        for (const Hemisphere hemisphere : {Hemisphere::South, Hemisphere::North}) {
            for (const auto& chart : repeating->chartsOf(month, hemisphere)) {
                sources.push_back({firstDayOf(month), true, chart->sharedGrid(), [chart] { return *chart; }});
            }
        }
    }
    return std::make_shared<const IceRecord>(std::move(sources));
}

std::vector<Message> cautionsOn(std::span<const RehearsedRun> runs, std::span<const int> uncharted,
                                std::size_t pastYears) {
    std::vector<Message> cautions;
    std::vector<int> monthly;
    for (const RehearsedRun& run : runs) {
        if (run.monthlyDays > 0) {
            monthly.push_back(run.year);
        }
    }
    if (!monthly.empty()) {
        cautions.push_back(
            say("In %1, some or all of the run has only monthly charts. A month's mean hides the days on "
                "which the edge surged, so the days in ice are rough, and the pilot sees each chart only "
                "once its month is over. Load daily charts for a truer rehearsal.",
                formatYears(monthly)));
    }
    if (!uncharted.empty()) {
        cautions.push_back(
            say("There is no chart for the departure in %1, which is left out.", formatYears(uncharted)));
    }
    if (pastYears <= fewestTellingYears) {
        cautions.push_back(say("Each run has few other years to forecast from, or none. Load ten years or more."));
    }
    return cautions;
}

/// Turns each run's share into one that only rises.
class RunProgress {
public:
    RunProgress(const OnProgress& progress, std::size_t runs) : progress_(progress), shares_(runs) {}

    void report(std::size_t run, double share) {
        const std::scoped_lock lock(mutex_);
        if (progress_ && share > shares_[run]) {
            shares_[run] = share;
            progress_(std::accumulate(shares_.begin(), shares_.end(), 0.0) / static_cast<double>(shares_.size()));
        }
    }

private:
    const OnProgress& progress_;
    std::vector<double> shares_;
    std::mutex mutex_;
};

} // namespace

const Journey* RehearsedRun::planAt(UtcTime time) const {
    if (plans.empty()) {
        return nullptr;
    }
    const auto next = std::ranges::upper_bound(plans, time, {}, &Journey::depart);
    return &*(next == plans.begin() ? next : std::prev(next));
}

Message RehearsedRun::description() const {
    const Message date = dateOf(flown.arrive());
    const double days = rounded(flown.days(), 1);
    std::vector<Message> sentences;
    switch (ending) {
    case Ending::Arrived: sentences.push_back(say("Arrives on %1, after %2 days.", date, days)); break;
    case Ending::ChartsEnd:
        sentences.push_back(say("Still at sea when the charts end on %1, after %2 days.", date, days));
        break;
    case Ending::OutOfTime: sentences.push_back(say("Gives up on %1, after %2 days.", date, days)); break;
    case Ending::NoWay: sentences.push_back(say("Has no way on from %1. %2", date, *obstacle)); break;
    }
    sentences.push_back(say("Days in ice: %1.", rounded(riskDays, 1)));
    if (!flown.battery.readings.empty()) {
        sentences.push_back(say("Battery left: %1%.", std::floor(flown.battery.leftPercentAt(flown.arrive()))));
    }
    return joined(sentences, " ");
}

Message Rehearsal::summary() const {
    std::vector<double> days;
    double riskDays = 0;
    double worstRiskDays = 0;
    std::optional<double> leastBattery;
    for (const RehearsedRun& run : runs) {
        if (run.hasArrived()) {
            days.push_back(run.flown.days());
        }
        riskDays += run.riskDays;
        worstRiskDays = std::max(worstRiskDays, run.riskDays);
        if (const BatteryUse& battery = run.flown.battery; !battery.readings.empty()) {
            leastBattery = std::min(leastBattery.value_or(100), battery.leftPercentAt(run.flown.arrive()));
        }
    }
    std::ranges::sort(days);
    std::vector<Message> sentences{say("Runs that arrive: %1 of %2.", days.size(), runs.size())};
    if (days.size() > 1) {
        sentences.push_back(say("They take %1 to %2 days, and %3 at the median.", rounded(days.front(), 1),
                                rounded(days.back(), 1),
                                rounded((days[(days.size() - 1) / 2] + days[days.size() / 2]) / 2, 1)));
    }
    if (runs.size() > 1) {
        sentences.push_back(say("Days in ice: %1 on average, and %2 at worst.",
                                rounded(riskDays / static_cast<double>(runs.size()), 1),
                                rounded(worstRiskDays, 1)));
    }
    if (leastBattery) {
        sentences.push_back(say("The least battery left is %1%.", std::floor(*leastBattery)));
    }
    if (const auto cut = std::ranges::count(runs, RehearsedRun::Ending::ChartsEnd, &RehearsedRun::ending);
        cut > 0) {
        sentences.push_back(say("Runs cut short because the charts end: %1.", cut));
    }
    return joined(sentences, " ");
}

Rehearsal rehearse(const Ocean& ocean, const JourneyRequest& request, std::span<const int> years,
                   const std::stop_token& stop, const OnProgress& progress) {
    validate(request);
    if (request.method != Method::Timed || request.bestOfYear || request.findsBestOrder || request.savesEnergy) {
        throw Problem(ProblemCode::BadUsage,
                      say("A rehearsal needs the timed method, and a settled date, speed and order "
                          "of stops. Plan the journey, and rehearse what it chose."));
    }
    requireUsableStops(ocean, request);
    const std::vector<int> loaded = ocean.ice->years();
    const std::vector<int>& pastYears =
        ocean.ice->outlook() && !ocean.ice->servesAnyDate() ? ocean.ice->outlook()->years : loaded;
    const std::span<const int> wanted = years.empty() ? loaded : years;
    Ocean actual = ocean;
    actual.ice = {ocean.ice, &ocean.ice->observed()};
    // They belong to the mission's own year.
    actual.expiringAreas.clear();
    if (actual.ice->servesAnyDate()) {
        // The year before gives the first forecast its chart, and those after let the last run end.
        actual.ice = withDates(actual.ice, loaded.front() - 1, loaded.back() + 2);
    }
    std::vector<JourneyRequest> requests;
    std::vector<int> uncharted;
    for (const int year : wanted) {
        JourneyRequest moved = movedToYear(request, year);
        if (actual.ice->isCharted(dayOf(moved.depart), hemisphereOf(request.start().position))) {
            requests.push_back(std::move(moved));
        } else if (!years.empty()) {
            uncharted.push_back(year);
        }
    }
    if (requests.empty()) {
        throw Problem(ProblemCode::NoIceData,
                      say("No chart covers the date of departure in %1. Load charts for it, or choose "
                          "other years or another date.",
                          formatYears(wanted)));
    }
    Rehearsal rehearsal{.runs = std::vector<RehearsedRun>(requests.size()), .ice = actual.ice};
    RunProgress shares(progress, requests.size());
    forEachInParallel(requests.size(), [&](std::size_t i) {
        rehearsal.runs[i] =
            flyInClosedLoop(actual, requests[i], pastYears, stop, [&](double share) { shares.report(i, share); });
    });
    rehearsal.cautions = cautionsOn(rehearsal.runs, uncharted, pastYears.size());
    if (const auto notice = makePracticeNotice(ocean, request.limits)) {
        rehearsal.cautions.insert(rehearsal.cautions.begin(), *notice);
    }
    return rehearsal;
}

} // namespace polynya
