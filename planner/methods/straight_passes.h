#pragma once

#include "planner/ocean/ocean.h"
#include "planner/rules/inspection.h"
#include "planner/rules/request.h"

namespace polynya {

/// Flies a section's line to and fro at full speed, a pass at a time, for as long as it is open. One thread.
class StraightPasses {
public:
    /// Why a pass cannot be flown.
    struct Blockage {
        Concern kind;
        /// A sentence, with where and when.
        Message what;
    };

    /// The request's two stops are the ends. Only the timed method is stopped by hazards. The ocean must outlive
    /// it.
    StraightPasses(const Ocean& ocean, JourneyRequest request);

    /// False if it is blocked.
    bool addPass();
    const std::vector<Track>& passes() const { return passes_; }
    UtcTime end() const { return passes_.empty() ? request_.depart : passes_.back().back().time; }
    const std::optional<Blockage>& blockage() const { return blockage_; }

    /// Once it is blocked: the refusal of a section of `wanted` passes to the request's stop of this number, with
    /// what can be flown in its place.
    Problem refusal(int wanted, std::size_t stopNumber, const std::stop_token& stop) const;

private:
    bool couldFly(int passes, GeoPoint farEnd, UtcTime depart) const;

    const Ocean& ocean_;
    JourneyRequest request_;
    std::vector<Track> passes_;
    std::optional<Blockage> blockage_;
};

} // namespace polynya
