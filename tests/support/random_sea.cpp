#include "tests/support/random_sea.h"

#include "planner/geo/sphere.h"
#include "tests/support/checks.h"
#include "tests/support/made_up_sea.h"

#include <complex>
#include <map>
#include <mutex>

namespace polynya {

namespace {

constexpr std::array<GeoPoint, 4> middles{{{-62, -40}, {-66, 180}, {72, 10}, {88, 100}}};

std::shared_ptr<const Grid> iceGridAround(GeoPoint middle, unsigned kind) {
    const PolarProjection& plane = PolarProjection::nsidc(hemisphereOf(middle));
    if (kind < 3 || middle.lat > 80) {
        const double pixelKm = kind == 0 ? 12.5 : 25;
        const int pixels = static_cast<int>(2000 / pixelKm);
        return std::make_shared<PolarGrid>(plane, plane.toPlane(middle) + PlanePoint{-1000, 1000}, pixelKm, pixels,
                                           pixels);
    }
    // The coarser is interpolated.
    return evenGrid({middle.lon - 30, middle.lon + 30, middle.lat - 9, middle.lat + 9}, kind == 3 ? 0.25 : 1);
}

} // namespace

std::shared_ptr<const CurrentRecord> eddiesAround(GeoPoint middle, unsigned seed, int days, double radiusKm) {
    struct Wave {
        EastNorth number;
        EastNorth flow;
        double radiansPerDay;
        double phase;
    };
    constexpr int waveCount = 8;
    constexpr double turn = 2 * std::numbers::pi;
    Random random(seed);
    std::vector<Wave> waves;
    for (int i = 0; i < waveCount; ++i) {
        const double number = turn / random.between(120, 400);
        const double way = random.between(0, turn);
        const double kmh = 0.7 * std::sqrt(2.0 / waveCount);
        waves.push_back({{number * std::cos(way), number * std::sin(way)},
                         {kmh * std::sin(way), -kmh * std::cos(way)},
                         turn / random.between(25, 90),
                         random.between(0, turn)});
    }
    const double lats = radiusKm / kmPerDegree;
    const double shrink = std::cos(middle.lat * radiansPerDegree);
    const auto grid = evenGrid(
        {middle.lon - lats / shrink, middle.lon + lats / shrink, middle.lat - lats, middle.lat + lats}, 1.0 / 6);
    const auto fieldOn = [=](int index) {
        std::vector<float> east(grid->size());
        std::vector<float> north(grid->size());
        for (const Wave& wave : waves) {
            const auto perColumn = std::polar(1.0, wave.number.east * shrink * kmPerDegree / 6);
            for (int row = 0; row < grid->rows(); ++row) {
                auto height = std::polar(1.0, wave.number.north * row * kmPerDegree / 6 + wave.phase -
                                                  wave.radiansPerDay * index);
                for (int pixel = row * grid->columns(); pixel < (row + 1) * grid->columns();
                     ++pixel, height *= perColumn) {
                    east[pixel] += static_cast<float>(wave.flow.east * height.real());
                    north[pixel] += static_cast<float>(wave.flow.north * height.real());
                }
            }
        }
        return CurrentField(grid, east, north);
    };
    std::vector<CurrentSource> sources;
    const UtcDay firstDay = day("2015-01-01");
    for (int index = 0; index < days; ++index) {
        const UtcDay date = firstDay + std::chrono::days(index);
        sources.push_back({date, date + std::chrono::days(1), [=] { return fieldOn(index); }});
    }
    return std::make_shared<CurrentRecord>(std::move(sources));
}

RandomVoyage randomVoyageInEddies(unsigned seed) {
    RandomVoyage voyage = randomVoyage(seed / 3 * 4 + seed % 3);
    // Making the fields costs more than most plans, so a run of seeds shares them.
    constexpr unsigned seedsSharing = 60;
    static std::mutex mutex;
    static std::map<unsigned, std::shared_ptr<const CurrentRecord>> recent;
    const std::scoped_lock lock(mutex);
    const unsigned key = seed / seedsSharing * 3 + seed % 3;
    if (recent.size() >= 6 && !recent.contains(key)) {
        recent.clear();
    }
    voyage.ocean.currents = recent.try_emplace(key, eddiesAround(middles[seed % 3], key, 430)).first->second;
    voyage.request.speedKmh = Random(seed).between(0.7, 1.3);
    return voyage;
}

RandomVoyage randomVoyage(unsigned seed) {
    Random random(seed);
    const auto chance = [&](double share) { return random.between(0, 1) < share; };
    const GeoPoint middle = middles[seed % 4];
    const auto somewhere = [&](double km) {
        const double bearing = random.between(0, 360);
        return travelled(middle, bearing, km * std::sqrt(random.between(0, 1)));
    };
    const auto patches = [&](int count) {
        std::vector<Ring> rings;
        for (int i = 0; i < count; ++i) {
            const GeoPoint centre = somewhere(450);
            if (const double km = random.between(2, 50); std::abs(centre.lat) < 87) {
                rings.push_back(boxRing(boxAround(centre, km)));
            }
        }
        return rings;
    };
    const auto onPlane = [middle](GeoPoint point) {
        const PolarProjection& plane = PolarProjection::nsidc(hemisphereOf(middle));
        return plane.toPlane(point) - plane.toPlane(middle);
    };

    MadeUpSea sea{.land = patches(8), .isIceDaily = seed % 7 == 0, .iceGrid = iceGridAround(middle, seed % 5)};
    sea.months = sea.isIceDaily ? 4 : 14;
    const double phase = random.between(0, 6);
    const double iceAbove = random.between(0.9, 1.9);
    const UtcDay firstDay = day("2015-01-01");
    sea.ice = [=](GeoPoint point, UtcDay date) {
        const PlanePoint at = onPlane(point);
        const double months = daysBetween(firstDay, date) / 30;
        return std::sin(at.x / 170 + phase + months * 0.5) + std::sin(at.y / 130 - months * 0.7) > iceAbove ? 70
                                                                                                            : 0;
    };
    const double kmh = random.between(0, 0.6);
    sea.currentKmh = [=](GeoPoint point, UtcDay) {
        const PlanePoint at = onPlane(point);
        return EastNorth{kmh * std::sin(at.y / 200 + phase), kmh * std::cos(at.x / 250)};
    };
    const GeoPoint shoal = somewhere(300);
    sea.depthM = [=](GeoPoint point) { return 10 * greatCircleKm(point, shoal); };

    RandomVoyage voyage{
        sea.ocean(),
        {.depart = plusHours(day("2015-01-01"), random.between(0, 700)), .speedKmh = random.between(0.8, 3)}};
    voyage.ocean.keepOut = chance(0.3) ? std::make_shared<Areas>(patches(2)) : nullptr;
    if (chance(0.3)) {
        voyage.ocean.icebergs = {{"A1", somewhere(400), random.between(1, 30),
                                  plusHours(voyage.request.depart, random.between(-300, 600))}};
    }
    Limits& limits = voyage.request.limits;
    limits.iceMarginKm = chance(0.5) ? std::pow(10, random.between(0.5, 2)) : 0;
    limits.minDepthM = middle.lat < 0 && chance(0.3) ? 400 : 0;
    for (int stops = chance(0.3) ? 4 : 2; stops > 0; --stops) {
        voyage.request.stops.push_back(
            {{"", somewhere(450)}, {.stayDays = chance(0.2) ? random.between(0, 10) : 0}});
    }
    voyage.request.stops.front().terms = {};
    return voyage;
}

} // namespace polynya
