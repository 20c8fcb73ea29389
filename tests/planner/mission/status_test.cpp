#include "planner/advice/planning.h"
#include "planner/geo/sphere.h"
#include "planner/io/logs/log_reader.h"
#include "planner/mission/flown.h"
#include "planner/mission/following.h"
#include "planner/mission/status.h"
#include "tests/support/checks.h"
#include "tests/support/made_up_sea.h"
#include "tests/support/test_files.h"

#include <nlohmann/json.hpp>

using namespace polynya;

namespace {

constexpr GeoPoint launch{-58, -30};

/// Every four hours along the journey, at this share of its pace, using half a per cent of the battery a day.
std::vector<Fix> fixesAlong(const Journey& journey, double pace, int days) {
    std::vector<Fix> fixes;
    for (int hour = 0; hour <= 24 * days; hour += 4) {
        fixes.push_back({.time = plusHours(journey.depart(), hour),
                         .position = positionAt(journey.track, plusHours(journey.depart(), pace * hour)),
                         .leftPercent = 100 - 0.5 * hour / 24});
    }
    return fixes;
}

struct MissionAtSea {
    explicit MissionAtSea(std::vector<Stop> stops = {{{"Goal", travelled(launch, 0, 480)}}},
                          const MadeUpSea& sea = {})
        : ocean(sea.ocean()) {
        stops.insert(stops.begin(), Stop{{"Launch", launch}});
        state.settings = requestBetween({}, {}, 1, Method::Timed);
        state.settings.power = {.capacityKwh = 4.8, .movingW = 1, .waitingW = 1};
        state.setStops(std::move(stops));
        journey = std::make_shared<const Journey>(planJourney(ocean, state.request()));
        state.goToSea(journey);
    }

    MissionStatus statusAfter(const std::vector<Fix>& fixes, double silentHours = 1) const {
        return statusOf(ocean, state, fixes, plusHours(fixes.back().time, silentHours));
    }

    Ocean ocean;
    MissionState state;
    std::shared_ptr<const Journey> journey;
};

bool raisesOnly(const MissionStatus& status, Alert::Kind kind) {
    return status.alerts.size() == 1 && status.alerts.front().kind == kind;
}

} // namespace

class StatusTest : public QObject {
    Q_OBJECT

    ScratchHome home_;

private slots:
    void speedIsLearnedThroughTheWater() {
        std::vector<Fix> fixes;
        Random random(1);
        GeoPoint place = launch;
        for (int dive = 0; dive < 60; ++dive) {
            const EastNorth current{random.between(0.2, 1), random.between(-0.5, 0.5)};
            // After the first third it holds station, to and fro, and covers less ground.
            const double ownKmh = dive < 20 ? 0.8 : (dive % 2 == 0 ? 0.3 : -0.3);
            const EastNorth km{4 * current.east, 4 * (current.north + ownKmh)};
            place = travelled(place, bearingOf(km), km.length());
            fixes.push_back({.time = plusHours(day("2015-01-01"), 4 * dive),
                             .position = place,
                             .currentKmh = current,
                             .usedAh = dive == 30 ? 900 : 0.5 * dive});
        }
        const Learned learned = learnFromFixes(fixes);
        COMPARE_WITHIN(learned.speed.value().kmh, 0.8, 0.005);
        QVERIFY(learned.speed->basis == LearnedSpeed::Basis::MeasuredCurrents);
        COMPARE_WITHIN(learned.ahPerDay.value(), 3, 1e-9);
        QVERIFY(!learned.percentPerDay && !learnFromFixes(std::span(fixes).first(2)).speed);
    }

    void aMeasuredCurrentFadesWithDistanceAndAge() {
        const UtcTime now = day("2015-01-02");
        const std::vector<Fix> fixes{{plusHours(now, -1), launch},
                                     {.time = now, .position = launch, .currentKmh = EastNorth{0.5, 0}}};
        const auto model = std::make_shared<const CurrentRecord>();
        const auto corrected = model->correctedBy(anomalyIn(fixes, *model));
        COMPARE_WITHIN(corrected->at(now)->at(launch).east, 0.5 * std::exp(-12.5 / 72), 0.001);
        COMPARE_WITHIN(corrected->at(plusHours(now, 72))->at(travelled(launch, 0, 50)).east,
                       0.5 * std::exp(-84.5 / 72 - 1), 0.001);
        QCOMPARE(corrected->at(now)->at(travelled(launch, 0, 300)).length(), 0);
        QCOMPARE(corrected->at(plusHours(now, 20 * 24))->at(launch).length(), 0);
        QCOMPARE(corrected->correctedBy({}), model);
    }

    void theLabradorBatteryIsForeseenFromItsSixtiethDay() {
        SKIP_WITHOUT_REFERENCE_DATA();
        const std::vector<Fix> fixes =
            readLogbook(std::array{referencePath("data/gliders/tables/PDlab2019.csv")}).fixes;
        for (std::size_t count = 1; count <= fixes.size(); ++count) {
            if (const Fix& last = fixes[count - 1]; daysBetween(fixes.front().time, last.time) >= 60) {
                const double perDay = learnFromFixes(std::span(fixes).first(count)).percentPerDay.value();
                COMPARE_WITHIN(last.leftPercent.value() - perDay * daysBetween(last.time, fixes.back().time),
                               fixes.back().leftPercent.value(), 5);
            }
        }
    }

    void aSlowVehicleIsBehindAndItsSpeedIsTakenUp() {
        MissionAtSea mission;
        const std::vector<Fix> fixes = fixesAlong(*mission.journey, 0.8, 10);
        const MissionStatus status = mission.statusAfter(fixes);
        COMPARE_WITHIN(status.offer.value().mission.request().speedKmh, 0.8, 0.005);
        COMPARE_WITHIN(status.offer->mission.lessons.movingW.value(), 1, 0.005);
        QCOMPARE(status.offer->mission.settings.speedKmh, 1);
        QVERIFY(status.alerts.empty());
        COMPARE_WITHIN(status.daysBehind, 2, 0.05);
        COMPARE_WITHIN(status.offTrackKm, 0, 0.5);
        COMPARE_WITHIN(status.offer->journey->days(), 15, 0.1);
        COMPARE_WITHIN(status.batteryMarginPercent.value(), 100 - 12.5 - 10, 0.1);
    }

    void theDelayOutlivesAReplan() {
        MissionAtSea mission;
        const std::vector<Fix> fixes = fixesAlong(*mission.journey, 0.8, 10);
        mission.statusAfter(fixes).offer.value().applyTo(mission.state);
        QCOMPARE(mission.state.watch.baseline, mission.journey);
        QCOMPARE(mission.state.watch.route->depart(), fixes.back().time);
        QVERIFY(mission.state.alternatives.empty());
        const MissionStatus later = mission.statusAfter(fixesAlong(*mission.journey, 0.8, 15));
        COMPARE_WITHIN(later.daysBehind, 3, 0.05);
        QVERIFY(!later.offer.value().differsMuch);

        const std::vector<FlownSample> samples = flownSamplesOf(mission.ocean, mission.state, fixes);
        COMPARE_WITHIN(samples.back().alongKm.value(), 192, 1);
        COMPARE_WITHIN(samples.back().overGroundKmh.value(), 0.8, 0.01);
    }

    void theMeasuredCurrentIsPlannedOnUnlessThePilotSaysNo() {
        MissionAtSea mission;
        std::vector<Fix> fixes = fixesAlong(*mission.journey, 0.4, 5);
        for (Fix& fix : fixes) {
            fix.currentKmh = {0, -0.6};
        }
        const double stillDays = (480 - 48) / 24.0;
        QVERIFY(mission.statusAfter(fixes).offer.value().journey->days() > stillDays + 0.5);
        mission.state.watch.learnsCurrent = false;
        COMPARE_WITHIN(mission.statusAfter(fixes).offer.value().journey->days(), stillDays, 0.1);
    }

    void stopsThatThePilotChangesAtSeaAreOffered() {
        const Stop first{{"First", travelled(launch, 0, 48)}};
        const Stop added{{"Added", travelled(launch, 30, 300)}};
        MissionAtSea mission({first, {{"Goal", travelled(launch, 0, 480)}}});
        mission.state.via.push_back(added);
        const Offer offer = mission.statusAfter(fixesAlong(*mission.journey, 1, 4)).offer.value();
        QVERIFY(offer.mission.via == std::vector{added});
        QVERIFY(offer.mission.progress.stopsDone == std::vector{first.place});
        QVERIFY(offer.differsMuch);
    }

    void theLogGoesOnFromThePilotsCorrection() {
        const Place far{"Far", travelled(launch, 0, 48)};
        MissionAtSea mission({{far}, {{"Near", launch}}, {far}, {{"Near", launch}}});
        mission.state.watch.correction = {plusHours(mission.journey->depart(), 24), 3};
        QCOMPARE(mission.statusAfter(fixesAlong(*mission.journey, 1, 1)).nextStop, 3);
        QCOMPARE(mission.statusAfter(fixesAlong(*mission.journey, 1, 3)).nextStop, 4);
    }

    void aVehicleThatWillBeLateIsOfferedARouteThatSaysSo() {
        const MissionAtSea mission({{{"Ship", travelled(launch, 0, 480)}, {.latest = day("2015-01-23")}}});
        const Offer offer = mission.statusAfter(fixesAlong(*mission.journey, 0.7, 10)).offer.value();
        QVERIFY(offer.journey->verdict.find(Concern::Late) != nullptr);
        QVERIFY(offer.journey->stops.back().terms.latest == day("2015-01-23"));
    }

    void aDisabledVehicleDriftsTowardsTheIce() {
        MissionAtSea mission({{{"Goal", travelled(launch, 0, 480)}}},
                             {.ice = [](GeoPoint at, UtcDay) { return at.lat < -59.5 ? 90 : 0; },
                              .currentKmh = [](GeoPoint, UtcDay) { return EastNorth{0, -0.7}; }});
        mission.state.watch.disabledSince = mission.journey->depart();
        const MissionStatus status = mission.statusAfter({{mission.journey->depart(), launch}});
        QVERIFY(raisesOnly(status, Alert::Kind::Adrift));
        QVERIFY(!status.offer);
        const Drift& drift = status.drift.value();
        COMPARE_WITHIN(greatCircleKm(drift.days.at(10).centre.position, travelled(launch, 180, 168)), 0, 15);
        // The known spread of such eddies.
        COMPARE_WITHIN(drift.days[3].radiusKm, 2.146 * 0.47 * 60 * std::sqrt(2 * (1.2 - 1 + std::exp(-1.2))), 8);
        QCOMPARE(drift.days[1].iceChance, 0);
        COMPARE_WITHIN(drift.days[10].iceChance, 0.55, 0.15);
        COMPARE_WITHIN(
            daysBetween(mission.journey->depart(), drift.findFirstDayWith(&Drift::Day::iceChance)->centre.time), 6,
            1);
    }

    void adoptsSlowSpeedButNotImpossiblyFastOne() {
        for (const auto& [measuredKmh, expectedKmh] : {std::pair{0.2, 0.2}, {2.5, 1.0}}) {
            MissionAtSea mission;
            adoptLearned(learnFromFixes(fixesAlong(*mission.journey, measuredKmh, 5)), mission.state);
            COMPARE_WITHIN(mission.state.request().speedKmh, expectedKmh, 1e-3);
        }
    }

    void eachTroubleRaisesItsOwnAlert() {
        MissionAtSea mission;
        const std::vector<Fix> fixes = fixesAlong(*mission.journey, 1, 5);
        QVERIFY(raisesOnly(mission.statusAfter(fixes, 11), Alert::Kind::Overdue));

        std::vector<Fix> changed = fixes;
        changed.back().position = travelled(changed.back().position, 90, 30);
        QVERIFY(raisesOnly(mission.statusAfter(changed), Alert::Kind::OffTrack));

        changed = fixes;
        changed.back().leftPercent = 15;
        QVERIFY(raisesOnly(mission.statusAfter(changed), Alert::Kind::BatteryShort));

        const MissionAtSea dated({{{"Ship", travelled(launch, 0, 480)}, {.latest = day("2015-01-23")}}});
        QVERIFY(dated.statusAfter(fixesAlong(*dated.journey, 1, 10)).alerts.empty());
        QVERIFY(raisesOnly(dated.statusAfter(fixesAlong(*dated.journey, 0.7, 10)), Alert::Kind::DateAtRisk));

        mission.ocean =
            MadeUpSea{.ice =
                          [](GeoPoint at, UtcDay date) {
                              return date >= day("2015-01-09") && greatCircleKm(at, travelled(launch, 0, 240)) < 40
                                         ? 80
                                         : 0;
                          },
                      .months = 2,
                      .isIceDaily = true}
                .ocean();
        const std::vector<Alert> alerts = mission.statusAfter(fixes).alerts;
        QCOMPARE(alerts.size(), 2);
        QVERIFY(std::ranges::contains(alerts, Alert::Kind::IceClosing, &Alert::kind));
        QVERIFY(std::ranges::contains(alerts, Alert::Kind::RouteUnsafe, &Alert::kind));
    }

    void theLogCountsTheStopsOfARepeatedLine() {
        const Place far{"Far", travelled(launch, 0, 48)};
        const Place near{"Near", launch};
        const MissionAtSea mission({{far}, {near}, {far}, {near}, {far}});
        // At a third of its pace, the clock would put it two passes on.
        QCOMPARE(mission.statusAfter(fixesAlong(*mission.journey, 1.0 / 3, 3)).nextStop, 1);
        QCOMPARE(mission.statusAfter(fixesAlong(*mission.journey, 1.0 / 3, 9)).nextStop, 2);
        QCOMPARE(mission.statusAfter(fixesAlong(*mission.journey, 1.5, 5)).nextStop, 4);
    }

    void aStayRunsFromTheLoggedArrival() {
        const MissionAtSea mission({{{"Mooring", travelled(launch, 0, 48)}, {.stayDays = 10}}, {{"Home", launch}}});
        const LastFix fix = lastFixOf(fixesAlong(*mission.journey, 0.5, 7), *mission.journey, mission.state);
        QVERIFY(fix.nextStop == 1);
        COMPARE_WITHIN(fix.servedDays.value(), 3.2, 0.3);
    }

    void theCommandsFollowALog() {
        const Scratch scratch;
        const QString mission = scratch.path("m.polynya").c_str();
        QCOMPARE(runCli({"plan", "--from=-50,-30", "--to=-47,-30", "--depart=2015-01-01", "--currents=none", "-o",
                         mission})
                     .status,
                 0);
        std::string table = "time,lat,lon\n";
        for (int hour = 0; hour <= 120; hour += 6) {
            table += formatTime(plusHours(day("2015-01-01"), hour)) + ',' +
                     std::to_string(-50 + 0.8 * hour / kmPerDegree) + ",-30\n";
        }
        const QString log = scratch.write("log.csv", table).c_str();
        const auto json = [](const ProgramRun& run) { return nlohmann::json::parse(run.output); };
        const ProgramRun calm = runCli({"status", mission, "--log", log, "--as-of=2015-01-04T13:00", "--json"});
        QCOMPARE(calm.status, 0);
        COMPARE_WITHIN(json(calm)["days_behind"], 0.7, 0.05);
        const ProgramRun silent = runCli({"status", mission, "--log", log, "--as-of=2015-01-09", "--json"});
        QCOMPARE(silent.status, 3);
        QVERIFY(json(silent)["alerts"][0]["kind"] == "overdue");
        QCOMPARE(runCli({"status", mission}).status, 2);

        const double leftKm = 3 * kmPerDegree - 96;
        COMPARE_WITHIN(json(runCli({"replan", mission, "--log", log, "--json"}))["days"], leftKm / 0.8 / 24, 0.1);
        COMPARE_WITHIN(json(runCli({"replan", mission, "--log", log, "--no-learning", "--json"}))["days"],
                       leftKm / 24, 0.1);
        QVERIFY(json(runCli({"replan", mission, "--at=-4930.0,-3000.0", "--date=2015-01-03",
                             "--json"}))["track"][0]["lat"] == -49.5);
    }

    void aSpeedOverGroundCanOnlyLowerTheSpeed() {
        const auto adopted = [](double kmh, LearnedSpeed::Basis basis) {
            MissionState state;
            adoptLearned({.speed = LearnedSpeed{kmh, 20, basis}}, state);
            return state.request().speedKmh;
        };
        QCOMPARE(adopted(1.3, LearnedSpeed::Basis::OverGround), 1);
        QCOMPARE(adopted(0.8, LearnedSpeed::Basis::OverGround), 0.8);
        QCOMPARE(adopted(1.3, LearnedSpeed::Basis::MeasuredCurrents), 1.3);
    }
};

QTEST_GUILESS_MAIN(StatusTest)
#include "status_test.moc"
