#include "app/window/dialogs/download_dialog.h"
#include "app/window/dialogs/stop_dialog.h"
#include "app/window/map/map_panel.h"
#include "planner/base/text.h"
#include "planner/io/backends/user_folders.h"
#include "tests/app/window/window_driver.h"
#include "tests/support/chart_server.h"
#include "tests/support/checks.h"
#include "tests/support/map_files.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QMenu>
#include <QTableView>
#include <QWheelEvent>

#include <sys/resource.h>

#include <csignal>

using namespace polynya;

namespace {

/// Begins each kind of work that runs off the GUI thread, without waiting for it.
std::map<QString, std::function<void(WindowDriver&, const Scratch&)>> kindsOfWork() {
    const auto pushing = [](const char* action, const char* button) {
        return [=](WindowDriver& driver, const Scratch&) {
            driver.find<QAction>(action)->trigger();
            driver.find<QAbstractButton>(button)->click();
        };
    };
    const auto editing = [](const Mission::Change& change) {
        return [=](WindowDriver& driver, const Scratch&) { driver.window.mission().edit("Edit", change); };
    };
    const auto showing = [](MapLayer layer) {
        return [=](WindowDriver& driver, const Scratch&) {
            MapLayers layers;
            layers[layer].isShown = true;
            driver.find<MapPanel>()->setLayers(layers);
        };
    };
    const auto filing = [](const char* action, const char* name) {
        return [=](WindowDriver& driver, const Scratch& scratch) {
            driver.answerFileDialog(scratch.path(name));
            driver.find<QAction>(action)->trigger();
        };
    };
    return {{"planning", editing([](MissionState& state) { state.settings.bestOfYear = 2027; })},
            {"comparing", editing([](MissionState& state) { state.comparesWithPaper = true; })},
            {"risk", editing([](MissionState& state) { state.settings.limits.psiPercent = 3; })},
            {"refuges", editing([](MissionState& state) { state.refuges = {*state.start}; })},
            {"loading", editing([](MissionState& state) { state.sources.isStillWater = true; })},
            {"cells", showing(MapLayer::Cells)},
            {"reach", showing(MapLayer::Reach)},
            {"departures", pushing("departures", "departureRun")},
            {"confidence", pushing("confidences", "confidenceRun")},
            {"rehearsal", pushing("rehearse", "rehearsalRun")},
            {"study", pushing("study", "runStudy")},
            {"download", pushing("download", "startDownload")},
            {"order", [](WindowDriver& driver, const Scratch&) { driver.window.planned().findBestOrder(); }},
            {"vehicle",
             [](WindowDriver& driver, const Scratch&) { driver.find<QAction>("exportForVehicle")->trigger(); }},
            {"export", filing("export", "a.kml")},
            {"briefing", filing("briefing", "a.pdf")},
            {"pathBook", filing("exportPathBook", "a.gpkg")},
            {"icePreview", filing("openIceFiles", "ice_201502.tif")},
            {"routePreview", filing("openRoute", "route.csv")}};
}

Options missionAtSea(const Scratch& scratch) {
    const Path chart = writeSigridChart(scratch, "20150203.geojson", {{{-9, -7, -58, -57}, "80"}});
    const Path image = writeTwoToneImage(scratch, "20150203.tif", 30, 220,
                                         QString("-a_srs EPSG:4326 -a_ullr -12 -56 -8 -58").split(' '));
    return {.ice = {scratch.write("ice_201501.tif", madeUpGeoTiff(0)).string(), chart.string()},
            .images = {image.string()},
            .usesForecast = true,
            .asOf = "2015-02-03",
            .from = "-56,-10",
            .to = StopOption{"-59,-10"},
            .refuges = {"-55,-10"},
            .depart = "2015-02-01",
            .logs = {scratch
                         .write("log.csv",
                                "time,lat,lon\n2015-02-01,-56,-10\n2015-02-02,-56.2,-10\n2015-02-03,-56.4,-10.1\n")
                         .string()}};
}

/// Works the window at random, as fast as it will go.
class Monkey {
public:
    explicit Monkey(WindowDriver& driver) : driver_(driver) {
        // Questions and menus run a loop of their own, in which only a timer can answer.
        QObject::connect(&closer_, &QTimer::timeout, [this] {
            if (QWidget* popup = QApplication::activePopupWidget()) {
                const QList<QAction*> actions = popup->actions();
                const QPointer<QAction> chosen = actions.isEmpty() ? nullptr : oneOf(actions);
                popup->close();
                QTimer::singleShot(0, &driver_.window, [chosen] { trigger(chosen); });
            } else if (auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget())) {
                dialog->reject();
            }
        });
        closer_.start(15);
    }

    void act() {
        MapView* map = driver_.map();
        const auto pixel = [&] { return QPoint(below(map->width()), below(map->height())); };
        const std::vector<Place> stops = driver_.state().places();
        const QPoint at = stops.empty() || below(2) == 0
                              ? pixel()
                              : map->viewport().toScreen(stops[below(stops.size())].position).toPoint();
        QContextMenuEvent ask(QContextMenuEvent::Mouse, at, {});
        QWheelEvent turn(at, {}, {}, {0, below(800) - 400}, {}, {}, Qt::NoScrollPhase, false);
        switch (below(12)) {
        case 0:
        case 1: QTest::mouseClick(map, Qt::LeftButton, {}, at); break;
        case 2: QTest::mousePress(map, Qt::LeftButton, {}, at); break;
        case 3: QTest::mouseMove(map, pixel()); break;
        case 4:
            below(3) == 0 ? QTest::mouseDClick(map, Qt::LeftButton, {}, at)
                          : QTest::mouseRelease(map, Qt::LeftButton, {}, at);
            break;
        case 5: QApplication::sendEvent(map, below(2) == 0 ? static_cast<QEvent*>(&ask) : &turn); break;
        case 6:
        case 7: trigger(oneOf(driver_.window.findChildren<QAction*>())); break;
        case 8: QTest::mouseClick(control(), Qt::LeftButton); break;
        default:
            QTest::keyClick(control(),
                            oneOf(QList{Qt::Key_Up, Qt::Key_Down, Qt::Key_PageUp, Qt::Key_End, Qt::Key_Return,
                                        Qt::Key_Delete, Qt::Key_Space, Qt::Key_7, Qt::Key_Escape}));
        }
        QTest::qWait(below(10) == 0 ? 80 : 1);
    }

private:
    static void trigger(QAction* action) {
        if (action != nullptr && action->isEnabled() && action->objectName() != "quit") {
            action->trigger();
        }
    }
    int below(std::size_t count) { return static_cast<int>(random_.between(0, static_cast<double>(count))); }
    template <class Item>
    Item oneOf(const QList<Item>& items) {
        return items[below(items.size())];
    }
    QWidget* control() {
        QList<QWidget*> controls = driver_.window.findChildren<QWidget*>();
        controls.removeIf([](const QWidget* each) {
            return each->visibleRegion().isEmpty() || !each->isEnabled() || each->focusPolicy() == Qt::NoFocus;
        });
        return oneOf(controls);
    }

    WindowDriver& driver_;
    Random random_{static_cast<unsigned>(qEnvironmentVariableIntValue("POLYNYA_SEED"))};
    QTimer closer_;
};

} // namespace

class BackgroundWorkTest : public QObject {
    Q_OBJECT

    ChartServer server_{[](const std::string&) { return httpReply(503); }};

private slots:
    void initTestCase() { DownloadDialog::useServer(server_.address()); }

    void everyKindOfWorkCanBeCancelledOvertakenAndClosedOn() {
        const Scratch scratch;
        scratch.write("ice_201502.tif", madeUpGeoTiff(40));
        scratch.write("route.csv", "lat,lon\n-55,-50\n-56,-45\n");
        for (const auto& [name, begin] : kindsOfWork()) {
            for (const QString interruption : {"cancel", "edit", "close"}) {
                std::ranges::for_each(std::array{"a.kml", "a.pdf", "a.gpkg"},
                                      [&](const char* file) { std::filesystem::remove(scratch.path(file)); });
                WindowDriver driver({.speed = "3",
                                     .from = "wp3",
                                     .via = {{"wp7"}, {"wp9"}},
                                     .to = StopOption{"wp8"},
                                     .depart = "2027-02-01"});
                begin(driver, scratch);
                QVERIFY2(LatestJob::isAnyBusy(), qPrintable(name));
                if (interruption == "close") {
                    continue;
                }
                const MissionState before = driver.state();
                if (interruption == "edit") {
                    driver.window.mission().edit("Edit", [](MissionState& state) {
                        state.settings.bestOfYear.reset();
                        state.settings.speedKmh = 2.5;
                    });
                    QTRY_VERIFY_WITH_TIMEOUT(driver.window.planned().current(), 120'000);
                    QCOMPARE(driver.journey()->speedKmh, 2.5);
                } else {
                    std::ranges::for_each(driver.window.findChildren<QDialog*>(), &QDialog::reject);
                    std::ranges::for_each(driver.window.findChildren<QPushButton*>(), [](QPushButton* button) {
                        button->text() == "Cancel" ? button->click() : void();
                    });
                    driver.settle();
                    QVERIFY2(driver.state() == before, qPrintable(name));
                    QVERIFY2(driver.journey(), qPrintable(name));
                    QVERIFY2(!driver.window.reports().problem(), qPrintable(name));
                }
            }
        }
        QVERIFY(!LatestJob::isAnyBusy());
    }

    void aMenuOrDialogAboutAStopSurvivesAnEditFromElsewhere() {
        WindowDriver driver({.speed = "3", .from = "wp3", .via = {{"wp9"}}, .to = StopOption{"wp8"}});
        Mission& mission = driver.window.mission();
        const QPoint via = driver.pixelOf("wp9");
        QContextMenuEvent ask(QContextMenuEvent::Mouse, via, driver.map()->mapToGlobal(via));
        QApplication::sendEvent(driver.map(), &ask);
        QVERIFY(QApplication::activePopupWidget());
        mission.edit("Edit", [](MissionState& state) { state.settings.speedKmh = 2; });
        QVERIFY(!QApplication::activePopupWidget());

        (new StopDialog(mission, 2, &driver.window))->open();
        driver.find<StopDialog>()->findChild<QDoubleSpinBox*>("stay")->setValue(4);
        mission.edit("Edit", [](MissionState& state) { std::swap(state.via.front(), *state.goal); });
        driver.confirm();
        QCOMPARE(driver.state().via.front().terms.stayDays, 4);
        QCOMPARE(driver.state().goal->terms.stayDays, 0);
    }

    void aRecoveryCopyThatFindsNoRoomIsToldOfAndTheLastOneStays() {
        WindowDriver driver;
        const auto copies = [] { return filesIn(userFolder(UserFolder::Data) / "recovery"); };
        driver.type("speed", "2.5");
        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        const rlimit full{1000, usual.rlim_max};
        std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &full);
        driver.type("speed", "2");
        setrlimit(RLIMIT_FSIZE, &usual);
        QVERIFY(contains(joined(driver.window.reports().notes(), " ").text(), "No recovery copy"));
        QCOMPARE(readMission(copies().front()).state.settings.speedKmh, 2.5);
    }

    /// POLYNYA_ACTIONS sets how many, and POLYNYA_SEED which.
    void randomActionsLoseNothing_data() {
        QTest::addColumn<bool>("isAtSea");
        QTest::newRow("planning") << false;
        QTest::newRow("at sea, with a chart and an image") << true;
    }
    void randomActionsLoseNothing() {
        QFETCH(bool, isAtSea);
        const Scratch scratch;
        WindowDriver driver(isAtSea ? missionAtSea(scratch) : Options{});
        Mission& mission = driver.window.mission();
        // Going to sea is a step of its own.
        mission.history().clear();
        MissionState opened = driver.state();
        connect(&driver.window.mission(), &Mission::opened, [&] { opened = driver.state(); });
        QCOMPARE(driver.window.status().status().has_value(), isAtSea);
        Monkey monkey(driver);
        for (int done = 1; done <= std::max(qEnvironmentVariableIntValue("POLYNYA_ACTIONS"), 300); ++done) {
            monkey.act();
            const auto journey = driver.window.planned().current();
            // At sea, the route in force stays until the pilot accepts another.
            QVERIFY(!journey || (isAtSea && driver.state().watch.isAtSea()) ||
                    journey->stops == driver.state().stops());
            if (done % 10 == 0) {
                writeMission({driver.state(), journey}, scratch.path("m.polynya"));
                const MissionState reopened = readMission(scratch.path("m.polynya")).state;
                QVERIFY(reopened.stops() == driver.state().stops());
                QVERIFY(reopened.vehicle() == driver.state().vehicle());
            }
            if (done % 100 == 0) {
                const MissionState reached = driver.state();
                const int index = mission.history().index();
                mission.history().setIndex(0);
                QVERIFY(driver.state() == opened || mission.history().count() == mission.history().undoLimit());
                mission.history().setIndex(index);
                QVERIFY(driver.state() == reached);
            }
        }
    }
};

QTEST_MAIN(BackgroundWorkTest)
#include "background_work_test.moc"
