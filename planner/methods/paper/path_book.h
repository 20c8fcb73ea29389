#pragma once

#include "planner/methods/paper/link_graph.h"
#include "planner/model/path_ends.h"
#include "planner/rules/request.h"

#include <stop_token>

namespace polynya {

/// The fastest route between every two open waypoints in one month's layer. Immutable; any thread.
class MonthBook {
public:
    /// Whether routes may leave from a waypoint, and go to it.
    struct Role {
        bool isSource;
        bool isDestination;
    };

    /// `roles` has one for each waypoint, or none if every pair is wanted.
    MonthBook(Layer layer, std::vector<GeoPoint> waypoints, double speedKmh, const std::stop_token& stop = {},
              std::span<const Role> roles = {});

    const Layer& layer() const { return layer_; }
    const LinkGraph& graph() const { return graph_; }
    bool isOpen(std::size_t waypoint) const { return cells_[waypoint].has_value(); }
    /// `never` if there is no route.
    double hours(std::size_t from, std::size_t to) const { return hours_[from * waypoints_.size() + to]; }
    /// Waypoint, its cell's centre, crossings and centres, waypoint. Needs `hours` to be finite.
    Track route(std::size_t from, std::size_t to, UtcTime depart = {}) const;
    /// Between different waypoints, each direction counted.
    std::size_t routeCount() const;

private:
    double hoursWithin(CellId cell, GeoPoint from, GeoPoint to) const;
    GeoPoint centreOf(CellId cell) const { return layer_.cells()[cell].summary.box.centre(); }

    Layer layer_;
    LinkGraph graph_;
    std::vector<GeoPoint> waypoints_;
    double speedKmh_;
    /// Each waypoint's cell, if that is open.
    std::vector<std::optional<CellId>> cells_;
    std::vector<ShortestPaths> paths_;
    std::vector<double> hours_;
};

/// Twelve months of routes.
struct PathBook {
    int year = 0;
    /// Those that are at sea and in the region.
    std::vector<Place> waypoints;
    std::vector<MonthBook> months;
    /// Says which pairs were planned, if not all. Names each waypoint that was left out or is never open, with the
    /// reason.
    std::vector<Message> warnings;
    double computeMs = 0;

    std::size_t routeCount() const;
};

/// Between those of the request's waypoints that are `ends`, at its speed. Throws a Problem if a month has no ice
/// chart.
PathBook makePathBook(const SampleLattice& lattice, int year, const JourneyRequest& request,
                      const std::stop_token& stop = {}, const PathEnds& ends = {});
/// Says that only some pairs of these waypoints are planned.
Message pathEndsNote(const PathEnds& ends, std::span<const Place> waypoints);

/// Those that are at sea and in the lattice's region. Each of the others adds a warning.
std::vector<Place> usableWaypoints(const SampleLattice& lattice, std::span<const Place> waypoints,
                                   std::vector<Message>& warnings);

std::vector<GeoPoint> positionsOf(std::span<const Place> places);

} // namespace polynya
