#pragma once

#include "widgets/map/label_placer.h"
#include "widgets/map/viewport.h"

class QPainter;

namespace polynya {

/// Parallels and meridians at a spacing that suits the scale, labelled where they meet the view's edge.
void paintGraticule(QPainter& painter, const Viewport& viewport, std::vector<MapLabel>& labels);

} // namespace polynya
