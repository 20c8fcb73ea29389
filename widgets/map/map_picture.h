#pragma once

#include "widgets/map/backdrop.h"
#include "widgets/map/overlay.h"

#include <QImage>
#include <QPainter>

namespace polynya {

/// The whole map, in the painter's font. A backdrop that was painted for another view is stretched to fit. GUI
/// thread.
void paintMap(QPainter& painter, const Viewport& viewport, const BackdropPicture& picture, const Backdrop& backdrop,
              const Overlay& overlay);
/// The same as an image of the picture's own view and density.
QImage mapImage(const BackdropPicture& picture, const Backdrop& backdrop, const Overlay& overlay);

} // namespace polynya
