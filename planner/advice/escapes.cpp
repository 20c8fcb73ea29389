#include "planner/advice/escapes.h"

#include "planner/advice/refuge_journey.h"
#include "planner/geo/sphere.h"
#include "planner/model/leg_time.h"
#include "planner/ocean/ice_distance.h"

#include <map>

namespace polynya {

Escapes::Escapes(const Ocean& ocean, JourneyRequest request, std::vector<Place> refuges, double radiusKm,
                 bool isDated)
    : ocean_(ocean), request_(std::move(request)), refuges_(std::move(refuges)), radiusKm_(radiusKm),
      isDated_(isDated) {
    for (const Place& refuge : refuges_) {
        points_.push_back({refuge, points_.size(), true});
    }
}

std::size_t Escapes::from(const Track& starts, const std::stop_token& stop) {
    throwIfStopped(stop);
    constexpr double usualDetour = 1.25;
    auto first = knownWayToRefuge(starts, usualDetour);
    first = first ? first : plannedWayToRefuge(starts, stop);
    first = first ? first : knownWayToRefuge(starts, INFINITY);
    return first ? *first : wayToOpenWater(starts);
}

std::optional<Message> Escapes::faultOf(const Track& starts, const std::vector<Place>& way) const {
    for (const TrackPoint& start : starts) {
        Line line{.points = {{{"", start.position}, start.time}}};
        for (const Place& place : way) {
            const LinePoint last = line.points.back();
            const double hours = hoursOf({last.place.position, *last.arrive}, place.position);
            if (!(hours < longestStayDays * hoursPerDay)) {
                return say("The current is too strong for it.");
            }
            line.points.push_back({place, plusHours(*last.arrive, hours)});
        }
        // Limits are relaxed where the vehicle already is, and at places that the pilot chose.
        JourneyRequest escape = request_.between(line.points.front().place, way.back());
        escape.relaxationPlaces = request_.getRelaxationPlaces();
        escape.relaxationPlaces.push_back(escape.start());
        escape.relaxationPlaces.append_range(refuges_);
        const LegCheck check(ocean_, std::move(escape), radiusKm_, isDated_);
        if (auto fault = check.faultOf(line)) {
            return fault;
        }
        for (std::size_t i = 1; i < line.points.size(); ++i) {
            if (const auto room = check.roomOf(line.points[i - 1], line.points[i], 0);
                room.km < 0 && room.limit == Concern::StandOff) {
                return say("It comes inside the stand-off from land.");
            }
        }
    }
    return std::nullopt;
}

std::optional<double> Escapes::radiusMAt(GeoPoint point) const {
    const double standOffKm = request_.limits.standOffKm;
    const double roomKm = std::max(ocean_.land->distanceToEdgeKm(point, standOffKm + radiusKm_ + 1) - standOffKm,
                                   LegCheck::leastRoomKm);
    return roomKm < radiusKm_ ? std::optional(50 * std::floor(20 * roomKm)) : std::nullopt;
}

double Escapes::hoursOf(const TrackPoint& from, GeoPoint to) const {
    constexpr double stepKm = 15;
    const double steps = std::floor(greatCircleKm(from.position, to) / stepKm) + 1;
    double hours = 0;
    for (int step = 0; isDated_ && step < steps && hours < longestStayDays * hoursPerDay; ++step) {
        const RhumbLine line(alongGreatCircle(from.position, to, step / steps),
                             alongGreatCircle(from.position, to, (step + 1) / steps));
        hours += line.lengthKm() > 0 ? legHours(line.displacementKm(),
                                                ocean_.currents->at(plusHours(from.time, hours))->at(line.at(0.5)),
                                                request_.speedKmh)
                                     : 0;
    }
    return hours;
}

std::vector<Place> Escapes::wayFrom(std::size_t first) const {
    std::vector<Place> way{points_[first].place};
    for (std::size_t at = first; points_[at].next != at;) {
        at = points_[at].next;
        way.push_back(points_[at].place);
    }
    return way;
}

std::optional<std::size_t> Escapes::knownWayToRefuge(const Track& starts, double mostDetour) const {
    constexpr int mostTried = 12;
    std::multimap<double, std::size_t> byLength;
    for (std::size_t i = 0; i < points_.size(); ++i) {
        if (points_[i].leadsToRefuge) {
            Track way{starts.back()};
            std::ranges::transform(wayFrom(i), std::back_inserter(way),
                                   [](const Place& place) { return TrackPoint{place.position}; });
            byLength.emplace(lengthKm(way), i);
        }
    }
    int tried = 0;
    for (const auto& [km, first] : byLength) {
        if (++tried > mostTried || km > mostDetour * (byLength.begin()->first + 1)) {
            break;
        }
        if (!faultOf(starts, wayFrom(first))) {
            return first;
        }
    }
    return std::nullopt;
}

std::optional<std::size_t> Escapes::plannedWayToRefuge(const Track& starts, const std::stop_token& stop) {
    if (refuges_.empty()) {
        return std::nullopt;
    }
    const Place target{"", starts.back().position};
    JourneyRequest request = request_.between(target, refuges_.front());
    request.depart = isDated_ ? starts.back().time : request.depart;
    // Wide of the land, which leaves room for a vehicle that turns early.
    request.limits.standOffKm += radiusKm_;
    try {
        const auto journey = refugeJourneyOf(ocean_, request, refuges_, stop);
        if (!journey) {
            return std::nullopt;
        }
        std::vector<Place> way = lineOf(*journey).places();
        const std::size_t refuge =
            std::ranges::find(refuges_, way.back().position, &Place::position) - refuges_.begin();
        if (refuge == refuges_.size() || faultOf(starts, way)) {
            return std::nullopt;
        }
        // From the refuge back, since a later point is needed by more of the targets.
        for (std::size_t i = way.size() - 1; i-- > 0;) {
            std::vector<Place> shorter = way;
            shorter.erase(shorter.begin() + static_cast<std::ptrdiff_t>(i));
            way = faultOf(i == 0 ? starts : Track{starts.back()}, shorter) ? way : shorter;
        }
        if (faultOf(starts, way)) {
            return std::nullopt;
        }
        way.pop_back();
        return add(way, refuge);
    } catch (const Problem&) {
        throwIfStopped(stop);
        return std::nullopt;
    }
}

std::size_t Escapes::wayToOpenWater(const Track& starts) {
    constexpr double farthestKm = 120;
    constexpr double enoughIceKm = 300;
    constexpr double enoughLandKm = 30;
    constexpr int bearings = 16;
    const TrackPoint& target = starts.back();
    IceDistance ice(*ocean_.land, iceLevelOf(request_.limits.phiPercent));
    // Where ice tells nothing, nearer the equator is better.
    const auto safetyOf = [&](GeoPoint point) {
        double km =
            3 * ocean_.land->distanceToEdgeKm(point, enoughLandKm) - 0.2 * kmPerDegree * std::abs(point.lat);
        for (const int days : {0, 21}) {
            const UtcDay day = dayOf(target.time) + std::chrono::days(days);
            km += isDated_ ? std::min(ice.km(ocean_.ice->coverOn(day, hemisphereOf(point)), point, enoughIceKm),
                                      enoughIceKm) /
                                 2
                           : 0;
        }
        return km;
    };
    const double here = safetyOf(target.position);
    for (std::size_t i = points_.size(); i-- > refuges_.size();) {
        if (const Point& known = points_[i];
            known.next == i && greatCircleKm(known.place.position, target.position) < farthestKm &&
            safetyOf(known.place.position) > here && !faultOf(starts, std::vector(1, known.place))) {
            return i;
        }
    }
    std::multimap<double, GeoPoint, std::greater<>> bySafety;
    for (const double km : {60.0, 25.0, 8.0}) {
        for (int bearing = 0; bearing < bearings; ++bearing) {
            if (const GeoPoint point = travelled(target.position, 360.0 * bearing / bearings, km);
                !ocean_.land->contains(point)) {
                bySafety.emplace(safetyOf(point), point);
            }
        }
    }
    const Place own{"", target.position};
    // Round a corner, the way may lead through the target.
    for (const std::vector<Place>& lead : {std::vector<Place>{}, std::vector{own}}) {
        for (const auto& [safety, point] : bySafety) {
            std::vector<Place> way = lead;
            way.push_back({"", point});
            if (safety > here && !faultOf(starts, way)) {
                return add(way, std::nullopt);
            }
        }
    }
    return add({own}, std::nullopt);
}

std::size_t Escapes::add(const std::vector<Place>& way, std::optional<std::size_t> then) {
    const std::size_t first = points_.size();
    for (const Place& place : way) {
        const std::size_t index = points_.size();
        points_.push_back(
            {{"", place.position}, &place == &way.back() ? then.value_or(index) : index + 1, then.has_value()});
    }
    return way.empty() ? *then : first;
}

} // namespace polynya
