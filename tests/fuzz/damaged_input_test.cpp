#include "planner/base/text.h"
#include "planner/io/routes/route_reader.h"
#include "tests/fuzz/harnesses.h"
#include "tests/support/checks.h"
#include "tests/support/test_files.h"

using namespace polynya;

namespace {

void addSeedRows(bool onlyOfPlaces) {
    QTest::addColumn<QString>("folder");
    QTest::addColumn<QByteArray>("seed");
    for (const auto& [folder, harness] : harnesses()) {
        if (!onlyOfPlaces || folder == "routes" || folder == "tables" || folder == "vehicle-files") {
            for (const Path& seed : filesIn(samplePath(folder))) {
                QTest::addRow("%s/%s", folder.c_str(), seed.filename().c_str())
                    << QString::fromStdString(folder) << QByteArray::fromStdString(readFile(seed, 1'000'000));
            }
        }
    }
}

/// Empty if it is refused.
std::vector<LinePoint> pointsIn(std::string_view bytes) {
    std::vector<LinePoint> points;
    succeeds([&] { points = parseRouteFile(bytes, "f", "lat,lon").sheet.points; });
    return points;
}

} // namespace

/// The fuzzer's harnesses on its seeds, each cut short and damaged at random. Inputs that it finds join the seeds.
class DamagedInputTest : public QObject {
    Q_OBJECT

private slots:
    void noParserBreaksItsPromise_data() { addSeedRows(false); }
    void noParserBreaksItsPromise() {
        QFETCH(QString, folder);
        QFETCH(QByteArray, seed);
        const std::string whole = seed.toStdString();
        Random random(1);
        const auto placeIn = [&](const std::string& text) {
            return static_cast<std::size_t>(random.between(0, static_cast<double>(text.size())));
        };
        for (int round = 0; round < 100; ++round) {
            std::string bytes = round % 4 == 1 ? whole.substr(0, placeIn(whole) + 1) : whole;
            for (int slip = 0; slip < round % 4; ++slip) {
                bytes.replace(placeIn(bytes), round % 3, whole.substr(placeIn(whole), 1 + round % 5));
            }
            try {
                harnesses().at(folder.toStdString())(bytes);
            } catch (const std::exception& error) {
                QFAIL((error.what() + (": " + bytes)).c_str());
            }
        }
    }

    void harmlessDamageChangesNothing_data() { addSeedRows(true); }
    void harmlessDamageChangesNothing() {
        QFETCH(QByteArray, seed);
        const std::string whole = replaced(seed.toStdString(), "\r\n", "\n");
        const std::vector<LinePoint> points = pointsIn(whole);
        QVERIFY(!points.empty());
        const std::map<std::string, std::string> damaged{{"Windows' line ends", replaced(whole, "\n", "\r\n")},
                                                         {"the old Mac's line ends", replaced(whole, "\n", "\r")},
                                                         {"blanks at the line ends", replaced(whole, "\n", " \n")},
                                                         {"a byte-order mark", "\xEF\xBB\xBF" + whole},
                                                         {"empty lines", replaced(whole, "\n", "\n\n")},
                                                         {"no last line end", std::string(trimmed(whole))}};
        for (const auto& [damage, bytes] : damaged) {
            QVERIFY2(pointsIn(bytes) == points, damage.c_str());
        }
    }

    void aRouteThatIsCutShortIsRefusedOrTheSame_data() {
        QTest::addColumn<QByteArray>("seed");
        for (const Path& seed : filesIn(samplePath("routes"))) {
            QTest::newRow(seed.filename().c_str()) << QByteArray::fromStdString(readFile(seed, 1'000'000));
        }
    }
    void aRouteThatIsCutShortIsRefusedOrTheSame() {
        QFETCH(QByteArray, seed);
        const std::vector<LinePoint> points = pointsIn(seed.toStdString());
        for (qsizetype length = 1; length < seed.size(); ++length) {
            const std::vector<LinePoint> left = pointsIn(seed.first(length).toStdString());
            QVERIFY2(left.empty() || left == points, qPrintable(QString("cut to %1 bytes").arg(length)));
        }
    }
};

QTEST_GUILESS_MAIN(DamagedInputTest)
#include "damaged_input_test.moc"
