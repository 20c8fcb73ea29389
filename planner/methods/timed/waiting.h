#pragma once

#include "planner/methods/timed/search.h"

namespace polynya::timed {

// The earliest arrival creeps along behind the ice edge, waiting again and again. These keep its arrival, but
// gather the waits into one. That is where the vehicle already is, or on its way, or as little out of its way as is
// safe enough: where it can stem the current, and the margin holds on the charts and in every past year. Before a
// fixed date it is as near the goal as that allows.

struct Detour {
    Course course;
    /// What it buys, if it is of any length.
    std::optional<Message> note;
};

/// Another way to fly a hop that has waits, by way of the best place to wait anywhere that the search reached.
/// `search` ran from the hop's start. Empty if there is no better place.
std::optional<Detour> byWayOfSafeWait(Navigator& navigator, SearchMesh& mesh, const Search& search,
                                      const Course& hop, const std::stop_token& stop);

/// If the course waits for its goal's earliest date, the same with turns along its legs and just short of the goal.
Course withPlacesToWait(Navigator& navigator, const Course& course);

/// The same points, with the waits moved to the best of them.
Course withWaitsGathered(Navigator& navigator, const Course& course, bool isBeforeDate);

/// Whether the course arrives just as its goal's earliest date begins.
bool waitsForDate(const SearchSpace& space, const Course& course);

} // namespace polynya::timed
