#include "planner/io/missions/data_paths.h"
#include "planner/io/missions/mission_file.h"
#include "tests/support/checks.h"
#include "tests/support/test_files.h"

using namespace polynya;

class DataPathsTest : public QObject {
    Q_OBJECT

private slots:
    void aMissionFindsItsDataAgain_data() {
        QTest::addColumn<QByteArray>("folder");
        QTest::newRow("Latin-1") << QByteArray("donn\351es 100%E9\377");
        QTest::newRow("UTF-8") << QByteArray("données");
        QTest::newRow("like an escape") << QByteArray("bytes:donn%E9es");
    }

    void aMissionFindsItsDataAgain() {
        QFETCH(const QByteArray, folder);
        const Scratch scratch;
        const Path inside = std::filesystem::canonical(scratch.path()) / folder.toStdString();
        std::filesystem::create_directories(inside / "ice");
        const SavedMission mission{.state = {.sources = {.ice = {inside / "ice"}}, .watch = {.logs = {inside}}},
                                   .original = inside / "first.polynya"};
        for (const Path& file : {scratch.path("m.polynya"), inside / "ice" / "m.polynya"}) {
            writeMission(mission, file);
            const SavedMission read = readMission(file);
            QVERIFY(std::filesystem::equivalent(read.state.sources.ice.at(0).path, inside / "ice"));
            QVERIFY(std::filesystem::equivalent(read.state.watch.logs.at(0), inside));
            QCOMPARE(read.original, mission.original);
        }
        const Json conditions = Json::parse(conditionsJson(mission.state).dump());
        QCOMPARE(conditionsFrom(conditions, "plan.json").sources.ice, mission.state.sources.ice);
    }

    void aPathInUtf8IsStoredAsItStands() {
        QCOMPARE(storedPath("../données/100%E9"), "../données/100%E9");
        QCOMPARE(pathFromStored("../données/100%E9"), Path("../données/100%E9"));
        QCOMPARE(storedPath("../donn\351es"), "bytes://../donn%E9es");
    }
};

QTEST_GUILESS_MAIN(DataPathsTest)
#include "data_paths_test.moc"
