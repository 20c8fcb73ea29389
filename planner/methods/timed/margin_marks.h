#pragma once

#include "planner/methods/timed/ice_raster.h"
#include "planner/ocean/ocean.h"
#include "planner/rules/request.h"

namespace polynya::timed {

/// How far the ice margin gives way beside a stop that lies inside it. From there it grows back by half a kilometre
/// for each kilometre.
struct MarginEasing {
    /// Otherwise only the start is eased, and only until it is first outside the margin.
    bool isAtEveryStop = false;
    /// The vehicle goes no nearer to the ice than the stop is. Otherwise it may go right up to it.
    bool keepsStopsDistance = true;
    /// How far from the stop it begins to grow, in margins.
    double flatMargins = 0;
};

/// The margin at each place and epoch of one search, in km on the sphere.
class MarginProfile {
public:
    /// A stop counts as `doubtKm` nearer to the ice than it is, so that no cell's error can shut it in.
    MarginProfile(const Ocean& ocean, const JourneyRequest& request, const IceSeason& season, MarginEasing easing,
                  double doubtKm);

    double fullKm() const { return fullKm_; }
    /// Whether it is ever less than that in the square.
    bool isEasedIn(Square area) const;
    /// The least in the square.
    double kmIn(Square area, std::size_t epoch) const;

private:
    struct EasedStop {
        PlanePoint centre;
        /// Kilometres on the plane for one on the sphere.
        double scale;
        /// For each epoch, the margin at the stop itself.
        std::vector<double> km;
    };

    double growthKm(const EasedStop& stop, Square area) const;

    double fullKm_;
    double flatKm_;
    std::vector<EasedStop> stops_;
};

/// Closes each cell of a lattice in the epochs in which any part of it is within the margin of a closed cell of
/// another raster.
class MarginMarks {
public:
    /// All must outlive it.
    MarginMarks(IceRaster& ice, Lattice lattice, const MarginProfile& margin, const IceSeason& season,
                const Areas& land);

    void operator()(ClosedTile& tile);

private:
    /// Leaves in `edge_` the epochs in which the ice's cell is closed and one beside it is not; false if there are
    /// none.
    bool findEdge(int column, int row);
    void spreadEdge(Square from, double scale, bool isEased, ClosedTile& tile);

    IceRaster& ice_;
    Lattice lattice_;
    const MarginProfile& margin_;
    const IceSeason& season_;
    const Areas& land_;
    PolarProjection plane_;
    EpochBits edge_;
    /// The margin in each epoch and cell of an eased tile; negative until it is needed.
    std::vector<double> easedKm_;
    /// The edges of the cells that have any, since each is met from several tiles.
    std::unordered_map<std::int64_t, std::vector<std::uint64_t>> edges_;
};

} // namespace polynya::timed
