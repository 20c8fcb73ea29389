#include "app/window/panels/alternatives_panel.h"

#include "app/window/common/file_dialogs.h"
#include "app/window/model/mission.h"
#include "app/window/model/ocean_source.h"
#include "app/window/model/other_journeys.h"
#include "app/window/model/planned_journey.h"
#include "widgets/common/display_text.h"
#include "widgets/common/icons.h"
#include "widgets/common/units.h"
#include "widgets/panels/summary_label.h"

#include <QHBoxLayout>
#include <QInputDialog>
#include <QLineEdit>
#include <QPushButton>
#include <QVBoxLayout>

namespace polynya {

AlternativesPanel::AlternativesPanel(Mission& mission, const OceanSource& source, const PlannedJourney& planned,
                                     const OtherJourneys& others)
    : mission_(mission), source_(source), planned_(planned), others_(others),
      table_(new TextGrid("alternatives", tr("Alternatives"))),
      keep_(new QPushButton(iconNamed("add"), tr("Keep this journey"))) {
    keep_->setObjectName("keepJourney");
    keep_->setToolTip(tr("Keep it on the map and the calendar, to compare with the next ones that you plan"));
    connect(keep_, &QPushButton::clicked, this, &AlternativesPanel::keepCurrent);
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(keep_);
    auto* company = new QPushButton(tr("Add a ship or vehicle…"));
    company->setObjectName("addCompany");
    company->setToolTip(tr("Show another mission, or a ship's timed track, on the same map, calendar and clock"));
    connect(company, &QPushButton::clicked, this, &AlternativesPanel::companyAsked);
    buttons->addWidget(company);
    buttons->addStretch();
    auto* onSelection = new QHBoxLayout;
    const auto addButton = [&](const QString& label, const char* objectName,
                               const std::function<void(std::size_t)>& act) {
        QPushButton* button = forSelection_.emplace_back(new QPushButton(label));
        button->setObjectName(objectName);
        onSelection->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this, act] { act(table_->selectedRow()); });
    };
    addButton(tr("Use its stops and date"), "useAlternative", [this](std::size_t index) { takeUp(index); });
    addButton(tr("Rename…"), "renameAlternative", [this](std::size_t index) { rename(index); });
    addButton(tr("Remove"), "removeAlternative", [this](std::size_t index) { remove(index); });

    QVBoxLayout* layout = compactColumnIn(this);
    layout->addLayout(buttons);
    layout->addWidget(table_, 1);
    layout->addLayout(onSelection);
    onSelection->addStretch();
    connect(table_, &TextGrid::rowChosen, this, [this](int row) {
        enableButtons();
        emit trackChosen(rows_[row].journey ? rows_[row].journey->track : Track());
    });
    connect(&mission_, &Mission::changed, this, &AlternativesPanel::refresh);
    connect(&planned_, &PlannedJourney::changed, this, &AlternativesPanel::refresh);
    connect(&others_, &OtherJourneys::companyChanged, this, &AlternativesPanel::refresh);
    connect(&Units::shared(), &Units::changed, this, &AlternativesPanel::display);
    refresh();
}

void AlternativesPanel::keepCurrent() {
    if (const auto journey = planned_.current()) {
        mission_.edit(tr("Keep Alternative"), [&](MissionState& state) {
            int number = 1;
            const auto numbered = [&] { return tr("Plan %1, ").arg(number).toStdString(); };
            while (std::ranges::any_of(
                state.alternatives, [&](const Alternative& kept) { return kept.name.starts_with(numbered()); })) {
                ++number;
            }
            state.alternatives.push_back({numbered() + dayText(journey->depart()).toStdString(), journey});
        });
    }
}

void AlternativesPanel::remove(std::size_t index) {
    mission_.edit(tr("Remove %1").arg(rows_[index].name),
                  [index, path = rows_[index].company](MissionState& state) {
                      if (path.empty()) {
                          state.alternatives.erase(state.alternatives.begin() + static_cast<std::ptrdiff_t>(index));
                      }
                      std::erase(state.company, path);
                  });
}

void AlternativesPanel::rename(std::size_t index) {
    if (const QString name =
            QInputDialog::getText(this, tr("Rename Alternative"), tr("Name"), QLineEdit::Normal, rows_[index].name)
                .trimmed();
        !name.isEmpty()) {
        mission_.edit(tr("Rename Alternative"),
                      [&](MissionState& state) { state.alternatives.at(index).name = name.toStdString(); });
    }
}

void AlternativesPanel::takeUp(std::size_t index) {
    mission_.edit(tr("Use Alternative"),
                  [journey = rows_[index].journey](MissionState& state) { state.takeUp(*journey); });
}

void AlternativesPanel::refresh() {
    rows_.clear();
    for (const Alternative& kept : mission_.state().alternatives) {
        rows_.push_back({QString::fromStdString(kept.name).simplified(), kept.journey});
    }
    if (const auto journey = planned_.current()) {
        rows_.push_back({tr("Current journey"), journey});
    }
    for (const auto& [path, companion, failure] : others_.company()) {
        rows_.push_back(companion ? Row{QString::fromStdString(companion->name), companion->journey, path}
                                  : Row{translated(failure), nullptr, path});
    }
    display();
    job_.cancel();
    if (!source_.isCurrent() || !planned_.current()) {
        return;
    }
    job_.start(
        [asked = rows_, ocean = *source_.ocean(),
         psi = mission_.state().settings.limits.psiPercent](const std::stop_token& stop) {
            std::vector<Row> rows = asked;
            for (Row& row : rows) {
                row.risk =
                    row.company.empty() ? riskFiguresOf(row.journey->track, ocean, psi, stop) : RiskFigures{};
            }
            return rows;
        },
        [this](std::vector<Row> rows) {
            rows_ = std::move(rows);
            const int row = table_->selectedRow();
            display();
            table_->markRow(row);
            enableButtons();
        });
}

void AlternativesPanel::display() {
    const auto daysText = [](std::optional<double> days) { return days ? numberText(*days, 1) : "–"; };
    table_->setRows({{tr("Name"), tr("Depart"), tr("Arrive"), tr("Days"), tr("Waiting"), tr("Distance"),
                      tr("Risk days"), tr("Worst year"), tr("Battery")},
                     rows_.size(),
                     [=, this](std::size_t i) -> QStringList {
                         if (!rows_[i].journey) {
                             return QStringList{rows_[i].name} + QStringList(8, "–");
                         }
                         const Journey& journey = *rows_[i].journey;
                         return {rows_[i].name,
                                 dayText(journey.depart()),
                                 dayText(journey.arrive()),
                                 daysText(journey.days()),
                                 daysText(journey.waitDays()),
                                 distanceText(journey.distanceKm()),
                                 daysText(rows_[i].risk.ownDays),
                                 daysText(rows_[i].risk.worstYearDays),
                                 journey.battery.readings.empty()
                                     ? "–"
                                     : percentText(std::floor(journey.battery.leftPercentAt(journey.arrive())))};
                     },
                     [this](std::size_t i) {
                         return !rows_[i].journey || !rows_[i].journey->verdict.isSafe() ||
                                rows_[i].journey->battery.isShort();
                     }});
    enableButtons();
}

void AlternativesPanel::enableButtons() {
    keep_->setEnabled(planned_.current() != nullptr);
    const auto row = static_cast<std::size_t>(table_->selectedRow());
    const bool isCompany = row < rows_.size() && !rows_[row].company.empty();
    for (QPushButton* button : forSelection_) {
        button->setEnabled(row < mission_.state().alternatives.size() ||
                           (isCompany && button == forSelection_.back()));
    }
}

} // namespace polynya
