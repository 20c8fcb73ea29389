#pragma once

#include "planner/geo/sphere.h"
#include "planner/methods/timed/point.h"
#include "planner/model/leg_time.h"
#include "planner/model/stop.h"
#include "planner/ocean/current_record.h"

namespace polynya::timed {

/// The currents through a plan's hours, and what they allow a vehicle. Fields are read as time reaches them.
/// One thread.
class CurrentTimeline {
public:
    CurrentTimeline(const CurrentRecord& record, UtcDay begin, UtcDay end, std::span<const Stop> stops);

    bool isSteady() const { return periods_.size() == 1; }
    /// The distance over which the current may change markedly.
    double detailKm() const { return detailKm_; }
    const CurrentField& fieldAt(double hour) { return isSteady() ? *fields_.front() : field(periodAt(hour)); }
    /// When the field next changes, going forward (`direction` 1) or back (-1) in time; infinite if never.
    double nextChange(double hour, int direction) const;
    /// The fastest that samples round the straight way between the stops show. It steers searches, and bounds
    /// nothing.
    double fastestNearWayKmh(double hour);

    /// The time that a leg takes, or `never`. It starts at `hour`, or with `direction` -1 it ends then.
    double legHours(const Point& from, const Point& to, const RhumbLine& line, double hour, int direction,
                    double speedKmh, double stepKm);
    /// How far in time, up to `limit`, a vehicle that is at the point at `hour` can stem the current there.
    double holdsUntil(GeoPoint point, double hour, double limit, double speedKmh);
    /// The most speed through the water that the leg needs, if flown steadily between these hours.
    double hardestKmh(const Point& from, const Point& to, double leave, double arrive);

private:
    std::size_t periodAt(double hour) const;
    const CurrentField& field(std::size_t period);

    const CurrentRecord& record_;
    std::vector<CurrentPeriod> periods_;

    /// When each period but the last ends.
    std::vector<double> changes_;
    /// The period last asked for.
    mutable std::size_t recent_ = 0;
    std::vector<std::shared_ptr<const CurrentField>> fields_;
    std::vector<GeoPoint> nearWay_;
    /// By period.
    std::vector<std::optional<double>> fastestKmh_;

    double detailKm_;
};

} // namespace polynya::timed
