#pragma once

#include "app/window/first_mission.h"
#include "app/window/model/activity.h"
#include "app/window/model/clock.h"
#include "app/window/model/data_loader.h"
#include "app/window/model/file_jobs.h"
#include "app/window/model/log_source.h"
#include "app/window/model/mission.h"
#include "app/window/model/ocean_source.h"
#include "app/window/model/other_journeys.h"
#include "app/window/model/paper_comparison.h"
#include "app/window/model/planned_journey.h"
#include "app/window/model/rehearsal_replay.h"
#include "app/window/model/reports.h"
#include "app/window/model/sea_commands.h"
#include "app/window/model/sea_status.h"

#include <QCloseEvent>
#include <QDragEnterEvent>
#include <QDropEvent>
#include <QMainWindow>

class QSplitter;

namespace polynya {

class AlternativesPanel;
class CalendarPanel;
class Console;
class Document;
class Exporter;
class Greeter;
class Importer;
class MapPanel;
class PlanMenu;
class ResultPanel;
class SeaMenu;

/// Puts the parts together, and does nothing else. It alone knows them all, and gives each only those that it uses.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// An empty size takes the one that the pilot last had.
    explicit MainWindow(const FirstMission& first, QSize size = {});
    ~MainWindow() override;

    Mission& mission() { return mission_; }
    const Reports& reports() const { return reports_; }
    const OceanSource& source() const { return source_; }
    PlannedJourney& planned() { return planned_; }
    const SeaStatus& status() const { return status_; }
    Clock& clock() { return clock_; }
    DataLoader& loader() { return loader_; }
    const Activity& activity() const { return activity_; }
    /// Whether any loading, planning, drawing or saving is still under way.
    bool isBusy() const;

protected:
    void closeEvent(QCloseEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void openFirst(const FirstMission& first);
    void addForms();
    ResultPanel* makeResult();
    void addSidePanels();
    void addQuestionPanels(ResultPanel& result);
    void addSeaPanels();
    void followWatch();
    void showFlown();
    void askForFix();
    void addMenus();
    SeaMenu* makeSeaMenu();
    PlanMenu* makePlanMenu();
    void showStudy();
    void addTools();
    void addNextSteps();
    void placeConsole();

    // Each uses only those before it, and hears of a change after they have.
    Mission mission_;
    Reports reports_{mission_};
    OceanSource source_{mission_, reports_};
    PlannedJourney planned_{mission_, source_, reports_};
    PaperComparison comparison_{mission_, source_, planned_};
    LogSource logs_{mission_};
    SeaStatus status_{mission_, source_, logs_};
    SeaCommands seaCommands_{mission_, planned_};
    OtherJourneys others_{mission_, comparison_, status_};
    Clock clock_{mission_, planned_, logs_};
    RehearsalReplay replay_{clock_};
    DataLoader loader_{mission_, source_, clock_};
    FileJobs files_{mission_, reports_};
    Activity activity_{source_, files_, planned_, comparison_};

    // These are made once the first mission is open.
    std::unique_ptr<Document> document_;
    std::unique_ptr<Importer> importer_;
    std::unique_ptr<Exporter> exporter_;
    MapPanel* map_ = nullptr;
    Console* console_ = nullptr;
    CalendarPanel* calendar_ = nullptr;
    AlternativesPanel* alternatives_ = nullptr;
    QSplitter* halves_ = nullptr;
    /// Of the window's width, once the pilot has chosen one.
    double consoleShare_ = 0;
    Greeter* greeter_ = nullptr;
    bool wasAtSea_ = false;
};

} // namespace polynya
