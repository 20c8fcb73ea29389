#include "planner/mission/suggested_dates.h"

#include <algorithm>

namespace polynya {
namespace {

/// The 29th of February gives the 28th.
UtcDay sameDayNextYear(UtcDay day) {
    const std::chrono::year_month_day next = std::chrono::year_month_day(day) + std::chrono::years(1);
    return next.ok() ? UtcDay(next) : UtcDay(next.year() / next.month() / std::chrono::last);
}

/// A hemisphere with no charts at all has no other date to offer.
bool fallsOutsideCharts(UtcTime time, const IceRecord& ice, Hemisphere hemisphere) {
    return ice.span(hemisphere) && ice.choose(dayOf(time), hemisphere).basis == ChartChoice::Basis::None;
}

} // namespace

UtcTime defaultDeparture(UtcTime now) {
    return firstDayOf(nextMonth(monthOf(now)));
}

UtcTime departureWithIce(UtcTime wanted, const IceRecord& ice) {
    const Hemisphere hemisphere = ice.span(Hemisphere::South) ? Hemisphere::South : Hemisphere::North;
    if (!fallsOutsideCharts(wanted, ice, hemisphere)) {
        return wanted;
    }
    const auto [begin, end] = *ice.span(hemisphere);
    Month month = makeMonth(yearOf(monthOf(end)), indexInYear(monthOf(wanted)) + 1);
    while (firstDayOf(month + std::chrono::years(1)) > end) {
        month -= std::chrono::years(1);
    }
    return std::max(firstDayOf(month), begin);
}

UtcTime departureWithIce(const MissionState& state, const IceRecord& ice) {
    const UtcTime depart = state.settings.depart;
    const auto span = ice.span(Hemisphere::South) ? ice.span(Hemisphere::South) : ice.span(Hemisphere::North);
    const bool isForeseen = span && depart >= span->first && depart < sameDayNextYear(span->second);
    return state.outlook && (isForeseen || !state.usesForecast()) ? depart : departureWithIce(depart, ice);
}

std::optional<IceOutlook> defaultOutlook(const IceRecord& ice) {
    return !ice.servesAnyDate() && ice.years().size() > 1
               ? std::optional(IceOutlook{.kind = IceOutlook::Kind::Forecast})
               : std::nullopt;
}

DepartureRange suggestedDepartures(const MissionState& state, const IceRecord* ice, DepartureRange chosen) {
    constexpr std::chrono::days oneDay(1);
    if (const UtcDay depart = dayOf(state.settings.depart);
        depart < chosen.first || depart > chosen.last || chosen.first == chosen.last) {
        chosen = {depart, sameDayNextYear(depart) - oneDay};
    }
    if (ice != nullptr && state.start && !state.outlook && !ice->servesAnyDate()) {
        if (const auto span = ice->span(hemisphereOf(state.start->position)); span && chosen.first < span->second) {
            chosen.last = std::min(chosen.last, span->second - oneDay);
        }
    }
    return chosen;
}

bool canOfferOutlook(const MissionState& state, const IceRecord& ice, std::optional<ProblemCode> failure) {
    if (state.outlook || ice.years().size() < 2) {
        return false;
    }
    const Hemisphere hemisphere = state.start ? hemisphereOf(state.start->position) : Hemisphere::South;
    const bool mayHaveRunOut = failure == ProblemCode::NoIceData || failure == ProblemCode::GoalInIce;
    return fallsOutsideCharts(state.settings.depart, ice, hemisphere) ||
           (mayHaveRunOut && fallsOutsideCharts(latestArrival(state.settings.depart), ice, hemisphere));
}

} // namespace polynya
