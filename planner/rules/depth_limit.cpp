#include "planner/rules/depth_limit.h"

#include "planner/base/recent_cache.h"
#include "planner/geo/sphere.h"
#include "planner/rules/local_search.h"

namespace polynya {
namespace {

/// The way from a shallow stop to deep water at `maxDepthRelaxationKm` that crosses the least shallow water. It
/// must go that far so that an isolated deep hole does not count.
std::vector<GeoPoint> findPathToDeepWater(const Ocean& ocean, const Limits& limits, GeoPoint stop) {
    // Relative to 1 km of deep water.
    constexpr double shallowWeight = 10;
    constexpr double groundingWeight = 200;
    constexpr double standOffWeight = 20;
    const Seabed& seabed = *ocean.seabed;
    const Areas& land = *ocean.land;
    return LocalSearch{
        .origin = stop,
        .radiusCells = static_cast<int>(maxDepthRelaxationKm),
        .getNodeWeight = [&](GeoPoint point) -> double {
            const auto depthM = seabed.depthM(point);
            if (!depthM) {
                return INFINITY;
            }
            const double deficit = std::clamp(1 - *depthM / limits.minDepthM, 0.0, 2.0);
            return 1 + (deficit > 0 ? shallowWeight + groundingWeight * deficit * deficit : 0) +
                   (land.distanceToEdgeKm(point, limits.standOffKm) < limits.standOffKm ? standOffWeight : 0);
        },
        .getEdgeCost = [&](GeoPoint from, GeoPoint to) -> double {
            return land.hasEdgeBetween(from, to) ? INFINITY : greatCircleKm(from, to);
        },
        .isTarget =
            [&](GeoPoint point) {
                return greatCircleKm(stop, point) >= maxDepthRelaxationKm - 1 &&
                       seabed.depthM(point) >= limits.minDepthM;
            }}
        .findPath();
}

/// The least known depth at the point and just round it, which leaves the search a corridor of finite width.
double findCorridorDepthM(const Seabed& seabed, GeoPoint point) {
    constexpr double halfWidthKm = 0.6;
    double depthM = seabed.depthM(point).value_or(INFINITY);
    for (int bearing = 0; bearing < 360; bearing += 45) {
        depthM = std::min(depthM, seabed.depthM(travelled(point, bearing, halfWidthKm)).value_or(INFINITY));
    }
    return depthM;
}

DepthLimit::Profile computeProfile(const Ocean& ocean, const Limits& limits, GeoPoint stop) {
    constexpr double sampleKm = 0.5;
    constexpr double toleranceFraction = 0.03;
    constexpr double toleranceM = 1;
    DepthLimit::Profile profile{stop};
    Track path;
    for (const GeoPoint point : findPathToDeepWater(ocean, limits, stop)) {
        path.push_back({point});
    }
    if (path.empty()) {
        return profile;
    }
    path = densified(path, sampleKm);
    const Seabed& seabed = *ocean.seabed;
    const auto lastShallow = std::ranges::find_last_if(path, [&](const TrackPoint& at) {
                                 return seabed.depthM(at.position) < limits.minDepthM;
                             }).begin();
    for (const TrackPoint& at : std::ranges::subrange(path.begin(), lastShallow + 1)) {
        const double depthM = findCorridorDepthM(seabed, at.position);
        const double limitM = depthM - toleranceFraction * std::abs(depthM) - toleranceM;
        // The limit holds from the stop to a kilometre or two beyond this sample.
        const auto count = static_cast<std::size_t>(greatCircleKm(stop, at.position)) + 3;
        profile.limitsM.resize(std::max(profile.limitsM.size(), count + 1), limits.minDepthM);
        for (double& each : std::span(profile.limitsM).first(count)) {
            each = std::min(each, limitM);
        }
    }
    return profile;
}

/// Hazards are rebuilt for every leg that is checked, so profiles are cached across requests.
std::shared_ptr<const DepthLimit::Profile> loadProfile(const Ocean& ocean, const Limits& limits, GeoPoint stop) {
    // Ordering by owner keeps an expired dataset distinct from a later one at the same address.
    struct Owner {
        std::weak_ptr<const void> pointer;
        bool operator<(const Owner& other) const { return pointer.owner_before(other.pointer); }
    };
    constexpr std::size_t cacheBytes = 200'000;
    static RecentCache<std::tuple<Owner, Owner, std::array<double, 4>>, DepthLimit::Profile> cache(cacheBytes);
    return cache.get(
        {{ocean.seabed.identity()}, {ocean.land}, {stop.lat, stop.lon, limits.minDepthM, limits.standOffKm}},
        [&] { return std::make_shared<const DepthLimit::Profile>(computeProfile(ocean, limits, stop)); });
}

} // namespace

DepthLimit::DepthLimit(const Ocean& ocean, const JourneyRequest& request) : fullLimitM_(request.limits.minDepthM) {
    for (const Place& stop : fullLimitM_ > 0 ? request.getRelaxationPlaces() : std::vector<Place>()) {
        if (ocean.seabed->depthM(stop.position).value_or(INFINITY) < fullLimitM_ &&
            !ocean.land->contains(stop.position)) {
            auto profile = loadProfile(ocean, request.limits, stop.position);
            if (!profile->limitsM.empty() && !std::ranges::contains(profiles_, profile)) {
                profiles_.push_back(std::move(profile));
            }
        }
    }
}

double DepthLimit::getLimitM(GeoPoint point) const {
    double limitM = fullLimitM_;
    for (const auto& profile : profiles_) {
        const double km = greatCircleKm(profile->stop, point);
        if (const auto index = static_cast<std::size_t>(km); index + 1 < profile->limitsM.size()) {
            limitM = std::min(limitM,
                              std::lerp(profile->limitsM[index], profile->limitsM[index + 1], km - std::floor(km)));
        }
    }
    return limitM;
}

bool DepthLimit::isRelaxedNear(GeoPoint point, double radiusKm) const {
    return std::ranges::any_of(profiles_, [&](const auto& profile) {
        return greatCircleKm(profile->stop, point) < radiusKm + static_cast<double>(profile->limitsM.size() - 1);
    });
}

std::optional<double> findMinDepthM(const Track& track, const Seabed& seabed) {
    constexpr double maxSampleKm = 0.5;
    constexpr double samplesPerPixel = 4;
    double minDepthM = INFINITY;
    for (const TrackPoint& at :
         densified(track, std::min(maxSampleKm, seabed.grid().spacingKm() / samplesPerPixel))) {
        const auto depthM = seabed.depthM(at.position);
        if (!depthM) {
            return std::nullopt;
        }
        minDepthM = std::min(minDepthM, *depthM);
    }
    return std::max(minDepthM, 0.0);
}

} // namespace polynya
