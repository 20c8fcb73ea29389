#include "planner/rules/ice_approach.h"

#include "planner/base/problem.h"
#include "planner/geo/sphere.h"
#include "planner/ocean/ice_distance.h"

namespace polynya {

namespace {

/// Part of one leg, on one cover.
struct CoveredPart {
    TrackPoint from;
    TrackPoint to;
    ChartChoice charts;
    /// No ice is nearer.
    double leastKm = 0;
};

class ApproachFinder {
public:
    ApproachFinder(const Journey& journey, const Ocean& ocean, const Limits& limits, double accuracy)
        : journey_(journey), ice_(*ocean.ice), distance_(*ocean.land, iceLevelOf(limits.phiPercent)),
          accuracy_(accuracy), mayMeetAnyIce_(limits.phiPercent >= 100) {}

    IceApproach along(const Track& track) {
        best_ = {.at = track.front()};
        // No ice is above a limit of 100%, however far one looks.
        std::vector<CoveredPart> parts = mayMeetAnyIce_ ? std::vector<CoveredPart>{} : partsOf(track);
        // The likeliest first, so that most need no exact look at all.
        std::ranges::stable_sort(parts, {}, &CoveredPart::leastKm);
        for (const CoveredPart& part : parts) {
            if (part.leastKm < toBeatKm()) {
                cover_ = ice_.load(part.charts);
                const IceApproach from = look(part.from);
                halve(from, look(part.to));
            }
        }
        return best_;
    }

private:
    double toBeatKm() const { return best_.km * (1 - accuracy_) - 0.05; }

    std::vector<CoveredPart> partsOf(const Track& track) {
        // Short enough to be taken for straight.
        constexpr double longestKm = 50;
        const Track legs = densified(track, longestKm);
        std::vector<CoveredPart> parts;
        // The last look, and how far the track has gone since.
        double clearKm = 0;
        double goneKm = 0;
        for (std::size_t i = 1; i < legs.size(); ++i) {
            TrackPoint from = legs[i - 1];
            do {
                const UtcTime midnight = dayOf(from.time) + std::chrono::days(1);
                const TrackPoint to =
                    midnight < legs[i].time ? TrackPoint{positionAt(legs, midnight), midnight} : legs[i];
                ChartChoice charts =
                    ice_.choose(dayOf(journey_.iceTimeFor(from.time)), hemisphereOf(from.position));
                if (!charts.sources.empty()) {
                    if (parts.empty() || parts.back().charts != charts || goneKm > clearKm / 10) {
                        clearKm = distance_.km(ice_.load(charts), from.position, 0);
                        goneKm = 0;
                    }
                    goneKm += greatCircleKm(from.position, to.position);
                    parts.push_back({from, to, std::move(charts), clearKm - goneKm});
                }
                from = to;
            } while (from.time < legs[i].time);
        }
        return parts;
    }

    IceApproach look(const TrackPoint& at) {
        const IceApproach found{distance_.km(cover_, at.position, best_.km), at};
        best_ = found.km < best_.km ? found : best_;
        return found;
    }

    /// Ice lies outside the circles of both ends, so it comes no nearer to the line than where those cross.
    void halve(const IceApproach& from, const IceApproach& to) {
        const RhumbLine line(from.at.position, to.at.position);
        const double length = line.lengthKm();
        const double along = (from.km * from.km - to.km * to.km + length * length) / (2 * length);
        if (along > 0 && along < length &&
            std::sqrt(std::max(from.km * from.km - along * along, 0.0)) < toBeatKm()) {
            const IceApproach middle = look({line.at(0.5), from.at.time + (to.at.time - from.at.time) / 2});
            halve(from, middle);
            halve(middle, to);
        }
    }

    const Journey& journey_;
    const IceRecord& ice_;
    IceDistance distance_;
    double accuracy_;
    bool mayMeetAnyIce_;
    IceCover cover_;
    IceApproach best_;
};

} // namespace

IceApproach closestApproachOf(const Journey& journey, const Ocean& ocean, const Limits& limits) {
    return ApproachFinder(journey, ocean, limits, 0.005).along(journey.track);
}

std::vector<IceApproach> dailyApproachesOf(const Journey& journey, const Ocean& ocean, const Limits& limits,
                                           const std::stop_token& stop) {
    ApproachFinder finder(journey, ocean, limits, 0.02);
    std::vector<IceApproach> days;
    for (UtcTime begin = journey.depart(); begin < journey.arrive();) {
        throwIfStopped(stop);
        const UtcTime end = std::min<UtcTime>(dayOf(begin) + std::chrono::days(1), journey.arrive());
        days.push_back(finder.along(partOf(journey.track, begin, end)));
        begin = end;
    }
    return days;
}

} // namespace polynya
