#include "planner/advice/planning.h"
#include "planner/base/text.h"
#include "planner/geo/position_text.h"
#include "planner/geo/sphere.h"
#include "planner/model/leg_time.h"
#include "planner/rules/inspection.h"
#include "tests/support/checks.h"
#include "tests/support/made_up_sea.h"
#include "tests/support/test_files.h"

using namespace polynya;

namespace {

JourneyRequest timed(GeoPoint from, GeoPoint to, double speedKmh = 1, const char* depart = "2015-01-01") {
    return requestBetween(from, to, speedKmh, Method::Timed, depart);
}

int monthNumber(UtcDay date) {
    return indexInYear(monthOf(date)) + 1;
}

/// The least of a measure over the track, at steps of 300 m.
template <class Measure>
double leastAlong(const Journey& journey, const Measure& measure) {
    double least = never;
    for (const TrackPoint& point : densified(journey.track, 0.3)) {
        least = std::min<double>(least, measure(point));
    }
    return least;
}

double kmFromLand(const Ocean& ocean, const Journey& journey) {
    return leastAlong(journey, [&](const TrackPoint& at) {
        return ocean.land->contains(at.position) ? -1 : ocean.land->distanceToEdgeKm(at.position, 20);
    });
}

} // namespace

class TimedMethodTest : public QObject {
    Q_OBJECT

private slots:
    void stillWaterGivesTheGreatCircle() {
        const Ocean ocean = MadeUpSea().ocean();
        Random random(5);
        std::vector<std::pair<GeoPoint, GeoPoint>> pairs{{{-70, 179}, {-70, -179}},  {{89, 0}, {89, 180}},
                                                         {{-88, 40}, {-85, -140}},   {{90, 0}, {87, 10}},
                                                         {{-60, 0}, {-60.01, 0.01}}, {{-20, 0}, {10, 5}}};
        for (int i = 0; i < 20; ++i) {
            const GeoPoint from{random.between(50, 89) * (i % 2 == 0 ? 1 : -1), random.between(-180, 180)};
            pairs.emplace_back(from, travelled(from, random.between(0, 360), std::pow(10, random.between(1, 3.6))));
        }
        for (const auto& [from, to] : pairs) {
            const Journey journey = planJourney(ocean, timed(from, to));
            const double km = greatCircleKm(from, to);
            COMPARE_WITHIN(journey.days() * hoursPerDay, km * 1.0015, km * 0.0015 + 0.001);
            QVERIFY(journey.track.front().position == from);
            QVERIFY(journey.track.back().position == to);
            QVERIFY2(journey.track.size() <= 20, qPrintable(QString::number(journey.track.size())));
        }
    }

    void aUniformCurrentGivesTheAnalyticTime() {
        Random random(6);
        for (int i = 0; i < 16; ++i) {
            const double strength = i % 4 == 0 ? random.between(1.2, 3) : random.between(0, 0.9);
            const double turn = random.between(0, 2 * std::numbers::pi);
            const EastNorth current{strength * std::sin(turn), strength * std::cos(turn)};
            const double widest = strength > 1 ? 0.8 * std::asin(1 / strength) : std::numbers::pi;
            const GeoPoint from{-45, 20};
            const GeoPoint to = travelled(from, (turn + random.between(-widest, widest)) / radiansPerDegree, 200);
            const double hours = legHours(RhumbLine(from, to).displacementKm(), current, 1);
            const Journey journey = planJourney(
                MadeUpSea{.currentKmh = [=](GeoPoint, UtcDay) { return current; }}.ocean(), timed(from, to));
            COMPARE_WITHIN(journey.days() * hoursPerDay, hours, 0.004 * hours);
        }
    }

    void aJetFarOffTheDirectLineIsRidden() {
        for (const double jetLat : {-57.0, -56.0, -55.0}) {
            const Ocean ocean = MadeUpSea{.currentKmh = [=](GeoPoint at, UtcDay) {
                                    return EastNorth{std::abs(at.lat - jetLat) < 0.6 ? 2 : -0.2, 0};
                                }}.ocean();
            JourneyRequest byTheJet = timed({-60, 0}, {-60, 40});
            const double days = planJourney(ocean, byTheJet).days();
            byTheJet.stops.insert(byTheJet.stops.begin() + 1, Stop{{"", {jetLat, 20}}});
            COMPARE_WITHIN(days / planJourney(ocean, byTheJet).days(), 0.99, 0.015);
        }
    }

    void aWaitThatMovesToTheStartLeavesNoDetourBehind() {
        JourneyRequest request = timed({-56, 0}, {-64, 6}, 2, "2015-10-01");
        request.stops.insert(request.stops.begin() + 1, Stop{{"", {-62, 0}}});
        const Journey journey = planJourney(seasonalSea().ocean(), request);
        QVERIFY(journey.stages.front().isWait());
        const double directKm = greatCircleKm({-56, 0}, {-62, 0}) + greatCircleKm({-62, 0}, {-64, 6});
        COMPARE_WITHIN((journey.days() - journey.waitDays()) * hoursPerDay * request.speedKmh, directKm, 100);
    }

    void tinyChangesToAnEndChangeLittle() {
        const Ocean ocean = seasonalSea().ocean();
        const double days = planJourney(ocean, timed({-60, -55}, {-57.5, -50})).days();
        for (const double lon : {-55.000001, -54.999999}) {
            COMPARE_WITHIN(planJourney(ocean, timed({-60, lon}, {-57.5, -50})).days(), days, 0.01);
        }
        QCOMPARE(planJourney(ocean, timed({-60, 0}, {-60, 0})).days(), 0.0);
        for (int decimetres = 1; decimetres < 20; ++decimetres) {
            const GeoPoint near = travelled({-60, 0}, 30, decimetres * 1e-4);
            COMPARE_WITHIN(planJourney(ocean, timed({-60, 0}, near)).days() * 86'400, 0.36 * decimetres, 1);
        }
        QCOMPARE(planJourney(ocean, timed({-60, 0}, {-60.05, 0.1})).track.size(), 2);
    }

    void islandsAreRoundedByTheShorterSide() {
        const Ocean ocean = MadeUpSea{.land = {boxRing({1, 2, -60.3, -59.5})}}.ocean();
        for (const JourneyRequest& request : {timed({-60, 0}, {-60, 3}), timed({-60, 3}, {-60, 0})}) {
            const Journey journey = planJourney(ocean, request);
            COMPARE_WITHIN(kmFromLand(ocean, journey), 2.3, 0.3);
            QVERIFY(leastAlong(journey, [](const TrackPoint& at) { return at.position.lat; }) < -60.3);
            COMPARE_WITHIN(journey.distanceKm(), 187.5, 1.5);
        }
    }

    void aGapIsUsedOnlyIfItLeavesTheStandOff() {
        const auto kmThrough = [](double gapDegrees, double standOffKm) {
            const Ocean ocean = MadeUpSea{.land = {boxRing({1, 2, -60 + gapDegrees, -59}),
                                                   boxRing({gapDegrees > 0 ? 1.0 : 2.0, 3, -61, -60})}}
                                    .ocean();
            JourneyRequest request = timed({-60.2, 0}, {-59.8, 4});
            request.limits.standOffKm = standOffKm;
            return planJourney(ocean, request).distanceKm();
        };
        QVERIFY(kmThrough(0.055, 2) < 235);
        QVERIFY(kmThrough(0.055, 4) > 280);
        // Islands that touch at a corner.
        QVERIFY(kmThrough(0, 0) > 280);
    }

    void theStandOffIsRelaxedBesideAStop() {
        const Ocean ocean = MadeUpSea{.land = {boxRing({0, 1, -61, -60.005}), boxRing({0, 1, -59.995, -59}),
                                               boxRing({-1, 0.8, -61, -59})}}
                                .ocean();
        const Journey journey = planJourney(ocean, timed({-60, 0.85}, {-59.5, 2}));
        QVERIFY(kmFromLand(ocean, journey) > 0);
    }

    void itWaitsOnceAndGoesNoFartherForIt() {
        const Journey journey =
            planJourney(seasonalSea().ocean(), timed({-62.5, 0.3}, {-66, 0.3}, 1, "2015-06-01"));
        // The ice opens on 1 March 2016, and its edge is ragged by half a pixel.
        COMPARE_WITHIN(daysBetween(day("2016-03-01"), journey.arrive()), 3 * kmPerDegree / 24, 0.7);
        QCOMPARE(std::ranges::count_if(journey.stages, &Stage::isWait), 1);
        COMPARE_WITHIN(journey.distanceKm(), 3.5 * kmPerDegree, 20);
    }

    void spareTimeBeforeADateIsKeptForTheEnd() {
        JourneyRequest request = timed({-55, 0}, {-58, 0});
        request.stops.back().terms.earliest = day("2015-03-01");
        const Journey journey = planJourney(seasonalSea().ocean(), request);
        const Stage& wait = *std::ranges::find_if(journey.stages, &Stage::isWait);
        QVERIFY(greatCircleKm(wait.to.position, {-58, 0}) < 20);
        COMPARE_WITHIN(journey.distanceKm(), 3 * kmPerDegree, 2);
    }

    void aSafeStartIsWhereItWaits() {
        const Journey journey = planJourney(seasonalSea().ocean(), timed({-57, 0}, {-66, 0}, 3, "2015-01-05"));
        QVERIFY(journey.stages.size() == 2);
        QVERIFY(journey.stages[0].isWait());
        QCOMPARE(formatDate(journey.depart()), "2015-01-05");
        QVERIFY(contains(journey.notes.at(0).text(), "Leave later, on 2015-02-19"));
    }

    void itWaitsOnlyWhereItCanStemTheCurrent() {
        MadeUpSea sea = seasonalSea();
        sea.currentKmh = [](GeoPoint point, UtcDay) {
            return EastNorth{0, point.lat < -55 && std::abs(point.lon) < 20 ? -1.5 : 0};
        };
        const Journey journey = planJourney(sea.ocean(), timed({-52, 0}, {-65, 0}));
        QVERIFY(journey.waitDays() > 20);
        for (const Stage& stage : journey.stages) {
            QVERIFY(!stage.isWait() || stage.to.position.lat > -55.2);
        }
    }

    void currentsThatChangeAreFollowed() {
        const MadeUpSea sea{
            .currentKmh = [](GeoPoint, UtcDay date) { return EastNorth{0, monthNumber(date) == 1 ? -0.5 : 0.5}; },
            .doCurrentsChangeMonthly = true};
        // 372 km in January, and the rest at 1.5 km/h.
        COMPARE_WITHIN(planJourney(sea.ocean(), timed({-60, 0}, {-52, 0})).days(),
                       31 + (8 * kmPerDegree - 372) / 36, 0.15);
    }

    void dailyIceIsDodged() {
        // A band of ice that drifts east across the way at 20 km a day.
        const MadeUpSea sea{
            .ice =
                [](GeoPoint point, UtcDay date) {
                    const double middle = -6 + 0.36 * daysBetween(firstDayOf(makeMonth(2015, 1)), date);
                    return std::abs(point.lon - middle) < 3 && std::abs(point.lat + 60) < 1.5 ? 50 : 0;
                },
            .months = 3,
            .isIceDaily = true};
        const Ocean ocean = sea.ocean();
        const Journey journey = planJourney(ocean, timed({-64, 0}, {-56, 0}));
        QVERIFY(journey.days() > 8 * kmPerDegree / 24 + 0.5);
        QCOMPARE(leastAlong(journey, [&](const TrackPoint& at) { return -ocean.ice->at(at.position, at.time); }),
                 0.0);
    }

    void theEarliestArrivalAtAStopMayBeTheWrongOne() {
        // The stop is open in January, too briefly to get out again, and from June on.
        const MadeUpSea sea{.ice = [](GeoPoint point, UtcDay date) {
            return point.lat < -60 && monthOf(date) >= makeMonth(2015, 2) && monthOf(date) < makeMonth(2015, 6) ? 90
                                                                                                                : 0;
        }};
        JourneyRequest request = timed({-59, 0}, {-58, 5});
        request.stops.insert(request.stops.begin() + 1, Stop{{"Deep", {-64, 0}}});
        const Journey journey = planJourney(sea.ocean(), request);
        const auto visit = std::ranges::find(journey.track, GeoPoint{-64, 0}, &TrackPoint::position);
        QVERIFY(visit != journey.track.end());
        QVERIFY(visit->time > day("2015-06-15"));
        QVERIFY(visit->time < day("2015-06-22"));
    }

    void shoalsKeepOutAreasAndTheRegionAreAvoided() {
        Ocean ocean =
            MadeUpSea{.depthM = [](GeoPoint point) { return 10 * greatCircleKm(point, {-60, 3}); }}.ocean();
        ocean.keepOut = std::make_shared<Areas>(std::vector{boxRing({7, 8, -61, -59})});
        JourneyRequest request = timed({-60, 0}, {-60, 10});
        request.limits.minDepthM = 800;
        request.limits.region = GeoBox{-5, 15, -60.5, -55};
        const Journey journey = planJourney(ocean, request);
        COMPARE_WITHIN(
            leastAlong(journey, [&](const TrackPoint& at) { return *ocean.seabed->depthM(at.position); }), 900,
            100);
        QCOMPARE(
            leastAlong(journey, [&](const TrackPoint& at) { return ocean.keepOut->contains(at.position) ? 0 : 1; }),
            1.0);
        QVERIFY(leastAlong(journey, [](const TrackPoint& at) { return at.position.lat; }) > -60.5);
    }

    void icebergZoneGrowsAndOutlastsItsReport() {
        Ocean ocean = MadeUpSea().ocean();
        ocean.icebergs = {{"A1", {-60, 3}, 20, day("2015-01-01")}};
        const auto nearestKm = [&](const char* depart) {
            return leastAlong(planJourney(ocean, timed({-60, -2}, {-60, 8}, 3, depart)),
                              [](const TrackPoint& at) { return greatCircleKm(at.position, {-60, 3}); });
        };
        COMPARE_WITHIN(nearestKm("2015-01-01"), 43, 5);
        COMPARE_WITHIN(nearestKm("2015-01-15"), 112, 10);
        COMPARE_WITHIN(nearestKm("2015-02-15"), 22 + 5 * 30, 10);
    }

    void thePromiseIsKeptAndOpeningWaterNeverHurts() {
        int journeys = 0;
        for (unsigned seed = 0; seed < 16; ++seed) {
            Random random(seed);
            const GeoPoint middle{seed % 2 == 0 ? -65.0 : 72.0, seed % 4 < 2 ? 180.0 : 20.0};
            const auto somewhere = [&](double km) {
                return travelled(middle, random.between(0, 360), random.between(0, km));
            };
            MadeUpSea sea{.months = 14,
                          .iceGrid = seed % 3 == 0 ? evenGrid({middle.lon - 40, middle.lon + 40, middle.lat - 12,
                                                               middle.lat + 12},
                                                              seed % 2 == 0 ? 0.25 : 1)
                                                   : nullptr};
            for (int i = 0; i < 6; ++i) {
                sea.land.push_back(boxRing(boxAround(somewhere(300), random.between(5, 50))));
            }
            const double phase = random.between(0, 6);
            sea.currentKmh = [=](GeoPoint p, UtcDay) {
                return EastNorth{0.9 * std::sin(p.lat + phase), 0.7 * std::cos(p.lon * radiansPerDegree * 20)};
            };
            const auto iceAbove = [=](double level) {
                return [=](GeoPoint p, UtcDay date) {
                    return std::sin(p.lat * 0.9 + phase + monthNumber(date) * 0.5) +
                                       std::sin(p.lon * radiansPerDegree * 15 + monthNumber(date) * 0.7) >
                                   level
                               ? 70
                               : 0;
                };
            };
            sea.ice = iceAbove(0.7);
            const Ocean ocean = sea.ocean();
            const JourneyRequest request = timed(somewhere(500), somewhere(500));
            std::optional<Journey> journey;
            const auto problem = problemFrom([&] { journey = planJourney(ocean, request); });
            if (problem) {
                QVERIFY2(problem->meansNoJourney() && problem->code() != ProblemCode::NoRoute, problem->what());
                continue;
            }
            ++journeys;
            QVERIFY(kmFromLand(ocean, *journey) > 0);
            QVERIFY(leastAlong(*journey,
                               [&](const TrackPoint& at) { return -ocean.ice->at(at.position, at.time); }) >= -800);
            sea.ice = iceAbove(1.1);
            sea.land.resize(3);
            QVERIFY2(planJourney(sea.ocean(), request).days() <= 1.01 * journey->days(),
                     qPrintable(QString::number(seed)));
        }
        QVERIFY(journeys >= 8);
    }

    void failuresSayWhyAndWhatWouldHelp() {
        MadeUpSea sea = seasonalSea();
        Ring lake = boxRing({10.5, 11.5, -59.5, -58.5});
        lake.isHole = true;
        sea.land = {boxRing({10, 12, -60, -58}), lake};
        VERIFY_PROBLEM(planJourney(sea.ocean(), timed({-59, 0}, {-59.9, 10.1})), OnLand,
                       "nearest water that will do is 8 km away");
        VERIFY_PROBLEM(planJourney(sea.ocean(), timed({-59, 0}, {-59, 11})), NoRoute, "No passage");
        VERIFY_PROBLEM(planJourney(sea.ocean(), timed({-65, 0}, {-59, 0})), StartInIce, "next open on 2015-03-01");
        VERIFY_PROBLEM(planJourney(sea.ocean(), timed({-70, 0}, {-59, 0}, 1, "2015-04-20")), StartFreezes,
                       "by 2015-05-01");
        VERIFY_PROBLEM(planJourney(sea.ocean(), timed({-59, 0}, {-80, 0})), GoalInIce, "cuts B off");
        VERIFY_PROBLEM(planJourney(sea.ocean(), timed({-59, 0}, {-59, 5}, 1, "2030-01-01")), NoIceData,
                       "no ice data after 2017-12-31");
        sea.months = 1;
        VERIFY_PROBLEM(planJourney(sea.ocean(), timed({-59, 0}, {-59, -40})), NoIceData,
                       "no ice data after 2015-01-31");
        VERIFY_PROBLEM(planJourney(sea.ocean(), timed({-59, 0}, {-65, 0})), GoalInIce, "under ice");
        const MadeUpSea northward{.currentKmh = [](GeoPoint, UtcDay) { return EastNorth{0, 2}; }};
        VERIFY_PROBLEM(planJourney(northward.ocean(), timed({-59, 0}, {-61, 0})), CurrentTooStrong,
                       "Raise the speed");
    }

    void referenceJourneysAreAsEarlyAsTheReference() {
        SKIP_WITHOUT_REFERENCE_DATA();
        std::vector<double> ratios;
        for (const auto& row : referenceCases("timed-journeys.csv")) {
            const JourneyRequest request =
                timed(parsePosition(row[0]), parsePosition(row[1]), std::stod(row[3]), row[2].c_str());
            ratios.push_back(planJourney(referenceOcean(), request).days() / std::stod(row[4]));
        }
        std::ranges::sort(ratios);
        QVERIFY(ratios.at(ratios.size() / 2) <= 1.005);
        // One reference is 4% quicker than can be flown; docs/timed-method.md has the figures.
        QVERIFY(ratios[ratios.size() - 2] <= 1.03);
        QVERIFY(ratios.back() <= 1.04);

        const Journey journey =
            planJourney(referenceOcean(), timed({-66.08278, -2.8275}, {-68.38917, -69.24361}, 1, "2013-02-01"));
        COMPARE_WITHIN(journey.days(), 374, 4);
        QVERIFY(journey.stages.size() == 3);
        QVERIFY(journey.stages[1].days() > 100);
    }
};

QTEST_GUILESS_MAIN(TimedMethodTest)
#include "timed_method_test.moc"
