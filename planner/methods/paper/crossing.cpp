#include "planner/methods/paper/crossing.h"

#include <Eigen/Core>

#include <algorithm>

namespace polynya {
namespace {

using Eigen::Vector2d;

constexpr int mostSteps = 60;
constexpr double tolerance = 1e-6;

Vector2d vectorOf(EastNorth value) {
    return {value.east, value.north};
}

struct Bracket {
    double low = 0;
    double high = 1;

    /// Keeps the part where `constant + slope * y` is not negative.
    void require(double constant, double slope) {
        if (slope > 0) {
            low = std::max(low, -constant / slope);
        } else if (slope < 0) {
            high = std::min(high, -constant / slope);
        } else if (constant < 0) {
            high = -1;
        }
    }
};

/// A leg's time as a function of the crossing place y. It is convex wherever it is finite.
class LegCurve {
public:
    LegCurve(const SlidingLeg& leg, double speed)
        : first_(vectorOf(leg.firstKm)), slide_(vectorOf(leg.lastKm) - first_), current_(vectorOf(leg.currentKmh)),
          speed_(speed), spare_(speed * speed - current_.squaredNorm()) {}

    /// A current at least as fast as the vehicle confines it to a cone, which is two half-planes.
    void confine(Bracket& bracket) const {
        if (spare_ > 0) {
            return;
        }
        const Vector2d across(-current_.y(), current_.x());
        for (const double side : {-1.0, 1.0}) {
            const Vector2d inward = speed_ * current_ + side * std::sqrt(-spare_) * across;
            bracket.require(inward.dot(first_), inward.dot(slide_));
        }
    }

    /// The first and second derivatives, from differentiating |d - ut|² = s²t².
    Vector2d derivativesAt(double y) const {
        const Vector2d displacement = first_ + y * slide_;
        const double push = current_.dot(displacement);
        const double root = std::sqrt(std::max(push * push + spare_ * displacement.squaredNorm(), 1e-30));
        const double hours = displacement.squaredNorm() / std::max(push + root, 1e-30);
        const double slope = (displacement - hours * current_).dot(slide_) / root;
        return {slope, ((slide_ - slope * current_).squaredNorm() - speed_ * speed_ * slope * slope) / root};
    }

private:
    Vector2d first_;
    Vector2d slide_;
    Vector2d current_;
    double speed_;
    double spare_;
};

} // namespace

std::optional<double> bestCrossing(const SlidingLeg& inbound, const SlidingLeg& outbound, double speedKmh) {
    const LegCurve in(inbound, speedKmh);
    const LegCurve out(outbound, speedKmh);
    Bracket bracket;
    in.confine(bracket);
    out.confine(bracket);
    if (bracket.low > bracket.high) {
        return std::nullopt;
    }
    bool hasTriedLowEnd = bracket.low > 0;
    bool hasTriedHighEnd = bracket.high < 1;
    double y = (bracket.low + bracket.high) / 2;
    for (int step = 0; step < mostSteps && bracket.high - bracket.low > tolerance * tolerance; ++step) {
        const Vector2d derivatives = in.derivativesAt(y) + out.derivativesAt(y);
        (derivatives[0] > 0 ? bracket.high : bracket.low) = y;
        const double next = y - derivatives[0] / derivatives[1];
        if (next >= bracket.low && next <= bracket.high) {
            const bool hasSettled =
                std::abs(next - y) < tolerance && std::abs(derivatives[0] * (next - y)) < tolerance;
            y = next;
            if (hasSettled) {
                break;
            }
        } else if (next < 0 && bracket.low == 0 && !hasTriedLowEnd) {
            // The minimum is often at an end of the edge, which halving would only creep towards.
            hasTriedLowEnd = true;
            y = 0;
        } else if (next > 1 && bracket.high == 1 && !hasTriedHighEnd) {
            hasTriedHighEnd = true;
            y = 1;
        } else {
            y = (bracket.low + bracket.high) / 2;
        }
    }
    return y;
}

} // namespace polynya
