#include "widgets/calendar/calendar_view.h"

#include "planner/geo/position_text.h"
#include "widgets/common/colours.h"
#include "widgets/common/display_text.h"
#include "widgets/common/units.h"

#include <QHelpEvent>
#include <QKeyEvent>
#include <QMouseEvent>
#include <QPaintEvent>
#include <QPainter>
#include <QPen>
#include <QPolygonF>
#include <QResizeEvent>
#include <QToolTip>

#include <set>

namespace polynya {
namespace {

using std::chrono::days;

constexpr int margin = 8;
constexpr int rowGap = 5;
constexpr int longestMonth = 31;
constexpr int narrowestDay = 4;
constexpr int stripHeight = 6;

/// The stage that takes up most of the day; null outside the journey.
const Stage* mainStageOn(const Journey& journey, UtcDay day) {
    const auto overlap = [&](const Stage& stage) {
        return std::min<UtcTime>(stage.end, day + days(1)) - std::max<UtcTime>(stage.begin, day);
    };
    const auto found = std::ranges::max_element(journey.stages, {}, overlap);
    return found != journey.stages.end() && overlap(*found).count() > 0 ? &*found : nullptr;
}

bool isUnderWayIn(const Journey& journey, Month month) {
    return monthOf(journey.depart()) <= month && month <= monthOf(journey.arrive());
}

} // namespace

CalendarView::CalendarView(QWidget* parent) : QWidget(parent) {
    setAccessibleName(tr("Calendar"));
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    connect(&Units::shared(), &Units::changed, this, &CalendarView::arrange);
}

void CalendarView::setJourney(std::shared_ptr<const Journey> journey, bool isOutdated) {
    journey_ = std::move(journey);
    isOutdated_ = isOutdated;
    arrange();
}

void CalendarView::setOthers(std::vector<OtherJourney> others) {
    others_ = std::move(others);
    arrange();
}

void CalendarView::setFlown(std::optional<Flown> flown) {
    flown_ = flown;
    arrange();
}

void CalendarView::setLastSafeDays(std::vector<LastSafeDay> halts) {
    halts_ = std::move(halts);
    arrange();
}

void CalendarView::arrange() {
    rows_.clear();
    contentHeight_ = margin + lineHeight();
    if (journey_) {
        const std::vector<Event> all = events();
        std::set<Month> months;
        const auto addMonths = [&](TimeSpan span) {
            for (Month month = monthOf(span.begin); month <= monthOf(span.end); month = nextMonth(month)) {
                months.insert(month);
            }
        };
        addMonths({journey_->depart(), journey_->arrive()});
        for (const OtherJourney& other : others_) {
            if (!other.isCompany) {
                addMonths({other.journey->depart(), other.journey->arrive()});
            }
        }
        if (flown_) {
            addMonths(flown_->span);
        }
        std::ranges::for_each(all, [&](const Event& event) { months.insert(monthOf(event.time)); });
        for (const Month month : months) {
            for (UtcDay first = firstDayOf(month); monthOf(first) == month; first += days(daysInRow_)) {
                addRow(month, first, all);
            }
        }
    }
    updateGeometry();
    update();
}

void CalendarView::addRow(Month month, UtcDay first, std::span<const Event> all) {
    MonthRow& row = rows_.emplace_back(MonthRow{month, {}, contentHeight_});
    row.first = first;
    row.end = std::min(first + days(daysInRow_), firstDayOf(nextMonth(month)));
    std::ranges::copy_if(all, std::back_inserter(row.events),
                         [&](const Event& event) { return event.time >= row.first && event.time < row.end; });
    for (std::size_t i = 0; i < others_.size(); ++i) {
        if (isUnderWayIn(*others_[i].journey, month)) {
            row.others.push_back(i);
        }
    }
    contentHeight_ = eventsTop(row);
    for (const Event& event : row.events) {
        contentHeight_ += textBoxOf(event, 0).height();
    }
    contentHeight_ += rowGap;
}

void CalendarView::zoom(bool isIn) {
    constexpr int fewestDays = 8;
    daysInRow_ = isIn ? std::max((daysInRow_ + 1) / 2, fewestDays) : std::min(2 * daysInRow_, longestMonth);
    arrange();
}

void CalendarView::wheelEvent(QWheelEvent* event) {
    event->setAccepted(event->modifiers().testFlag(Qt::ControlModifier) && event->angleDelta().y() != 0);
    if (event->isAccepted()) {
        zoom(event->angleDelta().y() > 0);
    }
}

void CalendarView::markAtRisk(const std::vector<TimeSpan>& stretches) {
    atRisk_ = stretches;
    update();
}

bool CalendarView::isAtRisk(UtcDay day) const {
    return std::ranges::any_of(
        atRisk_, [&](const TimeSpan& stretch) { return stretch.begin < day + days(1) && stretch.end > day; });
}

void CalendarView::setTime(UtcTime time) {
    time_ = time;
    update();
}

QRectF CalendarView::boxOf(UtcDay day) const {
    const auto row =
        std::ranges::find_if(rows_, [day](const MonthRow& each) { return day >= each.first && day < each.end; });
    if (row == rows_.end()) {
        return {};
    }
    const double left = labelWidth() + daysBetween(row->first, day) * dayWidth();
    return {left, static_cast<double>(row->top), dayWidth(), static_cast<double>(lineHeight())};
}

QSize CalendarView::minimumSizeHint() const {
    return {labelWidth() + longestMonth * narrowestDay + margin, contentHeight_ + margin};
}

bool CalendarView::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip) {
        return QWidget::event(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    const auto day = dayAt(help->pos());
    QString text;
    if (const Stage* stage = day ? mainStageOn(*journey_, *day) : nullptr) {
        const QString position = placeText({"", positionAt(journey_->track, noonOf(*day))});
        text = asRichText(stage->isWait()
                              ? tr("%1\nWaiting at %2").arg(dayText(*day), placeText(stage->to))
                              : tr("%1\nAt %2, bound for %3").arg(dayText(*day), position, placeText(stage->to)));
    }
    for (const Event& event : day ? events() : std::vector<Event>{}) {
        text += dayOf(event.time) == day ? asRichText("\n" + event.text) : "";
    }
    if (day && flown_ && *day >= dayOf(flown_->span.begin) && *day <= flown_->span.end) {
        text += asRichText("\n" + tr("The dark bar marks the days flown"));
    }
    if (day && isAtRisk(*day)) {
        text += asRichText("\n" + tr("At risk from ice"));
    }
    QToolTip::showText(help->globalPos(), text, this);
    return true;
}

void CalendarView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setPen(palette().color(QPalette::PlaceholderText));
    if (!journey_) {
        painter.drawText(rect().adjusted(margin, margin, -margin, -margin), Qt::AlignCenter | Qt::TextWordWrap,
                         tr("The journey will appear here, month by month."));
        return;
    }
    for (const int day : {1, 5, 10, 15, 20, 25, 30}) {
        const QRectF box(labelWidth() + (day - 1) * dayWidth(), margin / 2.0, dayWidth(), lineHeight());
        painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip,
                         daysInRow_ == longestMonth ? QString::number(day) : "");
    }
    painter.setOpacity(isOutdated_ ? 0.35 : 1);
    for (const MonthRow& row : rows_) {
        paintMonth(painter, row);
    }
    if (const QRectF today = boxOf(dayOf(time_)); !today.isEmpty()) {
        painter.setPen(QPen(palette().color(hasFocus() ? QPalette::Highlight : QPalette::Text), 2));
        painter.drawRect(today.adjusted(-1, -1, 0, 0));
    }
}

void CalendarView::resizeEvent(QResizeEvent* /*event*/) {
    arrange();
}

void CalendarView::mouseMoveEvent(QMouseEvent* event) {
    if (const auto day = dayAt(event->position())) {
        emit timePointedAt(noonOf(*day));
    }
}

void CalendarView::keyPressEvent(QKeyEvent* event) {
    static const std::map<int, int> daysByKey{
        {Qt::Key_Left, -1}, {Qt::Key_Right, 1}, {Qt::Key_Up, -30}, {Qt::Key_Down, 30}};
    if (journey_ && daysByKey.contains(event->key())) {
        emit timePointedAt(noonOf(dayOf(time_) + days(daysByKey.at(event->key()))));
    } else if (event->key() == Qt::Key_Plus || event->key() == Qt::Key_Minus) {
        zoom(event->key() == Qt::Key_Plus);
    } else {
        QWidget::keyPressEvent(event);
    }
}

std::vector<CalendarView::Event> CalendarView::events() const {
    std::vector<Event> result;
    bool isMoving = false;
    for (const Stage& stage : journey_->stages) {
        if (stage.isWait()) {
            result.push_back({stage.begin,
                              (stage.driftKm > 0   ? tr("Loiter %1 d, until %2")
                               : stage.isOnStation ? tr("Stay %1 d, until %2")
                                                   : tr("Wait %1 d, until %2"))
                                  .arg(daysText(stage.days()), dayText(stage.end)),
                              colours::wait.lighter(135)});
        } else {
            if (!isMoving) {
                result.push_back({stage.begin, tr("Leave %1").arg(placeText(stage.from))});
            }
            if (stage.passes > 0) {
                result.push_back({stage.begin,
                                  tr("Section ×%1, %2 on the line, until %3")
                                      .arg(stage.passes)
                                      .arg(distanceText(stage.lineKm()), dayText(stage.end)),
                                  colours::sea});
            }
            result.push_back({stage.end, tr("Reach %1").arg(placeText(stage.to))});
        }
        isMoving = !stage.isWait();
    }
    const QColor warning = colours::risk.lighter(195);
    if (const auto empty = journey_->battery.fallsBelow(0); empty && !flown_) {
        result.push_back({*empty, tr("Battery runs out"), warning, true});
    }
    for (const LastSafeDay& halt : halts_) {
        if (halt.limit) {
            result.push_back({halt.deadline(),
                              (halt.limit == Concern::Late
                                   ? tr("Leave by: %1")
                                   : (halt.hasRefuge() ? tr("Last safe day: %1") : tr("No refuge from %1")))
                                  .arg(placeText(halt.place)),
                              warning, true});
        }
    }
    for (const OtherJourney& other : others_) {
        if (!other.isCompany || isUnderWayIn(*journey_, monthOf(other.journey->arrive()))) {
            result.push_back(
                {other.journey->arrive(), tr("“%1” arrives").arg(other.name),
                 QColor::fromHslF(other.colour.hslHueF(), std::min(other.colour.hslSaturationF(), 0.7F), 0.87F)});
        }
    }
    addFlownEvents(result);
    std::ranges::stable_sort(result, {}, &Event::time);
    return result;
}

void CalendarView::addFlownEvents(std::vector<Event>& events) const {
    if (!flown_) {
        return;
    }
    const double flownDays = daysBetween(flown_->span.begin, flown_->span.end);
    events.push_back({flown_->span.end,
                      flown_->daysBehind ? tr("Last fix: %1 days flown, for %2 planned")
                                               .arg(numberText(flownDays, 1),
                                                    numberText(std::max(flownDays - *flown_->daysBehind, 0.0), 1))
                                         : tr("Last fix: %1 days flown").arg(numberText(flownDays, 1)),
                      colours::noData.lighter(120)});
}

QRect CalendarView::textBoxOf(const Event& event, int top) const {
    const QRect room(labelWidth() + 2, top + 1, width() - labelWidth() - margin, 3 * lineHeight());
    return (fontMetrics().boundingRect(room, Qt::TextWordWrap, event.text) & room).adjusted(-2, -1, 2, 1);
}

int CalendarView::eventsTop(const MonthRow& row) const {
    return row.top + lineHeight() + static_cast<int>(row.others.size()) * stripHeight;
}

int CalendarView::labelWidth() const {
    return fontMetrics().horizontalAdvance("Wwww 0000") + margin;
}

double CalendarView::dayWidth() const {
    return static_cast<double>(width() - labelWidth() - margin) / daysInRow_;
}

std::optional<UtcDay> CalendarView::dayAt(QPointF pixel) const {
    const auto below = std::ranges::upper_bound(rows_, pixel.y(), {}, &MonthRow::top);
    if (below == rows_.begin() || pixel.y() >= contentHeight_) {
        return std::nullopt;
    }
    const MonthRow& row = *std::prev(below);
    if (pixel.y() >= eventsTop(row)) {
        int bottom = eventsTop(row);
        const auto event = std::ranges::find_if(
            row.events, [&](const Event& each) { return (bottom += textBoxOf(each, 0).height()) > pixel.y(); });
        return event != row.events.end() ? std::optional(dayOf(event->time)) : std::nullopt;
    }
    const UtcDay day = row.first + days(static_cast<int>(std::floor((pixel.x() - labelWidth()) / dayWidth())));
    return day >= row.first && day < row.end ? std::optional(day) : std::nullopt;
}

UtcTime CalendarView::noonOf(UtcDay day) const {
    const bool isOnJourney = day >= dayOf(journey_->depart()) && day <= journey_->arrive();
    return isOnJourney ? std::clamp(plusHours(day, 12), journey_->depart(), journey_->arrive())
                       : plusHours(day, 12);
}

void CalendarView::paintMonth(QPainter& painter, const MonthRow& row) const {
    const QColor text = palette().color(QPalette::Text);
    painter.setPen(text);
    painter.drawText(QRect(margin, row.top, labelWidth(), lineHeight()), Qt::AlignVCenter,
                     row.first == firstDayOf(row.month) ? monthText(row.month)
                                                        : QLocale().toString(toQDate(row.first), "d MMM"));
    const QColor own = colours::ofMonth(row.month);
    const QColor travel = text.lightness() > 128 && own.lightness() < 100 ? own.lighter(170) : own;
    QColor idle = text;
    idle.setAlpha(20);
    for (UtcDay day = row.first; day < row.end; day += days(1)) {
        const Stage* stage = mainStageOn(*journey_, day);
        const QRectF box = boxOf(day);
        const QRect tick(QPoint(qRound(box.left()), row.top),
                         QPoint(qRound(box.right()) - 2, row.top + lineHeight() - 2));
        painter.fillRect(tick, stage == nullptr ? idle : (stage->isWait() ? colours::wait : travel));
        if (flown_ && day >= dayOf(flown_->span.begin) && day <= flown_->span.end) {
            painter.fillRect(tick.adjusted(0, 0, 1, -tick.height() / 2), Qt::white);
            painter.fillRect(tick.adjusted(0, 0, 1, -tick.height() / 2 - 2), colours::ink);
        }
        if (isAtRisk(day)) {
            // A white gap sets the mark off from any month's colour.
            painter.fillRect(tick.adjusted(0, tick.height() / 3, 0, 0), Qt::white);
            painter.fillRect(tick.adjusted(0, tick.height() / 3 + 2, 1, 0), colours::risk);
        }
        QRect strip(tick.left(), row.top + lineHeight(), tick.width() + 1, stripHeight - 2);
        for (const std::size_t index : row.others) {
            if (const Stage* other = mainStageOn(*others_[index].journey, day)) {
                painter.fillRect(strip, colours::faded(others_[index].colour, other->isWait() ? 90 : 255));
            }
            strip.translate(0, stripHeight);
        }
    }
    int top = eventsTop(row);
    for (const Event& event : row.events) {
        const QRect line = textBoxOf(event, top);
        top += line.height();
        painter.setPen(palette().color(QPalette::PlaceholderText));
        painter.drawText(QRect(0, line.top(), labelWidth() - margin, lineHeight()),
                         Qt::AlignVCenter | Qt::AlignRight, QString::number(toQDate(event.time).day()));

        if (const QRectF box = boxOf(dayOf(event.time)); event.isDeadline) {
            painter.setPen(Qt::white);
            painter.setBrush(colours::risk);
            painter.drawPolygon(QPolygonF(
                {box.topLeft() - QPointF(3, 2), box.topRight() + QPointF(2, -2), box.center() + QPointF(0, 4)}));
            painter.setBrush(Qt::NoBrush);
        }
        if (event.tint.isValid()) {
            painter.fillRect(line.adjusted(0, 1, 0, -1), event.tint);
        }
        painter.setPen(event.tint.isValid() ? colours::ink : text);
        painter.drawText(QRect(line.left() + 2, line.top() + 1, width() - labelWidth() - margin, line.height() - 2),
                         Qt::TextWordWrap, event.text);
    }
}

} // namespace polynya
