#include "tests/support/plain_oracle.h"

#include "planner/geo/position_text.h"
#include "planner/geo/sphere.h"

namespace polynya {

namespace {

bool isIce(const IceCover& cover, const Limits& limits, GeoPoint point) {
    return percentOf(cover.at(point)).value_or(INFINITY) > limits.phiPercent;
}

bool isNearAStop(const JourneyRequest& request, GeoPoint point, double km) {
    return std::ranges::any_of(request.stops,
                               [&](const Stop& stop) { return greatCircleKm(stop.place.position, point) <= km; });
}

/// `roomKm` is asked for beyond the icebergs' circles.
const char* hazardAt(const Ocean& ocean, const Limits& limits, const TrackPoint& at, double roomKm) {
    if (ocean.land->contains(at.position)) {
        return "on land";
    }
    if (ocean.keepOut && ocean.keepOut->contains(at.position)) {
        return "in a keep-out area";
    }
    for (const auto& [area, end] : ocean.expiringAreas) {
        if (at.time < end && area->contains(at.position)) {
            return "in a keep-out area that has not expired";
        }
    }
    if (limits.minDepthM > 0 && !(ocean.seabed->depthM(at.position) >= limits.minDepthM)) {
        return "too shallow";
    }
    if (isIce(ocean.ice->coverOn(dayOf(at.time), hemisphereOf(at.position)), limits, at.position)) {
        return "in ice";
    }
    // Each berg of a made-up sea is reported once. The zone of an expired report may shrink around a stop, so it
    // only constrains the oracle's own flights, which ask for `roomKm`. The safety oracle checks it for journeys.
    for (const IcebergReport& berg : ocean.icebergs) {
        const double age = daysBetween(berg.time, at.time);
        if (age >= -7 && (age < limits.icebergDays || roomKm > 0) &&
            greatCircleKm(berg.position, at.position) <
                berg.lengthKm + 2 + 5 * std::clamp(age, 0.0, limits.icebergDays) + roomKm) {
            return "near an iceberg";
        }
    }
    return nullptr;
}

bool breaksMargin(const Ocean& ocean, const JourneyRequest& request, const TrackPoint& at) {
    const double marginKm = request.limits.iceMarginKm;
    const IceCover cover = ocean.ice->coverOn(dayOf(at.time), hemisphereOf(at.position));
    bool isInside = false;
    for (int i = 0; i < 96 && marginKm > 0 && !isInside; ++i) {
        const GeoPoint point = travelled(at.position, 3.75 * i, (i % 4 == 0 ? 0.5 : 0.985) * marginKm - 0.1);
        isInside = isIce(cover, request.limits, point) && !ocean.land->contains(point);
    }
    const double nearlyKm = 1.03 * marginKm + 8;
    return isInside && std::ranges::none_of(request.stops, [&](const Stop& stop) {
               return greatCircleKm(stop.place.position, at.position) < 4 * nearlyKm &&
                      plainIceKm(ocean, request.limits, {stop.place.position, at.time}, nearlyKm) < nearlyKm;
           });
}

std::string faultOfLeg(const Ocean& ocean, const JourneyRequest& request, const TrackPoint& from,
                       const TrackPoint& to) {
    const RhumbLine line(from.position, to.position);
    const double hours = hoursBetween(from.time, to.time);
    const int steps = static_cast<int>(std::max(line.lengthKm() / 0.7, hours / 5)) + 1;
    double throughWaterKm = 0;
    for (int step = 0; step < steps; ++step) {
        const double share = (step + 0.5) / steps;
        const TrackPoint at{line.at(share), plusHours(from.time, share * hours)};
        const char* fault = hazardAt(ocean, request.limits, at, -0.01);
        const double standOffKm = request.limits.standOffKm;
        if (ocean.land->distanceToEdgeKm(at.position, standOffKm) < standOffKm - 0.02 &&
            !isNearAStop(request, at.position, 15 * std::max(standOffKm, 1.0))) {
            fault = "inside the stand-off";
        }
        if (step % 4 == 0 && fault == nullptr && breaksMargin(ocean, request, at)) {
            fault = "inside the ice margin";
        }
        if (fault != nullptr && hours > 0) {
            return fault + (" at " + formatPosition(at.position)) + " " + formatTime(at.time);
        }
        const EastNorth current = ocean.currents->at(at.time)->at(at.position);
        throughWaterKm += std::hypot(line.displacementKm().east - current.east * hours,
                                     line.displacementKm().north - current.north * hours) /
                          steps;
    }
    return throughWaterKm > request.speedKmh * (1.06 * hours + 0.02) ? "too fast before " + formatTime(to.time)
                                                                     : "";
}

/// Flies by the hour at nine tenths of the speed, and looks all round each time.
class PlainFlight {
public:
    PlainFlight(const Ocean& ocean, const JourneyRequest& request)
        : now{request.start().position, request.depart}, ocean_(ocean), request_(request) {}

    bool waitUntil(UtcTime end) {
        for (; now.time < end; now.time = std::min<UtcTime>(dayOf(now.time) + std::chrono::days(1), end)) {
            if (!hasRoom() || current().length() > speedKmh()) {
                return false;
            }
        }
        return true;
    }

    bool flyTo(GeoPoint to) {
        const RhumbLine line(now.position, to);
        const double km = line.lengthKm();
        for (double done = 0; done < km;) {
            const EastNorth ahead{line.displacementKm().east / km, line.displacementKm().north / km};
            const double across = current().east * ahead.north - current().north * ahead.east;
            const double kmh = current().east * ahead.east + current().north * ahead.north +
                               std::sqrt(speedKmh() * speedKmh() - across * across);
            if (!(kmh > 0.2 * speedKmh()) || !hasRoom()) {
                return false;
            }
            const double hours = std::min(1.0, (km - done) / kmh + 1e-6);
            done += hours * kmh;
            now = {line.at(std::min(done / km, 1.0)), plusHours(now.time, hours)};
        }
        return now.time < request_.depart + std::chrono::days(700);
    }

    TrackPoint now;

private:
    double speedKmh() const { return 0.9 * request_.speedKmh; }
    EastNorth current() const { return ocean_.currents->at(now.time)->at(now.position); }

    bool hasRoom() const {
        // More than a search's cells may close needlessly.
        const double iceRoomKm = request_.limits.iceMarginKm + 45;
        const double landRoomKm = 2 * request_.limits.standOffKm + 4;
        for (const UtcTime time : {now.time, now.time + std::chrono::days(1)}) {
            const IceCover cover = ocean_.ice->coverOn(dayOf(time), hemisphereOf(now.position));
            for (int i = 0; i < 48; ++i) {
                if (isIce(cover, request_.limits, travelled(now.position, 7.5 * i, iceRoomKm * (i % 3 + 1) / 3))) {
                    return false;
                }
            }
            if (hazardAt(ocean_, request_.limits, {now.position, time}, 10) != nullptr) {
                return false;
            }
        }
        const auto isClose = [&](const ExpiringArea& each) {
            return now.time < each.end + std::chrono::days(1) && each.area->distanceToEdgeKm(now.position, 8) < 8;
        };
        return ocean_.land->distanceToEdgeKm(now.position, landRoomKm) == landRoomKm &&
               std::ranges::none_of(ocean_.expiringAreas, isClose) &&
               (!ocean_.keepOut || ocean_.keepOut->distanceToEdgeKm(now.position, 4) == 4) &&
               (request_.limits.minDepthM == 0 ||
                ocean_.seabed->depthM(now.position) > 1.5 * request_.limits.minDepthM);
    }

    const Ocean& ocean_;
    const JourneyRequest& request_;
};

} // namespace

double plainIceKm(const Ocean& ocean, const Limits& limits, const TrackPoint& at, double limitKm) {
    const IceCover cover = ocean.ice->coverOn(dayOf(at.time), hemisphereOf(at.position));
    for (int ring = 0; ring * 0.25 < limitKm; ++ring) {
        for (int ray = 0; ray < 180; ++ray) {
            if (isIce(cover, limits, travelled(at.position, 2.0 * ray, ring * 0.25))) {
                return ring * 0.25;
            }
        }
    }
    return limitKm;
}

std::string plainFaultOf(const Ocean& ocean, const JourneyRequest& request, const Journey& journey) {
    const Track& track = journey.track;
    if (track.front() != TrackPoint{request.start().position, request.depart} ||
        track.back().position != request.goal().position) {
        return "it lacks its ends";
    }
    auto point = track.begin();
    // A vehicle may loiter only in currents that change.
    const double driftKm = ocean.currents->fieldCount() > 1 ? 25 : 1e-6;
    for (const Stop& stop : std::span(request.stops).subspan(1)) {
        const auto isVisit = [&](const TrackPoint& at) {
            const UtcTime end = plusHours(at.time, stop.terms.stayDays * hoursPerDay);
            return at.position == stop.place.position && !(stop.terms.earliest > at.time) &&
                   dayOf(at.time) <= stop.terms.latest.value_or(UtcDay::max()) && end <= journey.arrive() &&
                   std::ranges::all_of(partOf(track, at.time, end), [&](const TrackPoint& then) {
                       return greatCircleKm(then.position, at.position) <= driftKm;
                   });
        };
        if (point = std::find_if(point, track.end(), isVisit); point == track.end()) {
            return "it does not visit " + labelOf(stop.place) + " on its terms";
        }
    }
    for (std::size_t i = 1; i < track.size(); ++i) {
        if (std::string fault = track[i].time < track[i - 1].time
                                    ? "time runs backwards"
                                    : faultOfLeg(ocean, request, track[i - 1], track[i]);
            !fault.empty()) {
            return fault;
        }
    }
    return "";
}

std::optional<UtcTime> plainArrival(const Ocean& ocean, const JourneyRequest& request) {
    PlainFlight atStart(ocean, request);
    for (int months = 0; months < 12 && atStart.waitUntil(request.depart + std::chrono::days(30 * months));
         ++months) {
        PlainFlight flight = atStart;
        if (std::ranges::all_of(std::span(request.stops).subspan(1), [&](const Stop& stop) {
                return flight.flyTo(stop.place.position) &&
                       flight.waitUntil(plusHours(flight.now.time, stop.terms.stayDays * hoursPerDay));
            })) {
            return flight.now.time;
        }
    }
    return std::nullopt;
}

} // namespace polynya
