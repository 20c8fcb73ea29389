#include "widgets/map/graticule_layer.h"

#include "widgets/common/colours.h"
#include "widgets/map/label_placer.h"

#include <QLocale>
#include <QPainter>
#include <QPen>
#include <QPolygonF>

#include <algorithm>
#include <array>

namespace polynya {
namespace {

constexpr double leastSpacingPixels = 110;
constexpr int pointsPerLine = 240;

double stepOfAtLeast(double degrees) {
    static constexpr std::array steps{0.05, 0.1, 0.2, 0.5, 1.0, 2.0, 5.0, 10.0, 15.0, 30.0};
    return *std::ranges::lower_bound(steps, std::min(degrees, steps.back()));
}

/// A box that holds all that is in sight.
GeoBox boxInSight(const Viewport& viewport) {
    const double radiusKm = std::hypot(viewport.size.width(), viewport.size.height()) / 2 * viewport.kmPerPixel;
    const double distanceKm = viewport.centre.length();
    const double inner = viewport.projection.latitudeAt(std::max(distanceKm - radiusKm, 0.0));
    const double outer = viewport.projection.latitudeAt(distanceKm + radiusKm);
    const double halfWidth = radiusKm < distanceKm ? std::asin(radiusKm / distanceKm) / radiansPerDegree : 180;
    const double lon = viewport.projection.toGeo(viewport.centre).lon;
    return {lon - halfWidth, lon + halfWidth, std::min(inner, outer), std::max(inner, outer)};
}

QString angleText(double degrees, QChar negative, QChar positive) {
    const bool hasSide = std::abs(degrees) > 1e-6 && std::abs(degrees) < 180 - 1e-6;
    return QLocale().toString(std::abs(degrees), 'g', 5) + QChar(0xB0) +
           (hasSide ? QString(degrees < 0 ? negative : positive) : "");
}

} // namespace

void paintGraticule(QPainter& painter, const Viewport& viewport, std::vector<MapLabel>& labels) {
    const GeoBox box = boxInSight(viewport);
    const double spacingKm = leastSpacingPixels * viewport.kmPerPixel;
    const double latStep = stepOfAtLeast(std::min(spacingKm / kmPerDegree, 10.0));
    const double lonStep = stepOfAtLeast(spacingKm / std::max(viewport.centre.length(), 1.0) / radiansPerDegree);

    // Labels go at the first point of the line that is well inside the view.
    const auto paintLine = [&](GeoPoint from, GeoPoint to, const QString& text) {
        QPolygonF line;
        for (int i = 0; i <= pointsPerLine; ++i) {
            const double share = 1.0 * i / pointsPerLine;
            line << viewport.toScreen(
                GeoPoint{std::lerp(from.lat, to.lat, share), std::lerp(from.lon, to.lon, share)});
        }
        painter.setPen(QPen(colours::faded(colours::ink, 110), 0, Qt::DotLine));
        for (const QPolygonF& run : visibleRuns(line, viewport.rect())) {
            painter.drawPolyline(run);
        }
        const QRectF inside = viewport.rect().adjusted(26, 10, -26, -10);
        const auto spot = std::ranges::find_if(line, [&](QPointF point) { return inside.contains(point); });
        if (spot != line.end()) {
            labels.push_back({text, colours::ink.lighter(160), Qt::transparent, {viewport.toPlane(*spot)}});
        }
    };
    for (auto step = std::lround(std::ceil(box.south / latStep)); step * latStep <= box.north; ++step) {
        if (const double lat = step * latStep; std::abs(lat) < 90) {
            paintLine({lat, box.east}, {lat, box.west}, angleText(lat, 'S', 'N'));
        }
    }
    const bool isSouth = viewport.projection.hemisphere() == Hemisphere::South;
    for (auto step = std::lround(std::ceil(box.west / lonStep)); step * lonStep < box.east; ++step) {
        const double lon = step * lonStep;
        paintLine({isSouth ? box.north : box.south, lon}, {isSouth ? box.south : box.north, lon},
                  angleText(wrapLongitude(lon), 'W', 'E'));
    }
}

} // namespace polynya
