#pragma once

#include "planner/model/journey.h"

namespace polynya {

struct LinePoint {
    Place place;
    std::optional<UtcTime> arrive;
    /// Set where the vehicle waits.
    std::optional<UtcTime> leave;
    /// The pilot asked for it, so it may be neither moved nor left out.
    bool isStop = false;
    /// The leg that ends here is a great circle, as RTZ allows, and not a rhumb line.
    bool endsGreatCircle = false;
    /// Which pass of a section the leg that ends here is on, from 1.
    int pass = 0;
    /// An arrival radius of its own, in place of the list's.
    std::optional<double> radiusM;

    bool operator==(const LinePoint&) const = default;
    std::optional<UtcTime> lastTime() const { return leave ? leave : arrive; }
    /// Needs both times.
    Message waitDescription() const;
};

/// A list of points to steer, as all the route formats hold it.
struct Line {
    std::string title;
    std::vector<LinePoint> points;
    /// Set if Polynya timed it, at this speed.
    std::optional<double> speedKmh;
    /// What whoever opens it must know.
    std::vector<Message> notices;
    /// Set if it is the line of a journey that endangers the vehicle.
    std::optional<Message> danger;
    /// As a Journey's.
    std::optional<UtcTime> wayOutEnd;
    /// Its file says that it was planned on practice ice.
    bool isOnPracticeIce = false;

    /// Every point has a time, and they never fall.
    bool isTimed() const;
    /// Polynya timed it at this speed, so its times can stand.
    bool isTimedAt(double kmh) const { return speedKmh && std::abs(*speedKmh / kmh - 1) < 0.005 && isTimed(); }
    std::vector<Place> places() const;
    /// Its places and times alone, joined by rhumb lines: a wait is the same position twice, and great circles get
    /// points along them.
    Line unfolded() const;
    /// Likewise. Its times are all 0 unless the line is timed.
    Track track() const;
    /// Evenly spaced points of it, with both ends, for drawing.
    Line thinnedTo(std::size_t count) const;
    /// Takes the times of a track that passes through every point.
    void takeTimesFrom(const Track& flown);
    /// Makes one waiting point of each position that stands twice running.
    void foldWaits();
};

Line lineOf(const Journey& journey);

} // namespace polynya
