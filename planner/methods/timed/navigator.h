#pragma once

#include "planner/methods/timed/search_space.h"

namespace polynya::timed {

/// How a navigator reckons legs.
struct Reckoning {
    /// 1, or -1 to run time backward from an arrival.
    int direction = 1;
    /// Every leg takes this multiple of its true time.
    double timeFactor = 1;
    /// The share of the vehicle's speed that is counted on.
    double speedShare = 1;
    /// Samples of the current in each length of `CurrentTimeline::detailKm`.
    double samplesPerDetail = 4;
    /// For finding out what stands in the way of a journey that does not exist.
    bool ignoresIce = false;
    bool ignoresCurrents = false;
    /// No later hour matters, so no wait is followed past it. Only for one that runs forward.
    double horizon = never;
    /// If set, searches hope for no more than this speed over ground.
    std::optional<double> hopefulKmh;
};

/// One way to make a leg.
struct LegTiming {
    double leave;
    double arrive;
    /// The arrival if the vehicle left as late as it could in the same window.
    double latestArrive;
};

/// Flies legs through the search space. Its times are the search space's hours multiplied by the direction, so a
/// search for the earliest arrival, run backward, finds the latest departure. One thread.
class Navigator {
public:
    Navigator(SearchSpace& space, Reckoning reckoning);

    SearchSpace& space() const { return space_; }
    const Reckoning& reckoning() const { return reckoning_; }
    Navigator reversed() const;

    /// `never` if the current forbids it. Takes no account of ice or barriers.
    double hours(const Point& from, const Point& to, double leave) const;
    /// When the vehicle may be at the point. The list holds until the next call to this navigator.
    const Spans& openSpans(const Point& point);
    /// The latest time, up to `limit`, until which a vehicle that arrives at `arrive` can hold its place.
    double holdsUntil(const Point& point, double arrive, double limit) const;
    /// The latest that it can be at the end of a leg within that open span, by waiting there or before the leg.
    double latestAt(const Point& point, const LegTiming& timing, Span open) const {
        return std::max(std::min(timing.latestArrive, open.end), holdsUntil(point, timing.arrive, open.end));
    }
    /// Whether the vehicle can stay at the point for the whole span.
    bool canWait(const Point& point, Span during);
    /// No leg is faster over ground, as far as the currents near the way at this time show.
    double fastestKmh(double time) const;

    /// The first timing of each window in which the leg is clear of ice, for a vehicle that can leave at any time
    /// in `ready`. `firstHours` is `hours` at its beginning. Takes no account of barriers. The list holds as above.
    const std::vector<LegTiming>& timings(const Point& from, const Point& to, Span ready, double firstHours);

private:
    const Spans& departures(const Point& from, const Point& to, double legHours);
    double speedKmh() const { return space_.request().speedKmh * reckoning_.speedShare; }

    SearchSpace& space_;
    Reckoning reckoning_;
    Spans spans_;
    std::vector<LegTiming> timings_;
};

} // namespace polynya::timed
