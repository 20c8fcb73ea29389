#pragma once

#include "planner/ocean/current_anomaly.h"
#include "planner/ocean/pixels.h"

#include <cstdint>
#include <optional>

namespace polynya {

/// In km/h. NaN marks a missing one.
struct Velocity {
    float east;
    float north;

    bool isMeasured() const { return std::isfinite(east) && std::isfinite(north); }
};

std::vector<Velocity> paired(std::span<const float> eastKmh, std::span<const float> northKmh);

/// The currents at one time, in km/h. They are read as they are looked at, which may throw a Problem. Immutable;
/// any thread.
class CurrentField {
public:
    /// A missing current is borrowed from no farther than this, or from the next pixel on a coarser grid.
    /// Global models stop up to two degrees short of the great ice shelves' fronts.
    static constexpr int borrowingKm = 250;

    /// Still water.
    CurrentField() = default;
    /// A missing value takes the nearest one close by.
    CurrentField(std::shared_ptr<const Grid> grid, WindowReader<Velocity> read);
    CurrentField(std::shared_ptr<const Grid> grid, std::span<const float> eastKmh, std::span<const float> northKmh);
    /// Pixel by pixel, of what each field measured. The fields share one grid.
    static CurrentField mean(std::vector<std::shared_ptr<const CurrentField>> fields);

    CurrentField correctedBy(const CurrentAnomaly& anomaly) const;

    /// Bilinear. Just off the grid it is the value at the edge. Zero wherever `isKnownAt` is false.
    EastNorth at(GeoPoint point) const { return anomaly_ ? correctedAt(point) : modelledAt(point); }
    /// On the grid, and known.
    bool covers(GeoPoint point) const;
    /// False where `at` leans on a value from elsewhere, or on none.
    bool isMeasuredAt(GeoPoint point) const;
    /// Measured, or borrowed from close by. Still water that was asked for is known everywhere.
    bool isKnownAt(GeoPoint point) const;

    /// Null for still water.
    const Grid* grid() const { return grid_.get(); }
    std::size_t bytes() const { return measured_.bytes() + filled_.bytes(); }

private:
    struct Borrowed {
        Velocity velocity;
        /// How far it has come: 0 if it is measured, and above `borrowingKm` if there is none.
        std::uint32_t km;
    };

    CurrentField(Pixels<Velocity> measured, std::shared_ptr<const Grid> grid);
    static std::vector<Borrowed> filledIn(PixelWindow window, const Pixels<Velocity>& measured, const Grid& grid);

    EastNorth modelledAt(GeoPoint point) const {
        if (!grid_) {
            return {};
        }
        const GridPoint located = grid_->locate(point);
        return isOnGrid(located) ? blended(located) : beyondEdge(located, point);
    }
    [[gnu::cold]] EastNorth correctedAt(GeoPoint point) const;
    bool isOnGrid(GridPoint point) const {
        return point.row >= -0.5 && point.row <= lastEdge_.row && point.column >= -0.5 &&
               point.column <= lastEdge_.column;
    }
    EastNorth blended(GridPoint point) const {
        const Stencil stencil = grid_->stencil(point);
        const std::array<Velocity, 4> corners = measured_.at(stencil);
        EastNorth sum;
        for (std::size_t i = 0; i < corners.size(); ++i) {
            sum.east += stencil.weights[i] * corners[i].east;
            sum.north += stencil.weights[i] * corners[i].north;
        }
        return std::isfinite(sum.east + sum.north) ? sum : blendedAcrossGap(point);
    }
    EastNorth blendedAcrossGap(GridPoint point) const;
    std::uint32_t borrowedKmAt(int column, int row) const;
    [[gnu::cold]] EastNorth beyondEdge(GridPoint located, GeoPoint point) const;
    bool isCloseToEdge(GeoPoint point, GridPoint located) const;

    std::shared_ptr<const Grid> grid_;
    /// The outer sides of the last column and row.
    GridPoint lastEdge_;
    Pixels<Velocity> measured_;
    /// Looked at only beside a missing value, since filling a tile needs the tiles round it.
    Pixels<Borrowed> filled_;
    std::optional<CurrentAnomaly> anomaly_;
};

} // namespace polynya
