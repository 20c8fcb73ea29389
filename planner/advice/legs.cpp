#include "planner/advice/legs.h"

#include "planner/base/problem.h"
#include "planner/geo/sphere.h"

namespace polynya {

std::vector<Leg> legsOf(const Journey& journey, const Ocean& ocean, const std::stop_token& stop) {
    constexpr double stepKm = 5;
    constexpr double stepHours = 12;
    std::vector<Leg> legs;
    for (std::size_t i = 1; i < journey.track.size(); ++i) {
        throwIfStopped(stop);
        Leg leg{journey.track[i - 1], journey.track[i]};
        const RhumbLine line(leg.from.position, leg.to.position);
        const double hours = hoursBetween(leg.from.time, leg.to.time);
        if (hours <= 0) {
            continue;
        }
        const int steps = static_cast<int>(std::max(line.lengthKm() / stepKm, hours / stepHours)) + 1;
        IceLevel worst = 0;
        for (int step = 0; step < steps; ++step) {
            const double share = (step + 0.5) / steps;
            const UtcTime time = journey.iceTimeFor(plusHours(leg.from.time, share * hours));
            const EastNorth current = ocean.currents->at(time)->at(line.at(share));
            leg.currentKmh = {leg.currentKmh.east + current.east / steps,
                              leg.currentKmh.north + current.north / steps};
            worst = std::max(worst, ocean.ice->at(line.at(share), time));
        }
        const EastNorth throughWater{line.displacementKm().east / hours - leg.currentKmh.east,
                                     line.displacementKm().north / hours - leg.currentKmh.north};
        leg.distanceKm = line.lengthKm();
        leg.course = leg.distanceKm > 0 ? std::optional(bearingOf(line.displacementKm())) : std::nullopt;
        leg.heading = throughWater.length() > 0 ? std::optional(bearingOf(throughWater)) : std::nullopt;
        leg.icePercent = percentOf(worst);
        if (!journey.battery.readings.empty()) {
            leg.batteryPercent = journey.battery.leftPercentAt(leg.to.time);
        }
        legs.push_back(leg);
    }
    return legs;
}

} // namespace polynya
