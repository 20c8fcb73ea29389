#include "widgets/map/overlay.h"

#include <QPolygonF>

#include <algorithm>

namespace polynya {
namespace {

using Kind = MapHandle::Kind;

constexpr double pointGrabPixels = 9;
constexpr double lineGrabPixels = 5;

double pixelsToLine(QPointF pixel, QPointF from, QPointF to) {
    const QPointF along = to - from;
    const double share = std::clamp(
        QPointF::dotProduct(pixel - from, along) / std::max(QPointF::dotProduct(along, along), 1e-9), 0.0, 1.0);
    return QLineF(pixel, from + along * share).length();
}

template <class Item, class Position>
std::optional<std::size_t> indexNear(const Viewport& viewport, QPointF pixel, const std::vector<Item>& items,
                                     const Position& positionOf) {
    const auto distance = [&](const Item& item) {
        return QLineF(viewport.toScreen(std::invoke(positionOf, item)), pixel).length();
    };
    const auto nearest = std::ranges::min_element(items, {}, distance);
    return nearest != items.end() && distance(*nearest) <= pointGrabPixels
               ? std::optional<std::size_t>(nearest - items.begin())
               : std::nullopt;
}

std::optional<std::size_t> stopAfter(const Viewport& viewport, QPointF pixel, const Journey& journey) {
    const Track track = smoothedFor(viewport, journey.track);
    const auto leg = std::ranges::adjacent_find(track, [&](const TrackPoint& from, const TrackPoint& to) {
        return pixelsToLine(pixel, viewport.toScreen(from.position), viewport.toScreen(to.position)) <=
               lineGrabPixels;
    });
    const std::vector<TimeSpan> times = journey.visits();
    return leg == track.end()
               ? std::nullopt
               : std::optional<std::size_t>(
                     std::min(std::ranges::upper_bound(times, leg->time, {}, &TimeSpan::begin), times.end() - 1) -
                     times.begin());
}

} // namespace

MapHandle Overlay::handleAt(const Viewport& viewport, QPointF pixel, bool withWaypoints) const {
    // Kinds are listed in the order in which they take the mouse.
    MapHandle best;
    const auto offer = [&](Kind kind, std::optional<std::size_t> index, std::size_t corner = 0) {
        best = index && (best.kind == Kind::None || kind < best.kind) ? MapHandle{kind, *index, corner} : best;
    };
    offer(Kind::Stop, indexNear(viewport, pixel, stops, &Place::position));
    offer(Kind::Refuge, indexNear(viewport, pixel, refuges, &Place::position));
    offer(Kind::Waypoint, withWaypoints ? indexNear(viewport, pixel, waypoints, &Place::position) : std::nullopt);
    offer(Kind::Route, journey && !isOutdated && placesOf(journey->stops) == stops
                           ? stopAfter(viewport, pixel, *journey)
                           : std::nullopt);
    for (std::size_t area = 0; area < areas.size(); ++area) {
        const auto corner = indexNear(viewport, pixel, areas[area], std::identity());
        offer(Kind::Corner, corner ? std::optional(area) : std::nullopt, corner.value_or(0));
        QPolygonF outline{viewport.toScreen(areas[area].back())};
        for (std::size_t next = 0; next < areas[area].size(); ++next) {
            const QPointF to = viewport.toScreen(areas[area][next]);
            offer(Kind::Edge,
                  pixelsToLine(pixel, outline.last(), to) <= lineGrabPixels ? std::optional(area) : std::nullopt,
                  next);
            outline << to;
        }
        offer(Kind::Area, outline.containsPoint(pixel, Qt::OddEvenFill) ? std::optional(area) : std::nullopt);
    }
    return best;
}

} // namespace polynya
