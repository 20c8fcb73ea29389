#pragma once

#include "planner/geo/polar_projection.h"
#include "planner/ocean/current_record.h"
#include "planner/rules/request.h"

namespace polynya {

/// Estimates the time from each stop to every other in changing currents, for any departure, in a thousandth of the
/// time that a plan takes. It searches a coarse lattice of daily mean currents, with no land or ice. One thread.
class DriftTimes {
public:
    /// Both must outlive it.
    DriftTimes(const CurrentRecord& currents, const JourneyRequest& request);

    /// Leaving `hour` hours after the request's departure. It tends to be a few per cent too long.
    double hours(std::size_t from, std::size_t to, double hour);

private:
    const std::vector<double>& hoursFrom(std::size_t from, int slot);
    std::vector<double> arrivalsAtNodes(PlanePoint source, double leave);
    /// Places are in cells.
    double legHoursAt(PlanePoint from, PlanePoint to, double hour);
    /// At every half cell, along the plane's axes.
    const std::vector<EastNorth>& currentsOn(std::size_t day);

    const CurrentRecord& record_;
    const JourneyRequest& request_;
    const PolarProjection& plane_;
    PlanePoint corner_;
    /// On the plane, and on the sphere.
    double cellKm_;
    double trueCellKm_;
    /// Between the departures that are searched.
    double slotHours_;
    std::vector<PlanePoint> stops_;
    std::vector<GeoPoint> samples_;
    std::vector<PlanePoint> norths_;
    std::vector<std::vector<EastNorth>> days_;
    /// By slot, and then by the stop left.
    std::vector<std::vector<double>> searched_;
};

} // namespace polynya
