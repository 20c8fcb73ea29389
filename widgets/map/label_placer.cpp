#include "widgets/map/label_placer.h"

#include "widgets/common/colours.h"

#include <QPainter>

#include <algorithm>

namespace polynya {

bool LabelPlacer::centreOn(QPointF point, const QString& text, QColor colour, QColor background) {
    return tryAt(boxFor(text).translated(point), text, colour, background);
}

void LabelPlacer::putBeside(QPointF point, double gap, const QString& text, QColor colour, QColor background) {
    constexpr int widestPixels = 220;
    const QString shown = painter_.fontMetrics().elidedText(text.simplified(), Qt::ElideRight, widestPixels);
    const QRectF box = boxFor(shown).translated(point);
    const double x = box.width() / 2 + gap;
    const double y = box.height() / 2 + gap;
    for (const QPointF offset : {QPointF(x, 0), QPointF(-x, 0), QPointF(0, -y), QPointF(0, y), QPointF(x, -y),
                                 QPointF(-x, -y), QPointF(x, y), QPointF(-x, y)}) {
        if (tryAt(box.translated(offset), shown, colour, background)) {
            return;
        }
    }
}

QRectF LabelPlacer::boxFor(const QString& text) const {
    const QSizeF size(painter_.fontMetrics().horizontalAdvance(text) + 6, painter_.fontMetrics().height());
    return {QPointF(-size.width() / 2, -size.height() / 2), size};
}

bool LabelPlacer::tryAt(const QRectF& box, const QString& text, QColor colour, QColor background) {
    if (!view_.contains(box) ||
        std::ranges::any_of(taken_, [&](const QRectF& other) { return other.intersects(box); })) {
        return false;
    }
    reserve(box);
    if (isNight_ && (background.alpha() == 0 || background == colours::paper)) {
        colour = background.alpha() == 0 ? colours::nightInk.darker(125) : colours::nightInk;
        background = background.alpha() == 0 ? background : colours::nightPaper;
    }
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(background);
    painter_.drawRoundedRect(box, 3, 3);
    painter_.setPen(colour);
    painter_.drawText(box, Qt::AlignCenter, text);
    return true;
}

} // namespace polynya
