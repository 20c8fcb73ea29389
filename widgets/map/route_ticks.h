#pragma once

#include "planner/model/journey.h"
#include "widgets/map/label_placer.h"
#include "widgets/map/viewport.h"

namespace polynya {

/// Arrowheads along the track, a round number of days apart, each with its date where there is room. A section has
/// none, since it runs both ways.
void paintRouteTicks(QPainter& painter, const Viewport& viewport, const Journey& journey, LabelPlacer& labels);

} // namespace polynya
