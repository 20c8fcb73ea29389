#include "planner/methods/timed/time_to_go.h"

#include <utility>

namespace polynya::timed {
namespace {

/// Coarse enough to cost a few milliseconds. The squares reach 9,600 km from the target each way.
constexpr double squareKm = 200;
constexpr int cornersEachWay = 48;
constexpr int cornersAcross = 2 * cornersEachWay + 1;

/// A foul current may have slack water in it that the samples miss.
constexpr double mostSlowness = 2;
constexpr std::array<std::pair<int, int>, 16> headingSteps{{{1, 0},
                                                            {2, 1},
                                                            {1, 1},
                                                            {1, 2},
                                                            {0, 1},
                                                            {-1, 2},
                                                            {-1, 1},
                                                            {-2, 1},
                                                            {-1, 0},
                                                            {-2, -1},
                                                            {-1, -1},
                                                            {-1, -2},
                                                            {0, -1},
                                                            {1, -2},
                                                            {1, -1},
                                                            {2, -1}}};

PlanePoint onPlane(std::pair<int, int> step) {
    return {step.first * squareKm, step.second * squareKm};
}

} // namespace

TimeToGo::TimeToGo(const Navigator& navigator, const Point& target, double time)
    : space_(navigator.space()), target_(target), reckoning_(navigator.reckoning()),
      fastestKmh_(navigator.fastestKmh(time)) {
    if (space_.currents().isSteady() && !reckoning_.ignoresCurrents) {
        corners_.resize(static_cast<std::size_t>(cornersAcross) * cornersAcross);
        // The last square is free, since squares are too coarse to judge it.
        for (int row = cornersEachWay - 1; row <= cornersEachWay + 1; ++row) {
            for (int column = cornersEachWay - 1; column <= cornersEachWay + 1; ++column) {
                corners_[row * cornersAcross + column].hours = 0;
                open_.emplace(0, row * cornersAcross + column);
            }
        }
    }
}

double TimeToGo::hoursFrom(const Point& point) {
    const double atFastest = greatCircleKm(point.position, target_.position) / fastestKmh_;
    const PlanePoint at = (point.onPlane - target_.onPlane) * (1 / squareKm);
    if (corners_.empty() || std::max(std::abs(at.x), std::abs(at.y)) >= cornersEachWay) {
        return atFastest;
    }
    const int column = floorToInt(at.x);
    const int row = floorToInt(at.y);
    const auto alongRow = [&](int each) {
        const int corner = (each + cornersEachWay) * cornersAcross + column + cornersEachWay;
        return std::lerp(hoursAt(corner), hoursAt(corner + 1), at.x - column);
    };
    return std::max(atFastest, std::lerp(alongRow(row), alongRow(row + 1), at.y - row));
}

double TimeToGo::hoursAt(int corner) {
    while (!corners_[corner].isSettled) {
        settleNext();
    }
    return corners_[corner].hours;
}

void TimeToGo::settleNext() {
    const auto [hours, corner] = open_.top();
    open_.pop();
    if (std::exchange(corners_[corner].isSettled, true)) {
        return;
    }
    const Paces here = pacesAt(corner);
    for (std::size_t heading = 0; heading < headingCount; ++heading) {
        const int column = corner % cornersAcross - headingSteps[heading].first;
        const int row = corner / cornersAcross - headingSteps[heading].second;
        const int before = row * cornersAcross + column;
        if (std::min(column, row) < 0 || std::max(column, row) >= cornersAcross || corners_[before].isSettled) {
            continue;
        }
        const auto total = static_cast<float>(hours + onPlane(headingSteps[heading]).length() *
                                                          (here[heading] + pacesAt(before)[heading]) / 2);
        if (total < corners_[before].hours) {
            corners_[before].hours = total;
            open_.emplace(total, before);
        }
    }
}

TimeToGo::Paces TimeToGo::pacesAt(int corner) {
    if (corners_[corner].paces >= 0) {
        return paces_[corners_[corner].paces];
    }
    const PolarProjection& plane = space_.plane();
    const PlanePoint centre = target_.onPlane + onPlane({corner % cornersAcross - cornersEachWay,
                                                         corner / cornersAcross - cornersEachWay});
    const GeoPoint middle = plane.toGeo(centre);
    const double speedKmh = space_.request().speedKmh * reckoning_.speedShare;
    static const auto headings = [] {
        std::array<PlanePoint, headingCount> units;
        std::ranges::transform(headingSteps, units.begin(),
                               [](auto step) { return onPlane(step) * (1 / onPlane(step).length()); });
        return units;
    }();
    std::array<double, headingCount> bestKmh{};
    bestKmh.fill(speedKmh / mostSlowness);
    // Along a side: more than one to a pixel of the currents, as far as that stays cheap.
    const int samples = static_cast<int>(std::clamp(1.7 * squareKm / space_.currents().detailKm(), 2.0, 6.0));
    for (int sample = 0; sample < samples * samples; ++sample) {
        const auto [row, column] = std::div(sample, samples);
        const GeoPoint point = plane.toGeo(
            centre + PlanePoint{(column + 0.5) / samples - 0.5, (row + 0.5) / samples - 0.5} * squareKm);
        const PlanePoint current =
            plane.turned(space_.currents().fieldAt(0).at(point), point.lon) * reckoning_.direction;
        for (std::size_t heading = 0; heading < headingCount; ++heading) {
            const PlanePoint ahead = headings[heading];
            const double across = ahead.cross(current);
            bestKmh[heading] =
                std::max(bestKmh[heading],
                         ahead.dot(current) + std::sqrt(std::max(speedKmh * speedKmh - across * across, 0.0)));
        }
    }
    const double scale = plane.scaleAt(middle.lat);
    Paces& paces = paces_.emplace_back();
    std::ranges::transform(bestKmh, paces.begin(),
                           [&](double kmh) { return static_cast<float>(reckoning_.timeFactor / (kmh * scale)); });
    corners_[corner].paces = static_cast<std::int32_t>(paces_.size() - 1);
    return paces;
}

} // namespace polynya::timed
