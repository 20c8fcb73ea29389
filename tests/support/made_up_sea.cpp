#include "tests/support/made_up_sea.h"

#include "planner/geo/sphere.h"

namespace polynya {
namespace {

const Month firstMonth = makeMonth(2015, 1);

std::vector<double> evenSteps(double from, double to, double step) {
    std::vector<double> values(std::lround((to - from) / step));
    for (std::size_t i = 0; i < values.size(); ++i) {
        values[i] = from + (static_cast<double>(i) + 0.5) * step;
    }
    return values;
}

Lazy<std::vector<GeoPoint>> centresOf(const std::shared_ptr<const Grid>& grid) {
    return Lazy<std::vector<GeoPoint>>([grid] {
        std::vector<GeoPoint> centres(grid->size());
        for (std::size_t pixel = 0; pixel < centres.size(); ++pixel) {
            centres[pixel] = grid->centreOf(pixel);
        }
        return centres;
    });
}

void addCharts(const MadeUpSea& sea, const std::shared_ptr<const Grid>& grid,
               std::vector<IceChartSource>& sources) {
    const auto centres = centresOf(grid);
    const UtcDay end = firstDayOf(firstMonth + std::chrono::months(sea.months));
    for (UtcDay date = firstDayOf(firstMonth); date < end;
         date = sea.isIceDaily ? date + std::chrono::days(1) : firstDayOf(nextMonth(monthOf(date)))) {
        sources.push_back({date, !sea.isIceDaily, grid, [grid, centres, date, ice = sea.ice] {
                               std::vector<IceLevel> levels(grid->size());
                               if (ice) {
                                   std::ranges::transform(*centres, levels.begin(), [&](GeoPoint point) {
                                       const double percent = ice(point, date);
                                       return std::isnan(percent) ? unknownIce : iceLevelOf(percent);
                                   });
                               }
                               return IceChart(grid, std::move(levels));
                           }});
    }
}

std::vector<CurrentSource> currentSources(const MadeUpSea& sea) {
    std::vector<CurrentSource> sources;
    const auto grid = evenGrid({}, 1);
    for (int i = 0; sea.currentKmh && i < (sea.doCurrentsChangeMonthly ? sea.months : 1); ++i) {
        const Month month = firstMonth + std::chrono::months(i);
        sources.push_back(
            {firstDayOf(month), firstDayOf(nextMonth(month)), [grid, month, formula = sea.currentKmh] {
                 std::vector<float> east;
                 std::vector<float> north;
                 for (std::size_t pixel = 0; pixel < grid->size(); ++pixel) {
                     const EastNorth current = formula(grid->centreOf(pixel), firstDayOf(month));
                     east.push_back(static_cast<float>(current.east));
                     north.push_back(static_cast<float>(current.north));
                 }
                 return CurrentField(grid, east, north);
             }});
    }
    return sources;
}

} // namespace

Ocean MadeUpSea::ocean() const {
    std::vector<IceChartSource> charts = extraCharts;
    if (iceGrid) {
        addCharts(*this, iceGrid, charts);
    } else {
        addCharts(*this,
                  std::make_shared<PolarGrid>(PolarProjection::nsidc(Hemisphere::South), PlanePoint{-3950, 4350},
                                              25, 316, 332),
                  charts);
        addCharts(*this,
                  std::make_shared<PolarGrid>(PolarProjection::nsidc(Hemisphere::North), PlanePoint{-3850, 5850},
                                              25, 304, 448),
                  charts);
    }
    return {.ice = std::make_shared<IceRecord>(std::move(charts)),
            .currents = std::make_shared<CurrentRecord>(currentSources(*this)),
            .seabed = Lazy<Seabed>([formula = depthM] {
                const auto grid = formula ? evenGrid({-180, 180, -90, -50}, 0.25) : evenGrid({}, 2);
                std::vector<float> depths(grid->size(), 4000);
                for (std::size_t pixel = 0; formula && pixel < depths.size(); ++pixel) {
                    depths[pixel] = static_cast<float>(formula(grid->centreOf(pixel)));
                }
                return Seabed(grid, std::move(depths));
            }),
            .land = std::make_shared<Areas>(land)};
}

MadeUpSea seasonalSea() {
    return {.ice = [](GeoPoint point, UtcDay date) {
        const int month = indexInYear(monthOf(date)) + 1;
        return point.lat < -63 && month != 3 && month != 4 ? 90 : 0;
    }};
}

Ring boxRing(GeoBox box) {
    return {{{box.south, box.west}, {box.south, box.east}, {box.north, box.east}, {box.north, box.west}}};
}

std::shared_ptr<const Grid> evenGrid(GeoBox box, double stepDegrees) {
    return std::make_shared<LatLonGrid>(evenSteps(box.south, box.north, stepDegrees),
                                        evenSteps(box.west, box.east, stepDegrees));
}

UtcDay day(std::string_view text) {
    return dayOf(parseTime(text));
}

IceChartSource makeDrawnChart(GeoPoint centre, UtcDay date, double iceRadiusKm, double icePercent) {
    const PolarProjection& plane = PolarProjection::nsidc(hemisphereOf(centre));
    const auto grid =
        std::make_shared<const PolarGrid>(plane, plane.toPlane(centre) + PlanePoint{-150, 150}, 3, 100, 100);
    const auto load = [=] {
        std::vector<IceLevel> levels(grid->size());
        for (std::size_t pixel = 0; pixel < levels.size(); ++pixel) {
            levels[pixel] = greatCircleKm(grid->centreOf(pixel), centre) < iceRadiusKm ? iceLevelOf(icePercent) : 0;
        }
        return IceChart::drawn(grid, std::move(levels), std::vector<bool>(grid->size()));
    };
    return {.day = date, .grid = grid, .load = load, .name = "service.shp", .isDrawn = true};
}

JourneyRequest requestBetween(GeoPoint from, GeoPoint to, double speedKmh, Method method, std::string_view depart) {
    return {.stops = {{{"A", from}}, {{"B", to}}},
            .depart = parseTime(depart),
            .method = method,
            .speedKmh = speedKmh,
            .limits = {.iceMarginKm = 0, .minDepthM = 0}};
}

} // namespace polynya
