#include "planner/io/products/practice_ocean.h"
#include "planner/ocean/geos.h"
#include "planner/ocean/rings.h"
#include "tests/support/checks.h"
#include "tests/support/made_up_sea.h"
#include "tests/support/test_files.h"

using namespace polynya;

using Points = std::vector<GeoPoint>;
using Rings = std::vector<Ring>;
using Files = std::vector<Rings>;

namespace {

Ring holeRing(GeoBox box) {
    return {boxRing(box).points, true};
}

Ring circleRing(double lat, double firstLon, bool isHole) {
    Ring ring{.isHole = isHole};
    for (int step = 0; step < 36; ++step) {
        ring.points.push_back({lat, wrapLongitude(firstLon + 10 * step)});
    }
    return ring;
}

/// The points that are on the wrong side.
QString misjudged(const Areas& areas, const Points& inside, const Points& outside) {
    QString wrong;
    for (const Points* points : {&inside, &outside}) {
        for (const GeoPoint point : *points) {
            wrong +=
                areas.contains(point) == (points == &inside) ? "" : QString("%1,%2 ").arg(point.lat).arg(point.lon);
        }
    }
    return wrong;
}

int edgesWithOpenLeft(const Areas& areas) {
    constexpr double aside = 1e-6;
    int count = 0;
    areas.forEachEdgeNear({}, [&](GeoPoint a, GeoPoint b) {
        const GeoPoint left{std::lerp(a.lat, b.lat, 0.37) + aside * (b.lon - a.lon),
                            std::lerp(a.lon, b.lon, 0.37) - aside * (b.lat - a.lat)};
        count += a != b && !areas.contains(left) ? 1 : 0;
    });
    return count;
}

/// By adding up angles, which shares nothing with the product.
bool windsRound(const Points& ring, GeoPoint point) {
    double angle = 0;
    for (std::size_t i = 0; i < ring.size(); ++i) {
        const auto bearing = [&](GeoPoint corner) {
            return std::atan2(corner.lat - point.lat, corner.lon - point.lon);
        };
        angle += std::remainder(bearing(ring[(i + 1) % ring.size()]) - bearing(ring[i]), 2 * std::numbers::pi);
    }
    return std::abs(angle) > 1;
}

std::string geoJsonOf(const Rings& rings) {
    QStringList polygons;
    for (const Ring& ring : rings) {
        QStringList pairs;
        for (const GeoPoint point : ring.points) {
            pairs << QString("[%1,%2]").arg(point.lon).arg(point.lat);
        }
        polygons << "[[" + pairs.join(',') + ',' + pairs.front() + "]]";
    }
    return R"({"type":"MultiPolygon","coordinates":[)" + polygons.join(',').toStdString() + "]}";
}

} // namespace

/// Where polygons, a coast and a field of currents hold, and where they do not.
class DataReachTest : public QObject {
    Q_OBJECT

    ScratchHome home_;

private slots:
    void areasCoverAllThatAnyRingDoes_data() {
        QTest::addColumn<Rings>("rings");
        QTest::addColumn<Points>("inside");
        QTest::addColumn<Points>("outside");
        const Ring square = boxRing({0, 10, -60, -50});
        const Ring bowTie{{{-58, 0}, {-40, 30}, {-70, 30}, {-52, 0}}};
        const Ring pond = holeRing({2, 6, -58, -54});
        QTest::newRow("bow-tie") << Rings{bowTie} << Points{{-55, 1}, {-55, 25}} << Points{{-51, 5}};
        QTest::newRow("bow-tie over a square")
            << Rings{square, bowTie} << Points{{-55, 1}, {-55, 8}} << Points{{-49, 5}};
        QTest::newRow("twice the same") << Rings{square, square} << Points{{-55, 5}} << Points{{-55, 11}};
        QTest::newRow("wound both ways") << Rings{square, {{square.points.rbegin(), square.points.rend()}}}
                                         << Points{{-55, 5}} << Points{{-55, 11}};
        QTest::newRow("a hole under another polygon")
            << Rings{square, pond, boxRing({4, 12, -59, -51})} << Points{{-56, 5}} << Points{{-56, 3}};
        QTest::newRow("a hole outside its shell")
            << Rings{square, pond, holeRing({20, 22, -56, -54}), boxRing({21, 23, -56, -54})}
            << Points{{-55, 20.5}, {-55, 21.5}} << Points{{-55, 15}, {-56, 3}};
        QTest::newRow("a hole across its shell")
            << Rings{square, holeRing({8, 12, -56, -54})} << Points{{-55, 9}, {-55, 11}} << Points{{-55, 13}};
        QTest::newRow("the shell again as a hole")
            << Rings{square, {square.points, true}} << Points{{-55, 5}} << Points{{-55, 11}};
        QTest::newRow("a hole with no shell") << Rings{pond, square} << Points{{-56, 3}} << Points{{-55, 11}};
        QTest::newRow("an island in a hole")
            << Rings{square, pond, holeRing({3, 5, -57, -55})} << Points{{-56, 4}} << Points{{-56, 2.5}};
        QTest::newRow("a bow-tie across 180") << Rings{{{{-62, 170}, {-50, -160}, {-70, -160}, {-58, 170}}}}
                                              << Points{{-60, 171}, {-60, -170}} << Points{{-57, 175}};
        QTest::newRow("a hole past 180") << Rings{boxRing({170, 190, -60, -50}), holeRing({-178, -174, -56, -54})}
                                         << Points{{-55, 175}} << Points{{-55, -176}};
        QTest::newRow("a band round a pole")
            << Rings{circleRing(-60, 0, false), circleRing(-70, 100, true)}
            << Points{{-65, 5}, {-65, 105}, {-65, -100}} << Points{{-75, 5}, {-75, 105}, {-75, -100}, {-55, 5}};
    }
    void areasCoverAllThatAnyRingDoes() {
        QFETCH(Rings, rings);
        QFETCH(Points, inside);
        QFETCH(Points, outside);
        const Areas areas(rings);
        QCOMPARE(misjudged(areas, inside, outside), "");
        QCOMPARE(edgesWithOpenLeft(areas), 0);
        Rings more = areas.rings();
        more.push_back(boxRing({100, 101, 10, 11}));
        inside.push_back({10.5, 100.5});
        QCOMPARE(misjudged(Areas(more), inside, outside), "");
    }

    void scribblesCoverWhatTheyWindRound_data() {
        QTest::addColumn<int>("seed");
        for (int seed = 1; seed <= 30; ++seed) {
            QTest::addRow("seed %d", seed) << seed;
        }
    }
    void scribblesCoverWhatTheyWindRound() {
        QFETCH(int, seed);
        Random random(seed);
        const auto somewhere = [&] { return GeoPoint{random.between(-70, -60), random.between(175, 185)}; };
        Rings rings(2, {Points(4 + seed / 2)});
        for (Ring& ring : rings) {
            std::ranges::generate(ring.points, somewhere);
        }
        Points inside;
        Points outside;
        for (int i = 0; i < 300; ++i) {
            const GeoPoint point = somewhere();
            (windsRound(rings[0].points, point) || windsRound(rings[1].points, point) ? inside : outside)
                .push_back(point);
        }
        const Areas areas(rings);
        QCOMPARE(misjudged(areas, inside, outside), "");
        QCOMPARE(edgesWithOpenLeft(areas), 0);
    }

    void theBuiltInCoastIsAsSoundAsItClaims() {
        const Geos geos;
        QCOMPARE(std::ranges::count_if(
                     polygonsIn(practice::coast()->rings()),
                     [&](std::span<const Ring> polygon) { return !geos.isValid(geos.polygon(polygon)); }),
                 0);
    }

    void theBuiltInCoastHoldsBeyondAGivenOne_data() {
        QTest::addColumn<Files>("files");
        QTest::addColumn<Points>("land");
        QTest::addColumn<Points>("sea");
        const GeoPoint southGeorgia{-54.4, -36.7};
        const GeoPoint svalbard{78.7, 17.5};
        const Ring west = boxRing({-42, -41, -56, -53});
        const Ring east = boxRing({-32, -31, -56, -53});
        QTest::newRow("one islet") << Files{{boxRing({-30, -29.9, -45, -44.9})}}
                                   << Points{{-44.95, -29.95}, southGeorgia, svalbard} << Points{{-45, -31}};
        QTest::newRow("a fjord cut through an island")
            << Files{{boxRing({-37, -36.75, -54.6, -54.2}), boxRing({-36.65, -36.4, -54.6, -54.2})}}
            << Points{{-54.58, -36.8}, {-54.25, -37.02}, {-54.55, -36.38}} << Points{southGeorgia};
        QTest::newRow("two files with an island between")
            << Files{{west}, {east}} << Points{southGeorgia, {-55, -41.5}, {-55, -31.5}} << Points{{-55, -34}};
        QTest::newRow("one file that leaves an island out")
            << Files{{west, east}} << Points{southGeorgia} << Points{{-55, -34}};
        QTest::newRow("a strait through Wrangel, across 180")
            << Files{{boxRing({179.5, 179.9, 71.1, 71.3}), boxRing({-179.9, -179.5, 71.1, 71.3})}}
            << Points{{71.2, -179}, {71.2, -35}} << Points{{71.2, 179.95}, {71.2, -179.95}};
        QTest::newRow("a cap over Antarctica") << Files{{boxRing({-180, 180, -90, -75})}}
                                               << Points{{-76, -170}, {-72, 90}, svalbard} << Points{{-60, 0}};
    }
    void theBuiltInCoastHoldsBeyondAGivenOne() {
        QFETCH(Files, files);
        QFETCH(Points, land);
        QFETCH(Points, sea);
        const Scratch scratch;
        for (std::size_t i = 0; i < files.size(); ++i) {
            scratch.write("coast/" + std::to_string(i) + ".geojson", geoJsonOf(files[i]));
        }
        const Ocean ocean = loadOcean({.land = {scratch.path("coast")}});
        QCOMPARE(misjudged(*ocean.land, land, sea), "");
        QCOMPARE(ocean.warnings.size(), files.size());
        QVERIFY(QString::fromStdString(ocean.warnings.front().text()).contains("0.geojson is taken to reach"));
        QVERIFY(ocean.usesBuiltInCoastAt({0, 0}));
        const GeoBox own = boundsOf(files.front().front().points);
        QVERIFY(
            !ocean.usesBuiltInCoastAt({std::lerp(own.south, own.north, 0.3), std::lerp(own.west, own.east, 0.7)}));
    }

    void shelvesGiveWayToLandButLandNotToShelves() {
        SKIP_WITHOUT_REFERENCE_DATA();
        const GeoPoint rossShelf{-81, -175};
        const GeoPoint inland{-78, 100};
        const GeoPoint svalbard{78.7, 17.5};
        const Ocean land = loadOcean({.land = {referencePath("data/land/land-south.geojson")}});
        QCOMPARE(misjudged(*land.land, {inland, svalbard, {-25, 135}}, {rossShelf}), "");
        QVERIFY(!land.usesBuiltInCoastAt({-60, -60}));
        const Ocean shelves = loadOcean({.land = {referencePath("data/land/ice-shelves.geojson")}});
        QCOMPARE(misjudged(*shelves.land, {inland, svalbard, rossShelf}, {{-60, 0}}), "");
    }

    void currentsAreBorrowedOnlyFromCloseBy_data() {
        QTest::addColumn<GeoPoint>("point");
        QTest::addColumn<bool>("isMeasured");
        QTest::addColumn<bool>("isKnown");
        QTest::newRow("measured") << GeoPoint{-60, 10} << true << true;
        QTest::newRow("200 km into a gap") << GeoPoint{-66.8, 10} << false << true;
        QTest::newRow("330 km into a gap") << GeoPoint{-68, 10} << false << false;
        QTest::newRow("55 km off the grid") << GeoPoint{-49.5, 10} << false << true;
        QTest::newRow("330 km off the grid") << GeoPoint{-47, 10} << false << false;
        QTest::newRow("off the grid, beside a gap") << GeoPoint{-69, 20.5} << false << false;
        QTest::newRow("the far side of the pole") << GeoPoint{-60, -170} << false << false;
        QTest::newRow("the Arctic") << GeoPoint{74, 10} << false << false;
    }
    void currentsAreBorrowedOnlyFromCloseBy() {
        QFETCH(GeoPoint, point);
        QFETCH(bool, isKnown);
        const auto grid = evenGrid({0, 20, -70, -50}, 0.25);
        std::vector<float> values(grid->size());
        for (std::size_t pixel = 0; pixel < values.size(); ++pixel) {
            values[pixel] = grid->centreOf(pixel).lat < -65 ? NAN : 2;
        }
        const CurrentField field(grid, values, values);
        QTEST(field.isMeasuredAt(point), "isMeasured");
        QCOMPARE(field.isKnownAt(point), isKnown);
        COMPARE_WITHIN(field.at(point).east, isKnown ? 2 : 0, 1e-9);
    }

    void valuesAreNotStretchedAcrossAGapInAnAxis() {
        const Scratch scratch;
        const Path file = scratch.writeNetcdf("poles.nc", R"(dimensions: lat = 4; lon = 2;
            variables: float lat(lat); lat:units = "degrees_north"; float lon(lon); lon:units = "degrees_east";
            float uo(lat, lon); uo:units = "m/s"; float vo(lat, lon); vo:units = "m/s"; float depth(lat, lon);
            data: lat = -61, -60, 60, 61; lon = -30, -29; uo = 1,1,1,1,1,1,1,1; vo = 0,0,0,0,0,0,0,0;
            depth = 900,900,900,900,900,900,900,900;)");
        const Ocean ocean = loadOcean({.currents = {file}, .depth = file});
        const auto field = ocean.currents->on(day("2015-01-01"));
        COMPARE_WITHIN(field->at({60.5, -29.5}).east, 3.6, 1e-6);
        COMPARE_WITHIN(ocean.seabed->depthM(GeoPoint{60.5, -29.5}).value(), 900, 1e-6);
        QVERIFY(!field->isKnownAt({-50, -29.5}));
        QVERIFY(!ocean.seabed->depthM(GeoPoint{-50, -29.5}));
    }

    void noWarningOfAHazardIsFolded() {
        const Scratch scratch;
        constexpr std::size_t count = 15;
        for (std::size_t i = 0; i < count; ++i) {
            scratch.write(std::to_string(i) + ".geojson",
                          R"({"type":"GeometryCollection","geometries":[{"type":"Point","coordinates":[1,2]},)" +
                              geoJsonOf({boxRing({0, 1, -61, -60})}) + "]}");
        }
        QCOMPARE(loadOcean({.avoid = {scratch.path()}}).warnings.size(), count);
    }
};

QTEST_GUILESS_MAIN(DataReachTest)
#include "data_reach_test.moc"
