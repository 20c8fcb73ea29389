#include "widgets/map/field_layers.h"

#include "widgets/common/colours.h"
#include "widgets/common/display_text.h"

#include <QPainter>
#include <QPen>

namespace polynya {
namespace {

/// Offers several spots along the contour, of which the first that is free is used.
void paintContour(QPainter& painter, const Viewport& viewport, const QList<QLineF>& lines, MapLabel label,
                  std::vector<MapLabel>& labels) {
    constexpr qsizetype fewestLabelled = 25;
    painter.drawLines(lines);
    for (const int eighths : {4, 2, 6, 3, 5, 1, 7}) {
        if (lines.size() > fewestLabelled) {
            label.spots.push_back(viewport.toPlane(lines[lines.size() * eighths / 8].center()));
        }
    }
    labels.push_back(std::move(label));
}

} // namespace

ScreenField FieldLayers::depthsInView(const Viewport& viewport, const Seabed& seabed) {
    constexpr double step = 3;
    const Seabed& drawn = seabed.toDrawEvery(step * viewport.kmPerPixel);
    return {viewport, step, [&](PlanePoint point) {
                return static_cast<float>(drawn.depthM(viewport.projection.toGeo(point)).value_or(NAN));
            }};
}

void FieldLayers::paintSeabed(QPainter& painter, const Viewport& viewport, const ScreenField& depths) {
    constexpr double deepestM = 5500;
    const std::array ramp{colours::shallowSea.rgb(), colours::deepSea.rgb()};
    // Lit from the top left. Slopes flatten with distance, so they are exaggerated more from farther out.
    const double lightPerMetre = 0.03 / std::sqrt(viewport.kmPerPixel);
    depths.shade(painter, true, [&](int x, int y) -> QRgb {
        const double rise = depths.at(x - 1, y - 1) - depths.at(x + 1, y + 1);
        if (std::isnan(rise + depths.at(x, y))) {
            return 0;
        }
        const QRgb colour = rampColour(ramp, depths.at(x, y) / deepestM);
        const auto light = static_cast<int>(std::clamp(rise * lightPerMetre, -16.0, 12.0));
        return qRgb(qRed(colour) + light, qGreen(colour) + light, qBlue(colour) + light);
    });
}

void FieldLayers::paintContours(QPainter& painter, const Viewport& viewport, const ScreenField& depths,
                                double minDepthM, std::vector<MapLabel>& labels) {
    painter.setPen(QPen(colours::depthContour, 0));
    const bool isClose = viewport.kmPerPixel < 2;
    for (const double depthM : isClose ? std::vector{200.0, 500.0, 1000.0, 2000.0, 3000.0, 4000.0, 5000.0}
                                       : std::vector{1000.0, 3000.0}) {
        paintContour(painter, viewport, depths.contour(depthM),
                     {tr("%1 m").arg(numberText(depthM)), colours::iceEdge, Qt::transparent}, labels);
    }
    if (minDepthM > 0) {
        // Unknown depth is too shallow.
        depths.shade(painter, true, [&](int x, int y) {
            return depths.at(x, y) >= minDepthM ? 0 : colours::faded(colours::tooShallow, 60).rgba();
        });
        painter.setPen(QPen(colours::tooShallow, 1.4));
        paintContour(painter, viewport, depths.contour(minDepthM),
                     {tr("%1 m").arg(numberText(minDepthM)), colours::tooShallow, colours::paper}, labels);
    }
}

void FieldLayers::paintReach(QPainter& painter, const Viewport& viewport, const Reach& reach,
                             std::vector<MapLabel>& labels) {
    constexpr std::array contourDays{2.0,  5.0,  10.0,  15.0,  20.0,  30.0, 45.0,
                                     60.0, 90.0, 120.0, 180.0, 240.0, 300.0};
    const ScreenField days(viewport, 2, [&](PlanePoint point) {
        return static_cast<float>(reach.daysTo(viewport.projection.toGeo(point)).value_or(NAN));
    });
    days.shade(painter, true, [&](int x, int y) {
        const auto band =
            static_cast<double>(std::ranges::lower_bound(contourDays, days.at(x, y)) - contourDays.begin());
        return std::isnan(days.at(x, y)) ? 0 : rampColour(reachRamp, band / contourDays.size());
    });
    painter.setPen(QPen(colours::faded(colours::ink, 170), 0));
    for (const double level : contourDays) {
        paintContour(painter, viewport, days.contour(level), {tr("%1 d").arg(level), colours::ink, colours::paper},
                     labels);
    }
}

} // namespace polynya
