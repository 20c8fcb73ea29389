#include "planner/methods/timed/waiting.h"

#include "planner/geo/position_text.h"
#include "planner/methods/timed/polish.h"
#include "planner/methods/timed/sidestep_search.h"

namespace polynya::timed {
namespace {

// A place to wait costs the travel that it adds, and these, all in km.
/// So that fewer waits always win, and then fewer icy years.
constexpr double otherWaitCostKm = 1e6;
constexpr double icyYearCostKm = 1e4;
/// At the ice itself. It falls by e in `iceFadingKm`, and is too little to be worth going far for.
constexpr double nearIceCostKm = 20;
constexpr double iceFadingKm = 80;
/// Of a place that is no stop. It is more, so that the vehicle stays where it is if it can.
constexpr double movingOnCostKm = 25;
/// A vehicle that wanders while it waits needs sea room.
constexpr double coastCostKm = 20;
/// In a current above this share of its speed, it can barely hold.
constexpr double strongCurrentShare = 0.85;
constexpr double strongCurrentCostKm = 60;
/// A shorter detour needs no word.
constexpr double notableDetourKm = 30;
/// Shorter waits are not worth a second search.
constexpr double shortestDetourWaitHours = 48;
/// A square of this side round a turn is its sea room.
constexpr double seaRoomKm = 6;

/// A place to wait.
struct Candidate {
    /// The caller's number for it.
    std::size_t id;
    const Point* point;
    Span during;
    int otherWaits;
    /// Whatever the ice and the current.
    double costKm;
};

/// Earlier candidates win ties.
std::optional<Candidate> bestToWaitAt(Navigator& navigator, std::span<const Candidate> candidates) {
    SearchSpace& space = navigator.space();
    std::optional<Candidate> best;
    double toBeat = never;
    for (const Candidate& candidate : candidates) {
        const Point& point = *candidate.point;
        double cost = candidate.otherWaits * otherWaitCostKm + candidate.costKm;
        if (cost >= toBeat) {
            continue;
        }
        const EastNorth current = space.currents().fieldAt(candidate.during.begin).at(point.position);
        cost += current.length() > strongCurrentShare * space.request().speedKmh ? strongCurrentCostKm : 0;
        const auto mostYears = static_cast<int>(std::min((toBeat - cost) / icyYearCostKm, 1000.0)) + 1;
        cost += icyYearCostKm * space.icyYearsAt(point, candidate.during, mostYears);
        if (cost < toBeat) {
            cost += nearIceCostKm *
                    std::exp(-space.distanceToIceKm(point, candidate.during, 4 * iceFadingKm) / iceFadingKm);
        }
        if (cost < toBeat && navigator.canWait(point, candidate.during)) {
            best = candidate;
            toBeat = cost - 1;
        }
    }
    return best;
}

/// `nearest` is the place that would have cost least travel.
std::optional<Message> noteOnDetour(SearchSpace& space, const Candidate& chosen, const Candidate& nearest) {
    const auto hoursOf = [](const Candidate& each) { return each.during.end - each.during.begin; };
    const double km = (hoursOf(nearest) - hoursOf(chosen)) * space.request().speedKmh;
    const int icyThere = space.icyYearsAt(*chosen.point, chosen.during);
    const int icyOnWay = space.icyYearsAt(*nearest.point, nearest.during);
    if (km < notableDetourKm || icyOnWay <= icyThere) {
        return std::nullopt;
    }
    return say("It goes about %1 km farther so as to wait at %2. Ice came too near that in %3 of %4 past years, "
               "against %5 at the nearest place to wait.",
               10 * std::round(km / 10), formatPosition(chosen.point->position), icyThere, space.pastYears(),
               icyOnWay);
}

int countWaits(std::span<const Turn> turns) {
    return static_cast<int>(std::ranges::count_if(turns, &Turn::waits));
}

/// The course's points up to a turn, timed to reach it just as it is left, and each as late as can be.
std::optional<Course> scheduledBackFrom(const Navigator& navigator, const Course& course, std::size_t last) {
    Navigator backward = navigator.reversed();
    Course guide = reversed(std::span(course).first(last + 1));
    // The guide must allow for any time from the earliest to the latest.
    for (Turn& turn : guide) {
        turn.arrive = guide.front().arrive;
    }
    const auto late = schedule(backward, guide);
    return late ? std::optional(reversed(*late)) : std::nullopt;
}

} // namespace

std::optional<Detour> byWayOfSafeWait(Navigator& navigator, SearchMesh& mesh, const Search& search,
                                      const Course& hop, const std::stop_token& stop) {
    const auto lastWait = lastWaitIn(hop);
    if (!lastWait || waitHoursIn(hop) < shortestDetourWaitHours) {
        return std::nullopt;
    }
    // The latest that the vehicle can leave each place and still make the last opening. It has time to wait
    // wherever that is after its earliest arrival.
    // The gate is the last wait's end: from there on, the earliest course has no time to spare.
    const Turn& gate = hop[*lastWait];
    Reckoning cautious = navigator.reversed().reckoning();
    cautious.samplesPerDetail = 2;
    Search back({navigator.space(), cautious}, mesh, gate.point, {-gate.leave, -gate.leave}, stop);
    const NodeId start = back.aimAt(hop.front().point);
    back.follow([&](NodeId node, double time) {
        const Search::State* forward = search.reached(node, -time);
        return node == start || (forward != nullptr && forward->arrive <= -time);
    });
    const auto atStart = back.nextArrival(-hop.front().arrive);
    const Candidate leaveLater{
        0, &hop.front().point, {hop.front().arrive, atStart ? -back.states()[*atStart].arrive : 0}, 0, 0};
    const bool isStartSafe = atStart && back.states()[*atStart].waits == 0 &&
                             navigator.canWait(*leaveLater.point, leaveLater.during) &&
                             navigator.space().icyYearsAt(*leaveLater.point, leaveLater.during, 1) == 0;
    while (!isStartSafe && back.nextArrival(-hop.front().arrive)) {
    }

    std::vector<Candidate> candidates;
    for (std::size_t id = 0; id < back.states().size() && !isStartSafe; ++id) {
        const Search::State& late = back.states()[id];
        if (const Search::State* early = late.isSettled ? search.reached(late.node, -late.arrive) : nullptr) {
            const SearchMesh::Node& node = mesh.node(late.node);
            candidates.push_back({id,
                                  &node.point,
                                  {early->arrive, -late.arrive},
                                  early->waits + late.waits,
                                  movingOnCostKm + (node.isCoastal ? coastCostKm : 0)});
        }
    }
    if (atStart) {
        candidates.insert(candidates.begin(), leaveLater)->id = *atStart;
        candidates.front().otherWaits = back.states()[*atStart].waits;
    }
    // The longest wait is the least travel.
    for (Candidate& each : candidates) {
        each.costKm += (hop.back().arrive - hop.front().arrive - (each.during.end - each.during.begin)) *
                       navigator.space().request().speedKmh;
    }
    std::ranges::stable_sort(candidates, {},
                             [](const Candidate& each) { return std::pair(each.otherWaits, each.costKm); });
    const auto best = bestToWaitAt(navigator, candidates);
    if (!best) {
        return std::nullopt;
    }

    const Search::State& late = back.states()[best->id];
    std::optional<Course> course = Course{hop.front()};
    if (const Search::State* early = search.reached(late.node, -late.arrive); best->point != leaveLater.point) {
        Course head = search.courseTo(static_cast<Search::StateId>(early - search.states().data()));
        head.front() = {hop.front().point, hop.front().arrive, hop.front().arrive, hop.front().stop};
        course = polish(navigator, std::move(head), stop);
    }
    Navigator backward = navigator.reversed();
    const auto middle = polish(backward, back.courseTo(static_cast<Search::StateId>(best->id)), stop);
    if (!course || !middle || -middle->back().arrive < course->back().arrive ||
        !navigator.canWait(*best->point, {course->back().arrive, -middle->back().arrive})) {
        return std::nullopt;
    }
    extend(*course, reversed(*middle));
    extend(*course, std::span(hop).subspan(*lastWait));
    const auto nearest = std::ranges::find_if(
        candidates, [&](const Candidate& each) { return navigator.canWait(*each.point, each.during); });
    return Detour{std::move(*course), noteOnDetour(navigator.space(), *best, *nearest)};
}

bool waitsForDate(const SearchSpace& space, const Course& course) {
    const auto& earliest = space.request().stops.back().terms.earliest;
    return earliest && lastWaitIn(course) && course.back().arrive < space.hourOf(*earliest) + 1;
}

Course withPlacesToWait(Navigator& navigator, const Course& course) {
    constexpr double spacingKm = 15;
    constexpr double mostPerLeg = 30;
    constexpr double shortOfGoalKm = 4;
    if (!waitsForDate(navigator.space(), course)) {
        return course;
    }
    Course finer{course.front()};
    for (const Turn& turn : std::span(course).subspan(1)) {
        const Turn last = finer.back();
        const RhumbLine line = lineBetween(last.point, turn.point);
        const auto addAt = [&](double share) {
            const double hour = std::lerp(last.leave, turn.arrive, share);
            finer.push_back({navigator.space().pointAt(line.at(share)), hour, hour});
        };
        const double pieces = std::min(std::floor(line.lengthKm() / spacingKm), mostPerLeg);
        for (int piece = 1; piece < pieces; ++piece) {
            addAt(piece / pieces);
        }
        if (&turn == &course.back() && line.lengthKm() > 1.5 * shortOfGoalKm) {
            addAt(1 - shortOfGoalKm / line.lengthKm());
        }
        finer.push_back(turn);
    }
    const auto timed = schedule(navigator, finer);
    return timed && timed->back().arrive <= course.back().arrive + roundingHours / 2 ? *timed : course;
}

Course withWaitsGathered(Navigator& navigator, const Course& course, bool isBeforeDate) {
    const auto early = lastWaitIn(course) ? schedule(navigator, course) : std::nullopt;
    const auto gate = early ? lastWaitIn(*early) : std::nullopt;
    const auto late = gate ? scheduledBackFrom(navigator, *early, *gate) : std::nullopt;
    if (!late || early->back().arrive > course.back().arrive + roundingHours / 2) {
        return early && !gate ? *early : course;
    }
    std::vector<Candidate> candidates;
    for (std::size_t i = 0; i <= *gate; ++i) {
        const Turn& turn = (*early)[i];
        if (const Span during{turn.arrive, (*late)[i].leave}; during.end > during.begin) {
            const int otherWaits =
                countWaits(std::span(*early).first(i)) + countWaits(std::span(*late).subspan(i + 1));
            const bool isCoastal =
                !turn.stop && navigator.space().barriers().crowds(
                                  {turn.point.onPlane - PlanePoint{seaRoomKm, seaRoomKm} * 0.5, seaRoomKm});
            const double toGateKm = ((*early)[*gate].leave - during.end) * navigator.space().request().speedKmh;
            const double placeKm = isBeforeDate ? toGateKm : (turn.stop ? 0 : movingOnCostKm);
            candidates.push_back({i, &turn.point, during, otherWaits, placeKm + (isCoastal ? coastCostKm : 0)});
        }
    }
    const auto best = bestToWaitAt(navigator, candidates);
    if (!best) {
        return course;
    }
    Course head(early->begin(), early->begin() + static_cast<std::ptrdiff_t>(best->id) + 1);
    head.back().leave = head.back().arrive;
    Course middle(late->begin() + static_cast<std::ptrdiff_t>(best->id), late->end());
    middle.front().arrive = middle.front().leave;

    // What waits are left lie wholly before or after the chosen one.
    Course result = withWaitsGathered(navigator, head, false);
    extend(result, withWaitsGathered(navigator, middle, isBeforeDate));
    extend(result, std::span(*early).subspan(*gate));
    return result;
}

} // namespace polynya::timed
