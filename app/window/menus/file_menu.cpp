#include "app/window/menus/file_menu.h"

#include "app/window/files/document.h"
#include "app/window/files/exporter.h"
#include "app/window/files/importer.h"
#include "app/window/model/examples.h"
#include "app/window/model/ocean_source.h"
#include "app/window/model/planned_journey.h"

#include <QAction>
#include <QKeySequence>
#include <QMenu>
#include <QWidget>

namespace polynya {

FileMenu::FileMenu(const OceanSource& source, const PlannedJourney& planned, Document& document, Importer& importer,
                   Exporter& exporter, QWidget* window)
    : ActionMenu(tr("&File"), window), source_(source), planned_(planned) {
    addMissionItems(document);
    addSeparator();
    addDataItems(importer);
    addSeparator();
    addExportItems(exporter);
    addSeparator();
    addItem(tr("&Quit"), "quit", [window] { window->close(); }, tr("Ctrl+Q"));
}

void FileMenu::addMissionItems(Document& document) {
    addItem(tr("&New Mission"), "new", [&document] { document.startNew(); }, QKeySequence::New, "new");
    addItem(tr("&Open Mission…"), "open", [&document] { document.askAndOpen(); }, QKeySequence::Open, "open");
    QMenu* recent = addMenu(tr("Open Recen&t"));
    recent->setObjectName("recent");
    connect(this, &QMenu::aboutToShow, recent, [recent, &document] {
        recent->clear();
        for (const QString& path : Document::recentFiles()) {
            recent->addAction(QString(path).replace('&', "&&"), &document,
                              [path, &document] { document.open(path.toStdString()); });
        }
        recent->setEnabled(!recent->isEmpty());
    });
    QMenu* examples = addMenu(tr("Open an E&xample"));
    examples->setObjectName("examples");
    for (const Examples::Example& example : Examples::all()) {
        examples->addAction(example.title, &document,
                            [&document, mission = example.mission] { document.openExample(mission); });
    }
    addItem(tr("&Save"), "save", [&document] { document.save(); }, QKeySequence::Save, "save");
    addItem(tr("Save &As…"), "saveAs", [&document] { document.saveAs(); }, tr("Ctrl+Shift+S"));
}

void FileMenu::addDataItems(Importer& importer) {
    const auto ask = [&importer](FileKind kind, bool isFolder = false) {
        return [=, &importer] { importer.askFor(kind, isFolder); };
    };
    addItem(tr("Down&load Ice…"), "download", [&importer] { importer.download(false); }, {}, "download");
    addItem(
        tr("Bring Ice &Up to Date"), "updateIce", [&importer] { importer.bringUpToDate(); }, tr("Ctrl+Shift+U"));
    addItem(tr("Open &Ice Folder…"), "openIceFolder", ask(FileKind::Ice, true), tr("Ctrl+I"));
    addItem(tr("Open &Currents…"), "openCurrents", ask(FileKind::Currents));
    auto* other = new ActionMenu(tr("Other &Data"), this);
    addMenu(other);
    other->addItem(tr("Open &Ice Files…"), "openIceFiles", ask(FileKind::Ice));
    other->addItem(tr("Open Sea&bed…"), "openSeabed", ask(FileKind::Seabed));
    other->addItem(tr("Open &Coast…"), "openCoast", ask(FileKind::Coast));
    other->addItem(tr("Open &Keep-out Areas…"), "openKeepOut", ask(FileKind::KeepOut));
    other->addItem(tr("Open Iceberg &List…"), "openIcebergs", ask(FileKind::Icebergs));
    other->addItem(tr("Open a Satellite I&mage…"), "openImage", ask(FileKind::Imagery));
    other->addSeparator();
    other->addItem(tr("Use &Still Water"), "stillWater", [&importer] { importer.useStillWater(); });
    other->addItem(tr("Use the &Practice Ocean"), "practiceOcean", [&importer] { importer.usePracticeOcean(); });
    other->addItem(
        tr("&Read the Files Again"), "reload", [&importer] { importer.readAgain(); }, QKeySequence::Refresh);
    addItem(tr("Open &Waypoints…"), "openWaypoints", ask(FileKind::Waypoints));
    addItem(tr("Open a &Route…"), "openRoute", ask(FileKind::Route));
}

void FileMenu::addExportItems(Exporter& exporter) {
    const auto act = [&exporter](void (Exporter::*part)()) { return [&exporter, part] { (exporter.*part)(); }; };
    const std::array needJourney{
        addItem(tr("&Export Journey…"), "export", act(&Exporter::exportJourney), tr("Ctrl+E"), "export"),
        addItem(tr("Export for the &Vehicle…"), "exportForVehicle", act(&Exporter::exportForVehicle),
                tr("Ctrl+Shift+E")),
        addItem(tr("Write &Briefing…"), "briefing", act(&Exporter::writeBriefing), QKeySequence::Print,
                "briefing")};
    auto* gis = new ActionMenu(tr("Export for a &GIS"), this);
    addMenu(gis);
    const std::array needData{
        gis->addItem(tr("This Month's &Cells…"), "exportCells", act(&Exporter::exportCells)),
        gis->addItem(tr("This Year's &Path-book…"), "exportPathBook", act(&Exporter::exportPathBook))};
    const auto enable = [=, this] {
        for (QAction* action : needJourney) {
            action->setEnabled(planned_.current() && source_.isCurrent());
        }
        for (QAction* action : needData) {
            action->setEnabled(source_.isCurrent());
        }
    };
    connect(&planned_, &PlannedJourney::changed, this, enable);
    enable();
    addItem(tr("Save &Map as PNG…"), "saveMap", act(&Exporter::saveMap));
}

} // namespace polynya
