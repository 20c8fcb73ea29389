#pragma once

#include "planner/geo/polar_projection.h"
#include "planner/ocean/pixel_window.h"

#include <algorithm>
#include <array>
#include <optional>
#include <span>

namespace polynya {

/// A place among a grid's pixels, whose centres have whole numbers.
struct GridPoint {
    double column = 0;
    double row = 0;
};

/// The four pixels round a point, and their bilinear weights, row by row.
struct Stencil {
    std::array<int, 2> columns;
    std::array<int, 2> rows;
    std::array<double, 4> weights;
};

struct Pixel {
    int column;
    int row;
};

/// Where the pixels of a field lie. Values are stored row by row. Immutable; any thread.
class Grid {
public:
    Grid(const Grid&) = delete;
    Grid& operator=(const Grid&) = delete;
    virtual ~Grid() = default;

    int columns() const { return columns_; }
    int rows() const { return rows_; }
    std::size_t size() const { return static_cast<std::size_t>(columns_) * rows_; }
    PixelWindow window() const { return {0, 0, columns_, rows_}; }
    /// Whether the last column lies next to the first.
    bool wraps() const { return wraps_; }

    /// Points off the grid get numbers past its ends.
    virtual GridPoint locate(GeoPoint point) const = 0;
    virtual GeoPoint position(GridPoint point) const = 0;
    /// The longer side of a typical pixel in polar seas.
    virtual double spacingKm() const = 0;
    /// The hemisphere whose whole ice cover lies on this grid, if it is a polar product's.
    virtual std::optional<Hemisphere> wholeCap() const { return std::nullopt; }
    virtual bool reaches(Hemisphere hemisphere) const = 0;
    virtual bool sameAs(const Grid& other) const = 0;

    GeoPoint centreOf(std::size_t pixel) const;
    /// Empty off the grid.
    std::optional<Pixel> pixelAt(GridPoint point) const;
    /// Likewise, as an index.
    std::optional<std::size_t> nearestPixel(GridPoint point) const {
        const auto pixel = pixelAt(point);
        return pixel ? std::optional(window().indexOf(pixel->column, pixel->row)) : std::nullopt;
    }
    /// Points off the grid take its edge.
    Stencil stencil(GridPoint point) const;
    int wrappedColumn(int column) const { return wraps_ ? (column % columns_ + columns_) % columns_ : column; }

protected:
    Grid(int columns, int rows, bool wraps) : columns_(columns), rows_(rows), wraps_(wraps) {}

private:
    int columns_;
    int rows_;
    bool wraps_;
};

/// Rising coordinates, evenly spaced or not, and their fractional indices.
class GridAxis {
public:
    /// Needs two values or more.
    explicit GridAxis(std::vector<double> values);

    double indexOf(double value) const;
    double valueAt(double index) const;
    const std::vector<double>& values() const { return values_; }
    double medianStep() const { return medianStep_; }

private:
    std::vector<double> values_;
    double medianStep_ = 0;
    double stepsPerUnit_ = 0;
    bool isEven_ = true;
};

class LatLonGrid final : public Grid {
public:
    /// Both rise. Longitudes span less than a full turn and may pass 180.
    LatLonGrid(std::vector<double> lats, std::vector<double> lons);

    const std::vector<double>& lats() const { return lats_.values(); }
    const std::vector<double>& lons() const { return lons_.values(); }
    GridPoint locate(GeoPoint point) const override { return {columnOf(point.lon), lats_.indexOf(point.lat)}; }
    GeoPoint position(GridPoint point) const override;
    double spacingKm() const override;
    std::optional<Hemisphere> wholeCap() const override;
    bool reaches(Hemisphere hemisphere) const override;
    bool sameAs(const Grid& other) const override;

private:
    double columnOf(double lon) const;

    GridAxis lats_;
    GridAxis lons_;
};

/// Square pixels on a polar stereographic plane, top row first.
class PolarGrid final : public Grid {
public:
    PolarGrid(PolarProjection projection, PlanePoint topLeftKm, double pixelKm, int columns, int rows);

    const PolarProjection& projection() const { return projection_; }
    PlanePoint topLeftKm() const { return topLeft_; }
    GridPoint locateOnPlane(PlanePoint point) const {
        return {(point.x - topLeft_.x) / pixelKm_ - 0.5, (topLeft_.y - point.y) / pixelKm_ - 0.5};
    }

    GridPoint locate(GeoPoint point) const override { return locateOnPlane(projection_.toPlane(point)); }
    GeoPoint position(GridPoint point) const override;
    double spacingKm() const override { return pixelKm_; }
    std::optional<Hemisphere> wholeCap() const override;
    bool reaches(Hemisphere hemisphere) const override { return hemisphere == projection_.hemisphere(); }
    bool sameAs(const Grid& other) const override;

private:
    PolarProjection projection_;
    PlanePoint topLeft_;
    double pixelKm_;
};

inline std::optional<Pixel> Grid::pixelAt(GridPoint point) const {
    const int column = wrappedColumn(static_cast<int>(std::floor(point.column + 0.5)));
    const int row = static_cast<int>(std::floor(point.row + 0.5));
    if (column < 0 || column >= columns_ || row < 0 || row >= rows_) {
        return std::nullopt;
    }
    return Pixel{column, row};
}

inline Stencil Grid::stencil(GridPoint point) const {
    const double column = std::clamp(point.column, 0.0, wraps_ ? columns_ : columns_ - 1.0);
    const double row = std::clamp(point.row, 0.0, rows_ - 1.0);
    const int left = std::min(static_cast<int>(column), columns_ - 1);
    const int right = left + 1 < columns_ ? left + 1 : (wraps_ ? 0 : left);
    const int top = static_cast<int>(row);

    const double across = column - left;
    const double down = row - top;
    return {{left, right},
            {top, std::min(top + 1, rows_ - 1)},
            {(1 - across) * (1 - down), across * (1 - down), (1 - across) * down, across * down}};
}

} // namespace polynya
