#include "planner/rules/fixed_hazards.h"

#include "planner/geo/sphere.h"
#include "planner/rules/depth_limit.h"

namespace polynya {

namespace {

/// Follows a point in and out of some areas, asking them only when an edge may be near.
class AreaWatch {
public:
    /// Distances up to `exactKm` are exact.
    AreaWatch(const Areas& areas, double exactKm) : areas_(areas), exactKm_(exactKm) {}

    bool isInside(GeoPoint point) {
        leastEdgeKm(point);
        return isInside_;
    }

    /// Never more than the true distance to the nearest edge.
    double leastEdgeKm(GeoPoint point) {
        constexpr double lookAheadKm = 15;
        // By way of the last place's parallel, which is never shorter than the great circle.
        const double movedKm = kmPerDegree * (std::abs(point.lat - last_.lat) +
                                              lastCosine_ * std::abs(wrapLongitude(point.lon - last_.lon)));
        if (movedKm == 0 || edgeKm_ - movedKm > exactKm_) {
            return edgeKm_ - movedKm;
        }
        isInside_ = movedKm < edgeKm_ ? isInside_ : areas_.contains(point);
        last_ = point;
        lastCosine_ = std::cos(point.lat * radiansPerDegree);
        return edgeKm_ = areas_.distanceToEdgeKm(point, exactKm_ + lookAheadKm);
    }

    bool hasEdgeBetween(GeoPoint from, GeoPoint to) {
        return leastEdgeKm(to) < 1 && areas_.hasEdgeBetween(from, to);
    }

private:
    const Areas& areas_;
    double exactKm_;
    GeoPoint last_{NAN, NAN};
    double lastCosine_ = 1;
    double edgeKm_ = 0;
    bool isInside_ = false;
};

class Land : public Hazard {
public:
    explicit Land(std::shared_ptr<AreaWatch> coast) : coast_(std::move(coast)) {}

    Concern kind() const override { return Concern::Land; }
    bool closes(const TrackPoint& at) override { return coast_->isInside(at.position); }
    bool liesBetween(GeoPoint from, GeoPoint to) override { return coast_->hasEdgeBetween(from, to); }
    Message name() const override { return say("land"); }
    Message describeViolation(const Extent& extent) const override {
        return say("crosses %1 km of land or ice shelf", extent.wholeKm());
    }
    Problem refusal(const Place& place, UtcTime /*time*/) override {
        return {ProblemCode::OnLand, say("%1 is on land or an ice shelf.", labelOf(place))};
    }

private:
    std::shared_ptr<AreaWatch> coast_;
};

/// Only a caution: a pilot's own line may well go closer than the planner's habit.
class StandOff : public Hazard {
public:
    StandOff(std::shared_ptr<AreaWatch> coast, const JourneyRequest& request, double easedKm)
        : coast_(std::move(coast)), request_(request), stops_(request.getRelaxationPlaces()), easedKm_(easedKm) {}

    Concern kind() const override { return Concern::StandOff; }
    Severity severity() const override { return Severity::Caution; }
    bool closes(const TrackPoint& at) override {
        constexpr double toleranceKm = 0.01;
        return coast_->leastEdgeKm(at.position) < request_.limits.standOffKm - toleranceKm &&
               std::ranges::none_of(
                   stops_,
                   [&](const Place& stop) { return greatCircleKm(stop.position, at.position) <= easedKm_; });
    }
    Message name() const override { return say("the stand-off of %1 km from land", request_.limits.standOffKm); }
    Message describeViolation(const Extent& extent) const override {
        return say("runs %1 km inside the stand-off from land", extent.wholeKm());
    }

private:
    std::shared_ptr<AreaWatch> coast_;
    const JourneyRequest& request_;
    std::vector<Place> stops_;
    double easedKm_;
};

class KeepOut : public Hazard {
public:
    explicit KeepOut(const Areas& areas) : areas_(areas, 0) {}

    Concern kind() const override { return Concern::KeepOut; }
    bool closes(const TrackPoint& at) override { return areas_.isInside(at.position); }
    bool liesBetween(GeoPoint from, GeoPoint to) override { return areas_.hasEdgeBetween(from, to); }
    Message name() const override { return say("keep-out areas"); }
    Message describeViolation(const Extent& extent) const override {
        return say("runs %1 km through a keep-out area", extent.wholeKm());
    }
    Problem refusal(const Place& place, UtcTime /*time*/) override {
        return {ProblemCode::InKeepOut, say("%1 is in a keep-out area.", labelOf(place))};
    }

private:
    AreaWatch areas_;
};

/// Water shallower than the local limit, or of unknown depth, is a danger. Water that only a relaxed limit admits
/// is a caution. One instance detects each severity.
class Shallows : public Hazard {
public:
    Shallows(const Seabed& seabed, DepthLimit limit, Severity severity)
        : seabed_(seabed), limit_(std::move(limit)), minDepthM_(limit_.getFullLimitM()), severity_(severity) {}

    Concern kind() const override { return Concern::Shallows; }
    Severity severity() const override { return severity_; }
    bool closes(const TrackPoint& at) override {
        const double depthM = seabed_.depthM(at.position).value_or(-INFINITY);
        if (depthM >= minDepthM_ || (depthM < limit_.getLimitM(at.position)) != (severity_ == Severity::Danger)) {
            return false;
        }
        shallowestM_ = std::min(shallowestM_, depthM);
        return true;
    }
    bool liesBetween(GeoPoint from, GeoPoint to) override {
        // On a fine seabed a shoal may be narrower than a step of the inspection.
        constexpr double samplesPerPixel = 8;
        const EastNorth degrees{wrapLongitude(to.lon - from.lon), to.lat - from.lat};
        const int samples =
            static_cast<int>(greatCircleKm(from, to) / seabed_.grid().spacingKm() * samplesPerPixel);
        for (int sample = 1; sample <= samples; ++sample) {
            const double share = sample / (samples + 1.0);
            if (closes({{from.lat + share * degrees.north, wrapLongitude(from.lon + share * degrees.east)}})) {
                return !closes({from});
            }
        }
        return false;
    }
    Message name() const override { return say("water shallower than %1 m", minDepthM_); }
    Message describeViolation(const Extent& extent) const override {
        const double depthM = std::floor(std::max(shallowestM_, 0.0));
        if (severity_ == Severity::Caution) {
            return say("runs %1 km through water shallower than the limit of %2 m, down to %3 m, beside a stop "
                       "that is itself shallower",
                       extent.wholeKm(), minDepthM_, depthM);
        }
        return std::isfinite(shallowestM_)
                   ? say("runs %1 km through water shallower than the limit of %2 m, down to %3 m",
                         extent.wholeKm(), minDepthM_, depthM)
                   : say("runs %1 km through shallow or unsounded water", extent.wholeKm());
    }
    Problem refusal(const Place& place, UtcTime /*time*/) override {
        const auto depth = seabed_.depthM(place.position);
        return {ProblemCode::TooShallow,
                depth ? say("%1 has %2 m of water, less than the minimum depth of %3 m, and no way to deeper water "
                            "within %4 km.",
                            labelOf(place), std::max(std::floor(*depth), 0.0), minDepthM_, maxDepthRelaxationKm)
                      : say("The depth at %1 is unknown. Load a seabed that covers it.", labelOf(place))};
    }

private:
    const Seabed& seabed_;
    DepthLimit limit_;
    double minDepthM_;
    Severity severity_;
    double shallowestM_ = INFINITY;
};

class OutsideRegion : public Hazard {
public:
    explicit OutsideRegion(GeoBox region) : region_(region) {}

    Concern kind() const override { return Concern::Region; }
    bool closes(const TrackPoint& at) override { return !region_.contains(at.position); }
    Message name() const override { return say("the region's edge"); }
    Message describeViolation(const Extent& extent) const override {
        return say("runs %1 km outside the region", extent.wholeKm());
    }
    Problem refusal(const Place& place, UtcTime /*time*/) override {
        return {ProblemCode::OutsideRegion,
                say("%1 is outside the region. Move it, or widen the region.", labelOf(place))};
    }

private:
    GeoBox region_;
};

} // namespace

Hazards fixedHazardsOf(const Ocean& ocean, const JourneyRequest& request, double standOffEasedKm) {
    const Limits& limits = request.limits;
    const auto coast = std::make_shared<AreaWatch>(*ocean.land, limits.standOffKm);
    Hazards hazards;
    hazards.push_back(std::make_unique<Land>(coast));
    if (limits.region) {
        hazards.push_back(std::make_unique<OutsideRegion>(*limits.region));
    }
    if (ocean.keepOut) {
        hazards.push_back(std::make_unique<KeepOut>(*ocean.keepOut));
    }
    if (limits.minDepthM > 0) {
        const DepthLimit depthLimit(ocean, request);
        for (const Severity severity : {Severity::Danger, Severity::Caution}) {
            hazards.push_back(std::make_unique<Shallows>(*ocean.seabed, depthLimit, severity));
        }
    }
    if (limits.standOffKm > 0) {
        hazards.push_back(std::make_unique<StandOff>(coast, request, standOffEasedKm));
    }
    return hazards;
}

} // namespace polynya
