#pragma once

#include "planner/mission/mission_state.h"
#include "widgets/map/overlay.h"

#include <QObject>

namespace polynya {

class MapView;
class Mission;
class OceanSource;
class Reports;

enum class MapTool { Route, Waypoint, Refuge, Area, Ruler };

/// Turns clicks and drags on the map into edits, by the tool in hand.
class MapEditor : public QObject {
    Q_OBJECT

public:
    MapEditor(Mission& mission, const OceanSource& source, Reports& reports, MapView& map);

    MapTool tool() const { return tool_; }
    void setTool(MapTool tool);
    /// What a click will do.
    QString hint() const;
    /// With the cursor as its last point, until it is finished.
    Overlay::Sketch sketch() const;
    /// Drops an unfinished line, or else goes back to the route tool.
    void escape();

    /// Clicks then add no more stops, until the pilot clicks the goal.
    void finishRoute();

    // Those that place something refuse land.
    /// The first is the start; each later one becomes the goal, and the goal before it a stop.
    void appendStop(const Place& place);
    void insertStop(std::size_t index, const Place& place);
    void addWaypoint(GeoPoint position);
    void addRefuge(const Place& place);
    void askForExpiry(std::size_t area, bool isTracedIce = false);
    /// Reports it if not.
    bool isAtSea(const Place& place);

signals:
    void changed();

private:
    void click(const Place& place, MapHandle handle);
    bool takesStops() const;
    void finishSketch();
    void startDrag(MapHandle handle);
    void drag(const Place& place);

    Mission& mission_;
    const OceanSource& source_;
    Reports& reports_;
    MapView& map_;
    MapTool tool_ = MapTool::Route;
    std::vector<GeoPoint> points_;
    /// Nothing but clicks on the map has changed the mission since the last stop was clicked.
    bool isClickingStops_ = false;
    bool isSketchFinished_ = false;
    std::optional<GeoPoint> cursor_;
    MapHandle held_;
    /// Each move of a drag is applied to this afresh.
    MissionState beforeDrag_;
};

} // namespace polynya
