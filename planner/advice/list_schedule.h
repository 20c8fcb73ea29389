#pragma once

#include "planner/advice/leg_check.h"

#include <stop_token>

namespace polynya {

/// A vehicle takes commands only at the surface, so a hold lasts at least as long as a deep dive.
constexpr std::chrono::hours minHoldDuration(6);

/// A list as the vehicle flies it: at full speed, turning at each arrival radius, and holding until each release.
struct ListFlight {
    Track track;
    /// Arrival and release at each point.
    std::vector<TimeSpan> visits;
    /// The earliest danger that changes with time, on the way or while the vehicle holds at the end.
    std::optional<Finding> danger;
    std::vector<Message> warnings;
};

/// Flies a line that Polynya timed, and changes its times so that they are safe at full speed. Each hold is made at
/// least `minHoldDuration` long, and where the vehicle would meet a hazard early, the point before becomes a hold.
/// The flight that is returned still has a danger if no holds avoid it.
ListFlight scheduleHolds(Line& line, const Ocean& ocean, const JourneyRequest& request, const LegCheck& check,
                         const std::stop_token& stop);

/// Flies the great circle that a vehicle steers. Empty if the current forbids it.
std::optional<Track> tryFlyGreatCircle(const Ocean& ocean, const TrackPoint& from, GeoPoint to, double speedKmh);

} // namespace polynya
