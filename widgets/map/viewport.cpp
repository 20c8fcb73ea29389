#include "widgets/map/viewport.h"

#include <QPolygonF>

#include <algorithm>
#include <utility>

namespace polynya {
namespace {

constexpr double closestKmPerPixel = 0.02;
constexpr double farthestKmPerPixel = 30;
constexpr double farthestCentreKm = 13000;
constexpr double smallestFittedKm = 300;
constexpr double fittedShare = 0.78;
constexpr double painterRange = 20000;

/// One bit for each side of the view that the point is beyond.
int sidesBeyond(QPointF point, const QRectF& view) {
    constexpr double margin = 8;
    return (point.x() < view.left() - margin ? 1 : 0) | (point.x() > view.right() + margin ? 2 : 0) |
           (point.y() < view.top() - margin ? 4 : 0) | (point.y() > view.bottom() + margin ? 8 : 0);
}

QPointF withinRange(QPointF point) {
    return {std::clamp(point.x(), -painterRange, painterRange), std::clamp(point.y(), -painterRange, painterRange)};
}

bool isDistinct(const QPolygonF& kept, QPointF point) {
    return kept.isEmpty() || (point - kept.last()).manhattanLength() > 0.9;
}

} // namespace

QTransform Viewport::transformTo(const Viewport& other) const {
    const QPointF origin = other.toScreen(toPlane({0, 0}));
    const double scale = kmPerPixel / other.kmPerPixel;
    return {scale, 0, 0, scale, origin.x(), origin.y()};
}

void Viewport::pan(QPointF pixels) {
    centre = toPlane(rect().center() - pixels);
    centre = centre * std::min(1.0, farthestCentreKm / std::max(centre.length(), 1.0));
}

void Viewport::zoom(double factor, QPointF anchor) {
    const PlanePoint held = toPlane(anchor);
    kmPerPixel = std::clamp(kmPerPixel / factor, closestKmPerPixel, farthestKmPerPixel);
    pan(anchor - toScreen(held));
}

void Viewport::fit(std::span<const GeoPoint> points, double leftPixels) {
    if (points.empty()) {
        return;
    }
    double latitudes = 0;
    for (const GeoPoint point : points) {
        latitudes += point.lat;
    }
    const PolarProjection& plane = PolarProjection::nsidc(hemisphereOf({latitudes, 0}));
    PlanePoint sum;
    for (const GeoPoint point : points) {
        sum = sum + plane.toPlane(point);
    }
    const bool surroundsPole = sum.length() / static_cast<double>(points.size()) < smallestFittedKm;
    projection = surroundsPole ? plane : plane.uprightAt(std::round(plane.toGeo(sum).lon));

    QPolygonF onPlane;
    for (const GeoPoint point : points) {
        onPlane << QPointF(projection.toPlane(point).x, projection.toPlane(point).y);
    }
    const QRectF bounds = onPlane.boundingRect();
    centre = {bounds.center().x(), bounds.center().y()};
    const double needed =
        std::max(std::max(bounds.width(), smallestFittedKm) / std::max(size.width() - leftPixels, 1.0),
                 std::max(bounds.height(), smallestFittedKm) / size.height());
    kmPerPixel = std::clamp(needed / fittedShare, closestKmPerPixel, farthestKmPerPixel);
    pan({leftPixels / 2, 0});
}

std::vector<QPolygonF> visibleRuns(const QPolygonF& line, const QRectF& view) {
    std::vector<QPolygonF> runs;
    bool isInRun = false;
    for (qsizetype i = 1; i < line.size(); ++i) {
        if ((sidesBeyond(line[i - 1], view) & sidesBeyond(line[i], view)) != 0) {
            isInRun = false;
            continue;
        }
        if (!std::exchange(isInRun, true)) {
            runs.emplace_back() << withinRange(line[i - 1]);
        }
        if (i + 1 == line.size() || isDistinct(runs.back(), line[i])) {
            runs.back() << withinRange(line[i]);
        }
    }
    return runs;
}

QPolygonF visibleRing(const QPolygonF& ring, const QRectF& view) {
    QPolygonF kept;
    for (qsizetype i = 0; i < ring.size(); ++i) {
        const bool isOutOfSight =
            !kept.isEmpty() && i + 1 < ring.size() &&
            (sidesBeyond(kept.last(), view) & sidesBeyond(ring[i], view) & sidesBeyond(ring[i + 1], view)) != 0;
        if (!isOutOfSight && isDistinct(kept, ring[i])) {
            kept << withinRange(ring[i]);
        }
    }
    return kept;
}

} // namespace polynya
