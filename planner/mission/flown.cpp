#include "planner/mission/flown.h"

#include "planner/base/problem.h"
#include "planner/geo/sphere.h"
#include "planner/mission/following.h"
#include "planner/ocean/ice_distance.h"

namespace polynya {
namespace {

std::optional<double> leftPercentIn(const Fix& fix, const Power& power) {
    if (fix.leftPercent || !fix.usedAh || power.volts <= 0 || power.capacityKwh <= 0) {
        return fix.leftPercent;
    }
    return 100 * (1 - *fix.usedAh * power.volts / 1000 / power.capacityKwh);
}

} // namespace

std::vector<FlownSample> flownSamplesOf(const Ocean& ocean, const MissionState& state, std::span<const Fix> fixes,
                                        const std::stop_token& stop) {
    constexpr int mostSamples = 120;
    constexpr std::chrono::days speedSpan(3);
    constexpr double exactKm = 2000;
    const Journey& baseline = *state.watch.baseline;
    const auto model = ocean.practice.currents ? nullptr : ocean.currents->correctedBy({});
    IceDistance distance(*ocean.land, iceLevelOf(state.settings.limits.phiPercent));
    std::vector<FlownSample> samples;
    // Each sample follows the track from its beginning, so that is thinned too.
    std::vector<Fix> sparse;
    const auto gap = (fixes.back().time - fixes.front().time) / mostSamples;
    double flownKm = 0;
    for (auto fix = fixes.begin(); fix != fixes.end(); ++fix) {
        flownKm += fix == fixes.begin() ? 0 : greatCircleKm(fix[-1].position, fix->position);
        const bool isSample = samples.empty() || fix + 1 == fixes.end() || fix->time - samples.back().time >= gap;
        if (isSample || greatCircleKm(sparse.back().position, fix->position) > 2) {
            sparse.push_back(*fix);
        }
        if (!isSample) {
            continue;
        }
        throwIfStopped(stop);
        FlownSample sample{.time = fix->time, .leftPercent = leftPercentIn(*fix, state.settings.power)};
        if (const auto planned = baselineTimeOf(sparse, state)) {
            sample.alongKm = lengthKm(partOf(baseline.track, baseline.depart(), *planned));
        }
        if (!samples.empty() && fix->time > samples.back().time) {
            sample.overGroundKmh = std::exchange(flownKm, 0) / hoursBetween(samples.back().time, fix->time);
        }
        const auto recent = std::ranges::lower_bound(fixes.begin(), fix, fix->time - speedSpan, {}, &Fix::time);
        if (const auto speed = learnFromFixes({recent, fix + 1}, model.get()).speed;
            speed && speed->basis != LearnedSpeed::Basis::OverGround) {
            sample.throughWaterKmh = speed->kmh;
        }
        if (const IceCover cover = ocean.ice->observed().coverOn(dayOf(fix->time), hemisphereOf(fix->position));
            !cover.charts.empty()) {
            const double km = distance.km(cover, fix->position, exactKm);
            sample.iceKm = std::isfinite(km) ? std::optional(km) : std::nullopt;
        }
        samples.push_back(sample);
    }
    return samples;
}

} // namespace polynya
