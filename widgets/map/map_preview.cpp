#include "widgets/map/map_preview.h"

#include "planner/methods/paper/path_book.h"
#include "widgets/common/colours.h"

namespace polynya {

MapPreview::MapPreview(const std::optional<Ocean>& ocean, UtcTime time, double phiPercent) {
    Backdrop backdrop{ocean, dayOf(time), phiPercent};
    backdrop.layers.isLegendOpen = true;
    backdrop.layers[MapLayer::Inset].isShown = backdrop.layers[MapLayer::Currents].isShown =
        backdrop.layers[MapLayer::Seabed].isShown = false;
    setBackdrop(std::move(backdrop));
}

void MapPreview::display(const Line& points, const QString& lineName, std::shared_ptr<const Journey> journey) {
    Overlay overlay{.waypoints = points.places(), .journey = std::move(journey)};
    std::vector<GeoPoint> extent = positionsOf(overlay.waypoints);
    if (overlay.journey) {
        std::ranges::transform(overlay.journey->track, std::back_inserter(extent), &TrackPoint::position);
    }
    if (!lineName.isEmpty() && points.points.size() > 1) {
        overlay.others = {
            {lineName, colours::ink, std::make_shared<const Journey>(Journey{.track = points.track()})}};
    }
    // The pilot may have zoomed in on a corner to watch it change.
    const bool keepsView = overlay.journey && hasBeenFitted_;
    setOverlay(std::move(overlay));
    if (!keepsView) {
        fit(std::move(extent));
        hasBeenFitted_ = true;
    }
}

} // namespace polynya
