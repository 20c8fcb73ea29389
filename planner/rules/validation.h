#pragma once

#include "planner/ocean/ocean.h"
#include "planner/rules/request.h"

namespace polynya {

/// The one validation: of a plan, an imported line, the active route at sea, and whatever is exported. The caller
/// gives the track, the stages and any notes; this adds the request's stops and vehicle, the battery, the figures
/// and the verdict. Any thread.
Journey validateJourney(Journey journey, const Ocean& ocean, const JourneyRequest& request);

/// The request, with its limits also relaxed at the end of a way out, from which the rest of the track was planned.
JourneyRequest withWayOutRelaxation(JourneyRequest request, const Track& track, std::optional<UtcTime> wayOutEnd);

/// Empty unless the battery falls into its reserve.
std::optional<Finding> makeBatteryFinding(const BatteryUse& battery, const Track& track);

/// The notice for the practice data that would shape an answer within these limits, if any would. With no track,
/// the answer may lie anywhere.
std::optional<Message> makePracticeNotice(const Ocean& ocean, const Limits& limits, const Track& track = {});

/// Adds a finding for each stop that is reached after its latest date.
void checkDates(Journey& journey);

} // namespace polynya
