#include "widgets/map/image_layer.h"

#include "widgets/common/colours.h"
#include "widgets/common/display_text.h"

#include <QPainter>

namespace polynya {
namespace {

Message captionOf(const MapImage& image, UtcDay shown) {
    if (!image.day) {
        return say("Image with no date");
    }
    const auto age = (shown - *image.day).count();
    return age == 0 ? say("Image of %1", dateOf(*image.day))
                    : say("Image of %1, %2 d old", dateOf(*image.day), age);
}

} // namespace

void paintImage(QPainter& painter, const Viewport& viewport, const MapImage& image, double contrast, UtcDay shown,
                std::vector<MapLabel>& labels) {
    const PolarGrid& grid = *image.grid;
    if (!grid.reaches(viewport.projection.hemisphere())) {
        return;
    }
    // The map is the image's own plane, turned.
    const auto onScreen = [&](double column, double row) {
        return viewport.toScreen(grid.position({column - 0.5, row - 0.5}));
    };
    const QPointF corner = onScreen(0, 0);
    const QPointF across = (onScreen(grid.columns(), 0) - corner) / grid.columns();
    const QPointF down = (onScreen(0, grid.rows()) - corner) / grid.rows();
    const QTransform toScreen(across.x(), across.y(), down.x(), down.y(), corner.x(), corner.y());
    const QRect whole(0, 0, grid.columns(), grid.rows());
    const QRect seen =
        toScreen.inverted().mapRect(viewport.rect()).intersected(whole).toAlignedRect().adjusted(-1, -1, 1, 1) &
        whole;
    if (!toScreen.mapRect(QRectF(whole)).intersects(viewport.rect()) || seen.isEmpty()) {
        return;
    }
    const std::vector<std::uint32_t>& pixels = *image.pixels;
    QImage part = QImage(reinterpret_cast<const uchar*>(pixels.data()), grid.columns(), grid.rows(),
                         QImage::Format_ARGB32_Premultiplied)
                      .copy(seen);
    // QPainter would only pick pixels from one that is much too fine.
    if (const double scale = 2 * std::hypot(across.x(), across.y()); scale < 1) {
        part = part.scaled((QSizeF(part.size()) * scale).toSize().expandedTo({1, 1}), Qt::IgnoreAspectRatio,
                           Qt::SmoothTransformation);
    }
    part.convertTo(QImage::Format_ARGB32);
    std::array<int, 256> shades{};
    for (int shade = 0; shade < std::ssize(shades); ++shade) {
        shades[shade] = std::clamp(qRound(127.5 + contrast * (shade - 127.5)), 0, 255);
    }
    for (QRgb& pixel : std::span(reinterpret_cast<QRgb*>(part.bits()), part.sizeInBytes() / sizeof(QRgb))) {
        pixel = qRgba(shades[qRed(pixel)], shades[qGreen(pixel)], shades[qBlue(pixel)], qAlpha(pixel));
    }
    painter.save();
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.setTransform(toScreen, true);
    painter.drawImage(QRectF(seen), part);
    painter.restore();

    MapLabel caption{translated(captionOf(image, shown)), colours::ink, colours::paper};
    for (const double share : {0.08, 0.25, 0.75, 0.5}) {
        caption.spots.push_back(
            viewport.toPlane(toScreen.map(QPointF(seen.center().x(), seen.top() + share * seen.height()))));
    }
    labels.push_back(std::move(caption));
}

} // namespace polynya
