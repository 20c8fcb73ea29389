#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

namespace polynya {

constexpr double mostVolts = 1000;
constexpr double deepestSeaM = 11'000;
/// For a vehicle that has no minimum depth of its own.
constexpr double defaultMinDepthM = 30;

/// How a powered vehicle's draw grows with its speed. `Power::movingW` is the draw at `ratedKmh`.
struct Throttle {
    double ratedKmh = 1;
    double exponent = 3;
    double slowestKmh = 1;
    double fastestKmh = 1;

    bool operator==(const Throttle&) const = default;
};

/// A vehicle's battery, and what drains it.
struct Power {
    /// 0 if it is not known.
    double capacityKwh = 0;
    /// Before the journey.
    double usedKwh = 0;
    double reservePercent = 10;
    /// For amp-hours; 0 if it is not known.
    double volts = 0;
    double movingW = 0;
    double waitingW = 0;
    /// Empty for a glider, which draws the same at any speed.
    std::optional<Throttle> throttle;

    bool operator==(const Power&) const = default;
    bool isKnown() const { return capacityKwh > 0 && movingW > 0; }
    double movingWattsAt(double speedKmh) const;
    /// A powered vehicle also pays to stem the current.
    double waitingWattsIn(double currentKmh) const { return throttle ? movingWattsAt(currentKmh) : waitingW; }
};

struct Vehicle {
    std::string name;
    double speedKmh = 1;
    double diveM = 0;
    double minDepthM = defaultMinDepthM;
    Power power;

    bool operator==(const Vehicle&) const = default;
};

/// Their figures are second-hand or derived, so they are approximate.
const std::vector<Vehicle>& presetVehicles();
/// The vehicle with this name, or the one that it is part of, ignoring case and punctuation. Of two with one name,
/// the later wins. Throws a Problem that lists the names if none fits, or several do.
Vehicle findVehicle(std::string_view name, std::span<const Vehicle> vehicles);
/// Throws a Problem that names the first value that is out of range.
void validate(const Power& power);

// These throw a Problem if the text is no such amount, or needs a voltage or capacity that `power` lacks.
/// 8.6kWh, 8600Wh, 550Ah, or 40% of the capacity. A bare number is kWh.
double parseEnergyKwh(std::string_view text, const Power& power);
/// 4.7W or 7.2Ah/day. A bare number is watts.
double parseDrawW(std::string_view text, const Power& power);

} // namespace polynya
