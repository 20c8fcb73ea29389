#pragma once

#include "planner/ocean/pixels.h"

#include <cstdint>

namespace polynya {

/// Ice concentration in hundredths of a per cent. Unknown is the largest value, so it fails every threshold.
using IceLevel = std::uint16_t;
constexpr IceLevel fullIce = 10000;
constexpr IceLevel unknownIce = 0xFFFF;

inline IceLevel iceLevelOf(double percent) {
    return static_cast<IceLevel>(std::lround(std::clamp(percent * 100, 0.0, static_cast<double>(fullIce))));
}
inline std::optional<double> percentOf(IceLevel level) {
    return level == unknownIce ? std::nullopt : std::optional(level / 100.0);
}

/// The ice of one day or month. A large one is read as it is looked at, which may throw a Problem. Immutable; any
/// thread.
class IceChart {
public:
    /// `openSea` is the level of the ice-free sea beyond a polar grid.
    IceChart(std::shared_ptr<const Grid> grid, std::vector<IceLevel> levels, IceLevel openSea = 0);
    IceChart(std::shared_ptr<const Grid> grid, WindowReader<IceLevel> read, IceLevel openSea = 0);

    /// A chart drawn as polygons, which says nothing beyond them. `isClosed` marks the unknown pixels that it does
    /// speak of: land, and ice of no stated amount.
    static IceChart drawn(std::shared_ptr<const Grid> grid, std::vector<IceLevel> levels,
                          std::vector<bool> isClosed);

    /// A copy whose missing pixels are filled in. `levels` is a vector or a WindowReader.
    template <class Levels>
    IceChart withBridgedLevels(Levels levels) const {
        IceChart bridged(Pixels<IceLevel>(*grid_, std::move(levels)), grid_, openSea_);
        bridged.observed_ = std::make_shared<const IceChart>(*this);
        return bridged;
    }
    /// Whether the level at the point comes from an earlier chart.
    bool isBridgedAt(GeoPoint point) const {
        return observed_ && observed_->at(point) == unknownIce && at(point) != unknownIce;
    }

    const Grid& grid() const { return *grid_; }
    const std::shared_ptr<const Grid>& sharedGrid() const { return grid_; }
    const Pixels<IceLevel>& pixels() const { return levels_; }
    /// A copy of them all, which is costly on a fine chart.
    std::vector<IceLevel> levels() const { return levels_.read(grid_->window()); }
    std::size_t bytes() const { return levels_.bytes(); }
    /// Grids coarser than 50 km are; the others give their nearest pixel.
    bool isInterpolated() const { return isInterpolated_; }

    IceLevel at(GeoPoint point) const { return at(grid_->locate(point), point.lat); }
    /// For callers that have located the point already.
    IceLevel at(GridPoint point, double lat) const {
        const auto pixel = grid_->pixelAt(point);
        if (!pixel) {
            return offGrid(lat);
        }
        const IceLevel level = levels_.at(pixel->column, pixel->row);
        return isInterpolated_ && level != unknownIce ? interpolated(point) : level;
    }
    /// Empty where it says nothing, so that what lies beneath it holds.
    std::optional<IceLevel> statedAt(GeoPoint point) const;
    /// Whether an unknown pixel is so whatever lies beneath.
    bool closes(int column, int row) const {
        return isClosed_ && (*isClosed_)[grid_->window().indexOf(column, row)];
    }
    /// Open water equatorward of a polar product's grid, as far as the other hemisphere's 30th parallel; else
    /// unknown.
    IceLevel offGrid(double lat) const {
        return lat > iceFreeSouth_ && lat < iceFreeNorth_ ? openSea_ : unknownIce;
    }

private:
    IceChart(Pixels<IceLevel> levels, std::shared_ptr<const Grid> grid, IceLevel openSea);
    IceLevel interpolated(GridPoint point) const;

    std::shared_ptr<const Grid> grid_;
    Pixels<IceLevel> levels_;
    std::shared_ptr<const std::vector<bool>> isClosed_;
    /// The chart before bridging; null if it was not bridged.
    std::shared_ptr<const IceChart> observed_;
    IceLevel openSea_;
    bool isInterpolated_;
    double iceFreeSouth_ = 0;
    double iceFreeNorth_ = 0;
};

/// A chart of part of the sea, which lies over the record.
struct RegionalIce {
    std::shared_ptr<const IceChart> chart;
    /// Otherwise it is too old to open any water, and can only add ice to what lies beneath.
    bool rules = true;

    auto operator<=>(const RegionalIce&) const = default;
};

/// The ice that holds for a time: the worst of its charts, and unknown if it has none.
struct IceCover {
    std::vector<std::shared_ptr<const IceChart>> charts;
    /// These lie over them. The first that speaks of a place holds there.
    std::vector<RegionalIce> regional;

    auto operator<=>(const IceCover&) const = default;
    IceLevel at(GeoPoint point) const;
    /// The level at a place where `charts` give this one.
    IceLevel over(IceLevel beneath, GeoPoint point) const;
};

} // namespace polynya
