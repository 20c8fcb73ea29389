#include "planner/mission/drift.h"

#include "planner/base/problem.h"
#include "planner/geo/polar_projection.h"
#include "planner/geo/sphere.h"
#include "planner/mission/learning.h"
#include "planner/ocean/ice_chances.h"

#include <algorithm>
#include <random>

namespace polynya {
namespace {

constexpr int driftTrials = 200;
constexpr int driftStepHours = 2;
constexpr std::chrono::days driftLookahead(10);
/// Beyond this a drift says nothing.
constexpr std::chrono::days longestDrift(40);
// These three fit the currents that a glider measured in 206 days in the Labrador Sea.
constexpr double eddyHours = 60;
/// Of the model's error, what the last dives leave unknown.
constexpr double unknownShare = 0.6;
constexpr double usualErrorKmh = 0.47;
constexpr double leastErrorKmh = 0.1 * kmhPerMetrePerSecond;

struct Drifter {
    GeoPoint position;
    EastNorth eddyKmh;
    double iceChance = 0;
    bool isAshore = false;
};

void takeDriftAsCurrent(std::vector<Fix>& fixes, UtcTime disabledSince) {
    for (std::size_t i = 1; i < fixes.size(); ++i) {
        if (const double hours = hoursBetween(fixes[i - 1].time, fixes[i].time);
            fixes[i - 1].time >= disabledSince && hours > 0) {
            const EastNorth km = RhumbLine(fixes[i - 1].position, fixes[i].position).displacementKm();
            fixes[i].currentKmh = {km.east / hours, km.north / hours};
            fixes[i].isCurrentMagnetic = false;
        }
    }
}

/// Normal, and the same with any standard library.
EastNorth randomKmh(std::mt19937& engine, double deviationKmh) {
    const auto uniform = [&] { return (static_cast<double>(engine()) + 1) / (std::mt19937::max() + 2.0); };
    const double length = deviationKmh * std::sqrt(-2 * std::log(uniform()));
    const double angle = 2 * std::numbers::pi * uniform();
    return {length * std::sin(angle), length * std::cos(angle)};
}

Drift::Day summaryOf(std::span<const Drifter> drifters, UtcTime time) {
    const PolarProjection& plane = PolarProjection::nsidc(hemisphereOf(drifters.front().position));
    Drift::Day day;
    PlanePoint sum;
    for (const Drifter& drifter : drifters) {
        sum = sum + plane.toPlane(drifter.position);
        day.iceChance += drifter.iceChance / driftTrials;
        day.landChance += drifter.isAshore ? 1.0 / driftTrials : 0;
    }
    day.centre = {plane.toGeo(sum * (1.0 / driftTrials)), time};
    std::vector<double> distances(drifters.size());
    std::ranges::transform(drifters, distances.begin(),
                           [&](const Drifter& each) { return greatCircleKm(each.position, day.centre.position); });
    std::ranges::sort(distances);
    day.radiusKm = distances[distances.size() * 9 / 10];
    return day;
}

} // namespace

const Drift::Day* Drift::findFirstDayWith(double Day::* chance) const {
    const auto found = std::ranges::find_if(days, [=](const Day& day) { return day.*chance >= warningChance; });
    return found == days.end() ? nullptr : &*found;
}

Message Drift::description() const {
    const Day& last = days.back();
    const GeoPoint start = days.front().centre.position;
    std::vector<Message> sentences{
        say("By %1 it should drift %2 km on a bearing of %3°, give or take %4 km.", dateOf(last.centre.time),
            std::round(greatCircleKm(start, last.centre.position)),
            std::lround(bearingBetween(start, last.centre.position)) % 360, std::round(last.radiusKm))};
    const Day* icy = findFirstDayWith(&Day::iceChance);
    sentences.push_back(icy != nullptr ? say("Ice may reach it from %1, and the chance grows to %2%.",
                                             dateOf(icy->centre.time), std::round(100 * last.iceChance))
                                       : say("The chance that ice reaches it by then is less than 10%."));
    if (const Day* ashore = findFirstDayWith(&Day::landChance)) {
        sentences.push_back(say("It may run ashore from %1.", dateOf(ashore->centre.time)));
    }
    sentences.push_back(say("Wind is left out, and will move a vehicle at the surface farther."));
    return joined(sentences, " ");
}

Drift driftOf(const Ocean& ocean, const Limits& limits, std::vector<Fix> fixes, UtcTime disabledSince, UtcTime now,
              const std::stop_token& stop) {
    takeDriftAsCurrent(fixes, disabledSince);
    const auto model = ocean.currents->correctedBy({});
    const std::optional<CurrentAnomaly> anomaly = anomalyIn(fixes, *model);
    const double errorKmh = std::max(currentErrorKmhIn(fixes, *model).value_or(usualErrorKmh), leastErrorKmh);
    const double kept = std::exp(-driftStepHours / eddyHours);
    const Fix& last = fixes.back();

    std::seed_seq seed{driftTrials};
    std::mt19937 engine(seed);
    std::vector<Drifter> drifters(driftTrials);
    for (Drifter& drifter : drifters) {
        drifter = {last.position, randomKmh(engine, anomaly ? unknownShare * errorKmh : errorKmh)};
    }
    Drift drift;
    const UtcTime end = std::min<UtcTime>(now + driftLookahead, last.time + longestDrift);
    for (UtcTime time = last.time; time <= end; time += std::chrono::hours(driftStepHours)) {
        throwIfStopped(stop);
        const IceChances ice(*ocean.ice, dayOf(time), hemisphereOf(last.position), limits.phiPercent);
        for (Drifter& drifter : drifters) {
            drifter.iceChance =
                std::max(drifter.iceChance, drifter.isAshore ? 0 : ice.at(drifter.position).value_or(1));
        }
        if ((time - last.time) % std::chrono::days(1) == std::chrono::seconds(0)) {
            drift.days.push_back(summaryOf(drifters, time));
        }
        const auto field = model->at(time);
        // A drifter stays in the water that it measured, so only age fades that.
        const EastNorth measured = anomaly ? anomaly->at(time).kmh : EastNorth{};
        for (Drifter& drifter : drifters) {
            const EastNorth modelled = field->at(drifter.position);
            const EastNorth kmh{modelled.east + measured.east + drifter.eddyKmh.east,
                                modelled.north + measured.north + drifter.eddyKmh.north};
            const GeoPoint next = travelled(drifter.position, bearingOf(kmh), driftStepHours * kmh.length());
            drifter.isAshore = drifter.isAshore || ocean.land->contains(next);
            drifter.position = drifter.isAshore ? drifter.position : next;
            const EastNorth kick = randomKmh(engine, errorKmh * std::sqrt(1 - kept * kept));
            drifter.eddyKmh = {kept * drifter.eddyKmh.east + kick.east, kept * drifter.eddyKmh.north + kick.north};
        }
    }
    return drift;
}

} // namespace polynya
