#pragma once

#include "planner/mission/status.h"
#include "widgets/map/overlay.h"

namespace polynya {

// Journeys named and coloured alike for the map, the calendar and the reports.

/// The alternatives, and the baseline once another route has taken its place.
std::vector<OtherJourney> keptJourneysOf(const MissionState& mission);
OtherJourney offeredJourneyOf(const Offer& offer);

} // namespace polynya
