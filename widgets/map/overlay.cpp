#include "widgets/map/overlay.h"

#include "planner/geo/position_text.h"
#include "planner/geo/sphere.h"
#include "widgets/common/colours.h"
#include "widgets/common/display_text.h"
#include "widgets/common/units.h"
#include "widgets/map/label_placer.h"
#include "widgets/map/route_ticks.h"

#include <QPainter>
#include <QPen>
#include <QPolygonF>

namespace polynya {
namespace {

constexpr double stopRadius = 8;
constexpr double waitRadius = 12;
constexpr double routeWidth = 3.5;

void paintTrack(QPainter& painter, const Viewport& viewport, const Track& track, const QPen& pen) {
    painter.setPen(pen);
    for (const QPolygonF& run : visibleRuns(lineOn(viewport, track), viewport.rect())) {
        painter.drawPolyline(run);
    }
}

QPen routePen(QColor colour, double width) {
    return {colour, width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin};
}

QRectF squareAround(QPointF centre, double radius) {
    return {centre - QPointF(radius, radius), centre + QPointF(radius, radius)};
}

} // namespace

Track smoothedFor(const Viewport& viewport, const Track& track) {
    // A logged track has many points to a pixel, and projecting them all would stall the window.
    const double pixelDegrees = viewport.kmPerPixel / kmPerDegree / 2;
    Track distinct;
    for (const TrackPoint& point : track) {
        if (distinct.empty() || &point == &track.back() ||
            std::max(std::abs(point.position.lat - distinct.back().position.lat),
                     std::abs(point.position.lon - distinct.back().position.lon)) > pixelDegrees) {
            distinct.push_back(point);
        }
    }
    return densified(distinct, std::clamp(viewport.kmPerPixel * 12, 2.0, 50.0));
}

QPolygonF lineOn(const Viewport& viewport, const Track& track) {
    QPolygonF line;
    for (const TrackPoint& point : smoothedFor(viewport, track)) {
        line << viewport.toScreen(point.position);
    }
    return line;
}

QPen penOf(const OtherJourney& other) {
    return other.isCompany ? QPen(other.colour, 1.5) : QPen(other.colour, 2, Qt::DashLine);
}

QPen rehearsedPen(bool hasArrived) {
    return hasArrived ? routePen(colours::rehearsed, 1.4) : routePen(colours::failure, 2.2);
}

void paintRefugeMark(QPainter& painter, QPointF at) {
    painter.setPen(QPen(Qt::white, 1.2));
    painter.setBrush(colours::start);
    painter.drawRoundedRect(squareAround(at, 6.5), 2, 2);
    painter.fillRect(QRectF(at.x() - 4, at.y() - 1, 8, 2), Qt::white);
    painter.fillRect(QRectF(at.x() - 1, at.y() - 4, 2, 8), Qt::white);
}

void paintWaypointMark(QPainter& painter, QPointF at) {
    painter.setPen(QPen(colours::ink, 1));
    painter.setBrush(Qt::white);
    painter.drawEllipse(at, 2.8, 2.8);
}

void paintWaitMark(QPainter& painter, QPointF at) {
    painter.setPen(QPen(colours::ink, 1.2));
    painter.setBrush(colours::wait);
    painter.drawEllipse(at, 7, 7);
    painter.fillRect(QRectF(at.x() - 3, at.y() - 3, 2, 6), colours::ink);
    painter.fillRect(QRectF(at.x() + 1, at.y() - 3, 2, 6), colours::ink);
}

void paintVehicleMark(QPainter& painter, QPointF at) {
    painter.setPen(QPen(Qt::white, 1.5));
    painter.setBrush(Qt::black);
    painter.drawPolygon(
        QPolygonF({at + QPointF(0, -7), at + QPointF(7, 0), at + QPointF(0, 7), at + QPointF(-7, 0)}));
}

void Overlay::paint(QPainter& painter, const Viewport& viewport, LabelPlacer& labels,
                    MapLayers::Style waypointStyle) const {
    const bool withWaypoints = waypointStyle.isShown;
    if (!selection.empty()) {
        painter.setPen(routePen(colours::highlight, routeWidth + 14));
        painter.drawPoint(viewport.toScreen(selection.front().position));
        paintTrack(painter, viewport, selection, painter.pen());
    }
    paintAreaHandles(painter, viewport);
    for (const RehearsedTrack& year : rehearsed) {
        paintTrack(painter, viewport, *year.track, rehearsedPen(year.hasArrived));
    }
    if (journey) {
        painter.setOpacity(isOutdated ? 0.3 : 1);
        paintJourney(painter, viewport);
        painter.setOpacity(1);
    }
    for (const OtherJourney& other : others) {
        paintTrack(painter, viewport, other.journey->track, penOf(other));
        if (time > other.journey->depart() && time < other.journey->arrive()) {
            const QPointF at = viewport.toScreen(positionAt(other.journey->track, time));
            painter.setPen(QPen(Qt::white, 1.2));
            painter.setBrush(other.colour);
            painter.drawEllipse(at, 5, 5);
            if (other.isCompany) {
                labels.putBeside(at, stopRadius, other.name, Qt::white, other.colour);
            }
        }
    }
    flown.paint(painter, viewport, labels);
    painter.setOpacity(waypointStyle.opacity);
    for (const Place& waypoint : waypoints) {
        if (const QPointF at = viewport.toScreen(waypoint.position);
            withWaypoints && viewport.rect().contains(at)) {
            paintWaypointMark(painter, at);
        }
    }
    painter.setOpacity(1);
    for (const Place& refuge : refuges) {
        // It peeps out from behind a stop at the same place.
        const bool isAtStop = std::ranges::count(stops, refuge.position, &Place::position) > 0;
        paintRefugeMark(painter, viewport.toScreen(refuge.position) + (isAtStop ? QPointF(9, -9) : QPointF()));
    }
    paintProvisional(painter, viewport, labels);
    paintSketch(painter, viewport, labels);
    paintLabels(painter, viewport, labels, withWaypoints);
    labelYears(painter, viewport, labels);
    paintStops(painter, viewport);
    if (const auto logged = flown.positionAt(time)) {
        paintVehicleMark(painter, viewport.toScreen(*logged));
    } else if (journey && !isOutdated && time > journey->depart() && time < journey->arrive()) {
        paintVehicleMark(painter, viewport.toScreen(positionAt(journey->track, time)));
    }
}

void Overlay::paintJourney(QPainter& painter, const Viewport& viewport) const {
    // Told from the months' colours by its width, not only by its red.
    for (const TimeSpan& stretch : atRisk) {
        const Track part = partOf(journey->track, stretch.begin, stretch.end);
        const bool isWait = std::ranges::all_of(
            part, [&](const TrackPoint& point) { return point.position == part.front().position; });
        painter.setPen(routePen(colours::risk, isWait ? 2 * waitRadius + 6 : routeWidth + 11));
        painter.drawPoint(viewport.toScreen(part.front().position));
        paintTrack(painter, viewport, part, routePen(colours::risk, routeWidth + 11));
    }
    paintTrack(painter, viewport, journey->track, routePen(Qt::white, routeWidth + 2.5));
    for (Month month = monthOf(journey->depart()); month <= monthOf(journey->arrive()); month = nextMonth(month)) {
        const Track part = partOf(journey->track, firstDayOf(month), firstDayOf(nextMonth(month)));
        paintTrack(painter, viewport, part, routePen(colours::ofMonth(month), routeWidth));
    }
    for (const Stage& stage : journey->stages) {
        if (!stage.isWait()) {
            continue;
        }
        const QPointF at = viewport.toScreen(stage.to.position);
        paintWaitMark(painter, at);
        // A stop's own mark will cover it, so a ring shows round the outside.
        if (std::ranges::count(stops, stage.to.position, &Place::position) > 0) {
            painter.drawEllipse(at, waitRadius, waitRadius);
        }
    }
}

void Overlay::paintProvisional(QPainter& painter, const Viewport& viewport, LabelPlacer& labels) const {
    if (provisional.empty()) {
        return;
    }
    Track line;
    for (const GeoPoint point : provisional) {
        line.push_back({point});
    }
    paintTrack(painter, viewport, line, routePen(Qt::white, routeWidth));
    paintTrack(painter, viewport, line, QPen(colours::ink, 2, Qt::DotLine));
    std::vector<QPointF> inSight;
    for (const GeoPoint point : provisional) {
        if (const QPointF at = viewport.toScreen(point); viewport.rect().contains(at)) {
            inSight.push_back(at);
        }
    }
    if (!inSight.empty()) {
        labels.putBeside(inSight[inSight.size() / 2], waitRadius, tr("Not checked yet"), Qt::white, colours::ink);
    }
}

void Overlay::labelYears(QPainter& painter, const Viewport& viewport, LabelPlacer& labels) const {
    painter.save();
    QFont font = painter.font();
    font.setPointSizeF(font.pointSizeF() * 0.8);
    painter.setFont(font);
    for (const RehearsedTrack& year : rehearsed) {
        // Where it strays most from the straight line, it is easiest to tell from the others.
        const QLineF direct(viewport.toScreen(year.track->front().position),
                            viewport.toScreen(year.track->back().position));
        const auto farthest = std::ranges::max_element(*year.track, {}, [&](const TrackPoint& point) {
            const QPointF offset = viewport.toScreen(point.position) - direct.p1();
            return std::abs(offset.x() * direct.dy() - offset.y() * direct.dx());
        });
        labels.centreOn(year.hasArrived ? viewport.toScreen(farthest->position) : direct.p2(),
                        QString::number(year.year), QColor(rehearsedPen(year.hasArrived).color().rgb()),
                        colours::paper);
    }
    painter.restore();
}

void Overlay::paintAreaHandles(QPainter& painter, const Viewport& viewport) const {
    painter.setPen(QPen(colours::keepOutEdge, 1.3));
    painter.setBrush(Qt::white);
    for (const std::vector<GeoPoint>& corners : areas) {
        for (const GeoPoint corner : corners) {
            painter.drawRect(squareAround(viewport.toScreen(corner), 3));
        }
    }
}

void Overlay::paintSketch(QPainter& painter, const Viewport& viewport, LabelPlacer& labels) const {
    Track line;
    QPolygonF corners;
    for (const GeoPoint point : sketch.points) {
        line.push_back({point});
        corners << viewport.toScreen(point);
    }
    painter.setBrush(colours::keepOut);
    painter.setPen(QPen(sketch.isRuler ? colours::ink : colours::keepOutEdge, 1.5));
    if (!sketch.isRuler) {
        painter.drawPolygon(visibleRing(corners, viewport.rect()));
    } else if (line.size() > 1) {
        paintTrack(painter, viewport, line, painter.pen());
        // Just after a click, the cursor is still on the last point.
        const auto before = std::find_if(corners.rbegin(), corners.rend() - 1, [&](QPointF corner) {
            return QLineF(corner, corners.last()).length() > 3;
        });
        const RhumbLine last(line[corners.rend() - before - 1].position, line.back().position);
        labels.putBeside(corners.last(), stopRadius,
                         distanceText(lengthKm(line), 1) + "  " + bearingText(bearingOf(last.displacementKm())),
                         Qt::white, colours::ink);
    }
    for (const QPointF corner : corners) {
        paintWaypointMark(painter, corner);
    }
}

void Overlay::paintStops(QPainter& painter, const Viewport& viewport) const {
    painter.save();
    QFont font = painter.font();
    font.setBold(true);
    font.setPixelSize(10);
    painter.setFont(font);
    for (std::size_t i = 0; i < stops.size(); ++i) {
        const bool isStart = hasStart && i == 0;
        const bool isGoal = hasGoal && i + 1 == stops.size();
        const QRectF disc = squareAround(viewport.toScreen(stops[i].position), stopRadius);
        if (!disc.intersects(viewport.rect())) {
            continue;
        }
        painter.setPen(QPen(Qt::white, 1.5));
        painter.setBrush(isStart ? colours::start : (isGoal ? colours::goal : colours::ink));
        painter.drawEllipse(disc);
        const QString end = isStart ? tr("S", "start") : tr("G", "goal");
        painter.drawText(disc, Qt::AlignCenter, isStart || isGoal ? end : QString::number(hasStart ? i : i + 1));
    }
    painter.restore();
}

void Overlay::paintLabels(QPainter& painter, const Viewport& viewport, LabelPlacer& labels,
                          bool withWaypoints) const {
    const auto marked = [&](const Place& place) { return viewport.toScreen(place.position); };
    for (const Place& stop : stops) {
        labels.reserve(squareAround(marked(stop), stopRadius));
    }
    for (const Place& refuge : refuges) {
        labels.reserve(squareAround(marked(refuge), stopRadius));
    }
    if (journey && !isOutdated) {
        for (const QPointF at : lineOn(viewport, journey->track)) {
            if (viewport.rect().contains(at)) {
                labels.reserve(squareAround(at, routeWidth));
            }
        }
    }
    for (const Place& stop : stops) {
        if (&stop == &*std::ranges::find(stops, stop)) {
            labels.putBeside(marked(stop), waitRadius + 1, placeText(stop), colours::ink, colours::paper);
        }
    }
    if (journey && !isOutdated) {
        for (const Stage& stage : journey->stages) {
            if (stage.passes > 0) {
                labels.putBeside(marked(Place{"", RhumbLine(stage.from.position, stage.farEnd.position).at(0.5)}),
                                 waitRadius + 1, tr("Section ×%1").arg(stage.passes), Qt::white, colours::ink);
            } else if (stage.isWait()) {
                labels.reserve(squareAround(marked(stage.to), stopRadius));
                labels.putBeside(marked(stage.to), waitRadius + 1,
                                 (stage.driftKm > 0   ? tr("Loiter %1 d")
                                  : stage.isOnStation ? tr("Stay %1 d")
                                                      : tr("Wait %1 d"))
                                     .arg(daysText(stage.days())),
                                 colours::ink, colours::wait);
            }
        }
    }
    if (journey && !isOutdated) {
        paintRouteTicks(painter, viewport, *journey, labels);
    }
    // From farther out, names would bury the map; a tool tip still gives each.
    constexpr double farthestNamedKmPerPixel = 5;
    // A name that is only a number says nothing until the pilot is close.
    constexpr double farthestNumberedKmPerPixel = 0.8;
    if (!withWaypoints || viewport.kmPerPixel > farthestNamedKmPerPixel) {
        return;
    }
    painter.save();
    QFont font = painter.font();
    font.setPointSizeF(font.pointSizeF() * 0.85);
    painter.setFont(font);
    for (const Place& waypoint : waypoints) {
        labels.reserve(squareAround(marked(waypoint), 3));
    }
    for (const Place& waypoint : waypoints) {
        const bool isNumber = waypoint.name.starts_with("wp") && viewport.kmPerPixel > farthestNumberedKmPerPixel;
        if (!isNumber && std::ranges::count(stops, waypoint) == 0 && viewport.rect().contains(marked(waypoint))) {
            const bool isRefuge = std::ranges::count(refuges, waypoint.position, &Place::position) > 0;
            labels.putBeside(marked(waypoint), isRefuge ? stopRadius + 1 : 3.5,
                             QString::fromStdString(waypoint.name), colours::ink, Qt::transparent);
        }
    }
    painter.restore();
}

} // namespace polynya
