#include "planner/io/grids/regridding.h"

#include "planner/base/parallel.h"
#include "planner/geo/sphere.h"

#include <Eigen/Dense>

namespace polynya {
namespace {

using Vector = Eigen::Vector3f;

constexpr double mostTargetPixels = 4e6;
constexpr double coarsestTargetKm = 25;
/// A pixel claims a little more than its own area, so that bends leave no holes.
constexpr float claimedHalfWidth = 0.56F;

Vector unitVectorOf(GeoPoint point) {
    const double lat = point.lat * radiansPerDegree;
    const double lon = point.lon * radiansPerDegree;
    return Eigen::Vector3d(std::cos(lat) * std::cos(lon), std::cos(lat) * std::sin(lon), std::sin(lat))
        .cast<float>();
}

/// The step to the next pixel along a row or a column. Beside a fold or a gap it is the shorter one-sided step.
Vector stepAt(const std::vector<Vector>& points, std::size_t index, std::size_t offset, bool hasBefore,
              bool hasAfter) {
    const Vector none = Vector::Constant(NAN);
    Vector back = hasBefore ? Vector(points[index] - points[index - offset]) : none;
    Vector ahead = hasAfter ? Vector(points[index + offset] - points[index]) : none;
    if (!(back.norm() > 0) || back.norm() > 4 * ahead.norm()) {
        return ahead.norm() > 0 ? ahead : back;
    }
    return ahead.norm() > 0 && ahead.norm() < 4 * back.norm() ? Vector((back + ahead) / 2) : back;
}

template <class Visit>
void forEachCell(const CurvedGrid& grid, const Visit& visit) {
    std::vector<Vector> points(grid.centres.size());
    std::ranges::transform(grid.centres, points.begin(), unitVectorOf);
    for (int row = 0; row < grid.rows; ++row) {
        for (int column = 0; column < grid.columns; ++column) {
            const std::size_t index = static_cast<std::size_t>(row) * grid.columns + column;
            const Vector across = stepAt(points, index, 1, column > 0, column + 1 < grid.columns);
            const Vector down = stepAt(points, index, grid.columns, row > 0, row + 1 < grid.rows);
            if (across.cross(down).norm() > 0) {
                visit(index, points[index], across, down);
            }
        }
    }
}

std::vector<double> evenAxis(double first, double last, double step) {
    std::vector<double> values(std::lround((last - first) / step));
    for (std::size_t i = 0; i < values.size(); ++i) {
        values[i] = first + (static_cast<double>(i) + 0.5) * step;
    }
    return values;
}

/// How many of the target's columns and rows a distance may span.
GridPoint spanOf(double km, GeoPoint at, const Grid& target) {
    if (const auto* polar = dynamic_cast<const PolarGrid*>(&target)) {
        const double pixels = 1.05 * km * polar->projection().scaleAt(at.lat) / target.spacingKm();
        return {pixels, pixels};
    }
    const double rows = km / target.spacingKm();
    return {std::min(rows / std::cos(std::min(std::abs(at.lat) + km / kmPerDegree, 89.999) * radiansPerDegree),
                     target.columns() / 2.0),
            rows};
}

} // namespace

double CurvedGrid::spacingKm() const {
    std::vector<float> sides;
    forEachCell(*this, [&](std::size_t, const Vector&, const Vector& across, const Vector& down) {
        sides.push_back(std::max(across.norm(), down.norm()));
    });
    const auto middle = sides.begin() + static_cast<std::ptrdiff_t>(sides.size() / 2);
    std::ranges::nth_element(sides, middle);
    return sides.empty() ? 0 : *middle * earthRadiusKm;
}

void CurvedGrid::dropPlaceholders() {
    constexpr double widestPixels = 20;
    const double longestStep = widestPixels * spacingKm() / earthRadiusKm;
    std::vector<Vector> points(centres.size());
    std::ranges::transform(centres, points.begin(), unitVectorOf);
    std::vector<bool> isJoined(points.size());
    const auto join = [&](std::size_t one, std::size_t other) {
        if (const float step = (points[one] - points[other]).norm(); step > 0 && step < longestStep) {
            isJoined[one] = true;
            isJoined[other] = true;
        }
    };
    const auto width = static_cast<std::size_t>(columns);
    for (std::size_t i = 0; i < points.size(); ++i) {
        join(i, i % width > 0 ? i - 1 : i);
        join(i, i >= width ? i - width : i);
    }
    for (std::size_t i = 0; i < points.size(); ++i) {
        centres[i] = isJoined[i] ? centres[i] : GeoPoint{NAN, NAN};
    }
}

std::vector<float> CurvedGrid::axisDirections() const {
    std::vector<float> directions(2 * centres.size(), NAN);
    forEachCell(*this, [&](std::size_t index, const Vector& centre, const Vector& across, const Vector&) {
        const Vector east = unitVectorOf({0, centres[index].lon + 90});
        directions[index] = across.normalized().dot(east);
        directions[centres.size() + index] = across.normalized().dot(centre.cross(east));
    });
    return directions;
}

std::shared_ptr<const Grid> CurvedGrid::target() const {
    double south = 90;
    double north = -90;
    for (const GeoPoint centre : centres) {
        south = std::fmin(south, centre.lat);
        north = std::fmax(north, centre.lat);
    }
    const double sourceKm = spacingKm();
    const double wantedKm = std::min(sourceKm / 2, coarsestTargetKm);
    if (south < -20 && north > 20) {
        const double perDegree =
            std::min(std::ceil(kmPerDegree / wantedKm), std::floor(std::sqrt(mostTargetPixels / 360 / 180)));
        return std::make_shared<const LatLonGrid>(evenAxis(-90, 90, 1 / perDegree),
                                                  evenAxis(-180, 180, 1 / perDegree));
    }
    const PolarProjection& plane = PolarProjection::nsidc(hemisphereOf({south + north, 0}));
    // Beyond the equator the plane grows too fast to be worth its pixels.
    const double farthestKm = plane.radiusKm(0);
    Eigen::AlignedBox2d box;
    for (const GeoPoint centre : centres) {
        if (const PlanePoint point = std::isnan(centre.lat + centre.lon) ? PlanePoint{NAN} : plane.toPlane(centre);
            !std::isnan(point.x)) {
            box.extend(Eigen::Vector2d(std::clamp(point.x, -farthestKm, farthestKm),
                                       std::clamp(point.y, -farthestKm, farthestKm)));
        }
    }
    const Eigen::Vector2d size = box.sizes().array() + 2 * sourceKm;
    const double pixelKm = std::max(wantedKm, std::sqrt(size.prod() / mostTargetPixels));
    return std::make_shared<const PolarGrid>(plane, PlanePoint{box.min().x() - sourceKm, box.max().y() + sourceKm},
                                             pixelKm, static_cast<int>(size.x() / pixelKm) + 1,
                                             static_cast<int>(size.y() / pixelKm) + 1);
}

std::vector<float> CurvedGrid::locate(const Grid& target) const {
    std::vector<Vector> wanted(target.size());
    forEachInParallel(target.rows(), [&](std::size_t row) {
        for (std::size_t pixel = row * target.columns(); pixel < (row + 1) * target.columns(); ++pixel) {
            wanted[pixel] = unitVectorOf(target.centreOf(pixel));
        }
    });
    std::vector<float> found(2 * target.size(), NAN);
    std::vector<float> offCentre(target.size(), claimedHalfWidth);
    const double widestKm = 6 * spacingKm();
    forEachCell(*this, [&](std::size_t index, const Vector& centre, const Vector& across, const Vector& down) {
        Eigen::Matrix<float, 3, 2> sides;
        sides << across, down;
        const Eigen::Matrix<float, 2, 3> toCell = (sides.transpose() * sides).inverse() * sides.transpose();
        const double reachKm = std::min(
            claimedHalfWidth * std::max((across + down).norm(), (across - down).norm()) * earthRadiusKm, widestKm);
        const GridPoint at = target.locate(centres[index]);
        const GridPoint span = spanOf(reachKm, centres[index], target);
        const auto [ownRow, ownColumn] = std::ldiv(static_cast<long>(index), columns);
        for (int row = std::max(static_cast<int>(std::ceil(at.row - span.row)), 0);
             row <= std::min(at.row + span.row, target.rows() - 1.0); ++row) {
            for (auto column = static_cast<int>(std::ceil(at.column - span.column));
                 column <= at.column + span.column; ++column) {
                const auto pixel = target.nearestPixel({1.0 * column, 1.0 * row});
                const Eigen::Vector2f offset = toCell * (wanted[pixel.value_or(0)] - centre);
                if (const float off = offset.cwiseAbs().maxCoeff(); pixel && off < offCentre[*pixel]) {
                    offCentre[*pixel] = off;
                    found[2 * *pixel] = static_cast<float>(ownColumn) + std::clamp(offset.x(), -0.49F, 0.49F);
                    found[2 * *pixel + 1] = static_cast<float>(ownRow) + std::clamp(offset.y(), -0.49F, 0.49F);
                }
            }
        }
    });
    return found;
}

float interpolatedAt(std::span<const float> values, int columns, bool wraps, GridPoint point) {
    constexpr double leastWeight = 0.3;
    const int rows = static_cast<int>(values.size()) / columns;
    const double left = std::floor(point.column);
    const double top = std::floor(point.row);
    double sum = 0;
    double weights = 0;
    for (const auto& [right, lower] : {std::pair(0, 0), std::pair(1, 0), std::pair(0, 1), std::pair(1, 1)}) {
        const int unwrapped = static_cast<int>(left) + right;
        const int column = wraps ? (unwrapped + columns) % columns : std::clamp(unwrapped, 0, columns - 1);
        const float value =
            values[static_cast<std::size_t>(std::clamp(static_cast<int>(top) + lower, 0, rows - 1)) * columns +
                   column];
        const double weight = std::abs(1 - right - (point.column - left)) * std::abs(1 - lower - (point.row - top));
        sum += std::isnan(value) ? 0 : weight * value;
        weights += std::isnan(value) ? 0 : weight;
    }
    return weights > leastWeight ? static_cast<float>(sum / weights) : NAN;
}

std::vector<float> resampled(std::span<const float> values, const Grid& from, const Grid& to) {
    std::vector<float> moved(to.size());
    for (std::size_t pixel = 0; pixel < moved.size(); ++pixel) {
        const GridPoint at = from.locate(to.centreOf(pixel));
        const bool isNear = at.column > -1 && at.column <= from.columns() && at.row > -1 && at.row < from.rows();
        moved[pixel] = isNear ? interpolatedAt(values, from.columns(), from.wraps(), at) : NAN;
    }
    return moved;
}

} // namespace polynya
