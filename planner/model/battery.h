#pragma once

#include "planner/base/message.h"
#include "planner/geo/utc.h"
#include "planner/model/vehicle.h"

namespace polynya {

class CurrentRecord;
struct Journey;

/// What a journey takes from a battery.
struct BatteryUse {
    enum class Endurance { Unknown, Enough, IntoReserve, Exhausted };
    struct Reading {
        UtcTime time;
        /// Below 0 once the battery is empty.
        double leftKwh = 0;
    };

    Power power;
    /// Straight lines join them. None if the power is not known.
    std::vector<Reading> readings;

    Endurance endurance() const;
    double neededKwh() const { return readings.empty() ? 0 : readings.front().leftKwh - readings.back().leftKwh; }
    double reserveKwh() const { return power.capacityKwh * power.reservePercent / 100; }
    /// These three need readings.
    double leftKwhAt(UtcTime time) const;
    double leftPercentAt(UtcTime time) const { return 100 * std::max(leftKwhAt(time), 0.0) / power.capacityKwh; }
    std::optional<UtcTime> fallsBelow(double kwh) const;
    /// The endurance in words.
    Message description() const;
    bool isShort() const { return endurance() >= Endurance::IntoReserve; }
};

BatteryUse batteryUseOf(const Journey& journey, const Power& power, const CurrentRecord& currents);

} // namespace polynya
