#pragma once

#include "planner/advice/hold_safety.h"
#include "planner/advice/leg_check.h"
#include "planner/io/routes/slocum_list.h"

namespace polynya {

/// Splits a course into Slocum lists, so that every leg that the glider could fly is validated.
///
/// By the makers' masterdata, a list that runs once stops at its last point. In the open simulator glidersim it
/// stops after as many arrivals as it has points, so after a re-read it wraps round to its first point. A list is
/// therefore written to run once only if that wrap is safe; else it is padded so that it cannot wrap, or shortened.
/// Where there is a choice, a list ends at a point at which the glider can hold. One thread.
class SlocumSplitter {
public:
    /// `speedKmh` is empty for a course with no dates. The references must outlive this.
    SlocumSplitter(const Ocean& ocean, const LegCheck& datedCheck, const LegCheck& undatedCheck,
                   const HoldSafety& holds, std::optional<double> speedKmh)
        : ocean_(ocean), datedCheck_(datedCheck), undatedCheck_(undatedCheck), holds_(holds), speedKmh_(speedKmh) {}

    /// The lists refer to `targets`. It stops once there are more lists than numbers for them.
    std::vector<GotoList> split(std::span<const Target> targets, const ListSettings& settings,
                                const std::stop_token& stop) const;

private:
    /// The longest valid list that begins with the first of the candidates.
    GotoList chooseList(std::span<const Target> candidates, std::size_t maxPoints) const;
    std::optional<GotoList::Mode> findSafeMode(std::span<const Target> targets, std::size_t maxPoints) const;
    /// Flies from the last point to the first, and through the whole list again.
    bool isSecondLapSafe(std::span<const Target> targets) const;

    const Ocean& ocean_;
    const LegCheck& datedCheck_;
    const LegCheck& undatedCheck_;
    const HoldSafety& holds_;
    std::optional<double> speedKmh_;
};

} // namespace polynya
