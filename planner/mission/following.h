#pragma once

#include "planner/mission/learning.h"
#include "planner/mission/mission_state.h"

namespace polynya {

/// The newest of the fixes, of which there must be one. It has the battery as they last gave it, and the next stop
/// and the stay served where they show those.
LastFix lastFixOf(std::span<const Fix> fixes, const Journey& journey, const MissionState& state);

/// How far a fix lies from the part of the journey that it was matched to.
double kmFromRoute(const Journey& journey, const Standing& standing, GeoPoint fix);

/// Where the active route or the baseline waits or ends, and the stops that are done: the positions at which the
/// vehicle may have held station.
std::vector<GeoPoint> findHoldPositions(const MissionState& state);

/// Makes the mission's lessons what was learned, where the pilot allows it, and it rests on enough and is credible.
/// Says what differs from what was assumed, and what was not trusted.
std::vector<Message> adoptLearned(const Learned& learned, MissionState& state);

/// When the mission's baseline is where the last of the fixes is. Empty if it has none, or that never comes to the
/// stop that the vehicle is making for.
std::optional<UtcTime> baselineTimeOf(std::span<const Fix> fixes, const MissionState& state);

} // namespace polynya
