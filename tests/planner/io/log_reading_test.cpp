#include "planner/base/text.h"
#include "planner/geo/sphere.h"
#include "planner/io/logs/log_reader.h"
#include "tests/support/checks.h"
#include "tests/support/test_files.h"

using namespace polynya;

namespace {

Logbook logbookIn(const Path& path, UtcTime until = UtcTime::max()) {
    return readLogbook(std::array{path}, until);
}

Logbook logbookWith(std::string_view text) {
    const Scratch scratch;
    return logbookIn(scratch.write("log.csv", text));
}

/// The two that every sample holds.
bool isTrueFix(const Fix& fix) {
    const bool isFirst = fix.time == parseTime("2015-02-01T12:00");
    return (isFirst || fix.time == parseTime("2015-02-01T18:00")) &&
           greatCircleKm(fix.position, {isFirst ? -64.5 : -64.55, -60.25}) < 0.001;
}

bool hasBothFixes(const Logbook& logbook) {
    return logbook.fixes.size() == 2 && std::ranges::all_of(logbook.fixes, isTrueFix) && logbook.setAside.empty();
}

/// Southwards at 1 km/h, every three hours.
std::vector<Fix> steadyFixes(int count) {
    std::vector<Fix> fixes;
    fixes.reserve(count);
    for (int i = 0; i < count; ++i) {
        fixes.push_back({plusHours(parseTime("2015-02-01"), 3 * i), travelled({-60, 10}, 180, 3 * i)});
    }
    return fixes;
}

} // namespace

class LogReadingTest : public QObject {
    Q_OBJECT

private slots:
    void everyFormatGivesTheSameFixes_data() {
        QTest::addColumn<QString>("path");
        for (const Path& path : filesIn(samplePath("logs"))) {
            QTest::newRow(path.filename().c_str()) << path.c_str();
        }
    }
    void everyFormatGivesTheSameFixes() {
        QFETCH(QString, path);
        QVERIFY(hasBothFixes(logbookIn(path.toStdString())));
        const Scratch scratch;
        const Path copy = scratch.write("copy", replaced(readFile(path.toStdString(), 10'000), "\n", "\r\n"));
        QCOMPARE(runProgram("gzip", {copy.c_str()}).status, 0);
        QVERIFY(hasBothFixes(logbookIn(scratch.path("copy.gz"))));
    }

    void aHalfWrittenFileGivesNoFalseFix_data() { everyFormatGivesTheSameFixes_data(); }
    void aHalfWrittenFileGivesNoFalseFix() {
        QFETCH(QString, path);
        const std::string whole = readFile(path.toStdString(), 10'000);
        for (std::size_t length = 1; length < whole.size(); ++length) {
            std::optional<LogFile> log;
            succeeds([&] { log = parseLog(whole.substr(0, length), "half"); });
            QVERIFY2(!log || std::ranges::all_of(log->fixes, isTrueFix), whole.substr(0, length).c_str());
        }
    }

    void aFolderCountsRepeatsOnceAndNamesWhatItCannotRead() {
        const Scratch scratch;
        std::filesystem::copy(samplePath("logs"), scratch.path());
        scratch.write("cmdfile", "$D_TGT,990\n$GO\n");
        scratch.write("empty.log", "");
        scratch.write("next.gpx", "<gpx><trk><trkseg><trkpt lat=");
        const Logbook logbook = logbookIn(scratch.path());
        QVERIFY(hasBothFixes(logbook));
        const std::string warnings = joined(logbook.warnings, " ").text();
        QVERIFY2(contains(warnings, "next.gpx") && contains(warnings, "more than one vehicle") &&
                     !contains(warnings, "cmdfile"),
                 warnings.c_str());
        VERIFY_PROBLEM(logbookIn(scratch.path("cmdfile")), BadFile, "not a log");
        QCOMPARE(logbookIn(scratch.path(), parseTime("2015-02-01T18:00")).fixes.size(), 1);
        VERIFY_PROBLEM(logbookIn(scratch.path(), parseTime("2015-01-01")), BadFile, "no fix from before");
    }

    void aSlocumsCurrentIsTurnedFromItsCompass() {
        const Logbook logbook = logbookIn(samplePath("logs/dialog.log"));
        const Fix& first = logbook.fixes.front();
        // The compass points due east there.
        COMPARE_WITHIN(first.currentKmh.value().east, 0.36, 1e-6);
        COMPARE_WITHIN(first.currentKmh.value().north, 0, 1e-6);
        QVERIFY(!first.isCurrentMagnetic && first.usedAh == 41.5 && first.leftPercent == 92.5 &&
                first.volts == 14.5);
        QVERIFY(!logbook.fixes.back().currentKmh);
        QCOMPARE(logbook.vehicle, "skua");
        const Fix decoded = logbookIn(samplePath("logs/decoded.csv")).fixes.back();
        QVERIFY(decoded.isCurrentMagnetic && decoded.currentKmh && decoded.usedAh == 43);
    }

    void aSeaglidersEmptierPackCounts() {
        const Logbook logbook = logbookIn(samplePath("logs/p0070008.log"));
        const Fix& end = logbook.fixes.back();
        QVERIFY(end.usedAh == 30 && end.leftPercent == 60 && end.volts == 23.9 &&
                !logbook.fixes.front().currentKmh);
        COMPARE_WITHIN(end.currentKmh.value().east, 0.36, 1e-6);
        QCOMPARE(logbook.vehicle, "sg007");
        const std::string dive = readFile(samplePath("logs/p0070008.log"), 10'000);
        QVERIFY(logbookWith(replaced(dive, "$AH0_10V,100", "$AH0_10V,0")).fixes.back().usedAh == 70);
        QVERIFY(!logbookWith(replaced(dive, "90.0,1", "90.0,0")).fixes.back().currentKmh);
        const Logbook calls = logbookIn(samplePath("logs/comm.log"));
        QVERIFY(calls.fixes.front().volts == 24.1 && calls.fixes.back().volts == 23.9);
    }

    void tablesAsPeopleWriteThem_data() {
        QTest::addColumn<QString>("text");
        QTest::newRow("title, semicolons, commas") << "Surfacings of skua\n\nTime;Lat;Lon\n2015-02-01 "
                                                      "12:00;-64,5;-60,25\n;;\n2015-02-01 18:00;-64,55;-60,25";
        QTest::newRow("out of order, epoch") << "lon,lat,time\n-60.25,-64.55,1422813600\n-60.25,-64.5,1422792000\n";
        QTest::newRow("date and clock apart")
            << "DATE\tTIME\tLATITUDE\tLONGITUDE\n1 Feb 2015\t12:00\t64°30'S\t60°15'W\n1 Feb "
               "2015\t18:00\t64°33'S\t60°15'W\n";
        QTest::newRow("C dates") << "time,lat,lon\nSun Feb  1 12:00:00 2015 MT,-64.5,-60.25\nSun Feb  1 18:00:00 "
                                    "2015 MT,-64.55,-60.25\n";
        QTest::newRow("ERDDAP")
            << "time,latitude,longitude,depth\nUTC,degrees_north,degrees_east,m\n2015-02-01T12:00:00Z,-64.5,-60.25,"
               "1\n2015-02-01T15:00:00Z,-64.51,-60.2,500\n2015-02-01T18:00:00Z,-64.55,-60.25,2\n";
        QTest::newRow("packed, spreadsheet days") << "time,lat,lon\n42036.5,-6430,-6015\n42036.75,-6433,-6015\n";
        QTest::newRow("half days")
            << "time,lat,lon\n\"Feb 1, 2015 12:00 PM\",-64.5,-60.25\n\"Feb 1, 2015 6:00 PM\",-64.55,-60.25\n";
        QTest::newRow("digits") << "time,lat,lon\n20150201T120000Z,-64.5,299.75\n20150201180000,-64.55,299.75\n";
        QTest::newRow("dbd2asc") << "dbd_label: DBD_ASC(dinkum_binary_data_ascii)file\nnum_ascii_tags: "
                                    "2\nm_present_time m_gps_lat m_gps_lon\ntimestamp lat lon\n8 8 8\n1422792000 "
                                    "-6430 -6015\n1422802800 NaN NaN\n1422813600 -6433 -6015\n";
    }
    void tablesAsPeopleWriteThem() {
        QFETCH(QString, text);
        QVERIFY(hasBothFixes(logbookWith(text.toStdString())));
    }

    void readingsMayHaveUnitsAndTypesetMinusSigns() {
        const Fix fix =
            logbookWith("time,lat,lon,u,v,battery (%)\n2015-02-01 12:00,-64.5,-60.25,−0.1,0.2 m/s,91.5 %\n")
                .fixes.at(0);
        COMPARE_WITHIN(fix.currentKmh.value().east, -0.36, 1e-6);
        COMPARE_WITHIN(fix.currentKmh.value().north, 0.72, 1e-6);
        QCOMPARE(fix.leftPercent, 91.5);
    }

    void whatCanBeReadTwoWaysIsNamed() {
        const std::string table = "time,lat,lon,battery\n01/02/2015 12:00,-64.5,-60.25,14.4\n";
        VERIFY_PROBLEM(logbookWith(table), BadFile, "day or the month first");
        const Logbook logbook = logbookWith(table + "13/02/2015 12:00,-64.5,-60.3,14.3\n");
        QVERIFY(isTrueFix(logbook.fixes.front()) && !logbook.fixes.front().leftPercent);
        QVERIFY(contains(logbook.warnings.at(0).text(), "volts or per cent"));
    }

    void netcdfPrefersGpsAndHeedsFlags() {
        const Scratch scratch;
        const Logbook logbook = logbookIn(scratch.writeNetcdf("og1.nc", R"(dimensions: n = 4; variables:
            double TIME(n); TIME:units = "hours since 2015-02-01"; double LATITUDE(n); double LONGITUDE(n);
            double LATITUDE_GPS(n); double LONGITUDE_GPS(n); byte LATITUDE_GPS_QC(n); float u(n); float v(n); :id = "skua_20150201T1200_R";
            data: TIME = 12, 14, 16, 18; LATITUDE = -64, -64, -64, -64; LONGITUDE = -60, -60, -60, -60;
            LATITUDE_GPS = -64.5, _, -64.52, -64.55; LONGITUDE_GPS = -60.25, _, -60.3, -60.25; LATITUDE_GPS_QC = 1, 9, 4, 1;
            u = _, 0.1, _, _; v = _, 0.2, _, _;)"));
        QVERIFY(hasBothFixes(logbook) && !logbook.fixes.front().currentKmh);
        COMPARE_WITHIN(logbook.fixes.back().currentKmh.value().north, 0.72, 1e-6);
        QCOMPARE(logbook.vehicle, "skua");
    }

    void aWildFixIsSetAsideWhereverItLies() {
        for (int wild = 0; wild < 10; ++wild) {
            for (const auto& spoil : std::vector<std::function<void(Fix&)>>{
                     [](Fix& fix) { fix.position.lon += 3; }, [](Fix& fix) { fix.position = {}; },
                     [](Fix& fix) { fix.time -= std::chrono::weeks(1024); }}) {
                std::vector<Fix> fixes = steadyFixes(10);
                spoil(fixes[wild]);
                fixes.push_back(fixes[wild]);
                const Logbook logbook = logbookOf(fixes);
                QCOMPARE(logbook.fixes.size(), 9);
                QVERIFY(logbook.setAside.at(0).fix.position == fixes[wild].position);
            }
        }
    }

    void aRideOnAShipIsKept() {
        std::vector<Fix> fixes = steadyFixes(10);
        std::for_each(fixes.begin() + 7, fixes.end(), [](Fix& fix) { fix.position.lon += 3; });
        QCOMPARE(logbookOf(fixes).fixes.size(), 10);
    }

    void aFixMayBeTypedAsTheGliderGivesIt() {
        QVERIFY(greatCircleKm(parsePackedPosition("-6442.92,-6534.39").value(), {-64.71533, -65.57317}) < 0.001);
        QVERIFY(!parsePackedPosition("-64.5, -160.25") && !parsePackedPosition("Palmer"));
        QVERIFY(problemFrom([] { parsePackedPosition("-6472.92,-6534.39"); }));
    }
};

QTEST_GUILESS_MAIN(LogReadingTest)
#include "log_reading_test.moc"
