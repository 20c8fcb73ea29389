#pragma once

#include "planner/base/problem.h"
#include "planner/methods/timed/itinerary.h"

namespace polynya::timed {

/// What the charts at the stops after the start say against leaving at `depart`, if anything. It needs no search.
std::optional<Problem> iceAtLaterStops(const Ocean& ocean, const JourneyRequest& request, const IceSeason& season,
                                       UtcTime depart);

/// Why the itinerary's last search failed. It searches again without the ice, then without the currents too.
Problem whyNoJourney(const Ocean& ocean, SearchSpace& space, const IceSeason& season, Itinerary& itinerary,
                     UtcTime depart);

} // namespace polynya::timed
