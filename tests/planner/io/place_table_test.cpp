#include "planner/base/text.h"
#include "planner/geo/position_text.h"
#include "planner/io/routes/route_reader.h"
#include "tests/support/checks.h"
#include "tests/support/test_files.h"

using namespace polynya;

namespace {

const std::vector<Place> wanted{{"Bahía Sur", {-64.5, -60.25}}, {"Meridian", {-67.75, -0.5}}};

std::vector<Place> placesOf(std::string_view text, std::string_view columns = {}) {
    return parseRouteFile(text, "t.csv", columns).sheet.places();
}

} // namespace

class PlaceTableTest : public QObject {
    Q_OBJECT

private slots:
    void tablesReadAsPeopleSaveThem() {
        const QString wide = "\uFEFFname\tlat\tlon\nBahía Sur\t-64.5\t-60.25\nMeridian\t-67.75\t-0.5";
        // NOLINTBEGIN(readability-redundant-parentheses): they mark intended string literal concatenation.
        for (const std::string& bytes : std::vector<std::string>{
                 {reinterpret_cast<const char*>(wide.utf16()), 2 * static_cast<std::size_t>(wide.size())},
                 "NAME;LAT;LONG\r\n\r\nBah\355a Sur;-64,5;-60,25\r\n;;\r\nMeridian;-67,75;-0,5",
                 ("Lat and lon of our stations\n\nLongitude (deg),Latitude,Mooring name,Name\n"
                  "60 15W,64°30'00\"S,x,Bahía Sur\n0 30W,67 45S,y,Meridian"),
                 ("Station,Lat deg,Lat min,N/S,Lon deg,Lon min,E/W\n"
                  "Bahía Sur,64,30,S,60,15,W\nMeridian,67,45,S,0,30,W"),
                 "site,latd,latm,lond,lonm\nBahía Sur,-64,30,-60,15\nMeridian,-67,45,-0,30",
                 ("Name,Latitude,,,Longitude,,\n,deg,min,,deg,min,\n"
                  "Bahía Sur,64,30,S,60,15,W\nMeridian,67,45,S,0,30,W"),
                 "Name,Lat,min,sec,Lon,min,sec\nBahía Sur,-64,30,0,-60,15,0\nMeridian,-67,45,0,-0,30,0",
                 "Estación,Latitud (°S),Longitud (°W)\nBahía Sur,64.5,60.25\nMeridian,67.75,0.5",
                 ("name,decimalLongitude,decimalLatitude\n,degrees_east,degrees_north\n"
                  "Bahía Sur,299.75,-64.5\nMeridian,359.5,-67.75"),
                 ("name,Latitude,Field3,Longitude,Field5\n,deg S,min,deg W,min\n"
                  "Bahía Sur,64,30,60,15\nMeridian,-67,45,0,30"),
                 "X,Y,name\n-60.25,-64.5,Bahía Sur\n-0.5,-67.75,Meridian",
                 "name,lat (DDMM.MM),lon (DDDMM.MM)\nBahía Sur,-6430,-6015\nMeridian,-6745,-30",
                 "name,lat,lon\nBahía Sur,6430.0S,06015.0W\nMeridian,674500S,0003000W",
                 "name;position\nBahía Sur;64°30'S 60°15'W\nMeridian;-67.75, -0.5",
                 "WKT,name\nPOINT (-60.25 -64.5),Bahía Sur\nPOINT (-0.5 -67.75),Meridian",
                 "name lat lon\nBahía Sur   -64.5 -60.25\nMeridian    -67.75  -0.5",
                 "Our stations\nBahía Sur,60.25W,64.5S\nMeridian,0.5W,67.75S",
                 "1,Bahía Sur,64,30,S,60,15,W\n2,Meridian,67,45,S,0,30,W",
                 "Bahía Sur 64 30.0S 60 15.0W\nMeridian 67 45.0S 0 30.0W"}) {
            // NOLINTEND(readability-redundant-parentheses)
            const RouteFile file = parseRouteFile(bytes, "t.csv");
            QVERIFY2(file.sheet.places() == wanted && file.warnings.empty(), bytes.c_str());
        }
    }

    void everyReferenceFileGivesTheSamePlaces() {
        SKIP_WITHOUT_REFERENCE_DATA();
        for (const Path& path : filesIn(referencePath("cases/waypoint-files"))) {
            QVERIFY2(readRouteFile(path).sheet.places() == wanted, path.c_str());
        }
    }

    void aWorkbookReadsLikeItsTable() {
        const Scratch scratch;
        const Path table =
            scratch.write("t.csv", "name,lat,lon\nBahía Sur,-64.5,-60.25\nBad,-95,0\nMeridian,-67.75,-0.5\n");
        for (const char* name : {"t.xlsx", "t.ods"}) {
            runProgram("ogr2ogr", {"-oo", "AUTODETECT_TYPE=YES", scratch.path(name).c_str(), table.c_str()});
            const RouteFile file = readRouteFile(scratch.path(name));
            QVERIFY2(file.sheet.places() == wanted && contains(file.warnings.at(0).text(), "Line 3"), name);
            VERIFY_PROBLEM(parseRouteFile(readFile(scratch.path(name), 100'000).substr(0, 900), name), BadFile,
                           name);
        }
    }

    void aBadRowIsNamedAndTheRestKept() {
        const RouteFile file =
            parseRouteFile("name,lat,lon\nA,-60,1\n\nB,-95,1\nC,-61,1\nD,-61,5,1,5\nE,,\n", "t.csv");
        QCOMPARE(file.sheet.points.size(), 2);
        QVERIFY(contains(file.warnings.at(0).text(), "Line 4 of t.csv"));
        QVERIFY(contains(file.warnings.at(1).text(), "Line 6"));
        QVERIFY(contains(file.warnings.at(2).text(), "Line 7"));
    }

    void latitudeIsNeverGuessed() {
        const std::string bare = "Bahía Sur,-60.25,-64.5\nMeridian,-0.5,-67.75\n";
        VERIFY_PROBLEM(placesOf(bare), UnclearColumns, "which column is latitude");
        VERIFY_PROBLEM(placesOf(bare + "Slip,-3,-675\n"), UnclearColumns, "");
        VERIFY_PROBLEM(placesOf("A,-64,5,-60,25\n"), UnclearColumns, "");
        QVERIFY(placesOf(bare, "lon,lat") == wanted);
        QVERIFY(placesOf(bare, "name,lon,lat") == wanted);
        const RouteFile far = parseRouteFile("A,170.5,-64\nB,171,-65\n", "t.csv");
        QVERIFY(far.sheet.points.at(0).place.position.lat == -64);
        QVERIFY(contains(far.warnings.at(0).text(), "Column 2"));
    }

    void positionsTakeLabelsAndReceiversDigits() {
        for (const char* text : {"lon: -60.25, lat: -64.5", "Latitude=-64.5 Longitude=-60.25", "6430.00S 06015.00W",
                                 "64d30'S 60d15'W", "64 deg 30 min 0 sec South, 60 degrees 15 minutes West"}) {
            QVERIFY2(parsePosition(text) == wanted[0].position, text);
        }
        VERIFY_PROBLEM(parsePosition("6430.0S 030.0W"), BadPlace, "runs degrees and minutes together");
    }
};

QTEST_GUILESS_MAIN(PlaceTableTest)
#include "place_table_test.moc"
