#include "app/window/panels/mission_form.h"

#include "widgets/common/display_text.h"
#include "widgets/common/units.h"

#include <QAbstractSpinBox>
#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QEvent>
#include <QFormLayout>
#include <QFrame>
#include <QScrollArea>
#include <QScrollBar>
#include <QToolButton>
#include <QWidget>

namespace polynya {
namespace {

class Scroller : public QScrollArea {
public:
    QSize minimumSizeHint() const override {
        return {widget()->minimumSizeHint().width() + verticalScrollBar()->sizeHint().width(),
                QScrollArea::minimumSizeHint().height()};
    }

    bool eventFilter(QObject* watched, QEvent* event) override {
        if (event->type() == QEvent::LayoutRequest) {
            updateGeometry();
        }
        return QScrollArea::eventFilter(watched, event);
    }
};

/// Scrolling a form must not change the fields that pass under the mouse.
class WheelGuard : public QObject {
public:
    explicit WheelGuard(QWidget* field) : QObject(field) {
        field->setFocusPolicy(Qt::StrongFocus);
        field->installEventFilter(this);
    }

    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        const bool isStray = event->type() == QEvent::Wheel;
        if (isStray) {
            event->ignore();
        }
        return isStray;
    }
};

} // namespace

MissionForm::MissionForm(Mission& mission) : mission_(mission), rows_(new QFormLayout(this)) {
    rows_->setVerticalSpacing(4);
    rows_->setContentsMargins(2, 4, 4, 4);
    connect(&mission_, &Mission::changed, this, &MissionForm::display);
    connect(&Units::shared(), &Units::changed, this, &MissionForm::display);
}

QDoubleSpinBox* MissionForm::addNumber(const Number& number) {
    auto* box = new QDoubleSpinBox;
    box->setObjectName(number.objectName);
    box->setToolTip(number.help);
    box->setAccessibleName(number.label);
    box->setKeyboardTracking(false);
    guardFromWheel(box);
    box->setStepType(QAbstractSpinBox::AdaptiveDecimalStepType);
    box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    box->setMinimumWidth(fontMetrics().horizontalAdvance("000.00 Ah/day"));
    rows_->addRow(number.label, box);
    connect(box, &QDoubleSpinBox::valueChanged, this, [this, number](double shown) {
        mission_.edit(
            number.label,
            [&](MissionState& state) { // The range, as rounded in other units, may reach a little farther.
                number.value(state) = std::clamp(shown * number.unit().size, number.least, number.most);
            });
    });
    onDisplay([box, number](MissionState& state) {
        const QSignalBlocker blocker(box);
        const Unit unit = number.unit();
        box->setSuffix(unit.name == "%" || unit.name.isEmpty() ? unit.name : ' ' + unit.name);
        box->setDecimals(unit.decimals);
        box->setRange(number.least / unit.size, number.most / unit.size);
        box->setValue(number.value(state) / unit.size);
    });
    return box;
}

std::vector<QDoubleSpinBox*> MissionForm::addLimits(LimitRow::Topic topic) {
    const std::array<std::function<Unit()>, 4> units{fixedUnit("%", 1), distanceUnit, fixedUnit(tr("m"), 0),
                                                     fixedUnit(tr("days"), 0)};
    std::vector<QDoubleSpinBox*> fields;
    for (const LimitRow& row : limitTable()) {
        if (row.topic == topic) {
            fields.push_back(
                addNumber({translated(row.label), row.name, translated(row.help), row.least, row.most,
                           [&row](MissionState& state) -> double& { return state.settings.limits.*row.value; },
                           units[static_cast<int>(row.unit)]}));
        }
    }
    return fields;
}

QCheckBox* MissionForm::addTick(const QString& label, const char* objectName,
                                const std::function<bool(const MissionState&)>& isOn,
                                const std::function<void(MissionState&, bool)>& set) {
    auto* box = new QCheckBox(label);
    box->setObjectName(objectName);
    rows_->addRow(box);
    connect(box, &QCheckBox::clicked, this, [=, this](bool isChecked) {
        mission_.edit(label, [&](MissionState& state) { set(state, isChecked); });
    });
    onDisplay([=](const MissionState& state) { box->setChecked(isOn(state)); });
    return box;
}

QComboBox* MissionForm::addChoice(const QString& label, const char* objectName, const QStringList& items,
                                  const std::function<int(const MissionState&)>& index,
                                  const std::function<void(MissionState&, int)>& set) {
    auto* box = new QComboBox;
    box->setObjectName(objectName);
    box->setAccessibleName(label);
    box->addItems(items);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(8);
    rows_->addRow(label, box);
    connect(box, &QComboBox::activated, this,
            [=, this](int chosen) { mission_.edit(label, [&](MissionState& state) { set(state, chosen); }); });
    onDisplay([=](const MissionState& state) { box->setCurrentIndex(index(state)); });
    return box;
}

void MissionForm::showOnlyIf(QWidget* control, const std::function<bool(const MissionState&)>& holds) {
    onDisplay(
        [control, holds, rows = rows_](const MissionState& state) { rows->setRowVisible(control, holds(state)); });
}

void MissionForm::beginFold(const QString& title, const char* objectName) {
    auto* button = new QToolButton;
    button->setObjectName(objectName);
    button->setText(title);
    button->setArrowType(Qt::RightArrow);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setAutoRaise(true);
    auto* folded = new QWidget;
    rows_->addRow(button);
    rows_->addRow(folded);
    folded->hide();
    connect(button, &QToolButton::clicked, this, [button, folded] {
        folded->setVisible(folded->isHidden());
        button->setArrowType(folded->isHidden() ? Qt::RightArrow : Qt::DownArrow);
    });
    rows_ = new QFormLayout(folded);
    rows_->setVerticalSpacing(4);
    rows_->setContentsMargins(0, 0, 0, 0);
}

void MissionForm::display() {
    MissionState state = mission_.state();
    for (const auto& displayPart : displays_) {
        displayPart(state);
    }
}

std::function<MissionForm::Unit()> MissionForm::fixedUnit(const QString& name, int decimals) {
    return [=] { return Unit{name, 1, decimals}; };
}

MissionForm::Unit MissionForm::speedUnit() {
    return Units::shared().speed();
}

MissionForm::Unit MissionForm::distanceUnit() {
    return {Units::shared().distanceUnit(), Units::shared().kmPerUnit(), 1};
}

LimitsForm::LimitsForm(Mission& mission, LimitRow::Topic topic) : MissionForm(mission) {
    rows().setContentsMargins(0, 0, 0, 0);
    addLimits(topic);
    display();
}

void guardFromWheel(QWidget* field) {
    new WheelGuard(field);
}

QWidget* inScroller(QWidget* content) {
    auto* scroller = new Scroller;
    scroller->setWidget(content);
    scroller->setWidgetResizable(true);
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    for (QWidget* field : content->findChildren<QWidget*>()) {
        if (field->focusPolicy() == Qt::WheelFocus || field->inherits("QSlider")) {
            guardFromWheel(field);
        }
    }
    return scroller;
}

} // namespace polynya
