#pragma once

#include "planner/ocean/ocean.h"
#include "planner/rules/request.h"

namespace polynya {

/// Says how long a vehicle that receives no further command can hold where its list leaves it. Any thread.
class HoldSafety {
public:
    /// How far past its due time a hold is examined.
    static constexpr std::chrono::days lookahead{30};

    /// The vehicle wanders within `radiusKm` of a hold, which the ice margin includes. The ocean must outlive this.
    HoldSafety(const Ocean& ocean, JourneyRequest request, double radiusKm);

    /// When a danger first reaches the position during the span; empty if none does.
    std::optional<UtcTime> findFirstDanger(GeoPoint position, TimeSpan during) const;
    /// The same for any point of a line, which the vehicle flies to and fro.
    std::optional<UtcTime> findFirstDanger(const Track& loop, TimeSpan during) const;
    /// Whether the position stays safe for `safeHoldDuration` from that time.
    bool canHold(const TrackPoint& from) const {
        return !findFirstDanger(from.position, {from.time, from.time + safeHoldDuration});
    }

    /// Ends a timed line at the last point before `limit` where the vehicle can hold, and after any way out. If
    /// there is none, the result is empty.
    std::optional<Line> truncateAtSafeHold(const Line& line, UtcTime limit) const;

private:
    const Ocean& ocean_;
    JourneyRequest request_;
};

/// The part of a timed line up to `end`. Its sections are no longer marked, since the last may be incomplete.
Line truncateLine(Line line, UtcTime end);

} // namespace polynya
