#include "planner/base/text.h"
#include "planner/io/download/ice_update.h"
#include "tests/support/chart_server.h"
#include "tests/support/checks.h"
#include "tests/support/made_up_sea.h"
#include "tests/support/test_files.h"

#include <QNetworkProxyFactory>
#include <QScopeGuard>
#include <QUrl>

using namespace polynya;

namespace {

/// Such as "amsr2 north daily 2026-10-02 2026-10-20 ice".
QString summaryOf(const std::vector<IceOrder>& orders) {
    QStringList lines;
    for (const IceOrder& order : orders) {
        lines << QString::fromStdString(
            std::string(order.product->key) + (order.hemisphere == Hemisphere::South ? " south" : " north") +
            (order.isDaily ? " daily " : " monthly ") + formatDate(order.days->first) + ' ' +
            formatDate(order.days->second) + ' ' + order.folder.filename().string());
    }
    return lines.join("; ");
}

std::string southernName(UtcDay date) {
    return "S_" + replaced(formatDate(date), "-", "") + "_concentration_v4.0.tif";
}

ProgramRun runDownload(const ChartServer& server, const Scratch& scratch, const QString& options) {
    return runCli(QStringList{"download", "ice", "--json", "--server", server.address().c_str(), "--into",
                              scratch.path().c_str()} +
                  options.split(' '));
}

} // namespace

class DownloadTest : public QObject {
    Q_OBJECT

    ScratchHome home_;
    std::string chart_ = madeUpGeoTiff(50);

private slots:
    void aDownloadRetriesResumesSkipsAndRejects() {
        const std::string chart = madeUpGeoTiff(500);
        std::map<std::string, int> asked;
        std::atomic<bool> isMended = false;
        const ChartServer server([&](const std::string& request) {
            const std::string month = request.substr(request.find("S_") + 2, 6);
            const bool isFirst = asked[month]++ == 0;
            if (!contains(request, "/NOAA/G02135/south/monthly/geotiff/0") || month == "201303") {
                return httpReply(404);
            }
            if (month == "201302") {
                return isFirst ? httpReply(200, chart.substr(0, 9000), chart.size())
                               : httpReply(contains(request, "bytes=9000-") ? 206 : 403, chart.substr(9000));
            }
            return httpReply(month == "201301" && isFirst ? 503 : 200,
                             month == "201304" && !isMended ? "<html>Sorry</html>" : chart);
        });
        const Scratch scratch;
        const std::array orders{IceOrder{.days = std::pair(day("2013-01-01"), day("2013-05-31")),
                                         .server = server.address(),
                                         .folder = scratch.path()}};
        const DownloadResult first = download(orders, day("2026-01-01"));
        QVERIFY(first.downloaded == 3);
        QVERIFY(first.missing == std::vector<std::string>{"2013-03"});
        QVERIFY(contains(first.failure->what(), "not an ice chart"));
        QCOMPARE(filesIn(scratch.path()).size(), 3);
        isMended = true;
        const DownloadResult second = download(orders, day("2026-01-01"));
        QVERIFY(second.downloaded == 1);
        QVERIFY(second.kept == 3);
        QVERIFY(!second.failure);
        QCOMPARE(loadOcean({.ice = {scratch.path()}}).ice->at({-65, 0}, day("2013-02-10")), 5000);
        std::stop_source stop;
        VERIFY_PROBLEM(download(orders, day("2026-01-01"), stop.get_token(), [&](double) { stop.request_stop(); }),
                       Cancelled, "");
    }

    void bremensChartsComeFromItsLayoutAndReadAsPerCent() {
        const ChartServer server([&](const std::string& request) {
            return httpReply(
                request.starts_with(
                    "GET /amsr2/asi_daygrid_swath/s6250/2022/aug/Antarctic/asi-AMSR2-s6250-20220820-v5.4.tif ")
                    ? 200
                    : 404,
                chart_);
        });
        const Scratch scratch;
        const ProgramRun run =
            runDownload(server, scratch, "--product amsr2 --hemisphere south --months 2022-08,2022-08");
        QCOMPARE(run.status, 0);
        QVERIFY2(contains(run.output, R"("missing":30)"), run.output.c_str());
        QCOMPARE(loadOcean({.ice = {scratch.path()}}).ice->at({-65, 0}, day("2022-08-20")), 5000);
        QCOMPARE(chartProductNamed("amsr2").pathOf(Hemisphere::North, day("2026-01-09"), true),
                 "/n6250/2026/jan/Arctic/asi-AMSR2-n6250-20260109-v5.4.tif");
        VERIFY_PROBLEM(chartProductNamed("modis"), BadUsage, "sea-ice-index, amsr2");
    }

    void theSizeIsThatOfRealCharts() {
        const Scratch scratch;
        const IceOrder order{.days = std::pair(day("2006-01-01"), day("2025-12-31")), .folder = scratch.path()};
        QCOMPARE(sizeOf({&order, 1}, day("2026-10-20")).text(), "240 files to fetch, about 144 MB.");
    }

    void anEmptyServerIsAnErrorOnlyForChartsThatMustExist_data() {
        QTest::addColumn<QString>("first");
        QTest::addColumn<QString>("last");
        QTest::addColumn<bool>("isDaily");
        QTest::addColumn<bool>("isError");
        QTest::newRow("past months") << "2013-01-01"
                                     << "2013-03-31" << false << true;
        QTest::newRow("past days") << "2026-10-01"
                                   << "2026-10-20" << true << true;
        QTest::newRow("days not yet published") << "2026-10-17"
                                                << "2026-10-25" << true << false;
        QTest::newRow("this month") << "2026-10-01"
                                    << "2026-10-31" << false << false;
        QTest::newRow("the outage's days") << "1987-12-05"
                                           << "1988-01-10" << true << false;
        QTest::newRow("the outage's months") << "1987-12-01"
                                             << "1988-01-31" << false << false;
        QTest::newRow("before the record") << "1970-01-01"
                                           << "1978-10-31" << false << false;
        QTest::newRow("one of the alternate days") << "1985-03-02"
                                                   << "1985-03-02" << true << false;
        QTest::newRow("two of the alternate days") << "1985-03-02"
                                                   << "1985-03-03" << true << true;
    }

    void anEmptyServerIsAnErrorOnlyForChartsThatMustExist() {
        QFETCH(QString, first);
        QFETCH(QString, last);
        QFETCH(bool, isDaily);
        QFETCH(bool, isError);
        const ChartServer server([](const std::string&) { return httpReply(404); });
        const Scratch scratch;
        const IceOrder order{.days = std::pair(day(qPrintable(first)), day(qPrintable(last))),
                             .isDaily = isDaily,
                             .server = server.address(),
                             .folder = scratch.path()};
        const DownloadResult result = download({&order, 1}, day("2026-10-20"));
        QCOMPARE(result.failure.has_value(), isError);
        QVERIFY(result.folders.empty());
    }

    void aGapInTheRecordIsToldFromARenaming() {
        std::atomic<bool> isRenamed = false;
        const ChartServer server([&](const std::string& request) {
            return httpReply(contains(request, "S_201301") && !isRenamed ? 200 : 404, chart_);
        });
        const Scratch scratch;
        const QString options = "--hemisphere south --months 2013-01,2013-02";
        QCOMPARE(runDownload(server, scratch, options).status, 0);
        QCOMPARE(runDownload(server, scratch, options).status, 0);
        isRenamed = true;
        const ProgramRun run = runDownload(server, scratch, options);
        QCOMPARE(run.status, 2);
        QVERIFY2(contains(run.output, "S_201302_concentration_v4.0.tif. They may have been renamed"),
                 run.output.c_str());
    }

    void anUpdateFollowsTheFilesNames_data() {
        QTest::addColumn<QString>("names");
        QTest::addColumn<QString>("newestSouthern");
        QTest::addColumn<QString>("orders");
        QTest::newRow("daily") << "S_20261011_concentration_v4.0.tif S_20261009_concentration_v4.0.tif"
                               << ""
                               << "sea-ice-index south daily 2026-10-12 2026-10-20 ice";
        QTest::newRow("monthly, in an older version") << "N_202608_concentration_v3.0.tif"
                                                      << ""
                                                      << "sea-ice-index north daily 2026-09-01 2026-10-20 ice";
        QTest::newRow("the newer of two products")
            << "S_202608_concentration_v4.0.tif asi-AMSR2-s6250-20261001-v5.4.tif"
            << ""
            << "amsr2 south daily 2026-10-02 2026-10-20 ice";
        QTest::newRow("both hemispheres")
            << "S_20261018_concentration_v4.0.tif asi-AMSR2-n6250-20261001-v5.4.nc"
            << "2026-10-18"
            << "sea-ice-index south daily 2026-10-19 2026-10-20 ice; amsr2 north daily 2026-10-02 2026-10-20 ice";
        QTest::newRow("another product") << "siconc.nc"
                                         << "2026-10-04"
                                         << "sea-ice-index south daily 2026-10-05 2026-10-20 sea-ice-index";
        QTest::newRow("years old") << "S_201712_concentration_v3.0.tif"
                                   << ""
                                   << "sea-ice-index south monthly 2018-01-01 2026-06-30 ice; sea-ice-index south "
                                      "daily 2026-07-01 2026-10-20 ice";
        QTest::newRow("years old, with no monthly charts") << "asi-AMSR2-s6250-20220820-v5.4.tif"
                                                           << ""
                                                           << "amsr2 south daily 2026-07-01 2026-10-20 ice";
        QTest::newRow("up to date") << "S_20261020_concentration_v4.0.tif"
                                    << ""
                                    << "";
    }

    void anUpdateFollowsTheFilesNames() {
        QFETCH(QString, names);
        QFETCH(QString, newestSouthern);
        const Scratch scratch;
        std::filesystem::create_directories(scratch.path("ice/2026"));
        for (const QString& name : names.split(' ')) {
            scratch.write("ice/2026/" + name.toStdString(), "x");
        }
        HeldIce held{.paths = {scratch.path("ice"), scratch.path("gone")}};
        if (!newestSouthern.isEmpty()) {
            held.hemisphere = Hemisphere::South;
            held.newestDay = day(qPrintable(newestSouthern));
        }
        QTEST(summaryOf(ordersToUpdate(held, day("2026-10-20"))), "orders");
    }

    void aChartOpenedAloneIsUpdatedInTheUsualFolder() {
        const Scratch scratch;
        const HeldIce held{.paths = {scratch.write("asi-AMSR2-n6250-20261001-v5.4.tif", "x")}};
        QCOMPARE(summaryOf(ordersToUpdate(held, day("2026-10-20"))),
                 "amsr2 north daily 2026-10-02 2026-10-20 amsr2");
    }

    void theCommandLineUpdatesAFolder() {
        const UtcDay newest = dayOf(utcNow()) - std::chrono::days(20);
        const ChartServer server([&](const std::string& request) {
            const bool isPublished =
                request.substr(request.find("S_"), 10) < southernName(newest + std::chrono::days(4)).substr(0, 10);
            return httpReply(isPublished ? 200 : 404, chart_);
        });
        const Scratch scratch;
        QVERIFY(contains(runDownload(server, scratch, "--update").output, "Give --hemisphere"));
        scratch.write(southernName(newest), chart_);
        QCOMPARE(runDownload(server, scratch, "--update").status, 0);
        QCOMPARE(filesIn(scratch.path()).size(), 4);
        const ProgramRun again = runDownload(server, scratch, "--update");
        QCOMPARE(again.status, 0);
        QVERIFY2(contains(again.output, "no newer chart"), again.output.c_str());
    }

    void theSystemsProxyIsUsed() {
        const ChartServer origin([](const std::string&) { return httpReply(404); });
        const ChartServer proxy([&](const std::string& request) {
            return httpReply(request.starts_with("GET " + origin.address() + "/NOAA/") ? 200 : 400, chart_);
        });
        // The system's settings take in this spelling, which libcurl by itself ignores.
        qputenv("HTTP_PROXY", proxy.address().c_str());
        const auto restore = qScopeGuard([] { qunsetenv("HTTP_PROXY"); });
        for (const char* name : {"http_proxy", "no_proxy", "NO_PROXY"}) {
            qunsetenv(name);
        }
        if (QNetworkProxyFactory::systemProxyForQuery(QNetworkProxyQuery(QUrl(origin.address().c_str())))
                .value(0)
                .hostName()
                .isEmpty()) {
            QSKIP("This Qt was built without libproxy, and knows no more than libcurl does");
        }
        const Scratch scratch;
        const ProgramRun run = runDownload(origin, scratch, "--hemisphere south --months 2013-01,2013-02");
        QVERIFY2(run.status == 0, run.output.c_str());
        QCOMPARE(filesIn(scratch.path()).size(), 2);
    }
};

QTEST_GUILESS_MAIN(DownloadTest)
#include "download_test.moc"
