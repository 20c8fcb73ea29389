#pragma once

#include "planner/advice/study.h"
#include "planner/mission/mission_state.h"

namespace polynya {

/// The first and last of the latest four years with charts for the mission's waypoints; empty if there are none.
/// Charts that repeat give those up to `thisYear`.
std::optional<std::pair<int, int>> suggestedStudyYears(const MissionState& state, const IceRecord& ice,
                                                       int thisYear);

/// The study of the mission's waypoints from one year to another, given in either order. A mission with no region
/// gets the paper's, if that holds every waypoint.
JourneyRequest studyRequestFor(const MissionState& state);
/// From the earlier to the later.
std::vector<int> yearsBetween(int oneYear, int otherYear);

/// Makes the mission ask for one of the study's routes, as this configuration planned it.
void takeUpStudyRoute(MissionState& state, const Study& study, std::size_t configuration, const Place& from,
                      const Place& to, Month month);

} // namespace polynya
