#include "planner/methods/timed/chords.h"

namespace polynya::timed {

namespace {

/// A rhumb line is a logarithmic spiral on the plane, so its middle is the geometric mean of its ends.
void addChords(PlanePoint from, PlanePoint to, int halvingsLeft, std::vector<PlanePoint>& chords) {
    if (halvingsLeft > 0 && bulgeKm(from, to) > chordToleranceKm) {
        const double fromKm = from.length();
        const double toKm = to.length();
        const PlanePoint bisector = from * toKm + to * fromKm;
        const PlanePoint direction =
            bisector.length() > 1e-9 * fromKm * toKm ? bisector : PlanePoint{-from.y, from.x};
        const PlanePoint middle = direction * (std::sqrt(fromKm * toKm) / direction.length());
        addChords(from, middle, halvingsLeft - 1, chords);
        addChords(middle, to, halvingsLeft - 1, chords);
    } else {
        chords.push_back(to);
    }
}

} // namespace

// An arc strays by length x width / (8 x radius), where the width is the part across the meridians; 7 errs wide.
double bulgeKm(PlanePoint from, PlanePoint to) {
    const double nearer = std::min(from.dot(from), to.dot(to));
    if (nearer < 1e-12) {
        return 0;
    }
    return (to - from).length() * (from.dot(to) > 0 ? std::abs(from.cross(to)) / (7 * nearer) : 1);
}

const std::vector<PlanePoint>& Chords::of(const Point& from, const Point& to) {
    // Only a leg that curls round the pole itself needs so many.
    constexpr int mostHalvings = 12;
    if (points_.empty() || points_.front() != from.onPlane || points_.back() != to.onPlane) {
        points_.assign(1, from.onPlane);
        addChords(from.onPlane, to.onPlane, mostHalvings, points_);
    }
    return points_;
}

} // namespace polynya::timed
