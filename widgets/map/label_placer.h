#pragma once

#include "planner/geo/polar_projection.h"

#include <QColor>
#include <QRectF>
#include <QString>

#include <vector>

class QPainter;

namespace polynya {

/// A label that a slow layer would like, at the first of these spots that turns out to be free.
struct MapLabel {
    QString text;
    QColor colour;
    QColor background;
    std::vector<PlanePoint> spots;
};

/// Draws labels in the painter's font so that none covers another. One that has no room is left out.
class LabelPlacer {
public:
    LabelPlacer(QPainter& painter, const QRectF& view, bool isNight = false)
        : painter_(painter), view_(view), isNight_(isNight) {}

    bool isNight() const { return isNight_; }
    /// Keeps labels off this area.
    void reserve(const QRectF& area) { taken_.push_back(area); }
    /// False if there was no room.
    bool centreOn(QPointF point, const QString& text, QColor colour, QColor background);
    /// On a plate of the `background` colour, on the first side of the point that is free.
    void putBeside(QPointF point, double gap, const QString& text, QColor colour, QColor background);

private:
    QRectF boxFor(const QString& text) const;
    bool tryAt(const QRectF& box, const QString& text, QColor colour, QColor background);

    QPainter& painter_;
    QRectF view_;
    bool isNight_;
    std::vector<QRectF> taken_;
};

} // namespace polynya
