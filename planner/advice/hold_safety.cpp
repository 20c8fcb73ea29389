#include "planner/advice/hold_safety.h"

#include "planner/rules/inspection.h"

namespace polynya {

HoldSafety::HoldSafety(const Ocean& ocean, JourneyRequest request, double radiusKm)
    : ocean_(ocean), request_(std::move(request)) {
    request_.limits.iceMarginKm = std::max(request_.limits.iceMarginKm - radiusKm, 0.0);
}

std::optional<UtcTime> HoldSafety::findFirstDanger(GeoPoint position, TimeSpan during) const {
    return firstClosing(iceHazardsOf(ocean_, request_), position, during).transform([](Closing closing) {
        return closing.time;
    });
}

std::optional<UtcTime> HoldSafety::findFirstDanger(const Track& loop, TimeSpan during) const {
    constexpr double sampleKm = 5;
    std::optional<UtcTime> first;
    for (const TrackPoint& point : densified(loop, sampleKm)) {
        if (const auto time = findFirstDanger(point.position, {during.begin, first.value_or(during.end)})) {
            first = time;
        }
    }
    return first;
}

std::optional<Line> HoldSafety::truncateAtSafeHold(const Line& line, UtcTime limit) const {
    constexpr std::chrono::hours step(3);
    const Track track = line.track();
    const Hazards fixedHazards = fixedHazardsOf(ocean_, request_, 0);
    const UtcTime earliest = line.wayOutEnd.value_or(track.front().time);
    for (UtcTime time = std::min(limit, track.back().time) - step; time >= earliest; time -= step) {
        const TrackPoint hold{positionAt(track, time), time};
        const auto isClosedBy = [&](const auto& hazard) {
            return hazard->severity() == Severity::Danger && hazard->closes(hold);
        };
        if (std::ranges::none_of(fixedHazards, isClosedBy) && canHold(hold)) {
            return truncateLine(line, time);
        }
    }
    return std::nullopt;
}

Line truncateLine(Line line, UtcTime end) {
    const GeoPoint position = positionAt(line.track(), end);
    std::vector<LinePoint>& points = line.points;
    points.erase(std::ranges::upper_bound(points.begin() + 1, points.end(), end, {}, &LinePoint::arrive),
                 points.end());
    if (*points.back().lastTime() < end && points.back().place.position != position) {
        points.push_back({{"", position}, end});
    } else if (points.back().leave) {
        points.back().leave = std::clamp(end, *points.back().arrive, *points.back().leave);
    }
    for (LinePoint& point : points) {
        point.pass = 0;
    }
    return line;
}

} // namespace polynya
