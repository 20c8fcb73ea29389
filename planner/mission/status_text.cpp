#include "planner/mission/status_text.h"

#include "planner/base/text.h"
#include "planner/geo/position_text.h"
#include "planner/geo/sphere.h"

namespace polynya {
namespace {

Message iceDistanceOf(std::optional<double> km) {
    if (!km) {
        return say("unknown");
    }
    return std::isfinite(*km) ? say("%1 km", std::floor(*km)) : say("none");
}

Message iceOf(const MissionStatus& status) {
    if (!status.iceKm && !status.iceAheadKm) {
        return iceDistanceOf({});
    }
    const Message now = iceDistanceOf(status.iceKm);
    const Message ahead = iceDistanceOf(status.iceAheadKm);
    return status.lastCharted ? say("about %1 now and %2 in a week, with no chart since %3", now, ahead,
                                    dateOf(*status.lastCharted))
                              : say("%1 now, about %2 in a week", now, ahead);
}

Message ageOf(double hours) {
    return hours < 2 * hoursPerDay ? say("%1 h ago", rounded(hours, hours < 10 ? 1 : 0))
                                   : say("%1 days ago", std::round(hours / hoursPerDay));
}

Message currentOf(EastNorth kmh) {
    return rounded(kmh.length(), 2) == 0
               ? say("none")
               : say("%1 km/h to %2°", rounded(kmh.length(), 2), std::lround(bearingOf(kmh)) % 360);
}

Message batteryOf(const MissionStatus& status) {
    if (const auto margin = status.batteryMarginPercent) {
        return *margin < 0 ? say("%1% below the reserve on arrival", std::ceil(-*margin))
                           : say("%1% above the reserve on arrival", std::floor(*margin));
    }
    return status.lastFix.leftPercent ? say("%1% left", std::floor(*status.lastFix.leftPercent)) : say("unknown");
}

} // namespace

std::vector<StatusLine> linesOf(const MissionStatus& status) {
    const double days = rounded(std::abs(status.daysBehind), 1);
    std::vector<StatusLine> lines{
        {say("Last fix"), say("%1, %2", momentOf(status.lastFix.time), ageOf(status.fixAgeHours))},
        {say("Position"), Message::verbatim(formatPosition(status.lastFix.position))},
        {say("Progress"), status.daysBehind < 0
                              ? say("%1 days ahead, %2 km off track", days, std::round(status.offTrackKm))
                              : say("%1 days behind, %2 km off track", days, std::round(status.offTrackKm))},
        {say("Next stop"), say("%1, %2 km away", labelOf(status.next.place),
                               std::round(greatCircleKm(status.lastFix.position, status.next.place.position)))},
        {say("To ice"), iceOf(status)},
        {say("Battery"), batteryOf(status)}};
    if (status.learned.emptyOn) {
        lines.back().value = say("%1; empty on %2", lines.back().value, dateOf(*status.learned.emptyOn));
    }
    if (const auto& active = status.activeRoute) {
        const Message safety = active->verdict.isSafe() ? say("safe") : say("NOT SAFE");
        lines.push_back({say("Route"), active->reachesGoal()
                                           ? say("%1, arrives %2", safety, dateOf(active->arrive()))
                                           : say("%1, does not arrive", safety)});
    }
    if (status.offer) {
        const bool hasRefuges = !status.halts.empty();
        lines.push_back({say("Turn back"), status.leaveBy ? say("by %1", dateOf(*status.leaveBy))
                                           : hasRefuges   ? say("no date found")
                                                          : say("unknown, with no refuge marked")});
    }
    return lines;
}

std::array<Lesson, 3> lessonsOf(const Learned& learned, const MissionState& state) {
    const Message unknown = say("not known");
    const Power& power = state.settings.power;
    const double kwhPerDay = power.movingW * hoursPerDay / 1000;
    const auto percents = [](double perDay) { return say("%1% a day", rounded(perDay, 2)); };
    const auto ampHours = [](double perDay) { return say("%1 Ah a day", rounded(perDay, 2)); };
    Lesson battery{say("Battery"), power.isKnown() ? percents(100 * kwhPerDay / power.capacityKwh) : unknown,
                   learned.percentPerDay ? percents(*learned.percentPerDay) : unknown, &Watch::learnsBattery};
    if (!learned.percentPerDay && learned.ahPerDay) {
        battery.assumed =
            power.isKnown() && power.volts > 0 ? ampHours(1000 * kwhPerDay / power.volts) : battery.assumed;
        battery.learned = ampHours(*learned.ahPerDay);
    }
    const auto& current = learned.current;
    const EastNorth model = learned.modelCurrentKmh;
    const auto& speed = learned.speed;
    return {
        Lesson{say("Speed"), say("%1 km/h", rounded(state.settings.speedKmh, 2)),
               !speed ? unknown
               : speed->basis == LearnedSpeed::Basis::OverGround
                   ? say("%1 km/h over ground", rounded(speed->kmh, 2))
                   : say("%1 km/h", rounded(speed->kmh, 2)),
               &Watch::learnsSpeed},
        battery,
        Lesson{say("Current"), current ? currentOf(model) : say("as loaded"),
               current ? currentOf({model.east + current->kmh.east, model.north + current->kmh.north}) : unknown,
               &Watch::learnsCurrent}};
}

} // namespace polynya
