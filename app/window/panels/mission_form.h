#pragma once

#include "app/window/model/mission.h"
#include "planner/rules/limits.h"
#include "widgets/common/units.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QWidget>

namespace polynya {

/// A form whose controls show parts of the mission and edit them. It shows the mission afresh after any change.
class MissionForm : public QWidget {
    Q_OBJECT

protected:
    using Unit = Units::Unit;

    struct Number {
        QString label;
        const char* objectName;
        QString help;
        /// In stored units.
        double least;
        double most;
        std::function<double&(MissionState&)> value;
        std::function<Unit()> unit;
    };

    explicit MissionForm(Mission& mission);

    Mission& mission() { return mission_; }
    QFormLayout& rows() { return *rows_; }
    QDoubleSpinBox* addNumber(const Number& number);
    /// A field for each row of the table of limits that has this topic.
    std::vector<QDoubleSpinBox*> addLimits(LimitRow::Topic topic);
    QCheckBox* addTick(const QString& label, const char* objectName,
                       const std::function<bool(const MissionState&)>& isOn,
                       const std::function<void(MissionState&, bool)>& set);
    QComboBox* addChoice(const QString& label, const char* objectName, const QStringList& items,
                         const std::function<int(const MissionState&)>& index,
                         const std::function<void(MissionState&, int)>& set);
    /// The rows that follow are folded away under this title.
    void beginFold(const QString& title, const char* objectName);
    /// The control's row is there only while this holds.
    void showOnlyIf(QWidget* control, const std::function<bool(const MissionState&)>& holds);
    void onDisplay(std::function<void(MissionState&)> displayPart) { displays_.push_back(std::move(displayPart)); }
    void display();

    static std::function<Unit()> fixedUnit(const QString& name, int decimals);
    static Unit speedUnit();
    static Unit distanceUnit();

private:
    Mission& mission_;
    QFormLayout* rows_;
    std::vector<std::function<void(MissionState&)>> displays_;
};

/// Nothing but the limits of one topic.
class LimitsForm : public MissionForm {
public:
    LimitsForm(Mission& mission, LimitRow::Topic topic);
};

/// The wheel then scrolls the panel, and never changes the field.
void guardFromWheel(QWidget* field);

/// Scrolls up and down, and is never narrower than its content.
QWidget* inScroller(QWidget* content);

} // namespace polynya
