#pragma once

#include "planner/base/summed_area.h"
#include "planner/model/mesh_settings.h"
#include "planner/ocean/ocean.h"

namespace polynya {

/// The finest cells of a quadtree over a region, counted from the south-west.
struct CellFrame {
    GeoBox region;
    int columns = 0;
    int rows = 0;
    /// Finest cells along the side of a coarse one.
    int coarseSize = 1;

    double lonAt(double column) const { return region.west + column * (region.east - region.west) / columns; }
    double latAt(double row) const { return region.south + row * (region.north - region.south) / rows; }
    GeoBox boxOf(Block block) const {
        return {lonAt(block.column), lonAt(block.column + block.size), latAt(block.row),
                latAt(block.row + block.size)};
    }
    /// A point on a boundary belongs to the cell north or east of it. Empty outside the region.
    std::optional<Block> finestAt(GeoPoint point) const;
};

/// Two sums side by side.
template <class Number>
struct SumPair {
    Number first{};
    Number second{};
    SumPair operator+(SumPair other) const { return {first + other.first, second + other.second}; }
    SumPair operator-(SumPair other) const { return {first - other.first, second - other.second}; }
};

/// Sums of ice levels, their squares, and the count of icy samples. Whole numbers, so they subtract exactly.
struct IceSums {
    std::int64_t levels = 0;
    std::int64_t squares = 0;
    std::int64_t icy = 0;
    IceSums operator+(IceSums other) const {
        return {levels + other.levels, squares + other.squares, icy + other.icy};
    }
    IceSums operator-(IceSums other) const {
        return {levels - other.levels, squares - other.squares, icy - other.icy};
    }
};

/// One month's sums over the finest cells.
struct MonthSums {
    SummedArea<IceSums> ice;
    std::size_t chartCount = 0;
    /// East and north.
    std::shared_ptr<const SummedArea<SumPair<double>>> currents;
};

/// The ocean sampled at the centres of a 1/6 degree grid, or a finer one if the finest cells need it. It depends on
/// no month, speed or threshold, so one lattice serves many layers. Any thread.
class SampleLattice {
public:
    /// Throws a Problem if the geometry makes no sense or is past the limit.
    SampleLattice(Ocean ocean, GeoBox region, MeshGeometry geometry);

    const Ocean& ocean() const { return ocean_; }
    const CellFrame& frame() const { return frame_; }
    /// Throws a Problem if the month has no ice chart.
    MonthSums sum(Month month, double icyPercent) const;
    CellSummary summarise(const MonthSums& sums, Block block) const;
    /// Does now the work that the month's grids need once, rather than in the first `sum`.
    void prepareFor(Month month) const;

private:
    /// Consecutive sea samples of one finest cell.
    struct CellSamples {
        int column;
        int row;
        std::uint32_t end;
    };
    struct SampleIndex {
        std::uint16_t column;
        std::uint16_t row;
    };
    using Pixels = std::vector<std::int32_t>;

    GeoPoint positionOf(SampleIndex sample) const { return {lats_[sample.row], lons_[sample.column]}; }
    std::shared_ptr<const Pixels> pixelsOn(const std::shared_ptr<const Grid>& grid) const;
    std::shared_ptr<const SummedArea<SumPair<double>>> currentSums(Month month) const;
    std::vector<Hemisphere> hemispheres() const;
    void addChart(const IceChart* chart, Hemisphere hemisphere, IceLevel icyLevel, int weight,
                  SummedArea<IceSums>& sums) const;

    Ocean ocean_;
    CellFrame frame_;
    std::vector<double> lats_;
    std::vector<double> lons_;
    std::vector<SampleIndex> seaSamples_;
    std::vector<CellSamples> cells_;
    /// All samples, and those at sea.
    SummedArea<SumPair<int>> counts_;

    mutable std::mutex mutex_;
    mutable std::vector<std::pair<std::shared_ptr<const Grid>, std::shared_ptr<const Pixels>>> pixels_;
    mutable std::shared_ptr<const CurrentField> lastCurrents_;
    mutable std::shared_ptr<const SummedArea<SumPair<double>>> lastCurrentSums_;
};

/// A region with no edge that could affect a journey between these places.
GeoBox regionAround(std::span<const Place> places);
/// Likewise, or the other hemisphere if the ice is all there.
GeoBox regionWithIce(const IceRecord& ice, std::span<const Place> places);

} // namespace polynya
