#include "planner/io/products/ocean_loader.h"
#include "planner/io/routes/route_reader.h"
#include "tests/support/checks.h"
#include "tests/support/made_up_sea.h"
#include "tests/support/test_files.h"

using namespace polynya;

namespace {

/// Two pixels each way round 62 S 35 W, with one value of each variable at each time.
Path gridWith(const Scratch& scratch, const char* name, const std::string& times, const std::string& variables,
              const std::string& values) {
    return scratch.writeNetcdf(
        name, "dimensions: time = UNLIMITED; lat = 2; lon = 2; variables: double time(time); "
              "time:units = \"days since 2015-01-01\"; double lat(lat); double lon(lon); " +
                  variables + " data: time = " + times + "; lat = -62.1, -61.9; lon = -35.1, -34.9; " + values);
}

std::optional<double> iceIn(const Path& file, const char* date) {
    return percentOf(loadOcean({.ice = {file}}).ice->at({-62, -35}, day(date)));
}

} // namespace

class MisreadTest : public QObject {
    Q_OBJECT

private slots:
    void tablesGiveTheTruePosition_data() {
        QTest::addColumn<QString>("text");
        QTest::newRow("spaced minutes") << "STN LATITUDE LONGITUDE NAV\n1 62 30.00 S 35 45.00 W GPS\n";
        QTest::newRow("spaced seconds, longitude first") << "STN LON LAT Z\n1 35 45 00 W 62 30 00 S 40\n";
        QTest::newRow("letters run on") << "STN LAT LON Z\n12 62 30.0S 35 45.0W 40\n";
        QTest::newRow("a header in a comment") << "# made by hand\n# stn lat lon depth\n1 -62.5 -35.75 41\n";
        QTest::newRow("a Slocum's names") << "m_lat,m_lon\n-6230.0,-3545.0\n";
        QTest::newRow("the same in degrees") << "m_lat,m_lon\n-62.5,-35.75\n";
        QTest::newRow("oeste") << "Latitud;Longitud\n62°30'S;35°45'O\n";
        QTest::newRow("goto in a name") << "name,lat,lon\nA goto=B,-62.5,-35.75\n";
    }

    void tablesGiveTheTruePosition() {
        QFETCH(const QString, text);
        const GeoPoint position = parseRouteFile(text.toStdString(), "t").sheet.points.at(0).place.position;
        COMPARE_WITHIN(position.lat, -62.5, 1e-9);
        COMPARE_WITHIN(position.lon, -35.75, 1e-9);
    }

    void aGermanOIsNeverWest() {
        QCOMPARE(parseRouteFile("Breite;Länge\n62°30'S;35°45'O\n", "t").sheet.points.at(0).place.position.lon,
                 35.75);
    }

    void aDateAndATimeApartMakeOneMoment() {
        const LinePoint point =
            parseRouteFile("EXPO,STNNBR,DATE,TIME,LAT,LON\nX,2,20150203,1140,-62,-35\n", "t").sheet.points.at(0);
        QCOMPARE(point.place.name, "2");
        QCOMPARE(formatTime(*point.arrive), "2015-02-03T11:40:00Z");
    }

    void neitherAStaleRangeNorAFlagMakesOpenWater() {
        const Scratch scratch;
        const std::string variables = "float siconc(time, lat, lon); siconc:units = \"1\"; siconc:valid_min = 1s; "
                                      "float thetao(time, lat, lon); :source = \"MERCATOR GLORYS12V1\";";
        QCOMPARE(
            iceIn(gridWith(scratch, "a.nc", "0", variables, "siconc = .42, .42, .42, .42; thetao = 0, 0, 0, 0;"),
                  "2015-01-01"),
            42.0);
        QCOMPARE(iceIn(gridWith(scratch, "b.nc", "0", variables, "siconc = -9, -9, -9, -9; thetao = 0, 0, 0, 0;"),
                       "2015-01-01"),
                 std::nullopt);
    }

    void meansStampedAtTheirEndAreNotLate() {
        const Scratch scratch;
        const std::string values = "aice = .2, .2, .2, .2, .6, .6, .6, .6;";
        const std::string ice = "float aice(time, lat, lon); aice:units = \"1\";";
        QCOMPARE(iceIn(gridWith(scratch, "a.nc", "31, 59", ice + " aice:time_rep = \"averaged\";", values),
                       "2015-02-15"),
                 60.0);
        QCOMPARE(iceIn(gridWith(scratch, "b.nc", "31, 59", ice, values), "2015-02-15"), 20.0);
        QCOMPARE(iceIn(gridWith(scratch, "c.nc", "60.8, 91.2", ice + " int iter(time);", values), "2015-03-15"),
                 60.0);
        QCOMPARE(iceIn(gridWith(scratch, "d.nc", "5, 10", ice + " int iter(time);", values), "2015-01-03"), 20.0);
    }

    void iceDriftIsNoCurrent() {
        const Scratch scratch;
        const Path file =
            gridWith(scratch, "a.nc", "0",
                     "float uvel(time, lat, lon); uvel:units = \"m/s\"; uvel:long_name = \"ice velocity (x)\"; "
                     "float vvel(time, lat, lon); vvel:units = \"m/s\"; vvel:long_name = \"ice velocity (y)\";",
                     "uvel = .1, .1, .1, .1; vvel = 0, 0, 0, 0;");
        VERIFY_PROBLEM(loadOcean({.currents = {file}}), BadFile, "no eastward or northward current");
    }
};

QTEST_GUILESS_MAIN(MisreadTest)
#include "misread_test.moc"
