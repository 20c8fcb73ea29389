#include "planner/advice/steering.h"

#include "planner/advice/list_schedule.h"
#include "planner/base/problem.h"
#include "planner/geo/position_text.h"
#include "planner/geo/sphere.h"
#include "planner/model/leg_time.h"

#include <algorithm>

namespace polynya {
namespace {

constexpr std::size_t mostSkipped = 40;
/// Of the planned time, for a short cut.
constexpr double mostDelay = 1.005;

GeoPoint asStored(GeoPoint point) {
    return {std::round(point.lat * packedUnitsPerDegree) / packedUnitsPerDegree,
            wrapLongitude(std::round(point.lon * packedUnitsPerDegree) / packedUnitsPerDegree)};
}

double piecesOf(GeoPoint from, GeoPoint to, SteeringLimits limits) {
    return std::ceil(std::max(RhumbLine(from, to).lengthKm() / limits.longestLegKm,
                              std::sqrt(bowKm(from, to) / limits.mostBowKm)));
}

/// A wait that is shorter than a dive is dropped unless it is at a stop after the start. The vehicle is then due at
/// that point when it would have left.
Line withoutShortWaits(Line plan) {
    for (LinePoint& point : plan.points) {
        if ((!point.isStop || &point == &plan.points.front()) && point.leave &&
            *point.leave - *point.arrive < minHoldDuration) {
            point.arrive = std::exchange(point.leave, std::nullopt);
        }
    }
    return plan;
}

/// Each pass of a section has evenly spaced points, in place of its own.
Line withEvenPasses(Line plan, SteeringLimits limits) {
    // A Slocum knows its place in a list by the last position that it reached.
    constexpr double apartKm = 0.05;
    limits.longestLegKm -= 2 * apartKm;
    std::vector<LinePoint> points;
    Track pass;
    for (const LinePoint& point : plan.points) {
        if (point.pass > 0 && !points.empty()) {
            if (pass.empty()) {
                pass.push_back({points.back().place.position, *points.back().lastTime()});
            }
            pass.push_back({point.place.position, *point.arrive});
            if (!point.isStop) {
                continue;
            }
            const RhumbLine line(pass.front().position, point.place.position);
            const auto kmAlong = [&](const TrackPoint& at) {
                return RhumbLine(pass.front().position, at.position).lengthKm();
            };
            const double pieces = piecesOf(pass.front().position, point.place.position, limits);
            for (int piece = 1; piece < pieces; ++piece) {
                const double km = line.lengthKm() * piece / pieces + (point.pass % 2 == 0 ? apartKm : 0);
                const auto after = std::ranges::lower_bound(pass.begin() + 1, pass.end() - 1, km, {}, kmAlong);
                const double share = (km - kmAlong(after[-1])) / (kmAlong(*after) - kmAlong(after[-1]));
                points.push_back(
                    {.place = {"", line.at(km / line.lengthKm())},
                     .arrive = plusHours(after[-1].time, share * hoursBetween(after[-1].time, after->time)),
                     .pass = point.pass});
            }
            pass.clear();
        }
        points.push_back(point);
    }
    plan.points = std::move(points);
    return plan;
}

/// The plan's points, and enough between them for no leg to be too long or too bowed.
std::vector<LinePoint> candidatesAlong(const Line& plan, SteeringLimits limits) {
    const bool isTimed = plan.isTimed();
    std::vector<LinePoint> all{plan.points.front()};
    for (const LinePoint& point : std::span(plan.points).subspan(1)) {
        const LinePoint last = all.back();
        const RhumbLine line(last.place.position, point.place.position);
        const double pieces = point.pass > 0 ? 1 : piecesOf(last.place.position, point.place.position, limits);
        for (int piece = 1; piece < pieces; ++piece) {
            const double share = piece / pieces;
            all.push_back(
                {{"", point.endsGreatCircle ? alongGreatCircle(last.place.position, point.place.position, share)
                                            : line.at(share)},
                 isTimed ? std::optional(
                               plusHours(*last.lastTime(), share * hoursBetween(*last.lastTime(), *point.arrive)))
                         : std::nullopt});
        }
        all.push_back(point);
    }
    for (LinePoint& point : all) {
        point.place.position = asStored(point.place.position);
    }
    return all;
}

/// Finds the shortest list by dynamic programming over the candidates, each as it stands or moved.
class Steersman {
public:
    Steersman(const Ocean& ocean, const Line& plan, const LegCheck& check, SteeringLimits limits)
        : ocean_(ocean), check_(check), limits_(limits), speedKmh_(plan.speedKmh.value_or(0)),
          candidates_(
              candidatesAlong(plan, {.longestLegKm = limits.longestLegKm / 4, .mostBowKm = limits.mostBowKm})),
          isTight_(candidates_.size()), steps_(Moves * candidates_.size()) {
        steps_[0] = {candidates_[0], {candidates_[0].place.position, *candidates_[0].lastTime()}, 0, 0};
        for (std::size_t i = 1; i < candidates_.size(); ++i) {
            if (check.roomOf(candidates_[i - 1], candidates_[i], check.radiusKm()).km < check.radiusKm()) {
                isTight_[i - 1] = isTight_[i] = true;
            }
        }
    }

    std::vector<LinePoint> steer(const std::stop_token& stop) {
        for (std::size_t from = 0; from < steps_.size(); ++from) {
            throwIfStopped(stop);
            for (std::size_t to = from / Moves + 1;
                 steps_[from] && to < candidates_.size() && to <= from / Moves + mostSkipped; ++to) {
                if (!isFixed(to) && greatCircleKm(steps_[from]->turn.position, candidates_[to].place.position) >
                                        limits_.longestLegKm) {
                    break;
                }
                if (to == from / Moves + 1 || keepsUp(from / Moves, to)) {
                    for (std::size_t move = 0; move < (isFixed(to) ? On : (isTight_[to] ? Moves : Left)); ++move) {
                        tryLeg(from, Moves * to + move);
                    }
                }
                if (isFixed(to)) {
                    break;
                }
            }
        }
        if (!steps_[steps_.size() - Moves]) {
            throw Problem(ProblemCode::UnsafeExport, lastFault_);
        }
        std::vector<LinePoint> points;
        for (std::size_t at = steps_.size() - Moves; at > 0; at = steps_[at]->before) {
            points.push_back(steps_[at]->point);
        }
        points.push_back(candidates_[0]);
        return {points.rbegin(), points.rend()};
    }

private:
    enum Move : std::size_t { None, On, Left, Right, Moves };

    struct Step {
        LinePoint point;
        TrackPoint turn;
        std::size_t before;
        double cost;
    };

    bool isFixed(std::size_t index) const {
        const LinePoint& point = candidates_[index];
        return point.isStop || point.leave || point.pass > 0 || index + 1 == candidates_.size();
    }

    /// In points of the list. A smaller radius is worth a few, and a margin that is not kept, very many.
    double costOf(double roomKm) const {
        const double leastKm = std::min(LegCheck::leastRoomKm, check_.radiusKm());
        return 3 * (1 - roomKm / check_.radiusKm()) + (roomKm < leastKm ? 50 + 500 * (leastKm - roomKm) : 0);
    }

    void tryLeg(std::size_t from, std::size_t to) {
        // Of two lists as long, the one that moves fewer points.
        constexpr double costOfMoving = 0.01;
        const Step& last = *steps_[from];
        double cost = last.cost + 1 + (to % Moves == None ? 0 : costOfMoving);
        const auto isBeaten = [&] { return steps_[to] && steps_[to]->cost <= cost; };
        if (isBeaten()) {
            return;
        }
        const LinePoint point = moved(last.turn, to);
        if (RhumbLine(last.point.place.position, point.place.position).lengthKm() > limits_.longestLegKm) {
            return;
        }
        if (cost += costOf(check_.roomOf(last.point, point, check_.radiusKm()).km); isBeaten()) {
            return;
        }
        if (auto fault = check_.faultOf(last.point, last.turn, point)) {
            lastFault_ = to / Moves > from / Moves + 1 || to % Moves >= Left ? lastFault_ : *fault;
        } else {
            steps_[to] = {point, check_.turnAt(last.turn, point), from, cost};
        }
    }

    LinePoint moved(const TrackPoint& from, std::size_t step) const {
        const std::size_t index = step / Moves;
        LinePoint point = candidates_[index];
        GeoPoint& position = point.place.position;
        if (step % Moves == On) {
            const double share = 1 + check_.radiusKm() / std::max(greatCircleKm(from.position, position), 1e-3);
            position = asStored(alongGreatCircle(from.position, position, share));
            point.arrive = plusHours(from.time, share * hoursBetween(from.time, *point.arrive));
        } else if (step % Moves != None) {
            // Square to the mean of the two courses, and far enough to clear a corner as well.
            const double in = bearingBetween(position, candidates_[index - 1].place.position) + 180;
            const double turn = wrapLongitude(bearingBetween(position, candidates_[index + 1].place.position) - in);
            position = asStored(travelled(position, in + turn / 2 + (step % Moves == Left ? -90 : 90),
                                          1.25 * check_.radiusKm() + 0.3));
        }
        return point;
    }

    /// Whether the straight leg stays by the plan, and takes hardly longer in the currents.
    bool keepsUp(std::size_t from, std::size_t to) const {
        constexpr double stepKm = 5;
        const Track leg{{candidates_[from].place.position, *candidates_[from].lastTime()},
                        {candidates_[to].place.position, *candidates_[to].arrive}};
        for (std::size_t i = from + 1; i < to; ++i) {
            if (greatCircleKm(positionAt(leg, *candidates_[i].arrive), candidates_[i].place.position) >
                limits_.strayKm) {
                return false;
            }
        }
        const RhumbLine line(leg[0].position, leg[1].position);
        const double planned = hoursBetween(leg[0].time, leg[1].time);
        const double steps = std::floor(line.lengthKm() / stepKm) + 1;
        double hours = 0;
        for (int step = 0; step < steps; ++step) {
            const double share = (step + 0.5) / steps;
            hours += legHours(line.displacementKm(),
                              ocean_.currents->at(plusHours(leg[0].time, share * planned))->at(line.at(share)),
                              speedKmh_) /
                     steps;
        }
        return hours <= mostDelay * planned;
    }

    const Ocean& ocean_;
    const LegCheck& check_;
    SteeringLimits limits_;
    double speedKmh_;
    std::vector<LinePoint> candidates_;
    /// A leg of the plan that ends there has less room than the radius.
    std::vector<bool> isTight_;
    /// One for each move of each candidate.
    std::vector<std::optional<Step>> steps_;
    Message lastFault_;
};

} // namespace

double bowKm(GeoPoint from, GeoPoint to) {
    return greatCircleKm(RhumbLine(from, to).at(0.5), alongGreatCircle(from, to, 0.5));
}

Line steerableLine(const Ocean& ocean, const Line& plan, const LegCheck& check, SteeringLimits limits,
                   const std::stop_token& stop) {
    Line line = withEvenPasses(limits.strayKm > 0 ? withoutShortWaits(plan) : plan, limits);
    line.points = limits.strayKm > 0 && plan.isTimed() && plan.speedKmh && plan.points.size() > 1
                      ? Steersman(ocean, line, check, limits).steer(stop)
                      : candidatesAlong(line, limits);
    return line;
}

} // namespace polynya
