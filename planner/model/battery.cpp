#include "planner/model/battery.h"

#include "planner/base/text.h"
#include "planner/model/journey.h"
#include "planner/ocean/current_record.h"

#include <algorithm>

namespace polynya {

BatteryUse::Endurance BatteryUse::endurance() const {
    if (readings.empty()) {
        return Endurance::Unknown;
    }
    if (readings.back().leftKwh < 0) {
        return Endurance::Exhausted;
    }
    return readings.back().leftKwh < reserveKwh() ? Endurance::IntoReserve : Endurance::Enough;
}

double BatteryUse::leftKwhAt(UtcTime time) const {
    const auto next = std::ranges::upper_bound(readings, time, {}, &Reading::time);
    if (next == readings.begin() || next == readings.end()) {
        return (next == readings.begin() ? readings.front() : readings.back()).leftKwh;
    }
    const Reading& last = *std::prev(next);
    return std::lerp(last.leftKwh, next->leftKwh,
                     hoursBetween(last.time, time) / hoursBetween(last.time, next->time));
}

std::optional<UtcTime> BatteryUse::fallsBelow(double kwh) const {
    const auto below =
        std::ranges::find_if(readings, [&](const Reading& reading) { return reading.leftKwh < kwh; });
    if (below == readings.begin() || below == readings.end()) {
        return below == readings.end() ? std::nullopt : std::optional(below->time);
    }
    const Reading& last = *std::prev(below);
    return plusHours(last.time,
                     hoursBetween(last.time, below->time) * (last.leftKwh - kwh) / (last.leftKwh - below->leftKwh));
}

Message BatteryUse::description() const {
    switch (endurance()) {
    case Endurance::Enough:
        return say("The battery lasts: the journey uses %1 kWh and leaves %2%.", rounded(neededKwh(), 2),
                   std::floor(leftPercentAt(readings.back().time)));
    case Endurance::IntoReserve:
        return say("The battery falls into its %1% reserve on %2, and %3% is left on arrival.",
                   power.reservePercent, dateOf(*fallsBelow(reserveKwh())),
                   std::floor(leftPercentAt(readings.back().time)));
    case Endurance::Exhausted:
        return say(
            "Past the vehicle's endurance: the battery runs out on %1. The journey needs %2 kWh and has %3 kWh. "
            "Shorten it, or try another date or vehicle.",
            dateOf(*fallsBelow(0)), rounded(neededKwh(), 2), rounded(std::max(readings.front().leftKwh, 0.0), 2));
    case Endurance::Unknown: break;
    }
    return say("Battery not checked: this vehicle has no capacity or draw.");
}

BatteryUse batteryUseOf(const Journey& journey, const Power& power, const CurrentRecord& currents) {
    BatteryUse use{power};
    if (!power.isKnown()) {
        return use;
    }
    use.readings.push_back({journey.depart(), power.capacityKwh - power.usedKwh});
    const auto drawUntil = [&](UtcTime end, double watts) {
        const BatteryUse::Reading last = use.readings.back();
        use.readings.push_back({end, last.leftKwh - watts * hoursBetween(last.time, end) / 1000});
    };
    for (const Stage& stage : journey.stages) {
        if (!stage.isWait() || !power.throttle) {
            drawUntil(stage.end, stage.isWait() ? power.waitingW : power.movingWattsAt(journey.speedKmh));
            continue;
        }
        for (const CurrentPeriod& period : currents.periods(stage.begin, stage.end)) {
            const double currentKmh = currents.load(period.sources)->at(stage.to.position).length();
            drawUntil(period.end, power.waitingWattsIn(std::min(currentKmh, journey.speedKmh)));
        }
    }
    return use;
}

} // namespace polynya
