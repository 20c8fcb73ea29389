#pragma once

#include "planner/methods/timed/reach.h"
#include "planner/model/cell_outline.h"
#include "planner/ocean/ocean.h"
#include "widgets/map/label_placer.h"
#include "widgets/map/layer_cache.h"
#include "widgets/map/map_layers.h"
#include "widgets/map/pole_inset.h"
#include "widgets/map/viewport.h"

#include <QBrush>
#include <QImage>

#include <stop_token>

namespace polynya {

/// The slow part of the map: all that does not follow the mouse. A snapshot, so a worker can paint it.
struct Backdrop {
    /// Empty until the data has loaded.
    std::optional<Ocean> ocean;
    UtcDay day;
    double phiPercent = 8;
    double icebergDays = 0;
    std::shared_ptr<const std::vector<CellOutline>> cells;
    MapLayers layers;
    std::shared_ptr<const Reach> reach;
    double iceMarginKm = 0;
    double minDepthM = 0;
};

/// A painted backdrop. Its labels are placed later, round the overlay's.
struct BackdropPicture {
    QImage image;
    Viewport viewport;
    std::vector<MapLabel> labels;
    PoleInset inset;
};

/// What one map keeps from one painting to the next.
struct BackdropCache {
    LayerCache layers;
    LayerCache inset;
};

/// The newest last. They belong to its ocean.
std::vector<const MapImage*> imagesShown(const Backdrop& backdrop);
/// Whether the ice is shown as chances.
bool showsForecast(const Backdrop& backdrop, Hemisphere hemisphere);

/// Throws a Problem if a chart cannot be read. Any thread.
BackdropPicture paintBackdrop(const Backdrop& backdrop, const Viewport& viewport, double pixelRatio,
                              const std::stop_token& stop = {}, BackdropCache* cache = nullptr);

} // namespace polynya
