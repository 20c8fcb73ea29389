#include "planner/methods/timed/polish.h"

#include "planner/base/problem.h"
#include "planner/methods/timed/sidestep_search.h"

namespace polynya::timed {
namespace {

/// How far the speed that a leg needs may rise above the vehicle's along it. The inspection allows more.
constexpr double mostUnevenEffort = maxSpeedRatio - 0.005;
/// Times are whole seconds, so shorter legs gain nothing.
constexpr double shortestLegKm = 0.02;

/// Cuts each leg at the shares that `cutsFor` gives. The new points' times are only a guide.
template <class Cuts>
Course divided(SearchSpace& space, const Course& course, const Cuts& cutsFor) {
    Course result{course.front()};
    for (std::size_t i = 1; i < course.size(); ++i) {
        const Turn& from = course[i - 1];
        const RhumbLine line = lineBetween(from.point, course[i].point);
        for (const double share : cutsFor(from, course[i], line.lengthKm())) {
            const double time = std::lerp(from.leave, course[i].arrive, share);
            result.push_back({space.pointAt(line.at(share)), time, time});
        }
        result.push_back(course[i]);
    }
    return result;
}

Course withLegsUpTo(SearchSpace& space, const Course& course, double longestKm) {
    return divided(space, course, [&](const Turn& from, const Turn& to, double km) {
        // A rhumb line curls round the pole, so legs there are kept short too.
        constexpr double mostTurnDegrees = 6;
        const double turn = km > 1 ? std::abs(wrapLongitude(to.point.position.lon - from.point.position.lon)) : 0;
        // A slow leg counts for the distance through the water, up to four times its length.
        const double throughWaterKm = std::clamp((to.arrive - from.leave) * space.request().speedKmh, km, 4 * km);
        std::vector<double> cuts(
            static_cast<std::size_t>(std::max(throughWaterKm / longestKm, std::min(turn / mostTurnDegrees, 1.0))));
        for (std::size_t i = 0; i < cuts.size(); ++i) {
            cuts[i] = static_cast<double>(i + 1) / static_cast<double>(cuts.size() + 1);
        }
        return cuts;
    });
}

/// Halves each leg that is not even, or cuts it where the currents change, until all are.
std::optional<Course> evenedOut(Navigator& navigator, Course course) {
    // Enough to bring the longest leg down to the shortest.
    constexpr int mostRounds = 12;
    const int direction = navigator.reckoning().direction;
    for (int round = 0; round < mostRounds; ++round) {
        const Course finer = divided(
            navigator.space(), course, [&](const Turn& from, const Turn& to, double km) -> std::vector<double> {
                if (km < 2 * shortestLegKm || isEven(navigator.space(), from, to, direction)) {
                    return {};
                }
                // A change at the very end of the leg is no place to cut it.
                constexpr double insetHours = 1e-3;
                const double change = direction * navigator.space().currents().nextChange(
                                                      direction * (from.leave + insetHours), direction);
                return {change < to.arrive - insetHours ? shareAt(navigator, from, to, change) : 0.5};
            });
        if (finer.size() == course.size()) {
            break;
        }
        auto timed = schedule(navigator, finer);
        if (!timed) {
            // Closer samples may find a patch of current that the longer leg stepped over.
            timed = bestSidesteps(navigator, finer, std::array{0.0, -0.5, 0.5, -2.0, 2.0, -5.0, 5.0});
        }
        if (!timed) {
            return std::nullopt;
        }
        course = std::move(*timed);
    }
    return course;
}

} // namespace

bool isEven(SearchSpace& space, const Turn& from, const Turn& to, int direction) {
    const double hardest = direction > 0
                               ? space.currents().hardestKmh(from.point, to.point, from.leave, to.arrive)
                               : space.currents().hardestKmh(to.point, from.point, -to.arrive, -from.leave);
    return hardest <= mostUnevenEffort * space.request().speedKmh;
}

double shareAt(const Navigator& navigator, const Turn& from, const Turn& to, double time) {
    // To a millionth of the leg.
    constexpr int halvings = 20;
    const RhumbLine line = lineBetween(from.point, to.point);
    Span shares{0, 1};
    for (int i = 0; i < halvings; ++i) {
        const double middle = (shares.begin + shares.end) / 2;
        const double arrive =
            from.leave + navigator.hours(from.point, navigator.space().pointAt(line.at(middle)), from.leave);
        (arrive < time ? shares.begin : shares.end) = middle;
    }
    return shares.end;
}

std::optional<Course> polish(Navigator& navigator, Course course, const std::stop_token& stop) {
    struct Round {
        double longestLegKm;
        double stepKm;
    };
    // Long legs and steps move the whole course quickly; short ones then fit it to corners and currents.
    constexpr std::array rounds{Round{160, 16}, Round{160, 8},  Round{160, 4}, Round{60, 4},
                                Round{60, 2},   Round{60, 0.8}, Round{60, 0.3}};
    // A round is repeated while it gains this share of the course's time, but only so often.
    constexpr double leastGain = 2e-4;
    constexpr int mostRepeats = 6;
    bool isFlyable = false;
    double lengthKm = 0;
    for (std::size_t i = 1; i < course.size(); ++i) {
        lengthKm += (course[i].point.onPlane - course[i - 1].point.onPlane).length();
    }
    // A short course gets the same treatment on a smaller scale.
    constexpr double fullScaleKm = 500;
    constexpr double leastScale = 0.05;
    const double scale = std::clamp(lengthKm / fullScaleKm, leastScale, 1.0);
    for (const Round& round : rounds) {
        throwIfStopped(stop);
        Course trial = withLegsUpTo(navigator.space(), course, round.longestLegKm * scale);
        const double stepKm = round.stepKm * scale;
        for (int repeat = 0; repeat < mostRepeats; ++repeat) {
            // Until some course can be flown, smaller steps are offered too.
            auto better = isFlyable ? bestSidesteps(navigator, trial, std::array{0.0, -stepKm, stepKm})
                                    : bestSidesteps(navigator, trial,
                                                    std::array{0.0, -stepKm, stepKm, -stepKm / 3, stepKm / 3});
            const double gain = better && isFlyable ? costOf(course) - costOf(*better) : never;
            const double tolerance = leastGain * lengthKm / navigator.space().request().speedKmh;
            // New points are reckoned more closely, which may lose a little; more than that is a missed opening.
            constexpr double mostLossInTolerances = 20;
            if (!better || gain < -mostLossInTolerances * tolerance) {
                break;
            }
            isFlyable = true;
            trial = course = std::move(*better);
            if (gain < tolerance) {
                break;
            }
        }
    }
    return isFlyable ? evenedOut(navigator, std::move(course)) : std::nullopt;
}

} // namespace polynya::timed
