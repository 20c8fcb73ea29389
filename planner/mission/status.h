#pragma once

#include "planner/advice/last_safe_day.h"
#include "planner/mission/changes.h"
#include "planner/mission/drift.h"
#include "planner/mission/learning.h"
#include "planner/mission/mission_state.h"

#include <stop_token>

namespace polynya {

/// Something that needs a pilot.
struct Alert {
    enum class Kind {
        Overdue,
        OffTrack,
        IceClosing,
        BatteryShort,
        DateAtRisk,
        NoWayOn,
        Adrift,
        RouteUnsafe,
        Slow,
        DoubtfulFix,
        StopMissed
    };

    Kind kind;
    Message message;
};

/// A way on from the last fix, for the pilot to accept.
struct Offer {
    /// What the mission would become, but for its watch.
    MissionState mission;
    std::shared_ptr<const Journey> journey;
    std::vector<Change> changes;
    bool differsMuch = false;

    /// Puts it in force.
    void applyTo(MissionState& state) const;
};

/// For the record, dated now.
WatchEntry decisionToFollow(const Journey& journey, const Voice& voice = {});

/// How a mission at sea stands.
struct MissionStatus {
    static constexpr std::chrono::days iceLookahead{7};

    UtcTime now;
    Fix lastFix;
    double fixAgeHours = 0;
    /// Of the baseline, at the last fix; or of the route in force, if their stops differ. Below zero it is ahead.
    double daysBehind = 0;
    double offTrackKm = 0;
    /// 1 is the first after that journey's start.
    std::size_t nextStop = 1;
    /// Less the stay that is served.
    Stop next;
    /// With the stops that are done, and the stay that is served.
    Progress progress;
    /// From the last fix to ice above φ: now, and as it is expected after the lookahead. Empty if there is no
    /// telling, and infinite if there is no ice.
    std::optional<double> iceKm;
    std::optional<double> iceAheadKm;
    /// Set if no chart holds now, so that the first is expected too: the last day that had one.
    std::optional<UtcDay> lastCharted;
    /// What is left on arrival less the reserve, in per cent of the battery.
    std::optional<double> batteryMarginPercent;
    /// The first of the last safe days ahead; empty if there are no refuges, or nothing limits it.
    std::optional<UtcDay> leaveBy;
    /// Along the offer.
    std::vector<LastSafeDay> halts;
    Learned learned;
    /// The active route flown again from the last fix, at the measured speed. Null if the vehicle is disabled.
    std::shared_ptr<const Journey> activeRoute;
    /// Empty if there is no way, or the vehicle is disabled.
    std::optional<Offer> offer;
    /// Set if it is disabled.
    std::optional<Drift> drift;
    std::vector<Alert> alerts;
    /// What was assumed or learned.
    std::vector<Message> notes;
};

/// `ocean` is the mission's, the mission is at sea, and there is at least one fix. Dates that have no ice are given
/// the forecast. Throws a Problem only for a bad request, or if `stop` is requested.
MissionStatus statusOf(const Ocean& ocean, const MissionState& state, std::span<const Fix> fixes, UtcTime now,
                       const std::stop_token& stop = {});

} // namespace polynya
