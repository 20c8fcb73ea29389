#pragma once

#include "planner/advice/planning.h"
#include "planner/base/on_progress.h"

namespace polynya {

/// How late a vehicle may leave a place, and still keep the dates of the stops after it.
struct TimeInHand {
    /// The first of those that has a date.
    Stop dated;
    /// When the journey could leave, with no wait.
    UtcTime ready;
    // Each is empty if no time will do. The second is for a vehicle that is slower from there on.
    std::optional<UtcTime> leave;
    std::optional<UtcTime> slowerLeave;

    /// Below zero it is too late already.
    std::optional<double> days(bool isSlower = false) const {
        const auto& time = isSlower ? slowerLeave : leave;
        return time ? std::optional(daysBetween(ready, *time)) : std::nullopt;
    }
    /// The last that is safe at any hour, or else the day on which the journey leaves.
    std::optional<UtcDay> day(bool isSlower = false) const;
    Message description(const Place& place) const;
};

/// How long a vehicle may stay at one stop or wait, and still get to a refuge and keep its dates.
struct LastSafeDay {

    Place place;
    /// When the journey is there.
    TimeSpan visit;
    /// The vehicle may leave at any time on this day. Empty if there is no such day.
    std::optional<UtcDay> leaveBy;
    /// There is none, but it can get away if it leaves as it arrives.
    bool mustLeaveAtOnce = false;
    /// What stops it leaving later. Empty if nothing does for a year.
    std::optional<Concern> limit;
    /// The ice then is past years' or a forecast's, and no chart's.
    bool isIceExpected = false;
    /// For a vehicle that leaves at the last moment.
    Place refuge;
    UtcTime arrive;
    /// Set if a later stop has a latest date. If that is the limit, the stop stands as the refuge.
    std::optional<TimeInHand> inHand;

    /// The journey stays on past it.
    bool isOverstayed() const {
        return leaveBy ? *leaveBy < dayOf(visit.end) : !mustLeaveAtOnce || visit.end > visit.begin;
    }
    bool hasRefuge() const { return leaveBy || mustLeaveAtOnce; }
    /// The last safe day, or else the arrival.
    UtcTime deadline() const { return leaveBy ? *leaveBy : visit.begin; }
    /// The limit, as a clause.
    Message cause() const;
    Message description() const;
    /// The part of that about the way to a refuge.
    Message refugeDescription() const;
};

/// For each stop and wait, in order; with no refuges, only for those before a latest date. The vehicle holds its
/// place, clear of every hazard, until it leaves, then flies a timed journey, which may spend the battery's
/// reserve. Throws a Problem if a refuge is on land or otherwise unusable.
std::vector<LastSafeDay> lastSafeDays(const Ocean& ocean, const JourneyRequest& request, const Journey& journey,
                                      std::span<const Place> refuges, const std::stop_token& stop = {},
                                      const OnProgress& progress = {});

} // namespace polynya
