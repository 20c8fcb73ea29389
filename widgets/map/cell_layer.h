#pragma once

#include "planner/model/cell_outline.h"
#include "widgets/map/viewport.h"

#include <QBrush>
#include <QColor>

class QPainter;

namespace polynya {

/// Each is outlined in the colour of what split it, and the paper's closed cells are hatched.
void paintCells(QPainter& painter, const Viewport& viewport, const std::vector<CellOutline>& cells);
QColor colourOf(CellSplit split);
QBrush closedCellBrush();

/// Null if there is none.
const CellOutline* cellAt(const std::vector<CellOutline>& cells, GeoPoint point);

} // namespace polynya
