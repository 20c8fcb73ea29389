#include "app/window/map/map_editor.h"

#include "app/window/dialogs/area_dialog.h"
#include "app/window/model/mission.h"
#include "app/window/model/ocean_source.h"
#include "app/window/model/reports.h"
#include "planner/geo/position_text.h"
#include "widgets/map/map_view.h"

#include <utility>

namespace polynya {
namespace {

using Kind = MapHandle::Kind;

template <class Item>
void insertAt(std::vector<Item>& items, std::size_t index, Item item) {
    items.insert(items.begin() + static_cast<std::ptrdiff_t>(std::min(index, items.size())), std::move(item));
}

void insertInto(MissionState& state, std::size_t index, const Place& place) {
    std::vector<Stop> stops = state.stops();
    insertAt(stops, index, {place});
    state.setStops(std::move(stops));
}

} // namespace

MapEditor::MapEditor(Mission& mission, const OceanSource& source, Reports& reports, MapView& map)
    : mission_(mission), source_(source), reports_(reports), map_(map) {
    connect(&map, &MapView::clicked, this, &MapEditor::click);
    connect(&map, &MapView::doubleClicked, this, &MapEditor::finishSketch);
    connect(&map, &MapView::dragStarted, this, &MapEditor::startDrag);
    connect(&map, &MapView::dragged, this, &MapEditor::drag);
    connect(&map, &MapView::dragEnded, &mission, &Mission::endDrag);
    connect(&map, &MapView::cursorMoved, this, [this](std::optional<GeoPoint> position) {
        cursor_ = position;
        if (!points_.empty()) {
            emit changed();
        }
    });
    connect(&mission, &Mission::changed, this, &MapEditor::finishRoute);
    setTool(MapTool::Route);
}

void MapEditor::finishRoute() {
    if (std::exchange(isClickingStops_, false)) {
        emit changed();
    }
}

bool MapEditor::takesStops() const {
    return isClickingStops_ || mission_.isExample() || !mission_.state().hasEnds();
}

void MapEditor::setTool(MapTool tool) {
    tool_ = tool;
    points_.clear();
    const std::vector<Kind> usual{Kind::Stop, Kind::Refuge, Kind::Corner, Kind::Edge, Kind::Route};
    map_.setDraggable(tool == MapTool::Waypoint ? std::vector{Kind::Waypoint}
                                                : (tool == MapTool::Ruler ? std::vector<Kind>{} : usual));
    emit changed();
}

QString MapEditor::hint() const {
    switch (tool_) {
    case MapTool::Waypoint: return tr("Click to add a waypoint, or drag one to move it.");
    case MapTool::Refuge: return tr("Click a waypoint or any point at sea to mark a refuge.");
    case MapTool::Area:
        return imagesShown(map_.backdrop()).empty()
                   ? tr("Click each corner of the keep-out area. Double-click or press Enter to finish.")
                   : tr("Click round the ice on the image. Double-click or press Enter to finish.");
    case MapTool::Ruler: return tr("Click points to measure between. Double-click to finish.");
    case MapTool::Route: break;
    }
    if (!mission_.state().start || mission_.isExample()) {
        return tr("Click a waypoint or any point at sea to set the start.");
    }
    if (!mission_.state().goal) {
        return tr("Click a waypoint or any point at sea to set the goal.");
    }
    return takesStops() ? tr("Click to go on from the goal, or press Esc to finish.")
                        : tr("Drag a stop or the line. Click the goal to go on from it.");
}

Overlay::Sketch MapEditor::sketch() const {
    Overlay::Sketch line{points_, tool_ == MapTool::Ruler};
    if (!points_.empty() && cursor_ && !isSketchFinished_) {
        line.points.push_back(*cursor_);
    }
    return line;
}

void MapEditor::escape() {
    finishRoute();
    setTool(points_.empty() ? MapTool::Route : tool_);
}

void MapEditor::appendStop(const Place& place) {
    const std::vector<Place> places = mission_.state().places();
    if (!isAtSea(place) || (!mission_.isExample() && !places.empty() && places.back() == place)) {
        return;
    }
    mission_.edit(tr("Add Stop"), [&, replacesAll = mission_.isExample()](MissionState& state) {
        if (replacesAll) {
            state.forgetFix();
            state.setStops({{place}});
        } else {
            insertInto(state, state.start ? places.size() : 0, place);
        }
    });
}

void MapEditor::insertStop(std::size_t index, const Place& place) {
    if (isAtSea(place)) {
        mission_.edit(tr("Insert Stop"), [&](MissionState& state) { insertInto(state, index, place); });
    }
}

void MapEditor::addWaypoint(GeoPoint position) {
    mission_.edit(tr("Add Waypoint"), [&](MissionState& state) { state.addWaypoints({{"", position}}); });
}

void MapEditor::addRefuge(const Place& place) {
    if (isAtSea(place) && std::ranges::count(mission_.state().refuges, place) == 0) {
        mission_.edit(tr("Add Refuge"), [&](MissionState& state) { state.refuges.push_back(place); });
    }
}

bool MapEditor::isAtSea(const Place& place) {
    if (source_.ocean() && source_.ocean()->land->contains(place.position)) {
        reports_.report(
            {ProblemCode::OnLand, say("%1 is on land or an ice shelf. Click on the sea.", labelOf(place))});
        return false;
    }
    return true;
}

void MapEditor::click(const Place& place, MapHandle handle) {
    if (tool_ == MapTool::Route) {
        const bool wasTaking = takesStops();
        if (wasTaking) {
            handle.kind == Kind::Route && !mission_.isExample() ? insertStop(handle.index, place)
                                                                : appendStop(place);
        }
        isClickingStops_ = wasTaking ? !mission_.isExample() : place == mission_.state().goal->place;
        emit changed();
    } else if (tool_ == MapTool::Refuge) {
        addRefuge(place);
    } else if (tool_ == MapTool::Waypoint) {
        if (handle.kind != Kind::Waypoint) {
            addWaypoint(place.position);
        }
    } else {
        if (std::exchange(isSketchFinished_, false)) {
            points_.clear();
        }
        const Viewport& view = map_.viewport();
        constexpr double closingPixels = 8;
        if (tool_ == MapTool::Area && points_.size() > 2 &&
            QLineF(view.toScreen(points_.front()), view.toScreen(place.position)).length() < closingPixels) {
            return finishSketch();
        }
        // An area's corner goes where it was clicked, not to a waypoint beside it.
        points_.push_back(tool_ == MapTool::Area ? cursor_.value_or(place.position) : place.position);
        emit changed();
    }
}

void MapEditor::finishSketch() {
    finishRoute();
    if (tool_ == MapTool::Area && points_.size() > 2) {
        mission_.edit(tr("Draw Keep-out Area"), [this](MissionState& state) { state.areas.push_back({points_}); });
        setTool(MapTool::Route);
        if (!imagesShown(map_.backdrop()).empty()) {
            askForExpiry(mission_.state().areas.size() - 1, true);
        }
    } else if (tool_ == MapTool::Ruler) {
        isSketchFinished_ = true;
        emit changed();
    }
}

void MapEditor::askForExpiry(std::size_t area, bool isTracedIce) {
    (new AreaDialog(mission_, area, map_.backdrop().day, isTracedIce, map_.window()))->open();
}

void MapEditor::startDrag(MapHandle handle) {
    held_ = handle;
    beforeDrag_ = mission_.state();
    mission_.beginDrag();
}

void MapEditor::drag(const Place& place) {
    const bool isArea = held_.kind == Kind::Corner || held_.kind == Kind::Edge;
    const QString label =
        isArea ? tr("Reshape Keep-out Area") : (held_.kind == Kind::Route ? tr("Insert Stop") : tr("Move Point"));
    mission_.edit(label, [&](MissionState& state) {
        state = beforeDrag_;
        const auto [kind, index, corner] = held_;
        // The mission may have lost the handle since the button went down.
        const std::size_t count =
            isArea ? state.areas.size()
                   : (kind == Kind::Refuge
                          ? state.refuges.size()
                          : (kind == Kind::Waypoint ? state.settings.waypoints.size() : state.stops().size()));
        if (index >= count || (isArea && corner >= state.areas[index].corners.size())) {
            return;
        }
        switch (kind) {
        case Kind::Stop: return state.changeStop(index, {place, state.stops()[index].terms});
        case Kind::Route: return insertInto(state, index, place);
        case Kind::Waypoint:
            return state.changeWaypoint(index, {state.settings.waypoints[index].name, place.position});
        case Kind::Edge: return insertAt(state.areas[index].corners, corner, place.position);
        case Kind::Corner: state.areas[index].corners[corner] = place.position; break;
        default: state.refuges[index] = place;
        }
    });
}

} // namespace polynya
