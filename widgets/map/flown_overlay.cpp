#include "widgets/map/flown_overlay.h"

#include "planner/geo/sphere.h"
#include "widgets/common/colours.h"
#include "widgets/common/display_text.h"
#include "widgets/map/current_layer.h"
#include "widgets/map/label_placer.h"

#include <QPainter>

#include <set>

namespace polynya {
namespace {

/// Lets one mark into each square of the screen, so that a long log costs no more to draw than a short one.
class Thinning {
public:
    explicit Thinning(double sidePixels) : side_(sidePixels) {}
    bool admits(QPointF at) { return taken_.emplace(qRound(at.x() / side_), qRound(at.y() / side_)).second; }

private:
    double side_;
    std::set<std::pair<int, int>> taken_;
};

} // namespace

QPen flownPen(bool isNight) {
    // Qt draws a line of one pixel many times faster than a wider one.
    return {isNight ? colours::nightInk : colours::ink, 1};
}

void paintSurfacingMark(QPainter& painter, QPointF at) {
    painter.fillRect(QRect(at.toPoint() - QPoint(2, 2), QSize(4, 4)), painter.pen().color());
}

void paintSetAsideMark(QPainter& painter, QPointF at) {
    painter.setPen(QPen(colours::failure, 2));
    painter.drawLine(at - QPointF(4, 4), at + QPointF(4, 4));
    painter.drawLine(at - QPointF(4, -4), at + QPointF(4, -4));
}

void paintDriftMark(QPainter& painter, QPointF at, double radius) {
    painter.setPen(QPen(colours::faded(colours::failure, 170), 1));
    painter.setBrush(colours::faded(colours::failure, 16));
    painter.drawEllipse(at, radius, radius);
}

std::optional<GeoPoint> FlownOverlay::positionAt(UtcTime time) const {
    if (!hasFixes() || time < logbook->fixes.front().time) {
        return std::nullopt;
    }
    Track near;
    if (const auto next = std::ranges::lower_bound(logbook->fixes, time, {}, &Fix::time);
        next != logbook->fixes.end()) {
        const Fix& before = next == logbook->fixes.begin() ? *next : next[-1];
        near = {{before.position, before.time}, {next->position, next->time}};
    } else if (drift) {
        std::ranges::transform(drift->days, std::back_inserter(near), &Drift::Day::centre);
    }
    return near.empty() ? std::nullopt : std::optional(polynya::positionAt(near, time));
}

void FlownOverlay::paint(QPainter& painter, const Viewport& viewport, LabelPlacer& labels) const {
    if (!hasFixes()) {
        return;
    }
    paintDrift(painter, viewport, labels);
    const QRectF view = viewport.rect();
    QPolygonF line;
    std::vector<QPointF> surfacings;
    Thinning dots(9);
    Thinning arrows(22);
    painter.setPen(QPen(colours::measuredCurrent.lighter(labels.isNight() ? 220 : 100), 1));
    // Newest first, so that they are the ones that are shown.
    for (std::size_t i = logbook->fixes.size(); i-- > 0;) {
        const Fix* fix = &logbook->fixes[i];
        const QPointF at = viewport.toScreen(fix->position);
        if (!line.isEmpty() && (at - line.last()).manhattanLength() < 3) {
            continue;
        }
        line << at;
        if (!view.contains(at) || !dots.admits(at)) {
            continue;
        }
        surfacings.push_back(at);
        // A compass's axes may be far from true near a pole.
        if (fix->currentKmh && !fix->isCurrentMagnetic && arrows.admits(at)) {
            paintCurrentArrowFrom(painter, at, viewport.projection.turned(*fix->currentKmh, fix->position.lon));
        }
    }
    painter.setPen(flownPen(labels.isNight()));
    for (const QPolygonF& run : visibleRuns(line, view)) {
        painter.drawPolyline(run);
    }
    for (const QPointF at : surfacings) {
        paintSurfacingMark(painter, at);
    }
    Thinning crosses(7);
    for (const SetAside& each : logbook->setAside) {
        if (const QPointF at = viewport.toScreen(each.fix.position); view.contains(at) && crosses.admits(at)) {
            paintSetAsideMark(painter, at);
        }
    }
    if (view.contains(line.first())) {
        painter.setPen(QPen(colours::ink, 2));
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(line.first(), 10, 10);
        labels.putBeside(line.first(), 13, tr("Last fix"), Qt::white, colours::ink);
    }
}

void FlownOverlay::paintDrift(QPainter& painter, const Viewport& viewport, LabelPlacer& labels) const {
    constexpr std::size_t mostRings = 5;
    constexpr double largestPixels = 20'000;
    if (!drift) {
        return;
    }
    QPolygonF centres;
    std::vector<std::pair<QLineF, UtcTime>> rings;
    const std::size_t last = drift->days.size() - 1;
    for (std::size_t i = 0; i <= last; ++i) {
        const Drift::Day& day = drift->days[i];
        const QPointF at = viewport.toScreen(day.centre.position);
        const double radius =
            QLineF(at, viewport.toScreen(travelled(day.centre.position, 0, day.radiusKm))).length();
        centres << at;
        if (i > 0 && (last - i) % ((last + mostRings - 1) / mostRings) == 0 && radius < largestPixels &&
            viewport.rect().adjusted(-radius, -radius, radius, radius).contains(at)) {
            paintDriftMark(painter, at, radius);
            rings.emplace_back(QLineF(at - QPointF(0, radius), at + QPointF(0, radius)), day.centre.time);
        }
    }
    painter.setPen(QPen(colours::failure, 2, Qt::DotLine));
    for (const QPolygonF& run : visibleRuns(centres, viewport.rect())) {
        painter.drawPolyline(run);
    }
    for (const auto& [across, time] : rings) {
        if (!labels.centreOn(across.p2(), dayText(time), colours::failure, colours::paper)) {
            labels.centreOn(across.p1(), dayText(time), colours::failure, colours::paper);
        }
    }
}

} // namespace polynya
