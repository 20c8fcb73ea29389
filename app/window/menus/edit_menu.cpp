#include "app/window/menus/edit_menu.h"

#include "app/window/map/map_editor.h"
#include "app/window/model/mission.h"
#include "widgets/common/icons.h"

#include <QAction>
#include <QActionGroup>
#include <QKeySequence>
#include <QWidget>

namespace polynya {

EditMenu::EditMenu(Mission& mission, MapEditor& editor, QWidget* window) : ActionMenu(tr("&Edit"), window) {
    for (const auto& [action, name, keys] :
         {std::tuple(mission.history().createUndoAction(this, tr("&Undo")), "undo",
                     QList<QKeySequence>{QKeySequence::Undo}),
          std::tuple(mission.history().createRedoAction(this, tr("&Redo")), "redo",
                     QList<QKeySequence>{tr("Ctrl+Shift+Z"), tr("Ctrl+Y")})}) {
        action->setObjectName(name);
        action->setIcon(iconNamed(name));
        action->setShortcuts(keys);
        addAction(action);
    }
    addSeparator();
    auto* tools = new QActionGroup(this);
    const auto addTool = [&](MapTool tool, const QString& text, const char* objectName, const QString& keys,
                             const char* icon) {
        QAction* action =
            tools->addAction(addItem(text, objectName, [&editor, tool] { editor.setTool(tool); }, keys, icon));
        action->setCheckable(true);
        action->setChecked(editor.tool() == tool);
        connect(&editor, &MapEditor::changed, action,
                [&editor, action, tool] { action->setChecked(editor.tool() == tool); });
    };
    addTool(MapTool::Route, tr("Add &Stops"), "routeTool", tr("Ctrl+1"), "route");
    addTool(MapTool::Waypoint, tr("Add &Waypoints"), "waypointTool", tr("Ctrl+2"), "waypoint");
    addTool(MapTool::Refuge, tr("Mark Re&fuges"), "refugeTool", tr("Ctrl+3"), "refuge");
    addTool(MapTool::Area, tr("Draw a &Keep-out Area"), "areaTool", tr("Ctrl+4"), "area");
    addTool(MapTool::Ruler, tr("&Measure"), "rulerTool", tr("Ctrl+5"), "measure");
    addSeparator();
    const auto addEdit = [&](const QString& text, const char* objectName, const Mission::Change& change) {
        addItem(text, objectName, [=, &mission] { mission.edit(QString(text).remove('&'), change); });
    };
    addEdit(tr("Re&verse the Journey"), "reverse", [](MissionState& state) {
        const std::vector<Stop> stops = state.stops();
        state.setStops({stops.rbegin(), stops.rend()});
    });
    addEdit(tr("&Clear the Stops"), "clearStops", [](MissionState& state) {
        state.forgetFix();
        state.setStops({});
    });
    addEdit(tr("Clear the Refu&ges"), "clearRefuges", [](MissionState& state) { state.refuges.clear(); });
    addEdit(tr("Clear the Drawn &Areas"), "clearAreas", [](MissionState& state) { state.areas.clear(); });
}

} // namespace polynya
