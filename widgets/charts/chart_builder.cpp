#include "widgets/charts/chart_builder.h"

#include "widgets/common/display_text.h"

#include <QAbstractAxis>
#include <QAbstractSeries>
#include <QAreaSeries>
#include <QCategoryAxis>
#include <QChart>
#include <QFontMetrics>
#include <QGraphicsLayout>
#include <QLegend>
#include <QLegendMarker>
#include <QLineSeries>
#include <QPen>
#include <QScatterSeries>
#include <QValueAxis>

#include <algorithm>
#include <cmath>
#include <span>
#include <utility>

namespace polynya {
namespace {

using Style = ChartData::Series::Style;
using Range = std::pair<double, double>;

constexpr double barShare = 0.8;

bool isBars(const ChartData::Series& series) {
    return series.style == Style::Bars || series.style == Style::StackedBars;
}

/// Labels are made here, since QDateTimeAxis would write them in local time.
void addDateLabels(QCategoryAxis& axis, Range range, int most) {
    const double days = range.second - range.first;
    const UtcTime first = timeOfChartX(range.first);
    // A label any nearer the end would run off the chart.
    const double last = range.second - days / (3 * most);
    const auto stepFrom = [&](std::initializer_list<int> steps, double unitDays) {
        const auto* step = std::ranges::find_if(steps, [&](int each) { return days / (each * unitDays) <= most; });
        return step == steps.end() ? 0 : *step;
    };
    if (const int step = stepFrom({1, 2, 5, 7, 14}, 1); step > 0) {
        for (UtcDay day = std::chrono::ceil<std::chrono::days>(first); chartX(day) <= last;
             day += std::chrono::days(step)) {
            axis.append(dayText(day), chartX(day));
        }
        return;
    }
    const int step = stepFrom({1, 2, 3, 4, 6}, 30.4);
    for (Month month = monthOf(first); chartX(firstDayOf(month)) <= last; month = nextMonth(month)) {
        if (firstDayOf(month) >= first && indexInYear(month) % (step > 0 ? step : 12) == 0) {
            axis.append(monthText(month), chartX(firstDayOf(month)));
        }
    }
}

/// The finite runs of a series.
std::vector<QList<QPointF>> runsOf(const std::vector<double>& x, const std::vector<double>& y) {
    std::vector<QList<QPointF>> runs(1);
    for (std::size_t i = 0; i < x.size(); ++i) {
        if (std::isfinite(y[i])) {
            runs.back() << QPointF(x[i], y[i]);
        } else if (!runs.back().isEmpty()) {
            runs.emplace_back();
        }
    }
    return runs;
}

class Builder {
public:
    Builder(const ChartData& data, const QPalette& palette, const QFont& font, int widthPixels)
        : data_(data), palette_(palette), font_(font) {
        font_.setPointSizeF(font_.pointSizeF() * 0.85);
        chart->setBackgroundBrush(palette.base());
        chart->setBackgroundRoundness(0);
        chart->setMargins({4, 2, 10, 2});
        chart->layout()->setContentsMargins(0, 0, 0, 0);
        chart->setLocalizeNumbers(true);
        chart->legend()->setFont(font_);
        chart->legend()->setLabelColor(palette.color(QPalette::Text));
        chart->legend()->setMarkerShape(QLegend::MarkerShapeFromSeries);
        chart->legend()->setContentsMargins(0, 0, 0, 0);
        chart->legend()->layout()->setContentsMargins(0, 0, 0, 0);
        addXAxis(widthPixels);
        left_ = addYAxis(false);
        right_ = data.rightTitle.isEmpty() ? nullptr : addYAxis(true);
        std::ranges::for_each(data.shades, [this](const auto& shade) { addShade(shade); });
        for (std::size_t i = 0; i < data.series.size(); ++i) {
            isBars(data.series[i]) ? addBars(i) : addCurve(data.series[i]);
        }
    }

    std::unique_ptr<QChart> chart = std::make_unique<QChart>();

private:
    void dress(QAbstractAxis* axis, const QString& title, Qt::Alignment side) {
        QColor faint = palette_.color(QPalette::Text);
        faint.setAlpha(30);
        axis->setTitleText(title.toHtmlEscaped());
        axis->setTitleFont(font_);
        axis->setTitleBrush(palette_.text());
        axis->setLabelsFont(font_);
        axis->setLabelsBrush(palette_.text());
        axis->setGridLineColor(faint);
        axis->setTruncateLabels(false);
        chart->addAxis(axis, side);
    }

    void addXAxis(int widthPixels) {
        const Range range = xRangeOf(data_);
        if (data_.xKind == ChartData::XKind::Number) {
            x_ = new QValueAxis;
            x_->setLabelFormat("%g");
            x_->setRange(range.first, range.second);
            x_->setTickType(QValueAxis::TicksDynamic);
            x_->setTickInterval(roundFigureBelow((range.second - range.first) / 4));
        } else {
            auto* axis = new QCategoryAxis;
            axis->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
            axis->setStartValue(range.first - 1);
            const QFontMetrics metrics(font_);
            const int room = std::max(widthPixels - 120, 100);
            if (data_.xKind == ChartData::XKind::Date) {
                addDateLabels(*axis, range, std::max(room / metrics.horizontalAdvance("00 Www 0000 00"), 2));
            }
            int widest = 1;
            for (const QString& name : data_.categories) {
                widest = std::max(widest, metrics.size(0, name).width() + 10);
            }
            for (qsizetype i = 0; i < data_.categories.size(); i += data_.categories.size() * widest / room + 1) {
                axis->append(data_.categories[i].toHtmlEscaped().replace('\n', "<br>"), static_cast<double>(i));
            }
            axis->setRange(range.first, range.second);
            axis->setGridLineVisible(data_.xKind == ChartData::XKind::Date);
            x_ = axis;
        }
        // Dates explain themselves, and the plot needs the height.
        dress(x_, data_.xKind == ChartData::XKind::Date ? "" : data_.xTitle, Qt::AlignBottom);
    }

    QValueAxis* addYAxis(bool isRight) {
        Range range(0, isRight ? 0 : data_.leastTop);
        for (std::size_t index = 0; index < data_.series.size(); ++index) {
            const ChartData::Series& series = data_.series[index];
            for (std::size_t i = 0; i < series.y.size() && series.isOnRightAxis == isRight; ++i) {
                range = {
                    std::fmin(range.first, series.y[i]),
                    std::fmax(range.second, series.top.empty() ? baseOf(index, i) + series.y[i] : series.top[i])};
            }
        }
        const double step = roundFigureBelow(std::max(range.second - range.first, 1e-3) / 2.2);
        auto* axis = new QValueAxis;
        axis->setRange(std::floor(range.first / step) * step, (std::floor(range.second / step * 0.999) + 1) * step);
        axis->setTickCount(static_cast<int>(std::lround((axis->max() - axis->min()) / step)) + 1);
        axis->setLabelFormat(
            QString("%.%1f").arg(std::max(0, -static_cast<int>(std::floor(std::log10(step) + 1e-9)))));
        axis->setReverse(data_.isYDownward);
        axis->setGridLineVisible(!isRight);
        dress(axis, isRight ? data_.rightTitle : data_.yTitle, isRight ? Qt::AlignRight : Qt::AlignLeft);
        return axis;
    }

    double baseOf(std::size_t series, std::size_t i) const {
        return data_.series[series].style == Style::StackedBars
                   ? baseOf(series - 1, i) + data_.series[series - 1].y[i]
                   : 0;
    }

    /// An unnamed series stays out of the legend.
    void add(QAbstractSeries* series, const QString& name, bool isOnRight) {
        series->setName(name.toHtmlEscaped());
        chart->addSeries(series);
        series->attachAxis(x_);
        series->attachAxis(isOnRight ? right_ : left_);
        for (QLegendMarker* marker : chart->legend()->markers(series)) {
            marker->setVisible(!name.isEmpty());
            if (const auto* area = qobject_cast<QAreaSeries*>(series)) {
                // The default outline would hide the colour in so small a mark.
                marker->setShape(QLegend::MarkerShapeRectangle);
                marker->setPen(area->color());
            }
        }
    }

    void addArea(const QList<QPointF>& lower, const QList<QPointF>& upper, QColor colour, const QString& name,
                 bool isOnRight) {
        auto* area = new QAreaSeries;
        area->setLowerSeries(new QLineSeries(area));
        area->setUpperSeries(new QLineSeries(area));
        area->lowerSeries()->replace(lower);
        area->upperSeries()->replace(upper);
        area->setPen(Qt::NoPen);
        area->setBrush(colour);
        add(area, name, isOnRight);
    }

    /// Many boxes as one area that has no height between them. Each box's y runs from its top to its bottom.
    void addBoxes(const std::vector<QRectF>& boxes, QColor colour, const QString& name, bool isOnRight) {
        QList<QPointF> lower;
        QList<QPointF> upper;
        for (const QRectF& box : boxes) {
            lower << box.topLeft() << box.topRight();
            upper << box.topLeft() << box.bottomLeft() << box.bottomRight() << box.topRight();
        }
        if (!boxes.empty()) {
            addArea(lower, upper, colour, name, isOnRight);
        }
    }

    void addShade(const ChartData::Shade& shade) {
        std::vector<QRectF> boxes;
        boxes.reserve(shade.spans.size());
        for (const auto& [begin, end] : shade.spans) {
            boxes.emplace_back(begin, left_->min(), end - begin, left_->max() - left_->min());
        }
        addBoxes(boxes, shade.colour, shade.name, false);
    }

    void addBars(std::size_t index) {
        const ChartData::Series& series = data_.series[index];
        const auto countSideBySide = [this](std::size_t end) {
            return static_cast<double>(
                std::ranges::count(std::span(data_.series).first(end), Style::Bars, &ChartData::Series::style));
        };
        const double width = barShare / countSideBySide(data_.series.size());
        std::vector<QRectF> boxes;
        for (std::size_t i = 0; i < data_.x.size(); ++i) {
            if (std::isfinite(series.y[i])) {
                boxes.emplace_back(data_.x[i] - barShare / 2 + (countSideBySide(index + 1) - 1) * width,
                                   baseOf(index, i), width, series.y[i]);
            }
        }
        addBoxes(boxes, series.colour, series.name, series.isOnRightAxis);
    }

    void addCurve(const ChartData::Series& series) {
        const auto runs = runsOf(data_.x, series.y);
        if (series.style == Style::Band) {
            const auto tops = runsOf(data_.x, series.top);
            for (std::size_t i = 0; i < runs.size() && !runs[i].isEmpty(); ++i) {
                addArea(runs[i], tops[i], series.colour, i == 0 ? series.name : "", series.isOnRightAxis);
            }
            return;
        }
        // A run of one point would not show as a line.
        QList<QPointF> marks;
        QString name = series.name;
        for (const QList<QPointF>& run : runs) {
            if (series.style == Style::Marks || run.size() < 2) {
                marks << run;
                continue;
            }
            auto* line = new QLineSeries;
            line->replace(run);
            const Qt::PenStyle broken = series.style == Style::Dashed ? Qt::DashLine : Qt::DotLine;
            line->setPen(QPen(series.colour, 1.8, series.style == Style::Line ? Qt::SolidLine : broken));
            add(line, std::exchange(name, {}), series.isOnRightAxis);
        }
        if (!marks.isEmpty()) {
            auto* scatter = new QScatterSeries;
            scatter->replace(marks);
            scatter->setMarkerSize(7);
            scatter->setPen(Qt::NoPen);
            scatter->setBrush(series.colour);
            add(scatter, name, series.isOnRightAxis);
        }
    }

    const ChartData& data_;
    const QPalette& palette_;
    QFont font_;
    QValueAxis* x_ = nullptr;
    QValueAxis* left_ = nullptr;
    QValueAxis* right_ = nullptr;
};

} // namespace

std::unique_ptr<QChart> buildChart(const ChartData& data, const QPalette& palette, const QFont& font,
                                   int widthPixels) {
    Builder builder(data, palette, font, widthPixels);
    return std::move(builder.chart);
}

std::pair<double, double> xRangeOf(const ChartData& data) {
    if (data.x.empty()) {
        return {0, 1};
    }
    if (data.zoom) {
        return *data.zoom;
    }
    const auto [least, most] = std::ranges::minmax(data.x);
    const double margin = data.xKind == ChartData::XKind::Number ? std::max(0.05 * (most - least), 0.5) : 0.5;
    return {least - margin, most + margin};
}

} // namespace polynya
