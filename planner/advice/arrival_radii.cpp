#include "planner/advice/arrival_radii.h"

#include "planner/geo/position_text.h"

namespace polynya {

std::vector<Message> fitRadii(Line& line, const LegCheck& check, const Limits& limits, bool mayShrink) {
    constexpr double stepKm = 0.05;
    constexpr double toleranceKm = 0.01;
    std::vector<LinePoint>& points = line.points;
    std::vector<LegCheck::Room> rooms(points.size(), {INFINITY});
    for (std::size_t i = 1; i < points.size(); ++i) {
        const LegCheck::Room room = check.roomOf(
            points[i - 1], points[i], std::max(check.radiusKmOf(points[i - 1]), check.radiusKmOf(points[i])));
        rooms[i - 1] = room.km < rooms[i - 1].km ? room : rooms[i - 1];
        rooms[i] = room;
    }
    std::vector<double> shrunkM;
    std::optional<LegCheck::Room> worst;
    for (std::size_t i = 0; i < points.size(); ++i) {
        LegCheck::Room room = rooms[i];
        const double fittingKm = std::max(std::floor(room.km / stepKm + 1e-6) * stepKm, LegCheck::leastRoomKm);
        if (mayShrink && !points[i].radiusM && room.km < check.radiusKm() && fittingKm < check.radiusKm()) {
            points[i].radiusM = shrunkM.emplace_back(std::round(1000 * fittingKm));
        }
        room.km -= check.radiusKmOf(points[i]);
        worst = room.km < (worst ? worst->km : -toleranceKm) ? room : worst;
    }
    std::vector<Message> warnings;
    if (!shrunkM.empty()) {
        warnings.push_back(say("%1 points have a smaller arrival radius, down to %2 m, to keep off land and ice.",
                               shrunkM.size(), std::ranges::min(shrunkM)));
    }
    if (worst && worst->limit == Concern::StandOff) {
        warnings.push_back(say("Near %1 the vehicle may come up to %2 km inside the stand-off of %3 km from land, "
                               "arrival radius included. "
                               "Watch it there, or add a stop that keeps it farther out.",
                               formatPosition(worst->tightest), std::ceil(-worst->km * 10) / 10,
                               limits.standOffKm));
    } else if (worst) {
        warnings.push_back(say("Near %1 the vehicle may come inside the ice margin of %2 km by its arrival radius. "
                               "Plan with a wider margin to avoid that.",
                               formatPosition(worst->tightest), limits.iceMarginKm));
    }
    return warnings;
}

} // namespace polynya
