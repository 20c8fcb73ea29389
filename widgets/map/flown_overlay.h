#pragma once

#include "planner/mission/drift.h"
#include "widgets/map/viewport.h"

#include <QCoreApplication>

class QPainter;
class QPen;

namespace polynya {

class LabelPlacer;

/// Where the vehicle has really been, and where it may drift.
struct FlownOverlay {
    Q_DECLARE_TR_FUNCTIONS(FlownOverlay)

public:
    /// May be null.
    std::shared_ptr<const Logbook> logbook;
    std::optional<Drift> drift;

    bool hasFixes() const { return logbook && !logbook->fixes.empty(); }
    /// Empty before the first fix, and after the last unless it drifts.
    std::optional<GeoPoint> positionAt(UtcTime time) const;
    void paint(QPainter& painter, const Viewport& viewport, LabelPlacer& labels) const;

private:
    void paintDrift(QPainter& painter, const Viewport& viewport, LabelPlacer& labels) const;
};

// The symbols, which the legend shows too.
QPen flownPen(bool isNight);
void paintSurfacingMark(QPainter& painter, QPointF at);
void paintSetAsideMark(QPainter& painter, QPointF at);
void paintDriftMark(QPainter& painter, QPointF at, double radius);

} // namespace polynya
