#pragma once

#include "planner/ocean/map_image.h"
#include "widgets/map/label_placer.h"
#include "widgets/map/viewport.h"

namespace polynya {

/// With a label that gives its date and its age on the day shown. A `contrast` of 1 leaves it as it is.
void paintImage(QPainter& painter, const Viewport& viewport, const MapImage& image, double contrast, UtcDay shown,
                std::vector<MapLabel>& labels);

} // namespace polynya
