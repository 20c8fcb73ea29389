#include "app/window/map/map_menu.h"

#include "app/window/dialogs/stop_dialog.h"
#include "app/window/model/mission.h"
#include "widgets/common/units.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMenu>
#include <QWidget>

namespace polynya {
namespace {

using Kind = MapHandle::Kind;

template <class Item>
void eraseAt(std::vector<Item>& items, std::size_t index) {
    items.erase(items.begin() + static_cast<std::ptrdiff_t>(index));
}

} // namespace

MapMenu::MapMenu(Mission& mission, MapEditor& editor, const Place& place, MapHandle handle, QWidget* parent)
    : PassingMenu(mission, parent), mission_(mission) {
    addForHandle(handle, editor);
    addSeparator();
    const MissionState& state = mission.state();
    if (state.watch.isAtSea()) {
        addEdit(tr("Turn Back to Here"), [place](MissionState& edited) {
            edited.via.clear();
            edited.goal = {place};
        });
    }
    if (handle.kind != Kind::Stop) {
        if (!state.watch.isAtSea()) {
            addEdit(tr("Start Here"), [place](MissionState& edited) { edited.start = place; });
        }
        addEdit(tr("Goal Here"),
                [place](MissionState& edited) { edited.goal = {place, edited.goal.value_or(Stop{}).terms}; });
        const std::size_t next = handle.kind == Kind::Route ? handle.index : state.via.size() + 1;
        addAction(tr("Stop Here on the Way"), this, [=, &editor] {
            editor.insertStop(next, place);
        })->setEnabled(state.hasEnds());
    }
    if (std::ranges::count(state.refuges, place) == 0 && handle.kind != Kind::Refuge) {
        addAction(tr("Mark as Refuge"), this, [=, &editor] { editor.addRefuge(place); });
    }
    if (place.name.empty()) {
        addAction(tr("Add Waypoint"), this, [=, &editor] { editor.addWaypoint(place.position); });
    }
    addSeparator();
    addAction(tr("Copy Position"), this,
              [place] { QGuiApplication::clipboard()->setText(positionText(place.position)); });
}

void MapMenu::addEdit(const QString& label, const Mission::Change& change) {
    addAction(label, this, [=, this] { mission_.edit(label, change); });
}

void MapMenu::addForHandle(MapHandle handle, MapEditor& editor) {
    const std::size_t index = handle.index;
    const MissionState& state = mission_.state();
    if (handle.kind == Kind::Stop) {
        if (index > 0 || !state.start) {
            addAction(tr("Section, Stay and Dates…"), this,
                      [this, index] { (new StopDialog(mission_, index, parentWidget()))->open(); });
        }
        addEdit(tr("Remove Stop"), [index](MissionState& edited) { edited.removeStop(index); });
        if (const Place place = state.places()[index]; std::ranges::count(state.refuges, place) > 0) {
            addEdit(tr("Remove Refuge"), [place](MissionState& edited) { std::erase(edited.refuges, place); });
        }
    } else if (handle.kind == Kind::Refuge) {
        addEdit(tr("Remove Refuge"), [index](MissionState& edited) { eraseAt(edited.refuges, index); });
    } else if (handle.kind == Kind::Waypoint) {
        addEdit(tr("Remove Waypoint"),
                [index](MissionState& edited) { eraseAt(edited.settings.waypoints, index); });
    } else if (handle.kind == Kind::Corner || handle.kind == Kind::Edge || handle.kind == Kind::Area) {
        if (handle.kind == Kind::Corner && state.areas[index].corners.size() > 3) {
            addEdit(tr("Remove Corner"),
                    [=](MissionState& edited) { eraseAt(edited.areas[index].corners, handle.corner); });
        }
        addAction(tr("When It Expires…"), this, [index, &editor] { editor.askForExpiry(index); });
        addEdit(tr("Remove Keep-out Area"), [index](MissionState& edited) { eraseAt(edited.areas, index); });
    }
}

} // namespace polynya
