#include "app/window/common/file_dialogs.h"
#include "app/window/dialogs/fix_dialog.h"
#include "app/window/files/exporter.h"
#include "app/window/files/importer.h"
#include "app/window/main_window.h"
#include "app/window/map/map_panel.h"
#include "app/window/menus/sea_menu.h"
#include "app/window/panels/calendar_panel.h"
#include "app/window/panels/console.h"
#include "app/window/panels/logbook_panel.h"
#include "app/window/panels/watch_form.h"

#include <QApplication>

namespace polynya {

void MainWindow::addSeaPanels() {
    auto* form = new WatchForm(mission_, logs_, status_);
    connect(form, &WatchForm::logsAsked, this,
            [this](bool isFolder) { importer_->askFor(FileKind::Logs, isFolder); });
    connect(form, &WatchForm::fixAsked, this, &MainWindow::askForFix);
    console_->add(tr("Logs and learning"), "watchPage", Console::Below, Console::AtSea, inScroller(form));
    auto* logbook = new LogbookPanel(mission_, source_, logs_, clock_, reports_);
    connect(logbook, &LogbookPanel::fixChosen, map_, &MapPanel::select);
    console_->add(tr("Logbook"), "logbookPage", Console::Below, Console::AtSea, logbook);

    connect(importer_.get(), &Importer::logsChosen, &seaCommands_, &SeaCommands::addLogs);
    connect(exporter_.get(), &Exporter::routeExported, this, [this](const Path& path) {
        if (mission_.state().watch.isAtSea()) {
            mission_.record(WatchEntry::Kind::Decision,
                            tr("Exported the route to %1.").arg(textOf(path.filename())));
        }
    });
    connect(&mission_, &Mission::changed, this, &MainWindow::followWatch);
    connect(&logs_, &LogSource::changed, this, &MainWindow::showFlown);
    connect(&status_, &SeaStatus::changed, this, &MainWindow::showFlown);
    connect(&status_, &SeaStatus::alerted, this, [this] { QApplication::alert(this); });
    showFlown();
}

SeaMenu* MainWindow::makeSeaMenu() {
    auto* menu = new SeaMenu(mission_, planned_, status_, seaCommands_, *importer_, this);
    connect(menu, &SeaMenu::fixAsked, this, &MainWindow::askForFix);
    connect(menu, &SeaMenu::reportAsked, this,
            [this] { exporter_->writeSituationReport(logs_.logbook(), *status_.status()); });
    return menu;
}

void MainWindow::askForFix() {
    if (const auto journey = planned_.current()) {
        (new FixDialog(mission_, seaCommands_, journey, clock_.time(), this))->open();
    }
}

void MainWindow::followWatch() {
    if (const bool isAtSea = mission_.state().watch.isAtSea(); !std::exchange(wasAtSea_, isAtSea) && isAtSea) {
        console_->raise("logbookPage");
    }
}

void MainWindow::showFlown() {
    const auto& status = status_.status();
    const std::vector<Fix>& fixes = logs_.logbook()->fixes;
    map_->showFlown({logs_.logbook(), status ? status->drift : std::nullopt});
    if (fixes.empty()) {
        calendar_->setFlown({});
        return;
    }
    // Fixes from before the launch are the ship's.
    const auto& baseline = mission_.state().watch.baseline;
    const UtcTime first = std::min(baseline ? baseline->depart() : fixes.front().time, fixes.back().time);
    calendar_->setFlown({{{first, fixes.back().time}, status ? std::optional(status->daysBehind) : std::nullopt}});
}

} // namespace polynya
