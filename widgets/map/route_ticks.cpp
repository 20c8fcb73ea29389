#include "widgets/map/route_ticks.h"

#include "widgets/common/colours.h"
#include "widgets/common/display_text.h"

#include <QLocale>
#include <QPainter>

namespace polynya {

void paintRouteTicks(QPainter& painter, const Viewport& viewport, const Journey& journey, LabelPlacer& labels) {
    constexpr double spacingPixels = 90;
    constexpr double leastGapPixels = 36;
    constexpr std::array steps{1, 2, 5, 10, 15, 30, 60};
    const Track& track = journey.track;
    double days = 0;
    for (std::size_t i = 1; i < track.size(); ++i) {
        days += track[i].position == track[i - 1].position ? 0 : daysBetween(track[i - 1].time, track[i].time);
    }
    const double wantedDays = days * spacingPixels * viewport.kmPerPixel / std::max(lengthKm(track), 1e-3);
    const std::chrono::days step(*std::lower_bound(steps.begin(), steps.end() - 1, wantedDays));
    painter.save();
    QFont font = painter.font();
    font.setPointSizeF(font.pointSizeF() * 0.8);
    painter.setFont(font);
    std::vector<QPointF> marked{viewport.toScreen(track.front().position),
                                viewport.toScreen(track.back().position)};
    for (UtcDay day = dayOf(track.front().time) + step; day < track.back().time; day += step) {
        const QPointF at = viewport.toScreen(positionAt(track, day));
        const QLineF ahead(at, viewport.toScreen(positionAt(track, day + std::chrono::hours(1))));
        const bool isOnSection = std::ranges::any_of(journey.stages, [&](const Stage& stage) {
            return stage.passes > 1 && stage.begin < day && day < stage.end;
        });
        if (isOnSection || !viewport.rect().contains(at) || ahead.isNull() ||
            std::ranges::any_of(marked,
                                [&](QPointF other) { return QLineF(other, at).length() < leastGapPixels; })) {
            continue;
        }
        marked.push_back(at);
        const QPointF along = ahead.unitVector().p2() - at;
        const QPointF across(-along.y(), along.x());
        painter.setPen(QPen(Qt::white, 1));
        painter.setBrush(colours::ofMonth(monthOf(day)));
        painter.drawPolygon(QPolygonF({at + 7 * along, at - 4 * along + 6 * across, at - 4 * along - 6 * across}));
        labels.putBeside(at, 8, QLocale().toString(toQDate(day), "d MMM"), colours::ink, Qt::transparent);
    }
    painter.restore();
}

} // namespace polynya
