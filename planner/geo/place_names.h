#pragma once

#include "planner/geo/geo_point.h"

#include <span>
#include <string_view>
#include <vector>

namespace polynya {

/// A real place that everyone knows by name. It may lie ashore.
struct Landmark {
    enum class Kind { Water, Land, Port };

    Place place;
    /// Without accents, or without "Station".
    std::vector<std::string> otherNames;
    Kind kind = Kind::Water;
    /// It is labelled on a map of this scale, and closer in.
    double kmPerPixel = 0;
};

/// The waypoint with this name in any letter case, else the landmark, else the position that the text spells.
/// Throws a Problem if it is none of them.
Place findPlace(std::string_view text, std::span<const Place> waypoints, std::span<const Landmark> landmarks = {});

} // namespace polynya
