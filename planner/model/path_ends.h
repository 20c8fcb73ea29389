#pragma once

#include "planner/geo/geo_point.h"

#include <algorithm>
#include <vector>

namespace polynya {

/// The waypoints that a path-book's routes leave from and go to. An empty list stands for all of them.
struct PathEnds {
    std::vector<Place> sources;
    std::vector<Place> destinations;

    bool operator==(const PathEnds&) const = default;
    bool limitsAny() const { return !sources.empty() || !destinations.empty(); }
    bool isSource(const Place& place) const { return admits(sources, place); }
    bool isDestination(const Place& place) const { return admits(destinations, place); }

    /// Follows a waypoint that is moved or renamed.
    void replace(const Place& old, const Place& place) {
        for (std::vector<Place>* ends : {&sources, &destinations}) {
            std::ranges::replace_if(*ends, [&](const Place& end) { return matches(end, old); }, place);
        }
    }

private:
    /// A waypoint that came with no name may since have been given one.
    static bool matches(const Place& end, const Place& place) {
        return end.position == place.position && (end.name.empty() || end.name == place.name);
    }
    static bool admits(const std::vector<Place>& ends, const Place& place) {
        return ends.empty() || std::ranges::any_of(ends, [&](const Place& end) { return matches(end, place); });
    }
};

} // namespace polynya
