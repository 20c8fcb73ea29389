#pragma once

#include "planner/geo/geo_point.h"

#include <limits>

namespace polynya {

/// The duration of what cannot be done.
constexpr double never = std::numeric_limits<double>::infinity();

/// The leg-time formula, from the squared length |d|², the push u·d and the spare speed s² - |u|².
inline double legHours(double squaredKm, double push, double spare) {
    const double discriminant = push * push + spare * squaredKm;
    if (discriminant < 0) {
        return never;
    }
    const double denominator = push + std::sqrt(discriminant);
    // Rounding can leave a trace above zero where the current exactly cancels the vehicle.
    if (denominator <= 1e-9 * std::abs(push)) {
        return squaredKm == 0 ? 0 : never;
    }
    return squaredKm / denominator;
}

/// Hours to make good a displacement in a steady current, which may be faster than the vehicle; or `never`.
inline double legHours(EastNorth displacementKm, EastNorth currentKmh, double speedKmh) {
    const auto dot = [](EastNorth a, EastNorth b) { return a.east * b.east + a.north * b.north; };
    return legHours(dot(displacementKm, displacementKm), dot(currentKmh, displacementKm),
                    speedKmh * speedKmh - dot(currentKmh, currentKmh));
}

} // namespace polynya
