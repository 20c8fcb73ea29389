#include "planner/geo/sphere.h"
#include "planner/methods/paper/crossing.h"
#include "planner/methods/paper/path_book.h"
#include "tests/support/checks.h"
#include "tests/support/made_up_sea.h"

using namespace polynya;

namespace {

double hoursAt(const SlidingLeg& leg, double place) {
    return legHours({std::lerp(leg.firstKm.east, leg.lastKm.east, place),
                     std::lerp(leg.firstKm.north, leg.lastKm.north, place)},
                    leg.currentKmh, 1);
}

} // namespace

class RouteTest : public QObject {
    Q_OBJECT

private slots:
    void legTimesMatchKnownAnswers() {
        COMPARE_WITHIN(legHours({30, 15}, {2, -4}, std::sqrt(65)), 5, 1e-9);
        COMPARE_WITHIN(legHours({30, 15}, {-2, -4}, std::sqrt(65)), 25.0 / 3, 1e-9);
        COMPARE_WITHIN(legHours({30, 15}, {2, -4}, 5), 15, 1e-9);
        QCOMPARE(legHours(EastNorth{}, {9, 0}, 1), 0.0);
    }

    void currentsMayEqualOrBeatTheVehicle() {
        const EastNorth east = RhumbLine({-61.25, 0}, {-61.25, 5}).displacementKm();
        const EastNorth west{-east.east, 0};
        COMPARE_WITHIN(legHours(east, {1.44, 0}, 3) / 24, 2.51, 0.005);
        COMPARE_WITHIN(legHours(west, {1.44, 0}, 3) / 24, 7.14, 0.005);
        COMPARE_WITHIN(legHours(east, {1.8, 0}, 1) / 24, 3.98, 0.005);
        COMPARE_WITHIN(legHours(east, {1.8, 0}, 1.8) / 24, 3.10, 0.005);
        QCOMPARE(legHours(west, {1.8, 0}, 1), never);
        QCOMPARE(legHours(west, {1.8, 0}, 1.8), never);
    }

    void newtonFindsTheBruteForceMinimum() {
        Random random(4);
        int possible = 0;
        int atAnEnd = 0;
        for (int trial = 0; trial < 3000; ++trial) {
            // A large cell on the left, and a small one somewhere along its right side.
            const double height = random.between(20, 280);
            const double width = random.between(10, 400);
            const double shrink = std::pow(0.5, trial % 4);
            const double low = random.between(-0.5, 0.5 - shrink) * height;
            const double strongest = trial % 3 == 0 ? 2 : 0.7;
            const auto current = [&] {
                return EastNorth{random.between(-strongest, strongest), random.between(-strongest, strongest)};
            };
            const SlidingLeg in{{width / 2, low}, {width / 2, low + shrink * height}, current()};
            const SlidingLeg out{
                {shrink * width / 2, shrink * height / 2}, {shrink * width / 2, -shrink * height / 2}, current()};
            double least = never;
            for (int step = 0; step <= 1000; ++step) {
                least = std::min(least, hoursAt(in, step / 1000.0) + hoursAt(out, step / 1000.0));
            }
            if (least < never) {
                const auto place = bestCrossing(in, out, 1);
                QVERIFY2(place && *place >= 0 && *place <= 1, qPrintable(QString::number(trial)));
                QVERIFY2(hoursAt(in, *place) + hoursAt(out, *place) <= least * (1 + 1e-7),
                         qPrintable(QString::number(trial)));
                ++possible;
                atAnEnd += *place == 0 || *place == 1 ? 1 : 0;
            }
        }
        QVERIFY(possible > 2000);
        QVERIFY(possible < 3000);
        QVERIFY(atAnEnd > 50);
    }

    void aBookNamesEachBadPlaceAndPlansTheRest() {
        const MadeUpSea sea{.land = {boxRing({0, 2, -62, -61})}, .iceGrid = evenGrid({-10, 20, -70, -55}, 0.25)};
        const std::vector<Place> places{{"Hill", {-61.5, 1}}, {"A", {-63.75, 2.5}},  {"Far", {-60, 28}},
                                        {"Dale", {-61.2, 1}}, {"B", {-63.75, 12.5}}, {"Out", {-60, 90}}};
        const PathBook book =
            makePathBook(SampleLattice(sea.ocean(), paperRegion, {}), 2015, {.waypoints = places});
        QCOMPARE(book.routeCount(), 24);
        COMPARE_WITHIN(book.months[0].hours(0, 2), RhumbLine({-63.75, 2.5}, {-63.75, 12.5}).lengthKm(), 0.5);
        const QString warnings = QString::fromStdString(joined(book.warnings, "\n").text());
        for (const char* words :
             {"Hill is on land", "Dale is on land", "Far is off the ice data", "Out is outside the region"}) {
            QVERIFY2(warnings.contains(words), words);
        }
    }

    void aPairHasTheSameRouteAloneAndInABook() {
        const MadeUpSea sea{
            .currentKmh = [](GeoPoint p, UtcDay) { return EastNorth{std::sin(p.lat), 0.5 * std::cos(p.lon / 7)}; }};
        const Layer layer(SampleLattice(sea.ocean(), paperRegion, {}), makeMonth(2015, 1), {}, 8);
        const Track alone = MonthBook(layer, {{-60, -70}, {-52, -20}}, 2).route(0, 1);
        const Track inBook = MonthBook(layer, {{-55, -50}, {-60, -70}, {-70, 0}, {-52, -20}}, 2).route(1, 3);
        QVERIFY(alone.size() > 10);
        QVERIFY(std::ranges::equal(alone, inBook, {}, &TrackPoint::position, &TrackPoint::position));
        QVERIFY(std::ranges::is_sorted(alone, {}, &TrackPoint::time));
    }
};

QTEST_GUILESS_MAIN(RouteTest)
#include "route_test.moc"
