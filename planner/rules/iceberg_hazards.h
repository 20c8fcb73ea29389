#pragma once

#include "planner/ocean/ocean.h"
#include "planner/rules/hazard.h"
#include "planner/rules/request.h"

namespace polynya {

/// The zones that a journey must keep out of. A stale zone that holds at or after the departure, and that no later
/// report replaces, holds for the whole journey, so that no plan can wait for it to expire. A stale zone shrinks to
/// exclude a stop that the vehicle cannot reach before the report expires.
std::vector<IcebergZone> findClosedIcebergZones(const Ocean& ocean, const JourneyRequest& request);

/// Adds the closed zones as a danger, and the open parts of last known zones as a caution.
void addIcebergHazards(const Ocean& ocean, const JourneyRequest& request, Hazards& hazards);

} // namespace polynya
