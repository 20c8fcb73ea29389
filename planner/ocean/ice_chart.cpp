#include "planner/ocean/ice_chart.h"

namespace polynya {
namespace {

constexpr double coarsestUninterpolatedKm = 50;
constexpr double tropicLatitude = 30;
constexpr double capLatitude = 60;

} // namespace

IceChart::IceChart(std::shared_ptr<const Grid> grid, std::vector<IceLevel> levels, IceLevel openSea)
    : IceChart{Pixels<IceLevel>(*grid, std::move(levels)), std::move(grid), openSea} {}

IceChart::IceChart(std::shared_ptr<const Grid> grid, WindowReader<IceLevel> read, IceLevel openSea)
    : IceChart{Pixels<IceLevel>(*grid, std::move(read)), std::move(grid), openSea} {}

IceChart::IceChart(Pixels<IceLevel> levels, std::shared_ptr<const Grid> grid, IceLevel openSea)
    : grid_(std::move(grid)), levels_(std::move(levels)), openSea_(openSea),
      isInterpolated_(grid_->spacingKm() > coarsestUninterpolatedKm) {
    if (const auto cap = grid_->wholeCap()) {
        iceFreeSouth_ = cap == Hemisphere::South ? -capLatitude : -tropicLatitude;
        iceFreeNorth_ = cap == Hemisphere::South ? tropicLatitude : capLatitude;
    }
}

IceChart IceChart::drawn(std::shared_ptr<const Grid> grid, std::vector<IceLevel> levels,
                         std::vector<bool> isClosed) {
    IceChart chart(std::move(grid), std::move(levels), unknownIce);
    chart.isClosed_ = std::make_shared<const std::vector<bool>>(std::move(isClosed));
    return chart;
}

std::optional<IceLevel> IceChart::statedAt(GeoPoint point) const {
    const GridPoint located = grid_->locate(point);
    const auto pixel = grid_->pixelAt(located);
    const IceLevel level = pixel ? at(located, point.lat) : unknownIce;
    return level != unknownIce || (pixel && closes(pixel->column, pixel->row)) ? std::optional(level)
                                                                               : std::nullopt;
}

IceLevel IceChart::interpolated(GridPoint point) const {
    const Stencil stencil = grid_->stencil(point);
    const std::array<IceLevel, 4> levels = levels_.at(stencil);
    double sum = 0;
    for (std::size_t i = 0; i < levels.size(); ++i) {
        // An unknown neighbour counts as full ice.
        sum += stencil.weights[i] * std::min(levels[i], fullIce);
    }
    return static_cast<IceLevel>(std::lrint(sum));
}

IceLevel IceCover::at(GeoPoint point) const {
    IceLevel worst = charts.empty() ? unknownIce : 0;
    for (const auto& chart : charts) {
        worst = std::max(worst, chart->at(point));
    }
    return over(worst, point);
}

IceLevel IceCover::over(IceLevel beneath, GeoPoint point) const {
    for (const auto& [chart, rules] : regional) {
        if (const auto level = chart->statedAt(point)) {
            return rules ? *level : std::max(*level, beneath);
        }
    }
    return beneath;
}

} // namespace polynya
