#pragma once

#include "planner/model/journey.h"
#include "planner/ocean/ocean.h"

#include <stop_token>

namespace polynya {

/// One rhumb line or wait of a track, as a pilot needs it.
struct Leg {
    TrackPoint from;
    TrackPoint to;
    double distanceKm = 0;
    /// Over ground, in degrees true; empty in a wait.
    std::optional<double> course;
    /// What to steer through the water to make good the course, or to hold station; empty in a wait in still water.
    std::optional<double> heading;
    /// The mean along the leg.
    EastNorth currentKmh;
    /// The most on the ice that it was planned on; empty if any of that is unknown.
    std::optional<double> icePercent;
    /// At its end; empty if the battery is not known.
    std::optional<double> batteryPercent;
    /// What the vehicle's lists call its end, if it is one of theirs.
    std::string target;
};

std::vector<Leg> legsOf(const Journey& journey, const Ocean& ocean, const std::stop_token& stop = {});

} // namespace polynya
