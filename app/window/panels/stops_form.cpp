#include "app/window/panels/stops_form.h"

#include "app/window/dialogs/passing_menu.h"
#include "app/window/dialogs/stop_dialog.h"
#include "app/window/model/mission.h"
#include "app/window/model/ocean_source.h"
#include "app/window/model/reports.h"
#include "app/window/panels/mission_form.h"
#include "planner/geo/place_names.h"
#include "planner/io/products/gazetteer.h"
#include "planner/io/products/practice_ocean.h"
#include "widgets/common/display_text.h"
#include "widgets/common/icons.h"
#include "widgets/common/units.h"

#include <QComboBox>
#include <QCompleter>
#include <QGridLayout>
#include <QHBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QLocale>
#include <QMenu>
#include <QPushButton>
#include <QToolButton>
#include <QVBoxLayout>
#include <QWidget>

#include <utility>

namespace polynya {

StopsForm::StopsForm(Mission& mission, const OceanSource& source, Reports& reports)
    : mission_(mission), source_(source), reports_(reports), grid_(new QGridLayout),
      bestOrder_(new QPushButton(tr("Best order"))) {
    auto* add = new QPushButton(iconNamed("add"), tr("Add a stop"));
    add->setObjectName("addStop");
    bestOrder_->setObjectName("bestOrder");
    bestOrder_->setToolTip(tr("Put up to 10 stops between the start and the goal in the quickest order"));
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(add);
    buttons->addWidget(bestOrder_);
    grid_->setColumnStretch(1, 1);
    grid_->setVerticalSpacing(1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(2);
    layout->addLayout(grid_);
    layout->addLayout(buttons);
    connect(add, &QPushButton::clicked, this, [this] {
        isAdding_ = true;
        display();
        rows_[rows_.size() - 2].field->setFocus();
    });
    connect(bestOrder_, &QPushButton::clicked, this, &StopsForm::bestOrderAsked);
    connect(&mission_, &Mission::changed, this, [this] {
        isAdding_ = false;
        display();
    });
    connect(&Units::shared(), &Units::changed, this, &StopsForm::display);
    display();
}

void StopsForm::addRow(const QString& name, const char* objectName) {
    const std::size_t row = rows_.size();
    auto* field = new QComboBox;
    field->setObjectName(objectName);
    field->setAccessibleName(name);
    field->setEditable(true);
    field->setModel(&names_);
    guardFromWheel(field);
    field->setInsertPolicy(QComboBox::NoInsert);
    field->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    field->setMinimumContentsLength(8);
    field->completer()->setCompletionMode(QCompleter::PopupCompletion);
    field->completer()->setFilterMode(Qt::MatchContains);
    field->lineEdit()->setPlaceholderText(tr("Name or position"));
    connect(field, &QComboBox::activated, this, [this, row] { commit(row); });
    connect(field->lineEdit(), &QLineEdit::editingFinished, this, [this, field, row] {
        if (field->lineEdit()->isModified()) {
            commit(row);
        }
    });
    QToolButton* more = iconButton("more", tr("More for %1").arg(name));
    connect(more, &QToolButton::clicked, this, [=, this] {
        auto* menu = new PassingMenu(mission_, this);
        fillMenu(*menu, row);
        menu->popup(more->mapToGlobal(more->rect().bottomLeft()));
    });
    auto* terms = new QLabel;
    terms->setWordWrap(true);
    terms->setObjectName("terms");
    connect(terms, &QLabel::linkActivated, this, [this, row] { openTerms(row); });
    const int line = 2 * static_cast<int>(row);
    grid_->addWidget(new QLabel(name), line, 0);
    grid_->addWidget(field, line, 1);
    grid_->addWidget(more, line, 2);
    grid_->addWidget(terms, line + 1, 1, 1, 2);
    rows_.push_back({field, terms});
}

void StopsForm::commit(std::size_t row) {
    rows_[row].field->lineEdit()->setModified(false);
    try {
        const Lazy<Ocean> ocean([this] {
            if (!source_.ocean()) {
                throw Problem(ProblemCode::BadUsage,
                              say("The coast has not loaded yet. Choose the place again in a moment."));
            }
            return *source_.ocean();
        });
        std::vector<Message> notes;
        const Stop stop{
            placeAfloat(rows_[row].field->currentText().toStdString(), mission_.state().settings, ocean, notes),
            stopIn(row).value_or(Stop{}).terms};
        mission_.edit(tr("Change Stop"), [&](MissionState& state) {
            if (row == 0) {
                state.start = stop.place;
            } else if (row + 1 == rows_.size()) {
                state.goal = stop;
            } else {
                state.via.resize(std::max(state.via.size(), row));
                state.via[row - 1] = stop;
            }
        });
        for (Message& note : notes) {
            reports_.addNote(std::move(note));
        }
    } catch (const Problem& problem) {
        reports_.report(problem);
    }
    display();
}

std::size_t StopsForm::indexOf(std::size_t row) const {
    const MissionState& state = mission_.state();
    return row + 1 == rows_.size() ? state.stops().size() - 1 : row - (state.start ? 0 : 1);
}

void StopsForm::openTerms(std::size_t row) {
    (new StopDialog(mission_, indexOf(row), this))->open();
}

void StopsForm::fillMenu(QMenu& menu, std::size_t row) {
    const MissionState& state = mission_.state();
    const std::size_t count = state.stops().size();
    const std::size_t index = indexOf(row);
    const auto add = [&](const QString& label, bool isPossible, const Mission::Change& change) {
        menu.addAction(label, this, [=, this] { mission_.edit(label, change); })
            ->setEnabled(stopIn(row) && isPossible);
    };
    const auto swapWith = [index](std::size_t other) {
        return [=](MissionState& edited) {
            std::vector<Stop> stops = edited.stops();
            std::swap(stops[index], stops[other]);
            edited.setStops(std::move(stops));
        };
    };
    menu.addAction(tr("Section, Stay and Dates…"), this, [=, this] { openTerms(row); })
        ->setEnabled(row > 0 && stopIn(row));
    add(tr("Move Up"), index > 0, swapWith(index - 1));
    add(tr("Move Down"), index + 1 < count, swapWith(index + 1));
    add(tr("Remove Stop"), true, [index](MissionState& edited) { edited.removeStop(index); });
}

void StopsForm::rebuild(std::size_t count) {
    while (const std::unique_ptr<QLayoutItem> item{grid_->takeAt(0)}) {
        // Later, since one of them may be the sender.
        item->widget()->setObjectName({});
        item->widget()->blockSignals(true);
        if (auto* field = qobject_cast<QComboBox*>(item->widget())) {
            field->lineEdit()->setModified(false);
        }
        item->widget()->hide();
        item->widget()->deleteLater();
    }
    rows_.clear();
    addRow(tr("Start"), "start");
    while (rows_.size() + 1 < count) {
        addRow(tr("Stop %1").arg(rows_.size()), "via");
    }
    addRow(tr("Goal"), "goal");
    // New widgets would otherwise come last in the window's tab order.
    QWidget* previous = this;
    for (int i = 0; i < grid_->count(); ++i) {
        if (QWidget* control = grid_->itemAt(i)->widget(); control->focusPolicy() != Qt::NoFocus) {
            setTabOrder(std::exchange(previous, control), control);
        }
    }
    setTabOrder(previous, findChild<QPushButton*>("addStop"));
}

std::optional<Stop> StopsForm::stopIn(std::size_t row) const {
    const MissionState& state = mission_.state();
    if (row == 0) {
        return state.start ? std::optional(Stop{*state.start}) : std::nullopt;
    }
    if (row + 1 == rows_.size()) {
        return state.goal;
    }
    return row <= state.via.size() ? std::optional(state.via[row - 1]) : std::nullopt;
}

void StopsForm::display() {
    constexpr std::size_t mostRowsWithHint = 6;
    const MissionState& state = mission_.state();
    QStringList names;
    std::ranges::transform(state.settings.waypoints, std::back_inserter(names), placeText);
    const QStringList own = names;
    for (const Landmark& landmark : practice::landmarks()) {
        if (const QString name = QString::fromStdString(landmark.place.name);
            !own.contains(name, Qt::CaseInsensitive)) {
            names << name;
        }
    }
    if (names != names_.stringList()) {
        names_.setStringList(names);
    }
    if (const std::size_t count = state.via.size() + (isAdding_ ? 3 : 2); rows_.size() != count) {
        rebuild(count);
    }
    for (std::size_t row = 0; row < rows_.size(); ++row) {
        const auto [field, label] = rows_[row];
        const std::optional<Stop> stop = stopIn(row);
        const QString text = stop ? placeText(stop->place) : QString();
        field->setCurrentIndex(field->findText(text));
        field->lineEdit()->setText(text);
        field->lineEdit()->setCursorPosition(0);
        field->setToolTip(stop ? positionText(stop->place.position) : QString());
        const StopTerms terms = stop.value_or(Stop{}).terms;
        const Section section = terms.section.value_or(Section{});
        QStringList parts{
            !terms.section
                ? ""
                : (section.isMost ? tr("section, as often as possible") : tr("section ×%1").arg(section.passes)),
            terms.stayDays > 0 ? tr("%1 days on station").arg(QLocale().toString(terms.stayDays)) : "",
            terms.earliest ? tr("from %1").arg(dayText(*terms.earliest)) : "",
            terms.latest ? tr("by %1").arg(dayText(*terms.latest)) : ""};
        parts.removeAll("");
        label->setText(
            QString("<a href='terms' style='color:%1'>%2</a>")
                .arg(palette().color(QPalette::PlaceholderText).name(QColor::HexArgb),
                     (parts.isEmpty() ? tr("section, stay, dates…") : parts.join(", ")).toHtmlEscaped()));
        label->setVisible(row > 0 && stop && (!parts.isEmpty() || rows_.size() <= mostRowsWithHint));
    }
    bestOrder_->setEnabled(state.hasStopsToOrder());
}

} // namespace polynya
