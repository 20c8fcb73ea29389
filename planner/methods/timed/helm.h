#pragma once

#include "planner/methods/timed/course.h"

namespace polynya::timed {

/// A vehicle that is somewhere at some hour.
struct Afloat {
    Point point;
    double hour = 0;
    /// What it makes for while it loiters.
    Point station = point;
    /// It is known to be clear of hazards where it is until then.
    double clearUntil = -never;
};

/// Steers one vehicle through changing currents, in legs that are each checked against the hazards. Its moves
/// return false if one is in the way, and add their turns to `log` if there is one. One thread.
class Helm {
public:
    /// No leg is much longer than `legKm`.
    Helm(SearchSpace& space, double legKm);

    /// At full speed on a least-time path, which turns the heading.
    bool glide(Afloat& vehicle, EastNorth& heading, double until, Course* log = nullptr);
    /// Holds station, or makes for it. A vehicle that is carried too far takes a new one where it is.
    bool loiter(Afloat& vehicle, double until, Course* log = nullptr);

private:
    /// When a leg that begins now at about this speed over ground must end.
    double legEnd(double hour, double until, double kmh) const;
    bool moveTo(Afloat& vehicle, const Point& to, double hour, bool isLoitering, Course* log);

    SearchSpace& space_;
    double legKm_;
    double speedKmh_;
};

} // namespace polynya::timed
