#include "widgets/map/pole_inset.h"

#include "widgets/common/colours.h"
#include "widgets/map/area_layer.h"
#include "widgets/map/ice_layer.h"

#include <QPainter>

namespace polynya {

QRectF PoleInset::boxIn(const Viewport& map) const {
    constexpr double margin = 8;
    return image.isNull() ? QRectF()
                          : viewport.rect().translated(map.size.width() - viewport.size.width() - margin, margin);
}

void PoleInset::paint(QPainter& painter, const Viewport& map) const {
    if (image.isNull() || viewport.projection != map.projection) {
        return;
    }
    painter.save();
    painter.translate(boxIn(map).topLeft());
    painter.drawImage(QPointF(), image);
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(colours::ink, 1));
    painter.drawRect(viewport.rect());
    painter.setClipRect(viewport.rect());
    painter.setPen(QPen(colours::risk, 1.5));
    painter.drawRect(map.transformTo(viewport).mapRect(map.rect()).adjusted(-1, -1, 1, 1));
    painter.restore();
}

PoleInset insetOf(const Ocean& ocean, UtcDay day, double phiPercent, const Viewport& map, double pixelRatio,
                  LayerCache& cache) {
    constexpr int side = 104;
    constexpr double acrossKm = 9000;
    PoleInset inset{QImage(QSize(side, side) * pixelRatio, QImage::Format_RGB32),
                    {map.projection, {}, acrossKm / side, {side, side}}};
    inset.image.setDevicePixelRatio(pixelRatio);
    inset.image.fill(colours::sea);
    QPainter painter(&inset.image);
    // A guess has no room here to say that it is one.
    if (const Hemisphere hemisphere = map.projection.hemisphere();
        ocean.ice->servesAnyDate() || ocean.ice->isCharted(day, hemisphere)) {
        DrawnIce(inset.viewport, ocean.ice->coverOn(day, hemisphere), phiPercent, pixelRatio).paint(painter, false);
    } else {
        painter.fillRect(inset.viewport.rect(), colours::noData);
    }
    std::vector<MapLabel> labels;
    cache.follow(inset.viewport, pixelRatio);
    cache.draw(0, {{ocean.land}}, painter, labels, [&](QPainter& own, auto&) {
        paintAreas(own, inset.viewport, ocean.land,
                   {colours::land, colours::iceShelf, colours::faded(colours::coast, 60)});
    });
    painter.end();
    return inset;
}

} // namespace polynya
