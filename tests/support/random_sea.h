#pragma once

#include "planner/ocean/ocean.h"
#include "planner/rules/request.h"

namespace polynya {

/// A sea about 1,500 km across, and a timed request within it. One seed always gives the same.
struct RandomVoyage {
    Ocean ocean;
    JourneyRequest request;
};

/// In turn it lies in the south, across 180 degrees, in the north and round the pole. It has islands, drifting ice
/// on one of several kinds of grid, and currents; some have keep-out areas, shoals, icebergs, stops or an ice
/// margin.
RandomVoyage randomVoyage(unsigned seed);

/// The same, away from the pole, for a glider among daily eddies that are as fast as it is.
RandomVoyage randomVoyageInEddies(unsigned seed);

/// Daily fields of a sixth of a degree from 2015-01-01: drifting waves of 120 to 400 km, at 0.7 km/h rms.
std::shared_ptr<const CurrentRecord> eddiesAround(GeoPoint middle, unsigned seed, int days, double radiusKm = 900);

} // namespace polynya
