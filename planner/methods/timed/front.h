#pragma once

#include "planner/methods/timed/cell_lists.h"
#include "planner/methods/timed/front_history.h"
#include "planner/methods/timed/navigator.h"
#include "planner/methods/timed/passed_sea.h"

namespace polynya::timed {

/// Finds the earliest way between two places by following the edge of all that the vehicle could have reached, as
/// the current carries it. Each marker of that front follows a least-time path, and new ones fill in as it
/// stretches. No mesh limits its headings, so it works in a current of any speed. It never waits. One thread.
class Front {
public:
    struct Settings {
        /// Markers lie this many times closer than usual.
        double fineness = 1;
        /// If set, only the front beside this course is followed.
        const Course* guide = nullptr;
    };

    Front(SearchSpace& space, const Point& source, const Point& target, Settings settings, std::stop_token stop);

    /// Empty if it does not arrive before the deadline. Each leg stands for a glide that may curve a little.
    std::optional<Course> search(double depart, double deadline);
    /// Hopeful arrivals for the ways that it did not follow.
    struct Unfollowed {
        /// One that waits for a hazard to go.
        double byWaiting = never;
        /// One that threads barriers more finely than markers lie, or first falls far behind.
        double byThreading = never;
    };
    /// Both count any way that takes longer than a front is followed.
    Unfollowed unfollowed() const { return unfollowed_; }

private:
    struct Arrival {
        std::size_t step;
        double along;
        double hour;
    };

    /// A marker, and where it is at the end of the step.
    struct Move {
        Marker from;
        Marker to;
        bool isClear;
    };

    void beginStep(double elapsedHours);
    void advance();
    Move moved(const Marker& marker);
    /// Adds the moves after `left` up to `right`, with as many between them as the front needs.
    void fillIn(const Move& left, const Move& right, int halvingsLeft);
    void bendRound(const Move& end, double side);
    void add(const Move& move, bool joinsLast);
    void noteHazardBetween(const Point& point, const Point& other);
    void prune();
    bool lagsBy(double km, const Point& point) const;
    bool isBesideGuide(PlanePoint point) const;
    void trySweep(const Move& left, const Move& right);
    void tryStraightLegs();

    SearchSpace& space_;
    Navigator navigator_;
    Point source_;
    Point target_;
    Settings settings_;
    std::stop_token stop_;
    double speedKmh_;

    /// The step under way.
    double hour_ = 0;
    double stepHours_ = 0;

    /// The most that joined markers lie apart, on the plane.
    double spacingKm_ = 0;
    /// Grows if the front becomes too long to follow.
    double coarsening_ = 1;
    /// So far, in moves of a marker.
    double work_ = 0;
    /// The fastest current that a marker has met.
    double fastestKmh_ = 0;
    /// From the target to the nearest marker, on the plane.
    double nearestKm_ = never;
    std::vector<PlanePoint> guidePoints_;

    std::vector<Marker> markers_;
    std::vector<Marker> next_;
    /// The last move of this step met a hazard.
    bool wasCut_ = false;
    CellLists cells_;
    FrontHistory history_;
    PassedSea passed_;
    std::optional<Arrival> arrival_;
    /// The target was closed as the front went by, so only a way that waits can reach it.
    bool hasPassedTarget_ = false;
    Unfollowed unfollowed_;
};

} // namespace polynya::timed
