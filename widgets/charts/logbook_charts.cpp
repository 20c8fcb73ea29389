#include "widgets/charts/logbook_charts.h"

#include "widgets/common/units.h"

namespace polynya {
namespace {

using Curve = ChartData::Series::Style;

/// At each sample, and if asked for at even steps on to the end of the plans.
ChartData flownChartOf(const FlownReport& report, const QString& title, const QString& yTitle, bool runsOn) {
    constexpr int stepsOn = 100;
    ChartData chart{.title = title, .xTitle = LogbookCharts::tr("Date (UTC)"), .yTitle = yTitle};
    for (const FlownSample& sample : report.samples) {
        chart.x.push_back(chartX(sample.time));
    }
    const double last = chart.x.back();
    const double end = chartX(std::max(report.baseline->arrive(), report.route->arrive()));
    for (int step = 1; runsOn && end > last && step <= stepsOn; ++step) {
        chart.x.push_back(std::lerp(last, end, 1.0 * step / stepsOn));
    }
    return chart;
}

std::vector<double> logged(const ChartData& chart, const FlownReport& report,
                           std::optional<double> FlownSample::* value, double unit = 1) {
    std::vector<double> y(chart.x.size(), NAN);
    std::ranges::transform(report.samples, y.begin(),
                           [=](const FlownSample& sample) { return (sample.*value).value_or(NAN) / unit; });
    return y;
}

template <class ValueAt>
std::vector<double> planned(const ChartData& chart, const Journey& journey, const ValueAt& valueAt) {
    std::vector<double> y(chart.x.size());
    std::ranges::transform(chart.x, y.begin(), [&](double x) {
        const UtcTime time = timeOfChartX(x);
        return time >= journey.depart() && time <= journey.arrive() ? valueAt(time) : NAN;
    });
    return y;
}

} // namespace

ChartData LogbookCharts::progress(const FlownReport& report) {
    const double kmPerUnit = Units::shared().kmPerUnit();
    ChartData chart = flownChartOf(report, tr("Progress along the original plan"),
                                   tr("Along (%1)").arg(Units::shared().distanceUnit()), true);
    const Journey& baseline = *report.baseline;
    chart.series = {
        {tr("Original plan"), Curve::Dashed, chart_colours::grey,
         planned(
             chart, baseline,
             [&](UtcTime time) { return lengthKm(partOf(baseline.track, baseline.depart(), time)) / kmPerUnit; })},
        {tr("Flown"), Curve::Line, chart_colours::blue, logged(chart, report, &FlownSample::alongKm, kmPerUnit)}};
    return chart;
}

ChartData LogbookCharts::speed(const FlownReport& report) {
    const double kmhPerUnit = Units::shared().speed().size;
    ChartData chart = flownChartOf(report, tr("Speed flown"), Units::shared().speed().name, false);
    chart.series = {{tr("Assumed"), Curve::Dashed, chart_colours::grey,
                     std::vector(chart.x.size(), report.speedKmh / kmhPerUnit)},
                    {tr("Over ground"), Curve::Dotted, chart_colours::green,
                     logged(chart, report, &FlownSample::overGroundKmh, kmhPerUnit)},
                    {tr("Through the water"), Curve::Line, chart_colours::blue,
                     logged(chart, report, &FlownSample::throughWaterKmh, kmhPerUnit)}};
    return chart;
}

ChartData LogbookCharts::battery(const FlownReport& report) {
    ChartData chart = flownChartOf(report, tr("Battery, logged and planned"), tr("Battery (%)"), true);
    chart.leastTop = 100;
    const auto addPlan = [&](const QString& name, const Journey& journey, QColor colour) {
        if (!journey.battery.readings.empty()) {
            chart.series.push_back({name, Curve::Dashed, colour, planned(chart, journey, [&](UtcTime time) {
                                        return journey.battery.leftPercentAt(time);
                                    })});
        }
    };
    addPlan(tr("Original plan"), *report.baseline, chart_colours::grey);
    if (report.route->track != report.baseline->track) {
        addPlan(tr("Route in force"), *report.route, chart_colours::green);
    }
    if (!chart.series.empty()) {
        chart.series.push_back({tr("Reserve"), Curve::Dotted, chart_colours::vermilion,
                                std::vector(chart.x.size(), report.route->battery.power.reservePercent)});
    }
    chart.series.push_back(
        {tr("Logged"), Curve::Line, chart_colours::blue, logged(chart, report, &FlownSample::leftPercent)});
    return chart;
}

ChartData LogbookCharts::iceDistance(const FlownReport& report) {
    const double kmPerUnit = Units::shared().kmPerUnit();
    ChartData chart = flownChartOf(report, tr("Distance from the charted ice"),
                                   tr("To ice (%1)").arg(Units::shared().distanceUnit()), false);
    if (report.iceMarginKm > 0) {
        chart.series.push_back({tr("Margin %1").arg(distanceText(report.iceMarginKm)), Curve::Dashed,
                                chart_colours::vermilion,
                                std::vector(chart.x.size(), report.iceMarginKm / kmPerUnit)});
    }
    chart.series.push_back({tr("At the fix"), Curve::Line, chart_colours::blue,
                            logged(chart, report, &FlownSample::iceKm, kmPerUnit)});
    return chart;
}

} // namespace polynya
