#pragma once

#include "planner/methods/timed/course.h"
#include "planner/methods/timed/search_space.h"

namespace polynya::timed {

/// A point of the front.
struct Marker {
    Point point;
    EastNorth heading;
    /// The same on the plane: the way in which the front faces.
    PlanePoint facing;
    /// Where it came from, as a distance along the front of the step before.
    double origin = 0;
    /// Its own distance along the front.
    double along = 0;
    /// The front runs on from it to the next marker, which lies clockwise.
    bool isJoined = false;
    /// A hazard has cut the front on that side of it, so the front must bend round there.
    bool bendsLeft = false;
    bool bendsRight = false;
};

/// The point of the front between two joined markers, on the arc that faces as they both do.
Marker markerBetween(const SearchSpace& space, const Marker& left, const Marker& right, double share);

/// Each step's front, so that the way to any point of it can be traced back. Neighbouring markers have come by
/// neighbouring ways, and a point between them by a way between those.
class FrontHistory {
public:
    /// Gives the markers their distances along the front.
    void record(double hour, std::vector<Marker>& markers);
    std::size_t steps() const { return steps_.size(); }
    /// From the source to that point of that step's front.
    Course courseTo(const SearchSpace& space, std::size_t step, double along) const;

private:
    struct Trace {
        PlanePoint onPlane;
        PlanePoint facing;
        double origin;
        double along;
    };

    struct Step {
        double hour;
        std::vector<Trace> traces;
    };

    std::vector<Step> steps_;
};

} // namespace polynya::timed
