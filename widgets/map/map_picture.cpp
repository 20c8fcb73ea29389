#include "widgets/map/map_picture.h"

#include "widgets/common/colours.h"
#include "widgets/map/map_key.h"

#include <QImage>
#include <QPainter>

namespace polynya {

void paintMap(QPainter& painter, const Viewport& viewport, const BackdropPicture& picture, const Backdrop& backdrop,
              const Overlay& overlay) {
    const bool fits = picture.viewport.projection == viewport.projection && !picture.image.isNull();
    const QRectF covered =
        fits ? picture.viewport.transformTo(viewport).mapRect(picture.viewport.rect()) : QRectF();
    if (!covered.contains(viewport.rect())) {
        painter.fillRect(viewport.rect(), backdrop.layers.isNight ? colours::noData.darker(280) : colours::noData);
    }
    painter.drawImage(covered, picture.image);
    painter.setRenderHint(QPainter::Antialiasing);
    QFont font = painter.font();
    const MapKey key(backdrop, overlay, viewport, font);
    LabelPlacer labels(painter, viewport.rect(), backdrop.layers.isNight);
    labels.reserve(picture.inset.boxIn(viewport));
    std::ranges::for_each(key.areas(), [&](const QRectF& area) { labels.reserve(area); });
    overlay.paint(painter, viewport, labels, backdrop.layers[MapLayer::Waypoints]);
    font.setPointSizeF(font.pointSizeF() * 0.85);
    painter.setFont(font);
    // The top layer's labels have first choice.
    for (auto label = picture.labels.rbegin(); fits && label != picture.labels.rend(); ++label) {
        if (std::ranges::count(overlay.stops, label->text.toStdString(), &Place::name) > 0) {
            continue;
        }
        for (const PlanePoint spot : label->spots) {
            if (labels.centreOn(viewport.toScreen(spot), label->text, label->colour, label->background)) {
                break;
            }
        }
    }
    painter.setOpacity(backdrop.layers[MapLayer::Inset].opacity);
    picture.inset.paint(painter, viewport);
    painter.setOpacity(1);
    key.paint(painter);
}

QImage mapImage(const BackdropPicture& picture, const Backdrop& backdrop, const Overlay& overlay) {
    QImage image = picture.image.convertToFormat(QImage::Format_RGB32);
    QPainter painter(&image);
    paintMap(painter, picture.viewport, picture, backdrop, overlay);
    return image;
}

} // namespace polynya
