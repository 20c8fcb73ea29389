#pragma once

#include "planner/ocean/ocean.h"
#include "widgets/map/layer_cache.h"

namespace polynya {

/// A small picture of the whole pole, on which the map shows where it is.
struct PoleInset {
    QImage image;
    Viewport viewport;

    /// In the top right corner.
    QRectF boxIn(const Viewport& map) const;
    void paint(QPainter& painter, const Viewport& map) const;
};

/// Turned as the map is. Any thread.
PoleInset insetOf(const Ocean& ocean, UtcDay day, double phiPercent, const Viewport& map, double pixelRatio,
                  LayerCache& cache);

} // namespace polynya
