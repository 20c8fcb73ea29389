#include "planner/advice/planning.h"
#include "planner/geo/sphere.h"
#include "planner/io/backends/user_folders.h"
#include "planner/ocean/ice_gaps.h"
#include "tests/support/checks.h"
#include "tests/support/large_files.h"
#include "tests/support/made_up_sea.h"

using namespace polynya;

namespace {

std::vector<Path> cacheEntries() {
    const Path folder = userFolder(UserFolder::Cache);
    return std::filesystem::exists(folder) ? filesIn(folder) : std::vector<Path>{};
}

std::uintmax_t cachedBytes() {
    std::uintmax_t bytes = 0;
    for (const Path& entry : cacheEntries()) {
        bytes += std::filesystem::file_size(entry);
    }
    return bytes;
}

template <class Visit>
void forEachPointAlong(const Track& track, double stepKm, const Visit& visit) {
    for (const TrackPoint& point : densified(track, stepKm)) {
        visit(point.position);
    }
}

/// By the rule itself: the nearest valid pixel within reach, and the worst of several.
IceLevel filledLevel(const std::vector<IceLevel>& levels, PixelWindow whole, int column, int row, double reach) {
    std::pair best{reach * reach + 1e-9, 1};
    const PixelWindow near = PixelWindow{column, row, 1, 1}.grown(static_cast<int>(reach)).within(whole);
    for (int y = near.row; y < near.endRow(); ++y) {
        for (int x = near.column; x < near.endColumn(); ++x) {
            if (const IceLevel level = levels[whole.indexOf(x, y)]; level != unknownIce) {
                best = std::min(best, {(x - column) * (x - column) + (y - row) * (y - row), -level});
            }
        }
    }
    return best.second > 0 ? unknownIce : static_cast<IceLevel>(-best.second);
}

EastNorth swirl(GeoPoint at, int day) {
    return {0.1 * std::sin(2 * at.lon + day), 0.1 * std::cos(3 * at.lat - day)};
}

constexpr RasterPlan fineChart{3976, {-2000, 2000}, 5, 800, 800};
constexpr int landFlag = 120;

int finePercent(int column, int row) {
    // A coast that runs across the corners of tiles and of sheets.
    return std::abs(column - row) < 30 ? landFlag : (7 * column + 13 * row) % 101;
}

} // namespace

class LargeDataTest : public QObject {
    Q_OBJECT

private slots:
    void gapsFillAlikeWholeAndByTiles() {
        Random random(3);
        const auto grid = evenGrid({0, 15, -70, -60}, 0.1);
        const PixelWindow whole = grid->window();
        std::vector<IceLevel> levels(grid->size());
        for (std::size_t i = 0; i < levels.size(); ++i) {
            const double validShare = i < levels.size() / 3 ? 0.5 : 0.002;
            levels[i] =
                random.between(0, 1) < validShare ? static_cast<IceLevel>(random.between(0, 10'000)) : unknownIce;
        }
        const IceChart atOnce = withGapsFilled(grid, levels);
        const IceChart byTiles =
            withGapsFilled(grid, [&](PixelWindow part) { return cutOut(levels, whole, part); });
        int unknown = 0;
        for (int row = 0; row < whole.rows; ++row) {
            for (int column = 0; column < whole.columns; ++column) {
                const IceLevel expected = filledLevel(levels, whole, column, row, 100 / grid->spacingKm());
                QCOMPARE(atOnce.pixels().at(column, row), expected);
                QCOMPARE(byTiles.pixels().at(column, row), expected);
                unknown += expected == unknownIce ? 1 : 0;
            }
        }
        QVERIFY(unknown > 0);
    }

    void aFineChartGivesEveryPixelColdWarmAndDamaged() {
        const ScratchHome home;
        const Scratch scratch;
        const Path file = writeGeoTiff(scratch.path("asi-AMSR2-20150201.tif"), fineChart, finePercent);
        const PixelWindow whole{0, 0, fineChart.columns, fineChart.rows};
        std::vector<IceLevel> levels;
        for (int pixel = 0; pixel < whole.columns * whole.rows; ++pixel) {
            const int percent = finePercent(pixel % whole.columns, pixel / whole.columns);
            levels.push_back(percent == landFlag ? unknownIce : iceLevelOf(percent));
        }
        for (const bool isDamagedMeanwhile : {false, false, true}) {
            const Ocean ocean = loadOcean({.ice = {file}});
            const auto chart = ocean.ice->coverOn(day("2015-02-01"), Hemisphere::South).charts.front();
            QVERIFY(!chart->pixels().isHeldWhole());
            QCOMPARE(chart->pixels().at(100, 0), iceLevelOf(finePercent(100, 0)));
            for (const Path& entry : isDamagedMeanwhile ? cacheEntries() : std::vector<Path>{}) {
                std::filesystem::resize_file(entry, std::filesystem::file_size(entry) / 2);
            }
            Random random(1);
            for (int i = 0; i < 300; ++i) {
                const auto column = static_cast<int>(random.between(0, whole.columns));
                const int row = i % 2 == 0 ? static_cast<int>(random.between(0, whole.rows))
                                           : std::min(column + i % 40, whole.rows - 1);
                QCOMPARE(chart->pixels().at(column, row), filledLevel(levels, whole, column, row, 20));
            }
        }
    }

    void aChartThatGoesBeforeItIsReadIsAFaultAndNotOpenWater() {
        const ScratchHome home;
        const Scratch scratch;
        const Path file = writeGeoTiff(scratch.path("asi-AMSR2-20150201.tif"), fineChart, finePercent);
        const Ocean ocean = loadOcean({.ice = {file}});
        const auto chart = ocean.ice->coverOn(day("2015-02-01"), Hemisphere::South).charts.front();
        scratch.write("asi-AMSR2-20150201.tif", "<html>Sorry</html>");
        const auto problem = problemFrom([&] { chart->pixels().at(700, 100); });
        QVERIFY(problem && QString(problem->what()).contains("asi-AMSR2-20150201.tif"));
    }

    void aJourneyOnWideCurrentsIsThatOnACutOut() {
        const ScratchHome home;
        const Scratch scratch;
        const JourneyRequest request = requestBetween({-55, -0.5}, {-55.2, 0.5}, 1, Method::Timed, "2021-01-01");
        const Ocean wide =
            loadOcean({.currents = {writeDailyCurrents(scratch, "wide.nc", {-180, 180, -58, -52}, 5, swirl)}});
        const Ocean cut =
            loadOcean({.currents = {writeDailyCurrents(scratch, "cut.nc", {-5, 5, -58, -52}, 5, swirl)}});
        COMPARE_WITHIN(planJourney(wide, request).days(), planJourney(cut, request).days(), 0.01);
        const auto field = wide.currents->on(day("2021-01-02"));
        QVERIFY2(field->bytes() < field->grid()->size() * sizeof(Velocity) / 4, "most of the field was read");
        // Across the seam, and across a tile's edge.
        for (const GeoPoint point : {GeoPoint{-55, -180}, GeoPoint{-53, 179.9}, GeoPoint{-52.7, -174.7}}) {
            COMPARE_WITHIN(field->at(point).east / kmhPerMetrePerSecond, swirl(point, 1).east, 0.002);
            COMPARE_WITHIN(field->at(point).north / kmhPerMetrePerSecond, swirl(point, 1).north, 0.002);
        }
    }

    void aRouteSeesEachPixelOfALargeSeabed() {
        const ScratchHome home;
        const Scratch scratch;
        // A reef one pixel wide, on an odd column, which thinning would drop.
        const RasterPlan plan{3031, {-1300, 4200}, 0.5, 5200, 5200};
        const Path file = writeGeoTiff(scratch.path("bed.tif"), plan, [](int column, int row) {
            return column == 2601 && std::abs(row - 1400) < 40 ? -5 : -300 - row % 7;
        });
        const Ocean ocean = loadOcean({.depth = file});
        const Grid& grid = ocean.seabed->grid();
        QCOMPARE(grid.columns(), plan.columns);
        JourneyRequest request = requestBetween(grid.position({2500, 1400}), grid.position({2700, 1400}), 2,
                                                Method::Timed, "2015-02-01");
        request.limits.minDepthM = 100;
        const Journey journey = planJourney(ocean, request);
        forEachPointAlong(journey.track, 0.05, [&](GeoPoint point) {
            const GridPoint at = grid.locate(point);
            QVERIFY(std::abs(at.column - 2601) > 0.3 || std::abs(at.row - 1400) > 39);
        });
        QVERIFY2(cachedBytes() < grid.size() * sizeof(float) / 10, "most of the seabed was read");
        QVERIFY(ocean.seabed->toDrawEvery(10).grid().columns() < plan.columns);
    }

    void aDetailedCoastIsKeptOffAndIsReadAgainWhenItChanges() {
        const ScratchHome home;
        const Scratch scratch;
        const GeoPoint centre{-53, -20};
        const JourneyRequest request = requestBetween({-53, -21}, {-53, -19}, 2, Method::Timed, "2015-02-01");
        for (const double radiusKm : {20.0, 35.0}) {
            const Ring island = craggyIsland(centre, radiusKm, 70'000);
            writeShapefile(scratch.path("land.shp"), {&island, 1});
            const Journey cold = planJourney(loadOcean({.land = {scratch.path("land.shp")}}), request);
            const std::size_t entries = cacheEntries().size();
            scratch.write("land.gpx", std::to_string(radiusKm));
            const Journey warm = planJourney(loadOcean({.land = {scratch.path("land.shp")}}), request);
            QVERIFY(entries > 0 && cacheEntries().size() == entries);
            QVERIFY(cold.track == warm.track);
            double nearestKm = INFINITY;
            forEachPointAlong(warm.track, 1, [&](GeoPoint point) {
                for (std::size_t i = 0; i < island.points.size(); i += 11) {
                    nearestKm = std::min(nearestKm, greatCircleKm(point, island.points[i]));
                }
            });
            COMPARE_WITHIN(nearestKm, request.limits.standOffKm + 0.25, 0.25);
        }
    }
};

QTEST_GUILESS_MAIN(LargeDataTest)
#include "large_data_test.moc"
