#include "app/window/menus/plan_menu.h"

#include "app/window/model/mission.h"
#include "app/window/model/planned_journey.h"
#include "app/window/panels/console.h"

#include <QAction>
#include <QWidget>

namespace polynya {

PlanMenu::PlanMenu(Mission& mission, PlannedJourney& planned, Console& console, QWidget* window)
    : ActionMenu(tr("&Plan"), window) {
    QAction* keep = addItem(
        tr("&Keep as an Alternative"), "keep",
        [this, &console] {
            emit keepAsked();
            console.raise("alternativesPage");
        },
        tr("Ctrl+K"), "add");
    QAction* order = addItem(tr("Best &Order of the Stops"), "order", [&planned] { planned.findBestOrder(); });
    const auto enable = [=, &mission, &planned] {
        order->setEnabled(mission.state().hasStopsToOrder());
        keep->setEnabled(planned.current() != nullptr);
    };
    connect(&planned, &PlannedJourney::changed, this, enable);
    enable();
    addItem(tr("Compare &Departures"), "departures", [&console] { console.raise("departurePage"); });
    addItem(tr("Compare &Cautions"), "confidences", [&console] { console.raise("confidencePage"); });
    addItem(tr("&Rehearse in Past Years"), "rehearse", [&console] { console.raise("rehearsalPage"); });
    addSeparator();
    QAction* paper = addItem(tr("The &Paper's Method"), "paperMethod", [&mission] {
        mission.edit(tr("Method"), [](MissionState& state) {
            state.settings.method = isPaperMethod(state.settings.method) ? Method::Timed : Method::Composed;
            state.givenRoute.reset();
        });
    });
    paper->setCheckable(true);
    paper->setIconText(tr("Paper's method"));
    const auto showMethod = [paper, &mission] {
        paper->setChecked(isPaperMethod(mission.state().settings.method));
    };
    connect(&mission, &Mission::changed, paper, showMethod);
    showMethod();
    addItem(tr("The Paper's &Study…"), "study", [this] { emit studyAsked(); })->setIconText(tr("Study"));
}

} // namespace polynya
