#include "app/window/main_window.h"

#include "app/window/common/file_dialogs.h"
#include "app/window/common/preferences.h"
#include "app/window/dialogs/manual_window.h"
#include "app/window/dialogs/study_window.h"
#include "app/window/files/document.h"
#include "app/window/files/exporter.h"
#include "app/window/files/importer.h"
#include "app/window/greeter.h"
#include "app/window/map/cursor_readout.h"
#include "app/window/map/map_panel.h"
#include "app/window/menus/edit_menu.h"
#include "app/window/menus/file_menu.h"
#include "app/window/menus/plan_menu.h"
#include "app/window/menus/sea_menu.h"
#include "app/window/menus/view_menu.h"
#include "app/window/panels/alternatives_panel.h"
#include "app/window/panels/console.h"
#include "app/window/panels/result_panel.h"

#include <QAction>
#include <QCloseEvent>
#include <QDragEnterEvent>
#include <QDropEvent>
#include <QIcon>
#include <QKeySequence>
#include <QLabel>
#include <QMenu>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QShortcut>
#include <QSplitter>
#include <QStatusBar>
#include <QTimer>
#include <QToolBar>
#include <QToolButton>
#include <QUrl>
#include <QVBoxLayout>
#include <QWidget>

namespace polynya {
namespace {

constexpr int messageMs = 6000;

std::vector<Path> localFilesIn(const QMimeData& dropped) {
    std::vector<Path> paths;
    for (const QUrl& url : dropped.urls()) {
        if (url.isLocalFile()) {
            paths.emplace_back(url.toLocalFile().toStdString());
        }
    }
    return paths;
}

} // namespace

MainWindow::MainWindow(const FirstMission& first, QSize size) {
    openFirst(first);
    document_ = std::make_unique<Document>(mission_, planned_, logs_, reports_, *this, first.path);
    importer_ = std::make_unique<Importer>(mission_, source_, clock_, loader_, files_, reports_, *this);
    map_ = new MapPanel(mission_, source_, planned_, others_, replay_, clock_, reports_);
    exporter_ =
        std::make_unique<Exporter>(mission_, source_, planned_, status_, clock_, files_, map_->map(), *this);
    ResultPanel* result = makeResult();
    console_ = new Console(result);
    connect(result, &ResultPanel::unfolded, console_, &Console::makeRoomForVerdict);
    addForms();
    addSidePanels();
    addQuestionPanels(*result);
    addSeaPanels();
    greeter_ = new Greeter(mission_, *document_, *importer_);
    setWindowIcon(QIcon(":/polynya.svg"));
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    console_->addBanner(greeter_);
    halves_ = new QSplitter;
    halves_->addWidget(console_);
    halves_->addWidget(map_);
    halves_->setCollapsible(1, false);
    setCentralWidget(halves_);
    consoleShare_ = preferences().value("consoleShare").toDouble();
    connect(halves_, &QSplitter::splitterMoved, this, [this](int x) {
        consoleShare_ = 1.0 * x / width();
        preferences().setValue("consoleShare", consoleShare_);
    });
    connect(document_.get(), &Document::saved, &map_->editor(), &MapEditor::finishRoute);
    connect(exporter_.get(), &Exporter::wrote, &map_->editor(), &MapEditor::finishRoute);
    addMenus();
    addTools();
    addNextSteps();
    statusBar()->addWidget(new CursorReadout(clock_, map_->map()), 1);
    new QShortcut(QKeySequence::Cancel, this, [this] {
        if (map_->editor().tool() == MapTool::Route) {
            activity_.cancel();
        }
        map_->editor().escape();
    });
    if (size.isValid() || !restoreGeometry(preferences().value("geometry").toByteArray())) {
        // Room is left for the title bar.
        const QSize room = screen()->availableSize() - QSize(0, 2 * fontMetrics().height());
        resize(size.isValid() ? size : QSize(1366, 768).boundedTo(room.expandedTo({1366, 700})));
    }
    console_->turnTo(Console::Plan);
    followWatch();
    map_->map().setFocus();
}

MainWindow::~MainWindow() {
    // A field that loses the focus as it goes must not report to an owner that is half destroyed.
    for (QWidget* part : findChildren<QWidget*>()) {
        if (part->inherits("QLineEdit") || part->inherits("QAbstractSpinBox")) {
            part->blockSignals(true);
        }
    }
    // The widgets refer to the members, so they go first.
    const QSignalBlocker blocker(mission_);
    while (auto* part = findChild<QWidget*>(QString(), Qt::FindDirectChildrenOnly)) {
        delete part;
    }
}

bool MainWindow::isBusy() const {
    return LatestJob::isAnyBusy() || document_->isBusy();
}

void MainWindow::openFirst(const FirstMission& first) {
    mission_.open(first.saved);
    if (first.isExample) {
        mission_.markAsExample();
        // The ice that it waits for says most.
        connect(
            &planned_, &PlannedJourney::answered, this,
            [this] {
                const std::vector<Stage>& stages = planned_.journey()->stages;
                if (const auto wait = std::ranges::find_if(stages, &Stage::isWait); wait != stages.end()) {
                    clock_.setTime(wait->begin);
                }
            },
            Qt::SingleShotConnection);
    }
    if (first.followsFirstJourney) {
        connect(&planned_, &PlannedJourney::answered, &seaCommands_, &SeaCommands::followPlan,
                Qt::SingleShotConnection);
    }
    if (first.hasDefaultDate || first.hasDefaultOutlook) {
        loader_.suitDefaultsToIce(first.hasDefaultDate, first.hasDefaultOutlook);
    }
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(document_->close());
    preferences().setValue("geometry", saveGeometry());
}

void MainWindow::resizeEvent(QResizeEvent* /*event*/) {
    placeConsole();
}

void MainWindow::placeConsole() {
    // On a small screen that leaves the map half of the window, and on a large one it gives the charts more.
    const int usual = std::min(width() * 41 / 100, std::max(560, width() * 3 / 8));
    const int own = consoleShare_ > 0 ? static_cast<int>(consoleShare_ * width()) : usual;
    halves_->setSizes({own, width() - own - halves_->handleWidth()});
}

void MainWindow::addNextSteps() {
    auto* check = new QAction(this);
    check->setObjectName("check");
    connect(check, &QAction::triggered, this, [this] { console_->turnTo(Console::Check); });
    connect(&planned_, &PlannedJourney::changed, check,
            [this, check] { check->setEnabled(planned_.current() != nullptr); });
    check->setEnabled(planned_.current() != nullptr);
    console_->setNextStep(Console::Plan, check, tr("Next: check and export"));
    for (const Console::Task task : {Console::Check, Console::AtSea}) {
        console_->setNextStep(task, findChild<QAction*>("exportForVehicle"), tr("Export for the vehicle…"));
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(!localFilesIn(*event->mimeData()).empty());
}

void MainWindow::dropEvent(QDropEvent* event) {
    // Later, so that the drop has ended before any question is asked.
    QTimer::singleShot(0, this, [this, paths = localFilesIn(*event->mimeData())] {
        paths.size() == 1 && paths.front().extension() == missionExtension ? document_->open(paths.front())
                                                                           : importer_->useDropped(paths);
    });
    event->accept();
}

void MainWindow::addMenus() {
    auto* file = new FileMenu(source_, planned_, *document_, *importer_, *exporter_, this);
    auto* view = new ViewMenu(*map_, *console_, this);
    auto* help = new ActionMenu(tr("&Help"), this);
    help->addItem(
        tr("&Manual"), "manual",
        [this] {
            auto* manual = findChild<ManualWindow*>();
            (manual != nullptr ? manual : new ManualWindow(this))->show();
            findChild<ManualWindow*>()->activateWindow();
        },
        QKeySequence::HelpContents);
    help->addItem(tr("&Getting Started"), "welcome", [this] { greeter_->welcome(); });
    help->addItem(tr("&About Polynya"), "about", [this] { greeter_->about(); });
    for (QMenu* menu : std::initializer_list<QMenu*>{file, new EditMenu(mission_, map_->editor(), this), view,
                                                     makePlanMenu(), makeSeaMenu(), help}) {
        menuBar()->addMenu(menu);
    }
    const auto showWritten = [this](const Path& path) {
        statusBar()->showMessage(tr("Wrote %1").arg(textOf(path)), messageMs);
    };
    connect(document_.get(), &Document::saved, this, showWritten);
    connect(exporter_.get(), &Exporter::wrote, this, showWritten);
    connect(view, &ViewMenu::languageChosen, this,
            [this] { greeter_->say(tr("The language changes when Polynya next starts."), {}); });
}

PlanMenu* MainWindow::makePlanMenu() {
    auto* menu = new PlanMenu(mission_, planned_, *console_, this);
    connect(menu, &PlanMenu::keepAsked, alternatives_, &AlternativesPanel::keepCurrent);
    connect(menu, &PlanMenu::studyAsked, this, &MainWindow::showStudy);
    return menu;
}

void MainWindow::showStudy() {
    auto* study = findChild<StudyWindow*>();
    if (study == nullptr) {
        study = new StudyWindow(mission_, source_, clock_, reports_, this);
        connect(study, &StudyWindow::routeShown, map_, &MapPanel::fitToNextJourney);
    }
    study->show();
    study->activateWindow();
}

void MainWindow::addTools() {
    QToolBar* bar = addToolBar(tr("Tools"));
    bar->setObjectName("tools");
    bar->setMovable(false);
    bar->setIconSize({20, 20});
    for (const char* group : {"new open save", "undo redo", "routeTool waypointTool refugeTool areaTool rulerTool",
                              "zoomIn zoomOut fit", "keep replan export briefing"}) {
        for (const QString& name : QString(group).split(' ')) {
            auto* action = findChild<QAction*>(name);
            bar->addAction(action);
            bar->widgetForAction(action)->setAccessibleName(action->iconText());
        }
        bar->addSeparator();
    }
    auto* hint = new QLabel;
    hint->setObjectName("hint");
    hint->setIndent(6);
    hint->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    hint->setMinimumWidth(1);
    bar->addWidget(hint);
    for (const char* name : {"paperMethod", "study"}) {
        bar->addAction(findChild<QAction*>(name));
    }
    const auto showHint = [this, hint] { hint->setText(map_->editor().hint()); };
    connect(&map_->editor(), &MapEditor::changed, hint, showHint);
    connect(&mission_, &Mission::changed, hint, showHint);
    showHint();
}

} // namespace polynya
