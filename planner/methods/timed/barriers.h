#pragma once

#include "planner/methods/timed/barrier_edges.h"

namespace polynya::timed {

/// The barriers of one request, indexed as the search reaches them. A line that starts in free water and keeps
/// clear of them all stays in free water. One thread.
class Barriers {
public:
    /// Within `easedKm` of a stop that is close to a barrier, a line need only keep off it.
    Barriers(const Ocean& ocean, const JourneyRequest& request, PolarProjection plane, double easedKm);

    bool isClear(PlanePoint from, PlanePoint to);
    /// A quick test that is true only if every line within `besideKm` of this one is clear.
    bool hasNoneAlong(PlanePoint from, PlanePoint to, double besideKm);
    /// Whether any point of the square is too close to a barrier.
    bool crowds(Square area);
    /// A point of the square well clear of the barriers, if one can be found.
    std::optional<PlanePoint> clearestPointIn(Square area);

private:
    struct Tile {
        /// Each cell lists the barriers whose clearance, and a little more, reaches into it.
        std::array<std::uint32_t, 257> offsets;
        std::vector<Barrier> barriers;
    };
    using Tiles = TileSet<Tile>;
    struct EasedZone {
        PlanePoint centre;
        double radiusKm;
        double clearanceKm;
    };
    /// How far a point is beyond the clearance that it needs, and the way that would add to that.
    struct Room {
        double spareKm;
        PlanePoint away;
    };

    const Tile& tileHolding(int column, int row) {
        return tiles_.holding(column, row, [this](int x, int y) { return makeTile(x, y); });
    }
    Tile makeTile(int column, int row) const;
    std::span<const Barrier> barriersIn(int column, int row);
    std::span<const Barrier> barriersAt(PlanePoint point);
    double mostClearanceAt(PlanePoint point) const;
    bool keepsClear(PlanePoint from, PlanePoint to, double mostClearanceKm);
    Room roomAt(PlanePoint point);

    const Ocean& ocean_;
    const JourneyRequest& request_;
    DepthLimit depthLimit_;
    PolarProjection plane_;
    Lattice lattice_;
    Tiles tiles_;
    std::vector<EasedZone> zones_;
};

} // namespace polynya::timed
