#include "planner/io/logs/log_file.h"

#include "planner/base/text.h"

#include <algorithm>

namespace polynya {

void LogFile::attach(std::span<const Fix> readings, std::chrono::seconds slack) {
    std::ranges::stable_sort(fixes, {}, &Fix::time);
    for (const Fix& reading : readings) {
        auto fix = std::ranges::upper_bound(fixes, reading.time, {}, &Fix::time);
        if (fix != fixes.begin() && reading.time - std::prev(fix)->time <= slack) {
            --fix;
        }
        if (fix != fixes.end() && fix->time - reading.time < std::chrono::days(1)) {
            fix->takeReadingsOf(reading);
        }
    }
}

void LogFile::keepShallowest(std::span<const double> depthsM, const Path& name) {
    constexpr double surfaceM = 5;
    double leastM = INFINITY;
    for (const double depth : depthsM) {
        leastM = std::fmin(leastM, std::abs(depth));
    }
    if (std::isinf(leastM)) {
        return;
    }
    std::vector<Fix> shallow;
    for (std::size_t i = 0; i < fixes.size(); ++i) {
        if (std::abs(depthsM[i]) <= leastM + surfaceM) {
            shallow.push_back(fixes[i]);
        }
    }
    if (shallow.size() < fixes.size()) {
        warnings.push_back(
            say("%1 has no GPS fixes as such, so its positions nearest the surface are used.", name.string()));
    }
    fixes = std::move(shallow);
}

std::optional<GeoPoint> unpackedPosition(std::optional<double> lat, std::optional<double> lon) {
    const auto degreesOf = [](std::optional<double> packed, double most) -> std::optional<double> {
        const double minutes = std::fmod(std::abs(packed.value_or(NAN)), 100);
        const double degrees = std::floor(std::abs(packed.value_or(NAN)) / 100) + minutes / 60;
        return minutes <= 60 && degrees <= most ? std::optional(std::copysign(degrees, *packed)) : std::nullopt;
    };
    const auto north = degreesOf(lat, 90);
    const auto east = degreesOf(lon, 180);
    return north && east ? std::optional(GeoPoint{*north, *east}) : std::nullopt;
}

std::optional<EastNorth> currentKmhOf(std::optional<double> eastMs, std::optional<double> northMs) {
    return eastMs && northMs && std::isfinite(*eastMs + *northMs)
               ? std::optional(EastNorth{*eastMs * kmhPerMetrePerSecond, *northMs * kmhPerMetrePerSecond})
               : std::nullopt;
}

void setSlocumCurrent(Fix& fix, std::optional<EastNorth> kmh, std::optional<double> variation) {
    fix.isCurrentMagnetic = !variation;
    fix.currentKmh = kmh;
    if (kmh && variation) {
        // Its variation is positive where the compass points west of north.
        const double cosine = std::cos(*variation);
        const double sine = std::sin(*variation);
        fix.currentKmh = {kmh->east * cosine - kmh->north * sine, kmh->east * sine + kmh->north * cosine};
    }
}

} // namespace polynya
