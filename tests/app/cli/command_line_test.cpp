#include "planner/base/text.h"
#include "tests/support/checks.h"
#include "tests/support/test_files.h"

#include <nlohmann/json.hpp>

using namespace polynya;
using nlohmann::json;

class CommandLineTest : public QObject {
    Q_OBJECT

private slots:
    void itPlansWithNoFilesAndAnyNumberOfThreads() {
        const Scratch scratch;
        QStringList arguments{"plan",
                              "--from",
                              "-56.5,-60",
                              "--to",
                              "south georgia",
                              "--depart",
                              "2030-01-10",
                              "--speed",
                              "3km/h",
                              "--json",
                              "-o",
                              scratch.path("a.gpx").c_str(),
                              "-o",
                              scratch.path("a.geojson").c_str()};
        const ProgramRun run = runCli(arguments);
        QCOMPARE(run.status, 0);
        const json answer = json::parse(run.output);
        QCOMPARE(answer["track"][0].dump(), R"({"lat":-56.5,"lon":-60.0,"time":"2030-01-10T00:00:00Z"})");
        QVERIFY(answer["track"].back()["time"] == answer["arrive"]);
        QCOMPARE(schemaFaults(scratch.path("a.gpx")), "");
        for (const std::string& text : {run.errors, readFile(scratch.path("a.geojson"), 1'000'000)}) {
            QVERIFY(contains(text, "practice data, not for navigation"));
        }
        QVERIFY(json::parse(runCli(arguments << "--threads"
                                             << "1")
                                .output)["track"] == answer["track"]);
    }

    void explicitOptionsBeatThePresetWhereverTheyStand() {
        const auto cells = [](const QStringList& options) {
            return json::parse(
                       runCli(QStringList{"mesh", "--month", "2015-02", "--json"} + options).output)["cells"]
                .get<int>();
        };
        QCOMPARE(cells({"--homogeneity", "none", "--preset", "paper"}), 32 * 16);
        QCOMPARE(cells({"--region", "170,-170,-70,-60", "--preset", "paper", "--split-depth", "0"}), 4 * 4);
    }

    void replanningKeepsThePlansLimitsUnlessOptionsChangeThem() {
        const Path plan = samplePath("plans/plan-v1.json");
        const json answer = json::parse(
            runCli({"replan", plan.c_str(), "--at", "-55,-57.5", "--date", "2028-02-02", "--phi", "3", "--json"})
                .output);
        QCOMPARE(answer["conditions"]["settings"]["stand_off_km"].get<double>(), 20.0);
        QCOMPARE(answer["conditions"]["settings"]["phi_percent"].get<double>(), 3.0);
        QCOMPARE(answer["conditions"]["vehicle"]["dive_m"].get<double>(), 500.0);
    }

    void oneUnwritableOutputLeavesNoOthers() {
        const Scratch scratch;
        QCOMPARE(runCli({"mesh", "--preset", "paper", "--month", "2015-02", "-o", scratch.path("a.geojson").c_str(),
                         "-o", scratch.path("absent/b.geojson").c_str()})
                     .status,
                 2);
        QVERIFY(!std::filesystem::exists(scratch.path("a.geojson")));
    }

    void failuresHaveAStatusAndAreJsonToo() {
        const auto failure = [](const QString& words) {
            const ProgramRun run = runCli(words.split(' ') << "--json");
            return std::to_string(run.status) + " " + json::parse(run.output)["error"].get<std::string>();
        };
        QCOMPARE(failure("plan --from -85,0 --to Palmer --year 2015"), "1 on_land");
        QCOMPARE(failure("plan --from Atlantis --to Palmer --year 2015"), "2 bad_place");
        QCOMPARE(failure("plan --from wp1 --to Palmer"), "2 bad_usage");
        QCOMPARE(failure("plan --from wp1 --to wp2 --year 2015 --speed 0"), "2 bad_usage");
        QCOMPARE(failure("plan --from wp1 --to wp2 --year 2015 --phi nan"), "2 bad_usage");
        QCOMPARE(failure("probe --at wp1 --ice absent"), "2 cannot_read");
        QCOMPARE(failure("window --from wp1 --to wp2 --between 2015-01-01"), "2 bad_usage");
        QCOMPARE(failure("fly"), "2 bad_usage");
    }

    void probeReadsEveryReferenceSpelling() {
        SKIP_WITHOUT_REFERENCE_DATA();
        const auto cases = referenceCases("coordinates.csv");
        QVERIFY(!cases.empty());
        for (const auto& row : cases) {
            const ProgramRun run = runCli({"probe", "--at", row[0].c_str(), "--json"});
            QVERIFY2(run.status == (row[1] == "refuse" ? 2 : 0), row[0].c_str());
            if (run.status == 0) {
                COMPARE_WITHIN(json::parse(run.output)["lat"].get<double>(), std::stod(row[1]), 1e-9);
                COMPARE_WITHIN(json::parse(run.output)["lon"].get<double>(), std::stod(row[2]), 1e-9);
            }
        }
    }
};

QTEST_GUILESS_MAIN(CommandLineTest)
#include "command_line_test.moc"
