#include "widgets/map/current_layer.h"

#include "widgets/common/colours.h"

#include <QPainter>

namespace polynya {
namespace {

constexpr double spacingPixels = 34;
constexpr double pixelsPerKmh = 20;
constexpr double shortestPixels = 2.5;

} // namespace

void paintCurrentArrow(QPainter& painter, QPointF middle, PlanePoint currentKmh) {
    const double length = std::min(currentKmh.length() * pixelsPerKmh, spacingPixels);
    if (length < shortestPixels) {
        return;
    }
    const QPointF along = QPointF(currentKmh.x, -currentKmh.y) / currentKmh.length();
    const QPointF across(-along.y(), along.x());
    const QPointF tip = middle + along * length / 2;
    const double barb = std::min(4.0, length / 2);
    painter.drawLine(tip - along * length, tip);
    painter.drawLine(tip - (along + across * 0.55) * barb, tip);
    painter.drawLine(tip - (along - across * 0.55) * barb, tip);
}

void paintCurrentArrowFrom(QPainter& painter, QPointF tail, PlanePoint currentKmh) {
    const double pixelsPerUnit = std::min(pixelsPerKmh, spacingPixels / currentKmh.length());
    paintCurrentArrow(painter, tail + QPointF(currentKmh.x, -currentKmh.y) * pixelsPerUnit / 2, currentKmh);
}

void paintCurrents(QPainter& painter, const Viewport& viewport, const CurrentField& currents) {
    painter.setPen(QPen(colours::current, 1));
    // Anchored at the pole, so that the arrows move with the map.
    const QPointF pole = viewport.toScreen(PlanePoint{});
    const QPointF first(std::fmod(pole.x(), spacingPixels), std::fmod(pole.y(), spacingPixels));
    for (int row = -1; row <= viewport.size.height() / spacingPixels + 1; ++row) {
        for (int column = -1; column <= viewport.size.width() / spacingPixels + 1; ++column) {
            const QPointF pixel = first + QPointF(column, row) * spacingPixels;
            if (const GeoPoint point = viewport.toGeo(pixel); currents.isMeasuredAt(point)) {
                paintCurrentArrow(painter, pixel, viewport.projection.turned(currents.at(point), point.lon));
            }
        }
    }
}

} // namespace polynya
