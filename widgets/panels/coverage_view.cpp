#include "widgets/panels/coverage_view.h"

#include "widgets/charts/chart_data.h"
#include "widgets/common/colours.h"

#include <QLocale>
#include <QPaintEvent>
#include <QPainter>

namespace polynya {
namespace {

constexpr int mostYears = 100;
constexpr double daysInYear = 366;

QColor colourOf(ChartChoice::Basis basis) {
    if (basis == ChartChoice::Basis::None) {
        return chart_colours::orange;
    }
    return basis == ChartChoice::Basis::Monthly ? chart_colours::sky : chart_colours::blue;
}

} // namespace

CoverageView::CoverageView() {
    setAccessibleName(tr("Dates that have an ice chart"));
}

void CoverageView::display(const IceRecord& ice, Hemisphere hemisphere) {
    runs_.clear();
    const auto span = ice.observed().span(hemisphere);
    setVisible(span && !ice.servesAnyDate());
    if (!span) {
        return;
    }
    const int lastYear = yearOf(monthOf(span->second - std::chrono::days(1)));
    firstYear_ = std::max(yearOf(monthOf(span->first)), lastYear - mostYears);
    years_ = lastYear - firstYear_ + 1;
    for (int year = firstYear_; year <= lastYear; ++year) {
        const UtcDay first = std::max(firstDayOf(makeMonth(year, 1)), span->first);
        for (const IcePeriod& period : ice.observed().periods(
                 first, std::min(firstDayOf(makeMonth(year + 1, 1)), span->second), hemisphere)) {
            if (period.begin == first || runs_.back().choice.basis != period.choice.basis) {
                runs_.push_back(period);
            }
            runs_.back().end = period.end;
        }
    }
    setFixedHeight(years_ * rowHeight() + 3 * fontMetrics().height());
    update();
}

int CoverageView::rowHeight() const {
    return std::clamp(120 / std::max(years_, 1), 4, fontMetrics().height());
}

void CoverageView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const int line = fontMetrics().height();
    const int left = fontMetrics().horizontalAdvance("0000 ");
    const double dayWidth = (width() - left) / daysInYear;
    for (int month = 0; month < 12; ++month) {
        painter.drawText(QRectF(left + month * dayWidth * daysInYear / 12, 0, dayWidth * daysInYear / 12, line),
                         Qt::AlignCenter, QLocale().monthName(month + 1).left(1).toUpper());
    }
    for (int row = 0; row < years_; row += (line - 1) / rowHeight() + 1) {
        painter.drawText(QRectF(0, line + row * rowHeight(), left, rowHeight()),
                         Qt::AlignVCenter | Qt::TextDontClip, QString::number(firstYear_ + row));
    }
    for (const IcePeriod& run : runs_) {
        const int year = yearOf(monthOf(run.begin));
        painter.fillRect(QRectF(left + daysBetween(firstDayOf(makeMonth(year, 1)), run.begin) * dayWidth,
                                line + (year - firstYear_) * rowHeight(),
                                std::max(daysBetween(run.begin, run.end) * dayWidth, 1.0), rowHeight() - 1),
                         colourOf(run.choice.basis));
    }
    QRect key(0, height() - line, line, line);
    for (const auto& [basis, name] :
         {std::pair(ChartChoice::Basis::Daily, tr("Daily")), std::pair(ChartChoice::Basis::Monthly, tr("Monthly")),
          std::pair(ChartChoice::Basis::None, tr("Gap"))}) {
        painter.fillRect(key.adjusted(0, 3, -5, -2), colourOf(basis));
        painter.drawText(key.translated(line, 0), Qt::AlignVCenter | Qt::TextDontClip, name);
        key.translate(fontMetrics().horizontalAdvance(name) + 2 * line, 0);
    }
}

} // namespace polynya
