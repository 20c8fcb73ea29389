#include "widgets/charts/study_charts.h"

#include <QLocale>

namespace polynya {

using Style = ChartData::Series::Style;

ChartData StudyCharts::riskByMonth(const Study& study, std::size_t configuration, std::size_t year) {
    ChartData chart{.title = tr("Risk by month, planned on %1: %2")
                                 .arg(study.years[year])
                                 .arg(nameOf(study.configurations[configuration])),
                    .xTitle = tr("Month of departure"),
                    .yTitle = tr("Days at risk (%)"),
                    .rightTitle = tr("Travel days"),
                    .leastTop = 1};
    chart.setCategories(monthNames());
    chart.series = {{.name = tr("Travel days"),
                     .style = Style::Bars,
                     .colour = QColor(128, 128, 128, 50),
                     .isOnRightAxis = true},
                    {tr("Other years: least to most"), Style::Band, QColor(0xe6, 0x9f, 0x00, 80)},
                    {tr("Other years: mean"), Style::Dashed, chart_colours::vermilion},
                    {tr("Own year"), Style::Line, chart_colours::blue}};
    for (std::size_t month = 0; month < 12; ++month) {
        const RiskShares shares = study.shares(configuration, year, month).value_or(RiskShares{NAN});
        chart.series[0].y.push_back(study.months[configuration][year][month].travelDays);
        chart.series[1].y.push_back(shares.otherLeast);
        chart.series[1].top.push_back(shares.otherMost);
        chart.series[2].y.push_back(shares.otherMean);
        chart.series[3].y.push_back(shares.ownYear);
    }
    return chart;
}

ChartData StudyCharts::routes(const Study& study, double speedKmh) {
    ChartData chart = byConfiguration(
        study, speedKmh, [](const StudyTotals& totals) { return static_cast<double>(totals.routes); },
        [](const StudyTotals& totals) { return totals.meanDays(); });
    chart.title = tr("Routes at %1 km/h").arg(speedKmh);
    chart.series[0].name = chart.yTitle = tr("Routes");
    chart.series[1].name = chart.rightTitle = tr("Days per route");
    return chart;
}

ChartData StudyCharts::risk(const Study& study, double speedKmh) {
    ChartData chart = byConfiguration(
        study, speedKmh, [](const StudyTotals& totals) { return totals.riskDays; },
        [](const StudyTotals& totals) { return 100 * totals.riskPerDay(); });
    chart.title = tr("Risk in each route's own year at %1 km/h").arg(speedKmh);
    chart.series[0].name = chart.yTitle = tr("Risk days");
    chart.series[1].name = chart.rightTitle = tr("Risk per travel day (%)");
    return chart;
}

ChartData StudyCharts::extent(const Study& study) {
    using namespace chart_colours;
    constexpr std::array colours{blue, vermilion, green, purple, orange, sky, grey};
    constexpr std::array styles{Style::Line, Style::Dashed, Style::Dotted};
    ChartData chart{.title = tr("Sea in the region with more than %1% ice").arg(Study::extentThresholdPercent),
                    .xTitle = tr("Month"),
                    .yTitle = tr("Ice extent (million km²)")};
    chart.setCategories(monthNames());
    for (std::size_t year = 0; year < study.years.size(); ++year) {
        chart.series.push_back(
            {QString::number(study.years[year]), styles[year % styles.size()], colours[year % colours.size()]});
        std::ranges::transform(study.extentKm2[year], std::back_inserter(chart.series.back().y),
                               [](double km2) { return km2 / 1e6; });
    }
    return chart;
}

QString StudyCharts::nameOf(const StudyConfiguration& configuration) {
    return tr("%1 km/h, φ %2%, %3")
        .arg(configuration.speedKmh)
        .arg(configuration.phiPercent)
        .arg(nameOf(configuration.homogeneity));
}

QStringList StudyCharts::monthNames() {
    QStringList names;
    for (int month = 1; month <= 12; ++month) {
        names << QLocale().standaloneMonthName(month, QLocale::ShortFormat);
    }
    return names;
}

QString StudyCharts::nameOf(Homogeneity homogeneity) {
    return QStringList{tr("no splitting"), tr("weak"), tr("strong")}.at(static_cast<int>(homogeneity));
}

ChartData StudyCharts::byConfiguration(const Study& study, double speedKmh, double (*onBar)(const StudyTotals&),
                                       double (*onMark)(const StudyTotals&)) {
    ChartData chart{.xTitle = tr("Homogeneity and ice limit"),
                    .series = {{.style = Style::Bars, .colour = chart_colours::sky},
                               {.style = Style::Marks, .colour = chart_colours::vermilion, .isOnRightAxis = true}}};
    QStringList names;
    for (std::size_t index = 0; index < study.configurations.size(); ++index) {
        if (const StudyConfiguration& each = study.configurations[index]; each.speedKmh == speedKmh) {
            names << tr("%1, φ %2%").arg(nameOf(each.homogeneity)).arg(each.phiPercent);
            chart.series[0].y.push_back(onBar(study.totals(index)));
            chart.series[1].y.push_back(onMark(study.totals(index)));
        }
    }
    chart.setCategories(names);
    return chart;
}

} // namespace polynya
