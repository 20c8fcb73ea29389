#pragma once

#include "planner/model/journey.h"
#include "planner/model/logbook.h"
#include "planner/ocean/current_anomaly.h"
#include "planner/ocean/sources.h"

namespace polynya {

/// What the logs had taught by the fix that a mission starts from. It is planned on in place of what was assumed.
struct Lessons {
    std::optional<double> speedKmh;
    std::optional<double> movingW;
    std::optional<CurrentAnomaly> current;

    bool operator==(const Lessons&) const = default;
};

/// The pilot's word on where the vehicle stood on its route. The log is followed on from there.
struct StopCorrection {
    UtcTime time;
    /// As a LastFix's.
    std::size_t nextStop = 1;
    std::optional<double> servedDays;

    bool operator==(const StopCorrection&) const = default;
};

/// For the next watch.
struct WatchEntry {
    enum class Kind { Note, Decision };

    UtcTime time;
    Kind kind = Kind::Note;
    std::string text;

    bool operator==(const WatchEntry&) const = default;
};

/// What a mission has besides its request, once a vehicle is flying it.
struct Watch {
    /// The journey that the vehicle has been given. No edit and no new file changes it: the pilot accepts another.
    /// Null until the mission is at sea.
    std::shared_ptr<const Journey> route;
    /// The first that it was given.
    std::shared_ptr<const Journey> baseline;
    /// Files and folders.
    std::vector<Path> logs;
    std::vector<Fix> typed;
    std::optional<StopCorrection> correction;
    bool learnsSpeed = true;
    bool learnsBattery = true;
    bool learnsCurrent = true;
    /// From then on the vehicle only drifts.
    std::optional<UtcTime> disabledSince;
    /// Oldest first.
    std::vector<WatchEntry> record;

    bool operator==(const Watch&) const = default;
    bool isAtSea() const { return route != nullptr; }
    /// Puts this route in force.
    void follow(std::shared_ptr<const Journey> journey) {
        route = std::move(journey);
        baseline = baseline ? baseline : route;
        correction.reset();
    }
};

} // namespace polynya
