#pragma once

#include "planner/rules/fixed_hazards.h"
#include "planner/rules/ice_hazards.h"

namespace polynya {

// The inspection flies a track over the full-resolution data, in steps of at most 500 m and an hour. It shares no
// code with the searches, so that it can catch their mistakes.

/// Every hazard of the request. Land comes first. The ocean and the request must outlive them.
Hazards hazardsOf(const Ocean& ocean, const JourneyRequest& request, double standOffEasedKm,
                  std::optional<int> repeatedYear = {});

struct Violation {
    Concern kind;
    Severity severity;
    Extent extent;
    /// Completes "the route …".
    Message what;

    /// It only enters water where a limit is relaxed, which a planned journey may do.
    bool isRelaxedLimit() const { return severity == Severity::Caution && kind != Concern::StandOff; }
    /// A line that has no dates of its own should not be told any.
    Finding finding(bool withDate = true) const;
};

/// One for each of the hazards that the track meets, in their order. On land nothing else counts. Before
/// `wayOutEnd`, which is as a Journey's, only land and the fixed hazards that the track starts outside of do.
std::vector<Violation> findViolations(const Track& track, const Hazards& hazards,
                                      std::optional<UtcTime> wayOutEnd = {});

/// What a vehicle meets while it holds its position from `start` for `days`, of the hazards that change with time.
std::vector<Violation> findHoldViolations(const TrackPoint& start, double days, const Ocean& ocean,
                                          const JourneyRequest& request, std::optional<int> repeatedYear = {});

/// Null if none of them is a danger.
const Violation* findEarliestDanger(std::span<const Violation> violations);

/// Where the vehicle would need over `maxSpeedRatio` times its speed to keep to the track's times.
std::optional<Violation> findSpeedViolation(const Track& track, const CurrentRecord& currents, double speedKmh);

/// Cautions for the parts of a journey that the currents do not cover.
std::vector<Finding> gapsInCurrents(const Journey& journey, const CurrentRecord& currents);

} // namespace polynya
