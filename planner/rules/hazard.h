#pragma once

#include "planner/base/problem.h"
#include "planner/geo/position_text.h"
#include "planner/model/track.h"
#include "planner/model/verdict.h"

#include <memory>

namespace polynya {

/// How much of a track something applies to, and where it first does.
struct Extent {
    double km = 0;
    double hours = 0;
    std::optional<TrackPoint> first;

    explicit operator bool() const { return first.has_value(); }
    // Rounded up, so that a little never reads as none.
    double wholeKm() const { return std::max(std::ceil(km), 1.0); }
    double days() const { return std::max(std::ceil(hours / hoursPerDay * 10), 1.0) / 10; }
};

/// One thing that a vehicle must keep out of: when it closes a place, and how to explain that. It reads the raw
/// data, and is quickest when asked about one place after another along a track. One thread.
class Hazard {
public:
    Hazard(const Hazard&) = delete;
    Hazard& operator=(const Hazard&) = delete;
    virtual ~Hazard() = default;

    virtual Concern kind() const = 0;
    virtual Severity severity() const { return Severity::Danger; }
    virtual bool changesWithTime() const { return false; }

    virtual bool closes(const TrackPoint& at) = 0;
    /// Whether a strip of it lies between two open places less than a kilometre apart.
    virtual bool liesBetween(GeoPoint /*from*/, GeoPoint /*to*/) { return false; }

    /// What must be kept clear of, as a noun.
    virtual Message name() const = 0;
    /// Completes "the route …".
    virtual Message describeViolation(const Extent& extent) const = 0;
    /// Why the vehicle cannot be at a place that it closes.
    virtual Problem refusal(const Place& place, UtcTime /*time*/) {
        return {ProblemCode::NoRoute, say("%1 is too close to %2.", labelOf(place), name()), kind()};
    }

protected:
    Hazard() = default;
};

using Hazards = std::vector<std::unique_ptr<Hazard>>;

} // namespace polynya
