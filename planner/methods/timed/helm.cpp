#include "planner/methods/timed/helm.h"

#include "planner/methods/timed/even_legs.h"
#include "planner/methods/timed/flow.h"

namespace polynya::timed {

Helm::Helm(SearchSpace& space, double legKm)
    : space_(space), legKm_(legKm), speedKmh_(glidingSpeedShare * space.request().speedKmh) {}

bool Helm::glide(Afloat& vehicle, EastNorth& heading, double until, Course* log) {
    while (vehicle.hour < until) {
        const CurrentField& field = space_.currents().fieldAt(vehicle.hour + instantHours);
        const EastNorth current = field.at(vehicle.point.position);
        const double kmh = speedKmh_ + current.length();
        const double end = legEnd(vehicle.hour, until, kmh);
        const double hours = end - vehicle.hour;
        const int steps = std::min(static_cast<int>(2 * hours * kmh / space_.currents().detailKm()) + 1, 8);
        const Glide to = glided({vehicle.point.position, heading}, field, speedKmh_, hours, steps);
        heading = to.heading;
        if (!(std::abs(to.position.lat) < farthestGlidingLatitude) ||
            !moveTo(vehicle, space_.pointAt(to.position), end, false, log)) {
            return false;
        }
    }
    vehicle.station = vehicle.point;
    return true;
}

bool Helm::loiter(Afloat& vehicle, double until, Course* log) {
    CurrentTimeline& currents = space_.currents();
    while (vehicle.hour < until) {
        const GeoPoint here = vehicle.point.position;
        const CurrentField& field = currents.fieldAt(vehicle.hour + instantHours);
        const double currentKmh = field.at(here).length();
        if (here == vehicle.station.position && currentKmh <= speedKmh_) {
            if (vehicle.clearUntil < vehicle.hour) {
                const Span* open = spanHolding(space_.openSpans(vehicle.point), vehicle.hour);
                vehicle.clearUntil = open != nullptr ? open->end : -never;
            }
            vehicle.hour = legEnd(vehicle.hour, until, 0);
            if (vehicle.hour > vehicle.clearUntil) {
                return false;
            }
            if (log != nullptr) {
                log->back().leave = vehicle.hour;
            }
            continue;
        }
        const double end = legEnd(vehicle.hour, until, std::max(currentKmh, speedKmh_));
        const GeoPoint to = madeFor(vehicle.station.position, here, field, speedKmh_, end - vehicle.hour);
        if (!moveTo(vehicle, to == vehicle.station.position ? vehicle.station : space_.pointAt(to), end, true,
                    log)) {
            return false;
        }
        if ((vehicle.point.onPlane - vehicle.station.onPlane).length() > farthestDriftKm) {
            vehicle.station = vehicle.point;
        }
    }
    return true;
}

double Helm::legEnd(double hour, double until, double kmh) const {
    const double end = std::min(space_.currents().nextChange(hour + instantHours, 1), until);
    const double legs = std::ceil((end - hour) * kmh / legKm_);
    return legs > 1 ? hour + (end - hour) / legs : end;
}

bool Helm::moveTo(Afloat& vehicle, const Point& to, double hour, bool isLoitering, Course* log) {
    if (!space_.canFly(vehicle.point, to, {vehicle.hour, hour})) {
        return false;
    }
    if (log != nullptr) {
        addEvenly(space_, *log, {.point = to, .arrive = hour, .leave = hour, .isLoitering = isLoitering});
    }
    vehicle = {to, hour, vehicle.station};
    return true;
}

} // namespace polynya::timed
