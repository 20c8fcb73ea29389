#pragma once

#include "planner/methods/timed/search_space.h"

namespace polynya::timed {

/// Remembers where a front has been. Where the vehicle could have stayed since, with speed to spare, that sea now
/// lies deep inside the front. One thread.
class PassedSea {
public:
    explicit PassedSea(SearchSpace& space) : space_(space) {}

    /// Notes that the front is at the point, and says whether it has long been passed. Hours must not fall.
    bool visit(const Point& point, double hour, double spacingKm);

private:
    /// Since `since` the vehicle could have been in the cell, and by `hour` anywhere within the radius of it.
    struct Cell {
        double since;
        double hour;
        double radiusKm = 0;
    };

    SearchSpace& space_;
    Lattice lattice_{{}, 0};
    std::unordered_map<std::int64_t, Cell> cells_;
};

} // namespace polynya::timed
