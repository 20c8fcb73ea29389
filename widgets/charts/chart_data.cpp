#include "widgets/charts/chart_data.h"

#include "planner/io/tables/csv_writer.h"

#include <algorithm>
#include <numeric>

namespace polynya {

void ChartData::setCategories(const QStringList& names) {
    xKind = XKind::Category;
    categories = names;
    x.resize(names.size());
    std::ranges::iota(x, 0);
}

std::string ChartData::toCsv() const {
    std::vector<CsvCell> header{xTitle.toStdString()};
    for (const Series& each : series) {
        const QString name = each.name + " [" + (each.isOnRightAxis ? rightTitle : yTitle) + "]";
        header.emplace_back((each.top.empty() ? name : name + " min").toStdString());
        if (!each.top.empty()) {
            header.emplace_back((name + " max").toStdString());
        }
    }
    for (const Shade& shade : shades) {
        header.emplace_back(shade.name.toStdString());
    }
    if (!notice.isEmpty()) {
        header.emplace_back(notice.toStdString());
    }
    std::string text = csvLine(header);
    for (std::size_t i = 0; i < x.size(); ++i) {
        std::vector<CsvCell> row{x[i]};
        if (xKind != XKind::Number) {
            row[0] = xKind == XKind::Date ? formatTime(timeOfChartX(x[i]))
                                          : categories[static_cast<qsizetype>(i)].simplified().toStdString();
        }
        for (const Series& each : series) {
            row.emplace_back(each.y[i]);
            if (!each.top.empty()) {
                row.emplace_back(each.top[i]);
            }
        }
        for (const Shade& shade : shades) {
            row.emplace_back(
                std::ranges::any_of(shade.spans,
                                    [&](const auto& span) { return x[i] >= span.first && x[i] <= span.second; })
                    ? 1.0
                    : 0.0);
        }
        row.resize(header.size());
        text += csvLine(row);
    }
    return text;
}

} // namespace polynya
