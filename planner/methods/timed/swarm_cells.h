#pragma once

#include "planner/methods/timed/search_space.h"

namespace polynya::timed {

/// The square cells of the sea that a swarm may use, and which of them it has filled in the step under way.
/// One thread.
class SwarmCells {
public:
    struct Cell {
        /// The last step in which it may be used.
        int allowedUntil = -1;
        /// The last step that a vehicle waited in it, and that vehicle's hop.
        int heldIn = -1;
        int heldHop = 0;
        /// Likewise for a vehicle that came in under way, and its number.
        int enteredIn = -1;
        int entrant = 0;
        /// The first step of those in which it has been open and yet has stayed empty.
        int vacantSince = -1;
        /// The open span that its centre is in, or comes to next.
        Span open{-never, -never};
    };

    /// They cover all that lies within `reachKm` of the points, and none is allowed yet.
    SwarmCells(SearchSpace& space, std::span<const PlanePoint> points, double reachKm, double cellKm);

    double cellKm() const { return lattice_.cellKm; }
    int step() const { return step_; }
    void beginStep(double endHour);
    /// Allows the cells within reach of the line, up to that step.
    void allow(PlanePoint from, PlanePoint to, int lastStep);

    /// Null if it is not allowed.
    Cell* at(PlanePoint point);
    PlanePoint centreOf(PlanePoint point) const;
    bool isHeld(const Cell& cell, int hop) const { return cell.heldIn == step_ && cell.heldHop >= hop; }
    /// False if it is not allowed, or is held already by a vehicle that has come as far.
    bool hold(PlanePoint point, int hop);
    /// Allowed, open as the step ends, and not held by a vehicle that has come as far.
    bool isVacant(PlanePoint point, int hop);
    /// Whether any cell round the point is vacant. One that has long stayed so is land or out of reach, and counts
    /// only now and then.
    bool hasVacantNeighbour(PlanePoint point, int hop);

private:
    SearchSpace& space_;
    Lattice lattice_;
    double reachKm_;
    int columns_ = 0;
    int rows_ = 0;
    std::vector<Cell> cells_;
    int step_ = 0;
    double endHour_ = 0;
};

} // namespace polynya::timed
