#include "planner/advice/planning.h"
#include "planner/advice/study.h"
#include "planner/base/text.h"
#include "planner/geo/sphere.h"
#include "planner/io/products/practice_ocean.h"
#include "planner/io/routes/export.h"
#include "planner/io/routes/route_reader.h"
#include "tests/support/checks.h"
#include "tests/support/made_up_sea.h"
#include "tests/support/test_files.h"

using namespace polynya;

static std::shared_ptr<const Line> routeIn(const Path& path) {
    return std::make_shared<const Line>(routeOf(readRouteFile(path), path));
}

namespace {

/// Ice south of 62 S, on a grid whose pixels are the samples' own boxes: 60% in 2015, 10% in 2016 and none in 2017.
MadeUpSea edgeAt62() {
    return {.ice =
                [](GeoPoint point, UtcDay date) {
                    return point.lat < -62 ? std::array{60, 10, 0}[yearOf(monthOf(date)) - 2015] : 0;
                },
            .iceGrid = evenGrid({170, 190, -70, -55}, 1.0 / 6)};
}

/// One degree south each day from 60 S, then two days' wait.
Track southward(double lon, const char* depart = "2015-03-01") {
    const UtcTime start = parseTime(depart);
    return {{{-60, lon}, start}, {{-64, lon}, plusHours(start, 96)}, {{-64, lon}, plusHours(start, 144)}};
}

Exposure fly(const Ocean& ocean, const Track& track, double psiPercent = 12) {
    return exposureOf(track, *ocean.ice, BoxSampler(ocean.land), psiPercent);
}

} // namespace

class RiskTest : public QObject {
    Q_OBJECT

private slots:
    void riskDaysCanBeWorkedOutByHand() {
        const Ocean ocean = edgeAt62().ocean();
        const Exposure whole = fly(ocean, southward(180));
        QCOMPARE(whole.riskDays, 4.0);
        QCOMPARE(whole.riskDaysWaiting, 2.0);
        QCOMPARE(whole.monthlyDays, 6.0);
        QCOMPARE(whole.daily.size(), 6);
        QCOMPARE(formatDate(whole.atRisk.at(0).begin), "2015-03-03");

        // Leaving at noon, the third day spans 61.5 to 62.5 S: half its samples hold 60%.
        const Track fromNoon = southward(-175.05, "2015-03-01T12:00Z");
        QCOMPARE(fly(ocean, fromNoon).daily[2].icePercent.value(), 30.0);
        QCOMPARE(fly(ocean, fromNoon, 29.9).riskDays, 4.5);
        QCOMPARE(fly(ocean, fromNoon, 30).riskDays, 3.5);
    }

    void aBoxGoesTheShortWayRound180() {
        const SampleBox box = SampleBox::spanning({-60.1, -179.9}, {-60, 179.8});
        QCOMPARE(box.column, SampleBox::columns - 2);
        QCOMPARE(box.width, 3);
        QCOMPARE(box.height, 1);
    }

    void daysWithNoChartAreUnknownAndNeverSafe() {
        const Ocean ocean = edgeAt62().ocean();
        const Exposure late = fly(ocean, southward(180, "2017-12-30"));
        QCOMPARE(late.unknownDays, 4.0);
        QVERIFY(late.daily[1].icePercent);
        QVERIFY(!late.daily[2].icePercent);
        QVERIFY(contains(late.cautions().at(0).text(), "2018-01-01"));
        QCOMPARE(fly(ocean, southward(0)).unknownDays, 6.0);
    }

    void theSameDatesAreFlownInEachYear() {
        const Ocean ocean = edgeAt62().ocean();
        const auto years = exposureInEachYear(southward(180, "2031-03-01"), *ocean.ice, BoxSampler(ocean.land), 5);
        QCOMPARE(years.size(), 3);
        QCOMPARE(years[1].year, 2016);
        QVERIFY(years[0].exposure.riskDays == 4);
        QVERIFY(years[1].exposure.riskDays == 4);
        QVERIFY(years[2].exposure.riskDays == 0);
    }

    void tablesAgreeWithSampling() {
        const MadeUpSea sea{
            .ice = [](GeoPoint p,
                      UtcDay) { return std::sin(p.lat * 3) > 0.9 ? NAN : 50 + 50 * std::sin(p.lon * 2); },
            .land = {boxRing({176, 179, -64, -62})}};
        const Ocean ocean = sea.ocean();
        const BoxSampler sampler(ocean.land);
        const IceCover cover = ocean.ice->coverOn(day("2015-01-01"), Hemisphere::South);
        const BoxTable table(sampler, cover, SampleBox::spanning({-66, 172}, {-60, -172}));
        Random random(7);
        for (int i = 0; i < 500; ++i) {
            const GeoPoint corner{random.between(-67, -59), wrapLongitude(random.between(170, 190))};
            const SampleBox box =
                SampleBox::spanning(corner, travelled(corner, random.between(0, 360), random.between(0, 80)));
            const BoxIce direct = sampler.read(cover, box);
            const BoxIce summed = table.read(box);
            QVERIFY(summed.levels == direct.levels);
            QVERIFY(summed.samples == direct.samples);
            QVERIFY(summed.unknownSamples == direct.unknownSamples);
        }
    }

    void aGivenLineIsTimedFromTheCurrents() {
        const Scratch scratch;
        const Ocean ocean = MadeUpSea{.currentKmh = [](GeoPoint, UtcDay) { return EastNorth{1.44, 0}; },
                                      .land = {boxRing({2, 3, -62, -61})}}
                                .ocean();
        const auto east = routeIn(
            scratch.write("a.geojson", "{\"type\":\"LineString\",\"coordinates\":[[0,-61.25],[5,-61.25]]}"));
        const auto west = routeIn(scratch.write(
            "b.gpx", "<gpx><rte><rtept lat='-61.25' lon='5'/><rtept lat='-61.25' lon='0'/></rte></gpx>"));
        const auto flown = [&](const auto& route, double speedKmh) {
            return planJourney(ocean, requestBetween({}, {}, speedKmh, Method::Timed).along(route));
        };
        COMPARE_WITHIN(flown(east, 3).days(), 2.51, 0.005);
        COMPARE_WITHIN(flown(west, 3).days(), 7.14, 0.005);
        COMPARE_WITHIN(flown(east, 3).landKm, 53.5, 1);
        VERIFY_PROBLEM(flown(west, 1), CurrentTooStrong, "Raise the speed");
        VERIFY_PROBLEM(routeIn(scratch.write("c.gpx", "<gpx>\n<rte>")), BadFile, "line 2");
        VERIFY_PROBLEM(routeIn(scratch.write("d.json", "{\"type\":\"LineString\",\"coordinates\":[[0,95],[5,0]]}")),
                       BadFile, "point 1");
        VERIFY_PROBLEM(routeIn(scratch.write("e.json", "{\"a\":" + std::string(100000, '['))), PastLimit, "nested");
    }

    void anExportedJourneyKeepsItsWaitsAcross180() {
        const Scratch scratch;
        const Ocean ocean = edgeAt62().ocean();
        JourneyRequest request = requestBetween({-57, 175}, {-64, -175}, 2, Method::Timed, "2016-11-01");
        const Journey planned = planJourney(ocean, request);
        QVERIFY(planned.waitDays() > 20);
        request.depart = day("2015-11-01");
        for (const char* name : {"a.gpx", "a.geojson"}) {
            scratch.write(name, fileOf(planned, name).bytes);
            for (const double speedKmh : {2.0, 4.0}) {
                request.speedKmh = speedKmh;
                const Journey flown = planJourney(ocean, request.along(routeIn(scratch.path(name))));
                COMPARE_WITHIN(flown.waitDays(), planned.waitDays(), 1e-4);
                COMPARE_WITHIN(flown.days() - flown.waitDays(),
                               (planned.days() - planned.waitDays()) * 2 / speedKmh, 0.03);
            }
        }
    }

    void theStudyFliesEachYearsRoutesInEveryYear() {
        const Ocean ocean = edgeAt62().ocean();
        const JourneyRequest request{.limits = {.region = GeoBox{170, 190, -70, -55}},
                                     .waypoints = {{"North", {-58.75, 177.5}}, {"South", {-63.75, 177.5}}}};
        double lastProgress = 0;
        const Study study = runStudy(ocean, request, {2015, 2017}, {}, [&](double share) { lastProgress = share; });
        QCOMPARE(lastProgress, 1.0);
        const std::size_t fastStrong = study.configurations.size() - 1;
        QCOMPARE(study.totals(fastStrong, 0).routes, 0);
        QCOMPARE(study.totals(fastStrong, 1).routes, 24);
        COMPARE_WITHIN(study.totals(fastStrong).meanDays(), 5 * kmPerDegree / 72, 1e-4);
        const RiskShares shares = study.shares(fastStrong, 1, 5).value();
        QCOMPARE(shares.ownYear, 0.0);
        // 1.75 of the 5 degrees are in 2015's ice, give or take the piece that straddles its edge.
        COMPARE_WITHIN(shares.otherMean, 37, 4);
        const double bandKm2 = earthRadiusKm * earthRadiusKm * 20 * radiansPerDegree *
                               (std::sin(70 * radiansPerDegree) - std::sin(62 * radiansPerDegree));
        COMPARE_WITHIN(study.extentKm2[0][0], bandKm2, 0.02 * bandKm2);
        VERIFY_PROBLEM(runStudy(ocean, request, {2017, 2018}), NoIceData, "after 2017-12-31");
    }

    void theStudyMatchesTheReferenceCounts() {
        SKIP_WITHOUT_REFERENCE_DATA();
        const Study study =
            runStudy(referenceOcean(), {.limits = {.region = paperRegion}, .waypoints = practice::waypoints()},
                     {2013, 2014, 2015, 2016});
        COMPARE_WITHIN(static_cast<double>(study.totals(5).routes), 5825, 0.05 * 5825);
        COMPARE_WITHIN(static_cast<double>(study.totals(11).routes), 33396, 0.05 * 33396);
    }
};

QTEST_GUILESS_MAIN(RiskTest)
#include "risk_test.moc"
