#include "planner/methods/timed/swarming.h"

#include "planner/methods/timed/riding.h"
#include "planner/methods/timed/swarm.h"

namespace polynya::timed {

namespace {

/// A swarm strays from the outline by this share of its longest leg, and at least this far.
constexpr double strayShare = 0.4;
constexpr double leastStrayKm = 300;
constexpr double cellsInSwarm = 2500;
/// The second swarm keeps within a few cells of the first one's course, on cells this many times smaller.
constexpr double swarmRefinement = 3;
constexpr double refinedReachCells = 2.5;

/// A swarm that dies out before it could cross this many cells has started in a nook.
constexpr double escapeCells = 6;

/// When the vehicle is not under way, and the first and last turns of that.
struct Halt {
    std::size_t first;
    std::size_t last;
    double hours;
};

std::vector<Halt> haltsIn(const Course& course) {
    std::vector<Halt> halts;
    for (std::size_t first = 0; first + 1 < course.size(); ++first) {
        std::size_t last = first;
        while (course[last + 1].isLoitering) {
            ++last;
        }
        if (last > first || course[first].waits()) {
            halts.push_back({first, last, course[last].leave - course[first].arrive});
        }
        first = last;
    }
    return halts;
}

class Swarming {
public:
    Swarming(SearchSpace& space, const Course& outline, double fineness, const std::stop_token& stop)
        : space_(space), outline_(outline), stop_(stop) {
        double lengthKm = 0;
        for (std::size_t i = 1; i < outline.size(); ++i) {
            const double km = (outline[i].point.onPlane - outline[i - 1].point.onPlane).length();
            lengthKm += km;
            strayKm_ = std::max(strayKm_, strayShare * km);
        }
        // Stops that go to and fro cover the same sea again.
        const auto [left, right] =
            std::ranges::minmax(outline, {}, [](auto& turn) { return turn.point.onPlane.x; });
        const auto [low, high] = std::ranges::minmax(outline, {}, [](auto& turn) { return turn.point.onPlane.y; });
        const double area = std::min(2 * strayKm_ * (lengthKm + 2 * strayKm_),
                                     (right.point.onPlane.x - left.point.onPlane.x + 2 * strayKm_) *
                                         (high.point.onPlane.y - low.point.onPlane.y + 2 * strayKm_));
        cellKm_ = std::sqrt(area / cellsInSwarm) / fineness;
    }

    std::optional<Course> plan(double deadline) {
        const auto earliest = continued({outline_.front()}, deadline);
        return earliest ? std::optional(withSafeWait(*earliest)) : std::nullopt;
    }

    std::optional<Course> mend(double deadline) {
        const auto mended = beside(outline_, deadline);
        return mended ? std::optional(withSafeWait(withEndRidden(*mended))) : std::nullopt;
    }

private:
    std::optional<Course> beside(const Course& guide, double deadline) {
        return Swarm(space_, guide, {cellKm_ / swarmRefinement, refinedReachCells * cellKm_, true}, stop_)
            .search(deadline);
    }

    /// Out of a nook at the start that is too narrow for the usual cells, until that hour.
    std::optional<Course> escapeFrom(const Course& outline, double until) {
        constexpr double refinement = 8;
        Swarm swarm(space_, outline, {cellKm_ / refinement, escapeCells * cellKm_}, stop_);
        swarm.search(until);
        return swarm.safestSurvivor();
    }

    /// The head, and the earliest way on from its end.
    std::optional<Course> continued(Course head, double deadline) {
        const auto visited = std::ranges::find_if(head.rbegin(), head.rend(),
                                                  [](const Turn& turn) { return turn.stop.has_value(); });
        Course rest{head.back()};
        rest.insert(rest.end(), std::ranges::find(outline_, visited->stop, &Turn::stop) + 1, outline_.end());
        // The first swarm loses a little at each step, and up to a step at each stop.
        const double lossHours = 0.04 * (deadline - head.back().leave) + 2 * cellKm_ / space_.request().speedKmh;
        Swarm first(space_, rest, {cellKm_, strayKm_}, stop_);
        const auto rough = first.search(std::min(deadline + lossHours, space_.lastHour()));
        if (!rough) {
            const bool isAtStart = head.size() == 1 && !head.front().waits();
            const double clear = head.back().leave + escapeCells * cellKm_ / space_.request().speedKmh;
            auto escape = isAtStart && first.lastSurvival() < std::min(clear, deadline) ? escapeFrom(rest, clear)
                                                                                        : std::nullopt;
            return escape ? continued(std::move(*escape), deadline) : std::nullopt;
        }
        const auto fine = beside(*rough, rough->back().arrive);
        extend(head, withEndRidden(fine ? *fine : *rough));
        return head.back().arrive <= deadline ? std::optional(std::move(head)) : std::nullopt;
    }

    /// A front is quicker than a swarm, from the last halt that is really needed.
    Course withEndRidden(const Course& course) {
        constexpr std::size_t mostTries = 3;
        std::vector<std::size_t> starts{0};
        std::ranges::transform(haltsIn(course), std::back_inserter(starts), &Halt::last);
        Course best = course;
        for (std::size_t tries = 0; tries < std::min(mostTries, starts.size()); ++tries) {
            const auto start = course.begin() + static_cast<std::ptrdiff_t>(starts[starts.size() - 1 - tries]);
            Course guide(start, course.end());
            for (Turn& turn : guide) {
                turn.arrive = turn.leave;
            }
            if (const auto end = rideCurrents(space_, guide, 1, best.back().arrive, stop_).course;
                end && end->back().arrive < best.back().arrive) {
                best.assign(course.begin(), start + 1);
                extend(best, *end);
            }
        }
        return best;
    }

    /// The earliest course waits at the very edge of the ice. This one waits at the place on its way that stays
    /// farthest from it, and sets out again with a little time in hand.
    Course withSafeWait(const Course& course) {
        constexpr double shortestWaitHours = 48;
        // Arriving this share of the journey later is a fair price.
        constexpr double mostDelay = 0.005;
        const std::vector<Halt> halts = haltsIn(course);
        const auto gate = std::ranges::find_if(halts.rbegin(), halts.rend(),
                                               [](const Halt& halt) { return halt.hours >= shortestWaitHours; });
        if (gate == halts.rend()) {
            return course;
        }
        const double deadline = std::lerp(course.front().leave, course.back().arrive, 1 + mostDelay);
        for (const double caution : {1.2, 1.6, 2.4}) {
            const auto head = safestHead(course, gate->last, caution);
            if (auto safer = head ? continued(*head, deadline) : std::nullopt) {
                return std::move(*safer);
            }
        }
        return course;
    }

    /// The course up to some turn before the gate, and then a loiter that leaves `caution` times the hours that the
    /// course is under way from there to the gate.
    std::optional<Course> safestHead(const Course& course, std::size_t gate, double caution) {
        // Farther than this from the ice is no safer, and a later place must be this much better.
        constexpr double safeKm = 400;
        constexpr double worthwhileKm = 15;
        std::vector<double> underWay(gate + 1);
        for (std::size_t i = gate; i > 0; --i) {
            underWay[i - 1] = underWay[i] + (course[i].isLoitering ? 0 : course[i].arrive - course[i - 1].leave);
        }
        Helm helm(space_, cellKm_ / swarmRefinement);
        std::optional<Course> best;
        double toBeatKm = worthwhileKm;
        PlanePoint lastTried;
        for (std::size_t i = 0; i < gate && toBeatKm < safeKm; ++i) {
            const Turn& turn = course[i];
            const Span during{turn.arrive, course[gate].leave - caution * underWay[i] - hoursPerDay};
            if (during.end < during.begin + hoursPerDay ||
                (i > 0 && (turn.point.onPlane - lastTried).length() < cellKm_)) {
                continue;
            }
            lastTried = turn.point.onPlane;
            Afloat vehicle{turn.point, during.begin};
            if (space_.distanceToIceKm(turn.point, during, safeKm) < toBeatKm ||
                !helm.loiter(vehicle, during.end)) {
                continue;
            }
            // It may have been carried off to a place nearer the ice.
            const double km = std::min(space_.distanceToIceKm(turn.point, during, safeKm),
                                       space_.distanceToIceKm(vehicle.point, during, safeKm));
            if (km >= toBeatKm) {
                toBeatKm = km + worthwhileKm;
                best.emplace(course.begin(), course.begin() + static_cast<std::ptrdiff_t>(i) + 1);
                best->back().leave = during.begin;
                vehicle = {turn.point, during.begin};
                helm.loiter(vehicle, during.end, &*best);
                // It stays where it already is, if that is safe enough.
                if (turn.stop && space_.icyYearsAt(turn.point, during, 1) == 0) {
                    break;
                }
            }
        }
        return best;
    }

    SearchSpace& space_;
    const Course& outline_;
    const std::stop_token& stop_;
    double strayKm_ = leastStrayKm;
    double cellKm_ = 0;
};

} // namespace

std::optional<Course> swarmThrough(SearchSpace& space, const Course& outline, double fineness, double deadline,
                                   const std::stop_token& stop) {
    return Swarming(space, outline, fineness, stop).plan(deadline);
}

std::optional<Course> swarmBeside(SearchSpace& space, const Course& rough, double fineness, double deadline,
                                  const std::stop_token& stop) {
    return Swarming(space, rough, fineness, stop).mend(std::min(deadline, space.lastHour()));
}

} // namespace polynya::timed
