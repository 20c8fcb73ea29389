#include "planner/advice/profile.h"

#include "planner/geo/sphere.h"

namespace polynya {

std::vector<ProfilePoint> profileOf(const Track& track, const Ocean& ocean, int count) {
    const double hours = hoursBetween(track.front().time, track.back().time);
    std::vector<ProfilePoint> profile;
    for (int i = 0; i < count; ++i) {
        const UtcTime time = plusHours(track.front().time, hours * (i + 0.5) / count);
        const auto next = std::ranges::upper_bound(track, time, {}, &TrackPoint::time);
        if (next == track.end()) {
            break;
        }
        const GeoPoint position = positionAt(track, time);
        const EastNorth leg = RhumbLine(std::prev(next)->position, next->position).displacementKm();
        ProfilePoint point{time, ocean.seabed->depthM(position),
                           leg.length() / hoursBetween(std::prev(next)->time, next->time)};
        if (const auto field = ocean.currents->at(time); field->covers(position)) {
            const EastNorth current = field->at(position);
            point.currentKmh = current.length();
            point.currentAlongKmh =
                leg.length() > 0 ? (current.east * leg.east + current.north * leg.north) / leg.length() : 0;
        }
        profile.push_back(point);
    }
    return profile;
}

} // namespace polynya
