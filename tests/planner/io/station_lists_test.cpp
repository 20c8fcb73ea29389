#include "planner/base/text.h"
#include "planner/io/logs/log_reader.h"
#include "planner/io/products/iceberg_list.h"
#include "planner/io/routes/route_reader.h"
#include "tests/support/checks.h"
#include "tests/support/test_files.h"

using namespace polynya;

namespace {

RouteFile fileOf(const QString& text) {
    return parseRouteFile(text.toStdString(), "t");
}

QString warningsOf(const std::vector<Message>& warnings) {
    return QString::fromStdString(joined(warnings, " ").text());
}

void row(const char* name, const char* text, const char* expected = "", const char* warning = "") {
    QTest::newRow(name) << QString(text) << QString(expected) << QString(warning);
}

void addColumns() {
    QTest::addColumn<QString>("text");
    QTest::addColumn<QString>("expected");
    QTest::addColumn<QString>("warning");
}

bool warnsOnlyOf(const std::vector<Message>& warnings, const QString& words) {
    return words.isEmpty() ? warnings.empty() : warningsOf(warnings).contains(words);
}

} // namespace

class StationListsTest : public QObject {
    Q_OBJECT

private slots:
    /// Each ends at 62°30'S 35°45'W, with the expected name.
    void positionsAndNames_data() {
        addColumns();
        row("letters first", "STN LAT LON DEPTH\n7 S 62 30.0 W 035 45.0 100\n", "7");
        row("letters first and run on", "STN LAT LON DEPTH\n7 S62 30 00 W35 45 00 100\n", "7");
        row("marks", "STN LAT LON DEPTH\n7 62° 30' 00\" S 35° 45' 00\" W 100\n", "7");
        row("decimals with letters", "STN LAT LON DEPTH\n7 62.5 S 35.75 W 100\n", "7");
        row("hemispheres in full", "Stn Lat Lon Z\n7 62 30.0 South 35 45.0 West 100\n", "7");
        row("parts in cells under two headings", "Stn,Lat,Lon,Z,A,B,C\n7,62,30.0,S,35,45.0,W\n", "7");
        row("units under some headings",
            "Stn   Latitude    Longitude   Z\n      deg min     deg min     m\n7     62 30.0 S   35 45.0 W   1\n",
            "7");
        row("units behind #", "# lat lon\n# degS degW\n62.5 35.75\n");
        row("a header behind !", "! stn lat lon z\n7 -62.5 -35.75 20\n", "7");
        row("a header behind a semicolon", "; stn lat lon\n7 -62.5 -35.75\n", "7");
        row("a long name is no longitude", "long_name,lat,lon\nA,-62.5,-35.75\n", "A");
        row("numbered days", "name,day,lat,lon\nA,3,-62.5,-35.75\n", "A");
        row("signed minutes", "STN LAT LON DEPTH\n7 -62 30.0 -35 45.0 100\n", "7");
        row("signed seconds", "STN LAT LON\n7 -62 30 00 -35 45 00\n", "7");
        row("as many words as headings", "STN LAT LON A B C D\n7 62 30 S 35 45 W\n", "7");
        row("units in the headings", "Stn Lat (deg S) Lon (deg W) Depth (m)\n7 62.5 35.75 100\n", "7");
        row("a heading of two words", "Station Name   Lat    Lon     Temp\nA              -62.5  -35.75  1.5\n",
            "A");
        row("a name with a number", "name lat lon depth\nStation 1 -62.5 -35.75 100\n", "Station 1");
        row("a name and a remark of several words", "name lat lon note\nBig Bay -62.5 -35.75 in the lee\n",
            "Big Bay");
        row("a comma in the title", "Cruise 7, leg 2\nname lat lon\nA -62.5 -35.75\n", "A");
        row("a comma in the title of a bare list", "Our cruise, second leg\nB 60 0 S 30 0 W\nA 62 30 S 35 45 W\n",
            "A");
        row("decimal commas between blanks", "name lat lon\nA -62,5 -35,75\n", "A");
        row("parts under their own headings", "stn latd latm ns lond lonm ew\n7 62 30.0 S 35 45.0 W\n", "7");
        row("a name after a bare position", "62 30 S 35 45 W M1\n", "M1");
        row("a header behind # over spaced minutes", "# stn lat lon z\n7 62 30.0 S 35 45.0 W 10\n", "7");
        row("a header behind # and a rule", "# by hand, 2015\n# lon lat stn\n# -------\n-35.75 -62.5 7\n", "7");
        row("a header behind %", "% Columns: stn lat lon\n7\t-62.5\t-35.75\n", "7");
        row("a header behind # with tabs", "#\tlon\tlat\n-35.75\t-62.5\n");
        row("# as a heading", "#,lat,lon\n7,-62.5,-35.75\n", "7");
        row("a row commented out", "# name, lat, lon\nA,-62.5,-35.75\n# B,-60,-30\n", "A");
        row("a name with #", "name,lat,lon\n#7,-62.5,-35.75\n", "#7");
        row("a doubtful #", "name,lat,lon\n#B,-62.5,-35.75\n", "#B", "begins with #");
        row("a quote in a comment", "# the,\"best\nname,lat,lon\n\"A\",-62.5,-35.75\n", "A");
        row("a ruled table", "| Name | Lat | Lon |\n|---|---|---|\n| A | -62.5 | -35.75 |\n", "A");
        row("packed, with no sign of it", "name,lat,lon\nA,-6230.0,-3545.0\n", "A", "run together");
        row("packed, with letters apart", "name,lat,ns,lon,ew\nA,6230.0,S,03545.0,W\n", "A", "run together");
        row("a Slocum's waypoint", "c_wpt_lon,c_wpt_lat\n-3545,-6230\n");
        row("a Slocum's degrees and no fix", "m_gps_lat,m_gps_lon\n69696969,69696969\n-62.5,-35.75\n", "",
            "Line 2");
        row("O in a column", "Nombre;Lat;H;Lon;H\nA;62,5;S;35,75;O\n", "A");
        row("O in the heading", "Estación;Latitud (°S);Longitud (°O)\nA;62,5;35,75\n", "A");
        row("O between blanks", "Estación Latitud Longitud\nA 62 30 S 35 45 O\n", "A");
        row("O in French", "Nom;Latitude;Longitude\nA;62°30'S;35°45'o\n", "A");
        row("oeste in full", "name;lat;lon\nA;62 30 Sur;35 45 Oeste\n", "A");
        row("a flag that is no hemisphere", "name,ctd,lat,h,lon,h\nA,N,62.5,S,35.75,W\n", "A");
        row("minutes before degrees", "Lat min,Lat deg,Lon min,Lon deg,name\n30,-62,45,-35,A\n", "A");
        row("whole degrees with a point", "name,latd,latm,lond,lonm\nA,-62.0,30.0,-35.0,45.0\n", "A");
        row("minutes with no degrees", "name,latd,latm,lond,lonm\nA,-62,30,-35,45\nB,,30,-35,45\n", "A", "missing");
        row("a row of totals", "name,lat,lon\nA,-62.5,-35.75\nTotal,-62.5,-35.75\n", "A", "totals");
        row("a name under a longer heading", "lat,lon,Ship name,Mooring name\n-62.5,-35.75,Ada,A\n", "A");
        row("readings are no names", "sal;lat;lon\nerr;-62;-35\n34,5;-62;-35\n34,6;-62,5;-35,75\n");
        row("an event before its date", "when,what,lat,lon\n1 Feb 2015,A,-62.5,-35.75\n", "A");
        row("a ship's route",
            "Route Name:,A_B\nWay Point,Position,,Radius\nID,LAT,LON,\n,ID,LAT,LON\n"
            "0,WP0,62-30.000'S,35-45.000'W\n",
            "WP0");
        row("a Sea-Bird header", "* NMEA Latitude = 62 30.00 S\n* NMEA Longitude = 035 45.00 W\n*END*\n 1.0 2.0\n");
        row("a list of objects", R"([{"id": "A", "latitude": -62.5, "longitude": -35.75}])", "A");
        row("a feature's id",
            R"({"type": "Feature", "id": "A", "properties": {"name": null, "z": -Infinity}, )"
            R"("geometry": {"type": "Point", "coordinates": ["-35.75", "-62.5"]}})",
            "A");
        row("NaN in a name",
            R"({"type": "Feature", "properties": {"SITE_ID": "a NaN", "z": NaN}, )"
            R"("geometry": {"type": "Point", "coordinates": [-35.75, -62.5, NaN]}})",
            "a NaN");
        row("a feature with no position",
            R"({"features": [{"geometry": null, "properties": {"name": "B"}}, )"
            R"({"geometry": {"type": "Point", "coordinates": [-35.75, -62.5]}}]})",
            "", "\"B\" has no position");
        row("a name in KML's data",
            "<kml><Placemark><ExtendedData><SchemaData><SimpleData name='Station'>A</SimpleData>"
            "</SchemaData></ExtendedData><Point><coordinates>-35.75,-62.5</coordinates></Point></Placemark></kml>",
            "A");
        row("a KML line in parts",
            "<kml><Placemark><MultiGeometry><LineString><coordinates>-30,-60 -31,-61</coordinates>"
            "</LineString><LineString><coordinates>-32,-62 -35.75,-62.5</coordinates></LineString></MultiGeometry>"
            "</Placemark></kml>");
    }

    void positionsAndNames() {
        QFETCH(const QString, text);
        QFETCH(const QString, expected);
        QFETCH(const QString, warning);
        const RouteFile file = fileOf(text);
        QVERIFY(!file.sheet.points.empty());
        const Place& place = file.sheet.points.back().place;
        COMPARE_WITHIN(place.position.lat, -62.5, 1e-9);
        COMPARE_WITHIN(place.position.lon, -35.75, 1e-9);
        QCOMPARE(QString::fromStdString(place.name), expected);
        QVERIFY2(warnsOnlyOf(file.warnings, warning), qPrintable(warningsOf(file.warnings)));
    }

    /// Each has two points, and is at 62°30'S 35°45'W at 08:15 on 3 February 2015.
    void times_data() {
        addColumns();
        row("WOCE",
            "R/V Ada, leg 2\n"
            "SHIP/CRS   WOCE               CAST        UTC       POSITION\n"
            "EXPOCODE   SECT STNNBR CASTNO TYPE DATE   TIME CODE LATITUDE   LONGITUDE   NAV DEPTH PARAMETERS "
            "COMMENTS\n"
            "------------------------------------------------------------------------------------------------------"
            "-\n"
            "99XX2015_1 T01       1      1  ROS 020115 2340   BE 62  5.00 S 135 45.00 W GPS  4100 1-8,23,24  a "
            "test cast\n"
            "99XX2015_1           2      1  ROS 020315 0815   BE 62 30.00 S  35 45.00 W GPS\n",
            "2", "two digits");
        row("a bottle file",
            "BOTTLE,20150301XX\n# a, b; "
            "c\nEXPOCODE,STNNBR,BTLNBR,DATE,TIME,LATITUDE,LONGITUDE,CTDTMP\n,,,,,,,ITS-90\n"
            "X,1,1,20150201,5,-62,-35,1\nX,2,1,20150203,815,-62.5,-35.75,1\nX,2,2,20150203,815,-62.5,-35.75,2\nEND_"
            "DATA\n",
            "2", "further samples");
        row("Ocean Data View",
            "//<Version>ODV Spreadsheet V4.0</Version>\n//<MetaVariable>label=\"Latitude, "
            "Longitude\"</MetaVariable>\n"
            "Cruise\tStation\tType\tyyyy-mm-ddThh:mm:ss.sss\tLongitude [degrees_east]\tLatitude "
            "[degrees_north]\tDepth [m]\n"
            "X\t1\tB\t2015-02-01T00:00\t325\t-62\t5\n\t\t\t\t\t\t50\nX\t2\tB\t2015-02-03T08:15:00.000\t324.25\t-62."
            "5\t5\n",
            "2", "further samples");
        row("an older Ocean Data View",
            "Station\tmon/day/yr\thh:mm\tLon (°E)\tLat (°N)\n1\t02/01/2015\t00:00\t325\t-62\n"
            "2\t02/03/2015\t08:15\t324.25\t-62.5\n",
            "2");
        row("PANGAEA",
            "/* DATA DESCRIPTION:\nCoverage:\tLATITUDE: -62.2 * LONGITUDE: -35.4\nParameter(s):\tLATITUDE\n"
            "\tLONGITUDE\n*/\nEvent\tDate/Time\tLatitude\tLongitude\nPS1/1-1\t2015-02-01T00:00\t-62\t-35\n"
            "PS1/2-1\t2015-02-03T08:15\t-62.5\t-35.75\n",
            "PS1/2-1");
        row("ERDDAP",
            "time,latitude,longitude,chl\nUTC,degrees_north,degrees_east,mg m-3\n2015-02-01T00:00:00Z,-62,-35,1\n"
            "2015-02-03T08:15:00Z,-62.5,-35.75,NaN\n");
        row("the parts apart",
            "stn year month day hour min lat lon\n1 2015 2 1 0 0 -62 -35\n2 2015 2 3 8 15 -62.5 -35.75\n", "2");
        row("a day above 12 settles the order",
            "Estación;Fecha;Hora;Lat;Lon\n1;25/01/2015;00:00;-62;-35\n2;03/02/2015;8:15;-62,5;-35,75\n", "2");
        row("the heading settles it",
            "Date (mm/dd/yy),lat,lon\n2/1/15 12:00 AM,-62,-35\n2/3/15 8:15 AM,-62.5,-35.75\n", "", "two digits");
        row("a short year first", "Date (yymmdd),time,lat,lon\n150201,0000,-62,-35\n150203,0815,-62.5,-35.75\n", "",
            "two digits");
        row("a month's name", "date,time,lat,lon\n1-Feb-15,00:00,-62,-35\n3-Feb-15,081500,-62.5,-35.75\n", "",
            "two digits");
        row("a spreadsheet's days", "ETA,lat,lon\n42036,-62,-35\n42038.34375,-62.5,-35.75\n");
        row("a sampling date", "Sampling date,lat,lon\n2015-02-01,-62,-35\n2015-02-03 08:15,-62.5,-35.75\n");
        row("local time", "Time (local),lat,lon\n2015-02-01 00:00,-62,-35\n2015-02-03 08:15,-62.5,-35.75\n", "",
            "taken as UTC");
        row("a converted track",
            R"({"type": "Feature", "properties": {"coordTimes": ["2015-02-01T00:00:00Z", "2015-02-03T08:15:00Z"]}, )"
            R"("geometry": {"type": "LineString", "coordinates": [[-35, -62], [-35.75, -62.5]]}})");
        row("timed features",
            R"({"features": [ )"
            R"({"properties": {"time": "2015-02-01"}, "geometry": {"type": "Point", "coordinates": [-35, -62]}}, )"
            R"({"properties": {"time": "2015-02-03T08:15Z"}, "geometry": {"type": "Point", "coordinates": [-35.75, -62.5]}}]})");
        row("a KML track with a gap",
            "<kml><Placemark><Track><when>2015-02-01</when><when>2015-02-02</when>"
            "<when>2015-02-03T08:15:00Z</when><coord>-35 -62</coord><coord/><coord>-35.75  -62.5 "
            "0</coord></Track></Placemark></kml>");
    }

    void times() {
        positionsAndNames();
        QFETCH(const QString, text);
        const Line sheet = fileOf(text).sheet;
        QCOMPARE(sheet.points.size(), 2);
        QVERIFY(sheet.isTimed());
        QCOMPARE(formatTime(*sheet.points.back().arrive), "2015-02-03T08:15:00Z");
    }

    void aCastIsOnePoint() {
        const Line sheet = fileOf("CTD,20150301XX\nNUMBER_HEADERS = 6\nSTNNBR = 2\nDATE = 20150203\nTIME = 0815\n"
                                  "LATITUDE = -62.5\nLONGITUDE = -35.75\nCTDPRS,CTDTMP\n100.0,1.5\nEND_DATA\n")
                               .sheet;
        QCOMPARE(sheet.places(), (std::vector<Place>{{"2", {-62.5, -35.75}}}));
        QCOMPARE(formatTime(sheet.points.at(0).arrive.value()), "2015-02-03T08:15:00Z");
    }

    void timesAreNeverLostInSilence_data() {
        addColumns();
        row("either order", "date,lat,lon\n01/02/2015,-62,-35\n", "", "day or the month first");
        row("either end for the year", "date,lat,lon\n15-02-03,-62,-35\n", "", "which number is the year");
        row("out of order", "date,lat,lon\n2015-02-03,-62,-35\n2015-02-01,-62,-36\n", "", "not in order");
    }

    void timesAreNeverLostInSilence() {
        QFETCH(const QString, text);
        QFETCH(const QString, warning);
        const RouteFile file = fileOf(text);
        QVERIFY(!file.sheet.points.at(0).arrive);
        QVERIFY2(warnsOnlyOf(file.warnings, warning), qPrintable(warningsOf(file.warnings)));
    }

    void aRefusalNamesItsCause_data() {
        addColumns();
        row("O in no known language", "name,lat,lon\nA,62 30 S,35 45 O\n", "west in Spanish but east in German");
        row("the same in a column", "name,lat,h,lon,h\nA,62.5,S,35.75,O\n", "west in Spanish but east in German");
        row("the same in a heading", "name,lat,lon (°O)\nA,-62.5,35.75\n", "west in Spanish but east in German");
        row("either pair could be the position", "Station Name Lat Lon Temp\nA -62.5 -35.75 1.5\n",
            "unclear which");
        row("halves that are not alike", "Stn Lat Lon Z\n1 62 30.0 S 35.75 W 10\n", "unclear which");
        row("the same the other way round", "Stn Lat Lon Z\n1 62 30.0 S 35 45 00 W\n", "unclear which");
        row("no positions", "name,depth\nA,5\n", "--columns");
        row("a web page", "<!DOCTYPE html><html><body>Not found</body></html>", "web page");
        row("NaN for a position", R"({"type": "LineString", "coordinates": [[0, 1], [NaN, 2]]})", "point 2");
        row("JSON cut short", R"({"type": "LineString", "coordinates": [[0, 1])", "cut short");
    }

    void aRefusalNamesItsCause() {
        QFETCH(const QString, text);
        QFETCH(const QString, expected);
        VERIFY_PROBLEM(fileOf(text), BadFile, expected);
    }

    /// Each is 2 km long, at 59.4°S 48.9°W on 3 February 2015.
    void icebergs_data() {
        addColumns();
        row("a short year", "Iceberg,Length (km),Latitude,Longitude,Last Update\nA,2,-59.4,-48.9,2/3/15\n", "",
            "month first");
        row("the day first", "Iceberg,Length (km),Lat,Lon,Date (dd/mm/yy)\nA,2,-59.4,-48.9,03/02/15\n", "",
            "2015-02-03");
        row("a month's name", "Iceberg,Length (km),Lat,Lon,Date\nA,2,-59.4,-48.9,3-Feb-15\n", "", "two digits");
        row("hemispheres in the headings", "Iceberg,Length (m),Lat (°S),Lon (°W),Date\nA,2000,59.4,48.9,42038\n");
        row("hemispheres in columns", "Iceberg,Length_km,Lat,NS,Lon,EW,Date\nA,2,59.4,S,48.9,W,2015-02-03\n");
    }

    void icebergs() {
        QFETCH(const QString, text);
        QFETCH(const QString, warning);
        const Scratch scratch;
        std::vector<Message> warnings;
        const auto [name, position, lengthKm, time] =
            readIcebergList(scratch.write("b.csv", text.toStdString()), warnings).at(0);
        QCOMPARE(position, (GeoPoint{-59.4, -48.9}));
        COMPARE_WITHIN(lengthKm, 2, 1e-9);
        QCOMPARE(formatDate(time), "2015-02-03");
        QVERIFY2(warnsOnlyOf(warnings, warning), qPrintable(warningsOf(warnings)));
    }

    /// Each ends at 62°30'S 35°45'W at 08:15 on 3 February 2015.
    void logs_data() {
        addColumns();
        row("packed, with letters apart", "date,time,lat,ns,lon,ew\n20150203,0815,6230.0,S,03545.0,W\n");
        row("spaced minutes", "# date time lat lon\n2015-02-03 08:15 62 30.0 S 35 45.0 W\n");
        row("a date and a clock under one heading", "time lat lon\n2015-02-03 08:15 -62.5 -35.75\n");
        row("the parts apart", "year,month,day,hour,minute,lat,lon\n2015,2,3,8,15,-62.5,-35.75\n");
        row("a position in words", "time,lat,lon\n2015-02-03 06:00,lost,lost\n2015-02-03 08:15,-62.5,-35.75\n", "",
            "line 2");
        row("a last line with no end", "$ID,7\n$GPS,030215,081500,-6230.000,-3545.000,32,0.8");
    }

    void logs() {
        QFETCH(const QString, text);
        QFETCH(const QString, warning);
        const LogFile log = parseLog(text.toStdString(), "t").value();
        QCOMPARE(log.fixes.size(), 1);
        QCOMPARE(log.fixes[0].position, (GeoPoint{-62.5, -35.75}));
        QCOMPARE(formatTime(log.fixes[0].time), "2015-02-03T08:15:00Z");
        QVERIFY2(warnsOnlyOf(log.warnings, warning), qPrintable(warningsOf(log.warnings)));
    }

    void aLogsUnitsMayStandUnderItsHeader() {
        const LogFile log = parseLog("time,latitude,longitude,u,v\nUTC,degrees_north,degrees_east,cm s-1,cm s-1\n"
                                     "2015-02-03T08:15:00Z,-62.5,-35.75,10,0\n",
                                     "t")
                                .value();
        COMPARE_WITHIN(log.fixes.at(0).currentKmh.value().east, 0.36, 1e-9);
        QVERIFY(log.warnings.empty());
    }
};

QTEST_GUILESS_MAIN(StationListsTest)
#include "station_lists_test.moc"
