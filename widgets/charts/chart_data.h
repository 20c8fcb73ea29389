#pragma once

#include "planner/geo/utc.h"

#include <QColor>
#include <QStringList>

#include <optional>
#include <vector>

namespace polynya {

/// What a chart shows, apart from how. NaN is a gap.
struct ChartData {
    /// Dates are days since 1970, UTC. Categories are numbered from 0.
    enum class XKind { Date, Category, Number };

    struct Series {
        /// A band runs from `y` up to `top`. Bars stand side by side, unless stacked on the series before.
        enum class Style { Line, Dashed, Dotted, Marks, Band, Bars, StackedBars };
        QString name;
        Style style = Style::Line;
        QColor colour;
        /// One for each of the chart's `x`.
        std::vector<double> y;
        std::vector<double> top;
        bool isOnRightAxis = false;
    };

    /// Stretches of x, tinted from top to bottom.
    struct Shade {
        QString name;
        QColor colour;
        std::vector<std::pair<double, double>> spans;
    };

    /// For saved pictures, with the practice notice if it applies.
    QString title;
    QString notice;
    XKind xKind = XKind::Date;
    QString xTitle;
    QString yTitle;
    QString rightTitle;
    std::vector<double> x;
    QStringList categories;
    std::vector<Series> series;
    std::vector<Shade> shades;
    /// The part of x that is on show, if not all.
    std::optional<std::pair<double, double>> zoom;
    /// For depth.
    bool isYDownward = false;
    /// The y axis reaches at least this far.
    double leastTop = 0;

    /// Sets `x` to match.
    void setCategories(const QStringList& names);
    std::string toCsv() const;
};

inline double chartX(UtcTime time) {
    return daysBetween({}, time);
}
inline UtcTime timeOfChartX(double x) {
    return plusHours({}, x * hoursPerDay);
}

/// Okabe and Ito's colours, which colour-blind readers can tell apart.
namespace chart_colours {
constexpr QColor blue(0x00, 0x72, 0xb2);
constexpr QColor sky(0x56, 0xb4, 0xe9);
constexpr QColor green(0x00, 0x9e, 0x73);
constexpr QColor orange(0xe6, 0x9f, 0x00);
constexpr QColor vermilion(0xd5, 0x5e, 0x00);
constexpr QColor purple(0xcc, 0x79, 0xa7);
constexpr QColor grey(0x80, 0x80, 0x80);
} // namespace chart_colours

} // namespace polynya
