#include "planner/advice/planning.h"
#include "planner/advice/provisional_line.h"
#include "planner/advice/slower_journey.h"
#include "planner/geo/sphere.h"
#include "tests/support/checks.h"
#include "tests/support/made_up_sea.h"

#include <QTest>

using namespace polynya;

class SlowerJourneyTest : public QObject {
    Q_OBJECT

private slots:
    void aTenthLessSpeedCostsWhatTheCurrentMakesIt_data() {
        QTest::addColumn<double>("foulKmh");
        QTest::addColumn<Method>("method");
        QTest::addColumn<QString>("words");
        QTest::newRow("still water") << 0.0 << Method::Timed
                                     << "Planned again at 10% less speed, it arrives 1 days later";
        QTest::newRow("foul current") << 0.5 << Method::Timed << "it arrives 4.6 days later";
        QTest::newRow("a given line") << 0.5 << Method::Given
                                      << "Flown at 10% less speed, it arrives 4.6 days later";
    }

    void aTenthLessSpeedCostsWhatTheCurrentMakesIt() {
        QFETCH(double, foulKmh);
        QFETCH(Method, method);
        QFETCH(QString, words);
        const Ocean ocean =
            MadeUpSea{.currentKmh = [=](GeoPoint, UtcDay) { return EastNorth{0, foulKmh}; }}.ocean();
        const JourneyRequest request = requestBetween({-58, 0}, {-60, 0}, 1, method);
        const auto slower = slowerJourneyOf(ocean, request, planJourney(ocean, request));
        const double km = 2 * kmPerDegree;
        COMPARE_WITHIN(slower->daysLater.value(), (km / (0.9 - foulKmh) - km / (1 - foulKmh)) / hoursPerDay, 0.03);
        const QString said = QString::fromStdString(slower->description().text());
        QVERIFY2(said.contains(words), qPrintable(said));
    }

    void aJourneyThatWaitsForIceLosesOnlyOnItsLastPart() {
        const Ocean ocean = seasonalSea().ocean();
        const JourneyRequest request = requestBetween({-58, 0}, {-64, 0}, 1, Method::Timed);
        COMPARE_WITHIN(slowerJourneyOf(ocean, request, planJourney(ocean, request))->daysLater.value(),
                       kmPerDegree / 9 / hoursPerDay, 0.15);
    }

    void itSaysWhenTheSlowerVehicleDoesNotArrive() {
        const Ocean ocean = MadeUpSea{}.ocean();
        JourneyRequest request = requestBetween({-58, 0}, {-60, 0}, 1, Method::Timed);
        request.stops.back().terms.latest = day("2015-01-10");
        const auto slower = slowerJourneyOf(ocean, request, planJourney(ocean, request));
        QVERIFY(!slower->arrive);
        QVERIFY(!slower->daysLater);
        const QString said = QString::fromStdString(slower->description().text());
        QVERIFY2(said.contains("it does not arrive. B cannot be reached by 2015-01-10"), qPrintable(said));
    }

    void aProvisionalLineRunsThroughTheChangedStop_data() {
        QTest::addColumn<QList<double>>("lons");
        QTest::addColumn<QList<double>>("passed");
        QTest::newRow("start moved") << QList<double>{-1, 5, 10} << QList<double>{-1, 5};
        QTest::newRow("stop moved") << QList<double>{0, 6, 10} << QList<double>{0, 6, 10};
        QTest::newRow("goal moved") << QList<double>{0, 5, 12} << QList<double>{5, 12};
        QTest::newRow("stop inserted") << QList<double>{0, 5, 14, 10} << QList<double>{5, 14, 10};
        QTest::newRow("nothing moved") << QList<double>{0, 5, 10} << QList<double>{};
        QTest::newRow("two moved") << QList<double>{1, 5, 11} << QList<double>{};
        QTest::newRow("stop removed") << QList<double>{0, 10} << QList<double>{};
        QTest::newRow("stop added past the goal") << QList<double>{0, 5, 10, 12} << QList<double>{};
    }

    void aProvisionalLineRunsThroughTheChangedStop() {
        QFETCH(QList<double>, lons);
        QFETCH(QList<double>, passed);
        JourneyRequest request = requestBetween({-58, 0}, {-58, 10}, 1, Method::Given);
        request.stops.insert(request.stops.begin() + 1, Stop{{"", {-58, 5}}});
        std::vector<Place> stops;
        for (const double lon : lons) {
            stops.push_back({"", {-58, lon}});
        }
        const std::vector<GeoPoint> line = provisionalLine(planJourney(MadeUpSea{}.ocean(), request), stops);
        QCOMPARE(line.empty(), passed.empty());
        auto point = line.begin();
        for (const double lon : passed) {
            point =
                std::find_if(point, line.end(), [&](GeoPoint at) { return greatCircleKm(at, {-58, lon}) < 0.1; });
            QVERIFY(point != line.end());
        }
    }
};

QTEST_GUILESS_MAIN(SlowerJourneyTest)
#include "slower_journey_test.moc"
