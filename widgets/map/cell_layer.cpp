#include "widgets/map/cell_layer.h"

#include "widgets/common/colours.h"

#include <QPainter>

namespace polynya {

QColor colourOf(CellSplit split) {
    switch (split) {
    case CellSplit::Ice: return {0x6a, 0x2c, 0x9c, 0x30};
    case CellSplit::Current: return {0x00, 0x6b, 0x3c, 0x38};
    case CellSplit::Coast: return {0x8a, 0x45, 0x00, 0x48};
    default: return {0x18, 0x3c, 0x66, 0x34};
    }
}

QBrush closedCellBrush() {
    // Hatched rather than tinted, so that the ice under a closed cell still looks like ice.
    return {colours::closedCell, Qt::BDiagPattern};
}

void paintCells(QPainter& painter, const Viewport& viewport, const std::vector<CellOutline>& cells) {
    // Smaller ones would be a blot.
    constexpr double leastPixels = 3;
    // There are tens of thousands, and smoothing their edges would take ten times as long.
    painter.setRenderHint(QPainter::Antialiasing, false);
    const QBrush closed = closedCellBrush();
    QPolygonF outline;
    for (const CellOutline& cell : cells) {
        outline.clear();
        for (const GeoPoint corner : cell.corners) {
            outline << viewport.toScreen(corner);
        }
        if (const QRectF bounds = outline.boundingRect();
            cell.state != CellState::Land && bounds.intersects(viewport.rect()) && bounds.width() >= leastPixels) {
            painter.setPen(QPen(colourOf(cell.split), 0));
            painter.setBrush(cell.state == CellState::Closed ? closed : QBrush());
            painter.drawPolygon(viewport.rect().contains(bounds) ? outline : visibleRing(outline, viewport.rect()));
        }
    }
    painter.setRenderHint(QPainter::Antialiasing);
}

const CellOutline* cellAt(const std::vector<CellOutline>& cells, GeoPoint point) {
    constexpr double largestDegrees = 12;
    const Viewport plane{PolarProjection::nsidc(hemisphereOf(point))};
    const QPointF at = plane.toScreen(point);
    const auto found = std::ranges::find_if(cells, [&](const CellOutline& cell) {
        QPolygonF outline;
        for (std::size_t i = 0;
             std::abs(cell.corners.front().lat - point.lat) < largestDegrees && i < cell.corners.size(); ++i) {
            outline << plane.toScreen(cell.corners[i]);
        }
        return outline.containsPoint(at, Qt::OddEvenFill);
    });
    return found == cells.end() ? nullptr : &*found;
}

} // namespace polynya
