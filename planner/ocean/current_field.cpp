#include "planner/ocean/current_field.h"

#include "planner/geo/sphere.h"
#include "planner/ocean/nearest_pixel.h"

namespace polynya {
namespace {

constexpr std::uint32_t unknownCurrent = CurrentField::borrowingKm + 1;

/// Flat distances between the pixels of a window, since very many are needed and only short ones matter.
class PixelRuler {
public:
    PixelRuler(const Grid& grid, PixelWindow window)
        : degrees_(dynamic_cast<const LatLonGrid*>(&grid)), window_(window), spacingKm_(grid.spacingKm()) {
        for (int row = window.row; degrees_ != nullptr && row < window.endRow(); ++row) {
            shrinks_.push_back(std::cos(degrees_->lats()[row] * radiansPerDegree));
        }
    }

    /// At least 1, and `unknownCurrent` if it is too far.
    std::uint32_t borrowedKm(Pixel to, Pixel source) const {
        const EastNorth pixels{1.0 * (to.column - source.column), 1.0 * (to.row - source.row)};
        const double km = kmBetween(to, source);
        // Rows on either side of a gap in an axis are next to each other, but not close.
        const bool isNextPixel = pixels.length() < 1.5 && km < 3 * spacingKm_;
        const double mostKm = isNextPixel ? CurrentField::borrowingKm : unknownCurrent;
        return static_cast<std::uint32_t>(std::clamp(std::ceil(km), 1.0, mostKm));
    }

    /// How many pixels beyond the window a value may be borrowed from.
    int reach() const {
        // Columns crowd without limit towards a pole.
        constexpr double mostPixels = 256;
        double shortestKm = spacingKm_;
        for (const int row : {window_.row, window_.endRow() - 1}) {
            shortestKm = std::min(shortestKm, kmBetween({0, row}, {1, row}));
        }
        return static_cast<int>(std::min(CurrentField::borrowingKm / shortestKm, mostPixels)) + 2;
    }

private:
    double kmBetween(Pixel to, Pixel source) const {
        if (degrees_ == nullptr) {
            return std::hypot(to.column - source.column, to.row - source.row) * spacingKm_;
        }
        const EastNorth apart{(degrees_->lons()[to.column] - degrees_->lons()[source.column]) *
                                  shrinks_[to.row - window_.row],
                              degrees_->lats()[to.row] - degrees_->lats()[source.row]};
        return apart.length() * kmPerDegree;
    }

    const LatLonGrid* degrees_;
    PixelWindow window_;
    double spacingKm_;
    std::vector<double> shrinks_;
};

} // namespace

std::vector<Velocity> paired(std::span<const float> eastKmh, std::span<const float> northKmh) {
    std::vector<Velocity> both(eastKmh.size());
    std::ranges::transform(eastKmh, northKmh, both.begin(),
                           [](float east, float north) { return Velocity{east, north}; });
    return both;
}

CurrentField::CurrentField(std::shared_ptr<const Grid> grid, WindowReader<Velocity> read)
    : CurrentField{Pixels<Velocity>(*grid, std::move(read)), std::move(grid)} {}

CurrentField::CurrentField(std::shared_ptr<const Grid> grid, std::span<const float> eastKmh,
                           std::span<const float> northKmh)
    : CurrentField{Pixels<Velocity>(*grid, paired(eastKmh, northKmh)), std::move(grid)} {}

CurrentField::CurrentField(Pixels<Velocity> measured, std::shared_ptr<const Grid> grid)
    : grid_(std::move(grid)), lastEdge_{grid_->wraps() ? INFINITY : grid_->columns() - 0.5, grid_->rows() - 0.5},
      measured_(std::move(measured)), filled_(*grid_, [values = measured_, all = grid_](PixelWindow window) {
          return filledIn(window, values, *all);
      }) {}

std::vector<CurrentField::Borrowed> CurrentField::filledIn(PixelWindow window, const Pixels<Velocity>& measured,
                                                           const Grid& grid) {
    const PixelRuler ruler(grid, window);
    const PixelWindow wider = window.grown(ruler.reach()).within(grid.window());
    const std::vector<Velocity> around = measured.copy(wider);
    std::vector<std::uint8_t> isSource(around.size());
    std::ranges::transform(around, isSource.begin(), &Velocity::isMeasured);
    const std::vector<std::int32_t> sources = nearestSourcePixels(isSource, wider.columns);
    std::vector<Borrowed> filled;
    for (int row = window.row; row < window.endRow(); ++row) {
        for (int column = window.column; column < window.endColumn(); ++column) {
            const std::int32_t source = sources[wider.indexOf(column, row)];
            std::uint32_t km = source < 0 ? unknownCurrent : 0;
            if (source >= 0 && isSource[wider.indexOf(column, row)] == 0) {
                km = ruler.borrowedKm({column, row},
                                      {wider.column + source % wider.columns, wider.row + source / wider.columns});
            }
            filled.push_back({km == unknownCurrent ? Velocity{} : around[source], km});
        }
    }
    return filled;
}

CurrentField CurrentField::mean(std::vector<std::shared_ptr<const CurrentField>> fields) {
    const std::shared_ptr<const Grid> grid = fields.front()->grid_;
    return {grid, [fields = std::move(fields)](PixelWindow window) {
                std::vector<Velocity> sums(window.size());
                std::vector<float> counts(window.size());
                for (const auto& field : fields) {
                    const std::vector<Velocity> part = field->measured_.read(window);
                    for (std::size_t i = 0; i < part.size(); ++i) {
                        if (part[i].isMeasured()) {
                            sums[i] = {sums[i].east + part[i].east, sums[i].north + part[i].north};
                            ++counts[i];
                        }
                    }
                }
                std::ranges::transform(sums, counts, sums.begin(), [](Velocity sum, float count) {
                    return count > 0 ? Velocity{sum.east / count, sum.north / count} : Velocity{NAN, NAN};
                });
                return sums;
            }};
}

CurrentField CurrentField::correctedBy(const CurrentAnomaly& anomaly) const {
    CurrentField corrected = *this;
    corrected.anomaly_ = anomaly;
    return corrected;
}

EastNorth CurrentField::correctedAt(GeoPoint point) const {
    const EastNorth modelled = modelledAt(point);
    const EastNorth extra = anomaly_->kmhAt(point);
    return {modelled.east + extra.east, modelled.north + extra.north};
}

EastNorth CurrentField::blendedAcrossGap(GridPoint point) const {
    const Stencil stencil = grid_->stencil(point);
    const std::array<Borrowed, 4> corners = filled_.at(stencil);
    EastNorth sum;
    for (std::size_t i = 0; i < corners.size(); ++i) {
        sum.east += stencil.weights[i] * corners[i].velocity.east;
        sum.north += stencil.weights[i] * corners[i].velocity.north;
    }
    return sum;
}

std::uint32_t CurrentField::borrowedKmAt(int column, int row) const {
    return measured_.at(column, row).isMeasured() ? 0 : filled_.at(column, row).km;
}

bool CurrentField::covers(GeoPoint point) const {
    return !grid_ || (isOnGrid(grid_->locate(point)) && isKnownAt(point));
}

bool CurrentField::isMeasuredAt(GeoPoint point) const {
    if (!grid_) {
        return true;
    }
    const auto pixel = grid_->pixelAt(grid_->locate(point));
    return pixel && measured_.at(pixel->column, pixel->row).isMeasured();
}

bool CurrentField::isKnownAt(GeoPoint point) const {
    if (!grid_) {
        return true;
    }
    const GridPoint located = grid_->locate(point);
    if (!isOnGrid(located)) {
        return isCloseToEdge(point, located);
    }
    const Stencil stencil = grid_->stencil(located);
    for (std::size_t i = 0; i < stencil.weights.size(); ++i) {
        if (stencil.weights[i] > 0 && borrowedKmAt(stencil.columns[i % 2], stencil.rows[i / 2]) != unknownCurrent) {
            return true;
        }
    }
    return false;
}

EastNorth CurrentField::beyondEdge(GridPoint located, GeoPoint point) const {
    return isCloseToEdge(point, located) ? blended(located) : EastNorth{};
}

bool CurrentField::isCloseToEdge(GeoPoint point, GridPoint located) const {
    const GridPoint edge{std::clamp(located.column, -0.5, lastEdge_.column),
                         std::clamp(located.row, -0.5, lastEdge_.row)};
    const GeoPoint onEdge = grid_->position(edge);
    // Latitude alone settles most of the world.
    if (std::abs(point.lat - onEdge.lat) * kmPerDegree > borrowingKm) {
        return false;
    }
    const Stencil stencil = grid_->stencil(edge);
    const auto nearest = std::ranges::max_element(stencil.weights) - stencil.weights.begin();
    return borrowedKmAt(stencil.columns[nearest % 2], stencil.rows[nearest / 2]) + greatCircleKm(point, onEdge) <=
           borrowingKm;
}

} // namespace polynya
