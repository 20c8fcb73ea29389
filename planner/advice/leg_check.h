#pragma once

#include "planner/model/line.h"
#include "planner/ocean/ocean.h"
#include "planner/rules/request.h"

namespace polynya {

/// Checks a list of points as a vehicle flies it: on the great circle towards each, turning for the next as soon as
/// it is within the arrival radius. The rhumb lines between the points are checked too. Any thread.
class LegCheck {
public:
    /// Without dates, ice and icebergs are not checked. Nor are they before `wayOutEnd`, which is as a Journey's.
    /// The ocean must outlive it.
    LegCheck(const Ocean& ocean, JourneyRequest request, double radiusKm, bool isDated,
             std::optional<UtcTime> wayOutEnd = {});

    /// No radius is made smaller than this for a margin's sake, since a vehicle could not hit it.
    static constexpr double leastRoomKm = 0.25;

    double radiusKm() const { return radiusKm_; }
    /// The way out's end, with the time that a vehicle needs to clear the edge beside it.
    std::optional<UtcTime> getWayOutEnd() const { return wayOutEnd_; }
    double radiusKmOf(const LinePoint& point) const { return point.radiusM ? *point.radiusM / 1000 : radiusKm_; }
    /// Where and when a vehicle that sets out from `from` is done with a point.
    TrackPoint turnAt(const TrackPoint& from, const LinePoint& point) const;
    /// What is wrong with going from `from`, where the vehicle left `last`, to `next`, and with any wait there.
    std::optional<Message> faultOf(const LinePoint& last, const TrackPoint& from, const LinePoint& next) const;
    /// Of the rhumb lines alone, whatever the radius.
    std::optional<Message> faultOfLine(const Line& sheet) const;
    std::optional<Message> faultOf(const Line& sheet) const;

    /// How far a vehicle may be from a leg, and still keep the stand-off and the ice margin.
    struct Room {
        /// No more than was asked about. Below zero the leg itself is inside one of them.
        double km = 0;
        Concern limit = Concern::StandOff;
        GeoPoint tightest;
    };
    /// Of the leg, and of any wait at its end. Beside a stop that lies inside a margin, that is eased.
    Room roomOf(const LinePoint& last, const LinePoint& next, double mostKm) const;

private:
    std::optional<Message> firstFault(const Track& track, bool isDated) const;
    Room roomFromLand(const Track& track, double mostKm) const;
    std::optional<GeoPoint> firstNearIce(const Track& track, double roomKm) const;
    std::optional<Message> faultOfWait(const LinePoint& point) const;

    const Ocean& ocean_;
    JourneyRequest request_;
    /// As it was asked for.
    Limits limits_;
    double radiusKm_;
    bool isDated_;
    std::optional<UtcTime> wayOutEnd_;
};

} // namespace polynya
