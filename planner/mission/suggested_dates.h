#pragma once

#include "planner/base/problem.h"
#include "planner/mission/mission_state.h"
#include "planner/ocean/ice_record.h"

namespace polynya {

/// The first of the month after `now`: the departure of a mission that names none.
UtcTime defaultDeparture(UtcTime now);

/// `wanted` if it has a chart. Else the latest first of its month that leaves a year of ice ahead, or else the
/// first day that has a chart. It goes by the southern charts if there are any.
UtcTime departureWithIce(UtcTime wanted, const IceRecord& ice);
/// Likewise for the mission's departure. Past years let any stand, and a forecast one within a year of the last
/// chart.
UtcTime departureWithIce(const MissionState& state, const IceRecord& ice);

/// The forecast, if the charts are observed ones of more than one year.
std::optional<IceOutlook> defaultOutlook(const IceRecord& ice);

/// Both days count.
struct DepartureRange {
    UtcDay first;
    UtcDay last;

    bool operator==(const DepartureRange&) const = default;
};

/// The departures worth comparing: `chosen` while it holds the mission's own and another, else a year from the
/// mission's own. It ends with the last chart, unless an outlook goes on from there. `ice` is null until loaded.
DepartureRange suggestedDepartures(const MissionState& state, const IceRecord* ice, DepartureRange chosen);

/// Whether the mission's dates want charts that past years could stand in for. `failure` is why it has no journey.
bool canOfferOutlook(const MissionState& state, const IceRecord& ice, std::optional<ProblemCode> failure);

} // namespace polynya
