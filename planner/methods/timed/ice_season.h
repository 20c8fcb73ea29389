#pragma once

#include "planner/methods/timed/lattice.h"
#include "planner/methods/timed/spans.h"
#include "planner/ocean/ice_record.h"

#include <stop_token>

namespace polynya::timed {

/// The ice that holds for a span of time.
struct IceEpoch {
    Span span;
    IceCover cover;
};

/// The charts for a run of days, which ends early if they run out. The search's hours count from `begin`.
struct IceSeason {
    IceSeason(const IceRecord& record, Hemisphere pole, UtcDay first, UtcDay last, const std::stop_token& stop);

    // These two need a chart. They are the charts' own where they can be, so that a cell is a pixel.
    PolarProjection plane() const;
    Lattice lattice() const;

    double hourOf(UtcTime time) const { return hoursBetween(begin, time); }

    Hemisphere hemisphere;
    UtcDay begin;
    UtcDay end;
    /// Whether `end` is a day with no chart.
    bool runsOut = false;
    std::vector<IceEpoch> epochs;
    /// Fine charts are read as they are looked at, which may take long.
    std::stop_token stopToken;
};

} // namespace polynya::timed
