#pragma once

#include "planner/geo/geo_point.h"
#include "planner/geo/utc.h"

#include <algorithm>
#include <optional>
#include <span>
#include <vector>

namespace polynya {

constexpr double longestStayDays = 700;

constexpr int mostPasses = 200;

/// The leg into a stop, held on its straight line and flown to and fro. An even number of passes ends where it
/// began.
struct Section {
    int passes = 1;
    /// As many as the battery, the ice and the next date allow, whatever `passes` says.
    bool isMost = false;
    /// Among a journey's stops, where each pass has one of its own: it is not the section's first.
    bool repeats = false;

    bool operator==(const Section&) const = default;
};

/// What the pilot asks of a stop after the start. The dates bound the arrival, and both count whole. After a
/// section, they and the stay apply where its last pass ends.
struct StopTerms {
    double stayDays = 0;
    std::optional<UtcDay> earliest;
    std::optional<UtcDay> latest;
    std::optional<Section> section;

    bool operator==(const StopTerms&) const = default;
    bool hasConstraints() const { return *this != StopTerms{}; }
};

/// The start, a place to visit on the way, or the goal.
struct Stop {
    Place place;
    StopTerms terms;

    bool operator==(const Stop&) const = default;
};

/// With no terms.
inline std::vector<Stop> stopsAt(std::span<const Place> places) {
    std::vector<Stop> stops(places.size());
    std::ranges::transform(places, stops.begin(), [](const Place& place) { return Stop{place}; });
    return stops;
}

inline std::vector<Place> placesOf(std::span<const Stop> stops) {
    std::vector<Place> places(stops.size());
    std::ranges::transform(stops, places.begin(), &Stop::place);
    return places;
}

} // namespace polynya
