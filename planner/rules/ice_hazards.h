#pragma once

#include "planner/ocean/ocean.h"
#include "planner/rules/hazard.h"
#include "planner/rules/request.h"

namespace polynya {

/// The ice margin is eased within this many margins of a stop, for as long as the stop lies inside it.
constexpr double iceMarginsEased = 4;

/// A stop that is only just outside the margin counts as inside, since a search's cells cannot tell the two apart.
inline double nearlyInsideKm(const Limits& limits) {
    return 1.03 * limits.iceMarginKm + 6;
}

/// Ice, the margin from it, water with no ice data, icebergs and areas that expire. The ocean and the request must
/// outlive them. `repeatedYear` is as a Journey's.
Hazards iceHazardsOf(const Ocean& ocean, const JourneyRequest& request, std::optional<int> repeatedYear = {});

struct Closing {
    UtcTime time;
    Concern cause;
};

/// When a danger first closes the point during the span, to within the hour before.
std::optional<Closing> firstClosing(const Hazards& hazards, GeoPoint point, TimeSpan during);

/// The first day from `first` on which the point's ice is at most φ, within the longest journey.
std::optional<UtcDay> nextIceFreeDay(const IceRecord& ice, const Limits& limits, GeoPoint point, UtcDay first);

/// The refusal for a place that no chart covers from this time on.
Problem noIceDataAt(const Place& place, UtcTime time);

} // namespace polynya
