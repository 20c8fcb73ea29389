#include "widgets/map/landmark_layer.h"

#include "planner/io/products/practice_ocean.h"
#include "widgets/common/colours.h"

#include <QPainter>

namespace polynya {

void paintLandmarks(QPainter& painter, const Viewport& viewport, std::vector<MapLabel>& labels) {
    constexpr double markRadius = 2.5;
    constexpr double lineGap = 12;
    std::vector<const Landmark*> shown;
    for (const Landmark& landmark : practice::landmarks()) {
        if (viewport.kmPerPixel <= landmark.kmPerPixel &&
            hemisphereOf(landmark.place.position) == viewport.projection.hemisphere() &&
            viewport.rect().contains(viewport.toScreen(landmark.place.position))) {
            shown.push_back(&landmark);
        }
    }
    // Later labels have first choice.
    std::ranges::stable_sort(shown, {}, &Landmark::kmPerPixel);
    painter.setPen(Qt::white);
    painter.setBrush(colours::ink);
    for (const Landmark* landmark : shown) {
        const QPointF at = viewport.toScreen(landmark->place.position);
        const QColor colour =
            landmark->kind == Landmark::Kind::Water ? colours::seaName : colours::ink.lighter(130);
        MapLabel& label =
            labels.emplace_back(MapLabel{QString::fromStdString(landmark->place.name), colour, Qt::transparent});
        if (landmark->kind == Landmark::Kind::Port) {
            painter.drawEllipse(at, markRadius, markRadius);
        } else {
            label.spots.push_back(viewport.toPlane(at));
        }
        label.spots.insert(label.spots.end(), {viewport.toPlane(at - QPointF(0, lineGap)),
                                               viewport.toPlane(at + QPointF(0, lineGap))});
    }
}

} // namespace polynya
