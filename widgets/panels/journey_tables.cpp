#include "widgets/panels/journey_tables.h"

#include "planner/geo/sphere.h"
#include "widgets/common/display_text.h"
#include "widgets/common/units.h"

namespace polynya {

TextRows JourneyTables::legs(const std::vector<Leg>& legs) {
    return {{tr("Leave (UTC)"), tr("Days"), tr("To"), tr("Course"), tr("Steer"), tr("Distance"), tr("Current"),
             tr("Ice"), tr("Battery")},
            legs.size(),
            [&legs](std::size_t i) -> QStringList {
                const Leg& leg = legs[i];
                return {timeText(leg.from.time),
                        numberText(daysBetween(leg.from.time, leg.to.time), 1),
                        (leg.target.empty() ? "" : QString::fromStdString(leg.target) + ' ') +
                            positionText(leg.to.position),
                        leg.course ? bearingText(*leg.course) : tr("Wait"),
                        leg.heading ? bearingText(*leg.heading) : "",
                        distanceText(leg.distanceKm, leg.distanceKm < 10 ? 1 : 0),
                        speedText(leg.currentKmh.length()) + ' ' +
                            (leg.currentKmh.length() > 0 ? bearingText(bearingOf(leg.currentKmh)) : ""),
                        leg.icePercent ? percentText(*leg.icePercent) : tr("Unknown"),
                        leg.batteryPercent ? percentText(std::floor(*leg.batteryPercent)) : "–"};
            },
            [&legs](std::size_t i) { return !legs[i].icePercent || legs[i].batteryPercent == 0.0; }};
}

TextRows JourneyTables::waits(const std::vector<WaitReport>& waits) {
    return {
        {tr("Wait at"), tr("From"), tr("Until"), tr("Holds station"), tr("Earliest ice")},
        waits.size(),
        [&waits](std::size_t i) -> QStringList {
            const WaitReport& report = waits[i];
            return {
                placeText(report.wait.to), dayText(report.wait.begin), dayText(report.wait.end),
                (report.canHold ? tr("Yes, against %1") : tr("No, against %1")).arg(speedText(report.currentKmh)),
                !report.earliestIce ? tr("Never seen")
                                    : (report.hasMetIce() ? tr("During it: %1 (%2)") : tr("%1 (as in %2)"))
                                          .arg(dayText(*report.earliestIce))
                                          .arg(report.iceYear)};
        },
        [&waits](std::size_t i) { return !waits[i].canHold || waits[i].hasMetIce(); }};
}

TextRows JourneyTables::lastSafeDays(const std::vector<LastSafeDay>& halts) {
    const bool hasDates =
        std::ranges::any_of(halts, [](const LastSafeDay& halt) { return halt.inHand.has_value(); });
    return {QStringList{tr("Stop or wait"), tr("Planned until"), tr("Last safe day"), tr("To reach"),
                        tr("Limited by")} +
                (hasDates ? QStringList{tr("Days in hand"), tr("If 10% slower")} : QStringList()),
            halts.size(),
            [&halts, hasDates](std::size_t i) -> QStringList {
                const LastSafeDay& halt = halts[i];
                const QString none = halt.mustLeaveAtOnce ? tr("On arrival") : tr("None");
                const QString day = halt.leaveBy ? dayText(*halt.leaveBy) : none;
                const QString limit =
                    halt.limit == Concern::Late ? tr("Its date") : (halt.limit ? obstacleText(*halt.limit) : "");
                const auto inHand = [&](bool isSlower) {
                    const auto days = halt.inHand ? halt.inHand->days(isSlower) : std::nullopt;
                    return days ? numberText(*days, 1) : (halt.inHand ? tr("None") : "");
                };
                return QStringList{placeText(halt.place), dayText(halt.visit.end),
                                   halt.limit ? day : tr("Over a year away"),
                                   halt.hasRefuge() ? placeText(halt.refuge) : "", limit} +
                       (hasDates ? QStringList{inHand(false), inHand(true)} : QStringList());
            },
            [&halts](std::size_t i) { return halts[i].isOverstayed(); }};
}

QString JourneyTables::headline(const Verdict& verdict, bool hasOtherCautions) {
    if (!verdict.isSafe()) {
        return tr("Not safe to fly");
    }
    if (verdict.find(Concern::Unreached) != nullptr) {
        return tr("Goes to shelter, not to the goal");
    }
    return verdict.isClean() && !hasOtherCautions ? tr("Within all limits")
                                                  : tr("Within the limits, with cautions");
}

QString JourneyTables::findings(const Verdict& verdict) {
    QStringList sentences;
    for (const Finding& finding : verdict.findings) {
        sentences << translated(finding.message);
    }
    return sentences.join(' ');
}

QString JourneyTables::obstacleText(Concern concern) {
    switch (concern) {
    case Concern::Land: return tr("Land");
    case Concern::KeepOut: return tr("Keep-out area");
    case Concern::Shallows: return tr("Shallows");
    case Concern::Region: return tr("Region's edge");
    case Concern::Ice: return tr("Ice");
    case Concern::IceMargin: return tr("Ice margin");
    case Concern::NoIceData: return tr("No ice data");
    case Concern::Iceberg: return tr("Iceberg");
    case Concern::Current: return tr("Current");
    case Concern::Battery: return tr("Battery");
    case Concern::Late: return tr("Too late");
    default: return tr("No way");
    }
}

QString JourneyTables::valueOf(const LimitRow& row, const Limits& limits) {
    const double value = limits.*row.value;
    return row.unit == LimitRow::Unit::Km ? distanceText(value, 1) : translated(row.textOf(value));
}

QString JourneyTables::summary(const Journey& journey) {
    const QString ice =
        journey.closestIceKm
            ? '\n' +
                  tr("Closest ice: %1").arg(distanceText(*journey.closestIceKm, *journey.closestIceKm < 10 ? 1 : 0))
            : "";
    const QString seabed =
        journey.minSeabedDepthM
            ? '\n' + tr("Shallowest water: %1 m").arg(numberText(std::floor(*journey.minSeabedDepthM)))
            : "";
    QString sections;
    for (const Stage& stage : journey.stages) {
        if (stage.passes > 0) {
            sections +=
                '\n' + tr("Section ×%1: %2 on the line").arg(stage.passes).arg(distanceText(stage.lineKm()));
        }
    }
    QString odds;
    if (const auto& range = journey.arrivalRange; range && range->latest != range->soonest) {
        odds += '\n' + (range->latest
                            ? tr("Likely arrival: %1 to %2").arg(dayText(range->soonest), dayText(*range->latest))
                            : tr("Arrival from %1; heavy ice may prevent it").arg(dayText(range->soonest)));
    }
    if (journey.isOnForecast()) {
        odds += '\n' + tr("Expected in ice: %1 days").arg(numberText(journey.odds->expectedRiskDays, 1));
    }
    return tr("%1 days, %2 of them waiting\n%3 at %4\n%5 to %6")
               .arg(numberText(journey.days(), 1), numberText(journey.waitDays(), 1),
                    distanceText(journey.distanceKm()), speedText(journey.speedKmh), dayText(journey.depart()),
                    dayText(journey.arrive())) +
           sections + (journey.isOnForecast() ? odds : ice) + seabed;
}

} // namespace polynya
