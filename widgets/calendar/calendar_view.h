#pragma once

#include "planner/advice/last_safe_day.h"
#include "widgets/map/overlay.h"

#include <QKeyEvent>
#include <QMouseEvent>
#include <QPaintEvent>
#include <QPainter>
#include <QResizeEvent>
#include <QWidget>

namespace polynya {

/// A journey month by month: a row of days for each, and under it what happens then. Meant for a scroll area.
class CalendarView : public QWidget {
    Q_OBJECT

public:
    struct Event {
        UtcTime time;
        QString text;
        /// Behind the text, if it is valid.
        QColor tint;
        /// Its day is flagged in the month's row.
        bool isDeadline = false;
    };
    struct MonthRow {
        Month month;
        std::vector<Event> events;
        int top = 0;
        /// A strip under the days for each other journey that is under way.
        std::vector<std::size_t> others;
        /// Zoomed in, a month takes several rows.
        UtcDay first;
        UtcDay end;
    };

    /// From the first fix to the last.
    struct Flown {
        TimeSpan span;
        /// Empty if there is no plan to compare with.
        std::optional<double> daysBehind;
    };

    explicit CalendarView(QWidget* parent = nullptr);

    /// An outdated journey answers an earlier request, and is drawn faintly.
    void setJourney(std::shared_ptr<const Journey> journey, bool isOutdated);
    void setOthers(std::vector<OtherJourney> others);
    void setFlown(std::optional<Flown> flown);
    void setLastSafeDays(std::vector<LastSafeDay> halts);
    void markAtRisk(const std::vector<TimeSpan>& stretches);
    bool isAtRisk(UtcDay day) const;
    /// Marks this day.
    void setTime(UtcTime time);
    const std::vector<MonthRow>& rows() const { return rows_; }
    /// Empty if the day is in none of the months shown.
    QRectF boxOf(UtcDay day) const;

    QSize minimumSizeHint() const override;

signals:
    /// Noon of the day under the mouse or the keyboard's cursor, or the nearest time on the journey that day.
    void timePointedAt(polynya::UtcTime time);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void arrange();
    void addRow(Month month, UtcDay first, std::span<const Event> all);
    void zoom(bool isIn);
    std::vector<Event> events() const;
    /// Where its text goes, wrapped, if it starts at this height.
    QRect textBoxOf(const Event& event, int top) const;
    void addFlownEvents(std::vector<Event>& events) const;
    int eventsTop(const MonthRow& row) const;
    int lineHeight() const { return fontMetrics().height() + 2; }
    int labelWidth() const;
    double dayWidth() const;
    std::optional<UtcDay> dayAt(QPointF pixel) const;
    UtcTime noonOf(UtcDay day) const;
    void paintMonth(QPainter& painter, const MonthRow& row) const;

    std::shared_ptr<const Journey> journey_;
    bool isOutdated_ = false;
    UtcTime time_;
    std::vector<OtherJourney> others_;
    std::optional<Flown> flown_;
    std::vector<LastSafeDay> halts_;
    std::vector<TimeSpan> atRisk_;
    std::vector<MonthRow> rows_;
    int daysInRow_ = 31;
    int contentHeight_ = 0;
};

} // namespace polynya
