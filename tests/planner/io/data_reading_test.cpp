#include "planner/base/text.h"
#include "planner/io/grids/cf_time.h"
#include "tests/support/checks.h"
#include "tests/support/made_up_sea.h"
#include "tests/support/test_files.h"

using namespace polynya;

namespace {

constexpr std::size_t southBytes = 300 + 316 * 332;

/// A 2 by 3 grid that crosses 180, stored longitude first and with latitudes falling.
std::string smallGrid(const std::string& variables, const std::string& data) {
    return R"(dimensions: time = 1; x = 3; y = 2; z = 2;
              variables: double time(time); time:units = "days since 2015-03-10";
              float x(x); x:units = "degrees_east"; float y(y); y:units = "degrees_north"; float z(z); z:positive = "down";)" +
           variables + " data: time = 0; x = 179.75, -180, -179.75; y = -60, -60.25; z = 5, 15;" + data;
}

std::string dateOf(double value, const char* units, const char* calendar) {
    return formatTime(CfClock::parse(units, calendar).value().timeOf(value).value());
}

} // namespace

class DataReadingTest : public QObject {
    Q_OBJECT

private slots:
    void calendarsGiveTheRightDates() {
        QCOMPARE(dateOf(43070, "days since 1900-01-01", "365_day"), "2018-01-01T00:00:00Z");
        QCOMPARE(dateOf(59, "days since 2001-1-1 0:0:0", "360_day"), "2001-02-28T00:00:00Z");
        QCOMPARE(dateOf(36, "Hours since 2015-02-28T00:00:00Z", ""), "2015-03-01T12:00:00Z");
        QCOMPARE(dateOf(17067072, "hours since 1-1-1 00:00:0.0", "standard"), "1948-01-01T00:00:00Z");
        QVERIFY(!CfClock::parse("fortnights since 2000-01-01", ""));
    }

    void nsidcPixelsLandInTheRightPlace() {
        const Scratch scratch;
        std::string bytes(southBytes, '\0');
        // Row 73 and column 158 begin 2,525 km up the meridian of Greenwich.
        bytes[300 + 73 * 316 + 158] = 125;
        scratch.write("2015/nt_20150203_f17_v1.1_s.bin", bytes);
        scratch.write("README.txt", "notes");
        const Ocean ocean = loadOcean({.ice = {scratch.path()}});
        const GeoPoint centre = PolarProjection::nsidc(Hemisphere::South).toGeo({12.5, 2512.5});
        QCOMPARE(ocean.ice->at(centre, day("2015-02-03")), 5000);
        QCOMPARE(ocean.ice->at({centre.lat, -centre.lon}, day("2015-02-03")), 0);
        QCOMPARE(ocean.ice->at(centre, day("2015-02-04")), unknownIce);
    }

    void packedIceIsScaledAfterFillIsFound() {
        const Scratch scratch;
        const Path file = scratch.writeNetcdf(
            "ice.nc", smallGrid(R"(short c(time, x, y); c:standard_name = "sea_ice_area_fraction"; c:units = "1";
                                   c:scale_factor = 0.001; c:_FillValue = -30000s;)",
                                "c = 0, 100, 250, 900, -30000, 900;"));
        const auto ice = loadOcean({.ice = {file}}).ice;
        QCOMPARE(ice->at({-60, 180}, day("2015-03-10")), 2500);
        QCOMPARE(ice->at({-60.25, 179.75}, day("2015-03-10")), 1000);
        QCOMPARE(ice->at({-60, -179.75}, day("2015-03-10")), 9000);
        QCOMPARE(ice->at({-60, 170}, day("2015-03-10")), unknownIce);
    }

    void onlyAModelsEmptyPixelsAreOpenWater() {
        const Scratch scratch;
        const auto emptyPixel = [&](const std::string& name, const std::string& title) {
            const Path file =
                scratch.writeNetcdf(name, smallGrid("float siconc(time, x, y); :title = \"" + title + "\";",
                                                    "siconc = 0.9, 0.9, _, 0.9, 0.9, 0.9;"));
            return loadOcean({.ice = {file}}).ice->at({-60, 180}, day("2015-03-10"));
        };
        QCOMPARE(emptyPixel("a.nc", "SAR chart, Mercator projection"), 9000);
        QCOMPARE(emptyPixel("b.nc", "Mercator Ocean analysis"), 0);
    }

    void aStrayFlagDoesNotTurnFractionsIntoPerCents() {
        const Scratch scratch;
        const Path file =
            scratch.writeNetcdf("ice.nc", smallGrid(R"(float siconc(time, x, y); siconc:units = "1";)",
                                                    "siconc = 0.7, 0.8, 0.9, 0.95, 99, 0.75;"));
        QCOMPARE(loadOcean({.ice = {file}}).ice->at({-60, 180}, day("2015-03-10")), 9000);
    }

    void iceThatIsAllFillIsUnknown() {
        const Scratch scratch;
        const Path file = scratch.writeNetcdf(
            "ice.nc", smallGrid(R"(float siconc(time, x, y); siconc:units = "1"; :source = "GLORYS";)", ""));
        QCOMPARE(loadOcean({.ice = {file}}).ice->at({-60, 180}, day("2015-03-10")), unknownIce);
    }

    void currentsAreAveragedOverTheDiveAndMayComeInTwoFiles() {
        const Scratch scratch;
        const Path east = scratch.writeNetcdf(
            "u.nc", smallGrid(R"(short uo(z, x, y); uo:units = "m s-1"; uo:scale_factor = 0.001;)",
                              "uo = 250, 250, 250, 250, 250, 250, -30, -30, -30, -30, -30, -30;"));
        const Path north = scratch.writeNetcdf(
            "v.nc", smallGrid(R"(float vo(x, y); vo:units = "cm/s";)", "vo = 10, 10, 10, 10, 10, 10;"));
        const auto currentFor = [&](double diveM) {
            return loadOcean({.currents = {east, north}, .diveM = diveM})
                .currents->on(day("2015-03-10"))
                ->at({-60.1, 180});
        };
        COMPARE_WITHIN(currentFor(0).east, 0.25 * 3.6, 1e-5);
        COMPARE_WITHIN(currentFor(0).north, 0.36, 1e-5);
        COMPARE_WITHIN(currentFor(20).east, 0.11 * 3.6, 1e-5);
        VERIFY_PROBLEM(loadOcean({.currents = {east}}), BadFile, "0 northward");
    }

    void damagedFilesAreNamed() {
        const Scratch scratch;
        const Path whole =
            scratch.writeNetcdf("whole.nc", smallGrid(R"(float siconc(time, x, y); siconc:units = "1";)",
                                                      "siconc = 1, 1, 1, 1, 1, 1;"));
        const std::string bytes = readFile(whole, 10'000);
        VERIFY_PROBLEM(loadOcean({.ice = {scratch.write("cut.nc", bytes.substr(0, bytes.size() - 4))}}), BadFile,
                       "cut.nc: it is cut short");
        VERIFY_PROBLEM(loadOcean({.ice = {scratch.write("nt_201501_s.bin", "short")}}), BadFile, "it has 5 bytes");
        VERIFY_PROBLEM(loadOcean({.ice = {scratch.write("chart.bin", std::string(southBytes, '\0'))}}), BadFile,
                       "date");
        VERIFY_PROBLEM(loadOcean({.ice = {scratch.path("absent")}}), CannotRead, "absent");
        VERIFY_PROBLEM(loadOcean({.currents = {scratch.write("page.nc", "<html>")}}), BadFile, "not a NetCDF");
        VERIFY_PROBLEM(loadOcean({.currents = {whole}}), BadFile, "no eastward");
        VERIFY_PROBLEM(loadOcean({.land = {scratch.write("land.geojson", "{ cut")}}), BadFile, "land.geojson");
    }

    void landMayBeProjectedAndCircleThePole() {
        const Scratch scratch;
        const Path file = scratch.write("land.geojson", R"({"type": "FeatureCollection",
            "crs": {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::3031"}},
            "features": [{"type": "Feature", "properties": {}, "geometry": {"type": "Polygon",
            "coordinates": [[[-1e6, -1e6], [2e6, -1e6], [2e6, 1e6], [-1e6, 1e6], [-1e6, -1e6]]]}}]})");
        const auto land = loadOcean({.land = {file}}).land;
        QVERIFY(land->contains({-81, 180}));
        const auto alone = loadOcean({.avoid = {file}}).keepOut;
        QVERIFY(alone->contains({-89, 180}));
        QVERIFY(alone->contains({-75, 90}));
        QVERIFY(!alone->contains({-75, -90}));
        QVERIFY(!alone->contains({-80, 180}));
    }

    void icebergListsReadInEitherDayOrder() {
        const Scratch scratch;
        const auto read = [&](std::string_view text) {
            return loadOcean({.icebergs = {scratch.write("bergs.csv", text)}}).icebergs;
        };
        const auto american =
            read("Iceberg,Length (NM),Width (NM),Latitude,Longitude,Last Update\nZ1,10,3,-60.5,-45,3/4/2026\n");
        QCOMPARE(formatDate(american.at(0).time), "2026-03-04");
        QCOMPARE(american.at(0).lengthKm, 18.52);
        const auto european =
            read("Last Update;Iceberg;Length "
                 "(km);Latitude;Longitude\n3/4/2026;Z1;10,5;-60,5;-45\n13/4/2026;Z1;10;-60;-45\n");
        QCOMPARE(formatDate(european.at(0).time), "2026-04-03");
        QCOMPARE(formatDate(icebergZones(european, 30).at(0).end), "2026-04-13");
        VERIFY_PROBLEM(read("Iceberg,Length,Latitude,Longitude,Date\nZ1,10,,-45,2026-03-04\n"), BadFile, "line 2");
    }

    void thePracticeOceanServesAnyDateAtBothPoles() {
        const Ocean ocean = loadOcean({});
        QVERIFY(probe(ocean, {-81, -170}, day("2040-01-01")).isLand);
        QVERIFY(probe(ocean, {-70, -40}, day("2040-09-01")).icePercent.value() > 50);
        QVERIFY(probe(ocean, {88, 0}, day("1950-03-01")).icePercent.value() > 50);
        QVERIFY(probe(ocean, {-57, -65}, day("2040-01-01")).currentKmh.value().east > 0.1);
        COMPARE_WITHIN(ocean.seabed->depthM(GeoPoint{-65, -30}).value(), 4800, 300);
        QVERIFY(contains(ocean.practice.notice()->text(), "practice data, not for navigation"));
    }
};

QTEST_GUILESS_MAIN(DataReadingTest)
#include "data_reading_test.moc"
