#include "planner/methods/timed/swarm.h"

#include "planner/methods/timed/even_legs.h"
#include "planner/methods/timed/flow.h"

namespace polynya::timed {

namespace {

/// How far a step takes a vehicle through the water.
constexpr double cellsPerStep = 1.5;
/// A stop is made for from this many steps away.
constexpr double lastLegSteps = 2;
/// One that makes less than a cell in so many steps is given up.
constexpr int mostIdleSteps = 8;
/// One that keeps pace with the outline may fall this far behind it.
constexpr int mostLaggingSteps = 3;
/// In moves of one vehicle through one field of currents. This is about 2 s.
constexpr double mostSwarmMoves = 4e6;

std::vector<PlanePoint> pointsOf(const Course& course) {
    std::vector<PlanePoint> points;
    std::ranges::transform(course, std::back_inserter(points), [](const Turn& turn) { return turn.point.onPlane; });
    return points;
}

int fieldsDuring(const CurrentTimeline& currents, Span hours) {
    int count = 0;
    for (double hour = hours.begin; hour < hours.end; hour = currents.nextChange(hour + instantHours, 1)) {
        ++count;
    }
    return count;
}

EastNorth meanCurrentAt(CurrentTimeline& currents, GeoPoint position, Span hours) {
    EastNorth mean;
    for (double hour = hours.begin; hour < hours.end;) {
        const EastNorth current = currents.fieldAt(hour + instantHours).at(position);
        const double end = std::min(currents.nextChange(hour + instantHours, 1), hours.end);
        const double share = (end - std::exchange(hour, end)) / (hours.end - hours.begin);
        mean = {mean.east + share * current.east, mean.north + share * current.north};
    }
    return mean;
}

} // namespace

Swarm::Swarm(SearchSpace& space, const Course& outline, Settings settings, std::stop_token stop)
    : space_(space), outline_(outline), settings_(settings), stop_(std::move(stop)),
      navigator_(space, {.speedShare = glidingSpeedShare, .samplesPerDetail = 8}), helm_(space, settings.cellKm),
      cells_(space, pointsOf(outline), settings.reachKm, settings.cellKm), stepEnds_{outline.front().leave} {
    std::copy_if(outline.begin() + 1, outline.end(), std::back_inserter(stops_),
                 [](const Turn& turn) { return turn.stop.has_value(); });
    arriving_.resize(stops_.size());
    for (std::size_t i = 1; i < outline.size() && !settings.keepsPace; ++i) {
        cells_.allow(outline[i - 1].point.onPlane, outline[i].point.onPlane, std::numeric_limits<int>::max());
    }
}

std::optional<Course> Swarm::search(double deadline) {
    const std::optional<Member>& first = arriving_.back();
    loiterers_ = {{{outline_.front().point, outline_.front().leave}}};
    while (stepEnds_.back() < (first ? first->vehicle.hour : deadline) && work_ < mostSwarmMoves &&
           (!loiterers_.empty() || !runners_.empty() ||
            std::ranges::any_of(arriving_, [](const auto& member) { return member.has_value(); }))) {
        throwIfStopped(stop_);
        beginStep();
        for (const std::vector<Member>* members : {&runners_, &loiterers_}) {
            for (const Member& member : *members) {
                tryNextStop(member);
            }
        }
        for (std::optional<Member>& visitor : std::span(arriving_).first(arriving_.size() - 1)) {
            if (visitor && visitor->vehicle.hour < step_.end) {
                tryNextStop(loiterers_.emplace_back(*std::exchange(visitor, std::nullopt)));
            }
        }
        advance();
    }
    return first && first->vehicle.hour <= deadline ? std::optional(courseAlong(first->passage)) : std::nullopt;
}

std::optional<Course> Swarm::safestSurvivor() {
    constexpr double farEnoughKm = 400;
    const auto safest = std::ranges::max_element(runners_, {}, [&](const Member& member) {
        const Point& point = member.vehicle.point;
        // The distance is rough, so the way made breaks ties.
        return std::pair(space_.distanceToIceKm(point, step_, farEnoughKm),
                         (point.onPlane - outline_.front().point.onPlane).length());
    });
    return safest == runners_.end() ? std::nullopt : std::optional(courseAlong(safest->passage));
}

void Swarm::beginStep() {
    // Steps end as the currents change, where that is near the length wanted.
    const double hour = stepEnds_.back();
    const double wanted = cellsPerStep * settings_.cellKm / space_.request().speedKmh;
    const double change = space_.currents().nextChange(hour + 0.6 * wanted, 1);
    const double steps = std::round((change - hour) / wanted);
    step_ = {hour, change == never ? hour + wanted : (steps > 1 ? hour + (change - hour) / steps : change)};
    stepEnds_.push_back(step_.end);
    cells_.beginStep(step_.end);
    if (settings_.keepsPace) {
        const double aheadHours = std::min(0.1 * (hour - stepEnds_.front()), 10 * wanted);
        auto turn = std::ranges::lower_bound(outline_.begin() + 1, outline_.end() - 1, hour, {}, &Turn::arrive);
        do {
            const Turn& from = *std::prev(turn);
            cells_.allow(from.point.onPlane, turn->point.onPlane, cells_.step() + mostLaggingSteps);
            // NOLINTNEXTLINE(bugprone-inc-dec-in-conditions): && sequences the read before the increment.
        } while (turn->leave < step_.end + aheadHours && ++turn != outline_.end());
    }
}

void Swarm::tryNextStop(Member member) {
    const Point& target = stops_[member.hop].point;
    Afloat& vehicle = member.vehicle;
    const double stepHours = step_.end - step_.begin;
    const double apartKm = (vehicle.point.onPlane - target.onPlane).length();
    // No current is looked up for the many that are far off.
    constexpr double mostSpeeds = 6;
    const double speedKmh = space_.request().speedKmh;
    if (apartKm > lastLegSteps * stepHours * mostSpeeds * speedKmh ||
        apartKm > lastLegSteps * stepHours *
                      (speedKmh + space_.currents().fieldAt(step_.begin).at(target.position).length())) {
        return;
    }
    std::optional<Member>& best = arriving_[member.hop];
    const bool isGoal = &best == &arriving_.back();
    // A stop is visited again only if nobody who has been there is left beside it.
    if (const SwarmCells::Cell* cell = cells_.at(target.onPlane);
        !isGoal && cell != nullptr && cell->heldIn + 1 == cells_.step() && cell->heldHop > member.hop) {
        return;
    }
    double hours = navigator_.hours(vehicle.point, target, vehicle.hour);
    if (hours > 2 * lastLegSteps * stepHours) {
        return;
    }
    const Spans& windows = space_.departures(vehicle.point, target, hours);
    const auto window = std::ranges::lower_bound(windows, vehicle.hour, {}, &Span::end);
    if (window == windows.end() || window->begin + roundingHours >= step_.end) {
        return;
    }
    if (window->begin > vehicle.hour) {
        if (!helm_.loiter(vehicle, window->begin + roundingHours)) {
            return;
        }
        hours = navigator_.hours(vehicle.point, target, vehicle.hour);
    }
    const Span leg{vehicle.hour, vehicle.hour + hours};
    if (leg.end < (best ? best->vehicle.hour : never) && isGlideClear(space_, vehicle.point, target, leg)) {
        passages_.push_back({member.passage, leg});
        best = {{target, leg.end}, member.hop + 1, static_cast<int>(passages_.size()) - 1};
    }
}

void Swarm::advance() {
    const auto fields = static_cast<double>(fieldsDuring(space_.currents(), step_));
    work_ += fields * static_cast<double>(loiterers_.size() + 4 * runners_.size());

    // Those that have come farthest choose their cells first.
    std::ranges::stable_sort(loiterers_, std::greater(), &Member::hop);
    std::vector<Member> stayed;
    stayed.reserve(loiterers_.size() + runners_.size());
    for (Member member : loiterers_) {
        if (helm_.loiter(member.vehicle, step_.end) && cells_.hold(member.vehicle.station.onPlane, member.hop)) {
            member.idleSteps = 0;
            stayed.push_back(member);
        }
    }

    entrants_.clear();
    for (const Member& runner : runners_) {
        const EastNorth ahead = runner.heading;
        sendOut(runner, std::array{ahead, turnedBy(ahead, 0.25), turnedBy(ahead, -0.25), turnedBy(ahead, 0.8),
                                   turnedBy(ahead, -0.8)});
    }
    // The fan turns from step to step, so that in time every heading is tried.
    std::array<EastNorth, 10> fan;
    for (std::size_t i = 0; i < fan.size(); ++i) {
        fan[i] = turnedBy({0, 1}, cells_.step() + 2 * std::numbers::pi * static_cast<double>(i) / fan.size());
    }
    for (const Member& loiterer : loiterers_) {
        if (loiterer.idleSteps == 0 && cells_.hasVacantNeighbour(loiterer.vehicle.point.onPlane, loiterer.hop)) {
            sendOut(loiterer, fan);
        }
    }

    runners_.clear();
    for (auto& [member, passage, leadKm] : entrants_) {
        member.passage = static_cast<int>(passages_.size());
        passages_.push_back(passage);
        ++member.idleSteps;
        if (cells_.hold(member.vehicle.point.onPlane, member.hop)) {
            stayed.push_back(member);
            member.idleSteps = 0;
        }
        if (member.idleSteps < mostIdleSteps) {
            runners_.push_back(member);
        }
    }
    loiterers_ = std::move(stayed);
}

void Swarm::sendOut(const Member& from, std::span<const EastNorth> headings) {
    const Point& start = from.vehicle.point;
    const PlanePoint north = space_.plane().turned({0, 1}, start.position.lon);
    const auto onPlane = [&](EastNorth way) {
        return PlanePoint{north.y, -north.x} * way.east + north * way.north;
    };
    const double hours = step_.end - from.vehicle.hour;
    const PlanePoint carried =
        start.onPlane +
        onPlane(meanCurrentAt(space_.currents(), start.position, {from.vehicle.hour, step_.end})) * hours;
    for (const EastNorth heading : headings) {
        const PlanePoint facing = onPlane(heading);
        const PlanePoint likely = carried + facing * (hours * space_.request().speedKmh);
        if (!cells_.isVacant(likely, from.hop) && !cells_.isVacant(likely + facing * settings_.cellKm, from.hop)) {
            continue;
        }
        const auto leadOf = [&](PlanePoint end) { return (end - cells_.centreOf(end)).dot(facing); };
        const auto isBeaten = [&](const SwarmCells::Cell* cell, double leadKm) {
            return cell == nullptr || (cell->enteredIn == cells_.step() &&
                                       std::pair(entrants_[cell->entrant].member.hop,
                                                 entrants_[cell->entrant].leadKm) >= std::pair(from.hop, leadKm));
        };
        Entrant entrant{from, {from.passage, {from.vehicle.hour, step_.end}, heading}};
        entrant.member.heading = heading;
        if (isBeaten(cells_.at(likely), leadOf(likely)) ||
            !helm_.glide(entrant.member.vehicle, entrant.member.heading, step_.end)) {
            continue;
        }
        const PlanePoint end = entrant.member.vehicle.point.onPlane;
        entrant.leadKm = leadOf(end);
        SwarmCells::Cell* cell = cells_.at(end);
        if (isBeaten(cell, entrant.leadKm)) {
            continue;
        }
        if (std::exchange(cell->enteredIn, cells_.step()) != cells_.step()) {
            cell->entrant = static_cast<int>(entrants_.size());
            entrants_.emplace_back();
        }
        entrants_[cell->entrant] = entrant;
    }
}

// Only the passages are kept, so the vehicle is steered again through the same steps.
Course Swarm::courseAlong(int lastPassage) {
    std::vector<Passage> passages;
    for (int index = lastPassage; index >= 0; index = passages_[index].before) {
        passages.push_back(passages_[index]);
    }
    std::ranges::reverse(passages);
    Course course{outline_.front()};
    Afloat vehicle{course.front().point, course.front().leave};
    auto stop = stops_.begin();
    for (auto& [before, hours, heading] : passages) {
        for (auto end = std::ranges::upper_bound(stepEnds_, vehicle.hour); *std::prev(end) < hours.begin; ++end) {
            helm_.loiter(vehicle, std::min(*end, hours.begin), &course);
        }
        if (heading) {
            helm_.glide(vehicle, *heading, hours.end, &course);
        } else {
            addEvenly(space_, course, {stop->point, hours.end, hours.end, stop->stop});
            vehicle = {stop++->point, hours.end};
        }
    }
    return course;
}

} // namespace polynya::timed
