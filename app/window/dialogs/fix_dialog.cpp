#include "app/window/dialogs/fix_dialog.h"

#include "app/window/common/dialog_buttons.h"
#include "app/window/model/mission.h"
#include "app/window/model/sea_commands.h"
#include "planner/geo/place_names.h"
#include "planner/mission/fix_screening.h"
#include "planner/model/logbook.h"
#include "widgets/common/date_field.h"
#include "widgets/common/display_text.h"
#include "widgets/common/units.h"

#include <QComboBox>
#include <QDateTime>
#include <QDateTimeEdit>
#include <QDialog>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QTimeZone>
#include <QWidget>

namespace polynya {

FixDialog::FixDialog(const Mission& mission, SeaCommands& commands, std::shared_ptr<const Journey> old,
                     UtcTime shown, QWidget* parent)
    : QDialog(parent), mission_(mission), commands_(commands), old_(std::move(old)), position_(new QLineEdit),
      time_(makeTimeField("fixTime")), battery_(new QDoubleSpinBox), nextStop_(new QComboBox),
      served_(new QDoubleSpinBox), fault_(new QLabel) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Enter a Fix"));
    const UtcTime when = utcNow() > old_->depart() && utcNow() < old_->arrive() ? utcNow() : shown;
    position_->setObjectName("fixPosition");
    position_->setPlaceholderText(positionText(positionAt(old_->track, when)));
    position_->setMinimumWidth(fontMetrics().horizontalAdvance(QString(32, '0')));

    time_->setDateTime(QDateTime::fromSecsSinceEpoch(when.time_since_epoch().count() / 60 * 60, QTimeZone::utc()));
    battery_->setObjectName("fixBattery");
    battery_->setRange(0, 100);
    battery_->setDecimals(1);
    battery_->setSuffix("%");
    nextStop_->setObjectName("fixNextStop");
    for (const Stop& stop : std::span(old_->stops).subspan(1)) {
        nextStop_->addItem(QString("%1. %2").arg(nextStop_->count() + 1).arg(placeText(stop.place)));
    }
    served_->setObjectName("fixServed");
    served_->setRange(0, longestStayDays);
    served_->setDecimals(1);
    served_->setSuffix(' ' + tr("days"));
    fault_->setTextFormat(Qt::PlainText);
    fault_->setWordWrap(true);
    // So that the buttons stay where they are as it changes.
    fault_->setMinimumHeight(5 * fontMetrics().lineSpacing());
    auto* rows = new QFormLayout(this);
    rows->addRow(tr("Position"), position_);
    rows->addRow(tr("Time (UTC)"), time_);
    rows->addRow(tr("Battery left"), battery_);
    rows->addRow(tr("Next stop"), nextStop_);
    rows->addRow(tr("Stay served"), served_);
    rows->addRow(fault_);
    rows->addRow(okAndCancelFor(*this));
    rows->setRowVisible(served_,
                        std::ranges::any_of(old_->stops, [](const Stop& stop) { return stop.terms.stayDays > 0; }));
    rows->setRowVisible(battery_, !old_->battery.readings.empty());
    connect(position_, &QLineEdit::editingFinished, this, &FixDialog::suggest);
    connect(time_, &QDateTimeEdit::dateTimeChanged, this, &FixDialog::suggest);
    connect(nextStop_, &QComboBox::activated, this, [this] {
        hasChosenStop_ = true;
        hasGivenServed_ = false;
        suggest();
    });
    connect(served_, &QDoubleSpinBox::valueChanged, this, [this] { hasGivenServed_ = true; });
    connect(battery_, &QDoubleSpinBox::valueChanged, this, [this] { hasReadBattery_ = true; });
    suggest();
    fault_->setText(tr("It goes into the logbook, and a new route is offered from the newest fix."));
}

void FixDialog::accept() {
    time_->interpretText();
    suggest();
    if (const auto fix = enteredFix()) {
        const TrackPoint point{fix->position, fix->time};
        if (const auto doubt = findFixDoubt(point, mission_.state().watch.typed, *old_, mission_.state());
            doubt && questioned_ != point) {
            questioned_ = point;
            fault_->setText(tr("%1 If it is right, press OK again.").arg(translated(*doubt)));
            return;
        }
        commands_.addFix({.time = fix->time,
                          .position = fix->position,
                          .leftPercent = hasReadBattery_ ? std::optional(battery_->value()) : std::nullopt},
                         fix->nextStop ? std::optional(StopCorrection{fix->time, *fix->nextStop, fix->servedDays})
                                       : std::nullopt);
        QDialog::accept();
    }
}

std::optional<LastFix> FixDialog::enteredFix() {
    try {
        const std::string typed = position_->text().toStdString();
        const auto packed = parsePackedPosition(typed);
        LastFix fix{packed ? *packed : findPlace(typed, mission_.state().settings.waypoints).position,
                    UtcTime(std::chrono::seconds(time_->dateTime().toSecsSinceEpoch()))};
        // A stay belongs to the stop on show.
        if (hasChosenStop_ || hasGivenServed_) {
            fix.nextStop = nextStop_->currentIndex() + 1;
        }
        fix.servedDays = hasGivenServed_ && served_->isEnabled() ? std::optional(served_->value()) : std::nullopt;
        fault_->setText(translated(joined(standingOn(*old_, mission_.state().progress, fix).assumptions, " ")));
        return fix;
    } catch (const Problem& problem) {
        fault_->setText(position_->text().isEmpty() ? tr("Enter the vehicle's position.")
                                                    : translated(problem.message()));
        return std::nullopt;
    }
}

void FixDialog::suggest() {
    const UtcTime when{std::chrono::seconds(time_->dateTime().toSecsSinceEpoch())};
    const Standing standing = standingOn(*old_, mission_.state().progress,
                                         enteredFix().value_or(LastFix{positionAt(old_->track, when), when}));
    if (!hasChosenStop_) {
        nextStop_->setCurrentIndex(static_cast<int>(standing.nextStop) - 1);
    }
    served_->setEnabled(old_->stops[nextStop_->currentIndex() + 1].terms.stayDays > 0);
    if (const QSignalBlocker blocker(served_); !hasGivenServed_) {
        served_->setValue(standing.progress.daysServedAt(standing.ahead.front()).value_or(0));
    }
    if (const QSignalBlocker blocker(battery_); !hasReadBattery_ && !old_->battery.readings.empty()) {
        battery_->setValue(old_->battery.leftPercentAt(when));
    }
}

} // namespace polynya
