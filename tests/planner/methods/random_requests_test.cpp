#include "planner/advice/planning.h"
#include "planner/base/parallel.h"
#include "planner/base/text.h"
#include "planner/geo/sphere.h"
#include "planner/io/products/ocean_loader.h"
#include "tests/support/checks.h"
#include "tests/support/made_up_sea.h"
#include "tests/support/plain_oracle.h"
#include "tests/support/random_sea.h"
#include "tests/support/test_files.h"

#include <QTest>

#include <set>

using namespace polynya;

namespace {

/// In turn: anywhere, beside a coast, across 180° and round the pole; every fifth is in the north.
JourneyRequest observedRequest(unsigned seed, const Areas& land) {
    Random random(seed);
    const bool isNorth = seed % 5 == 0;
    const double side = isNorth ? 1 : -1;
    GeoPoint from;
    for (int tries = 0; tries == 0 || (tries < 20 && (land.contains(from) ||
                                                      (seed % 4 == 1 && land.distanceToEdgeKm(from, 60) == 60)));
         ++tries) {
        from = {side * (seed % 4 == 3 && isNorth ? random.between(78, 90) : random.between(50, 75)),
                seed % 4 == 2 ? wrapLongitude(random.between(170, 190)) : random.between(-180, 180)};
    }
    // Right up to the shore.
    while (seed % 4 == 1 && random.between(0, 1) < 0.97) {
        const GeoPoint next = travelled(from, random.between(0, 360), land.distanceToEdgeKm(from, 60) / 2);
        from = land.distanceToEdgeKm(next, 60) < land.distanceToEdgeKm(from, 60) ? next : from;
    }
    const GeoPoint to = travelled(from, random.between(0, 360), 2500 * std::pow(random.between(0, 1), 2));
    const bool isReversed = random.between(0, 1) < 0.5;
    JourneyRequest request =
        requestBetween(isReversed ? to : from, isReversed ? from : to, random.between(0.8, 3), Method::Timed);
    request.depart =
        plusHours(day(isNorth ? "2015-03-01" : "1997-01-01"), random.between(0, isNorth ? 6000 : 175'000));
    request.limits.phiPercent = seed % 40 == 15 ? 100 : 8;
    request.limits.iceMarginKm = seed % 3 == 0 ? 25 : 0;
    return request;
}

/// Empty if the outcome is a sound journey that is no slower than the plain one, or a true reason.
std::string faultOf(const Ocean& ocean, const JourneyRequest& request, const Outcome& outcome) {
    const auto plain = plainArrival(ocean, request);
    if (const auto& journey = outcome.journey) {
        if (plain && journey->arrive() > *plain + std::chrono::minutes(1)) {
            return "a straight line arrives sooner, at " + formatTime(*plain);
        }
        return outcome.works() ? plainFaultOf(ocean, request, *journey) : outcome.reason()->text();
    }
    const Problem& reason = *outcome.failure;
    const bool hasStopAshore = std::ranges::any_of(
        request.stops, [&](const Stop& stop) { return ocean.land->contains(stop.place.position); });
    const bool startsInIce =
        ocean.ice->at(request.start().position, request.depart) > iceLevelOf(request.limits.phiPercent) ||
        std::ranges::any_of(ocean.expiringAreas, [&](const ExpiringArea& each) {
            return request.depart < each.end && each.area->contains(request.start().position);
        });
    const bool isTrue =
        (reason.code() != ProblemCode::OnLand || hasStopAshore) &&
        (!hasStopAshore || contains(reason.what(), "on land")) &&
        (reason.code() != ProblemCode::StartInIce || reason.concern() == Concern::Iceberg || startsInIce) &&
        !contains(reason.what(), "withheld") && !plain;
    return isTrue ? "" : reason.what();
}

/// Also empty only if the request arrives at most 2% later with more speed, or without a stop that asks nothing.
std::string faultOrDelayOf(const Ocean& ocean, const JourneyRequest& request, const Outcome& outcome) {
    std::string fault = faultOf(ocean, request, outcome);
    const auto compare = [&](const JourneyRequest& easier, const std::string& how) {
        const Outcome other = tryToPlan(ocean, easier);
        if (!other.journey || other.journey->days() > 1.02 * outcome.journey->days()) {
            fault += how + (other.journey ? " it arrives later. " : " there is no journey. ");
        }
    };
    if (outcome.journey) {
        JourneyRequest easier = request;
        easier.speedKmh *= 1.04;
        compare(easier, "With more speed");
        easier = request;
        const auto needless = std::find_if(easier.stops.begin() + 1, easier.stops.end() - 1,
                                           [](const Stop& stop) { return !stop.terms.hasConstraints(); });
        if (needless != easier.stops.end() - 1) {
            easier.stops.erase(needless);
            compare(easier, "With a stop fewer");
        }
    }
    return fault;
}

/// POLYNYA_REQUESTS sets how many, and POLYNYA_SEED the first.
void checkEach(const std::function<RandomVoyage(unsigned)>& voyageFor, int usualCount = 100,
               decltype(faultOf)& judge = faultOf) {
    const int count = qEnvironmentVariableIntValue("POLYNYA_REQUESTS");
    std::vector<std::string> endings(count > 0 ? count : usualCount);
    std::vector<std::string> faults(endings.size());
    forEachInParallel(endings.size(), [&](unsigned index) {
        const unsigned seed = qEnvironmentVariableIntValue("POLYNYA_SEED") + index;
        const auto [ocean, request] = voyageFor(seed);
        const Outcome outcome = tryToPlan(ocean, request);
        endings[index] = outcome.journey ? "journey" : outcome.failure->codeName();
        if (const std::string fault = judge(ocean, request, outcome); !fault.empty()) {
            faults[index] = "Seed " + std::to_string(seed) + ": " + fault;
        }
    });
    for (const std::string& ending : std::set(endings.begin(), endings.end())) {
        qInfo("%s: %td", ending.c_str(), std::ranges::count(endings, ending));
    }
    std::erase(faults, "");
    std::ranges::for_each(faults, [](const std::string& fault) { qWarning("%s", fault.c_str()); });
    QCOMPARE(faults.size(), 0);
    QVERIFY(std::ranges::count(endings, "journey") >= std::ssize(endings) / 4);
}

} // namespace

class RandomRequestsTest : public QObject {
    Q_OBJECT

private slots:
    void theOracleCatchesEachFault_data() {
        QTest::addColumn<double>("lon");
        QTest::addColumn<double>("days");
        QTest::addColumn<QString>("fault");
        QTest::newRow("sound") << -8.0 << 10.0 << "";
        QTest::newRow("hasty") << -8.0 << 8.0 << "too fast";
        QTest::newRow("island") << 0.5 << 10.0 << "stand-off";
        QTest::newRow("keep-out") << 2.5 << 10.0 << "keep-out";
        QTest::newRow("iceberg") << -4.0 << 10.0 << "iceberg";
        QTest::newRow("margin") << 9.7 << 10.0 << "ice margin";
    }

    void theOracleCatchesEachFault() {
        QFETCH(double, lon);
        QFETCH(double, days);
        QFETCH(QString, fault);
        Ocean ocean = MadeUpSea{.ice = [](GeoPoint at,
                                          UtcDay) { return at.lon > 10 && std::abs(at.lat + 60) < 0.3 ? 50 : 0; },
                                .land = {boxRing({0, 1, -60.1, -59.9})}}
                          .ocean();
        ocean.keepOut = std::make_shared<Areas>(std::vector{boxRing({2, 3, -60.1, -59.9})});
        ocean.icebergs = {{"A1", {-60, -4}, 5, day("2015-01-01")}};
        JourneyRequest request = requestBetween({-59, lon}, {-61, lon}, 1, Method::Timed);
        request.limits.iceMarginKm = 40;
        const Journey straight{
            .track = {{{-59, lon}, request.depart}, {{-61, lon}, plusHours(request.depart, days * hoursPerDay)}}};
        const QString found = QString::fromStdString(plainFaultOf(ocean, request, straight));
        QCOMPARE(found.isEmpty(), fault.isEmpty());
        QVERIFY2(found.contains(fault), qPrintable(found));
        QCOMPARE(plainArrival(ocean, request).has_value(), lon == -8);
    }

    void onMadeUpSeasEachEndsInASoundJourneyOrATrueReason() { checkEach(randomVoyage); }

    void inChangingEddiesToo() { checkEach(randomVoyageInEddies, 30); }

    void inEddiesAnEasierRequestIsNeverMuchLater() { checkEach(randomVoyageInEddies, 12, faultOrDelayOf); }

    void hardRequestsInEddiesStaySound_data() {
        QTest::addColumn<int>("seed");
        QTest::newRow("only a narrow gap opens before the charts end") << 63;
        QTest::newRow("the goal opens during the last leg") << 99;
        QTest::newRow("the start lies in a nook of the ice margin") << 1643;
    }

    void hardRequestsInEddiesStaySound() {
        QFETCH(int, seed);
        auto [ocean, request] = randomVoyageInEddies(seed);
        request.goalHoldDays = 0;
        const Outcome outcome = tryToPlan(ocean, request);
        QVERIFY2(outcome.journey, outcome.failure ? outcome.failure->what() : "");
        QCOMPARE(faultOrDelayOf(ocean, request, outcome), "");
    }

    void withAreasThatExpireToo() {
        checkEach(
            [](unsigned seed) {
                RandomVoyage voyage = randomVoyage(seed / 3 * 4 + seed % 3);
                Random random(seed);
                const RhumbLine way(voyage.request.start().position, voyage.request.goal().position);
                for (int count = 0; count < 3; ++count) {
                    const GeoPoint centre = way.at(random.between(0.2, 1));
                    const Ring ring = boxRing(boxAround(centre, random.between(2, 60)));
                    voyage.ocean.expiringAreas.push_back(
                        {std::make_shared<Areas>(std::vector{ring}),
                         dayOf(plusHours(voyage.request.depart, random.between(0, 900)))});
                }
                return voyage;
            },
            40);
    }

    void underAnIceServicesChartToo() {
        SKIP_WITHOUT_REFERENCE_DATA();
        const Ocean ocean =
            loadOcean({.ice = {referencePath("data/ice/north-monthly"), referencePath("data/ice/charts")},
                       .isStillWater = true});
        checkEach(
            [&](unsigned seed) {
                Random random(seed);
                const auto somewhere = [&] {
                    return GeoPoint{random.between(58.5, 61.5), random.between(-51, -39)};
                };
                const GeoPoint from = somewhere();
                JourneyRequest request = requestBetween(from, somewhere(), random.between(0.8, 3), Method::Timed);
                request.depart =
                    plusHours(day(seed % 4 == 0 ? "2013-07-18" : "2013-04-06"), random.between(0, 400));
                request.limits.iceMarginKm = seed % 3 == 0 ? 10 : 0;
                return RandomVoyage{ocean, request};
            },
            30);
    }

    void onObservedSeasToo() {
        SKIP_WITHOUT_REFERENCE_DATA();
        const Ocean south = referenceOcean();
        const Ocean north = loadOcean({.ice = {referencePath("data/ice/north-daily")},
                                       .currents = {referencePath("data/currents/global-2021-01.nc")}});
        checkEach([&](unsigned seed) {
            return RandomVoyage{seed % 5 == 0 ? north : south, observedRequest(seed, *south.land)};
        });
    }
};

QTEST_GUILESS_MAIN(RandomRequestsTest)
#include "random_requests_test.moc"
