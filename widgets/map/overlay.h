#pragma once

#include "planner/model/journey.h"
#include "widgets/map/flown_overlay.h"
#include "widgets/map/map_layers.h"
#include "widgets/map/viewport.h"

#include <QColor>
#include <QCoreApplication>

class QPainter;
class QPen;

namespace polynya {

class LabelPlacer;

/// A kept journey, as the map and the calendar show it.
struct OtherJourney {
    QString name;
    QColor colour;
    std::shared_ptr<const Journey> journey;
    /// It is another vehicle's or a ship's, and no way for this one to go.
    bool isCompany = false;
};

/// One year of a rehearsal.
struct RehearsedTrack {
    int year = 0;
    bool hasArrived = false;
    std::shared_ptr<const Track> track;
};

/// Something on the map that the mouse can take hold of.
struct MapHandle {
    enum class Kind { None, Stop, Refuge, Corner, Waypoint, Edge, Route, Area };
    Kind kind = Kind::None;
    /// Which stop, refuge, waypoint or area. On the route, the stop that comes next.
    std::size_t index = 0;
    /// Which corner. On an edge, the one that comes next.
    std::size_t corner = 0;
};

/// The quick part of the map, which is painted afresh on every frame.
struct Overlay {
    Q_DECLARE_TR_FUNCTIONS(Overlay)

public:
    /// A line that is being clicked out. It ends at the cursor until it is finished.
    struct Sketch {
        std::vector<GeoPoint> points;
        bool isRuler = false;
    };

    std::vector<Place> waypoints;
    /// The start first. The last is the goal if `hasGoal` is set.
    std::vector<Place> stops;
    bool hasStart = false;
    bool hasGoal = false;
    std::vector<Place> refuges;
    /// The corners of each drawn keep-out area.
    std::vector<std::vector<GeoPoint>> areas;
    std::shared_ptr<const Journey> journey;
    std::vector<OtherJourney> others;
    FlownOverlay flown;
    std::vector<RehearsedTrack> rehearsed;
    std::vector<TimeSpan> atRisk;
    /// The journey answers an earlier request, and is drawn faintly.
    bool isOutdated = false;
    /// Follows a stop until its journey is planned. It is drawn dotted, and marked as not checked.
    std::vector<GeoPoint> provisional;
    /// The vehicle is shown if this falls within the journey.
    UtcTime time;
    /// What a table has selected: a leg, or one point.
    Track selection;
    Sketch sketch;

    void paint(QPainter& painter, const Viewport& viewport, LabelPlacer& labels,
               MapLayers::Style waypointStyle) const;
    MapHandle handleAt(const Viewport& viewport, QPointF pixel, bool withWaypoints) const;

private:
    void paintJourney(QPainter& painter, const Viewport& viewport) const;
    void paintProvisional(QPainter& painter, const Viewport& viewport, LabelPlacer& labels) const;
    void labelYears(QPainter& painter, const Viewport& viewport, LabelPlacer& labels) const;
    void paintStops(QPainter& painter, const Viewport& viewport) const;
    void paintAreaHandles(QPainter& painter, const Viewport& viewport) const;
    void paintSketch(QPainter& painter, const Viewport& viewport, LabelPlacer& labels) const;
    void paintLabels(QPainter& painter, const Viewport& viewport, LabelPlacer& labels, bool withWaypoints) const;
};

/// A track with points close enough for its rhumb lines to look smooth, and for none to pass QPainter's range.
Track smoothedFor(const Viewport& viewport, const Track& track);
/// The same in pixels.
QPolygonF lineOn(const Viewport& viewport, const Track& track);

// The symbols, which the legend shows too.
QPen penOf(const OtherJourney& other);
QPen rehearsedPen(bool hasArrived);
void paintWaypointMark(QPainter& painter, QPointF at);
void paintRefugeMark(QPainter& painter, QPointF at);
void paintWaitMark(QPainter& painter, QPointF at);
void paintVehicleMark(QPainter& painter, QPointF at);

} // namespace polynya
