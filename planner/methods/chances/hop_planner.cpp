#include "planner/methods/chances/hop_planner.h"

#include "planner/methods/timed/staging.h"
#include "planner/methods/timed/transit.h"
#include "planner/rules/fixed_hazards.h"

#include <numeric>

namespace polynya::chances {
namespace {

/// A pilot steers by newer charts as they come, and so never faces the vagueness of a distant day, only that of the
/// days that it takes to get out of the way.
constexpr double noticeDays = 4;
/// With this notice, the chances are the forecast's own.
constexpr double longestNoticeDays = 1000;
/// A course is looked at this often.
constexpr double sampleHours = 12;
/// A vehicle that hopes for less ice turns back this long before it would meet what is forecast.
constexpr double turnsBackHours = 2 * hoursPerDay;
/// It has no hope of a way on which ice is ever this likely.
constexpr double hopelessChance = 0.99;
constexpr double shelteredHours = shelteredFor.count() * hoursPerDay;
/// A way out must lead to water in which the vehicle can stay clear for this long.
constexpr double staysOutHours = 8 * hoursPerDay;
/// A vehicle that finds no way on from where it is makes for shelter this long, and looks again.
constexpr double standsOffHours = 3 * hoursPerDay;
/// Shelter is chosen with at least this caution.
constexpr double shelterCaution = 50;
/// The route that the vehicle is on is kept unless another costs this share less.
constexpr double worthChanging = 0.03;
constexpr double triflingExposureHours = 0.5;
/// The arrival's range runs from the ice that has all but this chance, to the ice that has only this.
constexpr double rangeChance = 0.1;

double lastChartedHour(const IceRecord& ice, const timed::IceSeason& season) {
    UtcDay day = season.begin;
    while (day < season.end && !ice.isForecastAlone(day, season.hemisphere)) {
        day += std::chrono::days(1);
    }
    return season.hourOf(day);
}

} // namespace

HopPlanner::HopPlanner(const Ocean& ocean, const JourneyRequest& request, const Track& guide, UtcDay seasonEnd,
                       Grain grain, const std::stop_token& stop)
    : ice_(*ocean.ice), request_(request), guide_(guide), grain_(grain), stop_(stop),
      season_(*ocean.ice, hemisphereFor(request), dayOf(request.depart), seasonEnd, stop),
      space_(ocean, request, season_, standOffEasedKm(request.limits), {.isAtEveryStop = true}),
      chances_(*ocean.ice, season_, noticeDays),
      start_{space_.pointAt(request.start().position), space_.hourOf(request.depart),
             space_.hourOf(request.depart)},
      chartedUntil_(lastChartedHour(*ocean.ice, season_)) {}

std::optional<PlannedHop> HopPlanner::toGoal(double bound, Hope hope) {
    auto direct = onFrom({start_}, bound, hope);
    if (direct && direct->journey.reachesGoal()) {
        return direct;
    }
    const auto shelter = shelterCourse(start_, start_.leave + staysOutHours);
    if (!shelter) {
        return direct;
    }
    // At the very edge, the ice may come on faster than the lattice can get away, or its steps may all be closed.
    const Course wayOut = wayOutIn(*shelter);
    const bool isOut = wayOut.back().leave == start_.leave;
    for (const Course& out :
         isOut ? std::vector(1, headOf(*shelter, start_.leave + standsOffHours)) : std::vector{wayOut, *shelter}) {
        if (auto hop = onFrom(out, bound, isOut ? Hope::None : hope);
            hop && (!direct || hop->journey.reachesGoal())) {
            return hop;
        }
    }
    return direct;
}

std::optional<PlannedHop> HopPlanner::onFrom(const Course& wayOut, double bound, Hope hope) {
    const Turn from{wayOut.back().point, wayOut.back().leave, wayOut.back().leave};
    Costing costing(space_, chances_,
                    {.caution = request_.caution, .heedsIceUntil = hope == Hope::None ? never : chartedUntil_});
    const auto best = isOpenFrom(from, from) ? bestCourse(costing, from, bound) : std::nullopt;
    if (!best) {
        return std::nullopt;
    }
    const auto meetsIce = firstClosedHourOf(best->course());
    if (meetsIce && hope == Hope::ForLessIce && isHopeless(best->course())) {
        return onFrom(wayOut, bound, Hope::None);
    }
    const auto course = meetsIce ? standingBy(best->course(), *meetsIce) : best->course();
    if (!course) {
        return std::nullopt;
    }
    planned_ = *course;
    Course whole = wayOut;
    timed::extend(whole, planned_);
    return PlannedHop{journeyAlong(whole, wayOutIn(whole)), best->cost()};
}

std::optional<PricedCourse> HopPlanner::bestCourse(Costing& costing, const Turn& from, double bound) {
    if (const Point goal = makeGoalPoint(space_, costing.aim());
        goal.hasTerms || costing.aim().heedsIceUntil == never) {
        if (const timed::Spans& openings = space_.openSpans(goal);
            openings.empty() || openings.back().end < from.leave) {
            return std::nullopt;
        }
    }
    const auto rough = cheapestCourse(costing, from, guide_, grain_, bound, stop_);
    if (!rough) {
        return std::nullopt;
    }
    PricedCourse best(costing, *rough);
    if (best.cost() == never) {
        return std::nullopt;
    }
    best.refine(stop_);
    const auto followed = followedCourse(from);
    if (!followed) {
        return best;
    }
    PricedCourse kept(costing, *followed);
    const double mostCost = best.cost() * (1 + worthChanging);
    if (kept.cost() > mostCost && kept.cost() < never) {
        kept.refine(stop_);
    }
    // Steadiness is never bought with ice that comes before the next plan.
    const auto exposureSoon = [&](const PricedCourse& each) {
        return exposureOn(
            headOf(each.course(), std::min(from.leave + noticeDays * hoursPerDay, each.course().back().leave)));
    };
    return kept.cost() <= mostCost && exposureSoon(kept) <= exposureSoon(best) + triflingExposureHours ? kept
                                                                                                       : best;
}

std::optional<Course> HopPlanner::standingBy(const Course& hopeful, double meetsIce) {
    const double first = hopeful.front().arrive;
    const double hopedHours = std::max(meetsIce - turnsBackHours - first, 0.0);
    for (const double share : {1.0, 0.5, 0.0}) {
        Course course = headOf(hopeful, first + share * hopedHours);
        const Turn from{course.back().point, course.back().leave, course.back().leave};
        Costing costing(space_, chances_, {.caution = request_.caution});
        const auto onward = bestCourse(costing, from, never);
        const auto rest =
            onward ? onward->course()
                   : shelterCourse(from, std::max(start_.leave + shelteredHours, from.leave + staysOutHours));
        if (rest && !firstClosedHourOf(*rest)) {
            timed::extend(course, *rest);
            return course;
        }
        if (share == 0 && rest) {
            return exposureOn(hopeful) <= exposureOn(*rest) ? hopeful : *rest;
        }
    }
    return std::nullopt;
}

std::vector<double> HopPlanner::chancesOn(const Course& course, ChanceField& field) const {
    const double first = course.front().arrive;
    std::vector<double> chances;
    for (int step = 0; first + step * sampleHours <= course.back().leave; ++step) {
        const Turn at = headOf(course, first + step * sampleHours).back();
        chances.push_back(field.at(field.locate(at.point), at.leave));
    }
    return chances;
}

double HopPlanner::exposureOn(const Course& course) {
    const std::vector<double> chances = chancesOn(course, chances_);
    return sampleHours * std::reduce(chances.begin(), chances.end());
}

bool HopPlanner::isHopeless(const Course& course) const {
    ChanceField forecast(ice_, season_, longestNoticeDays);
    return std::ranges::max(chancesOn(course, forecast)) > hopelessChance;
}

bool HopPlanner::isOpenFrom(const Turn& turn, const Turn& next) {
    return timed::spanHolding(space_.departures(turn.point, next.point, next.arrive - turn.leave), turn.leave) !=
           nullptr;
}

std::optional<double> HopPlanner::firstClosedHourOf(const Course& course) {
    for (std::size_t i = 0; i < course.size(); ++i) {
        const Turn& turn = course[i];
        const timed::Span* open = timed::spanHolding(space_.openSpans(turn.point), turn.arrive);
        if (turn.waits() && (open == nullptr || open->end < turn.leave)) {
            return open != nullptr ? open->end : turn.arrive;
        }
        if (i + 1 < course.size() && !isOpenFrom(turn, course[i + 1])) {
            double hour = turn.leave;
            while (hour + sampleHours < course[i + 1].arrive &&
                   isOpenFrom(turn, headOf(course, hour + sampleHours).back())) {
                hour += sampleHours;
            }
            return hour;
        }
    }
    const Turn& end = course.back();
    const bool isUnsafeGoal = end.point.position == request_.goal().position &&
                              timed::spanHolding(space_.openSpans(makeGoalPoint(space_)), end.arrive) == nullptr;
    return isUnsafeGoal ? std::optional(end.arrive) : std::nullopt;
}

Course HopPlanner::headOf(const Course& course, double hour) const {
    const auto next = std::ranges::upper_bound(course.begin() + 1, course.end(), hour, {}, &Turn::arrive);
    Course head(course.begin(), next);
    if (Turn& last = head.back(); hour <= last.leave || next == course.end()) {
        last.leave = hour;
    } else {
        const double share = (hour - last.leave) / (next->arrive - last.leave);
        head.push_back({space_.pointAt(timed::lineBetween(last.point, next->point).at(share)), hour, hour});
    }
    return head;
}

std::optional<Course> HopPlanner::followedCourse(const Turn& from) const {
    if (!request_.followed) {
        return std::nullopt;
    }
    const Track& old = request_.followed->track;
    const auto end = std::ranges::find(old, request_.goal().position, &TrackPoint::position);
    if (end == old.end() || end == old.begin()) {
        return std::nullopt;
    }
    // Where the track doubles back, the time tells its parts apart.
    constexpr double sampleKm = 5;
    constexpr double kmPerHourAmiss = 0.02;
    const UtcTime now = space_.timeOf(from.leave);
    const UtcTime joined =
        std::ranges::min(densified(Track(old.begin(), end + 1), sampleKm), {}, [&](const TrackPoint& each) {
            return greatCircleKm(each.position, from.point.position) +
                   kmPerHourAmiss * std::abs(hoursBetween(each.time, now));
        }).time;
    Course course{from};
    for (auto each = old.begin(); each != end; ++each) {
        const double hour = space_.hourOf(each->time);
        if (each->time > joined && each->position == course.back().point.position) {
            course.back().arrive = course.size() > 1 ? -never : from.arrive;
            course.back().leave = std::max(hour, from.leave);
        } else if (each->time > joined) {
            const bool endsWait = each->position == std::prev(each)->position;
            course.push_back({space_.pointAt(each->position), endsWait ? -never : hour, hour});
        }
    }
    course.push_back({makeGoalPoint(space_)});
    return course;
}

std::optional<Course> HopPlanner::shelterCourse(const Turn& from, double untilHour) {
    Costing costing(space_, chances_,
                    {.caution = std::max(request_.caution, shelterCaution),
                     .shelterUntil = std::min(untilHour, space_.lastHour() - hoursPerDay)});
    const auto rough = cheapestCourse(costing, from, guide_, Grain::Coarse, never, stop_);
    if (!rough) {
        return std::nullopt;
    }
    PricedCourse shelter(costing, *rough);
    if (shelter.cost() < never) {
        shelter.refine(stop_);
    }
    return shelter.course();
}

std::optional<Journey> HopPlanner::toShelter() {
    const auto course = shelterCourse(start_, start_.leave + shelteredHours);
    return course ? std::optional(journeyAlong(*course, wayOutIn(*course))) : std::nullopt;
}

Course HopPlanner::wayOutIn(const Course& course) {
    for (std::size_t i = course.size(); i-- > 0;) {
        const Turn& turn = course[i];
        Course head(course.begin(), course.begin() + static_cast<std::ptrdiff_t>(i) + 1);
        if (i + 1 < course.size() && !isOpenFrom(turn, course[i + 1])) {
            // The first point from which the rest of the leg is open, and a little more.
            constexpr double stepKm = 2;
            const Turn& next = course[i + 1];
            const RhumbLine line = timed::lineBetween(turn.point, next.point);
            const int steps = static_cast<int>(line.lengthKm() / stepKm) + 1;
            Turn exit{next.point, next.arrive, next.arrive};
            for (int step = steps - 1; step > 0; --step) {
                const double hour = std::lerp(turn.leave, next.arrive, 1.0 * step / steps);
                const Point point = space_.pointAt(line.at(1.0 * step / steps));
                if (!isOpenFrom({point, hour, hour}, next)) {
                    break;
                }
                exit = {point, hour, hour};
            }
            head.push_back(exit);
            return head;
        }
        if (turn.waits() && firstClosedHourOf({turn})) {
            return head;
        }
    }
    return {start_};
}

ArrivalRange HopPlanner::arrivalRange() {
    const Turn from{planned_.front().point, planned_.front().arrive, planned_.front().arrive};
    const double planned = planned_.back().arrive;
    ChanceField forecast(ice_, season_, longestNoticeDays);
    const auto arrivalWith = [&](Aim aim) -> std::optional<double> {
        Costing costing(space_, forecast, aim);
        const auto rough = cheapestCourse(costing, from, guide_, Grain::Coarse, never, stop_);
        if (!rough) {
            return std::nullopt;
        }
        PricedCourse course(costing, *rough);
        course.simplify();
        const Turn& end = course.course().back();
        return forecast.at(forecast.locate(end.point), end.arrive) <= aim.toleratedChance
                   ? std::optional(end.arrive)
                   : std::nullopt;
    };
    const auto soonest = arrivalWith({.toleratedChance = 1 - rangeChance, .heedsIceUntil = chartedUntil_});
    const auto latest = arrivalWith({.caution = request_.caution, .toleratedChance = rangeChance});
    return {space_.timeOf(std::min(soonest.value_or(planned), planned)),
            latest ? std::optional(space_.timeOf(std::max(*latest, planned))) : std::nullopt};
}

Journey HopPlanner::journeyAlong(const Course& course, const Course& wayOut) const {
    Course named = course;
    named.front().stop = 0;
    if (named.size() > 1 && named.back().point.position == request_.goal().position) {
        named.back().stop = 1;
    }
    Journey journey = timed::journeyAlong(named, space_);
    journey.missedStop = named.back().stop == 1 ? std::nullopt : std::optional<std::size_t>(1);
    if (const Turn& end = named.back(); !end.stop && !end.waits()) {
        const Stage last =
            journey.stages.empty() ? Stage{.to = request_.start(), .end = request_.depart} : journey.stages.back();
        journey.stages.push_back(
            {Stage::Kind::Travel, last.to, {"", end.point.position}, last.end, journey.arrive()});
    }
    if (wayOut.back().leave > start_.leave) {
        journey.wayOutEnd = space_.timeOf(wayOut.back().leave);
    }
    return journey;
}

} // namespace polynya::chances
