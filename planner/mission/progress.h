#pragma once

#include "planner/mission/stop_visits.h"
#include "planner/model/journey.h"

namespace polynya {

struct ServedStay {
    GeoPoint station;
    double days = 0;

    bool operator==(const ServedStay&) const = default;
};

/// How far the vehicle has come. A mission's stops are those that are left, and its start is the last fix.
struct Progress {
    /// Where it has reported from, oldest first.
    Track fixes;
    /// The stops after the launch that it has done with, in order.
    std::vector<Place> stopsDone;
    /// Set while it is on station.
    std::optional<ServedStay> stay;
    /// The stops that it has gone past without reaching them, or without serving their stay, in order.
    std::vector<Place> stopsMissed;

    bool operator==(const Progress&) const = default;
    /// Empty unless it is on station at this stop, which the pilot may since have moved or replaced.
    std::optional<double> daysServedAt(const Stop& stop) const {
        return stay && stay->station == stop.place.position ? std::optional(stay->days) : std::nullopt;
    }
};

/// Where the vehicle last surfaced, and whatever else the pilot knows. What is left empty is judged from the
/// journey.
struct LastFix {
    GeoPoint position;
    UtcTime time;
    std::optional<double> usedKwh;
    /// 1 for the journey's first stop after its start.
    std::optional<std::size_t> nextStop;
    /// Of the stay at that stop, in all.
    std::optional<double> servedDays;
    /// What a log shows of the stops that the vehicle has gone past. One that is not listed is done, as the pilot
    /// says. If there is no log and no `nextStop`, they are judged from this fix and the journey's start.
    std::optional<std::vector<StopVisit>> visits;
};

/// Where a fix puts the vehicle on the journey that it was following.
struct Standing {
    Progress progress;
    /// The first of the journey's stops that it has not done with, or the goal.
    std::size_t nextStop = 1;
    /// That stop and those after it, less what has been served.
    std::vector<Stop> ahead;
    /// When the journey is where the vehicle now is.
    UtcTime plannedTime;
    /// What had to be assumed, and how to correct it.
    std::vector<Message> assumptions;
    /// Those of the assumptions that report a missed stop.
    std::vector<Message> missedStops;
};

/// `before` is the progress with which the journey was planned. Throws a Problem if the fix names a stop that the
/// journey lacks, or days served at a stop with no stay.
Standing standingOn(const Journey& journey, const Progress& before, const LastFix& fix);

/// The stops done and missed, and the stay served, in words; empty if there are none.
std::optional<Message> descriptionOf(const Progress& progress, const Stop& next);

} // namespace polynya
