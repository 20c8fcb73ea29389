#include "planner/base/text.h"
#include "planner/io/missions/mission_file.h"
#include "tests/support/chart_server.h"
#include "tests/support/checks.h"
#include "tests/support/large_files.h"
#include "tests/support/test_files.h"

#include <unistd.h>

using namespace polynya;

namespace {

/// The command line, with files limited to 1 KB. Writing more fails as on a full disk, or kills it in mid-write.
ProgramRun runWithNoRoom(const QStringList& arguments, bool isKilled) {
    return runProgram(
        "bash", QStringList{"-c", QString(isKilled ? "" : "trap '' XFSZ; ") + R"(ulimit -c 0 -f 1; exec "$@")", "-",
                            cliPath().c_str()} +
                    arguments);
}

/// Without root's power to write anywhere.
ProgramRun runAsAnyone(const QStringList& arguments) {
    return geteuid() == 0
               ? runProgram("setpriv",
                            QStringList{"--bounding-set=-all", "--inh-caps=-all", cliPath().c_str()} + arguments)
               : runCli(arguments);
}

QStringList planTo(const Path& output) {
    return QString("plan --from wp3 --to wp8 --depart 2027-02-01 --speed 3 --max-leg 20 --training -o").split(' ')
           << output.c_str();
}

} // namespace

class FailingDiskTest : public QObject {
    Q_OBJECT

    ScratchHome home_;

private slots:
    void theLastGoodFileSurvives() {
        using std::filesystem::perms;
        for (const auto& [name, writtenName] :
             {std::pair{"m.polynya", "m.polynya"}, {"r.gpx", "r.gpx"}, {"targets", "training_targets.txt"}}) {
            const Scratch scratch;
            const Path file = scratch.write(writtenName, "good");
            const ProgramRun full = runWithNoRoom(planTo(scratch.path(name)), false);
            QVERIFY2(full.status == 2 && contains(full.errors, "has room"), full.errors.c_str());
            QCOMPARE(std::distance(std::filesystem::directory_iterator(scratch.path()), {}), 1);
            QCOMPARE(runWithNoRoom(planTo(scratch.path(name)), true).status, -1);
            std::filesystem::permissions(scratch.path(), perms::owner_read | perms::owner_exec);
            const ProgramRun locked = runAsAnyone(planTo(scratch.path(name)));
            std::filesystem::permissions(scratch.path(), perms::owner_all);
            QVERIFY2(locked.status == 2 && contains(locked.errors, "Permission denied"), locked.errors.c_str());
            QCOMPARE(readFile(file, 100), "good");
        }
    }

    void aMissionAtSeaAndItsReportSurvive() {
        const Scratch scratch;
        const Path mission = scratch.path("m.polynya");
        QCOMPARE(
            runCli({"plan", "--from=-56,-10", "--to=-58,-10", "--depart=2015-02-01", "-o", mission.c_str()}).status,
            0);
        const Path log = scratch.write("log.csv", "time,lat,lon\n2015-02-01,-56,-10\n2015-02-02,-56.2,-10\n");
        for (const auto& [command, file] :
             {std::pair("replan", mission), {"status", scratch.write("report.pdf", "good")}}) {
            const std::string before = readFile(file, 1'000'000);
            const QStringList arguments{command, mission.c_str(), "--log", log.c_str(), "--as-of=2015-02-02",
                                        "-o",    file.c_str()};
            const ProgramRun full = runWithNoRoom(arguments, false);
            QVERIFY2(full.status == 2 && contains(full.errors, "has room"), full.errors.c_str());
            QCOMPARE(runWithNoRoom(arguments, true).status, -1);
            QCOMPARE(readFile(file, 1'000'000), before);
            runCli(arguments);
            QVERIFY(readFile(file, 1'000'000) != before);
        }
    }

    void aBrokenDownloadLeavesNoChartAndIsMendedByTheNext() {
        const std::string chart = madeUpGeoTiff(500);
        const ChartServer server([&](const std::string&) { return httpReply(200, chart); });
        const Scratch scratch;
        const QStringList order{"download",
                                "ice",
                                "--hemisphere=south",
                                "--months=2013-01,2013-12",
                                "--server",
                                server.address().c_str(),
                                "--into",
                                scratch.path().c_str()};
        const ProgramRun full = runWithNoRoom(order, false);
        QVERIFY2(full.status == 2 && contains(full.errors, "has room"), full.errors.c_str());
        QCOMPARE(runWithNoRoom(order, true).status, -1);
        QCOMPARE(filesIn(scratch.path()).size(), 0);
        QCOMPARE(runCli(order).status, 0);
        QCOMPARE(filesIn(scratch.path()).size(), 12);
        QCOMPARE(readFile(filesIn(scratch.path()).front(), 1'000'000), chart);
    }

    void aCacheThatFailsCostsNothingButTime() {
        const Scratch scratch;
        const Path chart = scratch.path("ice_20150201.tif");
        runProgram(
            "gdal_create",
            QString("-outsize 50 50 -a_srs EPSG:6932 -a_ullr -3000000 3000000 3000000 -3000000 -burn 40").split(' ')
                << chart.c_str());
        const Path coast =
            writeShapefile(scratch.path("coast.shp"), std::array{craggyIsland({-66, 5}, 50, 70'000)});
        const QStringList probe{"probe",  "--at",  "-66,0",       "--date", "2015-02-01",
                                "--json", "--ice", chart.c_str(), "--land", coast.c_str()};
        QCOMPARE(runWithNoRoom(probe, true).status, -1);
        for (const ProgramRun& run : {runWithNoRoom(probe, false), runCli(probe), runCli(probe)}) {
            QVERIFY2(contains(run.output, "\"ice_percent\":40"), run.output.c_str());
        }
    }
};

QTEST_GUILESS_MAIN(FailingDiskTest)
#include "failing_disk_test.moc"
