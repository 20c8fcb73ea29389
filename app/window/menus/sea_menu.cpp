#include "app/window/menus/sea_menu.h"

#include "app/window/files/importer.h"
#include "app/window/model/mission.h"
#include "app/window/model/planned_journey.h"
#include "app/window/model/sea_commands.h"
#include "app/window/model/sea_status.h"

namespace polynya {

SeaMenu::SeaMenu(const Mission& mission, const PlannedJourney& planned, SeaStatus& status, SeaCommands& commands,
                 Importer& importer, QWidget* window)
    : ActionMenu(tr("At &Sea"), window) {
    addItem(
        tr("Watch a &Log Folder…"), "openLogFolder", [&importer] { importer.askFor(FileKind::Logs, true); },
        tr("Ctrl+L"));
    addItem(tr("&Open Log Files…"), "openLogs", [&importer] { importer.askFor(FileKind::Logs); });
    QAction* fix = addItem(tr("Enter a &Fix…"), "replan", [this] { emit fixAsked(); }, tr("Ctrl+R"), "fix");
    addSeparator();
    QAction* accept = addItem(tr("&Accept the New Route"), "accept", [&status] { status.accept(); });
    QAction* report = addItem(
        tr("Write Situation &Report…"), "situationReport", [this] { emit reportAsked(); }, tr("Ctrl+Shift+P"));
    addItem(tr("Show Other Missions or a S&hip…"), "openCompany", [&importer] { importer.askForCompany(); });
    addSeparator();
    QAction* back =
        addItem(tr("&Back to Planning"), "backToPlanning", [&commands] { commands.goBackToPlanning(); });
    const auto enable = [=, &mission, &planned, &status] {
        fix->setEnabled(planned.current() != nullptr);
        accept->setEnabled(status.isCurrent() && status.offer() != nullptr);
        report->setEnabled(status.isCurrent());
        back->setEnabled(mission.state().watch.isAtSea());
    };
    connect(&planned, &PlannedJourney::changed, this, enable);
    connect(&status, &SeaStatus::changed, this, enable);
    enable();
}

} // namespace polynya
