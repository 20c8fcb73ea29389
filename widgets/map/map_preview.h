#pragma once

#include "planner/model/line.h"
#include "widgets/map/map_view.h"

namespace polynya {

/// A map for a dialog, which can be panned and zoomed, with only the layers that help to judge a line.
class MapPreview : public MapView {
public:
    MapPreview(const std::optional<Ocean>& ocean, UtcTime time, double phiPercent);

    /// Marks the points, and joins them if `lineName` is not empty. The journey may be null.
    void display(const Line& points, const QString& lineName, std::shared_ptr<const Journey> journey);
    QSize sizeHint() const override { return {560, 420}; }

private:
    bool hasBeenFitted_ = false;
};

} // namespace polynya
