#include "widgets/charts/rehearsal_charts.h"

#include "planner/advice/rehearsal.h"
#include "widgets/common/colours.h"
#include "widgets/common/display_text.h"

namespace polynya {

ChartData RehearsalCharts::years(const Rehearsal& rehearsal) {
    using Drawn = ChartData::Series::Style;
    ChartData chart{.title = tr("The mission as flown in each year"),
                    .xTitle = tr("Year of departure"),
                    .yTitle = tr("Days"),
                    .series = {{tr("In open water"), Drawn::Bars, chart_colours::sky},
                               {tr("In ice"), Drawn::StackedBars, chart_colours::vermilion}},
                    .shades = {{tr("Did not arrive"), colours::faded(chart_colours::grey, 80)}}};
    QStringList names;
    for (const RehearsedRun& run : rehearsal.runs) {
        if (!run.hasArrived()) {
            const auto x = static_cast<double>(names.size());
            chart.shades.front().spans.emplace_back(x - 0.45, x + 0.45);
        }
        // A star for what the monthly charts hide.
        names << QString::number(run.year) + (run.monthlyDays > 0 ? "*" : "");
        chart.series[0].y.push_back(run.flown.days() - run.riskDays);
        chart.series[1].y.push_back(run.riskDays);
        if (run.flown.practiceNotice) {
            chart.notice = translated(*run.flown.practiceNotice);
        }
    }
    if (std::ranges::any_of(rehearsal.runs, [](const RehearsedRun& run) { return run.monthlyDays > 0; })) {
        chart.xTitle = tr("Year of departure (* on monthly charts, which hide surges of the ice)");
    }
    chart.setCategories(names);
    return chart;
}

TextRows RehearsalCharts::rows(const Rehearsal& rehearsal) {
    return {{tr("Year"), tr("Arrives"), tr("Days"), tr("Waiting"), tr("In ice"), tr("Battery"), tr("Charts")},
            rehearsal.runs.size(),
            [&rehearsal](std::size_t i) -> QStringList {
                const RehearsedRun& run = rehearsal.runs[i];
                const Journey& flown = run.flown;
                return {QString::number(run.year),
                        run.hasArrived() ? dayText(flown.arrive())
                                         : (run.ending == RehearsedRun::Ending::ChartsEnd ? tr("Charts end first")
                                                                                          : tr("Did not arrive")),
                        numberText(flown.days(), 1),
                        numberText(flown.waitDays(), 1),
                        numberText(run.riskDays, 1),
                        flown.battery.readings.empty()
                            ? "–"
                            : percentText(std::floor(flown.battery.leftPercentAt(flown.arrive()))),
                        run.monthlyDays > 0 ? tr("Monthly for %1 days").arg(numberText(std::ceil(run.monthlyDays)))
                                            : tr("Daily")};
            },
            [&rehearsal](std::size_t i) { return !rehearsal.runs[i].hasArrived(); }};
}

} // namespace polynya
