#include "planner/methods/timed/navigator.h"

namespace polynya::timed {

Navigator::Navigator(SearchSpace& space, Reckoning reckoning) : space_(space), reckoning_(reckoning) {}

Navigator Navigator::reversed() const {
    Reckoning back = reckoning_;
    back.direction = -back.direction;
    back.horizon = never;
    return {space_, back};
}

double Navigator::hours(const Point& from, const Point& to, double leave) const {
    if (reckoning_.ignoresCurrents) {
        return lineBetween(from, to).lengthKm() / speedKmh();
    }
    const int direction = reckoning_.direction;
    const Point& begin = direction > 0 ? from : to;
    const Point& end = direction > 0 ? to : from;
    const RhumbLine line = lineBetween(begin, end);
    CurrentTimeline& currents = space_.currents();
    const auto sampledEvery = [&](double stepKm) {
        return currents.legHours(begin, end, line, direction * leave, direction, speedKmh(), stepKm);
    };
    const double stepKm = currents.detailKm() / reckoning_.samplesPerDetail;
    const double first = sampledEvery(stepKm);
    // Where the vehicle barely makes way, most of its time goes in short parts that wide samples would miss.
    // From this multiple of the time in still water, the samples close up as its square, to this many times as
    // dense.
    constexpr double slowFrom = 1.7;
    constexpr double densest = 8;
    const double slowness = first * speedKmh() / std::max(line.lengthKm(), 1e-9);
    return reckoning_.timeFactor * (slowness > slowFrom && first < never
                                        ? sampledEvery(stepKm / std::min(slowness * slowness / 1.5, densest))
                                        : first);
}

const Spans& Navigator::openSpans(const Point& point) {
    return departures(point, point, 0);
}

double Navigator::holdsUntil(const Point& point, double arrive, double limit) const {
    limit = std::min(limit, reckoning_.horizon);
    if (reckoning_.ignoresCurrents || limit <= arrive) {
        return std::max(limit, arrive);
    }
    const int direction = reckoning_.direction;
    return direction *
           space_.currents().holdsUntil(point.position, direction * arrive, direction * limit, speedKmh());
}

bool Navigator::canWait(const Point& point, Span during) {
    const Span* open = spanHolding(openSpans(point), during.begin);
    return open != nullptr && open->end >= during.end && holdsUntil(point, during.begin, during.end) >= during.end;
}

double Navigator::fastestKmh(double time) const {
    if (reckoning_.hopefulKmh) {
        return *reckoning_.hopefulKmh;
    }
    const double current =
        reckoning_.ignoresCurrents ? 0 : space_.currents().fastestNearWayKmh(reckoning_.direction * time);
    return (speedKmh() + current) / reckoning_.timeFactor;
}

const std::vector<LegTiming>& Navigator::timings(const Point& from, const Point& to, Span ready,
                                                 double firstHours) {
    timings_.clear();
    if (space_.currents().isSteady() || reckoning_.ignoresCurrents) {
        for (const Span& window : firstHours < never ? departures(from, to, firstHours) : std::span<const Span>()) {
            const Span usable{std::max(window.begin, ready.begin), std::min(window.end, ready.end)};
            if (usable.begin <= usable.end) {
                timings_.push_back({usable.begin, usable.begin + firstHours, usable.end + firstHours});
            }
        }
        return timings_;
    }
    // The leg's time depends on when it starts, and its windows on its time, so each start is reckoned afresh.
    // Later starts than these are reached by waiting somewhere else.
    constexpr int mostTries = 24;
    // Just past a change, so that rounding cannot put the start before it.
    constexpr double nudgeHours = 0.01;
    const int direction = reckoning_.direction;
    double leave = ready.begin;
    for (int tries = 0; tries < mostTries && leave <= ready.end; ++tries) {
        const double legHours = tries == 0 ? firstHours : hours(from, to, leave);
        if (legHours == never) {
            leave = direction * space_.currents().nextChange(direction * leave, direction) + nudgeHours;
            continue;
        }
        const Spans& windows = departures(from, to, legHours);
        const auto window = std::ranges::lower_bound(windows, leave, {}, &Span::end);
        if (window == windows.end()) {
            break;
        }
        if (window->begin <= leave) {
            timings_.push_back({leave, leave + legHours, std::min(window->end, ready.end) + legHours});
            leave = window + 1 == windows.end() ? never : (window + 1)->begin + nudgeHours;
        } else {
            leave = window->begin + nudgeHours;
        }
    }
    return timings_;
}

const Spans& Navigator::departures(const Point& from, const Point& to, double legHours) {
    if (reckoning_.ignoresIce) {
        spans_.assign(1, {-never, never});
        return spans_;
    }
    if (reckoning_.direction > 0) {
        return space_.departures(from, to, legHours);
    }
    const Spans& forward = space_.departures(to, from, legHours);
    spans_.clear();
    std::ranges::transform(forward.rbegin(), forward.rend(), std::back_inserter(spans_),
                           [&](Span window) { return Span{-window.end - legHours, -window.begin - legHours}; });
    return spans_;
}

} // namespace polynya::timed
