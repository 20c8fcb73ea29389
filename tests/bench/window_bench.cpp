#include "app/window/map/map_panel.h"
#include "planner/geo/sphere.h"
#include "tests/app/window/window_driver.h"
#include "tests/bench/measuring.h"

#include <QWheelEvent>

namespace polynya {
namespace {

/// The window at 1920 x 1080 on the reference data, with a journey.
class BenchWindow : public WindowDriver {
public:
    explicit BenchWindow(const char* from = "Maud Rise", const char* to = "Marguerite Bay", const char* speed = "1")
        : WindowDriver({.ice = {referencePath("data/ice/south-monthly")},
                        .currents = {referencePath("data/currents/south-january-mean.nc")},
                        .speed = speed,
                        .from = from,
                        .to = StopOption{to},
                        .depart = "2013-02-01"}) {
        window.resize(1920, 1080);
        settle();
    }

    void showAllLayers() {
        MapLayers layers;
        for (int layer = 0; layer < MapLayers::count; ++layer) {
            layers[static_cast<MapLayer>(layer)].isShown = true;
        }
        find<MapPanel>()->setLayers(layers);
        settle();
    }

    /// From an act until the map is drawn with `isDone` holding.
    double millisecondsUntil(const std::function<void()>& act, const std::function<bool()>& isDone) const {
        return millisecondsOf([&] {
            act();
            while (!isDone()) {
                QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
            }
            QCoreApplication::processEvents();
        });
    }
};

void measureFrames(BenchWindow& driver, Figures& figures) {
    driver.showAllLayers();
    MapView* map = driver.map();
    const QPoint corner(map->width() - 200, 60);
    std::vector<double> frames;
    const auto frame = [&](const std::function<void()>& act) {
        frames.push_back(driver.millisecondsUntil(act, [] { return true; }));
        QTest::qSleep(std::max(16 - static_cast<int>(frames.back()), 0));
    };
    QTest::mousePress(map, Qt::LeftButton, {}, corner);
    for (int i = 0; i < 200; ++i) {
        frame([&] { QTest::mouseMove(map, corner + QPoint(-4 * std::min(i, 200 - i), 2 * std::min(i, 200 - i))); });
    }
    QTest::mouseRelease(map, Qt::LeftButton, {}, corner);
    for (int i = 0; i < 200; ++i) {
        QWheelEvent turn(map->rect().center(), {}, {}, {0, i < 100 ? 15 : -15}, {}, {}, Qt::NoScrollPhase, false);
        frame([&] { QCoreApplication::sendEvent(map, &turn); });
    }
    figures["median_ms"] = quantileOf(frames, 0.5);
    figures["p95_ms"] = quantileOf(frames, 0.95);
    driver.settle();
    figures["sharp_again_ms"] =
        driver.millisecondsUntil([&] { map->zoom(1.1); }, [&] { return !map->isPainting(); });
}

void measurePanAndZoom(Figures& figures) {
    BenchWindow driver;
    measureFrames(driver, figures);
}

void measureLongLogOnMap(Figures& figures) {
    BenchWindow driver;
    const Journey& journey = *driver.journey();
    std::string table = "time,lat,lon,u,v,battery (%)\n";
    constexpr int surfacings = 10'000;
    for (int i = 0; i < surfacings; ++i) {
        const UtcTime time = plusHours(journey.depart(), 0.9 * journey.days() * hoursPerDay * i / surfacings);
        const GeoPoint at = travelled(positionAt(journey.track, time), i * 3.0, 20);
        table += formatTime(time) + ',' + std::to_string(at.lat) + ',' + std::to_string(at.lon) + ",0.1,0.05," +
                 std::to_string(100 - i / 200.0) + '\n';
    }
    const Scratch scratch;
    const Path log = scratch.write("log.csv", table);
    figures["shown_ms"] = driver.millisecondsUntil(
        [&] {
            driver.window.mission().edit("", [&](MissionState& state) {
                state.goToSea(driver.journey());
                state.watch.logs = {log};
                state.asOf = dayOf(plusHours(journey.depart(), 0.9 * journey.days() * hoursPerDay));
            });
        },
        [&] { return driver.map()->overlay().flown.hasFixes(); });
    figures["status_ms"] = driver.millisecondsUntil([] {}, [&] { return driver.window.status().isCurrent(); });
    measureFrames(driver, figures);
}

void measureMonthChange(Figures& figures) {
    BenchWindow driver;
    for (const char* layers : {"usual", "all"}) {
        std::vector<double> times(24);
        for (int month = 0; month < std::ssize(times); ++month) {
            times[month] = driver.millisecondsUntil(
                [&] { driver.window.clock().setTime(firstDayOf(makeMonth(2013, 3) + std::chrono::months(month))); },
                [] { return !LatestJob::isAnyBusy(); });
        }
        figures[layers + std::string("_median_ms")] = quantileOf(times, 0.5);
        figures[layers + std::string("_worst_ms")] = quantileOf(times, 1);
        driver.showAllLayers();
    }
}

void measureDragging(Figures& figures) {
    const auto follow = [&](const std::string& name, BenchWindow&& driver) {
        const QPoint start = driver.map()->viewport().toScreen(driver.state().start->position).toPoint();
        QTest::mousePress(driver.map(), Qt::LeftButton, {}, start);
        constexpr int steps = 20;
        std::vector<double> lines;
        std::vector<double> plans;
        for (int step = 0; step < steps; ++step) {
            lines.push_back(driver.millisecondsUntil(
                [&] { QTest::mouseMove(driver.map(), start + QPoint(14 + 2 * step, -14)); },
                [&] {
                    return !driver.map()->overlay().provisional.empty() || !driver.window.activity().isBusy();
                }));
            plans.push_back(lines.back() +
                            driver.millisecondsUntil([] {}, [&] { return !driver.window.activity().isBusy(); }));
        }
        QTest::mouseRelease(driver.map(), Qt::LeftButton, {}, start);
        figures[name + "_line_ms"] = quantileOf(lines, 0.5);
        figures[name + "_ms"] = quantileOf(plans, 0.5);
    };
    follow("scotia_sea", BenchWindow("wp16", "wp8", "3"));
    follow("month_long", BenchWindow("Palmer", "South Georgia", "3"));
    follow("year_long", BenchWindow());
}

/// The longest gap between the beats of a timer on the GUI thread.
double longestStallMs(const std::function<void()>& work) {
    Stopwatch sinceBeat;
    double longest = 0;
    QTimer heart;
    QObject::connect(&heart, &QTimer::timeout,
                     [&] { longest = std::max(longest, std::exchange(sinceBeat, {}).milliseconds()); });
    heart.start(1);
    work();
    return longest;
}

void measureStalls(Figures& figures) {
    const Scratch scratch;
    const Path route = longRoute(scratch, 100'000);
    BenchWindow driver;
    const auto visitPanels = [&] {
        for (const char* key : {"Alt+8", "Alt+9", "Alt+6", "Alt+3", "Alt+7"}) {
            driver.press(QKeySequence(key));
        }
    };
    figures["planning_ms"] = longestStallMs([&] { driver.type("speed", "3"); });
    figures["panels_ms"] = longestStallMs(visitPanels);
    figures["layers_ms"] = longestStallMs([&] { driver.showAllLayers(); });
    figures["briefing_ms"] = longestStallMs([&] { driver.chooseFile("briefing", scratch.path("b.pdf")); });
    figures["saving_ms"] = longestStallMs([&] { driver.chooseFile("saveAs", scratch.path("m.polynya")); });
    figures["long_route_ms"] = longestStallMs([&] {
        driver.chooseFile("openRoute", route);
        visitPanels();
    });
}

void measureWindowProcess(Figures& figures) {
    const Scratch scratch;
    const QStringList screenshot{"--size", "1920x1080", "--screenshot", scratch.path("w.png").c_str()};
    const QStringList journey{"--from", "Maud Rise", "--to", "Marguerite Bay", "--depart", "1999-02-01"};
    figures["start_s"] = costOf("polynya", screenshot).wallSeconds;
    figures["start_on_charts_s"] = costOf("polynya", screenshot + dataOptions()).wallSeconds;
    figures["monthly20_mb"] = costOf("polynya", screenshot + journey + dataOptions()).peakMb;
    for (const int years : {5, 20}) {
        figures["daily" + std::to_string(years) + "_mb"] =
            costOf("polynya", screenshot + journey + dataOptions(dailyIce(scratch, years))).peakMb;
    }
}

const bool hasWindowBenchmarks =
    addBenchmark("PanAndZoom", measurePanAndZoom) && addBenchmark("LongLogOnMap", measureLongLogOnMap) &&
    addBenchmark("MonthChange", measureMonthChange) && addBenchmark("Dragging", measureDragging) &&
    addBenchmark("Stalls", measureStalls) && addBenchmark("WindowProcess", measureWindowProcess);

} // namespace

} // namespace polynya
