#pragma once

#include "planner/geo/polar_projection.h"
#include "planner/ocean/ice_record.h"
#include "planner/rules/limits.h"

#include <map>

namespace polynya::timed {

/// What each past year held, for the dates on which past years stand in for a chart. One thread.
class PastIce {
public:
    /// All three must outlive it.
    PastIce(const IceRecord& ice, const Limits& limits, const PolarProjection& plane)
        : ice_(ice), limits_(limits), plane_(plane) {}

    int years() const { return ice_.outlook() ? static_cast<int>(ice_.outlook()->years.size()) : 0; }
    /// In how many of them ice came near the point, in the worst month of the span. It stops counting at `most`.
    int icyYearsAt(GeoPoint point, TimeSpan during, int most);

private:
    const IceRecord& ice_;
    const Limits& limits_;
    const PolarProjection& plane_;
    /// By calendar month.
    std::map<int, std::vector<std::shared_ptr<const IceChart>>> charts_;
};

} // namespace polynya::timed
