#include "planner/geo/polar_projection.h"
#include "planner/geo/position_text.h"
#include "planner/geo/speed_text.h"
#include "planner/geo/sphere.h"
#include "planner/geo/utc.h"
#include "tests/support/checks.h"

#include <proj.h>

using namespace polynya;

class GeoTest : public QObject {
    Q_OBJECT

private slots:
    void distancesAreRightAcross180AndThePole() {
        COMPARE_WITHIN(RhumbLine({-70, 179}, {-70, -179}).displacementKm().east, 76.06, 0.01);
        COMPARE_WITHIN(greatCircleKm({89, 0}, {89, 180}), 222.39, 0.01);
        COMPARE_WITHIN(RhumbLine({-60, 10}, {-90, 10}).lengthKm(), 30 * kmPerDegree, 1e-6);
        COMPARE_WITHIN(greatCircleKm({-70, 5}, travelled({-70, 5}, 123, 3000)), 3000, 1e-6);
    }

    void rhumbLinesKeepTheirCourse() {
        Random random(1);
        for (int i = 0; i < 500; ++i) {
            const GeoPoint from{random.between(-89, 89), random.between(-180, 180)};
            const RhumbLine line(from, {random.between(-89, 89), random.between(-180, 180)});
            const double share = random.between(0.01, 0.99);
            const EastNorth part = RhumbLine(from, line.at(share)).displacementKm();
            COMPARE_WITHIN(part.east, share * line.displacementKm().east, 1e-5);
            COMPARE_WITHIN(part.north, share * line.displacementKm().north, 1e-5);
        }
    }

    void projectionAgreesWithTheEpsgDefinitions() {
        Random random(2);
        for (const Hemisphere hemisphere : {Hemisphere::South, Hemisphere::North}) {
            const bool isSouth = hemisphere == Hemisphere::South;
            const std::unique_ptr<PJ, decltype(&proj_destroy)> reference(
                proj_create_crs_to_crs(nullptr, "EPSG:4326", isSouth ? "EPSG:3412" : "EPSG:3411", nullptr),
                proj_destroy);
            for (int i = 0; i < 300; ++i) {
                const GeoPoint point{random.between(20, 90) * (isSouth ? -1 : 1), random.between(-180, 180)};
                const PJ_COORD metres = proj_trans(reference.get(), PJ_FWD, proj_coord(point.lat, point.lon, 0, 0));
                const PlanePoint ours = PolarProjection::nsidc(hemisphere).toPlane(point);
                COMPARE_WITHIN((ours - PlanePoint{metres.xy.x, metres.xy.y} * 0.001).length(), 0, 0.001);
                COMPARE_WITHIN(greatCircleKm(PolarProjection::nsidc(hemisphere).toGeo(ours), point), 0, 0.001);
            }
        }
    }

    void positionsReadInEverySpelling() {
        for (const char* text :
             {"-61.75,-0.5", "61.75S 0.5W", "s61.75, w0.5", "0.5W 61.75S", "-61 45, -0 30", "-61 45 -0 30",
              "61°45'S 0°30'W", "61-45.0S 000-30.0W", "61° 45′ 00″ S 0° 30′ 00″ W", "−61.75, −0.5", "-61,75; -0,5",
              "-61,75 -0,5", "-61,75,-0,5", "-61.75 359.5", "(-61.75, -0.5)", "61:45 south\t0:30 west"}) {
            QVERIFY2(parsePosition(text) == (GeoPoint{-61.75, -0.5}), text);
        }
        QVERIFY(parsePosition(formatPosition({78.25, -11.125})) == (GeoPoint{78.25, -11.125}));
    }

    void aTableCellMayHaveAnExponentButNotBrackets() {
        QCOMPARE(parseCoordinate("-6,15E+01", Axis::Latitude), -61.5);
        VERIFY_PROBLEM(parseCoordinate("(61.5)", Axis::Latitude), BadPlace, "not a position");
    }

    void badPositionsNameTheirFault() {
        VERIFY_PROBLEM(parsePosition("61 60.0S 1 0W"), BadPlace, "under 60");
        VERIFY_PROBLEM(parsePosition("-91,0"), BadPlace, "between -90 and 90");
        VERIFY_PROBLEM(parsePosition("-61N 5W"), BadPlace, "minus sign");
        VERIFY_PROBLEM(parsePosition("61S 5N"), BadPlace, "E or W");
        VERIFY_PROBLEM(parsePosition("-61.5"), BadPlace, "both");
        for (const char* text : {"", ",", "inf,0", "1,2,3,4,5", "N", "NW", "-61,", "1..2,3"}) {
            VERIFY_PROBLEM(parsePosition(text), BadPlace, "not a position");
        }
    }

    void datesReadInEverySpelling() {
        for (const char* text :
             {"2015-02-25", "2015/2/25", "20150225", "25 Feb 2015", "February 25, 2015", "25.02.2015", "2/25/2015",
              "2015-02-25T00:00:00Z", "2015-02-24 21:00-03:00", "25-FEB-2015"}) {
            QCOMPARE(formatTime(parseTime(text)), "2015-02-25T00:00:00Z");
        }
        QCOMPARE(formatDate(parseTime("2015-02")), "2015-02-01");
        VERIFY_PROBLEM(parseTime("01/02/2015"), BadUsage, "2015-02-01 or 2015-01-02");
        VERIFY_PROBLEM(parseTime("2015-02-30"), BadUsage, "not a date");
    }

    void speedsTakeUnits() {
        QCOMPARE(parseSpeedKmh("3"), 3.0);
        QCOMPARE(parseSpeedKmh("0,5 m/s"), 1.8);
        QCOMPARE(parseSpeedKmh("2KN"), 3.704);
        for (const char* text : {"0", "-1", "nan", "3mph", ""}) {
            VERIFY_PROBLEM(parseSpeedKmh(text), BadUsage, "not a speed");
        }
    }
};

QTEST_GUILESS_MAIN(GeoTest)
#include "geo_test.moc"
