#include "planner/api/polynya/planner.h"

#include "planner/advice/planning.h"
#include "planner/advice/safe_departure.h"
#include "planner/io/logs/log_reader.h"
#include "planner/io/products/ocean_loader.h"
#include "planner/io/saved_vehicles.h"
#include "planner/mission/learning.h"
#include "planner/ocean/ice_chances.h"

namespace polynya::api {
namespace {

template <class Work>
auto withErrors(const Work& work) {
    try {
        return work();
    } catch (const Problem& problem) {
        throw Error(problem.what(), std::string(problem.codeName()), problem.meansNoJourney());
    }
}

void addTexts(std::span<const Message> messages, std::vector<std::string>& texts) {
    std::ranges::transform(messages, std::back_inserter(texts), [](const Message& each) { return each.text(); });
}

Position positionOf(GeoPoint point) {
    return {point.lat, point.lon};
}

Power powerOf(const Vehicle& vehicle) {
    Power power{.capacityKwh = vehicle.capacityKwh,
                .usedKwh = vehicle.usedKwh,
                .reservePercent = vehicle.reservePercent,
                .movingW = vehicle.movingW,
                .waitingW = vehicle.waitingW};
    if (vehicle.ratedKmh > 0) {
        const auto [slowest, fastest] = std::minmax(vehicle.ratedKmh, vehicle.speedKmh);
        power.throttle = {vehicle.ratedKmh, vehicle.speedExponent, slowest, fastest};
    }
    return power;
}

static_assert(Request{}.minDepthM == Limits{}.minDepthM && Terms{}.iceMarginKm == Limits{}.iceMarginKm);

JourneyRequest requestFrom(const Request& request, const Terms& terms) {
    JourneyRequest full{.depart = request.depart,
                        .speedKmh = request.speedKmh,
                        .limits = {.phiPercent = request.phiPercent,
                                   .iceMarginKm = terms.iceMarginKm,
                                   .standOffKm = request.standOffKm,
                                   .minDepthM = request.minDepthM},
                        .caution = terms.caution,
                        .wantsArrivalRange = false};
    for (const Position position : request.stops) {
        full.stops.push_back({{"", {position.lat, wrapLongitude(position.lon)}}});
    }
    for (const Visit& visit : terms.visits) {
        if (visit.stop == 0 || visit.stop >= full.stops.size()) {
            throw Problem(
                ProblemCode::BadUsage,
                say("A visit is for stop %1. It must be for one after the start, which is stop 0.", visit.stop));
        }
        full.stops[visit.stop].terms = {visit.stayDays, visit.earliest, visit.latest};
    }
    if (terms.vehicle) {
        full.vehicleName = terms.vehicle->name;
        full.speedKmh = terms.vehicle->speedKmh;
        full.limits.minDepthM = std::max(request.minDepthM, terms.vehicle->minDepthM);
        full.power = powerOf(*terms.vehicle);
    }
    return full;
}

JudgedJourney judgedFrom(const polynya::Journey& planned) {
    JudgedJourney judged{
        .journey = {.days = planned.days(), .waitDays = planned.waitDays(), .distanceKm = planned.distanceKm()},
        .isSafe = planned.verdict.isSafe(),
        .reachesGoal = planned.reachesGoal(),
        .closestIceKm = planned.closestIceKm,
        .minSeabedDepthM = planned.minSeabedDepthM,
        .safeDeparture = planned.safeDeparture};
    for (const TrackPoint& point : planned.track) {
        judged.journey.track.push_back({positionOf(point.position), point.time});
    }
    addTexts(planned.notices(), judged.journey.warnings);
    for (const polynya::Finding& finding : planned.verdict.findings) {
        judged.findings.push_back({std::string(nameOf(finding.kind)), finding.isDanger(), finding.message.text(),
                                   finding.place ? std::optional(positionOf(*finding.place)) : std::nullopt,
                                   finding.time});
    }
    if (planned.odds) {
        judged.expectedRiskDays = planned.odds->expectedRiskDays;
    }
    if (!planned.battery.readings.empty()) {
        judged.batteryLeftPercent = planned.battery.leftPercentAt(planned.arrive());
    }
    return judged;
}

Ocean knownOn(const Ocean& ocean, std::optional<Day> asOf) {
    return asOf ? asKnown(ocean, {*asOf}) : ocean;
}

} // namespace

Vehicle findVehicle(const std::string& name) {
    const polynya::Vehicle found = withErrors([&] { return polynya::findVehicle(name, knownVehicles()); });
    const Power& power = found.power;
    const Throttle throttle = power.throttle.value_or(Throttle{.ratedKmh = 0});
    return {.name = found.name,
            .speedKmh = found.speedKmh,
            .diveM = found.diveM,
            .minDepthM = found.minDepthM,
            .capacityKwh = power.capacityKwh,
            .usedKwh = power.usedKwh,
            .reservePercent = power.reservePercent,
            .movingW = power.movingW,
            .waitingW = power.waitingW,
            .ratedKmh = throttle.ratedKmh,
            .speedExponent = throttle.exponent};
}

Logbook readLogbook(const std::vector<std::filesystem::path>& paths) {
    const polynya::Logbook read = withErrors([&] {
        if (paths.empty()) {
            throw Problem(ProblemCode::BadUsage, say("Name at least one log."));
        }
        return polynya::readLogbook(paths);
    });
    const Learned learned = learnFromFixes(read.fixes);
    Logbook logbook{.vehicle = read.vehicle,
                    .speedKmh = learned.speed ? std::optional(learned.speed->kmh) : std::nullopt,
                    .percentPerDay = learned.percentPerDay,
                    .ahPerDay = learned.ahPerDay};
    for (const polynya::Fix& fix : read.fixes) {
        const auto metresPerSecond = [&](double EastNorth::* part) {
            return fix.currentKmh ? std::optional((*fix.currentKmh).*part / kmhPerMetrePerSecond) : std::nullopt;
        };
        logbook.reports.push_back({{positionOf(fix.position), fix.time},
                                   metresPerSecond(&EastNorth::east),
                                   metresPerSecond(&EastNorth::north),
                                   fix.usedAh,
                                   fix.leftPercent,
                                   fix.volts});
    }
    addTexts(read.warnings, logbook.warnings);
    for (const SetAside& aside : read.setAside) {
        logbook.warnings.push_back(
            say("The fix of %1 was set aside: %2.", formatTime(aside.fix.time), aside.reason).text());
    }
    if (learned.speed && learned.speed->basis == LearnedSpeed::Basis::OverGround) {
        logbook.warnings.push_back(say("The speed is over ground, since the logs give no currents.").text());
    }
    return logbook;
}

struct Planner::Loaded {
    Ocean ocean;
};

Planner::Planner(const Data& data) {
    const OceanSources sources{.ice = {data.ice.begin(), data.ice.end()},
                               .currents = data.currents,
                               .isStillWater = data.isStillWater,
                               .diveM = data.diveM,
                               .depth = data.depth.empty() ? std::nullopt : std::optional(data.depth),
                               .land = data.land,
                               .avoid = data.keepOut,
                               .icebergs = data.icebergs};
    loaded_ = std::make_shared<const Loaded>(Loaded{withErrors([&] { return loadOcean(sources); })});
}

Journey Planner::plan(const Request& request, const std::stop_token& stop) const {
    return planAndJudge(request, {}, stop).journey;
}

JudgedJourney Planner::planAndJudge(const Request& request, const Terms& terms, const std::stop_token& stop) const {
    return withErrors([&] {
        const JourneyRequest full = requestFrom(request, terms);
        validate(full);
        Ocean ocean = knownOn(loaded_->ocean, terms.asOf);
        ocean = terms.usesForecast ? withForecast(ocean, request.phiPercent) : ocean;
        JudgedJourney judged = judgedFrom(planWithDepartureAdvice(ocean, full, stop));
        addTexts(ocean.warnings, judged.journey.warnings);
        return judged;
    });
}

IceChance Planner::chanceOfIce(Position position, Day day, double phiPercent, std::optional<Day> asOf) const {
    return withErrors([&] {
        const JourneyRequest checked =
            requestFrom({.stops = {position, position}, .depart = day, .phiPercent = phiPercent}, {});
        validate(checked);
        const GeoPoint point = checked.start().position;
        const Ocean ocean = withForecast(knownOn(loaded_->ocean, asOf), phiPercent);
        const IceChances chances(*ocean.ice, day, hemisphereOf(point));
        const auto share = ocean.land->contains(point) ? std::nullopt : chances.at(point);
        IceChance chance{share ? std::optional(100 * *share) : std::nullopt, chances.issued()};
        addTexts(chances.cautions(), chance.warnings);
        if (const auto notice = PracticeParts{.ice = ocean.practice.ice}.notice()) {
            chance.warnings.push_back(notice->text());
        }
        addTexts(ocean.warnings, chance.warnings);
        return chance;
    });
}

} // namespace polynya::api
