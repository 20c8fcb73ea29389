#include "widgets/map/area_layer.h"

#include <QPainter>
#include <QPainterPath>

#include <algorithm>
#include <list>
#include <mutex>

namespace polynya {
namespace {

/// A ring on the plane, with y downward as on the screen.
struct Shape {
    const Ring* ring;
    QPolygonF points;
    QRectF bounds;
};

struct ProjectedAreas {
    std::shared_ptr<const Areas> areas;
    PolarProjection projection;
    std::vector<Shape> shapes;
};

ProjectedAreas project(const std::shared_ptr<const Areas>& areas, const PolarProjection& projection) {
    // A ring wholly beyond this may circle the far pole, and would then fill the whole map.
    constexpr double farLatitude = 45;
    const double towardsPole = projection.hemisphere() == Hemisphere::North ? 1 : -1;
    ProjectedAreas result{areas, projection, {}};
    for (const Ring& ring : areas->rings()) {
        if (std::ranges::any_of(ring.points,
                                [&](GeoPoint point) { return point.lat * towardsPole > -farLatitude; })) {
            QPolygonF points;
            for (const GeoPoint point : ring.points) {
                const PlanePoint onPlane = projection.toPlane(point);
                points << QPointF(onPlane.x, -onPlane.y);
            }
            result.shapes.push_back({&ring, points, points.boundingRect()});
        }
    }
    return result;
}

std::shared_ptr<const ProjectedAreas> projected(const std::shared_ptr<const Areas>& areas,
                                                const PolarProjection& projection) {
    constexpr std::size_t kept = 3;
    static std::mutex mutex;
    static std::list<std::shared_ptr<const ProjectedAreas>> recent;
    const std::scoped_lock lock(mutex);
    const auto found = std::ranges::find_if(
        recent, [&](const auto& entry) { return entry->areas == areas && entry->projection == projection; });
    if (found != recent.end()) {
        recent.splice(recent.begin(), recent, found);
    } else {
        recent.push_front(std::make_shared<const ProjectedAreas>(project(areas, projection)));
        recent.resize(std::min(recent.size(), kept));
    }
    return recent.front();
}

/// Files cut their polygons along 180, and that cut is no coast.
bool isOnSeam(GeoPoint point) {
    return std::abs(point.lon) > 179.9999 && std::abs(point.lon) < 180.0001;
}

void paintOutline(QPainter& painter, const Ring& ring, const QPolygonF& onScreen, const QRectF& view) {
    qsizetype first = 0;
    for (qsizetype i = 1; i <= onScreen.size(); ++i) {
        if (i == onScreen.size() || (isOnSeam(ring.points[i - 1]) && isOnSeam(ring.points[i]))) {
            for (const QPolygonF& run : visibleRuns(onScreen.mid(first, i - first), view)) {
                painter.drawPolyline(run);
            }
            first = i;
        }
    }
}

} // namespace

void paintAreas(QPainter& painter, const Viewport& viewport, const std::shared_ptr<const Areas>& areas,
                const AreaStyle& style) {
    const QPointF pole = viewport.toScreen(PlanePoint{});
    const QTransform toScreen(1 / viewport.kmPerPixel, 0, 0, 1 / viewport.kmPerPixel, pole.x(), pole.y());
    const auto shapes = projected(areas, viewport.projection);
    std::vector<std::pair<const Ring*, QPolygonF>> inSight;
    for (const Shape& shape : shapes->shapes) {
        const QRectF bounds = toScreen.mapRect(shape.bounds);
        if (bounds.intersects(viewport.rect()) && bounds.width() + bounds.height() > 0.5) {
            inSight.emplace_back(shape.ring, toScreen.map(shape.points));
        }
    }
    // Holes follow their outer ring.
    QPainterPath path;
    for (std::size_t i = 0; i < inSight.size(); ++i) {
        path.addPolygon(visibleRing(inSight[i].second, viewport.rect()));
        if (i + 1 == inSight.size() || !inSight[i + 1].first->isHole) {
            painter.fillPath(path, inSight[i].first->isIceShelf ? style.iceShelfFill : style.fill);
            path.clear();
        }
    }
    painter.setPen(QPen(style.outline, 0));
    for (const auto& [ring, onScreen] : inSight) {
        paintOutline(painter, *ring, onScreen, viewport.rect());
    }
}

} // namespace polynya
