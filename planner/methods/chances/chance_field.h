#pragma once

#include "planner/methods/timed/ice_season.h"
#include "planner/methods/timed/point.h"
#include "planner/ocean/ice_forecast.h"

namespace polynya::chances {

/// The forecast's chance of ice through a season, smooth in space and worked out as it is asked for. It is 0 on
/// days that have a chart, whose ice is a limit and no gamble, and 1 where nothing is known. One thread.
class ChanceField {
public:
    /// No day is vaguer than a forecast made `noticeDays` before it. The record and the season must outlive it.
    ChanceField(const IceRecord& ice, const timed::IceSeason& season, double noticeDays);

    /// Where the point lies on the forecast's plane, which may not be the search's.
    PlanePoint locate(const timed::Point& point) const {
        return isOnOwnPlane_ ? point.onPlane : locate(point.position);
    }
    PlanePoint locate(GeoPoint position) const { return plane_.toPlane(position); }
    double at(PlanePoint located, double hour);

private:
    static constexpr int tileSide = 16;
    /// One day's chances in a square of cells; negative until they are known.
    using Sheet = std::array<float, tileSide * tileSide>;
    struct Tile {
        /// By sampled day.
        mutable std::vector<std::unique_ptr<Sheet>> sheets;
    };
    struct SampledDay {
        bool isRead = false;
        std::shared_ptr<const IceForecast> forecast;
        std::optional<IceForecast::Day> day;
    };

    Sheet& sheetHolding(int column, int row, std::size_t sample);
    float workOut(int column, int row, std::size_t sample);

    const IceRecord& ice_;
    const timed::IceSeason& season_;
    double noticeDays_;
    const PolarProjection& plane_;
    bool isOnOwnPlane_;
    timed::TileSet<Tile> tiles_;
    std::vector<SampledDay> days_;
};

} // namespace polynya::chances
