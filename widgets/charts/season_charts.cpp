#include "widgets/charts/season_charts.h"

#include "widgets/common/colours.h"
#include "widgets/common/display_text.h"
#include "widgets/panels/journey_tables.h"

namespace polynya {
namespace {

using Style = ChartData::Series::Style;

QStringList daysAndWaiting(const Outcome& outcome) {
    return outcome.journey
               ? QStringList{numberText(outcome.journey->days(), 1), numberText(outcome.journey->waitDays(), 1)}
               : QStringList{"–", "–"};
}

QString findingsOf(const Outcome& outcome) {
    return outcome.journey ? JourneyTables::findings(outcome.journey->verdict)
                           : translated(outcome.failure->message());
}

void noteIfPractice(ChartData& chart, const Outcome& outcome) {
    if (outcome.journey && outcome.journey->practiceNotice) {
        chart.notice = translated(*outcome.journey->practiceNotice);
    }
}

} // namespace

QString SeasonCharts::obstacleTo(const Departure& departure) {
    const Outcome& outcome = departure.outcome;
    if (outcome.obstacle() == Concern::Ice && outcome.failure &&
        outcome.failure->code() != ProblemCode::GoalInIce) {
        return outcome.failure->code() == ProblemCode::StartInIce ? tr("Start in ice") : tr("Frozen in");
    }
    return JourneyTables::obstacleText(outcome.obstacle());
}

ChartData SeasonCharts::departures(const DepartureWindow& window) {
    const Departure* best = window.best();
    const bool isBestClean = best == nullptr || best->outcome.journey->verdict.isClean();
    ChartData chart{
        .title = tr("Duration for each departure date"),
        .xTitle = tr("Departure (UTC)"),
        .yTitle = tr("Days"),
        .series = {{tr("Journey"), Style::Line, chart_colours::blue},
                   {tr("Waiting"), Style::Dashed, chart_colours::orange},
                   {tr("Best"), Style::Marks, isBestClean ? chart_colours::green : chart_colours::orange},
                   {tr("Last"), Style::Marks, chart_colours::vermilion}}};
    constexpr std::array tints{chart_colours::grey,   chart_colours::purple,    chart_colours::sky,
                               chart_colours::orange, chart_colours::vermilion, chart_colours::green};
    const std::vector<Departure>& all = window.departures;
    const double halfStep = all.size() > 1 ? daysBetween(all[0].time, all[1].time) / 2 : 0.5;
    const Departure* last = window.last();
    for (const Departure& each : all) {
        const double days = each.outcome.journey ? each.outcome.journey->days() : NAN;
        chart.x.push_back(chartX(each.time));
        chart.series[0].y.push_back(days);
        chart.series[1].y.push_back(each.outcome.journey ? each.outcome.journey->waitDays() : NAN);
        chart.series[2].y.push_back(&each == best ? days : NAN);
        chart.series[3].y.push_back(&each == last ? days : NAN);
        noteIfPractice(chart, each.outcome);
        if (!each.works()) {
            auto shade = std::ranges::find(chart.shades, obstacleTo(each), &ChartData::Shade::name);
            if (shade == chart.shades.end()) {
                shade = chart.shades.insert(
                    shade, {obstacleTo(each), colours::faded(tints[chart.shades.size() % tints.size()], 80)});
            }
            shade->spans.emplace_back(chart.x.back() - halfStep, chart.x.back() + halfStep);
        }
    }
    return chart;
}

TextRows SeasonCharts::departureRows(const DepartureWindow& window) {
    return {{tr("Depart"), tr("Days"), tr("Waiting"), tr("Findings")},
            window.departures.size(),
            [&window](std::size_t i) {
                const Departure& each = window.departures[i];
                return QStringList{dayText(each.time)} << daysAndWaiting(each.outcome) << findingsOf(each.outcome);
            },
            [&window](std::size_t i) { return !window.departures[i].works(); }};
}

ChartData SeasonCharts::confidences(const std::vector<ConfidenceTrial>& trials) {
    ChartData chart{.title = tr("Journey length against risk"),
                    .xTitle = tr("Confidence"),
                    .yTitle = tr("Days"),
                    .rightTitle = tr("At risk (%)"),
                    .series = {{tr("Moving"), Style::Bars, chart_colours::sky},
                               {tr("Waiting"), Style::StackedBars, colours::faded(chart_colours::orange, 150)},
                               {.name = tr("Days at risk in a year left out of the plan"),
                                .style = Style::Marks,
                                .colour = chart_colours::vermilion,
                                .isOnRightAxis = true}},
                    .shades = {{tr("Does not work"), colours::faded(chart_colours::grey, 80)}}};
    QStringList names;
    for (const ConfidenceTrial& trial : trials) {
        const auto& journey = trial.outcome.journey;
        if (!trial.outcome.works()) {
            chart.shades.front().spans.emplace_back(names.size() - 0.4, names.size() + 0.4);
        }
        names << percentText(trial.confidencePercent);
        chart.series[0].y.push_back(journey ? journey->days() - journey->waitDays() : NAN);
        chart.series[1].y.push_back(journey ? journey->waitDays() : NAN);
        chart.series[2].y.push_back(trial.riskPercent().value_or(NAN));
        noteIfPractice(chart, trial.outcome);
    }
    chart.setCategories(names);
    return chart;
}

ChartData SeasonCharts::cautions(const std::vector<CautionTrial>& trials) {
    ChartData chart{.title = tr("Journey length against risk"),
                    .xTitle = tr("Caution"),
                    .yTitle = tr("Days"),
                    .rightTitle = tr("Days in ice"),
                    .series = {{tr("Moving"), Style::Bars, chart_colours::sky},
                               {tr("Waiting"), Style::StackedBars, colours::faded(chart_colours::orange, 150)},
                               {.name = tr("Expected days in ice"),
                                .style = Style::Line,
                                .colour = chart_colours::vermilion,
                                .isOnRightAxis = true}},
                    .shades = {{tr("Does not reach the goal"), colours::faded(chart_colours::grey, 80)}}};
    QStringList names;
    for (const auto& [caution, journey] : trials) {
        if (!journey.reachesGoal()) {
            const auto x = static_cast<double>(names.size());
            chart.shades.front().spans.emplace_back(x - 0.4, x + 0.4);
        }
        names << numberText(caution);
        chart.series[0].y.push_back(journey.days() - journey.waitDays());
        chart.series[1].y.push_back(journey.waitDays());
        chart.series[2].y.push_back(journey.odds->expectedRiskDays);
        noteIfPractice(chart, {journey});
    }
    chart.setCategories(names);
    return chart;
}

TextRows SeasonCharts::cautionRows(const std::vector<CautionTrial>& trials) {
    return {{tr("Caution"), tr("Days"), tr("Waiting"), tr("Expected days in ice"), tr("Arrives")},
            trials.size(),
            [&trials](std::size_t i) -> QStringList {
                const auto& [caution, journey] = trials[i];
                return {numberText(caution), numberText(journey.days(), 1), numberText(journey.waitDays(), 1),
                        numberText(journey.odds->expectedRiskDays, 1),
                        journey.reachesGoal() ? dayText(journey.arrive()) : tr("Does not reach the goal")};
            },
            [&trials](std::size_t i) { return !trials[i].journey.reachesGoal(); }};
}

TextRows SeasonCharts::confidenceRows(const std::vector<ConfidenceTrial>& trials) {
    return {{tr("Confidence"), tr("Days"), tr("Waiting"), tr("At risk"), tr("Years flown"), tr("Findings")},
            trials.size(),
            [&trials](std::size_t i) {
                const ConfidenceTrial& trial = trials[i];
                return QStringList{percentText(trial.confidencePercent)}
                       << daysAndWaiting(trial.outcome)
                       << (trial.riskPercent() ? percentText(*trial.riskPercent(), 1) : "–")
                       << QString::number(trial.yearsFlown) << findingsOf(trial.outcome);
            },
            [&trials](std::size_t i) { return !trials[i].outcome.works(); }};
}

} // namespace polynya
