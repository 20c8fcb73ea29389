#pragma once

#include "planner/ocean/ocean.h"
#include "planner/rules/request.h"

namespace polynya {

/// An ocean from formulas. With nothing set it is still, ice-free and has no land, from 2015 to 2017.
struct MadeUpSea {
    /// Per cent; NaN is unknown.
    std::function<double(GeoPoint, UtcDay)> ice;
    std::function<EastNorth(GeoPoint, UtcDay)> currentKmh;
    std::function<double(GeoPoint)> depthM;
    std::vector<Ring> land;
    int months = 36;
    bool isIceDaily = false;
    bool doCurrentsChangeMonthly = false;
    /// Default: NSIDC's, in both hemispheres.
    std::shared_ptr<const Grid> iceGrid;
    /// Regional charts that lie over the others.
    std::vector<IceChartSource> extraCharts;

    Ocean ocean() const;
};

/// Ice south of 63 S, except in March and April.
MadeUpSea seasonalSea();
Ring boxRing(GeoBox box);
std::shared_ptr<const Grid> evenGrid(GeoBox box, double stepDegrees);
UtcDay day(std::string_view text);
/// An ice service's chart of 3 km pixels, 300 km across: `icePercent` within `iceRadiusKm` of the centre, and open
/// water elsewhere.
IceChartSource makeDrawnChart(GeoPoint centre, UtcDay date, double iceRadiusKm, double icePercent);
/// It has no ice margin and ignores the seabed, so that a test's known answer depends only on the limits that it
/// sets.
JourneyRequest requestBetween(GeoPoint from, GeoPoint to, double speedKmh, Method method,
                              std::string_view depart = "2015-01-01");

} // namespace polynya
