#include "planner/rules/pieces.h"

#include "planner/geo/sphere.h"

#include <algorithm>

namespace polynya {

SampleBox SampleBox::spanning(GeoPoint a, GeoPoint b) {
    // So that an end on a sample's edge, give or take rounding, does not take in the next one.
    constexpr double slack = 1e-7;
    const auto outward = [](double one, double other) {
        const auto first = static_cast<int>(std::floor(std::min(one, other) * perDegree + slack));
        return std::pair(
            first, std::max(static_cast<int>(std::ceil(std::max(one, other) * perDegree - slack)) - first, 1));
    };
    const auto [column, width] = outward(a.lon + 180, a.lon + 180 + wrapLongitude(b.lon - a.lon));
    const auto [row, height] = outward(a.lat + 90, b.lat + 90);
    return {(column + columns) % columns, std::min(row, rows - 1), width, height};
}

std::vector<Piece> piecesOf(const Track& track) {
    std::vector<Piece> pieces;
    for (std::size_t i = 1; i < track.size(); ++i) {
        const TrackPoint& from = track[i - 1];
        const TrackPoint& to = track[i];
        std::optional<RhumbLine> line;
        for (TrackPoint begin = from; begin.time < to.time;) {
            TrackPoint end = to;
            if (const UtcTime midnight = dayOf(begin.time) + std::chrono::days(1); midnight < to.time) {
                line = line ? line : RhumbLine(from.position, to.position);
                end = {line->at(hoursBetween(from.time, midnight) / hoursBetween(from.time, to.time)), midnight};
            }
            pieces.push_back({begin.time, end.time, SampleBox::spanning(begin.position, end.position),
                              from.position == to.position});
            begin = end;
        }
    }
    return pieces;
}

} // namespace polynya
