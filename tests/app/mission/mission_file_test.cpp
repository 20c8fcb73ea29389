#include "app/mission/mission_views.h"
#include "planner/base/text.h"
#include "planner/io/backends/user_folders.h"
#include "planner/io/missions/mission_file.h"
#include "planner/io/saved_vehicles.h"
#include "tests/support/checks.h"
#include "tests/support/made_up_sea.h"
#include "tests/support/test_files.h"

#include <nlohmann/json.hpp>

using namespace polynya;
using nlohmann::json;

class MissionFileTest : public QObject {
    Q_OBJECT

private slots:
    void iceIsAddedAndEachSourceKeepsItsOverrides() {
        OceanSources sources{.ice = {{"a", {.units = "percent"}}}};
        addPaths(sources, FileKind::Ice, {"b", "a"});
        QCOMPARE(sources.ice, (std::vector<DataSource>{{"a", {.units = "percent"}}, Path("b")}));
        addSources(sources.ice, std::array{DataSource("a", {.date = "2015-02"})});
        QCOMPARE(sources.ice, (std::vector<DataSource>{{"a", {.date = "2015-02"}}, Path("b")}));
    }

    void oldOverridesHoldForEverySource() {
        const Scratch scratch;
        json old = json::parse(readFile(samplePath("missions/mission-v1.polynya"), 1'000'000));
        old["data"]["ice"] = {"a", "b"};
        old["data"]["ice_hints"]["units"] = "tenths";
        const std::vector<DataSource> ice = readMission(scratch.write("m.polynya", old.dump())).state.sources.ice;
        QCOMPARE(ice.at(0).hints.units, "tenths");
        QCOMPARE(ice.at(1).hints.units, "tenths");
    }

    void aHalfEditedVehicleStillOpens() {
        const Scratch scratch;
        MissionState state;
        state.setVehicle(findVehicle("Tethys", presetVehicles()));
        state.settings.power.waitingW = 2 * state.settings.power.movingW;
        writeMission({state}, scratch.path("m.polynya"));
        const MissionState opened = readMission(scratch.path("m.polynya")).state;
        QVERIFY(opened.vehicle() == state.vehicle());
        QVERIFY(!succeeds([&] { validateSettings(opened.request()); }));
    }

    void versionOneOpensWholeAndLosesNothingWhenSaved() {
        const Scratch scratch;
        const Path path =
            scratch.write("m.polynya", readFile(samplePath("missions/mission-v1.polynya"), 1'000'000));
        const SavedMission mission = readMission(path);
        const MissionState& state = mission.state;
        QCOMPARE(state.settings.vehicleName, "Tethys LRAUV");
        QVERIFY((state.via.at(0).terms == StopTerms{2, day("2027-01-08"), day("2027-03-01")}));
        QVERIFY(state.outlook->confidencePercent == 80);
        QVERIFY(state.refuges.size() == 1);
        QVERIFY(state.areas.at(0).corners.size() == 3);
        QVERIFY(state.alternatives.at(0).isBeforeFix);
        QVERIFY(mission.journey->stops == state.stops());
        writeMission(mission, path);
        json saved = json::parse(readFile(path, 1'000'000));
        json sample = json::parse(readFile(samplePath("missions/mission-v1.polynya"), 1'000'000));
        // Overrides belong to their files, and the sample has no ice file for its one to belong to.
        QVERIFY(sample["data"]["ice"].empty());
        sample["data"]["ice_hints"]["units"] = "";
        saved["saved_in"] = sample["saved_in"];
        saved["version"] = sample["version"];
        // Later versions only add.
        for (const json& change : json::diff(sample, saved)) {
            QVERIFY2(change["op"] == "add", change.dump().c_str());
        }
    }

    void versionTwoOpensWhole() {
        const Scratch scratch;
        const std::string bytes = readFile(samplePath("missions/mission-v2.polynya"), 1'000'000);
        const Path path = scratch.write("m.polynya", bytes);
        const SavedMission mission = readMission(path);
        QCOMPARE(mission.state.settings.limits.iceMarginKm, 30.0);
        QCOMPARE(mission.state.progress.stopsDone.size(), 1);
        QVERIFY(mission.journey->verdict.find(Concern::Outlook) != nullptr);
        json saved = json::parse(missionFileOf(mission, path).bytes);
        saved["saved_in"] = "";
        for (const json& change : json::diff(json::parse(bytes), saved)) {
            QVERIFY2(change["op"] == "add" || change["path"] == "/version", change.dump().c_str());
        }
    }

    void versionThreeOpensWhole() {
        const Scratch scratch;
        const std::string bytes = readFile(samplePath("missions/mission-v3.polynya"), 1'000'000);
        const Path path = scratch.write("m.polynya", bytes);
        const SavedMission mission = readMission(path);
        const Watch& watch = mission.state.watch;
        QCOMPARE(watch.route, mission.journey);
        QVERIFY(watch.baseline->depart() < watch.route->depart());
        QCOMPARE(watch.logs.at(0), scratch.path("logs"));
        QCOMPARE(watch.record.back().text, "Ship in sight <b>&</b> close");
        QVERIFY(mission.state.lessons.current && watch.correction && !watch.learnsBattery);
        QCOMPARE(mission.logged.size(), 13);
        json saved = json::parse(missionFileOf(mission, path).bytes);
        saved["saved_in"] = "";
        for (const json& change : json::diff(json::parse(bytes), saved)) {
            QVERIFY2(change["op"] == "add" || change["path"] == "/version", change.dump().c_str());
        }
    }

    void versionFourOpensWhole() {
        const Scratch scratch;
        const std::string bytes = readFile(samplePath("missions/mission-v4.polynya"), 1'000'000);
        const Path path = scratch.write("m.polynya", bytes);
        const SavedMission mission = readMission(path);
        const OceanSources& sources = mission.state.sources;
        QCOMPARE(sources.ice, (std::vector<DataSource>{{scratch.path("record"), {.units = "percent"}},
                                                       {scratch.path("chart.zip"), {.date = "2015-02-01"}}}));
        QCOMPARE(sources.images.at(0).hints.date, "2015-02-02");
        QCOMPARE(mission.state.areas.at(0).lastDay, day("2015-02-05"));
        json saved = json::parse(missionFileOf(mission, path).bytes);
        saved["saved_in"] = "";
        for (const json& change : json::diff(json::parse(bytes), saved)) {
            QVERIFY2(change["op"] == "add" || change["path"] == "/version", change.dump().c_str());
        }
    }

    void opensVersionFiveWhole() {
        const Scratch scratch;
        const std::string bytes = readFile(samplePath("missions/mission-v5.polynya"), 1'000'000);
        const Path path = scratch.write("m.polynya", bytes);
        const SavedMission mission = readMission(path);
        QCOMPARE(mission.state.progress.stopsMissed.size(), 1);
        QCOMPARE(mission.state.settings.limits.iceMarginKm, 25.0);
        json saved = json::parse(missionFileOf(mission, path).bytes);
        saved["saved_in"] = "";
        for (const json& change : json::diff(json::parse(bytes), saved)) {
            QVERIFY2(change["op"] == "add" || change["path"] == "/version", change.dump().c_str());
        }
    }

    void versionOnesWarningsBecomeFindings_data() {
        QTest::addColumn<QString>("warning");
        QTest::addColumn<Concern>("kind");
        QTest::addColumn<bool>("isSafe");
        QTest::newRow("land") << "Not safe to fly: the route crosses 3 km of land or ice shelf, first at X."
                              << Concern::Land << false;
        QTest::newRow("ice") << "Not safe to fly: the route spends 1 days in ice above φ, first at X."
                             << Concern::Ice << false;
        QTest::newRow("late") << "It reaches A on 2015-01-02, after its latest date." << Concern::Late << false;
        QTest::newRow("any other") << "The makers of this ice data call values under 15% unreliable."
                                   << Concern::Other << true;
    }

    void versionOnesWarningsBecomeFindings() {
        QFETCH(QString, warning);
        QFETCH(Concern, kind);
        QFETCH(bool, isSafe);
        const Scratch scratch;
        json sample = json::parse(readFile(samplePath("missions/mission-v1.polynya"), 1'000'000));
        sample["journey"]["warnings"] = {warning.toStdString()};
        const Verdict verdict = readMission(scratch.write("m.polynya", sample.dump())).journey->verdict;
        QCOMPARE(verdict.isSafe(), isSafe);
        QVERIFY(verdict.find(kind) != nullptr);
    }

    void aMissionHasTheRangesOfTheOptions_data() {
        QTest::addColumn<QString>("key");
        QTest::addColumn<QString>("value");
        for (const auto& [key, value] : std::initializer_list<std::pair<const char*, const char*>>{
                 {"/settings/iceberg_days", "1e300"},
                 {"/settings/phi_percent", "101"},
                 {"/settings/psi_percent", "-1"},
                 {"/settings/ice_margin_km", "501"},
                 {"/settings/icy_percent", "200"},
                 {"/settings/split_between", "[90, 5]"},
                 {"/settings/outlook/confidence_percent", "0.5"},
                 {"/settings/homogeneity", R"("medium")"},
                 {"/settings/objective", R"("fun")"},
                 {"/vehicle/dive_m", "12000"},
                 {"/vehicle/min_depth_m", "-5"},
                 {"/via/0/stay_days", "701"}}) {
            QTest::newRow(key) << key << value;
        }
    }

    void aMissionHasTheRangesOfTheOptions() {
        QFETCH(QString, key);
        QFETCH(QString, value);
        const Scratch scratch;
        json sample = json::parse(readFile(samplePath("missions/mission-v2.polynya"), 1'000'000));
        sample[json::json_pointer(key.toStdString())] = json::parse(value.toStdString());
        VERIFY_PROBLEM(readMission(scratch.write("m.polynya", sample.dump())), BadFile, key.section('/', -1));
    }

    void dataIsFoundWhetherOrNotItMovedWithTheMission() {
        const Scratch scratch;
        const Path ice = scratch.write("a/data/ice.nc", "x");
        writeMission({{.sources = {.ice = {ice}}}}, scratch.path("a/m.polynya"));
        QVERIFY(contains(readFile(scratch.path("a/m.polynya"), 100'000), R"("data/ice.nc")"));
        std::filesystem::copy(scratch.path("a/m.polynya"), scratch.path("alone.polynya"));
        QVERIFY(std::filesystem::equivalent(readMission(scratch.path("alone.polynya")).state.sources.ice.at(0).path,
                                            ice));
        std::filesystem::rename(scratch.path("a"), scratch.path("b"));
        QVERIFY(std::filesystem::equivalent(readMission(scratch.path("b/m.polynya")).state.sources.ice.at(0).path,
                                            scratch.path("b/data/ice.nc")));
        std::filesystem::rename(scratch.path("b/data/ice.nc"), scratch.path("b/ice.nc"));
        QCOMPARE(readMission(scratch.path("b/m.polynya")).notes.size(), 1);
    }

    void aNewerFileIsRefusedAndLeftAlone() {
        const Scratch scratch;
        const std::string newer = R"({"format": "polynya-mission", "version": 99})";
        const Path path = scratch.write("m.polynya", newer);
        VERIFY_PROBLEM(readMission(path), BadFile, "newer Polynya");
        VERIFY_PROBLEM(writeMission({}, path), CannotWrite, "left untouched");
        QCOMPARE(readFile(path, 1000), newer);
    }

    void damageAnywhereIsReportedOrHarmless() {
        const Scratch scratch;
        const json sample = json::parse(readFile(samplePath("missions/mission-v1.polynya"), 1'000'000));
        const json flat = sample.flatten();
        const std::array<json, 4> junk{"x", -1e300, nullptr, 1e9};
        const auto meaningOf = [&](const json& fields) {
            const Path path = scratch.write("m.polynya", fields.dump());
            return json::parse(missionFileOf(readMission(path), path).bytes).flatten();
        };
        const json whole = meaningOf(sample);
        int refused = 0;
        int count = 0;
        for (const auto& entry : flat.items()) {
            json damaged = sample;
            damaged[json::json_pointer(entry.key())] = junk[++count % junk.size()];
            json meaning;
            if (!succeeds([&] { meaning = meaningOf(damaged); })) {
                ++refused;
                continue;
            }
            // What is left is a sound mission that says something else there, and must say the same everywhere
            // else.
            for (const json& change : json::diff(whole, meaning)) {
                const std::string key = replaced(change["path"].get<std::string>().substr(1), "~1", "/");
                // A journey's days, distance and messages follow from the rest of it.
                const bool isDerived =
                    contains(key, "journey/") && !contains(key, "/track/") && !contains(key, "/stops/");
                QVERIFY2(key.starts_with(entry.key()) || isDerived, (entry.key() + " changed " + key).c_str());
            }
        }
        QVERIFY(refused > count / 3);
    }

    void versionOneVehiclesOpenAndReplacePresets() {
        const ScratchHome home;
        makeFolder(userFolder(UserFolder::Settings));
        std::filesystem::copy(samplePath("vehicles-v1.json"), userFolder(UserFolder::Settings) / "vehicles.json");
        QCOMPARE(findVehicle("Skua", knownVehicles()).power.throttle->exponent, 3);
        QCOMPARE(
            runCli({"vehicles", "--save", "Seaglider", "--vehicle", "seaglider", "--capacity", "155Ah"}).status, 0);
        COMPARE_WITHIN(findVehicle("Seaglider", knownVehicles()).power.capacityKwh, 2.35, 1e-9);
        QCOMPARE(savedVehicles().size(), 2);
    }

    void aBriefingNeedsNoDisplayAndKeepsNamesAsText() {
        const Scratch scratch;
        const Path places = scratch.write("p.csv", "name,lat,lon\n<b>&x,-55,-50\n=1+1,-56,-45\n");
        for (const char* zone : {"UTC", "Asia/Tokyo"}) {
            qputenv("TZ", zone);
            QCOMPARE(runCli({"plan", "--waypoints", places.c_str(), "--from", "<b>&x", "--to", "=1+1", "--depart",
                             "2027-02-01", "-o", scratch.path(std::string(zone, 3) + ".pdf").c_str()})
                         .status,
                     0);
        }
        const std::string text = runProgram("pdftotext", {scratch.path("UTC.pdf").c_str(), "-"}).output;
        QVERIFY(contains(text, "<b>&x to =1+1"));
        QVERIFY(contains(text, "practice data, not for navigation"));
        QVERIFY(readFile(scratch.path("UTC.pdf"), 50'000'000) == readFile(scratch.path("Asi.pdf"), 50'000'000));
    }
};

QTEST_GUILESS_MAIN(MissionFileTest)
#include "mission_file_test.moc"
