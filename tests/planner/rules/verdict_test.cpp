#include "planner/advice/confidence_trade.h"
#include "planner/advice/departure_window.h"
#include "planner/advice/last_safe_day.h"
#include "planner/advice/planning.h"
#include "planner/geo/sphere.h"
#include "planner/io/routes/export.h"
#include "planner/io/routes/journey_json.h"
#include "planner/io/routes/route_reader.h"
#include "planner/io/vehicle_lists/vehicle_export.h"
#include "planner/rules/inspection.h"
#include "tests/support/checks.h"
#include "tests/support/made_up_sea.h"

#include <QTest>

using namespace polynya;

namespace {

using Change = std::function<void(Ocean&, JourneyRequest&)>;

/// South along the meridian of Greenwich at 1 km/h, from 57 S to 62 S.
JourneyRequest straightSouth() {
    return requestBetween({-57, 0}, {-62, 0}, 1, Method::Given);
}

Change withIce(const std::function<double(GeoPoint, UtcDay)>& ice) {
    return [ice](Ocean& ocean, JourneyRequest&) { ocean.ice = MadeUpSea{.ice = ice}.ocean().ice; };
}

Change withLand(GeoBox box) {
    return
        [box](Ocean& ocean, JourneyRequest&) { ocean.land = std::make_shared<Areas>(std::vector{boxRing(box)}); };
}

std::shared_ptr<const Line> lineThrough(std::initializer_list<GeoPoint> points) {
    Line line;
    for (const GeoPoint point : points) {
        line.points.push_back({{"", point}});
    }
    return std::make_shared<const Line>(line);
}

} // namespace

class VerdictTest : public QObject {
    Q_OBJECT

private slots:
    void eachFaultIsFoundWhereItBegins_data() {
        QTest::addColumn<Change>("change");
        QTest::addColumn<QString>("kind");
        QTest::addColumn<bool>("isSafe");
        QTest::addColumn<double>("lat");
        QTest::addColumn<QString>("words");
        QTest::newRow("land") << withLand({-1, 1, -61, -60}) << "land" << false << -60.0 << "km of land";
        QTest::newRow("a spit 10 m wide")
            << withLand({-1, 1, -60.0001, -60}) << "land" << false << -60.0 << "1 km of land";
        QTest::newRow("a coast 1 km off")
            << withLand({0.018, 1, -61, -60}) << "stand_off" << true << -60.0 << "stand-off";
        QTest::newRow("keep-out") << Change([](Ocean& ocean, JourneyRequest&) {
            ocean.keepOut = std::make_shared<Areas>(std::vector{boxRing({-1, 1, -61.5, -61})});
        }) << "keep_out" << false << -61.0
                                  << "through a keep-out";
        QTest::newRow("shoal") << Change([](Ocean& ocean, JourneyRequest& request) {
            ocean.seabed = MadeUpSea{.depthM = [](GeoPoint at) { return (at.lat + 62) * 100; }}.ocean().seabed;
            request.limits.minDepthM = 200;
        }) << "shallows" << false
                               << -60.0 << "shallow";
        QTest::newRow("region") << Change([](Ocean&, JourneyRequest& request) {
            request = request.along(lineThrough({{-57, 0}, {-62, 0}}));
            request.limits.region = GeoBox{-5, 5, -59, -50};
        }) << "region" << false << -59.0
                                << "outside the region";
        QTest::newRow("ice") << withIce([](GeoPoint at, UtcDay) { return at.lat < -61 ? 9 : 0; }) << "ice" << false
                             << -61.0 << "in ice";
        QTest::newRow("no data") << withIce([](GeoPoint at, UtcDay) { return at.lat < -61 ? NAN : 0; })
                                 << "no_ice_data" << false << -61.0 << "no ice data";
        QTest::newRow("allowed ice above ψ") << Change([](Ocean& ocean, JourneyRequest& request) {
            withIce([](GeoPoint, UtcDay) { return 20; })(ocean, request);
            request.limits.phiPercent = 30;
        }) << "risk" << true << -57.0 << "23.2 days are at risk";
        QTest::newRow("iceberg") << Change([](Ocean& ocean, JourneyRequest&) {
            ocean.icebergs = {{"A1", {-58, 0}, 9, day("2015-01-06")}};
        }) << "iceberg" << false << -57.9
                                 << "zone of iceberg A1";
        QTest::newRow("a circle that reaches a wait in its last afternoon")
            << Change([](Ocean& ocean, JourneyRequest& request) {
                   request.stops.back() = {request.start(), {.stayDays = 2}};
                   ocean.icebergs = {{"A1", travelled({-57, 0}, 90, 21), 10, day("2015-01-01")}};
               })
            << "iceberg" << false << -57.0 << "on 2015-01-02";
        QTest::newRow("flat battery") << Change([](Ocean&, JourneyRequest& request) {
            request.power = {.capacityKwh = 3 * kmPerDegree / 1000, .movingW = 1};
        }) << "battery" << false << -60.0
                                      << "runs out";
        QTest::newRow("reserve") << Change([](Ocean&, JourneyRequest& request) {
            request.power = {.capacityKwh = 8 * kmPerDegree / 1000, .reservePercent = 50, .movingW = 1};
        }) << "battery" << true << -61.0
                                 << "reserve";
        QTest::newRow("late") << Change([](Ocean&, JourneyRequest& request) {
            request.stops.back().terms.latest = day("2015-01-23");
        }) << "late" << false << -62.0
                              << "2015-01-24";
        QTest::newRow("past years") << Change([](Ocean& ocean, JourneyRequest& request) {
            ocean = withOutlook(ocean, {});
            request.depart = day("2030-01-01");
        }) << "outlook" << true << -57.0
                                    << "2015–2017";
        QTest::newRow("far beyond the currents") << Change([](Ocean& ocean, JourneyRequest&) {
            const std::vector<float> fast(4, 9);
            ocean.currents = std::make_shared<CurrentRecord>(std::vector<CurrentSource>{
                {.load = [fast] { return CurrentField(evenGrid({0, 2, 60, 62}, 1), fast, fast); }}});
        }) << "current" << true << -57.0 << "currents are unknown";
        QTest::newRow("timed in other currents") << Change([](Ocean& ocean, JourneyRequest& request) {
            request = request.along(std::make_shared<const Line>(lineOf(planJourney(ocean, request))));
            ocean.currents =
                MadeUpSea{.currentKmh = [](GeoPoint, UtcDay) { return EastNorth{0, 0.5}; }}.ocean().currents;
        }) << "current" << true << -57.0 << "more than the vehicle's speed";
    }

    void eachFaultIsFoundWhereItBegins() {
        QFETCH(Change, change);
        QFETCH(QString, kind);
        QFETCH(bool, isSafe);
        QFETCH(double, lat);
        QFETCH(QString, words);
        Ocean ocean = MadeUpSea{}.ocean();
        JourneyRequest request = straightSouth();
        QVERIFY(planJourney(ocean, request).verdict.isClean());
        change(ocean, request);
        const Journey journey = planJourney(ocean, request);
        QCOMPARE(journey.verdict.isSafe(), isSafe);
        const Finding* finding = journey.verdict.find(concernNamed(kind.toStdString()));
        QVERIFY(finding != nullptr);
        QVERIFY2(QString::fromStdString(finding->message.text()).contains(words), finding->message.text().c_str());
        // Half a pixel of ice.
        COMPARE_WITHIN(finding->place->lat, lat, 0.12);
        COMPARE_WITHIN(positionAt(journey.track, *finding->time).lat, finding->place->lat, 0.001);
        QVERIFY(journeyFrom(jsonOf(journey)).verdict == journey.verdict);
        QVERIFY(QString::fromStdString(fileOf(journey, "a.gpx").bytes).contains(words));
    }

    void everyMethodGetsAVerdict_data() {
        QTest::addColumn<Method>("method");
        QTest::addColumn<bool>("isSafe");
        QTest::newRow("timed") << Method::Timed << true;
        QTest::newRow("composed") << Method::Composed << false;
        QTest::newRow("month") << Method::OneMonth << false;
        QTest::newRow("given") << Method::Given << false;
    }

    void everyMethodGetsAVerdict() {
        QFETCH(Method, method);
        QFETCH(bool, isSafe);
        const Ocean ocean = MadeUpSea{.land = {boxRing({7, 8, -59, -58.5})}}.ocean();
        const JourneyRequest request = requestBetween({-58.75, 2.5}, {-58.75, 12.5}, 1, method);
        const Journey journey = planJourney(ocean, request);
        QCOMPARE(journey.verdict.isSafe(), isSafe);
        COMPARE_WITHIN(journey.landKm, isSafe ? 0 : 57.7, 0.6);
        QCOMPARE(succeeds([&] { prepareVehicleExport(ocean, request, journey, "targets", {}); }), isSafe);
        const DepartureWindow window = departureWindow(planJourney, ocean, request, std::array{request.depart});
        QCOMPARE(window.best() != nullptr, isSafe);
        QCOMPARE(window.last() != nullptr, isSafe);
    }

    void anUnsafeRouteStaysUnsafeInEveryFile_data() {
        QTest::addColumn<QString>("name");
        for (const char* name : {"a.gpx", "a.kml", "a.rtz", "a.csv", "a.geojson", "plan"}) {
            QTest::newRow(name) << name;
        }
    }

    void anUnsafeRouteStaysUnsafeInEveryFile() {
        QFETCH(QString, name);
        Ocean ocean = MadeUpSea{}.ocean();
        ocean.keepOut = std::make_shared<Areas>(std::vector{boxRing({-1, 1, -61.5, -61})});
        const Journey journey = planJourney(ocean, straightSouth());
        const Path path = name.toStdString();
        const Line line =
            parseRouteFile(name == "plan" ? jsonOf(journey).dump() : fileOf(journey, path).bytes, path).sheet;
        // The keep-out area is not loaded now.
        VERIFY_PROBLEM(prepareVehicleExport(MadeUpSea{}.ocean(), straightSouth(), line, "targets", {}),
                       UnsafeExport, "safe to fly");
        QVERIFY(parseRouteFile(fileOf(line, "b.gpx").bytes, "b.gpx").sheet.danger);
    }

    void noChannelRunsAlongACutAt180() {
        const Ocean ocean =
            MadeUpSea{.land = {boxRing({170, 180, -62, -61}), boxRing({-179.99999, -170, -62, -61})}}.ocean();
        for (const double lon : {-180.0, 180.0, -179.999995}) {
            COMPARE_WITHIN(planJourney(ocean, requestBetween({-60, lon}, {-63, lon}, 1, Method::Given)).landKm,
                           kmPerDegree, 1);
        }
    }

    void eachLimitIsChecked_data() {
        QTest::addColumn<int>("index");
        for (int i = 0; i < std::ssize(limitTable()); ++i) {
            QTest::newRow(limitTable()[i].name) << i;
        }
    }

    void eachLimitIsChecked() {
        QFETCH(int, index);
        const LimitRow& row = limitTable()[index];
        Limits limits;
        for (const double value : {row.least, row.byDefault(), row.most}) {
            limits.*row.value = value;
            QVERIFY(succeeds([&] { validate(limits); }));
        }
        for (const double value : {row.least - 0.1, row.most + 0.1, std::nan("")}) {
            limits.*row.value = value;
            VERIFY_PROBLEM(validate(limits), BadUsage, row.key);
        }
    }

    void noQuestionSwapsAnImportedLine() {
        const Ocean ocean = seasonalSea().ocean();
        // Its ends are always open, and its middle only in March and April.
        const auto line = lineThrough({{-62, 0}, {-65, 1}, {-62, 2}});
        JourneyRequest request = requestBetween({}, {}, 3, Method::Timed).along(line);
        const DepartureWindow window =
            departureWindow(planJourney, ocean, request, datesBetween(day("2015-01-01"), day("2015-06-01"), 30));
        QCOMPARE(formatDate(window.best()->time), "2015-03-02");
        QCOMPARE(formatDate(window.last()->time), "2015-04-01");
        QCOMPARE(window.departures.back().outcome.obstacle(), Concern::Ice);

        request.bestOfYear = 2015;
        request.findsBestOrder = true;
        const Journey best = planJourney(ocean, request);
        QVERIFY(best.verdict.isSafe());
        COMPARE_WITHIN(best.distanceKm(), lengthKm(line->track()), 0.1);

        request = request.along(line);
        request.depart = day("2030-06-01");
        for (const ConfidenceTrial& trial : confidenceTrade(ocean, request)) {
            QVERIFY(!trial.outcome.works());
            QVERIFY(*trial.riskPercent() > 50);
        }
    }

    void theBestOrderIsASafeOneIfThereIsOne() {
        // The shortest order, A B C D, has a rock between B and C.
        const Ocean ocean = MadeUpSea{.land = {boxRing({2.9, 3.1, -59.1, -58.9})}}.ocean();
        JourneyRequest request = requestBetween({-60, 0}, {-60, 6}, 1, Method::Given);
        request.stops.insert(request.stops.begin() + 1,
                             {Stop{{"", {-59, 2}}}, Stop{{"", {-59, 4}}}, Stop{{"", {-61.5, 3}}}});
        QVERIFY(!planJourney(ocean, request).verdict.isSafe());
        request.findsBestOrder = true;
        const Journey journey = planJourney(ocean, request);
        QVERIFY(journey.verdict.isSafe());
        QCOMPARE(journey.stops[2].place.position.lat, -61.5);
    }

    void theLastSafeDayNamesItsLimitAndHoldsAllDay_data() {
        QTest::addColumn<Change>("change");
        QTest::addColumn<QString>("limit");
        QTest::addColumn<QString>("date");
        // From 62 S the refuge is 222 km north: 9.3 days.
        QTest::newRow("ice on the spot") << withIce([](GeoPoint at, UtcDay date) {
            return greatCircleKm(at, {-62, 0}) < 60 && date >= day("2015-04-01") ? 90 : 0;
        }) << "ice"
                                         << "";
        QTest::newRow("the charts end")
            << Change([](Ocean& ocean, JourneyRequest&) { ocean.ice = MadeUpSea{.months = 3}.ocean().ice; })
            << "no_ice_data"
            << "2015-03-18";
        QTest::newRow("battery") << Change([](Ocean&, JourneyRequest& request) {
            request.power = {.capacityKwh = 1.2, .movingW = 1, .waitingW = 1};
        }) << "battery"
                                 << "2015-02-09";
        QTest::newRow("an iceberg on the spot") << Change([](Ocean& ocean, JourneyRequest&) {
            ocean.icebergs = {{"A1", {-62.5, 0}, 1, day("2015-03-01")}};
        }) << "iceberg"
                                                << "2015-03-10";
        QTest::newRow("an iceberg on the refuge for as long as there are charts")
            << Change([](Ocean& ocean, JourneyRequest& request) {
                   ocean.ice = MadeUpSea{.months = 3}.ocean().ice;
                   ocean.icebergs = {{"A1", {-60, 0}, 1, day("2015-03-08")}};
                   request.limits.icebergDays = 24;
               })
            << "iceberg"
            << "2015-02-15";
        QTest::newRow("a current too strong to stem") << Change([](Ocean& ocean, JourneyRequest&) {
            ocean.currents = MadeUpSea{.currentKmh =
                                           [](GeoPoint, UtcDay date) {
                                               return EastNorth{0, date < day("2015-03-01") ? 0 : 1.5};
                                           },
                                       .doCurrentsChangeMonthly = true}
                                 .ocean()
                                 .currents;
        }) << "current"
                                                      << "2015-02-28";
    }

    void theLastSafeDayNamesItsLimitAndHoldsAllDay() {
        QFETCH(Change, change);
        QFETCH(QString, limit);
        QFETCH(QString, date);
        Ocean ocean = MadeUpSea{}.ocean();
        JourneyRequest request = requestBetween({-61, 0}, {-62, 0}, 1, Method::Timed);
        change(ocean, request);
        const std::vector<Place> refuges{{"Port", {-60, 0}}};
        const LastSafeDay halt = lastSafeDays(ocean, request, planJourney(ocean, request), refuges).back();
        QCOMPARE(QString::fromStdString(std::string(nameOf(halt.limit.value()))), limit);
        if (!date.isEmpty()) {
            QCOMPARE(formatDate(halt.leaveBy.value()).c_str(), date);
        }
        JourneyRequest flight = request.between(halt.place, refuges.front());
        const auto worksAfter = [&](double hours) {
            flight.depart = plusHours(halt.leaveBy.value(), hours);
            flight.power.usedKwh = hoursBetween(request.depart, flight.depart) * request.power.waitingW / 1000;
            return tryToPlan(ocean, flight).works();
        };
        for (const double hours : {0.0, 7.0, 12.0, 23.99}) {
            QVERIFY2(worksAfter(hours), qPrintable(QString::number(hours)));
        }
        QCOMPARE(worksAfter(47.99), limit == "current");
    }
};

QTEST_GUILESS_MAIN(VerdictTest)
#include "planner/io/routes/route_reader.h"
#include "verdict_test.moc"
