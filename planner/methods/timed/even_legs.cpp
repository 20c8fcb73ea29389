#include "planner/methods/timed/even_legs.h"

#include "planner/methods/timed/polish.h"

namespace polynya::timed {

namespace {

/// Where the vehicle is half-way through the time, on the one heading that takes it between two turns.
GeoPoint middleOfGlide(const CurrentField& field, GeoPoint from, GeoPoint to, double hours) {
    constexpr int steps = 16;
    constexpr int mostRounds = 12;
    constexpr double closeEnoughKmh = 1e-5;
    const RhumbLine line(from, to);
    const EastNorth current = field.at(line.at(0.5));
    EastNorth steering{line.displacementKm().east / hours - current.east,
                       line.displacementKm().north / hours - current.north};
    GeoPoint middle = line.at(0.5);
    double leastMissKm = never;
    for (int round = 0; round < mostRounds && leastMissKm > closeEnoughKmh * hours; ++round) {
        std::array<GeoPoint, steps + 1> path{from};
        for (int step = 0; step < steps; ++step) {
            const auto after = [&](GeoPoint sampled, double time) {
                const EastNorth there = field.at(sampled);
                return GeoPoint{
                    path[step].lat + time * (there.north + steering.north) / kmPerDegree,
                    wrapLongitude(path[step].lon + time * (there.east + steering.east) /
                                                       (kmPerDegree * std::cos(sampled.lat * radiansPerDegree)))};
            };
            path[step + 1] = after(after(path[step], hours / steps / 2), hours / steps);
        }
        const EastNorth miss = RhumbLine(path.back(), to).displacementKm();
        if (!(miss.length() < leastMissKm)) {
            break;
        }
        leastMissKm = miss.length();
        middle = path[steps / 2];
        steering = {steering.east + miss.east / hours, steering.north + miss.north / hours};
    }
    return middle;
}

} // namespace

void addEvenly(SearchSpace& space, Course& course, const Turn& to) {
    // Three minutes. Times are whole seconds, so shorter legs would be less even still.
    constexpr double shortestHours = 0.05;
    const Turn from = course.back();
    const auto turnAt = [&](GeoPoint position, double hour) {
        return Turn{space.pointAt(position), hour, hour, {}, to.isLoitering};
    };
    const double hours = to.arrive - from.leave;
    if (const double change = space.currents().nextChange(from.leave + instantHours, 1);
        change < to.arrive - instantHours) {
        const double share = shareAt({space, {.samplesPerDetail = 8}}, from, to, change);
        addEvenly(space, course, turnAt(lineBetween(from.point, to.point).at(share), change));
        addEvenly(space, course, to);
    } else if (hours > shortestHours && !isEven(space, from, to, 1)) {
        const double middle = from.leave + hours / 2;
        addEvenly(
            space, course,
            turnAt(middleOfGlide(space.currents().fieldAt(middle), from.point.position, to.point.position, hours),
                   middle));
        addEvenly(space, course, to);
    } else {
        course.push_back(to);
    }
}

bool isGlideClear(SearchSpace& space, const Point& from, const Point& to, Span during) {
    if (!space.canFly(from, to, during)) {
        return false;
    }
    Course legs{{from, during.begin, during.begin}};
    addEvenly(space, legs, {to, during.end, during.end});
    return std::ranges::adjacent_find(legs, [&](const Turn& first, const Turn& second) {
               return !space.canFly(first.point, second.point, {first.leave, second.arrive});
           }) == legs.end();
}

} // namespace polynya::timed
