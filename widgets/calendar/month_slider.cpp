#include "widgets/calendar/month_slider.h"

#include "widgets/common/date_field.h"
#include "widgets/common/display_text.h"
#include "widgets/common/icons.h"

#include <QDateEdit>
#include <QFontMetrics>
#include <QHBoxLayout>
#include <QLabel>
#include <QSlider>
#include <QToolButton>

namespace polynya {
namespace {

int numberOf(Month month) {
    return yearOf(month) * 12 + indexInYear(month);
}

} // namespace

MonthSlider::MonthSlider(QWidget* parent)
    : QWidget(parent), play_(iconButton("play", tr("Play the journey through time"))),
      slider_(new QSlider(Qt::Horizontal)), date_(makeDateField("shownDate")), basis_(new QLabel),
      first_(new QLabel), last_(new QLabel) {
    slider_->setObjectName("monthSlider");
    slider_->setAccessibleName(tr("Month shown"));
    slider_->setToolTip(tr("The month whose ice is shown. Page Up and Page Down change the year."));
    slider_->setPageStep(12);
    slider_->setTickInterval(12);
    slider_->setTickPosition(QSlider::TicksBelow);
    QFont bold = font();
    bold.setBold(true);
    date_->setFont(bold);
    date_->setAlignment(Qt::AlignCenter);
    date_->setMinimumWidth(QFontMetrics(bold).horizontalAdvance("00 Wwww 0000 W"));
    date_->setAccessibleName(tr("Date shown"));
    connect(date_, &QDateEdit::dateChanged, this, [this](QDate date) { emit dayPicked(toUtcDay(date)); });
    const auto dayButton = [this](const char* icon, const QString& name, int days) {
        QToolButton* button = iconButton(icon, name);
        button->setObjectName(icon + QString("Day"));
        button->setAutoRepeat(true);
        connect(button, &QToolButton::clicked, this, [this, days] { date_->setDate(date_->date().addDays(days)); });
        return button;
    };

    const auto stepButton = [this](const char* icon, const QString& name, QSlider::SliderAction action) {
        QToolButton* button = iconButton(icon, name);
        button->setAutoRepeat(true);
        connect(button, &QToolButton::clicked, this, [this, action] { slider_->triggerAction(action); });
        return button;
    };
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(6, 3, 6, 0);
    layout->setSpacing(4);
    play_->setObjectName("play");
    play_->setCheckable(true);
    connect(play_, &QToolButton::clicked, this, &MonthSlider::playToggled);
    layout->addWidget(play_);
    layout->addWidget(stepButton("earlier", tr("Previous month"), QSlider::SliderSingleStepSub));
    layout->addWidget(dayButton("previous", tr("Previous day"), -1));
    layout->addWidget(date_);
    layout->addWidget(dayButton("next", tr("Next day"), 1));
    layout->addWidget(stepButton("later", tr("Next month"), QSlider::SliderSingleStepAdd));
    basis_->setObjectName("iceBasis");
    basis_->setMinimumWidth(fontMetrics().horizontalAdvance("Wwwwwwww 000 w"));
    layout->addWidget(basis_);
    layout->addSpacing(10);
    layout->addWidget(first_);
    layout->addWidget(slider_, 1);
    layout->addWidget(last_);
    connect(slider_, &QSlider::valueChanged, this,
            [this](int number) { emit monthPicked(makeMonth(number / 12, number % 12 + 1)); });
}

void MonthSlider::showPlaying(bool isPlaying) {
    play_->setChecked(isPlaying);
    play_->setIcon(iconNamed(isPlaying ? "pause" : "play"));
}

void MonthSlider::showBasis(const QString& basis) {
    basis_->setText(basis);
}

void MonthSlider::display(UtcTime time, Month first, Month last) {
    const QSignalBlocker blocker(slider_);
    first = std::min(first, monthOf(time));
    last = std::max(last, monthOf(time));
    // Changing the range under the pilot's hand would make the handle jump.
    if (!slider_->isSliderDown()) {
        slider_->setRange(numberOf(first), numberOf(last));
        first_->setText(QString::number(yearOf(first)));
        last_->setText(QString::number(yearOf(last)));
    }
    slider_->setValue(numberOf(monthOf(time)));
    if (const QSignalBlocker dateBlocker(date_); date_->date() != toQDate(time)) {
        date_->setDate(toQDate(time));
    }
}

} // namespace polynya
