#pragma once

#include "planner/ocean/ocean.h"
#include "planner/rules/request.h"

namespace polynya {

/// The minimum depth is relaxed at most this far from a stop.
constexpr double maxDepthRelaxationKm = 50;

/// The minimum depth at each position. Beside a stop that is shallower than the request's limit, it is lowered to
/// just under the depths along the best way from that stop to deep water, and rises with the distance from the
/// stop. A stop with no such way within `maxDepthRelaxationKm`, or with unknown depth, relaxes nothing. Any thread.
class DepthLimit {
public:
    /// The limit as a function of the distance from one stop.
    struct Profile {
        GeoPoint stop;
        /// One value per kilometre, never falling. The last is the full limit. Empty if the stop relaxes nothing.
        std::vector<double> limitsM;

        std::size_t bytes() const { return sizeof(Profile) + limitsM.size() * sizeof(double); }
    };

    DepthLimit(const Ocean& ocean, const JourneyRequest& request);

    double getFullLimitM() const { return fullLimitM_; }
    /// It is negative beside a stop where a coarse seabed shows land.
    double getLimitM(GeoPoint point) const;
    /// Whether the limit is relaxed anywhere within `radiusKm` of the point.
    bool isRelaxedNear(GeoPoint point, double radiusKm) const;

private:
    double fullLimitM_;
    std::vector<std::shared_ptr<const Profile>> profiles_;
};

/// The shallowest water on a track, at least 0. Empty if the seabed is unknown on any part of it.
std::optional<double> findMinDepthM(const Track& track, const Seabed& seabed);

} // namespace polynya
