#include "planner/methods/hazard_exit.h"

#include "planner/geo/sphere.h"
#include "planner/methods/given/given_method.h"
#include "planner/model/leg_time.h"
#include "planner/rules/inspection.h"
#include "planner/rules/local_search.h"

namespace polynya {
namespace {

/// The exit lies this far outside the hazard, which is more than a vehicle's arrival radius.
constexpr double exitClearanceKm = 2.5;
/// Cost multiplier for ice, an iceberg's zone, the stand-off from land, or water that shoals to nothing.
constexpr double avoidanceWeight = 10;

class ExitPlanner {
public:
    ExitPlanner(const Ocean& ocean, const JourneyRequest& request, const std::stop_token& stop)
        : ocean_(ocean), request_(request), start_{request.start().position, request.depart}, stop_(stop) {
        const bool hasChart = !ocean.ice->coverOn(dayOf(start_.time), hemisphereOf(start_.position)).charts.empty();
        for (auto& hazard : hazardsOf(ocean, request, 0)) {
            const bool isDanger = hazard->severity() == Severity::Danger;
            const bool isFixed = !hazard->changesWithTime() || (hazard->kind() == Concern::NoIceData && hasChart);
            if (isDanger && isFixed) {
                (hazard->kind() != Concern::Land && hazard->closes(start_) ? enclosing_ : impassable_)
                    .push_back(std::move(hazard));
            } else if (hazard->kind() != Concern::IceMargin && (isDanger || hazard->kind() == Concern::StandOff)) {
                avoided_.push_back(std::move(hazard));
            }
        }
    }

    std::optional<Track> plan() {
        if (enclosing_.empty() || isClosed(impassable_, start_.position)) {
            return std::nullopt;
        }
        currents_ = ocean_.currents->at(start_.time);
        startDepthM_ = ocean_.seabed->depthM(start_.position).value_or(0);
        for (const double cellKm : {0.5, 2.5, 12.5}) {
            const std::vector<GeoPoint> path =
                LocalSearch{.origin = start_.position,
                            .cellKm = cellKm,
                            .radiusCells = 60,
                            .getNodeWeight = [this](GeoPoint point) { return getWeight(point); },
                            .getEdgeCost = [this](GeoPoint from, GeoPoint to) { return getHours(from, to); },
                            .isTarget = [this](GeoPoint point) { return isExit(point); }}
                    .findPath();
            if (auto track = path.empty() ? std::nullopt : flyShortcuts(path, cellKm)) {
                return track;
            }
        }
        return std::nullopt;
    }

private:
    bool isClosed(const Hazards& hazards, GeoPoint point) const {
        return std::ranges::any_of(hazards,
                                   [&](const auto& hazard) { return hazard->closes({point, start_.time}); });
    }

    bool isExit(GeoPoint point) const {
        throwIfStopped(stop_);
        bool isClear = !isClosed(enclosing_, point);
        for (int bearing = 0; isClear && bearing < 360; bearing += 45) {
            isClear = !isClosed(enclosing_, travelled(point, bearing, exitClearanceKm));
        }
        return isClear;
    }

    double getWeight(GeoPoint point) const {
        if (isClosed(impassable_, point)) {
            return never;
        }
        const double safeDepthM = std::min(startDepthM_, request_.limits.minDepthM);
        const double shoaling =
            safeDepthM > 0 ? std::clamp(1 - ocean_.seabed->depthM(point).value_or(0) / safeDepthM, 0.0, 1.0) : 0;
        return 1 + avoidanceWeight * (shoaling + (isClosed(avoided_, point) ? 1 : 0));
    }

    double getHours(GeoPoint from, GeoPoint to) const {
        return ocean_.land->hasEdgeBetween(from, to)
                   ? never
                   : legHours(RhumbLine(from, to).displacementKm(), currents_->at(from), request_.speedKmh);
    }

    double computeCost(std::span<const GeoPoint> points, double stepKm) const {
        Track track;
        std::ranges::transform(points, std::back_inserter(track), [](GeoPoint point) { return TrackPoint{point}; });
        track = densified(track, stepKm);
        double cost = 0;
        for (std::size_t i = 1; i < track.size(); ++i) {
            cost += getWeight(track[i].position) * getHours(track[i - 1].position, track[i].position);
        }
        return cost;
    }

    /// Replaces runs of grid steps with straight legs that cost no more, and times them in the changing currents.
    /// Empty if a step cannot be flown, or crosses a hazard that lies between two nodes.
    std::optional<Track> flyShortcuts(std::span<const GeoPoint> path, double cellKm) const {
        constexpr double costTolerance = 1.01;
        Track track{start_};
        for (std::size_t from = 0, to = 0; from + 1 < path.size(); from = to) {
            std::optional<Track> leg;
            for (to = path.size() - 1; to > from; --to) {
                if (computeCost(std::array{path[from], path[to]}, cellKm) <=
                    costTolerance * computeCost(path.subspan(from, to + 1 - from), cellKm)) {
                    leg = tryFlyLeg(ocean_, track.back(), path[to], request_.speedKmh);
                }
                if (leg && findViolations(*leg, impassable_).empty()) {
                    break;
                }
                leg.reset();
            }
            if (!leg) {
                return std::nullopt;
            }
            track.insert(track.end(), leg->begin() + 1, leg->end());
        }
        return track;
    }

    const Ocean& ocean_;
    const JourneyRequest& request_;
    TrackPoint start_;
    const std::stop_token& stop_;
    Hazards enclosing_;
    Hazards impassable_;
    Hazards avoided_;
    std::shared_ptr<const CurrentField> currents_;
    double startDepthM_ = 0;
};

} // namespace

std::optional<Track> planHazardExit(const Ocean& ocean, const JourneyRequest& request,
                                    const std::stop_token& stop) {
    return ExitPlanner(ocean, request, stop).plan();
}

} // namespace polynya
