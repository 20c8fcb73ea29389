#include "planner/mission/mission_state.h"

#include "planner/base/problem.h"
#include "planner/base/text.h"
#include "planner/model/passes.h"

#include <algorithm>
#include <set>
#include <utility>

namespace polynya {

Ring DrawnArea::ring() const {
    constexpr double stepKm = 10;
    const PolarProjection& plane = PolarProjection::nsidc(hemisphereOf(corners.front()));
    Ring ring;
    for (std::size_t i = 0; i < corners.size(); ++i) {
        const PlanePoint from = plane.toPlane(corners[i]);
        const PlanePoint along = plane.toPlane(corners[(i + 1) % corners.size()]) - from;
        const int steps = static_cast<int>(along.length() / stepKm) + 1;
        for (int step = 0; step < steps; ++step) {
            GeoPoint point = plane.toGeo(from + along * (1.0 * step / steps));
            point.lon = ring.points.empty()
                            ? point.lon
                            : ring.points.back().lon + wrapLongitude(point.lon - ring.points.back().lon);
            ring.points.push_back(point);
        }
    }
    return ring;
}

bool MissionState::plansLike(const MissionState& other) const {
    MissionState alike = other;
    alike.refuges = refuges;
    alike.progress = progress;
    alike.alternatives = alternatives;
    alike.company = company;
    alike.watch = watch;
    alike.pathEnds = pathEnds;
    if (!isPaperMethod(settings.method) && !comparesWithPaper) {
        alike.settings.waypoints = settings.waypoints;
    }
    return alike == *this;
}

bool MissionState::fliesGivenRoute() const {
    return givenRoute && places() == std::vector{givenRoute->points.front().place, givenRoute->points.back().place};
}

JourneyRequest MissionState::request() const {
    JourneyRequest result = settings;
    result.stops = stops();
    if (const auto before = std::ranges::find_if(alternatives, &Alternative::isBeforeFix);
        before != alternatives.end()) {
        result.followed = before->journey;
    }
    result.followed = watch.isAtSea() ? watch.route : result.followed;
    result.speedKmh = lessons.speedKmh.value_or(result.speedKmh);
    if (Power& power = result.power; lessons.movingW && power.isKnown()) {
        power.waitingW *= *lessons.movingW / power.movingW;
        power.movingW = *lessons.movingW;
    }
    if (fliesGivenRoute()) {
        result.method = Method::Given;
        result.line = givenRoute;
    }
    result.mesh.conditions =
        splitBetween ? std::vector{splitWhileIcyShareBetween(splitBetween->first / 100, splitBetween->second / 100)}
                     : conditionsFor(homogeneity);
    return result;
}

OceanSources MissionState::sourcesToLoad() const {
    OceanSources within = sources;
    within.region = settings.limits.region ? settings.limits.region : sources.region;
    return within;
}

std::optional<IceOutlook> MissionState::iceOutlook() const {
    std::optional<IceOutlook> result = outlook;
    if (result) {
        result->phiPercent = settings.limits.phiPercent;
    }
    return result;
}

Ocean MissionState::shaped(Ocean loaded) const {
    std::vector<Ring> lasting;
    for (const DrawnArea& area : areas) {
        if (area.lastDay) {
            loaded.expiringAreas.push_back(
                {std::make_shared<const Areas>(std::vector{area.ring()}), *area.lastDay + std::chrono::days(1)});
        } else {
            lasting.push_back(area.ring());
        }
    }
    if (!lasting.empty()) {
        std::vector<Ring> rings = loaded.keepOut ? loaded.keepOut->rings() : std::vector<Ring>{};
        std::ranges::move(lasting, std::back_inserter(rings));
        loaded.keepOut = std::make_shared<const Areas>(std::move(rings));
    }
    if (asOf) {
        loaded = asKnown(std::move(loaded), {*asOf});
    }
    loaded.currents = loaded.currents->correctedBy(lessons.current);
    return outlook ? withOutlook(std::move(loaded), *iceOutlook()) : loaded;
}

Vehicle MissionState::vehicle() const {
    return {settings.vehicleName, settings.speedKmh, sources.diveM, settings.limits.minDepthM, settings.power};
}

void MissionState::setVehicle(const Vehicle& vehicle) {
    settings.vehicleName = vehicle.name;
    settings.speedKmh = vehicle.speedKmh;
    settings.limits.minDepthM = vehicle.minDepthM;
    settings.power = vehicle.power;
    settings.savesEnergy = settings.savesEnergy && vehicle.power.throttle;
    sources.diveM = vehicle.diveM;
}

std::vector<Stop> MissionState::stops() const {
    std::vector<Stop> all = via;
    if (start) {
        all.insert(all.begin(), {*start});
    }
    if (goal) {
        all.push_back(*goal);
    }
    return all;
}

std::vector<Place> MissionState::places() const {
    return placesOf(stops());
}

void MissionState::setStops(std::vector<Stop> stops) {
    start = stops.empty() ? std::nullopt : std::optional(stops.front().place);
    goal = stops.size() < 2 ? std::nullopt : std::optional(stops.back());
    via = stops.size() < 3 ? std::vector<Stop>{} : std::vector(stops.begin() + 1, stops.end() - 1);
}

void MissionState::changeStop(std::size_t index, const Stop& stop) {
    if (start && index == 0) {
        start = stop.place;
    } else if (const std::size_t viaIndex = start ? index - 1 : index; viaIndex < via.size()) {
        via[viaIndex] = stop;
    } else {
        goal = stop;
    }
}

void MissionState::removeStop(std::size_t index) {
    std::vector<Stop> all = stops();
    all.erase(all.begin() + static_cast<std::ptrdiff_t>(index));
    setStops(std::move(all));
}

void MissionState::takeUp(const Journey& journey) {
    forgetFix();
    setStops(asAsked(journey.stops));
    settings.depart = journey.depart();
    settings.bestOfYear.reset();
    settings.speedKmh = journey.speedKmh;
    settings.method = journey.method == Method::Given ? settings.method : journey.method;
    if (const Power& flown = journey.battery.power; flown.capacityKwh == settings.power.capacityKwh) {
        settings.power.usedKwh = flown.usedKwh;
    }
}

void MissionState::forgetFix() {
    progress = {};
    lessons = {};
    for (Alternative& each : alternatives) {
        each.isBeforeFix = false;
    }
}

void MissionState::goToSea(std::shared_ptr<const Journey> journey) {
    for (const auto& [position, time] : watch.logs.empty() && watch.typed.empty() ? progress.fixes : Track()) {
        watch.typed.push_back({time, position});
    }
    watch.follow(std::move(journey));
}

void MissionState::setGivenRoute(const Line& line) {
    forgetFix();
    givenRoute = std::make_shared<const Line>(line.unfolded());
    setStops({{givenRoute->points.front().place}, {givenRoute->points.back().place}});
    settings.bestOfYear.reset();
    if (line.speedKmh && line.isTimed()) {
        settings.speedKmh = *line.speedKmh;
        settings.depart = *line.points.front().arrive;
    }
}

void MissionState::addWaypoints(std::vector<Place> places) {
    const std::size_t first = settings.waypoints.size();
    std::ranges::move(places, std::back_inserter(settings.waypoints));
    std::set<std::string> taken;
    std::ranges::transform(settings.waypoints, std::inserter(taken, taken.end()),
                           [](const Place& each) { return lowerCase(each.name); });
    int number = 0;
    for (Place& place : std::span(settings.waypoints).subspan(first)) {
        while (place.name.empty()) {
            const std::string digits = std::to_string(++number);
            place.name = taken.contains("wp" + digits) ? "" : "WP" + digits;
        }
    }
}

void MissionState::changeWaypoint(std::size_t index, const Place& place) {
    const Place old = std::exchange(settings.waypoints.at(index), place);
    const std::vector<Stop> all = stops();
    for (std::size_t i = 0; i < all.size(); ++i) {
        if (all[i].place == old) {
            changeStop(i, {place, all[i].terms});
        }
    }
    std::ranges::replace(refuges, old, place);
    pathEnds.replace(old, place);
}

void validate(const MissionState& state) {
    const auto require = [](const char* key, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw Problem(ProblemCode::BadUsage,
                          say("Its \"%1\" is %2, and must lie between %3 and %4.", key, value, least, most));
        }
    };
    validate(state.settings.limits);
    require("dive_m", state.sources.diveM, 0, deepestSeaM);
    require("caution", state.settings.caution, 0, mostCaution);
    require("icy_percent", state.settings.mesh.icyPercent, 0, 100);
    if (state.outlook) {
        require("confidence_percent", state.outlook->confidencePercent, 1, 100);
    }
    if (state.splitBetween) {
        require("split_between", state.splitBetween->first, 0, 100);
        require("split_between", state.splitBetween->second, std::nextafter(state.splitBetween->first, INFINITY),
                100);
    }
    for (const Stop& stop : state.stops()) {
        require("stay_days", stop.terms.stayDays, 0, longestStayDays);
        require("passes", stop.terms.section.value_or(Section{}).passes, 1, mostPasses);
    }
    require("served_days", state.progress.stay.value_or(ServedStay{}).days, 0, 10 * longestStayDays);
    require("speed_kmh", state.lessons.speedKmh.value_or(1), 0.001, 1000);
    require("moving_w", state.lessons.movingW.value_or(1), 1e-6, 1e9);
    require("current", state.lessons.current.value_or(CurrentAnomaly{}).kmh.length(), 0, 50);
}

} // namespace polynya
