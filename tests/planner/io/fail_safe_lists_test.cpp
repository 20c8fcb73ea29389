#include "planner/advice/planning.h"
#include "planner/geo/sphere.h"
#include "planner/io/vehicle_lists/vehicle_export.h"
#include "tests/support/checks.h"
#include "tests/support/made_up_sea.h"
#include "tests/support/safety_oracle.h"

#include <QTest>

using namespace polynya;

namespace {

VehicleExport planAndExport(const Ocean& ocean, const JourneyRequest& request, const char* name = "goto_l10.ma",
                            const VehicleExportSettings& settings = {}) {
    return prepareVehicleExport(ocean, request, planJourney(ocean, request), name, settings);
}

JourneyRequest makeAtSea(JourneyRequest request) {
    request.followed = std::make_shared<const Journey>(planJourney(MadeUpSea{}.ocean(), request));
    return request;
}

} // namespace

class FailSafeListsTest : public QObject {
    Q_OBJECT

private slots:
    void endsWithHoldAndStatesDeadlineAndSettings() {
        const Ocean ocean =
            MadeUpSea{.ice = [](GeoPoint, UtcDay date) { return date >= day("2015-02-01") ? 90 : 0; }}.ocean();
        const JourneyRequest request = requestBetween({-60, 0}, {-62, 0}, 1, Method::Timed);
        const VehicleExport slocum = planAndExport(ocean, request);
        QVERIFY(slocum.files.back().bytes.contains("num_legs_to_run(nodim) -1"));
        QCOMPARE(dayOf(slocum.holds.back().due), day("2015-01-10"));
        QVERIFY(slocum.holds.back().unsafeFrom == day("2015-02-01"));
        const QString sheet = QString::fromStdString(slocum.handOver.bytes).simplified();
        QVERIFY(sheet.contains("is due on 2015-01-10") && sheet.contains("safe only until 2015-02-01") &&
                sheet.contains("u_use_current_correction"));
        const std::string seagliderSheet = planAndExport(ocean, request, "targets").handOver.bytes;
        QVERIFY(seagliderSheet.contains("$NAV_MODE") && seagliderSheet.contains("$NOCOMM_ACTION"));
    }

    void refusesFlatBatteryButNotLateArrivalBeforeLaunch() {
        const Ocean ocean = MadeUpSea{}.ocean();
        JourneyRequest request = requestBetween({-60, 0}, {-62, 0}, 1, Method::Given);
        request.stops.back().terms.latest = day("2015-01-05");
        QVERIFY(!planJourney(ocean, request).verdict.isSafe());
        QVERIFY(!planAndExport(ocean, request).isTruncated);
        request.power = {.capacityKwh = 0.1, .movingW = 1, .waitingW = 1};
        VERIFY_PROBLEM(planAndExport(ocean, request), UnsafeExport, "battery runs out");
    }

    void validatesAgainOnNewerHazards() {
        Ocean ocean = MadeUpSea{}.ocean();
        const JourneyRequest request = requestBetween({-60, 0}, {-62, 0}, 1, Method::Timed);
        const Journey journey = planJourney(ocean, request);
        ocean.icebergs = {{"A99", {-61.7, 0}, 5, day("2015-01-06")}};
        VERIFY_PROBLEM(prepareVehicleExport(ocean, request, journey, "targets", {}), UnsafeExport, "A99");
        const JourneyRequest atSea = makeAtSea(request);
        const VehicleExport truncated =
            prepareVehicleExport(ocean, atSea, journey, "goto_l10.ma", {.end = ListSettings::End::EndMission});
        QVERIFY(truncated.isTruncated && !truncated.files.back().bytes.contains("end_action(enum) 0"));
        // The zone has a radius of 27 km when a hold that begins on 7 January ends.
        COMPARE_WITHIN(greatCircleKm(truncated.line.points.back().place.position, {-61.7, 0}), 32, 6);
        QCOMPARE(SafetyOracle(ocean, atSea).findSlocumFault(truncated.files), "");
    }

    void writesOnlyTrainingFilesFromPracticeIce() {
        Ocean ocean = MadeUpSea{}.ocean();
        ocean.practice.ice = true;
        const JourneyRequest request = requestBetween({-60, 0}, {-62, 0}, 1, Method::Timed);
        VERIFY_PROBLEM(planAndExport(ocean, request), UnsafeExport, "practice ice");
        QCOMPARE(planAndExport(ocean, request, "goto_l10.ma", {.isTraining = true}).files.at(1).path,
                 "training_goto_l11.txt");
        QCOMPARE(planAndExport(ocean, request, "targets", {.isTraining = true}).files.at(0).path,
                 "training_targets.txt");
    }

    void neverWrapsAcrossLand() {
        const Ocean ocean = MadeUpSea{.land = {boxRing({1, 3, -60.5, -59.5})}}.ocean();
        const JourneyRequest request = requestBetween({-60, 0}, {-60, 4}, 1, Method::Timed);
        const VehicleExport lists = planAndExport(ocean, request);
        QVERIFY(lists.files.size() > 2);
        QCOMPARE(SafetyOracle(ocean, request).findSlocumFault(lists.files), "");
    }

    void padsListWhoseWrapWouldMeetIce() {
        const Ocean ocean = MadeUpSea{.ice = [](GeoPoint at, UtcDay date) {
                                return at.lat < -61 && date >= day("2015-02-01") ? 90 : 0;
                            }}.ocean();
        const JourneyRequest request = requestBetween({-62, 0}, {-59.5, 0}, 1, Method::Timed, "2015-01-20");
        const VehicleExport lists = planAndExport(ocean, request);
        QVERIFY(lists.files.front().bytes.contains("num_legs_to_run(nodim) 4") &&
                lists.files.front().bytes.contains("num_waypoints(nodim) 8"));
        QCOMPARE(SafetyOracle(ocean, request).findSlocumFault(lists.files), "");
    }

    void omitsLastFixFromReplannedList() {
        const JourneyRequest request = makeAtSea(requestBetween({-60, 0}, {-62, 0}, 1, Method::Timed));
        for (const char* name : {"goto_l10.ma", "targets"}) {
            const VehicleExport lists = planAndExport(MadeUpSea{}.ocean(), request, name);
            QVERIFY(greatCircleKm(lists.course.targets.front().point.place.position, request.start().position) >
                    20);
            QVERIFY(!lists.files.front().bytes.contains("-6000.0000"));
        }
    }

    void lengthensHoldToOneDive() {
        JourneyRequest request = requestBetween({-60, 0}, {-62, 0}, 1, Method::Timed);
        request.stops.insert(request.stops.begin() + 1, {{"Cast", {-61, 0}}, {.stayDays = 0.05}});
        const Line line = planAndExport(MadeUpSea{}.ocean(), request).line;
        const LinePoint& cast =
            *std::ranges::find_if(line.points, [](const LinePoint& point) { return point.place.name == "Cast"; });
        COMPARE_WITHIN(hoursBetween(*cast.arrive, cast.leave.value()), 6, 0.01);
        QVERIFY(line.isTimed());
    }

    void unrollsSectionThatFreezesSoonAfter() {
        const Ocean ocean = MadeUpSea{.ice = [](GeoPoint at, UtcDay date) {
                                return at.lat < -60.7 && date >= day("2015-02-01") ? 90 : 0;
                            }}.ocean();
        JourneyRequest request = requestBetween({-60, 0}, {-61, 0}, 1, Method::Timed, "2015-01-01");
        request.stops.back().terms.section = Section{4};
        QVERIFY(planAndExport(ocean, request, "targets").files.front().bytes.contains("SECTION"));
        request.depart = day("2015-01-13");
        const VehicleExport unrolled = planAndExport(ocean, request, "targets");
        QVERIFY(!unrolled.files.front().bytes.contains("SECTION") && !unrolled.isTruncated);
    }

    void exportsWayOutAtSea() {
        Ocean ocean = MadeUpSea{}.ocean();
        const JourneyRequest request = makeAtSea(requestBetween({-60, 0}, {-62, 0}, 1, Method::Timed));
        ocean.keepOut = std::make_shared<Areas>(std::vector{boxRing(boxAround({-60, 0.1}, 15))});
        const VehicleExport lists = planAndExport(ocean, request);
        QVERIFY(!lists.isTruncated && !ocean.keepOut->contains(lists.course.targets.front().point.place.position));
    }
};

QTEST_GUILESS_MAIN(FailSafeListsTest)
#include "fail_safe_lists_test.moc"
