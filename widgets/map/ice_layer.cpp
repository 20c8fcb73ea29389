#include "widgets/map/ice_layer.h"

#include "planner/ocean/ice_forecast.h"
#include "widgets/common/colours.h"

#include <QPainter>
#include <QPen>

namespace polynya {
namespace {

/// A chart, with a short cut if the map is its own plane, turned.
struct ChartInView {
    ChartInView(const IceChart& shown, const PolarProjection& map)
        : chart(&shown), grid(dynamic_cast<const PolarGrid*>(&shown.grid())) {
        grid = grid != nullptr && grid->projection().uprightAt(0) == map.uprightAt(0) && !shown.isInterpolated()
                   ? grid
                   : nullptr;
        if (grid != nullptr) {
            const PlanePoint up = grid->projection().turned({0, 1}, map.centralLon());
            const GridPoint middle = grid->locateOnPlane({});
            pole = {middle.column + 0.5, middle.row + 0.5};
            across = PlanePoint{up.y, up.x} * (1 / grid->spacingKm());
            down = PlanePoint{up.x, -up.y} * (1 / grid->spacingKm());
            const double polewards = map.hemisphere() == Hemisphere::North ? 1 : -1;
            beyond = shown.offGrid(45 * polewards);
            evenWithinKm =
                shown.offGrid(89 * polewards) == beyond && shown.offGrid(0) == beyond ? map.radiusKm(0) : 0;
        }
    }

    IceLevel at(PlanePoint point, const PolarProjection& map) const {
        if (grid == nullptr) {
            return chart->at(map.toGeo(point));
        }
        const double column = pole.column + across.dot(point);
        const double row = pole.row + down.dot(point);
        if (column >= 0 && row >= 0 && column < grid->columns() && row < grid->rows()) {
            return chart->pixels().at(static_cast<int>(column), static_cast<int>(row));
        }
        return point.dot(point) < evenWithinKm * evenWithinKm ? beyond
                                                              : chart->offGrid(map.latitudeAt(point.length()));
    }

    std::optional<IceLevel> statedAt(PlanePoint point, const PolarProjection& map) const {
        if (grid == nullptr) {
            return chart->statedAt(map.toGeo(point));
        }
        const auto pixel = grid->pixelAt({pole.column + across.dot(point) - 0.5, pole.row + down.dot(point) - 0.5});
        const IceLevel level = pixel ? chart->pixels().at(pixel->column, pixel->row) : unknownIce;
        return level != unknownIce || (pixel && chart->closes(pixel->column, pixel->row)) ? std::optional(level)
                                                                                          : std::nullopt;
    }

    /// Unknown stays as wide as it is.
    float blendedAt(PlanePoint point, const PolarProjection& map) const {
        const IceLevel nearest = at(point, map);
        const GridPoint on =
            grid != nullptr ? GridPoint{pole.column + across.dot(point) - 0.5, pole.row + down.dot(point) - 0.5}
                            : chart->grid().locate(map.toGeo(point));
        if (nearest == unknownIce || !chart->grid().nearestPixel(on)) {
            return nearest;
        }
        const Stencil stencil = chart->grid().stencil(on);
        const std::array<IceLevel, 4> levels = chart->pixels().at(stencil);
        double sum = 0;
        for (std::size_t i = 0; i < levels.size(); ++i) {
            sum += stencil.weights[i] * (levels[i] == unknownIce ? nearest : levels[i]);
        }
        return static_cast<float>(sum);
    }

    const IceChart* chart;
    const PolarGrid* grid;
    /// From the map's plane to pixels, counted from the grid's corner.
    GridPoint pole;
    PlanePoint across;
    PlanePoint down;
    /// The level off the grid, as far from the pole as it is known to be the same.
    IceLevel beyond = unknownIce;
    double evenWithinKm = 0;
};

std::vector<ChartInView> inView(std::span<const RegionalIce> regional, const Viewport& viewport) {
    std::vector<ChartInView> charts;
    for (const RegionalIce& each : regional) {
        charts.emplace_back(*each.chart, viewport.projection);
    }
    return charts;
}

template <class Colour>
void shadeByLevel(QPainter& painter, const ScreenField& field, const Colour& colourOf) {
    std::vector<QRgb> table(fullIce + 2, colours::noData.rgb());
    for (int level = 0; level <= fullIce; ++level) {
        table[level] = colourOf(level);
    }
    field.shade(painter, false,
                [&](int x, int y) { return table[std::min(static_cast<int>(field.at(x, y)), fullIce + 1)]; });
}

/// In the view's pixels.
double pixelSideOf(const Viewport& viewport, const IceCover& cover) {
    double km = cover.charts.empty() ? 0 : INFINITY;
    for (const auto& chart : cover.charts) {
        km = std::min(km, chart->isInterpolated() ? 8 * viewport.kmPerPixel : chart->grid().spacingKm());
    }
    // Rounding a coarse record's corners would smear a fine chart that lies over it.
    for (const RegionalIce& each : cover.regional) {
        km = std::min(km, each.chart->grid().spacingKm());
    }
    return km / viewport.kmPerPixel;
}

} // namespace

ScreenField iceInView(const Viewport& viewport, const IceCover& cover, double pixelRatio) {
    std::vector<ChartInView> charts;
    charts.reserve(cover.charts.size());
    for (const auto& chart : cover.charts) {
        charts.emplace_back(*chart, viewport.projection);
    }
    const std::vector<ChartInView> regional = inView(cover.regional, viewport);
    const bool isQuick = std::ranges::all_of(charts, [](const ChartInView& each) { return each.grid != nullptr; });
    return {viewport, (isQuick && pixelSideOf(viewport, cover) < 3 ? 1 : 2) / pixelRatio, [&](PlanePoint point) {
                IceLevel worst = charts.empty() && regional.empty() ? unknownIce : 0;
                for (const ChartInView& each : charts) {
                    worst = std::max(worst, each.at(point, viewport.projection));
                }
                for (std::size_t i = 0; i < regional.size(); ++i) {
                    if (const auto level = regional[i].statedAt(point, viewport.projection)) {
                        return static_cast<float>(cover.regional[i].rules ? *level : std::max(*level, worst));
                    }
                }
                return static_cast<float>(worst);
            }};
}

QRgb iceColour(double percent, bool inServiceColours) {
    // The WMO's colour code, by tenths.
    static constexpr std::array<QRgb, 11> services{0xff96c8ff, 0xff8cffa0, 0xff8cffa0, 0xff8cffa0,
                                                   0xffffff00, 0xffffff00, 0xffffff00, 0xffff7d07,
                                                   0xffff7d07, 0xffff0000, 0xffff0000};
    static constexpr std::array<QRgb, 6> own{0xff79c9cd, 0xff9fd8d9, 0xffc4e6e6,
                                             0xffe0f0f1, 0xfff4fafb, 0xffffffff};
    return inServiceColours ? services[std::clamp(static_cast<int>(percent / 10), 0, 10)]
                            : rampColour(own, percent / 100);
}

DrawnIce::DrawnIce(const Viewport& viewport, const IceCover& cover, double phiPercent, double pixelRatio)
    : kmPerPixel_(viewport.kmPerPixel), phiPercent_(phiPercent), pixelSide_(pixelSideOf(viewport, cover)),
      levels_(iceInView(viewport, cover, pixelRatio)),
      blended_(levels_.mapped([](float level) { return level > fullIce ? 0 : level; })),
      closed_(blended_.mapped(
          [phi = static_cast<float>(iceLevelOf(phiPercent))](float level) { return level > phi ? 1.0F : 0.0F; })) {
    // What the blur leaves at the corner of a lone pixel.
    constexpr float corner = 0.24F;
    const ScreenField least = closed_.mapped([](float isClosed) { return isClosed > 0 ? 0.01F : -1.0F; });
    blended_.blur(pixelSide_);
    closed_.blur(pixelSide_);
    closed_ = closed_.mapped([](float share) { return share - corner; });
    closed_.raiseTo(least);
}

void DrawnIce::paint(QPainter& painter, bool inServiceColours) const {
    constexpr int mostPassableAlpha = 70;
    const int phi = iceLevelOf(phiPercent_);
    std::vector<QRgb> table(fullIce + 2);
    for (int level = 0; level < std::ssize(table); ++level) {
        const QRgb colour = iceColour(100.0 * level / fullIce, inServiceColours);
        table[level] =
            level > phi ? colour : colours::faded(colour, mostPassableAlpha * level / std::max(phi, 1)).rgba();
    }
    levels_.shade(painter, false, [&](int x, int y) {
        const auto level = static_cast<int>(blended_.at(x, y));
        if (levels_.at(x, y) > fullIce) {
            return colours::noData.rgb();
        }
        return table[closed_.at(x, y) > 0 ? std::clamp(level, phi + 1, fullIce + 1) : std::clamp(level, 0, phi)];
    });
}

void DrawnIce::paintEdge(QPainter& painter, double marginKm) const {
    if (const double widthPixels = marginKm / kmPerPixel_; widthPixels > 1.5) {
        const auto phi = static_cast<float>(iceLevelOf(phiPercent_));
        const ScreenField distances =
            levels_.mapped([phi](float level) { return level > phi && level <= fullIce ? 1.0F : 0.0F; })
                .distances();
        distances.shade(painter, false, [&](int x, int y) {
            return distances.at(x, y) < widthPixels && closed_.at(x, y) <= 0 ? colours::iceMargin.rgba() : 0;
        });
    }
    painter.setPen(QPen(colours::iceEdge, 0));
    painter.drawLines(closed_.contour(0));
}

void paintRegionalOutlines(QPainter& painter, const Viewport& viewport, std::span<const RegionalIce> regional) {
    constexpr double stepPixels = 2;
    painter.setPen(QPen(colours::regionalOutline, 1));
    for (const ChartInView& chart : inView(regional, viewport)) {
        const ScreenField isStated(viewport, stepPixels, [&](PlanePoint point) {
            return chart.statedAt(point, viewport.projection) ? 1.0F : 0.0F;
        });
        painter.drawLines(isStated.contour(0.5));
    }
}

ScreenField chancesInView(const Viewport& viewport, const IceChart& chances, std::span<const RegionalIce> ruling,
                          double pixelRatio) {
    const ChartInView chart(chances, viewport.projection);
    const std::vector<ChartInView> above = inView(ruling, viewport);
    return {viewport, 2 / pixelRatio, [&](PlanePoint point) {
                const bool isCharted = std::ranges::any_of(above, [&](const ChartInView& each) {
                    return each.statedAt(point, viewport.projection).has_value();
                });
                return isCharted ? 0 : chart.blendedAt(point, viewport.projection);
            }};
}

void paintForecast(QPainter& painter, const ScreenField& chances) {
    const int first = iceLevelOf(bandChancePercent);
    shadeByLevel(painter, chances, [first](int level) {
        return level < first
                   ? 0
                   : rampColour(forecastRamp, std::min(1.0 * (level - first) / (fullIce - 2 * first), 1.0));
    });
}

void paintForecastEdge(QPainter& painter, const ScreenField& chances) {
    painter.setPen(QPen(colours::faded(colours::forecastEdge, 110), 0));
    for (const double percent : {bandChancePercent, 100 - bandChancePercent}) {
        painter.drawLines(chances.contour(iceLevelOf(percent)));
    }
    painter.setPen(QPen(colours::forecastEdge, 1.6));
    painter.drawLines(chances.contour(iceLevelOf(100 * likelyIceChance)));
}

void paintPastIce(QPainter& painter, const ScreenField& openShare, double confidencePercent) {
    shadeByLevel(painter, openShare, [](int level) {
        return level == fullIce ? 0 : rampColour(chanceRamp, 1 - 1.0 * level / fullIce);
    });
    painter.setPen(QPen(colours::ink, 0));
    painter.drawLines(openShare.contour(iceLevelOf(confidencePercent) - 1.5));
}

} // namespace polynya
