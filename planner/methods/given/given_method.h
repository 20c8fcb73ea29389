#pragma once

#include "planner/ocean/ocean.h"
#include "planner/rules/request.h"

#include <stop_token>

namespace polynya {

/// Flies the request's line as it stands, or else the rhumb lines from each stop to the next, with their times on
/// station. A line that Polynya timed at the request's speed keeps its timing. Any other is timed from that speed
/// and the currents, and keeps only the length of its waits. Only the track and the stages are filled in. Throws a
/// Problem if the current forbids a leg.
Journey flyAsGiven(const Ocean& ocean, const JourneyRequest& request, const std::stop_token& stop = {});

/// Flies one rhumb line at `speedKmh` through the currents. Empty if the current forbids it, or it takes longer
/// than the longest journey.
std::optional<Track> tryFlyLeg(const Ocean& ocean, const TrackPoint& from, GeoPoint to, double speedKmh);

/// A stage ends at each stop, and wherever a wait begins or ends. `stayEnds` are the sorted times at which a stay
/// is over.
std::vector<Stage> buildStages(const Track& track, const std::vector<Place>& stops,
                               std::span<const UtcTime> stayEnds);

} // namespace polynya
