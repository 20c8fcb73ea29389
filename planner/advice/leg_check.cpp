#include "planner/advice/leg_check.h"

#include "planner/geo/sphere.h"
#include "planner/rules/inspection.h"

namespace polynya {
namespace {

Track greatCircleOf(const TrackPoint& from, const TrackPoint& to) {
    constexpr double pieceKm = 5;
    const double pieces = std::floor(greatCircleKm(from.position, to.position) / pieceKm) + 1;
    Track track;
    for (int piece = 0; piece <= pieces; ++piece) {
        track.push_back({alongGreatCircle(from.position, to.position, piece / pieces),
                         plusHours(from.time, piece / pieces * hoursBetween(from.time, to.time))});
    }
    return track;
}

/// The point at `radiusKm` from a hold, `side` degrees from the bearing to the next point.
GeoPoint getRimPoint(const LinePoint& hold, const LinePoint& next, double side, double radiusKm) {
    return travelled(hold.place.position, bearingBetween(hold.place.position, next.place.position) + side,
                     radiusKm);
}

} // namespace

LegCheck::LegCheck(const Ocean& ocean, JourneyRequest request, double radiusKm, bool isDated,
                   std::optional<UtcTime> wayOutEnd)
    : ocean_(ocean), request_(std::move(request)), limits_(request_.limits), radiusKm_(radiusKm), isDated_(isDated),
      wayOutEnd_(wayOutEnd) {
    // A vehicle that steers for points clears the edge a little to one side, and so perhaps later.
    if (wayOutEnd_) {
        wayOutEnd_ = plusHours(*wayOutEnd_, (2 + 2 * radiusKm) / request_.speedKmh);
    }
    // The margins are no faults here: they are measured as room.
    request_.limits.standOffKm = 0;
    request_.limits.region.reset();
    // A vehicle may turn, or wait, anywhere within the radius of a point that keeps the margin.
    request_.limits.iceMarginKm = std::max(request_.limits.iceMarginKm - radiusKm, 0.0);
}

TrackPoint LegCheck::turnAt(const TrackPoint& from, const LinePoint& point) const {
    if (point.leave) {
        return {point.place.position, *point.leave};
    }
    const double share =
        std::max(1 - radiusKmOf(point) / std::max(greatCircleKm(from.position, point.place.position), 1e-9), 0.0);
    return {alongGreatCircle(from.position, point.place.position, share),
            plusHours(from.time, share * hoursBetween(from.time, point.arrive.value_or(from.time)))};
}

std::optional<Message> LegCheck::faultOf(const LinePoint& last, const TrackPoint& from,
                                         const LinePoint& next) const {
    const TrackPoint turn =
        next.leave ? TrackPoint{next.place.position, next.arrive.value_or(from.time)} : turnAt(from, next);
    const auto flyFrom = [&](GeoPoint start) {
        return isDated_ ? greatCircleOf({start, from.time}, turn)
                        : greatCircleOf({start, request_.depart}, {turn.position, request_.depart});
    };
    const Track flown = flyFrom(from.position);
    auto fault = firstFault(flown, isDated_);
    // A vehicle leaves a hold from anywhere in its arrival circle.
    for (const double side : {-90.0, 90.0}) {
        if (last.leave && from.position == last.place.position && !fault) {
            fault = firstFault(flyFrom(getRimPoint(last, next, side, radiusKmOf(last))), isDated_);
        }
    }
    fault = fault
                ? fault
                : firstFault({{last.place.position, flown.front().time}, {next.place.position, flown.back().time}},
                             false);
    return fault ? fault : faultOfWait(next);
}

std::optional<Message> LegCheck::faultOfLine(const Line& sheet) const {
    Track line = sheet.track();
    line.push_back(line.back());
    for (TrackPoint& point : line) {
        point.time = isDated_ ? point.time : request_.depart;
    }
    return firstFault(line, isDated_);
}

std::optional<Message> LegCheck::faultOf(const Line& sheet) const {
    const LinePoint& start = sheet.points.front();
    TrackPoint from{start.place.position, start.lastTime().value_or(request_.depart)};
    auto fault = faultOfWait(start);
    for (std::size_t i = 1; i < sheet.points.size() && !fault; ++i) {
        const LinePoint& last = sheet.points[i - 1];
        const LinePoint& point = sheet.points[i];
        fault = faultOf(last, from, point);
        // Where the vehicle left a hold also shifts its next turn.
        for (const double side : {-90.0, 90.0}) {
            if (last.leave && i + 1 < sheet.points.size() && !fault) {
                const TrackPoint rim{getRimPoint(last, point, side, radiusKmOf(last)), from.time};
                fault = faultOf(point, turnAt(rim, point), sheet.points[i + 1]);
            }
        }
        from = turnAt(from, point);
    }
    return fault;
}

LegCheck::Room LegCheck::roomOf(const LinePoint& last, const LinePoint& next, double mostKm) const {
    const TrackPoint from{last.place.position, isDated_ ? *last.lastTime() : request_.depart};
    const TrackPoint to{next.place.position, isDated_ ? *next.arrive : request_.depart};
    Track flown = greatCircleOf(from, to);
    Room room = roomFromLand({from, to}, mostKm);
    room = std::min(room, roomFromLand(flown, mostKm), [](const Room& a, const Room& b) { return a.km < b.km; });
    if (!isDated_ || limits_.iceMarginKm == 0) {
        return room;
    }
    flown.push_back({to.position, *next.lastTime()});
    for (const double km : {mostKm, mostKm / 2, leastRoomKm, 0.0}) {
        room.km = std::min(km, room.km);
        const auto near = firstNearIce(flown, room.km);
        if (!near) {
            return room;
        }
        room = {room.km, Concern::IceMargin, *near};
    }
    room.km = std::min(-leastRoomKm, room.km);
    return room;
}

LegCheck::Room LegCheck::roomFromLand(const Track& track, double mostKm) const {
    constexpr double leastStepKm = 0.1;
    constexpr double lookAheadKm = 10;
    const double standOffKm = limits_.standOffKm;
    const std::vector<Place> stops = request_.getRelaxationPlaces();
    const auto askedAt = [&](GeoPoint point) {
        double km = standOffKm;
        for (const Place& stop : stops) {
            if (greatCircleKm(stop.position, point) <= standOffEasedKm(limits_)) {
                const double stopKm = ocean_.land->distanceToEdgeKm(stop.position, standOffKm + 1);
                km = std::min(km, std::max(stopKm - 2 * leastRoomKm, 0.0));
            }
        }
        return km;
    };
    Room room{mostKm};
    double alongKm = 0;
    for (std::size_t i = 1; i < track.size() && standOffKm > 0; ++i) {
        const RhumbLine line(track[i - 1].position, track[i].position);
        while (alongKm <= line.lengthKm() + leastStepKm) {
            const GeoPoint point = line.at(std::min(alongKm / std::max(line.lengthKm(), 1e-9), 1.0));
            const double landKm = ocean_.land->distanceToEdgeKm(point, standOffKm + mostKm + lookAheadKm);
            if (landKm - standOffKm < room.km && landKm - askedAt(point) < room.km) {
                room = {landKm - askedAt(point), Concern::StandOff, point};
            }
            alongKm += std::max(landKm - standOffKm - room.km, leastStepKm);
        }
        alongKm -= line.lengthKm() + leastStepKm;
    }
    return room;
}

std::optional<GeoPoint> LegCheck::firstNearIce(const Track& track, double roomKm) const {
    JourneyRequest wider = request_;
    // The hazard allows itself 1% and 100 m, which only the plan's own line may use.
    wider.limits.iceMarginKm =
        std::max(roomKm > 0 ? (limits_.iceMarginKm + roomKm + 0.1) / 0.99 : limits_.iceMarginKm + roomKm, 0.0);
    for (const Violation& violation : findViolations(track, iceHazardsOf(ocean_, wider), wayOutEnd_)) {
        if (violation.kind == Concern::IceMargin && !violation.isRelaxedLimit()) {
            return violation.extent.first->position;
        }
    }
    return std::nullopt;
}

std::optional<Message> LegCheck::firstFault(const Track& track, bool isDated) const {
    const Hazards hazards = isDated ? hazardsOf(ocean_, request_, 0) : fixedHazardsOf(ocean_, request_, 0);
    for (const Violation& violation : findViolations(track, hazards, wayOutEnd_)) {
        if (violation.severity == Severity::Danger) {
            return violation.finding(isDated_).message;
        }
    }
    return std::nullopt;
}

// A waiting vehicle wanders all over the arrival circle.
std::optional<Message> LegCheck::faultOfWait(const LinePoint& point) const {
    constexpr int spokes = 12;
    std::optional<Message> fault;
    for (int spoke = 0; point.leave && spoke < spokes && !fault; ++spoke) {
        const GeoPoint rim = travelled(point.place.position, 360.0 * spoke / spokes, radiusKmOf(point));
        const UtcTime begin = isDated_ ? *point.arrive : request_.depart;
        fault = firstFault({{point.place.position, begin}, {rim, begin}, {rim, isDated_ ? *point.leave : begin}},
                           isDated_);
    }
    return fault;
}

} // namespace polynya
