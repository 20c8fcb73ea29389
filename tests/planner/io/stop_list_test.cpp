#include "planner/base/text.h"
#include "planner/geo/speed_text.h"
#include "planner/io/routes/route_reader.h"
#include "planner/io/routes/stop_list.h"
#include "tests/support/checks.h"
#include "tests/support/made_up_sea.h"
#include "tests/support/test_files.h"

#include <QStringEncoder>

#include <nlohmann/json.hpp>

using namespace polynya;

namespace {

/// Three stops, of which the second has these further cells.
QString tableWith(const QString& headings, const QString& cells) {
    return "name,lat,lon," + headings + "\nStart,-59.5,-64.25\nMooring,-59.25,-63.5," + cells +
           "\nGoal,-59.75,-62.5\n";
}

QString pointsWith(const QString& middle) {
    return R"({"type":"FeatureCollection","features":[{"type":"Feature","geometry":{"type":"Point","coordinates":[-64,-59]}},
        {"type":"Feature",)" +
           middle + "}]}";
}

StopList stopsIn(const QString& text) {
    return stopListOf(parseRouteFile(text.toStdString(), "stops"), "stops");
}

} // namespace

/// What a pilot types: lists of stops, in any encoding, and quantities.
class StopListTest : public QObject {
    Q_OBJECT

private slots:
    void staysAndDatesAreRead_data() {
        QTest::addColumn<QString>("text");
        QTest::newRow("our own keys") << tableWith("stay_days,earliest,latest", "2.5,2015-02-10,2015-02-20");
        QTest::newRow("hours in the heading")
            << tableWith("Stay (h),Not before,Not after", "60,10 Feb 2015,20.02.2015");
        QTest::newRow("hours in the cell")
            << tableWith("Arrive by,Time on station,Earliest arrival", "2015-02-20,60 hrs,2015/2/10");
        QTest::newRow("a decimal comma")
            << tableWith("Days on station,EarliestDate,Deadline", "\"2,5\",2015-02-10,2015-02-20T12:00Z");
        QTest::newRow("a row of units")
            << tableWith("stay,earliest,latest\n,deg,deg,hours,UTC,UTC", "60,2015-02-10,2015-02-20");
        QTest::newRow("GeoJSON") << pointsWith(
            R"("properties":{"stay_days":2.5,"earliest":"2015-02-10","latest":"2015-02-20"},
            "geometry":{"type":"Point","coordinates":[-63,-59]})");
        QTest::newRow("KML")
            << "<kml><Placemark><Point><coordinates>-64,-59</coordinates></Point></Placemark><Placemark>"
               "<ExtendedData><Data name='stay'><value>2.5</value></Data><SchemaData><SimpleData name='earliest'>"
               "2015-02-10</SimpleData><SimpleData "
               "name='latest'>2015-02-20</SimpleData></SchemaData></ExtendedData>"
               "<Point><coordinates>-63,-59</coordinates></Point></Placemark></kml>";
    }
    void staysAndDatesAreRead() {
        QFETCH(QString, text);
        const StopList list = stopsIn(text);
        QCOMPARE(list.terms.size(), list.places.size());
        QCOMPARE(std::ranges::count_if(list.terms, &StopTerms::hasConstraints), 1);
        QCOMPARE(list.terms.at(1).stayDays, 2.5);
        QCOMPARE(list.terms.at(1).earliest, day("2015-02-10"));
        QCOMPARE(list.terms.at(1).latest, day("2015-02-20"));
        QCOMPARE(joined(list.warnings, " ").text(), "");
    }

    void aPlanKeepsItsTerms() {
        const std::string plan = readFile(samplePath("plans/plan-v1.json"), 1'000'000);
        auto json = nlohmann::json::parse(plan);
        json.at("stops").back()["latest"] = "2029-01-01";
        QCOMPARE(stopsIn(QString::fromStdString(json.dump())).terms.back().latest, day("2029-01-01"));
    }

    void aWorkbookKeepsItsDates_data() {
        QTest::addColumn<QString>("name");
        QTest::newRow("xlsx") << "stops.xlsx";
        QTest::newRow("ods") << "stops.ods";
    }
    void aWorkbookKeepsItsDates() {
        QFETCH(QString, name);
        const Scratch scratch;
        const Path book = scratch.path(name.toStdString());
        const Path table = scratch.write("stops.csv", tableWith("stay,latest", "2.5,2015-02-20").toStdString());
        QCOMPARE(runProgram("ogr2ogr", {"-oo", "AUTODETECT_TYPE=YES", book.c_str(), table.c_str()}).status, 0);
        QCOMPARE(readStopList(book).terms.at(1), (StopTerms{2.5, {}, day("2015-02-20")}));
    }

    void whatCannotBeReadStopsThePlan_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("words");
        QTest::newRow("no longitude") << "name,lat,lon\nStart,-59.5,-64.25\nMooring,-59.25,\nGoal,-59.75,-62.5\n"
                                      << "line 3";
        QTest::newRow("a stay in words") << tableWith("stay", "a while") << "\"a while\" is not a stay";
        QTest::newRow("a stay below zero") << tableWith("stay", "-1") << "not a stay";
        QTest::newRow("a stay of years") << tableWith("stay", "701") << "not a stay";
        QTest::newRow("a thousands comma") << tableWith("stay_hours", "\"1,500\"") << "ambiguous";
        QTest::newRow("no such day") << tableWith("latest", "2015-02-30") << "line 3";
        QTest::newRow("day or month first") << tableWith("earliest", "03/02/2015") << "could be";
        QTest::newRow("dates the wrong way round")
            << tableWith("earliest,latest", "2015-03-01,2015-02-01") << "is after";
        QTest::newRow("GeoJSON with no position")
            << pointsWith(R"("properties":{"name":"M1"},"geometry":null)") << "M1";
        QTest::newRow("KML with no position")
            << "<kml><Placemark><name>M1</name><Point><coordinates/></Point></Placemark></kml>"
            << "M1";
        QTest::newRow("GPX with a bad time") << "<gpx><wpt lat='-60' lon='1'><time>soon</time></wpt></gpx>"
                                             << "soon";
        QTest::newRow("Seaglider targets") << "A lat=-6000 lon=-6000 goto=B\nB lat=-6100 goto=B\n"
                                           << "line 2";
        QTest::newRow("a short Slocum list")
            << "b_arg: num_waypoints(nodim) 2\n<start:waypoints>\n-6000 -6000\n<end:waypoints>\n"
            << "lists 1";
    }
    void whatCannotBeReadStopsThePlan() {
        QFETCH(QString, text);
        QFETCH(QString, words);
        QVERIFY2(succeeds([&] { parseRouteFile(text.toStdString(), "stops"); }), "it still serves as waypoints");
        VERIFY_PROBLEM(stopsIn(text), BadFile, words);
    }

    void whatIsNotUsedIsSaid_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("words");
        QTest::newRow("an unknown unit") << tableWith("stay (months)", "2") << "\"stay (months)\"";
        QTest::newRow("a date of no kind") << tableWith("date", "2015-02-10") << "\"date\"";
        QTest::newRow("a second stay") << tableWith("stay,dwell", "0,3") << "\"dwell\"";
        QTest::newRow("a stay at the start") << "name,lat,lon,stay\nA,-60,1,3\nB,-60,2,0\n"
                                             << "it is the start";
        QTest::newRow("a track's times") << "<gpx><wpt lat='-60' lon='1'><time>2015-02-10</time></wpt>"
                                            "<wpt lat='-60' lon='2'><time>2015-02-11</time></wpt></gpx>"
                                         << "times in stops";
    }
    void whatIsNotUsedIsSaid() {
        QFETCH(QString, text);
        QFETCH(QString, words);
        const StopList list = stopsIn(text);
        const QString said = QString::fromStdString(joined(list.warnings, " ").text());
        QVERIFY2(said.contains(words), qPrintable(said));
        QCOMPARE(std::ranges::count_if(list.terms, &StopTerms::hasConstraints), 0);
    }

    void namesSurviveEveryEncoding_data() {
        QTest::addColumn<QByteArray>("bytes");
        const std::map<std::string, QString> formats{
            {"table", "name,lat,lon\nSüd’s,-60,1\n"},
            {"GeoJSON",
             R"({"type":"Feature","properties":{"name":"Süd’s"},"geometry":{"type":"Point","coordinates":[1,-60]}})"},
            {"GPX", "<gpx><wpt lat='-60' lon='1'><name>Süd’s</name></wpt></gpx>"},
            {"RTZ that claims Latin-1",
             "<?xml version='1.0' encoding='ISO-8859-1'?><route><waypoints><waypoint name='Süd’s'>"
             "<position lat='-60' lon='1'/></waypoint></waypoints></route>"}};
        for (const auto& [format, text] : formats) {
            for (const char* encoding : {"UTF-8", "UTF-16LE", "UTF-16BE"}) {
                QTest::addRow("%s in %s", format.c_str(), encoding) << QByteArray(QStringEncoder(encoding)(text));
                QTest::addRow("%s in marked %s", format.c_str(), encoding)
                    << QByteArray(QStringEncoder(encoding, QStringEncoder::Flag::WriteBom)(text));
            }
            QTest::addRow("%s in Windows-1252", format.c_str())
                << QString(text).replace("’", QChar(0x92)).toLatin1();
        }
    }
    void namesSurviveEveryEncoding() {
        QFETCH(QByteArray, bytes);
        const Place place = parseRouteFile(bytes.toStdString(), "f").sheet.places().at(0);
        QCOMPARE(place.name, "Süd’s");
        QCOMPARE(place.position, (GeoPoint{-60, 1}));
    }

    void aTableFromDosStillGivesItsPositions() {
        QCOMPARE(parseRouteFile("name,lat,lon\nS\x81"
                                "d,-60,1\n",
                                "f")
                     .sheet.places()
                     .at(0)
                     .position,
                 (GeoPoint{-60, 1}));
    }

    void aCommaIsReadOnlyIfItIsClear_data() {
        QTest::addColumn<double>("kmh");
        for (const auto& [text, kmh] : std::map<std::string, double>{{"0,350", 0.35},
                                                                     {"1,5", 1.5},
                                                                     {"1,50km/h", 1.5},
                                                                     {"1,5000", 1.5},
                                                                     {"1.500", 1.5},
                                                                     {",350", 0.35},
                                                                     {"1234,567", 1234.567}}) {
            QTest::newRow(text.c_str()) << kmh;
        }
        for (const char* text : {"1,500", "+7,500 kn", "123,456", "1,500.5", "1.500,5", "1,000,000"}) {
            QTest::newRow(text) << 0.0;
        }
    }
    void aCommaIsReadOnlyIfItIsClear() {
        QFETCH(double, kmh);
        if (kmh > 0) {
            QCOMPARE(parseSpeedKmh(QTest::currentDataTag()), kmh);
        } else {
            VERIFY_PROBLEM(parseSpeedKmh(QTest::currentDataTag()), BadUsage, "thousands");
        }
    }
};

QTEST_GUILESS_MAIN(StopListTest)
#include "stop_list_test.moc"
