#include "planner/base/text.h"
#include "planner/geo/position_text.h"
#include "planner/io/grids/disk_cache.h"
#include "tests/support/chart_server.h"
#include "tests/support/checks.h"
#include "tests/support/made_up_sea.h"
#include "tests/support/test_files.h"

using namespace polynya;

namespace {

std::string repeated(const std::string& values, int times) {
    std::string all = values;
    while (--times > 0) {
        all += ", " + values;
    }
    return all + ";";
}

EastNorth metresPerSecondAt(const OceanSources& sources, GeoPoint point) {
    const EastNorth kmh = loadOcean(sources).currents->on(day("2013-01-03"))->at(point);
    return {kmh.east / kmhPerMetrePerSecond, kmh.north / kmhPerMetrePerSecond};
}

/// B-SOSE's names, staggering and uneven latitudes. Its first column is land.
std::string bsose(const std::string& variables, const std::string& data) {
    return R"(dimensions: time = 1; Z = 2; YC = 3; YG = 3; XC = 4; XG = 4; variables: double time(time); time:units = "seconds since 2012-12-01";
        float Z(Z); Z:positive = "down"; float drF(Z); float XC(XC); float XG(XG); float YC(YC); float YG(YG);)" +
           variables +
           "data: time = 2851200; Z = -5, -25; drF = 10, 30; XC = 300.1, 300.3, 300.5, 300.7; XG = 300, 300.2, "
           "300.4, 300.6; YC = -60.3, -60.2, -60.05; YG = -60.35, -60.25, -60.12;" +
           data;
}

/// Two by two pixels from 60 S 0 E, on the first five days of 2015.
std::string smallGrid(const std::string& variables, const std::string& data) {
    return R"(dimensions: time = 5; lat = 2; lon = 2; variables: float time(time); time:units = "days since 2015-01-01"; float lat(lat); float lon(lon);)" +
           variables + "data: time = 0, 1, 2, 3, 4; lat = -60, -59.9; lon = 0, 0.1;" + data;
}

} // namespace

class DataProductsTest : public QObject {
    Q_OBJECT

    ScratchHome home_;

private slots:
    void everyReferenceProbeHolds() {
        SKIP_WITHOUT_REFERENCE_DATA();
        const auto cases = referenceCases("probes.csv");
        QVERIFY(!cases.empty());
        for (const auto& row : cases) {
            const Path file = referencePath("data/" + row[0]);
            const Probe found =
                probe(loadOcean(row[1] == "ice" ? OceanSources{.ice = {file}} : OceanSources{.currents = {file}}),
                      parsePosition(row[3]), parseTime(row[2]));
            const EastNorth kmh = found.currentKmh.value_or(EastNorth{NAN, NAN});
            const double value = row[1] == "ice"
                                     ? found.icePercent.value_or(NAN)
                                     : (row[4] == "east_ms" ? kmh.east : kmh.north) / kmhPerMetrePerSecond;
            QVERIFY2(value >= std::stod(row[5]) && value <= std::stod(row[6]),
                     (row[0] + " " + row[3] + " gave " + std::to_string(value)).c_str());
        }
    }

    void oneChartReadsAlikeInEveryFormatAndProjection() {
        const Scratch scratch;
        const Path tiff = scratch.write("ice_20150201.tif", madeUpGeoTiff(40));
        for (const auto& [name, options] :
             {std::pair("a/ice_20150201.zarr", "-of Zarr"), std::pair("b/ice_20150201.nc", "-of netCDF"),
              std::pair("c/ice_20150201.tif", "-t_srs EPSG:6932 -dstnodata 255"),
              std::pair("d/ice_20150201.nc", "-of netCDF -t_srs EPSG:6932")}) {
            std::filesystem::create_directory(scratch.path(name).parent_path());
            QCOMPARE(
                runProgram("gdalwarp", QString(options).split(' ') << tiff.c_str() << scratch.path(name).c_str())
                    .status,
                0);
            const Ocean ocean = loadOcean({.ice = {scratch.path(name).parent_path()}});
            QCOMPARE(ocean.ice->at({-65, 179.9}, day("2015-02-01")), 4000);
            QCOMPARE(ocean.ice->at({-10, 0}, day("2015-02-01")), 0);
            QVERIFY(contains(ocean.warnings.at(0).text(), "read as per cent"));
        }
    }

    void aCutOutThatLostItsProjectionIsPlacedAndUnknownOutside() {
        const Scratch scratch;
        const std::string cdl =
            R"(dimensions: ygrid = 2; xgrid = 2; variables: float xgrid(xgrid); float ygrid(ygrid); float cdr_seaice_conc(ygrid, xgrid);
            cdr_seaice_conc:units = "1"; :title = "TITLE"; data: xgrid = 12500, 37500; ygrid = 2537500, 2512500; cdr_seaice_conc = 0.1, 0.2, 0.3, -0.01;)";
        const Ocean ocean = loadOcean(
            {.ice = {scratch.writeNetcdf("20150201.nc", replaced(cdl, "TITLE", "Ice, Southern Hemisphere"))}});
        const auto at = [&](double x, double y) {
            return ocean.ice->at(PolarProjection::nsidc(Hemisphere::South).toGeo({x, y}), day("2015-02-01"));
        };
        QVERIFY(at(12, 2512) == 3000);
        QVERIFY(at(37, 2512) == 3000);
        QVERIFY(at(60, 2512) == unknownIce);
        VERIFY_PROBLEM(loadOcean({.ice = {scratch.writeNetcdf("20150202.nc", cdl)}}), BadFile, "no projection");
    }

    void aLostDayIsNotOpenWaterEvenWhereEmptyMeansThat() {
        const Scratch scratch;
        const Ocean ocean = loadOcean(
            {.ice = {scratch.writeNetcdf(
                 "glorys.nc",
                 smallGrid(
                     "float siconc(time, lat, lon); siconc:units = \"1\";",
                     "siconc = _, _, _, _, 0.1, _, _, _, 0.6, 0.6, 0.6, _, _, _, _, _, 0.6, 0.6, 0.6, _;"))}});
        const auto on = [&](const char* date) { return ocean.ice->at({-60, 0}, day(date)); };
        QVERIFY(on("2015-01-01") == 0);
        QVERIFY(on("2015-01-03") == 6000);
        QCOMPARE(on("2015-01-04"), 6000);
    }

    void anotherSatelliteStandsInAndASecondChartIsNamed() {
        const Scratch scratch;
        const std::string cdl = smallGrid(
            "float F18_ICECON(time, lat, lon); F18_ICECON:units = \"1\"; float F16_ICECON(time, lat, lon);",
            "F16_ICECON = " + repeated("0.4", 20));
        const Ocean ocean =
            loadOcean({.ice = {scratch.writeNetcdf("a.nc", cdl), scratch.writeNetcdf("b.nc", cdl)}});
        QCOMPARE(ocean.ice->at({-60, 0}, day("2015-01-02")), 4000);
        QVERIFY(contains(ocean.warnings.at(0).text(), "b.nc both have a chart for 2015-01-01"));
    }

    void era5sMonthlyMeansHoldForTheirMonths() {
        const Scratch scratch;
        const Ocean ocean = loadOcean(
            {.ice = {scratch.writeNetcdf(
                 "data.nc", R"(dimensions: date = 1; expver = 2; lat = 2; lon = 2; variables: int date(date);
            float lat(lat); float lon(lon); float siconc(date, expver, lat, lon); siconc:GRIB_stepType = "avgua"; siconc:units = "(0 - 1) ";
            data: date = 20200201; lat = -60, -59.9; lon = 0, 0.1; siconc = _, _, _, _, 0.5, 0.5, 0.5, 0.5;)")}});
        QCOMPARE(ocean.ice->at({-60, 0}, day("2020-02-25")), 5000);
    }

    void gridAlignedCurrentsAreTurned() {
        const Scratch scratch;
        const OceanSources sources{
            .currents = {scratch.writeNetcdf(
                "c.nc",
                R"(dimensions: x = 81; y = 81; variables: int crs; crs:grid_mapping_name = "polar_stereographic";
            crs:latitude_of_projection_origin = -90.; crs:standard_parallel = -71.; float x(x); x:units = "km"; float y(y); y:units = "km";
            float a(y, x); a:standard_name = "sea_water_x_velocity"; a:units = "m/s"; a:grid_mapping = "crs";
            float b(y, x); b:standard_name = "sea_water_y_velocity"; b:units = "m/s"; b:grid_mapping = "crs"; data: a = )" +
                    repeated("0.2", 81 * 81) + "b = " + repeated("0", 81 * 81) + [] {
                        std::string axis = "-4000";
                        for (int km = -3900; km <= 4000; km += 100) {
                            axis += ", " + std::to_string(km);
                        }
                        return "x = " + axis + "; y = " + axis + ";";
                    }())}};
        COMPARE_WITHIN(metresPerSecondAt(sources, {-65, 0}).east, 0.2, 1e-3);
        COMPARE_WITHIN(metresPerSecondAt(sources, {-65, 90}).north, 0.2, 1e-3);
    }

    void bsoseGivesIceCurrentsAndDepth() {
        const Scratch scratch;
        const OceanSources sources{
            .ice = {scratch.writeNetcdf(
                "ice.nc", bsose(R"(float SIarea(time, YC, XC); SIarea:units = "m^2/m^2"; float Depth(YC, XC);)",
                                "SIarea = " + repeated("0, 0.5, 0.5, 0.5", 3) +
                                    "Depth = " + repeated("0, 900, 900, 900", 3)))},
            .currents = {scratch.writeNetcdf(
                             "u.nc",
                             bsose(R"(float UVEL(time, Z, YC, XG); UVEL:units = "m/s"; float hFacW(Z, YC, XG);)",
                                   "UVEL = 0, 0, 0.4, 0.8, 0, 0, 0.4, 0.8, 0, 0, 0.4, 0.8, " + repeated("0", 12) +
                                       "hFacW = " + repeated("0, 0, 1, 1", 6))),
                         scratch.writeNetcdf("v.nc", bsose(R"(float VVEL(time, Z, YG, XC); VVEL:units = "m/s";)",
                                                           "VVEL = " + repeated("0, 0.1, 0.1, 0.1", 6)))},
            .diveM = 40,
            .depth = scratch.path("ice.nc")};
        // Half way between two faces, over 10 m of current and 30 m of none.
        COMPARE_WITHIN(metresPerSecondAt(sources, {-60.2, -59.5}).east, 0.6 / 4, 1e-3);
        COMPARE_WITHIN(metresPerSecondAt(sources, {-60.2, -59.9}).north, 0.1, 1e-3);
        QCOMPARE(loadOcean(sources).ice->at({-60.2, -59.9}, day("2013-01-03")), 5000);
        COMPARE_WITHIN(*loadOcean(sources).seabed->depthM(GeoPoint{-60.2, -59.5}), 900, 1e-3);
    }

    void theCacheIsBoundedAndRebuildsDamage() {
        const Scratch scratch;
        const DiskCache cache(scratch.path(), 10'000);
        int made = 0;
        const auto get = [&](const char* key) {
            return cache.get(key, [&] { return std::vector<float>(1000, static_cast<float>(++made)); }).back();
        };
        QVERIFY(get("a") == 1);
        QVERIFY(get("a") == 1);
        std::string bytes = readFile(filesIn(scratch.path()).at(0), 10'000);
        bytes.back() = 'x';
        writeFileAtomically(filesIn(scratch.path()).at(0), bytes);
        QVERIFY(get("a") == 2);
        QVERIFY(get("b") == 3);
        QVERIFY(get("c") == 4);
        QCOMPARE(filesIn(scratch.path()).size(), 2);
    }
};

QTEST_GUILESS_MAIN(DataProductsTest)
#include "data_products_test.moc"
