#pragma once

#include "planner/ocean/areas.h"
#include "widgets/map/viewport.h"

#include <QColor>

class QPainter;

namespace polynya {

struct AreaStyle {
    QColor fill;
    QColor iceShelfFill;
    QColor outline;
};

void paintAreas(QPainter& painter, const Viewport& viewport, const std::shared_ptr<const Areas>& areas,
                const AreaStyle& style);

} // namespace polynya
