#pragma once

#include "planner/methods/chances/chance_field.h"
#include "planner/methods/timed/course.h"

#include <climits>

namespace polynya::chances {

using timed::Course;
using timed::Point;
using timed::Turn;

/// What a course is for, and what it minds. Times are the search space's hours.
struct Aim {
    /// An hour in certain ice costs this many more.
    double caution = 0;
    /// If set, it does not make for the goal, but for any open water in which to be at this time. Ice, its margin
    /// and icebergs are then no limit, but so dear that it spends as little time in them as it can.
    std::optional<double> shelterUntil;
    /// A chance of ice above this is all but a limit.
    double toleratedChance = 1;
    /// From this time on, forecast ice is no limit.
    double heedsIceUntil = never;
};

/// When a leg is flown, and what it and any wait before it cost.
struct Passage {
    double leave = 0;
    double arrive = 0;
    double cost = never;
};

/// Prices legs and waits in hours: their own time, and more for the chance of ice. What breaks a limit costs
/// `never`. It takes no account of barriers. One thread.
class Costing {
public:
    /// The space and the field must outlive it.
    Costing(timed::SearchSpace& space, ChanceField& chances, Aim aim);

    timed::SearchSpace& space() const { return navigator_.space(); }
    const Aim& aim() const { return aim_; }

    double hours(const Point& from, const Point& to, double leave) const {
        return navigator_.hours(from, to, leave);
    }
    /// The leg's cost if nothing closes it, which is never less than `hours`.
    double ofOpenLeg(const Point& from, const Point& to, double leave, double hours, int mostSamples = INT_MAX);
    /// The first passage that leaves between `ready` and `latest`. `hours` and `openCost` are those at `ready`.
    Passage firstPassage(const Point& from, const Point& to, timed::Span ready, double hours, double openCost);
    double ofWait(const Point& point, timed::Span during);
    /// Of the time on station, for a course that reaches the goal then.
    double ofStay(double arrive);
    /// What is left from a point, whatever the time.
    struct Remainder {
        double hours = 0;
        double farHours = 0;
    };
    Remainder remainderFrom(const Point& point) const;
    /// No course from there costs less, unless the currents help it more than they do near the direct way.
    double leastOf(Remainder remainder, double hour) const;
    bool isOpenAt(const Point& point, double hour) const;

private:
    struct Weights {
        double caution;
        double eagerness;
    };
    double eagernessAt(double hour) const;
    Weights weightsAt(double hour) const;
    double rateAt(PlanePoint located, double hour, Weights weights);
    double ofHolding(const Point& point, timed::Span during);
    bool isOpenThroughout(const Point& from, const Point& to, double leave, double hours) const;
    double closedHoursOn(const Point& from, const Point& to, double leave, double hours) const;
    bool isWithinEffort(const Point& from, const Point& to, double leave, double hours) const;

    timed::Navigator navigator_;
    ChanceField& chances_;
    Aim aim_;
    Point goal_;
    PlanePoint locatedGoal_;
    double firstHour_;
    double hopedKmh_;
};

} // namespace polynya::chances
