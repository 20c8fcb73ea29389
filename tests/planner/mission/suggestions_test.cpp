#include "planner/advice/risk_figures.h"
#include "planner/mission/mission_study.h"
#include "planner/mission/suggested_dates.h"
#include "tests/support/checks.h"
#include "tests/support/made_up_sea.h"

using namespace polynya;

namespace {

UtcTime timeIn(const QString& text) {
    return parseTime(text.toStdString());
}

QString dateText(UtcTime time) {
    return QString::fromStdString(formatDate(time));
}

/// Southern charts for this many months from January 2015.
std::shared_ptr<const IceRecord> southernCharts(int months) {
    return MadeUpSea{.months = months, .iceGrid = evenGrid({-180, 180, -90, -50}, 5)}.ocean().ice;
}

MissionState missionLeaving(const QString& depart, bool hasOutlook = false, double startLat = -60) {
    MissionState state;
    state.start = Place{"A", {startLat, 0}};
    state.settings.depart = timeIn(depart);
    state.outlook = hasOutlook ? std::optional(IceOutlook{}) : std::nullopt;
    return state;
}

/// Fewer than no years stands for a trial that has no journey, and so was never flown.
ConfidenceTrial trialFlownIn(int years) {
    ConfidenceTrial trial{.yearsFlown = std::max(years, 0)};
    if (years >= 0) {
        trial.outcome.journey.emplace();
    }
    return trial;
}

} // namespace

class SuggestionsTest : public QObject {
    Q_OBJECT

private slots:
    void theDefaultDepartureIsTheFirstOfNextMonth() {
        QCOMPARE(dateText(defaultDeparture(timeIn("2026-12-31T23:59:59Z"))), "2027-01-01");
        QCOMPARE(dateText(defaultDeparture(timeIn("2027-01-01"))), "2027-02-01");
    }

    void aDepartureMovesToTheIce_data() {
        QTest::addColumn<int>("months");
        QTest::addColumn<QString>("wanted");
        QTest::addColumn<bool>("hasOutlook");
        QTest::addColumn<QString>("expected");
        QTest::newRow("it has a chart") << 36 << "2017-12-20" << false << "2017-12-20";
        QTest::newRow("after the charts") << 36 << "2027-11-15" << false << "2016-11-01";
        QTest::newRow("exactly a year is left") << 36 << "2027-01-01" << false << "2017-01-01";
        QTest::newRow("before the charts") << 36 << "1990-03-01" << false << "2016-03-01";
        QTest::newRow("under a year of charts") << 3 << "2027-11-01" << false << "2015-01-01";
        QTest::newRow("an outlook serves it") << 36 << "2027-11-15" << true << "2027-11-15";
    }
    void aDepartureMovesToTheIce() {
        QFETCH(int, months);
        QFETCH(QString, wanted);
        QFETCH(bool, hasOutlook);
        QTEST(dateText(departureWithIce(missionLeaving(wanted, hasOutlook), *southernCharts(months))), "expected");
    }

    void northernChartsServeWhenThereAreNoSouthern() {
        const Ocean arctic = MadeUpSea{.iceGrid = evenGrid({-180, 180, 50, 90}, 5)}.ocean();
        QCOMPARE(dateText(departureWithIce(timeIn("2027-07-01"), *arctic.ice)), "2016-07-01");
    }

    void departuresToCompare_data() {
        QTest::addColumn<QString>("depart");
        QTest::addColumn<bool>("hasOutlook");
        QTest::addColumn<QString>("chosen");
        QTest::addColumn<QString>("expected");
        const QString spring = "2015-03-01 2015-05-01";
        QTest::newRow("the pilot's range stands") << "2015-05-01T18:00:00Z" << false << spring << spring;
        QTest::newRow("before it") << "2015-02-01" << false << spring << "2015-02-01 2016-01-31";
        QTest::newRow("after it") << "2015-05-02" << false << spring << "2015-05-02 2016-05-01";
        QTest::newRow("one day") << "2015-03-01" << false << "2015-03-01 2015-03-01"
                                 << "2015-03-01 2016-02-29";
        QTest::newRow("leap day") << "2016-02-29" << false << spring << "2016-02-29 2017-02-27";
        QTest::newRow("the charts end") << "2017-06-01" << false << spring << "2017-06-01 2017-12-31";
        QTest::newRow("an outlook goes on") << "2017-06-01" << true << spring << "2017-06-01 2018-05-31";
        QTest::newRow("wholly past the charts") << "2018-01-01" << false << spring << "2018-01-01 2018-12-31";
    }
    void departuresToCompare() {
        QFETCH(QString, depart);
        QFETCH(bool, hasOutlook);
        QFETCH(QString, chosen);
        const DepartureRange range =
            suggestedDepartures(missionLeaving(depart, hasOutlook), southernCharts(36).get(),
                                {dayOf(timeIn(chosen.left(10))), dayOf(timeIn(chosen.right(10)))});
        QTEST(dateText(range.first) + ' ' + dateText(range.last), "expected");
    }

    void iceThatHasNotLoadedCutsNoDepartures() {
        QCOMPARE(dateText(suggestedDepartures(missionLeaving("2017-06-01"), nullptr, {}).last), "2018-05-31");
    }

    void pastYearsAreOffered_data() {
        QTest::addColumn<MissionState>("state");
        QTest::addColumn<int>("months");
        QTest::addColumn<std::optional<ProblemCode>>("failure");
        QTest::addColumn<bool>("expected");
        const std::optional<ProblemCode> none;
        const std::optional noIce(ProblemCode::NoIceData);
        const MissionState late = missionLeaving("2017-06-01");
        QTest::newRow("no chart for the departure") << missionLeaving("2027-01-01") << 36 << none << true;
        QTest::newRow("in use already") << missionLeaving("2027-01-01", true) << 36 << none << false;
        QTest::newRow("only one year") << missionLeaving("2027-01-01") << 12 << none << false;
        QTest::newRow("the other pole") << missionLeaving("2027-01-01", false, 70) << 36 << none << false;
        QTest::newRow("a journey was found") << late << 36 << none << false;
        QTest::newRow("the charts ran out") << late << 36 << noIce << true;
        QTest::newRow("the goal may open later") << late << 36 << std::optional(ProblemCode::GoalInIce) << true;
        QTest::newRow("ice is not the trouble") << late << 36 << std::optional(ProblemCode::OnLand) << false;
        QTest::newRow("charts to spare") << missionLeaving("2015-06-01") << 36 << noIce << false;
    }
    void pastYearsAreOffered() {
        QFETCH(MissionState, state);
        QFETCH(int, months);
        QFETCH(std::optional<ProblemCode>, failure);
        QTEST(canOfferOutlook(state, *southernCharts(months), failure), "expected");
    }

    void riskOfTenDaysInOnePlace_data() {
        QTest::addColumn<QString>("begin");
        QTest::addColumn<double>("psiPercent");
        QTest::addColumn<double>("ownDays");
        QTest::addColumn<double>("worstYearDays");
        QTest::newRow("an open year") << "2015-03-01" << 12.0 << 0.0 << 10.0;
        QTest::newRow("the icy year") << "2016-03-01" << 12.0 << 10.0 << 10.0;
        QTest::newRow("the ice leaves midway") << "2016-03-28" << 12.0 << 4.0 << 4.0;
        QTest::newRow("under the threshold") << "2016-03-01" << 60.0 << 0.0 << 0.0;
        QTest::newRow("no chart, so unknown") << "2027-03-01" << 12.0 << -1.0 << 10.0;
        QTest::newRow("partly charted, so unknown") << "2017-12-28" << 12.0 << -1.0 << 0.0;
    }
    void riskOfTenDaysInOnePlace() {
        QFETCH(QString, begin);
        QFETCH(double, psiPercent);
        QFETCH(double, ownDays);
        QFETCH(double, worstYearDays);
        const MadeUpSea sea{
            .ice = [](GeoPoint, UtcDay date) { return monthOf(date) == makeMonth(2016, 3) ? 50 : 0; },
            .iceGrid = evenGrid({-10, 10, -70, -55}, 0.25)};
        const Track stay{{{-62, 0}, timeIn(begin)}, {{-62, 0}, timeIn(begin) + std::chrono::days(10)}};
        const RiskFigures figures = riskFiguresOf(stay, sea.ocean(), psiPercent);
        COMPARE_WITHIN(figures.ownDays.value_or(-1), ownDays, 1e-6);
        COMPARE_WITHIN(figures.worstYearDays.value_or(-1), worstYearDays, 1e-6);
    }

    void aConfidenceRestsOnFewYears_data() {
        QTest::addColumn<QList<int>>("yearsFlown");
        QTest::addColumn<int>("expected");
        QTest::newRow("no trials") << QList<int>{} << -1;
        QTest::newRow("half is enough") << QList{20, 15, 10} << -1;
        QTest::newRow("the first under half") << QList{20, 10, 9, 2} << 2;
        QTest::newRow("no journey at all") << QList{20, 20, -1} << -1;
    }
    void aConfidenceRestsOnFewYears() {
        QFETCH(QList<int>, yearsFlown);
        std::vector<ConfidenceTrial> trials;
        std::ranges::transform(yearsFlown, std::back_inserter(trials), trialFlownIn);
        const ConfidenceTrial* thin = firstRestingOnFewYears(trials);
        QTEST(thin == nullptr ? -1 : static_cast<int>(thin - trials.data()), "expected");
    }

    void theStudyTakesTheLastFourYears_data() {
        QTest::addColumn<int>("months");
        QTest::addColumn<double>("waypointLat");
        QTest::addColumn<QString>("expected");
        QTest::newRow("six years") << 72 << -60.0 << "2017 2020";
        QTest::newRow("two years") << 24 << -60.0 << "2015 2016";
        QTest::newRow("the other pole") << 72 << 70.0 << "none";
    }
    void theStudyTakesTheLastFourYears() {
        QFETCH(int, months);
        QFETCH(double, waypointLat);
        MissionState state;
        state.addWaypoints({{"A", {waypointLat, 0}}});
        const auto years = suggestedStudyYears(state, *southernCharts(months), 2027);
        QTEST(years ? QString("%1 %2").arg(years->first).arg(years->second) : QString("none"), "expected");
    }

    void theStudyKeepsToThePapersRegionOnlyIfItHoldsEveryWaypoint() {
        MissionState state;
        state.addWaypoints({{"A", {-60, -50}}});
        QCOMPARE(yearsBetween(2017, 2015), (std::vector{2015, 2016, 2017}));
        QVERIFY(studyRequestFor(state).limits.region == paperRegion);
        state.addWaypoints({{"B", {-60, 100}}});
        QVERIFY(!studyRequestFor(state).limits.region);
    }

    void aStudysRouteIsAskedForAsTheStudyPlannedIt() {
        MissionState state = missionLeaving("2027-01-01");
        state.settings.bestOfYear = 2027;
        state.sources.diveM = 200;
        const Study study{.region = paperRegion, .configurations = {{}, {3, 4, Homogeneity::Weak}}};
        const std::vector<Place> ends{{"From", {-55, -50}}, {"To", {-60, -40}}};
        takeUpStudyRoute(state, study, 1, ends[0], ends[1], makeMonth(2016, 2));
        QVERIFY(state.places() == ends);
        QCOMPARE(dateText(state.settings.depart), "2016-02-01");
        QVERIFY(!state.settings.bestOfYear);
        QCOMPARE(state.settings.method, Method::OneMonth);
        QCOMPARE(state.settings.speedKmh, 3);
        QCOMPARE(state.settings.limits.phiPercent, 4);
        QCOMPARE(state.homogeneity, Homogeneity::Weak);
        QVERIFY(state.settings.limits.region == paperRegion);
        QCOMPARE(state.sources.diveM, 200);
    }
};

QTEST_GUILESS_MAIN(SuggestionsTest)
#include "suggestions_test.moc"
