#include "app/window/files/autosave.h"
#include "planner/base/text.h"
#include "planner/geo/sphere.h"
#include "planner/io/routes/route_reader.h"
#include "tests/app/window/window_driver.h"
#include "tests/support/checks.h"
#include "tests/support/large_files.h"
#include "widgets/calendar/calendar_view.h"
#include "widgets/charts/chart_view.h"
#include "widgets/panels/figure_grid.h"
#include "widgets/panels/text_grid.h"

#include <QComboBox>
#include <QTabWidget>

#include <csignal>
#include <fstream>

using namespace polynya;
using std::chrono::days;

namespace {

/// Set for the copy of this program that gets killed: the home that it shares with the test.
constexpr const char* victimHome = "POLYNYA_VICTIM_HOME";
constexpr GeoPoint launch{-56, -10};
constexpr GeoPoint floe{-58.2, -10};

/// Open sea, but for a patch of this radius round the floe.
void writeChart(const Path& folder, UtcDay day, double radiusKm) {
    constexpr RasterPlan plan{3412, {-1500, 4300}, 25, 70, 70};
    const PolarProjection& plane = PolarProjection::nsidc(Hemisphere::South);
    std::filesystem::create_directories(folder);
    const Path hidden = writeGeoTiff(folder / ".arriving.tif", plan, [&](int column, int row) {
        const PlanePoint at = plan.topLeftKm + PlanePoint{column + 0.5, -row - 0.5} * plan.pixelKm;
        return greatCircleKm(plane.toGeo(at), floe) < radiusKm ? 95 : 0;
    });
    std::filesystem::rename(hidden, folder / ("ice-" + formatDate(day) + ".tif"));
}

/// Southward at 0.8 km/h, every four hours.
void appendFixes(const Path& log, UtcTime depart, int firstHour, int lastHour) {
    std::ofstream file(log, std::ios::app);
    file << (firstHour == 0 ? "time,lat,lon,u,v\n" : "");
    for (int hour = firstHour; hour <= lastHour; hour += 4) {
        file << formatTime(plusHours(depart, hour)) << ',' << launch.lat - 0.8 * hour / kmPerDegree
             << ",-10,0.001,0\n";
    }
}

bool comesTo(const WindowDriver& driver, const std::function<bool(const MissionStatus&)>& holds) {
    const SeaStatus& status = driver.window.status();
    const bool hasCome = QTest::qWaitFor([&] { return status.isCurrent() && holds(*status.status()); }, 120'000);
    driver.settle();
    return hasCome;
}

QString calendarText(const WindowDriver& driver) {
    QString text;
    for (const auto& row : driver.find<CalendarView>()->rows()) {
        std::ranges::for_each(row.events, [&](const auto& event) { text += event.text + '\n'; });
    }
    return text;
}

/// Five days into a journey of 2015, in the practice ocean.
class ReplayedMission : public WindowDriver {
public:
    ReplayedMission()
        : WindowDriver({.currents = {"none"},
                        .asOf = "2015-02-06",
                        .from = "-56,-10",
                        .via = {{"-56.5,-10"}},
                        .to = StopOption{"-59,-10"},
                        .depart = "2015-02-01"}) {
        appendFixes(log, parseTime("2015-02-01"), 0, 120);
        drop(log);
    }

    Scratch scratch;
    Path log = scratch.path("log.csv");
};

} // namespace

class AtSeaTest : public QObject {
    Q_OBJECT

private slots:
    void aWatchUntilTheKill() {
        const Path home = qgetenv(victimHome).toStdString();
        if (home.empty()) {
            QSKIP("The next test runs this one in a process of its own");
        }
        const UtcTime depart = utcNow() - days(5);
        for (UtcDay day = dayOf(depart); day < dayOf(utcNow()); day += days(1)) {
            writeChart(home / "ice", day, 0);
        }
        const Path path = home / "watch.polynya";
        const ProgramRun planning = runCli(
            {"plan", "--from=-56,-10", "--to=-60,-10", "--depart", formatTime(depart).c_str(), "--ice",
             (home / "ice").c_str(), "--ice-units=percent", "--forecast", "--currents=none", "-o", path.c_str()});
        QVERIFY2(planning.status == 0, planning.errors.c_str());
        WindowDriver driver({}, home);
        driver.chooseFile("open", path);
        const auto original = driver.journey();
        std::filesystem::create_directory(home / "logs");
        driver.chooseFile("openLogFolder", home / "logs");
        QVERIFY(driver.notices(Notice::Kind::Hint, "alerts").contains("no fix yet"));

        appendFixes(home / "logs/log.csv", depart, 0, 60);
        QVERIFY(comesTo(driver, [](const MissionStatus&) { return true; }));
        QVERIFY(driver.notices(Notice::Kind::Failure, "alerts").contains("hours old"));
        appendFixes(home / "logs/log.csv", depart, 64, 120);
        QVERIFY(comesTo(driver, [](const MissionStatus& status) { return status.alerts.empty(); }));
        QVERIFY(driver.find<FigureGrid>("status")->text().contains("1 days behind"));

        writeChart(home / "ice", dayOf(utcNow()), 45);
        QVERIFY(comesTo(driver, [](const MissionStatus& status) { return !status.alerts.empty(); }));
        QVERIFY(driver.notices(Notice::Kind::Failure, "alerts").contains("chance of ice"));
        QCOMPARE(driver.journey(), original);
        QVERIFY(driver.find<FigureGrid>("changes")->text().contains("In ice"));

        driver.push("acceptRoute");
        QVERIFY(driver.notices(Notice::Kind::Result, "alerts").contains("No alerts"));
        driver.find<QAction>("exportForVehicle")->trigger();
        driver.settle();
        driver.enterFile([&] { driver.push("saveLists"); }, home);
        driver.find<QTabWidget>("logbookTabs")->setCurrentIndex(5);
        driver.type("note", "Uploaded at noon");
        std::raise(SIGKILL);
    }

    void aWatchSurvivesAKill() {
        const Scratch home;
        qputenv(victimHome, home.path().c_str());
        const ProgramRun victim = runProgram(QCoreApplication::applicationFilePath(), {"aWatchUntilTheKill"});
        QVERIFY2(victim.status == -1 && !contains(victim.output, "FAIL"), victim.output.c_str());
        const SavedMission saved = readMission(home.path("watch.polynya"));
        QVERIFY(!saved.state.watch.isAtSea());
        // The track must not need them.
        std::filesystem::remove_all(home.path("logs"));

        WindowDriver driver({}, home.path());
        const Watch& watch = driver.state().watch;
        QVERIFY(watch.baseline->track == saved.journey->track);
        COMPARE_WITHIN(driver.journey()->speedKmh, 0.8, 0.005);
        COMPARE_WITHIN(greatCircleKm(driver.journey()->track.front().position, launch), 96, 0.1);
        for (const TrackPoint& point : densified(driver.journey()->track, 2)) {
            QVERIFY(greatCircleKm(point.position, floe) > 35);
        }
        QCOMPARE(driver.map()->overlay().flown.logbook->fixes.size(), 31);
        QCOMPARE(watch.record.size(), 4);
        QCOMPARE(watch.record[2].text, "Exported the route to goto_l10.ma.");
        QVERIFY(readRouteFile(home.path("goto_l10.ma")).sheet.points.size() > 1);

        driver.chooseFile("situationReport", home.path("now.pdf"));
        const std::string report = runProgram("pdftotext", {home.path("now.pdf").c_str(), "-"}).output;
        QVERIFY2(contains(report, "Uploaded at noon"), report.c_str());
        QCOMPARE(std::ranges::count(report, '\f'), 1);
    }

    void aDroppedLogIsFlownBesideThePlan() {
        ReplayedMission driver;
        QCOMPARE(driver.window.clock().time(), parseTime("2015-02-06"));
        QVERIFY2(calendarText(driver).contains("5.0 days flown, for 4.0 planned"),
                 qPrintable(calendarText(driver)));
        const ChartData& progress = driver.find<ChartView>("flownProgress")->chartData();
        COMPARE_WITHIN(progress.series.at(0).y.at(30), 120, 1);
        COMPARE_WITHIN(progress.series.at(1).y.at(30), 96, 1);
        driver.type("replayDate", "2015-02-02");
        QCOMPARE(driver.map()->overlay().flown.logbook->fixes.size(), 12);
    }

    void onlyThePilotChangesTheRoute() {
        ReplayedMission driver;
        const auto original = driver.journey();
        const auto offered = [&] { return driver.window.status().offer()->journey; };
        COMPARE_WITHIN(offered()->speedKmh, 0.8, 0.005);
        driver.push("learnSpeed");
        QCOMPARE(offered()->speedKmh, 1);
        QCOMPARE(offered()->stops.size(), 2);
        QTest::keyClick(driver.find<QComboBox>("nextStop"), Qt::Key_Up);
        driver.settle();
        QCOMPARE(offered()->stops.size(), 3);
        driver.push("declineRoute");
        QVERIFY(!driver.find<QWidget>("acceptRoute")->isVisible());
        driver.drag(driver.pixelOf("-59,-10"), driver.pixelOf("-58.5,-11"));
        QCOMPARE(driver.journey(), original);
        driver.push("acceptRoute");
        COMPARE_WITHIN(greatCircleKm(driver.journey()->track.back().position, {-58.5, -11}), 0, 5);
        driver.press(QKeySequence::Undo);
        QCOMPARE(driver.journey(), original);
    }

    void turningBackDropsTheStopsAhead_data() {
        QTest::addColumn<QString>("place");
        QTest::newRow("to the launch") << "-56,-10";
        QTest::newRow("to a stop that is done") << "-56.5,-10";
    }
    void turningBackDropsTheStopsAhead() {
        QFETCH(QString, place);
        ReplayedMission driver;
        driver.window.mission().edit("Edit", [](MissionState& state) { state.via.push_back({{"", {-58, -11}}}); });
        driver.settle();
        driver.chooseOnMap(place.toStdString(), "Turn Back to Here");
        driver.push("acceptRoute");
        QCOMPARE(driver.journey()->stops.size(), 2);
        COMPARE_WITHIN(
            greatCircleKm(driver.journey()->track.back().position, findPlace(place.toStdString(), {}).position), 0,
            0.01);
    }

    void aDisabledVehicleDrifts() {
        ReplayedMission driver;
        driver.push("watchPage");
        driver.push("disabled");
        QVERIFY(driver.notices(Notice::Kind::Failure, "alerts").contains("should drift"));
        QCOMPARE(driver.map()->overlay().flown.drift.value().days.size(), 11);
        QVERIFY(!driver.find<QWidget>("acceptRoute")->isVisible());
    }

    void companySharesTheMapAndTheCalendar() {
        ReplayedMission driver;
        const Path other = driver.scratch.path("sister.polynya");
        writeMission({driver.state(), driver.journey()}, other);
        driver.chooseFile("openCompany", other);
        driver.chooseFile("openCompany", driver.scratch.write(
                                             "ship.csv", "time,lat,lon\n2015-02-03,-52,-30\n2015-02-06,-56,-12\n"));
        driver.chooseFile("openCompany", driver.scratch.write("untimed.csv", "lat,lon\n-52,-30\n-56,-12\n"));
        std::vector<OtherJourney> company = driver.map()->overlay().others;
        std::erase_if(company, std::not_fn(&OtherJourney::isCompany));
        QCOMPARE(company.size(), 2);
        COMPARE_WITHIN(greatCircleKm(positionAt(company[0].journey->track, parseTime("2015-02-06")), launch), 96,
                       0.1);
        QVERIFY(calendarText(driver).contains("“ship” arrives"));
        QVERIFY(
            driver.find<TextGrid>("alternatives")->model()->index(3, 0).data().toString().contains("needs a time"));
    }
};

QTEST_MAIN(AtSeaTest)
#include "at_sea_test.moc"
