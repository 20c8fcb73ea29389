#include "app/window/files/importer.h"
#include "app/window/main_window.h"
#include "app/window/map/map_panel.h"
#include "app/window/panels/alternatives_panel.h"
#include "app/window/panels/calendar_panel.h"
#include "app/window/panels/console.h"
#include "app/window/panels/data_panel.h"
#include "app/window/panels/legs_panel.h"
#include "app/window/panels/months_panel.h"
#include "app/window/panels/rehearsal_panel.h"
#include "app/window/panels/result_panel.h"
#include "app/window/panels/risk_panel.h"
#include "app/window/panels/safety_panel.h"
#include "app/window/panels/season_panels.h"
#include "app/window/panels/settings_form.h"
#include "app/window/panels/status_card.h"
#include "app/window/panels/stops_form.h"
#include "app/window/panels/vehicle_form.h"
#include "app/window/panels/waypoints_panel.h"
#include "widgets/panels/layer_list.h"

namespace polynya {

void MainWindow::addForms() {
    auto* stops = new StopsForm(mission_, source_, reports_);
    connect(stops, &StopsForm::bestOrderAsked, &planned_, &PlannedJourney::findBestOrder);
    auto* waypoints = new WaypointsPanel(mission_, reports_, *importer_);
    connect(waypoints, &WaypointsPanel::pointChosen, map_, &MapPanel::select);
    connect(&map_->map(), &MapView::clicked, waypoints, [this, waypoints](const Place&, MapHandle handle) {
        if (handle.kind == MapHandle::Kind::Waypoint && map_->editor().tool() == MapTool::Waypoint) {
            waypoints->selectRow(handle.index);
        }
    });
    console_->add(tr("Journey"), "journeyPage", Console::Forms, Console::Plan,
                  inScroller(new SettingsForm(mission_, source_, reports_, stops)));
    console_->add(tr("Vehicle"), "vehiclePage", Console::Forms, Console::Plan,
                  inScroller(new VehicleForm(mission_, reports_)));
    console_->add(tr("Waypoints"), "waypointsPage", Console::Forms, Console::Plan, waypoints);
}

ResultPanel* MainWindow::makeResult() {
    auto* card = new StatusCard(mission_, logs_, status_);
    connect(card, &StatusCard::followAsked, &seaCommands_, &SeaCommands::followPlan);
    auto* result = new ResultPanel(mission_, source_, planned_, comparison_, activity_, reports_, card);
    connect(result, &ResultPanel::planAsked, this,
            [this] { source_.isCurrent() ? planned_.plan() : loader_.load(mission_.state().sources); });
    connect(result, &ResultPanel::movedDataAsked, importer_.get(), &Importer::locateMissing);
    connect(result, &ResultPanel::downloadAsked, this, [this] { importer_->download(false); });
    connect(result, &ResultPanel::refugeJourneyChanged, map_, &MapPanel::showRefugeJourney);
    return result;
}

void MainWindow::addSidePanels() {
    calendar_ = new CalendarPanel(mission_, planned_, others_, clock_);
    auto* data = new DataPanel(mission_, source_, *importer_);
    connect(data, &DataPanel::imagePicked, map_, &MapPanel::showImage);
    connect(&loader_, &DataLoader::imageAdded, map_, &MapPanel::showImage);
    auto* layers = new LayerList;
    layers->display(map_->layers());
    connect(layers, &LayerList::edited, map_, &MapPanel::setLayers);
    connect(map_, &MapPanel::layersChanged, layers, [this, layers] { layers->display(map_->layers()); });
    console_->add(tr("Calendar"), "calendarPage", Console::Side, Console::Any, inScroller(calendar_));
    console_->add(tr("Layers"), "layersPage", Console::Side, Console::Any, inScroller(layers));
    console_->add(tr("Data"), "dataPage", Console::Side, Console::Any, inScroller(data));
}

void MainWindow::addQuestionPanels(ResultPanel& result) {
    auto* risk = new RiskPanel(mission_, source_, planned_, clock_, reports_);
    auto* legs = new LegsPanel(source_, planned_, clock_, reports_);
    auto* safety = new SafetyPanel(mission_, source_, planned_, status_, clock_);
    alternatives_ = new AlternativesPanel(mission_, source_, planned_, others_);
    connect(alternatives_, &AlternativesPanel::companyAsked, importer_.get(), &Importer::askForCompany);
    connect(risk, &RiskPanel::stretchesAtRiskChanged, map_, &MapPanel::markAtRisk);
    connect(risk, &RiskPanel::stretchesAtRiskChanged, calendar_, &CalendarView::markAtRisk);
    connect(legs, &LegsPanel::legChosen, map_, &MapPanel::select);
    connect(safety, &SafetyPanel::lastSafeDaysChanged, calendar_, &CalendarView::setLastSafeDays);
    connect(safety, &SafetyPanel::lastSafeDaysChanged, &result, &ResultPanel::setLastSafeDays);
    connect(safety, &SafetyPanel::refugeToolAsked, map_, [this] { map_->editor().setTool(MapTool::Refuge); });
    connect(alternatives_, &AlternativesPanel::trackChosen, map_, &MapPanel::select);
    console_->add(tr("Risk and battery"), "riskPage", Console::Below, Console::Plan | Console::Check, risk);
    console_->add(tr("Legs"), "legsPage", Console::Below, Console::Check, legs);
    console_->add(tr("Waits and refuges"), "safetyPage", Console::Below, Console::Check, safety);
    console_->add(tr("Departure"), "departurePage", Console::Below, Console::Check,
                  new DeparturePanel(mission_, source_, reports_));
    console_->add(tr("Caution"), "confidencePage", Console::Below, Console::Check,
                  new ConfidencePanel(mission_, source_, reports_));
    auto* rehearsal = new RehearsalPanel(mission_, source_, replay_, reports_);
    console_->add(tr("Rehearsal"), "rehearsalPage", Console::Below, Console::Check, rehearsal);
    connect(console_, &Console::changed, rehearsal, [rehearsal] { rehearsal->setInFront(rehearsal->isVisible()); });
    connect(rehearsal, &RehearsalPanel::playAsked, map_, [this] { map_->play(true); });
    console_->add(tr("Alternatives"), "alternativesPage", Console::Below, Console::Check, alternatives_);
    console_->add(tr("Month by month"), "monthsPage", Console::Below, Console::Check,
                  new MonthsPanel(planned_, *map_, clock_));
}

} // namespace polynya
