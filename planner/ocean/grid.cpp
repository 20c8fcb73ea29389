#include "planner/ocean/grid.h"

namespace polynya {
namespace {

/// A grid holds a hemisphere's ice if it circles the pole and reaches this far from it on every side. The NSIDC
/// grids come closest in the north, at 56 degrees.
constexpr double capEdgeLatitude = 57;

bool circlesGlobe(const std::vector<double>& lons) {
    const double lastStep = lons.back() - lons[lons.size() - 2];
    return lons.front() + 360 - lons.back() < 1.5 * lastStep;
}

} // namespace

GeoPoint Grid::centreOf(std::size_t pixel) const {
    const std::size_t row = pixel / columns_;
    return position({static_cast<double>(pixel % columns_), static_cast<double>(row)});
}

GridAxis::GridAxis(std::vector<double> values) : values_(std::move(values)) {
    const double meanStep = (values_.back() - values_.front()) / static_cast<double>(values_.size() - 1);
    std::vector<double> steps;
    for (std::size_t i = 1; i < values_.size(); ++i) {
        steps.push_back(values_[i] - values_[i - 1]);
        const double drift = values_[i] - values_.front() - static_cast<double>(i) * meanStep;
        isEven_ = isEven_ && std::abs(drift) < 1e-3 * meanStep;
    }
    std::ranges::sort(steps);
    medianStep_ = steps[steps.size() / 2];
    stepsPerUnit_ = 1 / meanStep;
}

double GridAxis::indexOf(double value) const {
    if (isEven_) {
        return (value - values_.front()) * stepsPerUnit_;
    }
    const auto above = std::upper_bound(values_.begin() + 1, values_.end() - 1, value);
    return static_cast<double>(above - values_.begin()) - (*above - value) / (*above - *(above - 1));
}

double GridAxis::valueAt(double index) const {
    const double below = std::clamp(std::floor(index), 0.0, static_cast<double>(values_.size() - 2));
    const auto at = static_cast<std::size_t>(below);
    return values_[at] + (index - below) * (values_[at + 1] - values_[at]);
}

LatLonGrid::LatLonGrid(std::vector<double> lats, std::vector<double> lons)
    : Grid(static_cast<int>(lons.size()), static_cast<int>(lats.size()), circlesGlobe(lons)),
      lats_(std::move(lats)), lons_(std::move(lons)) {}

double LatLonGrid::columnOf(double lon) const {
    const double first = lons_.values().front();
    const double last = lons_.values().back();
    // A regional grid's far side is split evenly, so that a point off it is off its nearer edge.
    const double turnStart = wraps() ? first : (first + last) / 2 - 180;
    const double turned = turnStart + 180 + wrapLongitude(lon - turnStart - 180);
    return wraps() && turned > last ? columns() - 1 + (turned - last) / (first + 360 - last)
                                    : lons_.indexOf(turned);
}

GeoPoint LatLonGrid::position(GridPoint point) const {
    return {std::clamp(lats_.valueAt(point.row), -90.0, 90.0), wrapLongitude(lons_.valueAt(point.column))};
}

double LatLonGrid::spacingKm() const {
    // At 60 degrees a degree of longitude is half as long as one of latitude.
    return std::max(lats_.medianStep(), lons_.medianStep() / 2) * kmPerDegree;
}

std::optional<Hemisphere> LatLonGrid::wholeCap() const {
    // Ice reaches farther from the pole than a circumpolar cut-out may, so only one that passes 45 degrees counts.
    const double south = lats_.values().front();
    const double north = lats_.values().back();
    if (wraps() && south < -70 && north >= -45.5) {
        return Hemisphere::South;
    }
    return wraps() && north > 85 && south <= 45.5 ? std::optional(Hemisphere::North) : std::nullopt;
}

bool LatLonGrid::reaches(Hemisphere hemisphere) const {
    return hemisphere == Hemisphere::South ? lats_.values().front() < 0 : lats_.values().back() > 0;
}

bool LatLonGrid::sameAs(const Grid& other) const {
    const auto* grid = dynamic_cast<const LatLonGrid*>(&other);
    return grid != nullptr && grid->lats_.values() == lats_.values() && grid->lons_.values() == lons_.values();
}

PolarGrid::PolarGrid(PolarProjection projection, PlanePoint topLeftKm, double pixelKm, int columns, int rows)
    : Grid(columns, rows, false), projection_(std::move(projection)), topLeft_(topLeftKm), pixelKm_(pixelKm) {}

GeoPoint PolarGrid::position(GridPoint point) const {
    return projection_.toGeo(topLeft_ + PlanePoint{point.column + 0.5, -point.row - 0.5} * pixelKm_);
}

std::optional<Hemisphere> PolarGrid::wholeCap() const {
    const double nearestEdge =
        std::min({-topLeft_.x, topLeft_.y, topLeft_.x + columns() * pixelKm_, rows() * pixelKm_ - topLeft_.y});
    const bool isWhole = nearestEdge > 0 && std::abs(projection_.latitudeAt(nearestEdge)) < capEdgeLatitude;
    return isWhole ? std::optional(projection_.hemisphere()) : std::nullopt;
}

bool PolarGrid::sameAs(const Grid& other) const {
    const auto* grid = dynamic_cast<const PolarGrid*>(&other);
    return grid != nullptr && grid->projection_ == projection_ && grid->topLeft_ == topLeft_ &&
           grid->pixelKm_ == pixelKm_ && grid->columns() == columns() && grid->rows() == rows();
}

} // namespace polynya
