#pragma once

#include "planner/mission/replanning.h"

#include <QDialog>
#include <QWidget>

class QComboBox;
class QDateTimeEdit;
class QDoubleSpinBox;
class QLabel;
class QLineEdit;

namespace polynya {

class Mission;
class SeaCommands;

/// Asks where the vehicle is, for the logbook. It deletes itself when it closes.
class FixDialog : public QDialog {
    Q_OBJECT

public:
    /// `old` is the current journey. `shown` is the time to offer, unless the journey is under way now.
    FixDialog(const Mission& mission, SeaCommands& commands, std::shared_ptr<const Journey> old, UtcTime shown,
              QWidget* parent);

    void accept() override;

private:
    /// Empty, with the reason on show, if the position cannot be read.
    std::optional<LastFix> enteredFix();
    void suggest();

    const Mission& mission_;
    SeaCommands& commands_;
    std::shared_ptr<const Journey> old_;
    QLineEdit* position_;
    QDateTimeEdit* time_;
    QDoubleSpinBox* battery_;
    QComboBox* nextStop_;
    QDoubleSpinBox* served_;
    QLabel* fault_;
    /// The questioned fix for which OK was last pressed. Pressing it again accepts that fix.
    std::optional<TrackPoint> questioned_;
    bool hasChosenStop_ = false;
    bool hasGivenServed_ = false;
    bool hasReadBattery_ = false;
};

} // namespace polynya
