#pragma once

#include "planner/mission/watch.h"

namespace polynya {

/// A vehicle turns for the next stop at up to this distance.
inline constexpr double stopTurnRadiusKm = 2;
/// A vehicle that passes a stop, or holds station at it, usually surfaces within this distance.
inline constexpr double stopSurfacingRadiusKm = 5;
/// Beyond this distance it has left a station.
inline constexpr double stationDepartureKm = 25;

/// What a vehicle's fixes show of a stop that it has gone past.
struct StopVisit {
    enum class Evidence {
        /// The fixes pass the stop, or turn at it between two surfacings.
        Observed,
        /// A long gap in the fixes leaves enough time for the visit.
        Assumed,
        /// The vehicle cannot have reached the stop.
        Missed,
        /// It reached the stop, but left too soon to have served the stay.
        StayCutShort,
    };

    /// Index among the journey's stops.
    std::size_t stop = 1;
    Evidence evidence = Evidence::Observed;
    double servedDays = 0;

    bool isDone() const { return evidence == Evidence::Observed || evidence == Evidence::Assumed; }
};

struct VisitSequence {
    std::vector<StopVisit> passed;
    /// The first stop that the vehicle has not gone past, or the goal.
    std::size_t nextStop = 1;
    /// Set if it has reached that stop: the days that it has been on station.
    std::optional<double> daysOnStation;
};

/// Matches a flown track to the journey's stops in their order, beginning with the stop that `from` names. The
/// vehicle is known to be past the stops before `minNextStop`, so one of those that the track does not show is
/// reported as missed. Any later one ends the sequence.
VisitSequence matchVisits(const Journey& journey, Track flown, const StopCorrection& from,
                          std::size_t minNextStop = 0);

/// The visits to the stops before `nextStop`, when the only evidence is one fix, which matches the plan's position
/// at `plannedTime`. They are assumed if the elapsed time allows the planned travel.
std::vector<StopVisit> inferVisits(const Journey& journey, const TrackPoint& fix, UtcTime plannedTime,
                                   std::size_t nextStop);

/// For a visit that is not plainly observed: what was concluded, and how to correct it.
std::optional<Message> describeVisit(const StopVisit& visit, const Journey& journey);

} // namespace polynya
