#include "planner/io/products/image_file.h"
#include "planner/io/products/recognition.h"
#include "planner/io/products/sigrid_chart.h"
#include "planner/io/routes/route_reader.h"
#include "tests/support/checks.h"
#include "tests/support/made_up_sea.h"
#include "tests/support/map_files.h"

using namespace polynya;

namespace {

/// From 40 W: ice, water, ice of no stated amount, land, and no data.
std::vector<ChartBox> fiveStrips() {
    return {{{-40, -39, -62, -60}, "79"},
            {{-39, -38, -62, -60}, "-9", "W"},
            {{-38, -37, -62, -60}, "99"},
            {{-37, -36, -62, -60}, "", "L"},
            {{-36, -35, -62, -60}, "", "N"}};
}

/// NSIDC's southern binary.
std::string evenChart(char value) {
    return std::string(300 + 316 * 332, value);
}

} // namespace

class TodaysPictureTest : public QObject {
    Q_OBJECT

private slots:
    void codesGiveTheTopOfTheirRange_data() {
        QTest::addColumn<QString>("code");
        QTest::addColumn<int>("percent");
        for (const auto& [code, percent] : std::initializer_list<std::pair<const char*, int>>{{"00", 0},
                                                                                              {"55", 0},
                                                                                              {"98", 0},
                                                                                              {"01", 10},
                                                                                              {"2", 10},
                                                                                              {"10", 10},
                                                                                              {"13", 30},
                                                                                              {"46", 60},
                                                                                              {"79", 90},
                                                                                              {"90", 90},
                                                                                              {"81", 100},
                                                                                              {"91", 100},
                                                                                              {"92", 100},
                                                                                              {"99", -1},
                                                                                              {"-9", -1},
                                                                                              {"", -1},
                                                                                              {"64", -1},
                                                                                              {"05", -1},
                                                                                              {"ice", -1}}) {
            QTest::addRow("'%s'", code) << code << percent;
        }
    }
    void codesGiveTheTopOfTheirRange() {
        QFETCH(QString, code);
        QFETCH(int, percent);
        QCOMPARE(sigridPercentOf(code.toStdString()).value_or(-1), percent);
    }

    void aChartReadsAlikeInEveryForm_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QStringList>("options");
        QTest::newRow("shapefile") << "201502011200_RIC.shp" << QStringList();
        QTest::newRow("zipped") << "chart_20150201.shp.zip" << QStringList();
        QTest::newRow("dated inside") << "latest.shp.zip" << QStringList{"-nln", "cis_20150201T1800Z_pl_a"};
        QTest::newRow("GeoPackage") << "charts.gpkg" << QStringList{"-nln", "ice_20150201"};
        QTest::newRow("projected") << "ANTARC150201.shp"
                                   << QStringList{"-t_srs", "EPSG:3031", "-segmentize", "0.1"};
    }
    void aChartReadsAlikeInEveryForm() {
        QFETCH(QString, name);
        QFETCH(QStringList, options);
        const Scratch scratch;
        const Path file = writeSigridChart(scratch, name.toStdString(), fiveStrips(), options);
        QCOMPARE(recognise(file), std::vector{FileKind::Ice});
        const Ocean ocean = loadOcean({.ice = {file}});
        std::vector<IceLevel> levels;
        for (const double lon : {-39.5, -38.5, -37.5, -36.5, -35.5, -30.0}) {
            levels.push_back(ocean.ice->at({-61, lon}, day("2015-02-01")));
        }
        QCOMPARE(levels, (std::vector<IceLevel>{9000, 0, unknownIce, unknownIce, unknownIce, unknownIce}));
    }

    void theRecordShowsThroughOnlyWhereAChartSaysNothing() {
        const Scratch scratch;
        const Path record = scratch.write("nt_201502_s.bin", evenChart(10));
        const Path chart = writeSigridChart(scratch, "20150201.geojson", fiveStrips());
        for (const auto& sources :
             {std::vector<DataSource>{record, chart}, std::vector<DataSource>{chart, record}}) {
            const Ocean ocean = loadOcean({.ice = sources});
            std::vector<IceLevel> levels;
            for (const double lon : {-39.5, -38.5, -37.5, -36.5, -35.5, -30.0}) {
                levels.push_back(ocean.ice->at({-61, lon}, day("2015-02-01")));
            }
            QCOMPARE(levels, (std::vector<IceLevel>{9000, 0, unknownIce, unknownIce, 400, 400}));
            QCOMPARE(describeAge(*ocean.ice->sourceAt({-61, -38.5}, day("2015-02-03")), day("2015-02-03")).text(),
                     "20150201.geojson, 2 days old");
            QCOMPARE(ocean.ice->sourceAt({-61, -30}, day("2015-02-03"))->name, "nt_201502_s.bin");
        }
    }

    void aStripNarrowerThanAPixelIsKept() {
        const Scratch scratch;
        const Ocean ocean = loadOcean(
            {.ice = {writeSigridChart(scratch, "20150201.geojson",
                                      {{{-39, -38.999, -62, -60}, "92"}, {{-40, -38, -62, -60}, "00", "W"}})}});
        QCOMPARE(ocean.ice->at({-61, -38.9995}, day("2015-02-01")), fullIce);
    }

    void aChartMayCrossTheDateLineOrCircleThePole() {
        const Scratch scratch;
        const Ocean ocean =
            loadOcean({.ice = {writeSigridChart(scratch, "20150201.geojson",
                                                {{{175, 185, 70, 72}, "46"}, {{-180, 180, 85, 90}, "92"}})}});
        QCOMPARE(ocean.ice->at({71, -178}, day("2015-02-01")), 6000);
        QCOMPARE(ocean.ice->at({88, 33}, day("2015-02-01")), fullIce);
        QCOMPARE(ocean.ice->at({71, 0}, day("2015-02-01")), unknownIce);
        QCOMPARE(ocean.ice->at({40, 0}, day("2015-02-01")), unknownIce);
    }

    void anUndatedChartIsStillNoKeepOutArea() {
        const Scratch scratch;
        const Path file = writeSigridChart(scratch, "latest.shp", fiveStrips());
        QCOMPARE(recognise(file), std::vector{FileKind::Ice});
        VERIFY_PROBLEM(loadOcean({.ice = {file}}), BadFile, "--ice-date");
        const Ocean ocean =
            loadOcean({.ice = {scratch.write("nt_201502_s.bin", evenChart(10)), {file, {.date = "2015-02-09"}}}});
        QCOMPARE(ocean.ice->at({-61, -39.5}, day("2015-02-09")), 9000);
        std::filesystem::remove(scratch.path("latest.shx"));
        VERIFY_PROBLEM(loadOcean({.ice = {file}}), BadFile, "lacks its .shx");
    }

    void placesAndAreasComeFromAnyGisFile_data() {
        QTest::addColumn<QString>("name");
        for (const char* name : {"a.shp", "a.shp.zip", "a.gpkg"}) {
            QTest::newRow(name) << name;
        }
    }
    void placesAndAreasComeFromAnyGisFile() {
        QFETCH(QString, name);
        const Scratch scratch;
        const auto converted = [&](const std::string& folder, const std::string& shape) {
            const Path text =
                scratch.write(folder + "/in.geojson",
                              R"({"type": "Feature", "properties": {"station": "M1"}, "geometry": )" + shape + "}");
            Path file = scratch.path(folder) / name.toStdString();
            runProgram("ogr2ogr", {"-t_srs", "EPSG:3031", file.c_str(), text.c_str()});
            return file;
        };
        const Path points = converted("points", R"({"type": "Point", "coordinates": [-35.75, -62.5]})");
        QCOMPARE(recognise(points), std::vector{FileKind::Waypoints});
        const Place place = readRouteFile(points).sheet.points.at(0).place;
        QCOMPARE(place.name, "M1");
        COMPARE_WITHIN(place.position.lat, -62.5, 1e-6);
        COMPARE_WITHIN(place.position.lon, -35.75, 1e-6);
        const Path area = converted(
            "area", R"({"type": "Polygon", "coordinates": [[[-36, -63], [-34, -63], [-35, -61], [-36, -63]]]})");
        QCOMPARE(recognise(area), std::vector{FileKind::KeepOut});
        QVERIFY(loadOcean({.avoid = {area}}).keepOut->contains({-62.5, -35}));
    }

    void badFilesInAFolderAreNamedAndLeaveGaps() {
        const Scratch scratch;
        scratch.write("ice/nt_201501_s.bin", evenChart(10));
        const Path page = scratch.write("ice/S_201502_concentration_v4.0.tif", "<html>404 Not Found</html>");
        scratch.write("ice/nt_201503_s.bin", "");
        const Path cut = writeTwoToneImage(scratch, "ice/S_201504_concentration_v4.0.tif", 0, 500,
                                           QString("-ot Int16 -a_srs EPSG:3412 -a_ullr 0 1e6 1e6 0").split(' '));
        std::filesystem::resize_file(cut, std::filesystem::file_size(cut) - 100);
        scratch.write("ice/nt_201505_s.bin", evenChart(10));
        const Ocean ocean = loadOcean({.ice = {scratch.path("ice")}});
        const QString warnings = QString::fromStdString(joined(ocean.warnings, " ").text());
        QVERIFY2(warnings.contains("S_201502") && warnings.contains("nt_201503"), qPrintable(warnings));
        const IcePeriod gap = ocean.ice->gaps(Hemisphere::South).at(0);
        QCOMPARE(formatDate(gap.begin) + ' ' + formatDate(gap.end), "2015-02-01 2015-05-01");
        VERIFY_PROBLEM(loadOcean({.ice = {page}}), BadFile, "S_201502");
    }

    void aMeanOfFiveDaysHoldsOnEach() {
        const Scratch scratch;
        const Ocean ocean = loadOcean({.ice = {scratch.writeNetcdf("five.nc", R"(
            dimensions: time = 2; two = 2; lat = 2; lon = 2;
            variables: double time(time); time:units = "days since 2015-01-01"; time:bounds = "time_bnds";
                double time_bnds(time, two); float lat(lat); lat:units = "degrees_north"; float lon(lon); lon:units = "degrees_east";
                float siconc(time, lat, lon); siconc:units = "%";
            data: time = 5, 10; time_bnds = 0, 5, 5, 10; lat = -62.1, -61.9; lon = -35.1, -34.9;
                siconc = 20, 20, 20, 20, 60, 60, 60, 60;)")}});
        std::vector<IceLevel> levels;
        for (const char* date : {"2015-01-01", "2015-01-05", "2015-01-06", "2015-01-10", "2015-01-11"}) {
            levels.push_back(ocean.ice->at({-62, -35}, day(date)));
        }
        QCOMPARE(levels, (std::vector<IceLevel>{2000, 2000, 6000, 6000, unknownIce}));
    }

    void anImageLiesWhereItsFileSays_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<double>("west");
        QTest::addColumn<double>("east");
        QTest::addColumn<QString>("options");
        const QString inDegrees = " -a_srs EPSG:4326 -a_ullr 178 71 182 70";
        QTest::newRow("colour") << "scene_20220914.tif" << 0.0 << 255.0
                                << "-ot Byte -b 1 -b 1 -b 1 -co PHOTOMETRIC=RGB" + inDegrees;
        QTest::newRow("PNG") << "20220914.png" << 0.0 << 255.0 << "-ot Byte" + inDegrees;
        QTest::newRow("radar in decibels")
            << "S1A_EW_20220914T081234_HH.tif" << -25.0 << -9.0 << "-ot Float32" + inDegrees;
        QTest::newRow("radar by control points")
            << "scene-20220914.tiff" << 40.0 << 900.0
            << "-ot UInt16 -a_srs EPSG:4326 -gcp 0 0 178 71 -gcp 40 0 -178 71 -gcp 0 40 178 70 -gcp 40 40 -178 70";
    }
    void anImageLiesWhereItsFileSays() {
        QFETCH(QString, name);
        QFETCH(double, west);
        QFETCH(double, east);
        QFETCH(QString, options);
        const Scratch scratch;
        const Path file = writeTwoToneImage(scratch, name.toStdString(), west, east, options.split(' '));
        QCOMPARE(recognise(file), std::vector{FileKind::Imagery});
        const MapImage image = openImage(file);
        QCOMPARE(image.day, day("2022-09-14"));
        const auto colourAt = [&](GeoPoint point) {
            return image.pixels->at(*image.grid->nearestPixel(image.grid->locate(point)));
        };
        QCOMPARE(colourAt({70.5, 179.8}), 0xFF000000);
        QCOMPARE(colourAt({70.5, -179.8}), 0xFFFFFFFF);
        QCOMPARE(colourAt({71.1, 180}), 0U);
    }

    void oneBandIsAnImageOnlyIfItIsTooFineForIce() {
        const Scratch scratch;
        const auto kindAt = [&](const QString& corners) {
            return recognise(writeTwoToneImage(scratch, "20150201.tif", 20, 90,
                                               ("-ot Byte -a_srs EPSG:3412 -a_ullr " + corners).split(' ')));
        };
        QCOMPARE(kindAt("0 3004000 4000 3000000"), std::vector{FileKind::Imagery});
        QCOMPARE(kindAt("0 3400000 400000 3000000"), std::vector{FileKind::Ice});
    }

    void aLostImageStopsNoPlan() {
        const Scratch scratch;
        const Ocean ocean = loadOcean({.images = {scratch.path("gone.tif")}});
        QVERIFY(!ocean.images.at(0).isShownOn(day("2015-02-01")));
        QVERIFY(QString::fromStdString(ocean.warnings.at(0).text()).contains("gone.tif"));
    }
};

QTEST_GUILESS_MAIN(TodaysPictureTest)
#include "todays_picture_test.moc"
