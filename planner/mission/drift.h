#pragma once

#include "planner/model/logbook.h"
#include "planner/ocean/ocean.h"
#include "planner/rules/limits.h"

#include <stop_token>

namespace polynya {

/// Where a vehicle that cannot steer may be, day by day.
struct Drift {
    /// Ice may have reached it once the chance is this.
    static constexpr double warningChance = 0.1;

    struct Day {
        TrackPoint centre;
        /// Nine in ten of the trial drifts lie within it.
        double radiusKm = 0;
        /// Of having met ice above φ, or water with no ice data, by then; and of having run ashore.
        double iceChance = 0;
        double landChance = 0;
    };

    /// The first is the last fix.
    std::vector<Day> days;

    /// Null if there is none.
    const Day* findFirstDayWith(double Day::* chance) const;
    Message description() const;
};

/// From the last of the fixes to ten days after `now`, in the loaded currents, the measured one, and seeded eddies
/// as strong as the model's errors have been. Fixes after `disabledSince` show the current by their own drift.
/// There is no wind in it. The ocean has a forecast or no outlook. Throws a Problem if data cannot be read.
Drift driftOf(const Ocean& ocean, const Limits& limits, std::vector<Fix> fixes, UtcTime disabledSince, UtcTime now,
              const std::stop_token& stop = {});

} // namespace polynya
