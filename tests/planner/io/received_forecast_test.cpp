#include "planner/advice/planning.h"
#include "planner/ocean/ice_chances.h"
#include "tests/support/checks.h"
#include "tests/support/made_up_sea.h"
#include "tests/support/test_files.h"

using namespace polynya;

namespace {

constexpr GeoPoint middle{-60, 1};
constexpr Hemisphere south = Hemisphere::South;

/// Two by two pixels round the middle.
std::string gridWith(const std::string& dimensions, const std::string& variables, const std::string& data) {
    return "dimensions: lat = 2; lon = 2; " + dimensions + " variables: float lat(lat); float lon(lon); " +
           variables + " data: lat = -61, -59; lon = -1, 3; " + data;
}

/// Each value fills a map.
std::string maps(const char* name, std::initializer_list<double> values) {
    std::string text;
    for (const double value : values) {
        for (int pixel = 0; pixel < 4; ++pixel) {
            text += (text.empty() ? "" : ", ") + std::to_string(value);
        }
    }
    return name + (" = " + text) + ";";
}

constexpr const char* inDays = R"(:units = "days since 2015-04-01";)";

/// Issued on 1 and 2 April, each for the next two days.
Path twoForecasts(const Scratch& scratch) {
    return scratch.writeNetcdf(
        "ahead.nc",
        gridWith("time = 2; leadtime = 2;",
                 std::string("int time(time); time") + inDays + R"(int leadtime(leadtime); leadtime:units = "hours";
        float siconc(time, leadtime, lat, lon); siconc:units = "%";)",
                 "time = 0, 1; leadtime = 24, 48;" + maps("siconc", {1, 2, 3, 60})));
}

Path observed(const Scratch& scratch, int dayOfApril, double percent) {
    return scratch.writeNetcdf(
        "seen" + std::to_string(dayOfApril) + ".nc",
        gridWith("time = 1;",
                 std::string("int time(time); time") + inDays +
                     R"(float siconc(time, lat, lon); siconc:units = "%";)",
                 "time = " + std::to_string(dayOfApril - 1) + ";" + maps("siconc", {percent})));
}

/// For three days from the day of its issue.
Path currentForecast(const Scratch& scratch, int dayOfApril, double eastMs) {
    const auto dayAfter = [&](int days) { return std::to_string(dayOfApril - 1 + days) + ".5"; };
    return scratch.writeNetcdf(
        "uv" + std::to_string(dayOfApril) + ".nc",
        gridWith("time = 3;",
                 std::string("double time(time); time") + inDays +
                     "double forecast_reference_time; forecast_reference_time" + inDays +
                     R"(float uo(time, lat, lon); uo:units = "m/s"; float vo(time, lat, lon); vo:units = "m/s";)",
                 "time = " + dayAfter(0) + "," + dayAfter(1) + "," + dayAfter(2) + "; forecast_reference_time = " +
                     dayAfter(0) + ";" + maps("uo", {eastMs, eastMs, eastMs}) + maps("vo", {0, 0, 0})));
}

double percentOn(const Ocean& ocean, const char* date) {
    return probe(ocean, middle, day(date)).icePercent.value_or(-1);
}

} // namespace

class ReceivedForecastTest : public QObject {
    Q_OBJECT

    ScratchHome home_;

private slots:
    void eachLayoutGivesTheSameDates_data() {
        QTest::addColumn<QString>("dimensions");
        QTest::addColumn<QString>("variables");
        QTest::addColumn<QString>("data");
        const QString reference = QString(R"(time:standard_name = "forecast_reference_time"; time)") + inDays;
        QTest::newRow("leads with no units, and their dates")
            << "time = 1; leadtime = 2;"
            << QString("int time(time); time%1 int leadtime(leadtime); int forecast_date(leadtime, time); "
                       "forecast_date%1 float siconc(time, leadtime, lat, lon);")
                   .arg(inDays)
            << "time = 0; leadtime = 1, 2; forecast_date = 1, 2;";
        QTest::newRow("steps from a lone time")
            << "step = 2;"
            << "int time; " + reference + R"(int step(step); step:units = "days"; float siconc(step, lat, lon);)"
            << "time = 0; step = 1, 2;";
        QTest::newRow("own times, and a reference")
            << "time = 2;"
            << QString("int time(time); time%1 int reftime; reftime%1 float siconc(time, lat, lon);").arg(inDays)
            << "time = 1, 2; reftime = 0;";
    }
    void eachLayoutGivesTheSameDates() {
        QFETCH(QString, dimensions);
        QFETCH(QString, variables);
        QFETCH(QString, data);
        const Scratch scratch;
        const Ocean ocean = loadOcean(
            {.ice = {scratch.writeNetcdf("f.nc", gridWith(dimensions.toStdString(),
                                                          variables.toStdString() + R"(siconc:units = "%";)",
                                                          data.toStdString() + maps("siconc", {20, 30})))}});
        QCOMPARE(percentOn(ocean, "2015-04-01"), -1);
        QCOMPARE(percentOn(ocean, "2015-04-02"), 20);
        QCOMPARE(percentOn(ocean, "2015-04-03"), 30);
        QVERIFY(ocean.ice->issueOfReceived(day("2015-04-03"), south) == day("2015-04-01"));
        QVERIFY(ocean.ice->years().empty());
    }

    void leadsThatCannotBeDatedAreRefused() {
        const Scratch scratch;
        const Path file =
            scratch.writeNetcdf("f.nc", gridWith("time = 1; lead = 2;",
                                                 std::string("int time(time); time") + inDays +
                                                     "int lead(lead); float siconc(time, lead, lat, lon);",
                                                 "time = 0; lead = 1, 2;" + maps("siconc", {0.2, 0.3})));
        VERIFY_PROBLEM(loadOcean({.ice = {file}}), BadFile, "lead times");
    }

    void anAnalysisWithAReferenceTimeIsAnObservation() {
        const Scratch scratch;
        const Path file = scratch.writeNetcdf(
            "f.nc",
            gridWith("time = 2;",
                     std::string(R"(int time(time); time:standard_name = "forecast_reference_time"; time)") +
                         inDays +
                         R"(int step; step:units = "hours"; float siconc(time, lat, lon); siconc:units = "%";)",
                     "time = 0, 1; step = 0;" + maps("siconc", {20, 30})));
        QVERIFY(loadOcean({.ice = {file}}).ice->isCharted(day("2015-04-02"), south));
    }

    void aChartBeatsTheNewestForecastWhichBeatsAnOlder() {
        const Scratch scratch;
        const Ocean ocean = loadOcean({.ice = {observed(scratch, 2, 7), twoForecasts(scratch)}});
        QCOMPARE(percentOn(ocean, "2015-04-02"), 7);
        QCOMPARE(percentOn(ocean, "2015-04-03"), 3);
        QCOMPARE(percentOn(ocean, "2015-04-04"), 60);
        QVERIFY(ocean.ice->observed().span(south)->second == day("2015-04-03"));

        const Ocean then = asKnown(ocean, {day("2015-04-01")});
        QCOMPARE(percentOn(then, "2015-04-02"), 1);
        QCOMPARE(percentOn(then, "2015-04-03"), 2);
        QCOMPARE(percentOn(then, "2015-04-04"), -1);
        QCOMPARE(percentOn(asKnown(then, {day("2015-04-09")}), "2015-04-04"), -1);
        VERIFY_PROBLEM(asKnown(ocean, {day("2015-03-31")}), NoIceData, "known on");
    }

    void itGivesChancesOnItsDatesAndChangesNoneAfter() {
        const Scratch scratch;
        const Ocean with = withForecast(loadOcean({.ice = {observed(scratch, 1, 0), twoForecasts(scratch)}}), 15);
        const Ocean without = withForecast(loadOcean({.ice = {observed(scratch, 1, 0)}}), 15);
        const IceChances icy(*with.ice, day("2015-04-04"), south);
        QVERIFY(icy.isReceived() && icy.issued() == day("2015-04-02"));
        QVERIFY(icy.at(middle) > 0.9);
        const IceChances open(*with.ice, day("2015-04-03"), south);
        QVERIFY(open.isForecast() && open.at(middle) < 0.1);
        const IceChances after(*with.ice, day("2015-04-06"), south);
        QVERIFY(after.issued() == day("2015-04-01"));
        QVERIFY(after.at(middle) == IceChances(*without.ice, day("2015-04-06"), south).at(middle));
    }

    void aJourneyOnItSaysSo() {
        const Scratch scratch;
        const Ocean ocean = loadOcean({.ice = {observed(scratch, 1, 0), twoForecasts(scratch)},
                                       .currents = {currentForecast(scratch, 1, 0)}});
        for (const Ocean& each : {ocean, withForecast(ocean, 8)}) {
            JourneyRequest request = requestBetween(middle, {-60, 1.6}, 1, Method::Timed, "2015-04-01");
            // The ice comes two days after the arrival.
            QVERIFY(!tryToPlan(each, request).works());
            request.goalHoldDays = 0;
            const Journey journey = planJourney(each, request);
            QVERIFY(journey.reachesGoal());
            QVERIFY(std::ranges::any_of(journey.verdict.findings, [](const Finding& finding) {
                return finding.message.text().starts_with(
                    "From 2015-04-02 the ice is a loaded forecast, issued on 2015-04-01");
            }));
        }
    }

    void currentsComeFromTheNewestForecastThatWasKnown() {
        const Scratch scratch;
        const Ocean ocean =
            loadOcean({.currents = {currentForecast(scratch, 2, 0.2), currentForecast(scratch, 1, 0.1)}});
        const auto eastOn = [](const Ocean& each, const char* date) {
            return probe(each, middle, day(date)).currentKmh.value().east / kmhPerMetrePerSecond;
        };
        COMPARE_WITHIN(eastOn(ocean, "2015-04-01"), 0.1, 1e-6);
        COMPARE_WITHIN(eastOn(ocean, "2015-04-03"), 0.2, 1e-6);
        COMPARE_WITHIN(ocean.currents->on(day("2015-04-02"))->at(middle).east / kmhPerMetrePerSecond, 0.2, 1e-6);
        COMPARE_WITHIN(eastOn(asKnown(ocean, {day("2015-04-01")}), "2015-04-03"), 0.1, 1e-6);
        VERIFY_PROBLEM(asKnown(ocean, {day("2015-03-31")}), BadUsage, "had not been issued");
    }
};

QTEST_GUILESS_MAIN(ReceivedForecastTest)
#include "received_forecast_test.moc"
