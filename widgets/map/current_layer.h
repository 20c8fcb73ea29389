#pragma once

#include "planner/ocean/current_field.h"
#include "widgets/map/viewport.h"

class QPainter;

namespace polynya {

/// An arrow centred on `middle`, for a current whose x is to the right and y upward. The painter's pen draws it.
void paintCurrentArrow(QPainter& painter, QPointF middle, PlanePoint currentKmh);

/// The same arrow, with its tail there.
void paintCurrentArrowFrom(QPainter& painter, QPointF tail, PlanePoint currentKmh);

/// Arrows on an even lattice, where the field has values of its own.
void paintCurrents(QPainter& painter, const Viewport& viewport, const CurrentField& currents);

} // namespace polynya
