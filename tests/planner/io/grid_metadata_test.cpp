#include "planner/base/text.h"
#include "planner/io/products/ice_products.h"
#include "tests/support/checks.h"
#include "tests/support/made_up_sea.h"
#include "tests/support/test_files.h"

using namespace polynya;

namespace {

constexpr int side = 7;
constexpr GeoPoint middle{-62, -35};
constexpr const char* inDays = R"(double time(time); time:units = "days since 2015-01-01";)";

/// The values of one map, row by row.
QString listOf(const std::function<double(int column, int row)>& valueAt) {
    QStringList values;
    for (int i = 0; i < side * side; ++i) {
        values << QString::number(valueAt(i % side - side / 2, i / side - side / 2), 'g', 10);
    }
    return values.join(", ");
}

QString listOf(double value) {
    return listOf([value](int, int) { return value; });
}

/// A grid round the middle, whose x axis points north-east.
double latAt(int column, int row) {
    return middle.lat + 0.05 * (column + row);
}
double lonAt(int column, int row) {
    return middle.lon + 0.05 * (column - row) / std::cos(middle.lat * radiansPerDegree);
}

bool hasWarning(const Ocean& ocean, std::string_view words) {
    return std::ranges::any_of(ocean.warnings, [&](const Message& each) { return contains(each.text(), words); });
}

EastNorth metresPerSecondIn(const Path& file, GeoPoint at = middle) {
    const EastNorth kmh = loadOcean({.currents = {file}}).currents->on(day("2015-01-01"))->at(at);
    return {kmh.east / kmhPerMetrePerSecond, kmh.north / kmhPerMetrePerSecond};
}

double percentIn(const Path& file, const QString& date = "2015-01-01", GeoPoint at = middle) {
    return percentOf(loadOcean({.ice = {file}}).ice->at(at, day(qPrintable(date)))).value_or(-1);
}

} // namespace

class GridMetadataTest : public QObject {
    Q_OBJECT

    ScratchHome home_;
    Scratch scratch_;
    int files_ = 0;

    Path write(const QString& cdl, const QString& name = "a.nc") {
        const Path folder = std::to_string(++files_);
        std::filesystem::create_directory(scratch_.path() / folder);
        return scratch_.writeNetcdf((folder / name.toStdString()).string(), cdl.toStdString());
    }

    /// Two pixels each way round the middle.
    Path plainGrid(const QString& variables, const QString& data, const QString& name = "a.nc") {
        return write("dimensions: time = UNLIMITED; two = 2; lat = 2; lon = 2; variables: double lat(lat); double "
                     "lon(lon); " +
                         variables + " data: lat = -62.1, -61.9; lon = -35.1, -34.9; " + data,
                     name);
    }

    /// With u of 0.2 m/s and no v.
    Path curvedCurrents(const QString& variables, const QString& data, const QString& dimensions = "y, x") {
        return write(
            QString(
                R"(dimensions: y = %1; x = %1; variables: float u(%2); u:units = "m/s"; float v(%2); v:units = "m/s"; )")
                .arg(side)
                .arg(dimensions) +
            variables + " data: u = " + listOf(0.2) + "; v = " + listOf(0) + "; " + data);
    }

private slots:
    void aValidRangeHoldsOnlyIfAllIceFitsIt_data() {
        QTest::addColumn<QString>("variable");
        QTest::addColumn<QString>("value");
        QTest::addColumn<double>("percent");
        const QString real = "float sic(time, lat, lon); ";
        QTest::newRow("rescaled") << real + R"(sic:units = "%"; sic:valid_range = 0.f, 1.f;)" << "42" << 42.0;
        QTest::newRow("unpacked") << real + R"(sic:units = "1"; sic:valid_min = 1s; sic:valid_max = 28670s;)"
                                  << ".42" << 42.0;
        QTest::newRow("another day's") << real + R"(sic:units = "1"; sic:valid_max = .3f;)" << ".42" << 42.0;
        QTest::newRow("packed")
            << R"(short sic(time, lat, lon); sic:units = "%"; sic:scale_factor = .01; sic:valid_range = 0s, 100s;)"
            << "4200" << 42.0;
        QTest::newRow("true") << real + R"(sic:units = "%"; sic:valid_range = 0.f, 100.f;)" << "105" << -1.0;
    }

    void aValidRangeHoldsOnlyIfAllIceFitsIt() {
        QFETCH(QString, variable);
        QFETCH(QString, value);
        QTEST(percentIn(plainGrid(inDays + variable, QString("time = 0; sic = %1, %1, %1, %1;").arg(value))),
              "percent");
    }

    void aCurrentOutlivesItsPackedRange() {
        const Path file = plainGrid(
            R"(float uo(lat, lon); uo:units = "m/s"; uo:valid_min = 1s; uo:valid_max = 30000s; float vo(lat, lon); vo:units = "m/s";)",
            "uo = .2, .2, .2, .2; vo = 0, 0, 0, 0;");
        COMPARE_WITHIN(metresPerSecondIn(file).east, 0.2, 0.005);
        QVERIFY(hasWarning(loadOcean({.currents = {file}}), "valid range of uo"));
    }

    void theSecondStepCoversItsOwnDates_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("variables");
        QTest::addColumn<QString>("data");
        QTest::addColumn<QString>("date");
        const QString days = inDays;
        QTest::newRow("B-SOSE's months, cut") << "bsose.nc" << days << "time = 90.7, 121.1;"
                                              << "2015-04-15";
        QTest::newRow("B-SOSE's five days") << "bsose.nc" << days << "time = 5, 10;"
                                            << "2015-01-08";
        QTest::newRow("B-SOSE's days") << "bsose_1dy.nc" << days << "time = 1, 2;"
                                       << "2015-01-02";
        QTest::newRow("MITgcm's calendar months") << "a.nc" << days + "int iter(time);" << "time = 31, 59;"
                                                  << "2015-02-15";
        QTest::newRow("named for the months before") << "a.201501-201502.nc" << days << "time = 31, 59;"
                                                     << "2015-02-15";
        QTest::newRow("named for its own months") << "a.201502-201503.nc" << days << "time = 31, 59;"
                                                  << "2015-03-15";
        QTest::newRow("said to be the end")
            << "a.nc" << days + R"(time:long_name = "end of the mean";)" << "time = 31, 59;"
            << "2015-02-15";
        QTest::newRow("bounds with no link")
            << "a.nc" << days + "double time_bnds(time, two);" << "time = 31, 59; time_bnds = 0, 31, 31, 59;"
            << "2015-02-15";
        QTest::newRow("bounds in their own units")
            << "a.nc" << days + R"(time:bounds = "b"; double b(time, two); b:units = "days since 2014-12-01";)"
            << "time = 31, 59; b = 31, 62, 62, 90;"
            << "2015-02-15";
        QTest::newRow("days as digits") << "a.nc"
                                        << "int time(time);"
                                        << "time = 20230501, 20230502;"
                                        << "2023-05-02";
        QTest::newRow("months as digits") << "a.nc"
                                          << R"(int date(time); date:units = "YYYYMM";)"
                                          << "date = 202305, 202306;"
                                          << "2023-06-20";
        QTest::newRow("hours as digits") << "a.nc"
                                         << "int valid_time(time);"
                                         << "valid_time = 2023050112, 2023050212;"
                                         << "2023-05-02";
        QTest::newRow("CDO's absolute times") << "a.nc"
                                              << R"(double time(time); time:units = "day as %Y%m%d.%f";)"
                                              << "time = 20230501.5, 20230502.5;"
                                              << "2023-05-02";
    }

    void theSecondStepCoversItsOwnDates() {
        QFETCH(QString, name);
        QFETCH(QString, variables);
        QFETCH(QString, data);
        QFETCH(QString, date);
        const Path file = plainGrid(variables + R"(float sic(time, lat, lon); sic:units = "1";)",
                                    data + "sic = .8, .8, .8, .8, .4, .4, .4, .4;", name);
        QCOMPARE(percentIn(file, date), 40.0);
    }

    void leadsCountFromTheirStart() {
        const Path file = write(
            R"(dimensions: lead_day = 2; lat = 2; lon = 2; variables: double lat(lat); double lon(lon); int lead_day(lead_day);
            double init_time; init_time:units = "days since 2015-01-01"; float sic(lead_day, lat, lon); sic:units = "1";
            data: lat = -62.1, -61.9; lon = -35.1, -34.9; init_time = 0; lead_day = 1, 2; sic = .8, .8, .8, .8, .4, .4, .4, .4;)");
        QCOMPARE(percentIn(file, "2015-01-03"), 40.0);
    }

    void iceIsKnownByItsNameOrDescription() {
        const auto fileWith = [&](const QString& name, const QString& title, const QString& units = "1") {
            return plainGrid(inDays + QString(R"(float %1(time, lat, lon); %1:long_name = "%2"; %1:units = "%3";)")
                                          .arg(name, title, units),
                             "time = 0; " + name + " = .4, .4, .4, .4;");
        };
        QCOMPARE(percentIn(fileWith("ICEFRAC", "")), 40.0);
        QCOMPARE(percentIn(fileWith("var31", "Sea-ice cover")), 40.0);
        QVERIFY(!succeeds([&] { percentIn(fileWith("e", "Uncertainty of ice concentration")); }));
        QVERIFY(!succeeds([&] { percentIn(fileWith("ice", "", "m")); }));
    }

    void theClimateDataRecordIsUnreliableUnderTenPercent() {
        QCOMPARE(iceProductOf("a.nc noaa/nsidc climate data record of passive microwave sea ice concentration")
                     .reliableAbovePercent,
                 10.0);
        QCOMPARE(iceProductOf("a.nc sea ice concentration climate data record from osi saf").reliableAbovePercent,
                 0.0);
    }

    void aRotatedPolePlacesIceAndTurnsCurrents() {
        const Path file = samplePath("grids/rotated-pole.nc");
        QCOMPARE(percentIn(file, "2015-04-01", {74, 30}), 40.0);
        QCOMPARE(percentIn(file, "2015-04-01", {74, 15}), -1.0);
        // The grid's north is the way to its pole, at 6.55 N 180 E: from here, a bearing of 30.05 degrees.
        COMPARE_WITHIN(metresPerSecondIn(file, {74, 30}).east, 0.173, 0.003);
        COMPARE_WITHIN(metresPerSecondIn(file, {74, 30}).north, -0.100, 0.003);
    }

    void currentsAreTurnedIfTheyFollowTheGrid_data() {
        QTest::addColumn<QString>("lat");
        QTest::addColumn<QString>("lon");
        QTest::addColumn<QString>("attributes");
        QTest::addColumn<double>("north");
        const QString zonal = R"(u:long_name = "zonal velocity";)";
        QTest::newRow("NEMO's zonal") << "nav_lat_u"
                                      << "nav_lon_u" << zonal << 0.141;
        QTest::newRow("NEMO's mesh") << "gphiu"
                                     << "glamu" << zonal << 0.141;
        QTest::newRow("MOM's zonal") << "geolat_c"
                                     << "geolon_c" << zonal << 0.141;
        QTest::newRow("MITgcm's positions") << "YC"
                                            << "XC"
                                            << "" << 0.141;
        QTest::newRow("zonal, of no model") << "lats"
                                            << "lons" << zonal << 0.0;
        QTest::newRow("to the east") << "ULAT"
                                     << "ULON"
                                     << R"(u:long_name = "current to the east";)" << 0.0;
    }

    void currentsAreTurnedIfTheyFollowTheGrid() {
        QFETCH(QString, lat);
        QFETCH(QString, lon);
        QFETCH(QString, attributes);
        QFETCH(double, north);
        const Path file = curvedCurrents(QString("double %1(y, x); double %2(y, x);").arg(lat, lon) + attributes,
                                         QString("%1 = %2; %3 = %4;").arg(lat, listOf(latAt), lon, listOf(lonAt)));
        COMPARE_WITHIN(metresPerSecondIn(file).north, north, 0.005);
        QCOMPARE(hasWarning(loadOcean({.currents = {file}}), "is called zonal"), attributes.contains("zonal"));
    }

    void positionsMayBeInRadiansAndStoredByColumns() {
        const Path file =
            curvedCurrents(R"(double lat(x, y); lat:units = "radians"; double lon(x, y); lon:units = "radians";)",
                           QString("lat = %1; lon = %2;")
                               .arg(listOf([](int y, int x) { return latAt(x, y) * radiansPerDegree; }),
                                    listOf([](int y, int x) { return lonAt(x, y) * radiansPerDegree; })),
                           "x, y");
        COMPARE_WITHIN(metresPerSecondIn(file).east, 0.141, 0.005);
        COMPARE_WITHIN(metresPerSecondIn(file).north, 0.141, 0.005);
    }

    void truePositionsOverruleNominalAxes() {
        const Path file = curvedCurrents(
            R"(double x(x); x:units = "degrees_E"; double y(y); y:units = "degrees_N"; double geolat(y, x); double geolon(y, x);)",
            QString("x = 0, 1, 2, 3, 4, 5, 6; y = 70, 71, 72, 73, 74, 75, 76; geolat = %1; geolon = %2;")
                .arg(listOf(latAt), listOf(lonAt)));
        COMPARE_WITHIN(metresPerSecondIn(file).north, 0.141, 0.005);
    }

    void polarAxesWithNoUnitsMayBeKm() {
        const Path file =
            curvedCurrents(R"(double x(x); double y(y); :proj4 = "EPSG:3412";)",
                           "x = -75, -50, -25, 0, 25, 50, 75; y = 2100, 2125, 2150, 2175, 2200, 2225, 2250;");
        COMPARE_WITHIN(metresPerSecondIn(file, {-70, 0}).east, 0.2, 0.005);
        QVERIFY(hasWarning(loadOcean({.currents = {file}}), "taken for km"));
    }

    void placeholdersDoNotStretchAGrid_data() {
        QTest::addColumn<double>("placeholder");
        QTest::newRow("zero") << 0.0;
        QTest::newRow("minus one") << -1.0;
        QTest::newRow("a pole") << -90.0;
        QTest::newRow("a fill value") << 1e20;
    }

    void placeholdersDoNotStretchAGrid() {
        QFETCH(double, placeholder);
        const auto holed = [&](double (*positionAt)(int, int)) {
            return listOf([&](int column, int row) {
                return (column < -1 && row < -1) || (column == 3 && row == 3) ? placeholder
                                                                              : positionAt(column, row);
            });
        };
        const Path file = curvedCurrents("double lat(y, x); double lon(y, x);",
                                         QString("lat = %1; lon = %2;").arg(holed(latAt), holed(lonAt)));
        COMPARE_WITHIN(metresPerSecondIn(file).north, 0.141, 0.005);
        const auto field = loadOcean({.currents = {file}}).currents->load({0});
        const auto grid = field->grid();
        COMPARE_WITHIN(grid->spacingKm() * std::max(grid->columns(), grid->rows()), 85, 20);
    }

    void onlyTheWatersVelocityIsACurrent_data() {
        QTest::addColumn<QString>("attributes");
        QTest::addColumn<bool>("isCurrent");
        const QString titled = R"(u:long_name = "%1"; v:long_name = "%1";)";
        QTest::newRow("wind") << titled.arg("10 m wind over water") << false;
        QTest::newRow("ice on the ocean") << titled.arg("sea-ice velocity over the ocean") << false;
        QTest::newRow("waves") << titled.arg("Stokes drift") << false;
        QTest::newRow("a file of ice motion") << R"(:title = "Daily sea ice motion vectors";)" << false;
        QTest::newRow("under ice") << titled.arg("wind-driven current under ice") << true;
    }

    void onlyTheWatersVelocityIsACurrent() {
        QFETCH(QString, attributes);
        QFETCH(bool, isCurrent);
        const Path file = curvedCurrents("double lat(y, x); double lon(y, x);" + attributes,
                                         QString("lat = %1; lon = %2;").arg(listOf(latAt), listOf(lonAt)));
        if (isCurrent) {
            COMPARE_WITHIN(metresPerSecondIn(file).east, 0.141, 0.005);
        } else {
            VERIFY_PROBLEM(metresPerSecondIn(file), BadFile, "--current-variables");
        }
    }
};

QTEST_GUILESS_MAIN(GridMetadataTest)
#include "grid_metadata_test.moc"
