#pragma once

#include "widgets/map/label_placer.h"
#include "widgets/map/viewport.h"

class QPainter;

namespace polynya {

/// Labels the stations, ports, seas and islands that suit the scale, and marks the stations and ports.
void paintLandmarks(QPainter& painter, const Viewport& viewport, std::vector<MapLabel>& labels);

} // namespace polynya
