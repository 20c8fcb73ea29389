#include "tests/support/chart_server.h"
#include "tests/support/checks.h"
#include "tests/support/test_files.h"

#include <H5Epublic.h>
#include <cpl_http.h>
#include <cpl_vsi_virtual.h>
#include <gdal_frmts.h>
#include <gdal_priv.h>
#include <polynya/planner.h>
#include <unistd.h>

#include <clocale>

using namespace polynya;

namespace {

constexpr const char* wall = R"({"type": "Polygon",
    "coordinates": [[[-30.1, -45.5], [-29.9, -45.5], [-29.9, -44.5], [-30.1, -44.5], [-30.1, -45.5]]]})";

api::Request eastward() {
    using namespace std::chrono;
    return {.stops = {{-45, -31}, {-45, -29}}, .depart = sys_days(2015y / January / 1), .speedKmh = 2};
}

/// Empty if nothing is thrown.
QString codeFrom(const std::function<void()>& action) {
    try {
        action();
    } catch (const api::Error& error) {
        return QString::fromStdString(error.code()) + (error.meansNoJourney() ? ", no journey" : "");
    }
    return {};
}

QString addressOf(const void* pointer) {
    return QString::number(reinterpret_cast<quintptr>(pointer), 16);
}

/// All that a host program can see of what the whole process shares.
QStringList hostState() {
    QStringList state;
    for (int i = 0; i < GDALGetDriverCount(); ++i) {
        state << GDALGetDriverShortName(GDALGetDriver(i)) + addressOf(GDALGetDriver(i));
    }
    for (char** owned : {CPLGetConfigOptions(), CPLGetThreadLocalConfigOptions(), CSLDuplicate(environ)}) {
        const CPLStringList list(owned);
        for (int i = 0; i < list.size(); ++i) {
            state << list[i];
        }
    }
    const CPLStringList prefixes(VSIGetFileSystemsPrefixes());
    for (int i = 0; i < prefixes.size(); ++i) {
        // The Zarr driver of a newer GDAL brings these with it.
        if (!std::string_view(prefixes[i]).starts_with("/vsikerchunk")) {
            state << prefixes[i] + addressOf(VSIFileManager::GetHandler(prefixes[i]));
        }
    }
    H5E_auto2_t handler = nullptr;
    void* handlerData = nullptr;
    H5Eget_auto2(H5E_DEFAULT, &handler, &handlerData);
    return state << addressOf(reinterpret_cast<void*>(handler)) << addressOf(CPLGetErrorHandlerUserData())
                 << CPLGetLastErrorMsg() << QString::number(GDALGetCacheMax64())
                 << QString::number(OSRGetPROJEnableNetwork()) << std::setlocale(LC_ALL, nullptr);
}

/// So large that it is read through its overviews, which a file beside it may name.
Path largeSeabed(const Scratch& scratch) {
    runProgram("gdal_create", QString("-outsize 8640 4320 -ot Int16 -burn -3000 -co COMPRESS=DEFLATE -a_srs "
                                      "EPSG:4326 -a_ullr -180 90 180 -90")
                                      .split(' ')
                                  << scratch.path("d.tif").c_str());
    return scratch.path("d.tif");
}

} // namespace

/// Stands in for a program that links the library, and uses GDAL itself.
class InstalledApiTest : public QObject {
    Q_OBJECT

    ScratchHome home_;
    std::atomic<int> requests_ = 0;
    ChartServer server_{[this](const std::string&) {
        ++requests_;
        return httpReply(404);
    }};

private slots:
    void initTestCase() {
        qputenv("PROJ_NETWORK_ENDPOINT", server_.address().c_str());
        qputenv("PROJ_NETWORK", "ON");
    }

    // The rows run in this order, and so cover registering both after the library's first use and before its next.
    void theHostKeepsItsState_data() {
        QTest::addColumn<int>("leastDrivers");
        QTest::newRow("no drivers") << 0;
        QTest::newRow("one driver") << 1;
        QTest::newRow("all drivers") << 100;
    }
    void theHostKeepsItsState() {
        QFETCH(int, leastDrivers);
        if (leastDrivers == 1) {
            GDALRegister_GTiff();
        } else if (leastDrivers > 1) {
            GDALAllRegister();
            QVERIFY(GDALGetDriverByName("GeoJSON") != nullptr);
        }
        QVERIFY(GDALGetDriverCount() >= leastDrivers);
        const Scratch scratch;
        const api::Data data{
            .depth = largeSeabed(scratch), .keepOut = {scratch.write("wall.geojson", wall)}, .isStillWater = true};
        const api::Data broken{.keepOut = {scratch.write("cut.geojson", std::string(wall, 60))}};
        int heard = 0;
        const CPLErrorHandlerPusher listener(
            [](CPLErr, CPLErrorNum, const char*) { ++*static_cast<int*>(CPLGetErrorHandlerUserData()); }, &heard);
        CPLSetThreadLocalConfigOption("GDAL_NUM_THREADS", "2");
        CPLError(CE_Warning, CPLE_AppDefined, "The host's own");

        const QStringList before = hostState();
        QVERIFY(api::Planner(data).plan(eastward()).distanceKm > 180);
        QCOMPARE(codeFrom([&] { api::Planner{broken}; }), "bad_file");
        QCOMPARE(hostState(), before);
        QCOMPARE(heard, 1);
    }

    void theHostKeepsItsNetwork() {
        const Scratch scratch;
        const api::Planner planner({.keepOut = {scratch.write("wall.geojson", wall)}});
        requests_ = 0;
        CPLHTTPDestroyResult(CPLHTTPFetch((server_.address() + "/fetched").c_str(), nullptr));
        QCOMPARE(requests_, 1);
        VSIStatBufL status;
        QVERIFY(VSIStatL(("/vsicurl/" + server_.address() + "/virtual").c_str(), &status) != 0);
        QVERIFY(requests_ > 1);
    }

    // Each is a file that the host's own GDAL would follow to the server.
    void noFileReachesTheNetwork_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("schema");
        const QString overview =
            "<PAMDataset><Metadata domain='OVERVIEWS'><MDI key='OVERVIEW_FILE'>%1</MDI></Metadata></PAMDataset>";
        for (const char* file :
             {"URL", "/vsicurl/URL", "/vsicurl_streaming/URL", "/vsiwebhdfs/URL", "NETCDF:\"URL\":z"}) {
            QTest::addRow("overviews at %s", file) << "d.tif.aux.xml" << overview.arg(file) << "";
        }
        QTest::newRow("overviews that are a VRT")
            << "d.tif.ovr"
            << "<VRTDataset rasterXSize='4320' rasterYSize='2160'><VRTRasterBand band='1' dataType='Int16'>"
               "<SimpleSource><SourceFilename>/vsicurl_streaming/URL</SourceFilename></SimpleSource></"
               "VRTRasterBand></VRTDataset>"
            << "";
        const QString projected = R"({"type": "FeatureCollection", "crs": %1, "features": [{"type": "Feature",
            "geometry": {"type": "Polygon", "coordinates": [[[5e5, 5e6], [6e5, 5e6], [6e5, 6e6], [5e5, 5e6]]]}}]})";
        QTest::newRow("a linked projection")
            << "a.geojson" << projected.arg(R"({"type": "link", "properties": {"href": "URL"}})") << "";
        QTest::newRow("a datum's grid")
            << "a.geojson" << projected.arg(R"({"type": "name", "properties": {"name": "EPSG:26715"}})") << "";
        const QString gml =
            "<wfs:FeatureCollection xmlns:wfs='http://www.opengis.net/wfs' xmlns:gml='http://www.opengis.net/gml' "
            "xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xsi:schemaLocation='urn:a "
            "URL?SERVICE=WFS&amp;VERSION=1.0.0&amp;REQUEST=DescribeFeatureType&amp;TYPENAME=a'>"
            "<gml:featureMember><a/></gml:featureMember></wfs:FeatureCollection>";
        QTest::newRow("a GML schema") << "a.gml" << gml << "";
        QTest::newRow("a schema's include")
            << "a.gml" << gml << "<schema><include schemaLocation='/vsicurl_streaming/URL'/></schema>";
    }
    void noFileReachesTheNetwork() {
        QFETCH(QString, name);
        QFETCH(QString, text);
        QFETCH(QString, schema);
        GDALAllRegister();
        const Scratch scratch;
        // GDAL remembers the addresses that it has tried.
        const QString url = QString::fromStdString(server_.address() + scratch.path("x.tif").string());
        Path file = scratch.write(name.toStdString(), text.replace("URL", url).toStdString());
        if (!schema.isEmpty()) {
            scratch.write("a.xsd", schema.replace("URL", url).toStdString());
        }
        const bool isSeabed = name.startsWith("d.tif");
        file = isSeabed ? largeSeabed(scratch) : file;
        requests_ = 0;
        codeFrom([&] { api::Planner(isSeabed ? api::Data{.depth = file} : api::Data{.keepOut = {file}}); });
        QCOMPARE(requests_, 0);

        const QStringList toDegrees{"-t_srs", "EPSG:4326", scratch.path("b.geojson").c_str(), file.c_str()};
        runProgram(isSeabed ? "gdalinfo" : "ogr2ogr",
                   isSeabed ? QStringList{"-checksum", file.c_str()} : toDegrees);
        QVERIFY2(requests_ > 0, "GDAL's own tools did not follow it either, so it shows nothing");
    }

    void aJourneyRunsFromStartToGoal() {
        const api::Request request = eastward();
        const api::Journey journey = api::Planner({.isStillWater = true}).plan(request);
        COMPARE_WITHIN(journey.distanceKm, 157.25, 0.2);
        COMPARE_WITHIN(journey.days, 157.25 / 48, 0.01);
        QCOMPARE(journey.track.front().time, request.depart);
        QCOMPARE(journey.track.back().position.lon, -29);
        QVERIFY(std::ranges::any_of(
            journey.warnings, [](const std::string& warning) { return warning.contains("not for navigation"); }));
    }

    void aFailureHasItsCode_data() {
        QTest::addColumn<double>("goalLat");
        QTest::addColumn<double>("goalLon");
        QTest::addColumn<double>("speedKmh");
        QTest::addColumn<QString>("code");
        QTest::newRow("on South Georgia") << -54.4 << -36.7 << 2.0 << "on_land, no journey";
        QTest::newRow("in the wall") << -45.0 << -30.0 << 2.0 << "in_keep_out, no journey";
        QTest::newRow("no speed") << -45.0 << -29.0 << 0.0 << "bad_usage";
    }
    void aFailureHasItsCode() {
        QFETCH(double, goalLat);
        QFETCH(double, goalLon);
        QFETCH(double, speedKmh);
        const Scratch scratch;
        api::Request request = eastward();
        request.stops.back() = {goalLat, goalLon};
        request.speedKmh = speedKmh;
        const api::Planner planner({.keepOut = {scratch.write("wall.geojson", wall)}});
        QTEST(codeFrom([&] { planner.plan(request); }), "code");
    }

    void termsShapeTheJourneyAndItsVerdict() {
        using namespace std::chrono;
        const api::Planner planner({.isStillWater = true});
        api::Vehicle vehicle = api::findVehicle("tethys");
        QVERIFY(vehicle.ratedKmh > 0);
        vehicle = {.speedKmh = 2, .capacityKwh = 2.4, .movingW = 10, .waitingW = 10};
        api::Terms terms{vehicle, {{.stop = 1, .stayDays = 1, .earliest = 2015y / January / 5}}};
        const api::JudgedJourney judged = planner.planAndJudge(eastward(), terms);
        COMPARE_WITHIN(judged.journey.days, 5, 0.01);
        COMPARE_WITHIN(*judged.batteryLeftPercent, 50, 0.2);
        QVERIFY(judged.isSafe);

        terms.vehicle->usedKwh = 2;
        const api::JudgedJourney drained = planner.planAndJudge(eastward(), terms);
        QVERIFY(!drained.isSafe);
        QCOMPARE(drained.findings.at(0).kind, "battery");
        QCOMPARE(codeFrom([&] { planner.planAndJudge(eastward(), {.visits = {{.stop = 2}}}); }), "bad_usage");
        QCOMPARE(codeFrom([&] { api::findVehicle("no such vehicle"); }), "bad_usage");
    }

    void theMarginAndTheForecastAreHeeded() {
        using namespace std::chrono;
        const api::Planner planner;
        const api::Request south{
            .stops = {{-52.6, -59.9}, {-64.7, -67.1}}, .depart = sys_days(2015y / November / 1), .speedKmh = 3};
        QVERIFY(planner.planAndJudge(south, {}).closestIceKm >= 25);
        QVERIFY(planner.planAndJudge(south, {.iceMarginKm = 0}).closestIceKm < 20);
        QVERIFY(planner.planAndJudge(south, {.iceMarginKm = 20}).closestIceKm >= 19.8);
        QVERIFY(planner.planAndJudge(south, {.usesForecast = true}).expectedRiskDays);
        const api::Day winter = 2015y / September / 1;
        QVERIFY(planner.chanceOfIce({-70, -45}, winter).percent > 95);
        QVERIFY(planner.chanceOfIce({-45, -30}, winter).percent.value() < 1);
        QVERIFY(!planner.chanceOfIce({-80, 90}, winter).percent);
        QCOMPARE(codeFrom([&] { planner.chanceOfIce({NAN, 0}, winter); }), "bad_place");
    }

    void aLogbookIsRead() {
        const Scratch scratch;
        const api::Logbook logbook = api::readLogbook({scratch.write(
            "log.csv", "time,lat,lon,u,v\n2015-02-01T06:00Z,-60.05,-50,0.1,-0.2\n2015-02-01T00:00Z,-60,-50,,\n")});
        QCOMPARE(logbook.reports.at(1).fix.position.lat, -60.05);
        COMPARE_WITHIN(logbook.reports.at(1).northMs.value(), -0.2, 1e-6);
        QVERIFY(!logbook.reports.at(0).eastMs);
        QCOMPARE(codeFrom([&] { api::readLogbook({scratch.path("absent")}); }), "cannot_read");
    }
};

QTEST_GUILESS_MAIN(InstalledApiTest)
#include "installed_api_test.moc"
