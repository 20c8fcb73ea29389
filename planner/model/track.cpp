#include "planner/model/track.h"

#include "planner/geo/sphere.h"

#include <algorithm>

namespace polynya {

GeoPoint positionAt(const Track& track, UtcTime time) {
    const auto next = std::ranges::upper_bound(track, time, {}, &TrackPoint::time);
    if (next == track.begin() || next == track.end()) {
        return next == track.begin() ? track.front().position : track.back().position;
    }
    const TrackPoint& last = *std::prev(next);
    return RhumbLine(last.position, next->position)
        .at(hoursBetween(last.time, time) / hoursBetween(last.time, next->time));
}

Track partOf(const Track& track, UtcTime begin, UtcTime end) {
    Track part{{positionAt(track, begin), begin}};
    auto point = std::ranges::upper_bound(track, begin, {}, &TrackPoint::time);
    for (; point != track.end() && point->time < end; ++point) {
        part.push_back(*point);
    }
    part.push_back({positionAt(track, end), end});
    return part;
}

double lengthKm(const Track& track) {
    double sum = 0;
    double before = track.empty() ? 0 : mercator(track.front().position.lat);
    for (std::size_t i = 1; i < track.size(); ++i) {
        const double here = mercator(track[i].position.lat);
        sum += RhumbLine(track[i - 1].position, track[i].position, before, here).lengthKm();
        before = here;
    }
    return sum;
}

Track densified(const Track& track, double longestKm) {
    Track result{track.front()};
    for (std::size_t i = 1; i < track.size(); ++i) {
        const TrackPoint& from = track[i - 1];
        const RhumbLine line(from.position, track[i].position);
        const int pieces = static_cast<int>(std::ceil(line.lengthKm() / longestKm));
        for (int piece = 1; piece < pieces; ++piece) {
            const double share = static_cast<double>(piece) / pieces;
            result.push_back(
                {line.at(share), plusHours(from.time, share * hoursBetween(from.time, track[i].time))});
        }
        result.push_back(track[i]);
    }
    return result;
}

} // namespace polynya
