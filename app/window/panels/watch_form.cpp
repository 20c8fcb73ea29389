#include "app/window/panels/watch_form.h"

#include "app/window/common/file_dialogs.h"
#include "app/window/model/log_source.h"
#include "app/window/model/sea_status.h"
#include "planner/mission/status_text.h"
#include "widgets/common/date_field.h"
#include "widgets/common/display_text.h"
#include "widgets/common/icons.h"
#include "widgets/common/units.h"

#include <QAbstractItemView>
#include <QCheckBox>
#include <QComboBox>
#include <QDateEdit>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>

namespace polynya {
namespace {

QLabel* makeWrappingLabel(const char* objectName = "") {
    auto* label = new QLabel;
    label->setObjectName(objectName);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setMinimumWidth(1);
    return label;
}

} // namespace

WatchForm::WatchForm(Mission& mission, const LogSource& logs, const SeaStatus& status)
    : MissionForm(mission), logs_(logs), status_(status) {
    addLogs();
    addNextStop();
    addLessons();
    QCheckBox* disabled = addTick(
        tr("The vehicle is disabled, and drifts"), "disabled",
        [](const MissionState& state) { return state.watch.disabledSince.has_value(); },
        [this](MissionState& state, bool isOn) {
            const std::vector<Fix>& fixes = logs_.logbook()->fixes;
            state.watch.disabledSince = isOn && !fixes.empty() ? std::optional(fixes.back().time) : std::nullopt;
            state.watch.record.push_back(
                {utcNow(), WatchEntry::Kind::Decision,
                 (isOn ? tr("The vehicle is disabled.") : tr("The vehicle flies again.")).toStdString()});
        });
    showOnlyIf(disabled, [this](const MissionState& state) {
        return state.watch.isAtSea() && !logs_.logbook()->fixes.empty();
    });
    addReplay();
    connect(&logs, &LogSource::changed, this, &WatchForm::display);
    connect(&status, &SeaStatus::changed, this, &WatchForm::display);
    display();
}

void WatchForm::addLogs() {
    QLabel* names = makeWrappingLabel("logNames");
    QToolButton* clear = iconButton("close", tr("Stop watching these logs"));
    clear->setObjectName("clearLogs");
    connect(clear, &QToolButton::clicked, this,
            [this] { mission().edit(tr("Remove Logs"), [](MissionState& state) { state.watch.logs.clear(); }); });
    auto* listing = new QHBoxLayout;
    listing->addWidget(names, 1);
    listing->addWidget(clear, 0, Qt::AlignTop);
    rows().addRow(listing);
    auto* buttons = new QHBoxLayout;
    const auto addButton = [&](const QString& label, const char* objectName, const std::function<void()>& act) {
        auto* button = new QPushButton(label);
        button->setObjectName(objectName);
        connect(button, &QPushButton::clicked, this, act);
        buttons->addWidget(button);
        return button;
    };
    addButton(tr("Log folder…"), "watchFolder", [this] { emit logsAsked(true); });
    addButton(tr("Log files…"), "watchFiles", [this] { emit logsAsked(false); });
    QPushButton* fix = addButton(tr("Type a fix…"), "typeFix", [this] { emit fixAsked(); });
    rows().addRow(buttons);
    onDisplay([=, this](const MissionState& state) {
        constexpr qsizetype mostListed = 3;
        QStringList listed;
        for (const Path& path : state.watch.logs) {
            listed << breakable(textOf(path.has_filename() ? path.filename() : path.parent_path().filename()));
        }
        listed = listed.size() > mostListed ? listed.first(mostListed) << "…" : listed;
        names->setText(listed.isEmpty() ? tr("Give the folder in which the vehicle's logs arrive. It is watched, "
                                             "and so are the ice folders.")
                                        : tr("Watching %1. Fixes: %2.")
                                              .arg(listed.join(", "),
                                                   numberText(static_cast<double>(logs_.logbook()->fixes.size()))));
        clear->setVisible(!listed.isEmpty());
        fix->setEnabled(state.hasEnds());
    });
}

void WatchForm::addNextStop() {
    auto* box = new QComboBox;
    box->setObjectName("nextStop");
    box->setAccessibleName(tr("Next stop"));
    box->setToolTip(tr("The logbook decides which stops have been reached. Choose another if it is wrong"));
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    rows().addRow(box->accessibleName(), box);
    connect(box, &QComboBox::activated, this, [this, box](int index) {
        const StopCorrection correction{status_.status()->lastFix.time, static_cast<std::size_t>(index) + 1};
        const QString entry = tr("Corrected the next stop to %1.").arg(box->currentText());
        mission().edit(tr("Correct the Next Stop"), [&](MissionState& state) {
            state.watch.correction = correction;
            state.watch.record.push_back({utcNow(), WatchEntry::Kind::Decision, entry.toStdString()});
        });
    });
    onDisplay([this, box](const MissionState& state) {
        const bool isKnown = status_.status() && state.watch.isAtSea();
        rows().setRowVisible(box, isKnown);
        if (isKnown && !box->view()->isVisible()) {
            box->clear();
            for (const Stop& stop : std::span(state.watch.route->stops).subspan(1)) {
                box->addItem(QString("%1. %2").arg(box->count() + 1).arg(placeText(stop.place)));
            }
            box->setCurrentIndex(static_cast<int>(status_.status()->nextStop) - 1);
        }
    });
}

void WatchForm::addLessons() {
    auto* table = new QWidget;
    auto* grid = new QGridLayout(table);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setVerticalSpacing(2);
    const QStringList headings{tr("Plan on it"), tr("Assumed"), tr("Learned")};
    for (int column = 0; column < headings.size(); ++column) {
        auto* heading = new QLabel(headings[column]);
        heading->setForegroundRole(QPalette::PlaceholderText);
        grid->addWidget(heading, 0, column);
        grid->setColumnStretch(column, column > 0 ? 1 : 0);
    }
    const std::array names{"learnSpeed", "learnBattery", "learnCurrent"};
    for (int row = 0; const Lesson& lesson : lessonsOf({}, {})) {
        auto* tick = new QCheckBox(translated(lesson.label));
        tick->setObjectName(names[row]);
        tick->setToolTip(tr("Plan the next route on what was learned, in place of what was assumed"));
        QLabel* assumed = makeWrappingLabel();
        QLabel* learned = makeWrappingLabel();
        connect(tick, &QCheckBox::clicked, this, [this, isAllowed = lesson.isAllowed](bool isOn) {
            mission().edit(tr("Change What Is Learned"),
                           [=](MissionState& state) { state.watch.*isAllowed = isOn; });
        });
        onDisplay([=, this](const MissionState& state) {
            const Lesson now = lessonsOf(status_.status() ? status_.status()->learned : Learned{}, state)[row];
            tick->setChecked(state.watch.*now.isAllowed);
            assumed->setText(translated(now.assumed));
            learned->setText(translated(now.learned));
        });
        grid->addWidget(tick, ++row, 0);
        grid->addWidget(assumed, row, 1);
        grid->addWidget(learned, row, 2);
    }
    rows().addRow(table);
    showOnlyIf(table, [](const MissionState& state) { return state.watch.isAtSea(); });
}

void WatchForm::addReplay() {
    auto* tick = new QCheckBox(tr("Replay as of"));
    tick->setObjectName("replay");
    tick->setToolTip(tr("Use only the fixes and charts that were known on that day"));
    QDateEdit* date = makeDateField("replayDate");
    date->setAccessibleName(tick->text());
    rows().addRow(tick, date);
    const auto apply = [=, this] {
        mission().edit(tr("Replay"), [&](MissionState& state) {
            state.asOf = tick->isChecked() ? std::optional(toUtcDay(date->date())) : std::nullopt;
        });
    };
    connect(tick, &QCheckBox::clicked, this, apply);
    connect(date, &QDateEdit::dateChanged, this, apply);
    onDisplay([=, this](const MissionState& state) {
        const QSignalBlocker blocker(date);
        const std::vector<Fix>& fixes = logs_.logbook()->fixes;
        tick->setChecked(state.asOf.has_value());
        date->setEnabled(tick->isChecked());
        date->setDate(toQDate(state.asOf || fixes.empty() ? state.now() : fixes.back().time));
        rows().setRowVisible(date, state.asOf || !fixes.empty());
    });
}

} // namespace polynya
