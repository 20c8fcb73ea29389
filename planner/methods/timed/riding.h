#pragma once

#include "planner/methods/timed/course.h"
#include "planner/methods/timed/search_space.h"

namespace polynya::timed {

/// Whether a front can be sent between the stops, none of which is then near a pole.
bool canRide(const JourneyRequest& request);
/// Whether the currents near the straight way between the stops are too fast for the mesh alone.
bool outrunsMesh(SearchSpace& space, double depart);

/// Whether the straight way between the stops has open sea on both sides, so that no channel can be a short cut.
bool hasSeaRoom(SearchSpace& space, const Course& stops);

struct Ride {
    /// Empty if no front arrives before the deadline.
    std::optional<Course> course;
    /// Whether a way that waits for a hazard, or one that threads a narrow channel, might arrive sooner.
    bool mayGainByWaiting = false;
    bool mayGainByThreading = false;
};

/// The earliest course that fronts find from each anchor of the outline to the next, with every leg even. Anchors
/// are its stops and waits, and any turns between them guide the fronts. The vehicle waits at an anchor until its
/// `leave`, so it must be able to hold there. `fineness` is a front's.
Ride rideCurrents(SearchSpace& space, const Course& outline, double fineness, double deadline,
                  const std::stop_token& stop);

/// The request's stops, with no waits.
Course anchorsAtStops(const SearchSpace& space, double depart);
/// The course's stops and waits.
Course anchorsOf(Course course);

} // namespace polynya::timed
