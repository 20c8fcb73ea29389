#include "planner/base/text.h"
#include "planner/io/products/ocean_loader.h"
#include "planner/io/routes/route_reader.h"
#include "tests/support/chart_server.h"
#include "tests/support/checks.h"
#include "tests/support/made_up_sea.h"
#include "tests/support/test_files.h"

using namespace polynya;

namespace {

/// Reads the file as each kind of data, and counts the kinds that take it.
int kindsThatRead(const Path& file) {
    const std::array<OceanSources, 6> kinds{{{.ice = {file}},
                                             {.currents = {file}},
                                             {.depth = file},
                                             {.land = {file}},
                                             {.avoid = {file}},
                                             {.icebergs = {file}}}};
    return static_cast<int>(std::ranges::count_if(kinds, [](const OceanSources& sources) {
        return succeeds([&] {
            const Ocean ocean = loadOcean(sources);
            const auto span = ocean.ice->span(Hemisphere::South);
            probe(ocean, {-60, 0}, span ? span->second - std::chrono::days(1) : UtcDay());
        });
    }));
}

/// Three squares in a row, each a feature.
constexpr std::string_view threeSquares = R"csv(id,WKT
1,"POLYGON ((-31.25 -46.25,-29.25 -46.25,-29.25 -44.25,-31.25 -44.25,-31.25 -46.25))"
2,"POLYGON ((-21.25 -46.25,-19.25 -46.25,-19.25 -44.25,-21.25 -44.25,-21.25 -46.25))"
3,"POLYGON ((-11.25 -46.25,-9.25 -46.25,-9.25 -44.25,-11.25 -44.25,-11.25 -46.25))"
)csv";

/// Every corner of the keep-out areas; empty if the file is refused.
std::vector<GeoPoint> cornersIn(const Path& file) {
    std::vector<GeoPoint> corners;
    succeeds([&] {
        const Ocean ocean = loadOcean({.avoid = {file}});
        for (const Ring& ring : ocean.keepOut->rings()) {
            corners.insert(corners.end(), ring.points.begin(), ring.points.end());
        }
    });
    return corners;
}

} // namespace

class BadFilesTest : public QObject {
    Q_OBJECT

    ScratchHome home_;

private slots:
    void aFileThatIsCutShortIsRefusedAsEveryKind() {
        SKIP_WITHOUT_REFERENCE_DATA();
        for (const char* name :
             {"ice/samples/NSIDC0081_SEAICE_PS_S25km_20240820_v2.0.nc",
              "ice/samples/S_201905_concentration_v3.0.tif", "ice/samples/oisst-2deg-1981.nc",
              "currents/samples/hycom.nc", "currents/samples/roms.nc", "depth/gebco-epsg3031.tif",
              "depth/gebco-south.nc", "hazards/CCAMLR_MPA_lonlat.geojson"}) {
            const Scratch scratch;
            const std::string whole = readFile(referencePath("data") / name, 10'000'000);
            for (const std::size_t length : {std::size_t{0}, std::size_t{3}, std::size_t{200}, whole.size() / 4}) {
                QVERIFY2(kindsThatRead(scratch.write(Path(name).filename().string(), whole.substr(0, length))) == 0,
                         name);
            }
        }
    }

    void aCutIsRefusedOrChangesNothing_data() {
        QTest::addColumn<QString>("opened");
        QTest::addColumn<bool>("isWholeAtLineEnds");
        for (const char* name :
             {"a.geojson", "a.gml", "a.kml", "a.kmz", "a.gpkg", "a.sqlite", "a.fgb", "a.shp", "a.dxf", "a.mif"}) {
            QTest::newRow(name) << name << false;
        }
        QTest::newRow("a.shx") << "a.shp" << false;
        QTest::newRow("a.dbf") << "a.shp" << false;
        QTest::newRow("a.map") << "a.tab" << false;
        // Nothing in these says how many features there should be.
        QTest::newRow("a.geojsonl") << "a.geojsonl" << true;
        QTest::newRow("a.csv") << "a.csv" << true;
    }
    void aCutIsRefusedOrChangesNothing() {
        QFETCH(QString, opened);
        QFETCH(bool, isWholeAtLineEnds);
        const Scratch scratch;
        const Path file = scratch.path(opened.toStdString());
        runProgram("ogr2ogr", {"-a_srs", "EPSG:4326", "-nlt", "POLYGON", "-oo", "KEEP_GEOM_COLUMNS=NO",
                               file.c_str(), scratch.write("source.csv", threeSquares).c_str()});
        if (opened == "a.csv") {
            scratch.write("a.csv", threeSquares);
        }
        const std::vector<GeoPoint> corners = cornersIn(file);
        QVERIFY(corners.size() > 12);
        const char* cut = QTest::currentDataTag();
        const std::string whole = readFile(scratch.path(cut), 10'000'000);
        for (std::size_t length = whole.size() - 1; length > 0; length -= std::min(length, whole.size() / 97 + 1)) {
            scratch.write(cut, whole.substr(0, length));
            const std::vector<GeoPoint> left = cornersIn(file);
            const bool isAtLineEnd = whole[length - 1] == '\n' || whole[length] == '\n';
            QVERIFY2(left.empty() || left == corners || (isWholeAtLineEnds && isAtLineEnd),
                     qPrintable(QString("cut to %1 of %2 bytes").arg(length).arg(whole.size())));
        }
    }

    void aHazardThatCannotAllBeReadIsRefused_data() {
        QTest::addColumn<QString>("text");
        const QString ring = "[[0,-60],[1,-60],[1,-59],[0,-60]]";
        const QString collection = R"({"type":"FeatureCollection","features":[{"type":"Feature","geometry":)"
                                   R"({"type":"Polygon","coordinates":[)" +
                                   ring + R"(]}},{"type":"Feature","geometry":%1}]})";
        QTest::newRow("empty.geojson") << R"({"type":"FeatureCollection","features":[]})";
        QTest::newRow("flat.geojson") << R"({"type":"Polygon","coordinates":[[[0,-60],[1,-60],[2,-60],[0,-60]]]})";
        QTest::newRow("misspelt.geojson") << collection.arg(R"({"type":"Poligon","coordinates":[)" + ring + "]}");
        QTest::newRow("no-coordinates.geojson") << collection.arg(R"({"type":"Polygon"})");
        QTest::newRow("two-corners.geojson")
            << collection.arg(R"({"type":"Polygon","coordinates":[[[0,-60],[1,-60]]]})");
        QTest::newRow("bad-part.geojson") << collection.arg(R"({"type":"MultiPolygon","coordinates":[[)" + ring +
                                                            R"(],[[[5,-60],[6],[6,-59],[5,-60]]]]})");
        QTest::newRow("letter.kml")
            << "<kml><Placemark><Polygon><outerBoundaryIs><LinearRing><coordinates>0,-60 1,-60 1,-59 O,-59 0,-60"
               "</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark></kml>";
        QTest::newRow("bad-row.csv") << QString::fromUtf8(threeSquares) + "4,\"POLYGON ((1 2,x))\"\n";
        const QString bergs = "Iceberg,Length (NM),Latitude,Longitude,Last Update\nZ1,12,-60.5,-45.25,2026-11-20\n";
        QTest::newRow("bergs-cut-in-a-position.csv") << bergs + "Z2,3,-66,17";
        QTest::newRow("bergs-cut-in-a-date.csv") << bergs + "Z2,3,-66,170,2026-01-2";
        QTest::newRow("bergs-cut-to-a-month.csv") << bergs + "Z2,3,-66,170,2026-11";
        QTest::newRow("bergs-open-quote.csv") << bergs + "\"Z2,3,-66,170,2026-11-20\n\"Z3\",3,-66,170,2026-11-20\n";
    }
    void aHazardThatCannotAllBeReadIsRefused() {
        QFETCH(QString, text);
        const Scratch scratch;
        const QString name = QTest::currentDataTag();
        const Path file = scratch.write(name.toStdString(), text.toStdString());
        if (name.startsWith("bergs")) {
            VERIFY_PROBLEM(loadOcean({.icebergs = {file}}), BadFile, name);
        } else {
            VERIFY_PROBLEM(loadOcean({.avoid = {file}}), BadFile, name);
            VERIFY_PROBLEM(loadOcean({.land = {file}}), BadFile, name);
        }
    }

    void harmlessOdditiesChangeNothing_data() {
        QTest::addColumn<QByteArray>("start");
        QTest::newRow("a link to a projection")
            << QByteArray(R"("crs":{"type":"link","properties":{"href":"a.crs"}},"features":[)");
        for (const auto& [name, value] :
             {std::pair("plain", "1"), std::pair("NaN", "NaN"), std::pair("Windows-1252", "\"\xFC\"")}) {
            QTest::addRow("a note with no shape, %s", name)
                << R"("features":[{"type":"Feature","properties":{"a":)" + QByteArray(value) +
                       R"(},"geometry":null},)";
        }
    }
    void harmlessOdditiesChangeNothing() {
        QFETCH(QByteArray, start);
        const Scratch scratch;
        const auto cornersAfter = [&](const std::string& text) {
            return cornersIn(
                scratch.write("a.geojson", R"({"type":"FeatureCollection",)" + text + R"({"type":"Feature",
                "geometry":{"type":"Polygon","coordinates":[[[0,-60],[1,-60],[1,-59],[0,-60]]]}}]})"));
        };
        const std::vector<GeoPoint> corners = cornersAfter(start.toStdString());
        QVERIFY(!corners.empty());
        QCOMPARE(corners, cornersAfter(R"("features":[)"));
    }

    void inputPastALimitIsRefusedByName() {
        const Scratch scratch;
        VERIFY_PROBLEM(parseRouteFile("lat,lon\n" + std::string(700'000, '\n'), "t.csv"), PastLimit, "t.csv");
        VERIFY_PROBLEM(parseRouteFile("lat,lon\n1,2\n" + std::string(6'000'000, ','), "t.csv"), PastLimit,
                       "5 million cells");
        VERIFY_PROBLEM(parseRouteFile("{" + replaced(std::string(2000, 'k'), "k", "\"k\":0,"), "j.json"), PastLimit,
                       "1000 keys");
        QVERIFY(parseRouteFile("<kml>" + replaced(std::string(100'000, 'k'), "k", "<a>") +
                                   replaced(std::string(100'000, 'k'), "k", "</a>") + "</kml>",
                               "deep.kml")
                    .sheet.points.empty());
        std::filesystem::resize_file(scratch.write("doc.kml", "<"), 201'000'000);
        VERIFY_PROBLEM(readRouteFile(scratch.path("doc.kml")), PastLimit, "100 MB");
        runProgram("cmake", {"-E", "chdir", scratch.path().c_str(), "cmake", "-E", "tar", "cf", "a.kmz",
                             "--format=zip", "doc.kml"});
        VERIFY_PROBLEM(readRouteFile(scratch.path("a.kmz")), PastLimit, "200 MB");
        VERIFY_PROBLEM(loadOcean({.avoid = {scratch.path("a.kmz")}}), PastLimit, "200 MB");
        const Path huge = scratch.writeNetcdf(
            "ice_20150201.nc", R"(dimensions: lat = 900000000; lon = 2; variables: float lat(lat); float lon(lon);
            byte siconc(lat, lon); :_Format = "netCDF-4";)");
        VERIFY_PROBLEM(loadOcean({.ice = {huge}}), PastLimit, "60 million");
    }

    void noFileReachesTheNetwork() {
        std::atomic<int> requests = 0;
        const ChartServer server([&](const std::string&) {
            ++requests;
            return httpReply(404);
        });
        const std::string url = server.address() + "/x.tif";
        const Scratch scratch;
        const std::string source = "<VRTDataset rasterXSize='9' rasterYSize='9'><VRTRasterBand "
                                   "band='1'><SimpleSource><SourceFilename>/vsicurl/" +
                                   url + "</SourceFilename></SimpleSource></VRTRasterBand></VRTDataset>";
        QCOMPARE(kindsThatRead(scratch.write("ice_20150201.tif", source)), 0);
        QCOMPARE(kindsThatRead(
                     scratch.write("a.geojson", "<OGRVRTDataSource><OGRVRTLayer name='a'><SrcDataSource>" + url +
                                                    "</SrcDataSource></OGRVRTLayer></OGRVRTDataSource>")),
                 0);
        QCOMPARE(kindsThatRead(url) + kindsThatRead("/vsicurl/" + url), 0);
        kindsThatRead(scratch.write("b.geojson",
                                    R"({"type":"FeatureCollection","crs":{"type":"link","properties":{"href":")" +
                                        url + R"("}},"features":[]})"));
        kindsThatRead(scratch.write("c.kml", "<kml><Document><NetworkLink><Link><href>" + url +
                                                 "</href></Link></NetworkLink></Document></kml>"));
        // A seabed this large is drawn through its overviews, which a file beside it may name.
        runProgram(
            "gdal_create",
            QString("-outsize 8640 4320 -ot Int16 -co SPARSE_OK=YES -a_srs EPSG:4326 -a_ullr -180 90 180 -90")
                    .split(' ')
                << scratch.path("d.tif").c_str());
        for (const char* system : {"/vsicurl/", "/vsicurl_streaming/", "/vsiwebhdfs/", ""}) {
            scratch.write("d.tif.aux.xml", "<PAMDataset><Metadata domain='OVERVIEWS'><MDI key='OVERVIEW_FILE'>" +
                                               (system + url) + "</MDI></Metadata></PAMDataset>");
            const ScratchHome emptyCache;
            loadOcean({.depth = scratch.path("d.tif")}).seabed->toDrawEvery(100);
        }
        QVERIFY(!succeeds([&] { loadOcean({.depth = scratch.path("d.tif"), .depthHints = {.projection = url}}); }));
        QCOMPARE(requests, 0);
    }
};

QTEST_GUILESS_MAIN(BadFilesTest)
#include "bad_files_test.moc"
