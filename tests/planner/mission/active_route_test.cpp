#include "planner/advice/planning.h"
#include "planner/geo/sphere.h"
#include "planner/mission/fix_screening.h"
#include "planner/mission/status.h"
#include "tests/support/checks.h"
#include "tests/support/made_up_sea.h"

#include <QTest>

using namespace polynya;

namespace {

constexpr GeoPoint launch{-58, -30};

GeoPoint getNorthOfLaunch(double km) {
    return travelled(launch, 0, km);
}

/// A mission at 1 km/h with the default limits, launched on 2015-01-01.
struct Deployment {
    explicit Deployment(std::vector<Stop> stops = {{{"Goal", getNorthOfLaunch(480)}}}, const MadeUpSea& sea = {})
        : ocean(sea.ocean()) {
        stops.insert(stops.begin(), Stop{{"Launch", launch}});
        state.settings.depart = day("2015-01-01");
        state.setStops(std::move(stops));
        state.goToSea(std::make_shared<const Journey>(planJourney(ocean, state.request())));
    }

    /// The status with a fix every `intervalHours`, at the position that the function gives for each hour.
    MissionStatus getStatus(double lastHour, const std::function<GeoPoint(double)>& getPosition,
                            double intervalHours = 6) const {
        std::vector<Fix> fixes;
        for (int index = 0; index * intervalHours <= lastHour; ++index) {
            fixes.push_back(
                {plusHours(state.settings.depart, index * intervalHours), getPosition(index * intervalHours)});
        }
        return statusOf(ocean, state, fixes, fixes.back().time);
    }

    GeoPoint getPlannedPosition(double hour) const {
        return positionAt(state.watch.route->track, plusHours(state.settings.depart, hour));
    }

    Ocean ocean;
    MissionState state;
};

bool hasAlert(const MissionStatus& status, Alert::Kind kind, std::string_view text = "") {
    return std::ranges::any_of(status.alerts, [&](const Alert& alert) {
        return alert.kind == kind && alert.message.text().contains(text);
    });
}

} // namespace

class ActiveRouteTest : public QObject {
    Q_OBJECT

private slots:
    void raisesNoAlertOnPlan() {
        const Deployment deployment(
            {{{"Mooring", getNorthOfLaunch(96)}, {.stayDays = 5}}, {{"Goal", travelled(launch, 30, 300)}}});
        for (const double hour : {0.0, 48.0, 96.0, 150.0, 216.0, 300.0}) {
            const MissionStatus status =
                deployment.getStatus(hour, [&](double each) { return deployment.getPlannedPosition(each); });
            QVERIFY2(status.alerts.empty(),
                     status.alerts.empty() ? "" : status.alerts.front().message.text().c_str());
            COMPARE_WITHIN(daysBetween(deployment.state.watch.route->arrive(), status.activeRoute->arrive()), 0,
                           0.25);
        }
    }

    void alertsOnNewHazardAhead() {
        Deployment deployment;
        deployment.ocean.icebergs = {{"A99", getNorthOfLaunch(400), 10, day("2015-01-04")}};
        MissionStatus status = deployment.getStatus(96, getNorthOfLaunch);
        QVERIFY(hasAlert(status, Alert::Kind::RouteUnsafe, "A99"));
        deployment.ocean.icebergs.clear();
        deployment.ocean.keepOut =
            std::make_shared<Areas>(std::vector{boxRing(boxAround(getNorthOfLaunch(400), 10))});
        status = deployment.getStatus(96, getNorthOfLaunch);
        QVERIFY(hasAlert(status, Alert::Kind::RouteUnsafe, "keep-out"));
        QVERIFY(status.offer.value().journey->verdict.isSafe());
    }

    void fliesActiveRouteAtMeasuredSpeed() {
        // On plan the vehicle is past this ice before it forms.
        const Deployment deployment(
            {{{"Goal", getNorthOfLaunch(480)}}}, {.ice = [](GeoPoint at, UtcDay date) {
                return date >= day("2015-02-01") && greatCircleKm(at, getNorthOfLaunch(380)) < 40 ? 90 : 0;
            }});
        const MissionStatus status =
            deployment.getStatus(120, [](double hour) { return getNorthOfLaunch(0.4 * hour); });
        COMPARE_WITHIN(daysBetween(day("2015-01-01"), status.activeRoute->arrive()), 50, 0.2);
        QVERIFY(hasAlert(status, Alert::Kind::Slow, "0.4 km/h"));
        QVERIFY(hasAlert(status, Alert::Kind::RouteUnsafe, "ice"));
    }

    void alertsOnStallAfterGoodProgress() {
        const Deployment deployment;
        QVERIFY(
            hasAlert(deployment.getStatus(300, [](double hour) { return getNorthOfLaunch(std::min(hour, 240.0)); }),
                     Alert::Kind::Slow, "stalled"));
        const MissionStatus slowed = deployment.getStatus(312, [](double hour) {
            return getNorthOfLaunch(std::min(hour, 240.0) + 0.3 * std::max(hour - 240, 0.0));
        });
        QVERIFY(hasAlert(slowed, Alert::Kind::Slow));
        COMPARE_WITHIN(slowed.activeRoute->speedKmh, 0.3, 0.01);
    }

    void questionsUnreachableOrEarlyFix() {
        const Deployment deployment;
        const auto isQuestioned = [&](GeoPoint position, const char* date) {
            return findFixDoubt({position, day(date)}, {}, *deployment.state.watch.route, deployment.state)
                .has_value();
        };
        QVERIFY(!isQuestioned(getNorthOfLaunch(250), "2015-01-05"));
        QVERIFY(isQuestioned({-57, 30}, "2015-01-05"));
        QVERIFY(isQuestioned(getNorthOfLaunch(500), "2015-01-05"));
        QVERIFY(isQuestioned(launch, "2014-12-30"));
        const MissionStatus status = deployment.getStatus(
            96, [](double hour) { return hour < 70 ? getNorthOfLaunch(hour) : GeoPoint{-57, 30}; });
        QVERIFY(status.alerts.at(0).kind == Alert::Kind::DoubtfulFix);
    }

    void countsPassesFromSparseFixes() {
        const Deployment deployment({{{"Far", getNorthOfLaunch(30)}, {.section = Section{9}}}});
        for (const double intervalHours : {7.0, 12.0, 17.0, 23.0}) {
            for (int fixCount = 2; fixCount * intervalHours < 240; ++fixCount) {
                const double hour = fixCount * intervalHours;
                // Beside an end, either pass is a right answer. A turn shows once the vehicle is farther from the
                // end than at the fix before.
                if (std::abs(std::remainder(hour, 30)) < 10 || std::fmod(hour, 30) < intervalHours / 2) {
                    continue;
                }
                const MissionStatus status = deployment.getStatus(
                    hour, [&](double each) { return deployment.getPlannedPosition(each); }, intervalHours);
                QCOMPARE(status.nextStop, static_cast<std::size_t>(hour / 30) + 1);
                QVERIFY(status.progress.stopsMissed.empty());
            }
        }
    }

    void reportsMissedStop() {
        const Deployment deployment(
            {{{"Aside", travelled(getNorthOfLaunch(60), 90, 40)}}, {{"Goal", getNorthOfLaunch(480)}}});
        const MissionStatus status = deployment.getStatus(240, getNorthOfLaunch);
        QVERIFY(hasAlert(status, Alert::Kind::StopMissed, "Aside without reaching it"));
        QVERIFY(status.progress.stopsDone.empty());
        QCOMPARE(status.offer.value().mission.progress.stopsMissed.at(0).name, "Aside");
    }

    void reportsUnservedStay() {
        for (const double stayDays : {1.0, 10.0}) {
            const Deployment deployment(
                {{{"Mooring", getNorthOfLaunch(96)}, {.stayDays = stayDays}}, {{"Goal", getNorthOfLaunch(480)}}});
            const MissionStatus status = deployment.getStatus(168, getNorthOfLaunch);
            QVERIFY(hasAlert(status, Alert::Kind::StopMissed, "not served"));
            QVERIFY(status.progress.stopsDone.empty());
        }
    }

    void leavesKeepOutByNearestEdge() {
        Deployment deployment;
        // The fix is 5 km from the east side, and 35 km from the north side.
        deployment.ocean.keepOut =
            std::make_shared<Areas>(std::vector{boxRing(boxAround(travelled(getNorthOfLaunch(96), 270, 30), 35))});
        const MissionStatus status = deployment.getStatus(96, getNorthOfLaunch);
        const Journey& onward = *status.offer.value().journey;
        QVERIFY(onward.reachesGoal());
        QVERIFY(onward.verdict.findings.front().kind == Concern::KeepOut && !onward.verdict.isSafe());
        COMPARE_WITHIN(hoursBetween(onward.depart(), onward.wayOutEnd.value()), 8, 1.5);
    }

    void leavesWideShoalAndChartGap() {
        const GeoPoint fix = getNorthOfLaunch(96);
        Deployment deployment;
        deployment.ocean.seabed =
            MadeUpSea{.depthM = [=](GeoPoint at) { return greatCircleKm(at, fix) < 80 ? 20 : 2000; }}
                .ocean()
                .seabed;
        const Journey offShoal = *deployment.getStatus(96, getNorthOfLaunch).offer.value().journey;
        QVERIFY(offShoal.reachesGoal() && offShoal.verdict.findings.front().kind == Concern::Shallows);
        COMPARE_WITHIN(hoursBetween(offShoal.depart(), offShoal.wayOutEnd.value()), 68, 15);
        deployment.ocean =
            MadeUpSea{.ice = [=](GeoPoint at, UtcDay) { return greatCircleKm(at, fix) < 50 ? NAN : 0; }}.ocean();
        const Journey outOfGap = *deployment.getStatus(96, getNorthOfLaunch).offer.value().journey;
        QVERIFY(outOfGap.reachesGoal() && outOfGap.verdict.findings.front().kind == Concern::NoIceData);
        COMPARE_WITHIN(hoursBetween(outOfGap.depart(), outOfGap.wayOutEnd.value()), 45, 15);
    }

    void leavesKeepOutThatAlsoCoversGoal() {
        Deployment deployment({{{"Goal", getNorthOfLaunch(110)}}});
        deployment.ocean.keepOut =
            std::make_shared<Areas>(std::vector{boxRing(boxAround(getNorthOfLaunch(105), 20))});
        const Journey onward = *deployment.getStatus(96, getNorthOfLaunch).offer.value().journey;
        QVERIFY(!onward.reachesGoal() && !deployment.ocean.keepOut->contains(onward.track.back().position));
    }
};

QTEST_GUILESS_MAIN(ActiveRouteTest)
#include "active_route_test.moc"
