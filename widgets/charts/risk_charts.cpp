#include "widgets/charts/risk_charts.h"

#include "widgets/common/colours.h"
#include "widgets/common/display_text.h"
#include "widgets/common/units.h"

#include <QLocale>

namespace polynya {
namespace {

using Style = ChartData::Series::Style;

template <class Items, class Value>
std::vector<double> each(const Items& items, const Value& value) {
    std::vector<double> values(items.size());
    std::ranges::transform(items, values.begin(), [&](const auto& item) {
        return std::optional<double>(std::invoke(value, item)).value_or(NAN);
    });
    return values;
}

using colours::faded;

} // namespace

ChartData RiskCharts::byDate(const RiskReport& report, const QString& title, const QString& yTitle) {
    ChartData chart{.title = title,
                    .xTitle = tr("Date (UTC)"),
                    .yTitle = yTitle,
                    .shades = {{tr("Waiting"), faded(colours::wait, 90)}}};
    if (report.journey->practiceNotice) {
        chart.notice = translated(*report.journey->practiceNotice);
    }
    for (const Stage& stage : report.journey->stages) {
        if (stage.isWait()) {
            chart.shades.front().spans.emplace_back(chartX(stage.begin), chartX(stage.end));
        }
    }
    return chart;
}

ChartData RiskCharts::iceByDay(const RiskReport& report, const QString& title) {
    ChartData chart = byDate(report, title, tr("Ice (%)"));
    chart.x = each(report.exposure.daily, [](const DayExposure& day) { return chartX(day.day) + 0.5; });
    chart.leastTop = 1.2 * std::max(report.limits.phiPercent, report.limits.psiPercent);
    chart.series = {{tr("Ice limit %1%").arg(QLocale().toString(report.limits.phiPercent)), Style::Dotted,
                     chart_colours::green, std::vector(chart.x.size(), report.limits.phiPercent)},
                    {tr("Risk level %1%").arg(QLocale().toString(report.limits.psiPercent)), Style::Dashed,
                     chart_colours::vermilion, std::vector(chart.x.size(), report.limits.psiPercent)}};
    return chart;
}

ChartData RiskCharts::iceMet(const RiskReport& report) {
    ChartData chart = iceByDay(report, tr("Ice met along the journey"));
    const auto& daily = report.exposure.daily;
    chart.series.push_back(
        {tr("Ice met"), Style::Line, chart_colours::blue, each(daily, &DayExposure::icePercent)});
    chart.series.push_back(
        {tr("Day at risk"), Style::Marks, chart_colours::vermilion,
         each(daily, [](const DayExposure& day) { return day.riskDays > 0 ? day.icePercent : std::nullopt; })});
    ChartData::Shade& unknown =
        chart.shades.emplace_back(ChartData::Shade{tr("No ice data"), faded(chart_colours::grey, 110)});
    for (const TimeSpan& span : report.exposure.unknown) {
        unknown.spans.emplace_back(chartX(span.begin), chartX(span.end));
    }
    return chart;
}

ChartData RiskCharts::iceChance(const RiskReport& report) {
    ChartData chart = byDate(report, tr("Chance of ice along the journey"), tr("Chance (%)"));
    const std::vector<DayChance> daily = report.journey->odds.value_or(IceOdds{}).daily;
    chart.x = each(daily, [](const DayChance& day) { return chartX(day.day) + 0.5; });
    chart.leastTop = 10;
    chart.series = {{tr("Ice over %1% at the vehicle").arg(QLocale().toString(report.limits.phiPercent)),
                     Style::Line, chart_colours::vermilion,
                     each(daily, [](const DayChance& day) { return 100 * day.chance; })}};
    const auto forecast = std::ranges::find_if(daily, &DayChance::isForecast);
    if (forecast != daily.end() && forecast != daily.begin()) {
        chart.shades.push_back({tr("Charted"),
                                faded(chart_colours::sky, 70),
                                {{chartX(report.journey->depart()), chartX(forecast->day)}}});
    }
    return chart;
}

ChartData RiskCharts::iceDistance(const RiskReport& report) {
    const double kmPerUnit = Units::shared().kmPerUnit();
    ChartData chart = byDate(report, tr("Distance from ice along the journey"),
                             tr("To ice (%1)").arg(Units::shared().distanceUnit()));
    chart.x = each(report.approaches, [](const IceApproach& day) { return chartX(day.at.time); });
    if (const double marginKm = report.limits.iceMarginKm; marginKm > 0) {
        chart.leastTop = 1.2 * marginKm / kmPerUnit;
        chart.series.push_back({tr("Margin %1").arg(distanceText(marginKm)), Style::Dashed,
                                chart_colours::vermilion, std::vector(chart.x.size(), marginKm / kmPerUnit)});
    }
    chart.series.push_back({tr("Closest that day"), Style::Line, chart_colours::blue,
                            each(report.approaches, [&](const IceApproach& day) {
                                return std::isfinite(day.km) ? day.km / kmPerUnit : NAN;
                            })});
    return chart;
}

ChartData RiskCharts::riskByYear(const RiskReport& report) {
    ChartData chart = byDate(report, tr("Risk days when the journey is flown in each year"), tr("Days"));
    chart.shades.clear();
    chart.xTitle = tr("Year of departure");
    chart.leastTop = 1;
    QStringList years;
    for (const YearExposure& year : report.years) {
        years << QString::number(year.year);
    }
    chart.setCategories(years);
    chart.series = {
        {tr("At risk, moving"), Style::Bars, chart_colours::vermilion,
         each(report.years,
              [](const YearExposure& year) { return year.exposure.riskDays - year.exposure.riskDaysWaiting; })},
        {tr("At risk, waiting"), Style::StackedBars, chart_colours::sky,
         each(report.years, [](const YearExposure& year) { return year.exposure.riskDaysWaiting; })},
    };
    // On an axis of their own, since they may dwarf the risk.
    if (std::ranges::any_of(report.years, [](const YearExposure& year) { return year.exposure.unknownDays > 0; })) {
        chart.rightTitle = tr("Unknown");
        chart.series.push_back({.name = tr("No ice data"),
                                .style = Style::Marks,
                                .colour = chart_colours::grey,
                                .y = each(report.years,
                                          [](const YearExposure& year) {
                                              return year.exposure.unknownDays > 0 ? year.exposure.unknownDays
                                                                                   : NAN;
                                          }),
                                .isOnRightAxis = true});
    }
    return chart;
}

ChartData RiskCharts::iceAcrossYears(const RiskReport& report) {
    ChartData chart = iceByDay(report, tr("Ice along the journey across all years"));
    ChartData::Series range{tr("Least to most"), Style::Band, faded(chart_colours::sky, 110)};
    ChartData::Series median{tr("Median"), Style::Line, chart_colours::blue};
    for (std::size_t day = 0; day < chart.x.size(); ++day) {
        std::vector<double> values =
            each(report.years, [&](const YearExposure& year) { return year.exposure.daily[day].icePercent; });
        std::erase_if(values, [](double value) { return std::isnan(value); });
        std::ranges::sort(values);
        values.resize(std::max<std::size_t>(values.size(), 1), NAN);
        range.y.push_back(values.front());
        range.top.push_back(values.back());
        median.y.push_back((values[values.size() / 2] + values[(values.size() - 1) / 2]) / 2);
    }
    chart.series.insert(chart.series.begin(), range);
    chart.series.push_back(median);
    return chart;
}

ChartData RiskCharts::seabed(const RiskReport& report) {
    ChartData chart = byDate(report, tr("Seabed along the journey"), tr("Depth (m)"));
    if (const auto notice = report.practice.notice()) {
        chart.notice = translated(*notice);
    }
    chart.isYDownward = true;
    chart.x = each(report.profile, [](const ProfilePoint& point) { return chartX(point.time); });
    chart.series = {{report.practice.seabed ? tr("Seabed (practice data, not for navigation)") : tr("Seabed"),
                     Style::Line, chart_colours::blue, each(report.profile, &ProfilePoint::depthM)}};
    return chart;
}

ChartData RiskCharts::battery(const RiskReport& report) {
    constexpr int steps = 200;
    ChartData chart = byDate(report, tr("Battery along the journey"), tr("Battery (%)"));
    const Journey& journey = *report.journey;
    std::vector<double> left;
    for (int i = 0; i <= steps && !journey.battery.readings.empty(); ++i) {
        chart.x.push_back(std::lerp(chartX(journey.depart()), chartX(journey.arrive()), 1.0 * i / steps));
        left.push_back(journey.battery.leftPercentAt(timeOfChartX(chart.x.back())));
    }
    chart.leastTop = 100;
    chart.series = {{tr("Reserve"), Style::Dashed, chart_colours::vermilion,
                     std::vector(left.size(), journey.battery.power.reservePercent)},
                    {tr("Left"), Style::Line, chart_colours::blue, left}};
    if (const auto empty = journey.battery.fallsBelow(0)) {
        chart.shades.push_back(
            {tr("Empty"), faded(chart_colours::vermilion, 90), {{chartX(*empty), chartX(journey.arrive())}}});
    }
    return chart;
}

QString RiskCharts::summary(const RiskReport& report) {
    const Exposure& own = report.exposure;
    QStringList sentences;
    if (own.unknownDays < own.days - 1e-6 || own.days == 0) {
        sentences << tr("%1 days at risk.").arg(numberText(own.riskDays, 1));
    }
    if (report.journey->isOnForecast()) {
        sentences << tr("Expect %1 days in ice on the forecast.")
                         .arg(numberText(report.journey->odds->expectedRiskDays, 1));
    } else if (own.unknownDays > 0) {
        sentences
            << (sentences.isEmpty()
                    ? tr("No ice chart covers these dates.")
                    : tr("%1 days unknown, with no ice chart.").arg(numberText(std::max(own.unknownDays, 0.1), 1)));
    }
    const auto worst =
        std::ranges::max_element(report.years, {}, [](const YearExposure& year) { return year.exposure.riskDays; });
    if (worst != report.years.end() && (report.years.size() > 1 || own.unknownDays > 0)) {
        sentences << (worst->exposure.riskDays > 0
                          ? tr("On the ice of the worst year, %2, it would be %1 days.")
                                .arg(numberText(std::max(worst->exposure.riskDays, 0.1), 1))
                                .arg(worst->year)
                          : tr("None on any year's charts."));
    }
    if (own.monthlyDays > 0 || (worst != report.years.end() && worst->exposure.monthlyDays > 0)) {
        sentences << tr("Monthly charts were used.");
    }
    return sentences.join(' ');
}

RiskReport assessRisk(const std::shared_ptr<const Journey>& journey, const Ocean& ocean, const Limits& limits,
                      const std::stop_token& stop) {
    constexpr int profilePoints = 400;
    const BoxSampler sampler(ocean.land);
    return {journey,
            limits,
            exposureOf(journey->track, *ocean.ice, sampler, limits.psiPercent),
            exposureInEachYear(journey->track, *ocean.ice, sampler, limits.psiPercent, stop),
            profileOf(journey->track, ocean, profilePoints),
            ocean.practice,
            dailyApproachesOf(*journey, ocean, limits, stop)};
}

ChartData RiskCharts::speeds(const RiskReport& report) {
    ChartData chart = byDate(report, tr("Speed and current along the journey"), Units::shared().speed().name);
    chart.x = each(report.profile, [](const ProfilePoint& point) { return chartX(point.time); });
    chart.series = {
        {tr("Over ground"), Style::Line, chart_colours::blue, each(report.profile, &ProfilePoint::overGroundKmh)},
        {tr("Current"), Style::Dashed, chart_colours::vermilion, each(report.profile, &ProfilePoint::currentKmh)},
        {tr("Current along the course"), Style::Dotted, chart_colours::green,
         each(report.profile, &ProfilePoint::currentAlongKmh)}};
    for (ChartData::Series& series : chart.series) {
        series.y = each(series.y, [](double kmh) { return kmh / Units::shared().speed().size; });
    }
    return chart;
}

} // namespace polynya
