#include "widgets/map/backdrop.h"

#include "planner/base/problem.h"
#include "planner/geo/sphere.h"
#include "planner/ocean/ice_chances.h"
#include "widgets/common/colours.h"
#include "widgets/common/display_text.h"
#include "widgets/map/area_layer.h"
#include "widgets/map/cell_layer.h"
#include "widgets/map/current_layer.h"
#include "widgets/map/field_layers.h"
#include "widgets/map/graticule_layer.h"
#include "widgets/map/ice_layer.h"
#include "widgets/map/image_layer.h"
#include "widgets/map/landmark_layer.h"

#include <QPainter>
#include <QPen>
#include <QPolygonF>

namespace polynya {
namespace {

void paintIcebergs(QPainter& painter, const Viewport& viewport, std::span<const IcebergZone> zones, UtcTime time,
                   std::vector<MapLabel>& labels) {
    constexpr int corners = 72;
    painter.setPen(QPen(QColor(colours::iceberg.rgb()), 0));
    painter.setBrush(colours::iceberg);
    for (const IcebergZone& zone : zones) {
        QPolygonF circle;
        for (int i = 0; zone.holdsAt(time) && i < corners; ++i) {
            circle << viewport.toScreen(
                travelled(zone.report.position, 360.0 * i / corners, zone.radiusKmAt(time)));
        }
        if (const QRectF bounds = circle.boundingRect(); bounds.intersects(viewport.rect())) {
            painter.drawPolygon(visibleRing(circle, viewport.rect()));
            labels.push_back({QString::fromStdString(zone.report.name).simplified(),
                              colours::ink,
                              Qt::transparent,
                              {viewport.toPlane(bounds.center())}});
        }
    }
}

/// Paints one backdrop, from the bottom up. What does not change with the date is kept in few pictures, since each
/// costs a pass over the view.
class BackdropPainter {
public:
    BackdropPainter(const Backdrop& backdrop, BackdropPicture& picture, LayerCache& cache,
                    const std::stop_token& stop)
        : backdrop_(backdrop), ocean_(*backdrop.ocean), viewport_(picture.viewport), labels_(picture.labels),
          pixelRatio_(picture.image.devicePixelRatio()), painter_(&picture.image), cache_(cache), stop_(stop),
          depths_([this] { return FieldLayers::depthsInView(viewport_, *ocean_.seabed); }) {
        painter_.setRenderHint(QPainter::Antialiasing);
    }

    void paintAll() {
        paint(painter_, MapLayer::Seabed, [&] {
            cache_.draw(Seabed, {{ocean_.seabed.identity()}}, painter_, labels_,
                        [&](QPainter& own, auto&) { FieldLayers::paintSeabed(own, viewport_, *depths_); });
        });
        paintIce();
        paintOverIce();
        paint(painter_, MapLayer::Hazards, [&] {
            if (ocean_.keepOut) {
                paintAreas(painter_, viewport_, ocean_.keepOut,
                           {colours::keepOut, colours::keepOut, colours::keepOutEdge});
            }
            paintExpiringAreas();
            paintIcebergs(painter_, viewport_, icebergZones(ocean_.icebergs, backdrop_.icebergDays), backdrop_.day,
                          labels_);
        });
        cache_.draw(Land, {{ocean_.land}, opacitiesOf({MapLayer::Graticule, MapLayer::Landmarks})}, painter_,
                    labels_, [&](QPainter& own, auto& labels) {
                        // Land cannot be hidden.
                        paintAreas(own, viewport_, ocean_.land, {colours::land, colours::iceShelf, colours::coast});
                        paint(own, MapLayer::Graticule, [&] { paintGraticule(own, viewport_, labels); });
                        paint(own, MapLayer::Landmarks, [&] { paintLandmarks(own, viewport_, labels); });
                    });
    }

private:
    enum Kept { Seabed, Reach, OverIce, Land };

    void paint(QPainter& painter, MapLayer layer, const std::function<void()>& paintLayer) const {
        throwIfStopped(stop_);
        if (backdrop_.layers.shows(layer)) {
            painter.setOpacity(backdrop_.layers[layer].opacity);
            paintLayer();
            painter.setOpacity(1);
        }
    }

    std::vector<double> opacitiesOf(std::initializer_list<MapLayer> layers) const {
        std::vector<double> opacities;
        for (const MapLayer layer : layers) {
            opacities.push_back(backdrop_.layers.shows(layer) ? backdrop_.layers[layer].opacity : 0);
        }
        return opacities;
    }

    void paintExpiringAreas() {
        for (const auto& [area, end] : ocean_.expiringAreas) {
            const bool holds = backdrop_.day < end;
            const QColor fill = holds ? colours::keepOut : Qt::transparent;
            const QColor edge = colours::faded(colours::keepOutEdge, holds ? 255 : 110);
            paintAreas(painter_, viewport_, area, {fill, fill, edge});
            if (area->isEmpty()) {
                continue;
            }
            QPolygonF outline;
            for (const GeoPoint point : area->rings().front().points) {
                outline << viewport_.toScreen(point);
            }
            const Message lastDay = dateOf(end - std::chrono::days(1));
            MapLabel label{translated(holds ? say("Until %1", lastDay) : say("Expired %1", lastDay)),
                           colours::keepOutEdge, colours::paper};
            const QRectF bounds = outline.boundingRect();
            for (const double y : {bounds.center().y(), bounds.bottom() + 14, bounds.top() - 14}) {
                label.spots.push_back(viewport_.toPlane({bounds.center().x(), y}));
            }
            labels_.push_back(std::move(label));
        }
    }

    void paintIce() {
        const Hemisphere hemisphere = viewport_.projection.hemisphere();
        const bool isForecast = showsForecast(backdrop_, hemisphere);
        const Lazy<IceCover> cover([&] {
            ChartChoice choice = ocean_.ice->choose(backdrop_.day, hemisphere);
            // The forecast is drawn as chances, and only the charts that overrule it as ice.
            if (isForecast) {
                choice.sources.clear();
                std::erase_if(choice.regional, [](RegionalChoice each) { return !each.rules; });
            }
            return ocean_.ice->load(choice);
        });
        const auto hasCharts = [&] { return !isForecast || !cover->regional.empty(); };
        const Lazy<ScreenField> chances([&] {
            return chancesInView(viewport_, *IceChances(*ocean_.ice, backdrop_.day, hemisphere).chart(),
                                 cover->regional, pixelRatio_);
        });
        const Lazy<DrawnIce> ice([&] { return DrawnIce(viewport_, *cover, backdrop_.phiPercent, pixelRatio_); });
        paint(painter_, MapLayer::Ice, [&] {
            if (isForecast) {
                paintForecast(painter_, *chances);
            }
            if (hasCharts()) {
                ice->paint(painter_, backdrop_.layers.hasServiceColours);
            }
        });
        paint(painter_, MapLayer::Imagery, [&] {
            for (const MapImage* image : imagesShown(backdrop_)) {
                paintImage(painter_, viewport_, *image, backdrop_.layers.imageContrast, backdrop_.day, labels_);
            }
        });
        paint(painter_, MapLayer::PastIce, [&] {
            const IceCover open =
                openChanceIn(*ocean_.ice, monthOf(backdrop_.day), hemisphere, backdrop_.phiPercent);
            paintPastIce(painter_, iceInView(viewport_, open, pixelRatio_),
                         ocean_.ice->outlook().value_or(IceOutlook{}).confidencePercent);
        });
        if (backdrop_.reach) {
            paint(painter_, MapLayer::Reach, [&] {
                cache_.draw(Reach, {{backdrop_.reach}}, painter_, labels_, [&](QPainter& own, auto& labels) {
                    FieldLayers::paintReach(own, viewport_, *backdrop_.reach, labels);
                });
            });
        }
        paint(painter_, MapLayer::IceEdge, [&] {
            if (isForecast) {
                paintForecastEdge(painter_, *chances);
            }
            paintRegionalOutlines(painter_, viewport_, cover->regional);
            if (hasCharts()) {
                ice->paintEdge(painter_, backdrop_.iceMarginKm);
            }
        });
    }

    void paintOverIce() {
        const auto currents =
            backdrop_.layers.shows(MapLayer::Currents) ? ocean_.currents->on(backdrop_.day) : nullptr;
        LayerCache::Key key{{ocean_.seabed.identity(), backdrop_.cells, currents},
                            opacitiesOf({MapLayer::Seabed, MapLayer::Cells, MapLayer::Currents})};
        key.settings.push_back(backdrop_.minDepthM);
        cache_.draw(OverIce, std::move(key), painter_, labels_, [&](QPainter& own, auto& labels) {
            paint(own, MapLayer::Seabed,
                  [&] { FieldLayers::paintContours(own, viewport_, *depths_, backdrop_.minDepthM, labels); });
            if (backdrop_.cells) {
                paint(own, MapLayer::Cells, [&] { paintCells(own, viewport_, *backdrop_.cells); });
            }
            paint(own, MapLayer::Currents, [&] { paintCurrents(own, viewport_, *currents); });
        });
    }

    const Backdrop& backdrop_;
    const Ocean& ocean_;
    const Viewport& viewport_;
    std::vector<MapLabel>& labels_;
    double pixelRatio_;
    QPainter painter_;
    LayerCache& cache_;
    const std::stop_token& stop_;
    Lazy<ScreenField> depths_;
};

void dimForNight(QImage& image) {
    if (!image.isNull()) {
        QPainter painter(&image);
        painter.setCompositionMode(QPainter::CompositionMode_Multiply);
        painter.fillRect(image.rect(), colours::night);
    }
}

} // namespace

std::vector<const MapImage*> imagesShown(const Backdrop& backdrop) {
    std::vector<const MapImage*> shown;
    for (const MapImage& image : backdrop.ocean ? std::span(backdrop.ocean->images) : std::span<const MapImage>()) {
        if (backdrop.layers.shows(MapLayer::Imagery) && image.isShownOn(backdrop.day)) {
            shown.push_back(&image);
        }
    }
    std::ranges::stable_sort(shown, {}, &MapImage::day);
    return shown;
}

bool showsForecast(const Backdrop& backdrop, Hemisphere hemisphere) {
    const IceRecord* ice = backdrop.ocean ? backdrop.ocean->ice.get() : nullptr;
    return ice != nullptr && ice->hasForecast() && !ice->isCharted(backdrop.day, hemisphere) &&
           ice->choose(backdrop.day, hemisphere).basis != ChartChoice::Basis::None;
}

BackdropPicture paintBackdrop(const Backdrop& backdrop, const Viewport& viewport, double pixelRatio,
                              const std::stop_token& stop, BackdropCache* cache) {
    constexpr int narrowestWithInset = 480;
    BackdropCache unkept;
    BackdropCache& kept = cache != nullptr ? *cache : unkept;
    kept.layers.follow(viewport, pixelRatio);
    BackdropPicture picture{QImage(viewport.size * pixelRatio, QImage::Format_RGB32), viewport};
    picture.image.setDevicePixelRatio(pixelRatio);
    picture.image.fill(colours::sea);
    if (backdrop.ocean) {
        BackdropPainter(backdrop, picture, kept.layers, stop).paintAll();
        if (backdrop.layers.shows(MapLayer::Inset) && viewport.size.width() >= narrowestWithInset) {
            picture.inset =
                insetOf(*backdrop.ocean, backdrop.day, backdrop.phiPercent, viewport, pixelRatio, kept.inset);
        }
    }
    if (backdrop.layers.isNight) {
        dimForNight(picture.image);
        dimForNight(picture.inset.image);
    }
    return picture;
}

} // namespace polynya
