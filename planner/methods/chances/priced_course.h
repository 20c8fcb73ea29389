#pragma once

#include "planner/methods/chances/costing.h"

namespace polynya::chances {

/// A course and its cost, which it lowers by small changes. Its ends never move. One thread.
class PricedCourse {
public:
    /// Times the turns afresh from the first. Each wait lasts at least as late as it did, and a turn waits if its
    /// leg is not yet open. The costing must outlive it.
    PricedCourse(Costing& costing, Course course);

    const Course& course() const { return course_; }
    /// `never` if it cannot be flown.
    double cost() const { return costs_.back(); }

    /// Drops the turns and waits that buy nothing.
    void simplify();
    /// Also moves the turns, and the ends of the waits.
    void refine(const std::stop_token& stop);

private:
    /// Takes the trial if it costs less than `allowance` more. It differs from `first` to `last` at most, and any
    /// turn that it lacks lay between them.
    bool adoptIfCheaper(Course trial, std::size_t first, std::size_t last, double allowance);
    void dropTurns(double allowance);
    void dropWaits();
    bool moveTurns(double stepKm);
    bool moveWaits(double stepHours);

    Costing* costing_;
    Course course_;
    /// Until each turn is reached, and last the whole.
    std::vector<double> costs_;
};

} // namespace polynya::chances
