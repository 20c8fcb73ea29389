#pragma once

#include "planner/geo/polar_projection.h"

#include <QPointF>
#include <QRectF>
#include <QSize>
#include <QTransform>

#include <span>

namespace polynya {

/// Which part of which polar plane the map shows. Pixels are Qt's device-independent ones.
struct Viewport {
    PolarProjection projection = PolarProjection::nsidc(Hemisphere::South);
    PlanePoint centre;
    double kmPerPixel = 12;
    QSize size{800, 600};

    bool operator==(const Viewport&) const = default;
    QRectF rect() const { return {QPointF(), size}; }
    QPointF toScreen(PlanePoint point) const {
        return {size.width() / 2.0 + (point.x - centre.x) / kmPerPixel,
                size.height() / 2.0 - (point.y - centre.y) / kmPerPixel};
    }
    QPointF toScreen(GeoPoint point) const { return toScreen(projection.toPlane(point)); }
    PlanePoint toPlane(QPointF pixel) const {
        return centre + PlanePoint{pixel.x() - size.width() / 2.0, size.height() / 2.0 - pixel.y()} * kmPerPixel;
    }
    GeoPoint toGeo(QPointF pixel) const { return projection.toGeo(toPlane(pixel)); }
    /// Takes this viewport's pixels to those of another on the same projection.
    QTransform transformTo(const Viewport& other) const;

    void pan(QPointF pixels);
    /// Keeps the place under `anchor` where it is. A factor above 1 zooms in.
    void zoom(double factor, QPointF anchor);
    /// Picks the pole, turns the map so that the points are upright, and shows them all, clear of a strip on the
    /// left.
    void fit(std::span<const GeoPoint> points, double leftPixels);
};

/// The runs of a line that may be in sight, without points that would add nothing, and within QPainter's range.
std::vector<QPolygonF> visibleRuns(const QPolygonF& line, const QRectF& view);
/// Likewise for a filled ring, which stays one ring.
QPolygonF visibleRing(const QPolygonF& ring, const QRectF& view);

} // namespace polynya
