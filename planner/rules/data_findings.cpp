#include "planner/rules/data_findings.h"

#include "planner/base/text.h"
#include "planner/rules/inspection.h"

namespace polynya {
namespace {

void noteReceivedForecast(Journey& journey, const IceRecord& ice) {
    for (UtcDay day = dayOf(journey.depart()); day <= journey.arrive(); day += std::chrono::days(1)) {
        const GeoPoint place = positionAt(journey.track, day);
        if (const auto issued = ice.issueOfReceived(dayOf(journey.iceTimeFor(day)), hemisphereOf(place))) {
            journey.verdict.add({Concern::Outlook, Severity::Caution,
                                 say("From %1 the ice is a loaded forecast, issued on %2, and not an observation.",
                                     dateOf(day), dateOf(*issued)),
                                 place, std::max<UtcTime>(day, journey.depart())});
            return;
        }
    }
}

/// A regional chart soon runs out, and the pilot must know that the rest of the way is seen less sharply.
void noteRegionalCharts(Journey& journey, const IceRecord& ice) {
    const IceChartSource* last = nullptr;
    UtcDay lastDay;
    const bool hasAny = !ice.regionalSources(hemisphereOf(journey.track.front().position)).empty();
    for (UtcDay day = dayOf(journey.depart()); hasAny && day <= journey.arrive(); day += std::chrono::days(1)) {
        const GeoPoint place = positionAt(journey.track, day);
        const IceCover cover = ice.coverOn(dayOf(journey.iceTimeFor(day)), hemisphereOf(place));
        if (std::ranges::any_of(cover.regional, [&](const RegionalIce& each) {
                return each.rules && each.chart->statedAt(place);
            })) {
            last = ice.sourceAt(place, dayOf(journey.iceTimeFor(day)));
            lastDay = day;
        }
    }
    if (last != nullptr && lastDay < dayOf(journey.arrive())) {
        journey.verdict.add(
            {.kind = Concern::Outlook,
             .message = say("The regional chart %1 rules the way only until %2. After that the plan "
                            "rests on what lies beneath it.",
                            last->name, dateOf(lastDay))});
    }
}

/// Calls `visit` with each day of the journey and points at most 1 km apart on that day, until it returns true.
template <class Visit>
void visitDailySamples(const Journey& journey, const Visit& visit) {
    for (UtcDay day = dayOf(journey.depart()); day <= journey.arrive(); day += std::chrono::days(1)) {
        const Track part = partOf(journey.track, std::max<UtcTime>(day, journey.depart()),
                                  std::min<UtcTime>(day + std::chrono::days(1), journey.arrive()));
        if (visit(dayOf(journey.iceTimeFor(day)), densified(part, 1))) {
            return;
        }
    }
}

/// Names the newest regional chart of water that the route enters, if that chart shows ice but no longer holds.
void noteReplacedIce(Journey& journey, const IceRecord& ice, const Limits& limits) {
    constexpr std::chrono::days maxChartAge(90);
    const Hemisphere hemisphere = hemisphereOf(journey.track.front().position);
    if (ice.regionalSources(hemisphere).empty()) {
        return;
    }
    visitDailySamples(journey, [&](UtcDay day, const Track& samples) {
        const auto charts = ice.loadRecentRegionalCharts(day, maxChartAge, hemisphere);
        for (const TrackPoint& at : samples) {
            const auto newest = std::ranges::find_if(
                charts, [&](const auto& each) { return each.second->statedAt(at.position).has_value(); });
            const IceLevel level = newest == charts.end() ? unknownIce : *newest->second->statedAt(at.position);
            if (level != unknownIce && !limits.allowsIce(level) && limits.allowsIce(ice.at(at.position, day))) {
                journey.verdict.add(
                    {Concern::Ice, Severity::Caution,
                     say("On %1 the route enters water where the chart %2, of %3, shows %4% ice. Only coarser data "
                         "or the forecast says that it has gone: get a new chart first.",
                         dateOf(at.time), newest->first->name, dateOf(newest->first->day), *percentOf(level)),
                     at.position, at.time});
                return true;
            }
        }
        return false;
    });
}

void noteBridgedSwath(Journey& journey, const IceRecord& ice) {
    visitDailySamples(journey, [&](UtcDay day, const Track& samples) {
        const IceCover cover = ice.coverOn(day, hemisphereOf(samples.front().position));
        const auto bridged = std::ranges::find_if(samples, [&](const TrackPoint& at) {
            return std::ranges::any_of(cover.charts,
                                       [&](const auto& chart) { return chart->isBridgedAt(at.position); });
        });
        if (bridged != samples.end()) {
            journey.verdict.add({Concern::NoIceData, Severity::Caution,
                                 say("On %1 the chart has no data at %2. The ice there is taken from the charts of "
                                     "the week before.",
                                     dateOf(bridged->time), formatPosition(bridged->position)),
                                 bridged->position, bridged->time});
        }
        return bridged != samples.end();
    });
}

} // namespace

void checkIceData(Journey& journey, const Ocean& ocean, const Limits& limits) {
    const IceRecord& ice = *ocean.ice;
    noteReplacedIce(journey, ice, limits);
    if (!ice.servesAnyDate()) {
        noteBridgedSwath(journey, ice);
    }
    noteReceivedForecast(journey, ice);
    noteRegionalCharts(journey, ice);
    for (UtcDay day = dayOf(journey.depart()); ice.outlook() && !ice.hasForecast() && day <= journey.arrive();
         day += std::chrono::days(1)) {
        const GeoPoint place = positionAt(journey.track, day);
        if (ice.choose(dayOf(journey.iceTimeFor(day)), hemisphereOf(place)).basis == ChartChoice::Basis::Outlook) {
            const Message basis =
                journey.method == Method::Timed
                    ? say("From %1 the plan rests on past ice, not on a chart: it keeps to water that was open in "
                          "at "
                          "least %2% of the years %3.",
                          dateOf(day), ice.outlook()->confidencePercent, formatYears(ice.outlook()->years))
                    : say("From %1 the route is judged on past ice, not on a chart: water counts as open if it was "
                          "in at "
                          "least %2% of the years %3.",
                          dateOf(day), ice.outlook()->confidencePercent, formatYears(ice.outlook()->years));
            journey.verdict.add(
                {Concern::Outlook, Severity::Caution, basis, place, std::max<UtcTime>(day, journey.depart())});
            break;
        }
    }
    if (journey.repeatedYear) {
        journey.verdict.add({.kind = Concern::NoIceData,
                             .message = say("After December, this journey is planned on the ice of %1 again.",
                                            *journey.repeatedYear)});
    }
    if (limits.phiPercent < ocean.iceReliableAbovePercent) {
        journey.verdict.add(
            {.kind = Concern::NoIceData,
             .message = say("The makers of this ice data call values under %1% unreliable, and the ice limit is "
                            "%2%. Water shown as open may hold up to %1% ice.",
                            ocean.iceReliableAbovePercent, limits.phiPercent)});
    }
}

void checkIcebergReports(Journey& journey, const Ocean& ocean, const Limits& limits) {
    std::vector<IcebergZone> zones = icebergZones(ocean.icebergs, limits.icebergDays);
    std::erase_if(zones, [](const IcebergZone& zone) { return zone.staleRadiusKm.has_value(); });
    if (zones.empty()) {
        return;
    }
    if (std::ranges::none_of(zones, [&](const IcebergZone& zone) {
            return zone.begin < journey.arrive() && zone.end > journey.depart();
        })) {
        journey.verdict.add({.kind = Concern::Iceberg,
                             .message = say("No iceberg report is from this journey's dates or the %1 days before. "
                                            "Load a list from its dates.",
                                            limits.icebergDays)});
    } else if (const UtcTime end = std::ranges::max_element(zones, {}, &IcebergZone::end)->end;
               end < journey.arrive()) {
        journey.verdict.add({Concern::Iceberg, Severity::Caution,
                             say("From %1 the newest iceberg report is over %2 days old. The last known zones stay "
                                 "closed, but a berg may have left its zone.",
                                 dateOf(end), limits.icebergDays),
                             positionAt(journey.track, end), end});
    }
}

void checkCurrentData(Journey& journey, const Ocean& ocean) {
    const std::vector<CurrentPeriod> periods = ocean.currents->periods(journey.depart(), journey.arrive());
    // The practice ocean has a notice of its own.
    if (const auto span = ocean.currents->span(); span && !ocean.practice.currents) {
        if (const auto other = std::ranges::find_if(periods, &CurrentPeriod::isFromOtherDates);
            other != periods.end()) {
            journey.verdict.add(
                {Concern::Current, Severity::Caution,
                 say("From %1 the currents are from other dates: those loaded run from %2 to "
                     "%3. Eddies and tides on the journey's own dates will differ.",
                     dateOf(other->begin), dateOf(span->first), dateOf(span->second - std::chrono::days(1))),
                 positionAt(journey.track, other->begin), other->begin});
        }
    }
    if (std::ranges::any_of(periods, [&](const CurrentPeriod& period) {
            return period.end != dayOf(period.end) && period.end != journey.arrive();
        })) {
        journey.verdict.add(
            {.kind = Concern::Current,
             .message = isPaperMethod(journey.method)
                            ? say("The currents change within the day, as tides do, and the paper's method takes "
                                  "their monthly mean.")
                            : say("The currents change within the day, as tides do. The journey is timed on each "
                                  "of their steps, so it holds only if it leaves at the hour planned.")});
    }
    const Stage* farthest = nullptr;
    for (const Stage& stage : journey.stages) {
        if (!stage.isOnStation) {
            farthest = stage.driftKm > (farthest != nullptr ? farthest->driftKm : 0) ? &stage : farthest;
        } else if (stage.driftKm > 0) {
            journey.verdict.add({Concern::Current, Severity::Caution,
                                 say("At %1 the current is at times faster than the vehicle, which drifts up to %2 "
                                     "km on its planned path and comes back.",
                                     labelOf(stage.to), rounded(stage.driftKm, 1)),
                                 stage.to.position, stage.begin});
        }
    }
    if (farthest != nullptr) {
        journey.verdict.add({Concern::Current, Severity::Caution,
                             say("While it waits, the current is at times faster than the vehicle, which drifts up "
                                 "to %1 km on its planned path.",
                                 std::ceil(farthest->driftKm)),
                             farthest->to.position, farthest->begin});
    }
    for (Finding& gap : gapsInCurrents(journey, *ocean.currents)) {
        journey.verdict.add(std::move(gap));
    }
}

} // namespace polynya
