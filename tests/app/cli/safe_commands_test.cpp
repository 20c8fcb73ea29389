#include "planner/io/backends/files.h"
#include "tests/support/checks.h"
#include "tests/support/test_files.h"

#include <QFloat16>
#include <QStringEncoder>
#include <QTest>

#include <nlohmann/json.hpp>

using namespace polynya;

class SafeCommandsTest : public QObject {
    Q_OBJECT

    ScratchHome home_;
    Scratch scratch_;

    /// Runs the command line with --json, where @ stands for the scratch directory. Adds the exit status as
    /// "status".
    nlohmann::json runJson(const QString& command) const {
        const ProgramRun run =
            runCli(QString(command + " --json").replace("@", scratch_.path().c_str()).split(' '));
        nlohmann::json result = nlohmann::json::parse(run.output);
        result["status"] = run.status;
        return result;
    }

    static constexpr const char* planSouthward =
        "plan --currents none --from=-50,-30 --to=-53,-30 --depart 2015-01-01 ";

private slots:
    void initTestCase() {
        scratch_.write(
            "ahead.geojson",
            R"({"type":"Polygon","coordinates":[[[-30.3,-51.5],[-29.7,-51.5],[-29.7,-51.2],[-30.3,-51.2],[-30.3,-51.5]]]})");
        scratch_.write("far.geojson",
                       R"({"type":"Polygon","coordinates":[[[10,-45],[11,-45],[11,-44],[10,-45]]]})");
        QCOMPARE(runJson(QString(planSouthward) + "-o @m.polynya -o @route.gpx")["status"], 0);
    }

    void appliesDefaultLimits_data() {
        QTest::addColumn<QString>("options");
        QTest::addColumn<double>("marginKm");
        QTest::addColumn<double>("minDepthM");
        QTest::newRow("none") << "--speed 3" << 25.0 << 30.0;
        QTest::newRow("vehicle") << "--vehicle Seaglider" << 25.0 << 100.0;
        QTest::newRow("paper") << "--preset paper --method given" << 0.0 << 0.0;
        QTest::newRow("paper overridden")
            << "--min-depth 40 --preset paper --method given --ice-margin 5" << 5.0 << 40.0;
    }

    void appliesDefaultLimits() {
        QFETCH(QString, options);
        const nlohmann::json result = runJson(planSouthward + options);
        QTEST(result["conditions"]["settings"]["ice_margin_km"].get<double>(), "marginKm");
        QTEST(result["conditions"]["vehicle"]["min_depth_m"].get<double>(), "minDepthM");
        QVERIFY(result["min_seabed_depth_m"] > 1000);
    }

    void usesDefaultDepthForSavedVehicleWithNone() {
        QCOMPARE(runJson("vehicles --save Old --speed 1 --min-depth 0")["status"], 0);
        QCOMPARE(runJson(QString(planSouthward) + "--vehicle Old")["conditions"]["vehicle"]["min_depth_m"], 30);
    }

    void validatesMissionWithItsOwnHazards() {
        nlohmann::json planned =
            runJson(QString(planSouthward) + "--method given --avoid @ahead.geojson -o @crossing.polynya");
        planned.erase("status");
        scratch_.write("crossing.json", planned.dump());
        QStringEncoder toUtf16(QStringEncoder::Utf16, QStringEncoder::Flag::WriteBom);
        scratch_.write("utf16.json", QByteArray(toUtf16(QString::fromStdString(planned.dump()))).toStdString());
        for (const char* arguments :
             {"@crossing.polynya", "@crossing.json", "@utf16.json", "@crossing.polynya --avoid @far.geojson"}) {
            QCOMPARE(runJson(QString("simulate ") + arguments)["verdict"]["findings"][0]["kind"], "keep_out");
        }
        QCOMPARE(runJson("simulate @m.polynya")["verdict"]["safe"], true);
    }

    void neverOverwritesInput() {
        scratch_.write("stops.csv", "name,lat,lon\nA,-50,-30\nB,-51,-30\n");
        std::filesystem::create_symlink(scratch_.path("stops.csv"), scratch_.path("link.csv"));
        std::filesystem::create_directory(scratch_.path("logs"));
        scratch_.write("logs/fixes.csv", "time,lat,lon\n2015-01-01T00:00Z,-50,-30\n2015-01-02T00:00Z,-50.2,-30\n");
        for (const auto& [command, input] :
             {std::pair{"convert @route.gpx -o @route.gpx", "route.gpx"},
              {"plan --stops @stops.csv --depart 2015-01-01 -o @link.csv", "stops.csv"},
              {"plan @m.polynya --avoid @far.geojson -o @far.geojson", "far.geojson"},
              {"mesh --preset paper --month 2015-02 --avoid @far.geojson -o @./far.geojson", "far.geojson"},
              {"replan @m.polynya --log @logs -o @logs/fixes.csv", "logs/fixes.csv"}}) {
            const std::string before = readFile(scratch_.path(input), 1'000'000);
            QVERIFY2(runJson(command).value("message", "").contains("is an input"), command);
            QCOMPARE(readFile(scratch_.path(input), 1'000'000), before);
        }
        QCOMPARE(runJson("plan @m.polynya -o @m.polynya")["status"], 0);
    }

    void doesNotConvertTrainingFilesToFlyableOnes() {
        QCOMPARE(runJson("plan @m.polynya -o @targets")["error"], "unsafe_export");
        QCOMPARE(runJson("plan @m.polynya -o @targets --training")["status"], 0);
        QCOMPARE(runJson("convert @training_targets.txt -o @targets")["error"], "unsafe_export");
        QVERIFY(!std::filesystem::exists(scratch_.path("targets")));
    }

    void requiresConfirmationOfDoubtfulFix() {
        const QString replan = "replan @m.polynya --at=-51,30 --date 2015-01-05 --speed 5";
        QCOMPARE(runJson(replan)["verdict"]["findings"][0]["kind"], "fix");
        QCOMPARE(runJson(replan + " -o @moved.polynya")["error"], "unsafe_export");
        QCOMPARE(runJson(replan + " -o @moved.polynya --confirm-fix")["verdict"]["safe"], true);
    }
};

QTEST_GUILESS_MAIN(SafeCommandsTest)
#include "safe_commands_test.moc"
