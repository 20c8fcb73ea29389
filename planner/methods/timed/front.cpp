#include "planner/methods/timed/front.h"

#include "planner/methods/timed/flow.h"

namespace polynya::timed {

namespace {

/// Markers lie this share of the way through the water apart, but no more than so many of the currents' pixels.
constexpr double spacingShare = 0.04;
constexpr double widestDetails = 1.5;
/// Neighbours whose headings differ by more, about 18 degrees, get a marker between them.
constexpr double joinedCosine = 0.95;
/// How far from its guide the front is followed, in spacings.
constexpr double guideSpacings = 8;

/// Past this many, they spread out.
constexpr std::size_t mostMarkers = 5000;
/// The work grows as the square of the time, and without end if the target is out of reach. This is about 0.3 s.
constexpr double mostMoves = 250'000;
/// Markers that crowd into a corner are costly to compare.
constexpr double movesPerComparison = 0.005;
/// On a long way, a marker that is this share of it behind the leader is dropped.
constexpr double mostLagShare = 0.35;
/// There, one that is this far behind gains nothing by getting past a hazard.
constexpr double mostUsefulLagKm = 250;
/// More than this round one marker are a crowd.
constexpr int mostNearMarkers = 12;
/// Between neighbours in a fan of headings from one place.
constexpr double fanRadians = std::numbers::pi / 12;

} // namespace

Front::Front(SearchSpace& space, const Point& source, const Point& target, Settings settings, std::stop_token stop)
    : space_(space), navigator_(space, {.speedShare = glidingSpeedShare, .samplesPerDetail = 8}), source_(source),
      target_(target), settings_(settings), stop_(std::move(stop)),
      speedKmh_(glidingSpeedShare * space.request().speedKmh), passed_(space) {}

std::optional<Course> Front::search(double depart, double deadline) {
    // Half a fan's step apart, and the first heading again to close the ring.
    for (int i = 0; i * fanRadians < 4 * std::numbers::pi + 1e-9; ++i) {
        const EastNorth heading = turnedBy({0, 1}, i * fanRadians / 2);
        markers_.push_back({.point = source_,
                            .heading = heading,
                            .facing = space_.plane().turned(heading, source_.position.lon),
                            .isJoined = true});
    }
    markers_.back().isJoined = false;

    for (hour_ = depart; !markers_.empty() && !hasPassedTarget_ && hour_ < (arrival_ ? arrival_->hour : deadline);
         hour_ += stepHours_) {
        throwIfStopped(stop_);

        beginStep(hour_ - depart);
        history_.record(hour_, markers_);
        tryStraightLegs();
        advance();
        work_ += static_cast<double>(markers_.size());
        if (work_ > (settings_.guide != nullptr ? 2 : 1) * mostMoves || markers_.size() > 3 * mostMarkers) {
            unfollowed_ = {std::min(unfollowed_.byWaiting, hour_), std::min(unfollowed_.byThreading, hour_)};
            break;
        }
        prune();
    }

    if (!arrival_ || arrival_->hour > deadline) {
        return std::nullopt;
    }
    Course course = history_.courseTo(space_, arrival_->step, arrival_->along);
    course.front().point = source_;
    course.push_back({target_, arrival_->hour, arrival_->hour});
    return course;
}

void Front::beginStep(double elapsedHours) {
    CurrentTimeline& currents = space_.currents();
    // Markers spread out as the front grows, but not so far as to step over the currents' detail. A grid that is
    // much finer than the journey is long seldom has detail to match.
    const double directKm = greatCircleKm(source_.position, target_.position);
    const double detailKm = std::max(currents.detailKm(), directKm / 60);
    const double throughWaterKm = std::max({speedKmh_ * elapsedHours, directKm / 2, 1.0});
    coarsening_ *= markers_.size() > mostMarkers ? 1.1 : 1;
    const double km = coarsening_ / settings_.fineness *
                      std::min(spacingShare * throughWaterKm,
                               std::max(widestDetails * detailKm, spacingShare / 10 * throughWaterKm));
    spacingKm_ = km * space_.plane().scaleAt(source_.position.lat);

    // Steps end as the currents change, and are of one length until then.
    const double wanted = km / speedKmh_;
    const double untilChange = currents.nextChange(hour_ + instantHours, 1) - hour_;
    stepHours_ = untilChange == never ? wanted : untilChange / std::ceil(untilChange / wanted);

    guidePoints_.clear();
    if (const Course* guide = settings_.guide) {
        // It may have gained a tenth on the guide, or lost a fiftieth.
        auto turn = std::ranges::upper_bound(guide->begin() + 1, guide->end() - 1,
                                             hour_ + stepHours_ - 0.02 * elapsedHours, {}, &Turn::arrive);
        for (; turn != guide->end() &&
               (guidePoints_.empty() || std::prev(turn)->arrive < hour_ + stepHours_ + 0.1 * elapsedHours);
             ++turn) {
            const PlanePoint from = std::prev(turn)->point.onPlane;
            const int pieces =
                static_cast<int>((turn->point.onPlane - from).length() / (guideSpacings * spacingKm_ / 2)) + 1;
            for (int piece = 0; piece <= pieces; ++piece) {
                guidePoints_.push_back(from + (turn->point.onPlane - from) * (1.0 * piece / pieces));
            }
        }
    }
}

void Front::advance() {
    // A front that stretches more than this in one step is torn.
    constexpr int mostHalvings = 5;
    next_.clear();
    std::optional<Move> last;
    for (const Marker& marker : markers_) {
        const Move move = moved(marker);
        if (last && last->from.isJoined) {
            fillIn(*last, move, mostHalvings);
        } else if (marker.bendsLeft) {
            bendRound(move, -1);
        } else {
            wasCut_ = false;
            add(move, false);
        }
        if (marker.bendsRight && !marker.isJoined) {
            bendRound(move, 1);
        }
        last = move;
    }
    markers_.swap(next_);
}

Front::Move Front::moved(const Marker& marker) {
    const CurrentField& field = space_.currents().fieldAt(hour_ + stepHours_ / 2);
    // A glide samples the current at every two thirds of a pixel, or twice as often on a fine front, allowing for
    // it to quicken by half the vehicle's speed on the way.
    constexpr int mostSteps = 64;
    const double sampleKm = space_.currents().detailKm() / 1.5 / std::min(settings_.fineness, 2.0);
    const double hereKmh = field.at(marker.point.position).length();
    fastestKmh_ = std::max(fastestKmh_, hereKmh);
    const double currentKmh = speedKmh_ / 2 + hereKmh;
    const int steps = std::min(static_cast<int>(stepHours_ * (speedKmh_ + currentKmh) / sampleKm) + 1, mostSteps);
    const auto [position, heading] =
        glided({marker.point.position, marker.heading}, field, speedKmh_, stepHours_, steps);
    if (!(std::abs(position.lat) < farthestGlidingLatitude)) {
        return {marker, marker, false};
    }
    const Marker to{space_.pointAt(position), heading, space_.plane().turned(heading, position.lon), marker.along};
    return {marker, to, space_.canFly(marker.point, to.point, {hour_, hour_ + stepHours_})};
}

void Front::fillIn(const Move& left, const Move& right, int halvingsLeft) {
    const double apartKm = (right.to.point.onPlane - left.to.point.onPlane).length();
    const bool isBent = left.to.facing.dot(right.to.facing) < joinedCosine && apartKm > spacingKm_ / 4;
    // The edge of a hazard is found to a quarter of the spacing.
    const bool isAtEdge = left.isClear != right.isClear && apartKm > spacingKm_ / 4;
    if (halvingsLeft > 0 && (left.isClear || right.isClear) && (apartKm > spacingKm_ || isBent || isAtEdge)) {
        const Move middle = moved(markerBetween(space_, left.from, right.from, 0.5));
        fillIn(left, middle, halvingsLeft - 1);
        fillIn(middle, right, halvingsLeft - 1);
        return;
    }
    const bool isWhole = left.isClear && right.isClear && apartKm < 2 * spacingKm_;
    if (isWhole && !space_.canFly(left.to.point, right.to.point, {hour_ + stepHours_, hour_ + stepHours_})) {
        noteHazardBetween(left.to.point, right.to.point);
        next_.back().bendsRight = wasCut_ = true;
        add(right, false);
        return;
    }
    if (isWhole) {
        trySweep(left, right);
    }
    add(right, isWhole);
}

// From the end of a cut front the vehicle may turn towards the cut, by up to a right angle in a step.
void Front::bendRound(const Move& end, double side) {
    constexpr int fanSteps = 6;
    const auto turned = [&](int step) {
        Marker marker = end.from;
        marker.heading = turnedBy(marker.heading, side * step * fanRadians);
        marker.facing = space_.plane().turned(marker.heading, marker.point.position.lon);
        return step == 0 ? end : moved(marker);
    };
    Move last = turned(side < 0 ? fanSteps : 0);
    if (side < 0) {
        wasCut_ = true;
        add(last, false);
    }
    for (int step = 1; step <= fanSteps; ++step) {
        const Move move = turned(side < 0 ? fanSteps - step : step);
        fillIn(last, move, 1);
        last = move;
    }
    if (side > 0 && last.isClear) {
        next_.back().bendsRight = true;
    }
}

void Front::add(const Move& move, bool joinsLast) {
    if (!move.isClear) {
        if (!wasCut_ && !next_.empty()) {
            next_.back().bendsRight = true;
        }
        noteHazardBetween(move.from.point, move.to.point);
        wasCut_ = true;
        return;
    }
    if (joinsLast) {
        next_.back().isJoined = true;
    }
    next_.push_back(move.to);
    next_.back().bendsLeft = std::exchange(wasCut_, false);
}

void Front::noteHazardBetween(const Point& point, const Point& other) {
    if (lagsBy(mostUsefulLagKm, point)) {
        return;
    }
    // Few ways ride the fastest current for long.
    const double hopefulKmh = speedKmh_ + std::clamp(fastestKmh_, speedKmh_ / 2, 2 * speedKmh_);
    double& soonest = space_.isClearOfBarriers(point, other) ? unfollowed_.byWaiting : unfollowed_.byThreading;
    soonest = std::min(soonest, hour_ + greatCircleKm(point.position, target_.position) / hopefulKmh);
}

void Front::prune() {
    cells_.reset(spacingKm_, markers_.size());
    // Each run of joined markers has a number.
    std::vector<int> pieces;
    pieces.reserve(markers_.size());
    int piece = 0;
    nearestKm_ = never;
    for (const Marker& marker : markers_) {
        nearestKm_ = std::min(nearestKm_, (marker.point.onPlane - target_.onPlane).length());
        cells_.add(marker.point.onPlane);
        pieces.push_back(marker.isJoined ? piece : piece++);
    }
    // A marker with another straight ahead of it is inside the front, or about to meet its other side. The lane is
    // just wide enough to hold one of any joined pair, and starts far enough on to leave out neighbours on a hollow
    // front.
    const auto isInside = [&](std::size_t own) {
        const Marker& marker = markers_[own];
        const PlanePoint at = marker.point.onPlane;
        int near = 0;
        return cells_.anyNear(at + marker.facing * spacingKm_, spacingKm_, [&](std::int32_t index) {
            work_ += movesPerComparison;
            const PlanePoint apart = markers_[index].point.onPlane - at;
            const double ahead = marker.facing.dot(apart);
            const double aside = std::abs(marker.facing.cross(apart));
            // Along a ragged edge, every scrap of front bends round anew and leaves more scraps on top of it.
            const bool isOverlaid = ++near > mostNearMarkers && pieces[index] != pieces[own] &&
                                    markers_[index].facing.dot(marker.facing) > joinedCosine &&
                                    (ahead > 0 || (ahead == 0 && pieces[index] < pieces[own])) &&
                                    markers_[index].facing.dot(apart) >= 0;
            return aside < 0.6 * spacingKm_ && ahead < 2 * spacingKm_ &&
                   (ahead > (spacingKm_ + aside) / 2 || isOverlaid);
        });
    };

    const double mostLagKm = mostLagShare * (source_.onPlane - target_.onPlane).length();
    next_.clear();
    for (std::size_t i = 0; i < markers_.size(); ++i) {
        const Marker& marker = markers_[i];
        const bool isJoinedBehind = !next_.empty() && next_.back().isJoined;
        const bool isFarBehind = lagsBy(mostLagKm, marker.point);
        unfollowed_.byThreading = isFarBehind ? std::min(unfollowed_.byThreading, hour_) : unfollowed_.byThreading;
        if (isFarBehind || !isBesideGuide(marker.point.onPlane) || isInside(i) ||
            passed_.visit(marker.point, hour_ + stepHours_, spacingKm_)) {
            if (isJoinedBehind) {
                next_.back().isJoined = false;
            }
            continue;
        }
        // Its neighbours are close enough, and face alike enough, not to be parted again at once.
        const bool isNeedless =
            isJoinedBehind && marker.isJoined &&
            (markers_[i + 1].point.onPlane - next_.back().point.onPlane).length() < spacingKm_ / 2 &&
            markers_[i + 1].facing.dot(next_.back().facing) > (3 + joinedCosine) / 4 &&
            marker.facing.dot(next_.back().facing) > joinedCosine;
        if (!isNeedless) {
            next_.push_back(marker);
        }
    }
    markers_.swap(next_);
}

// Over a long way the currents even out, and the far side of the front seldom catches up.
bool Front::lagsBy(double km, const Point& point) const {
    constexpr double longWayKm = 1500;
    const double directKm = (source_.onPlane - target_.onPlane).length();
    return directKm > longWayKm && (point.onPlane - target_.onPlane).length() > nearestKm_ + km;
}

bool Front::isBesideGuide(PlanePoint point) const {
    const double reachKm = guideSpacings * spacingKm_;
    return settings_.guide == nullptr || std::ranges::any_of(guidePoints_, [&](PlanePoint near) {
               return (near - point).dot(near - point) < reachKm * reachKm;
           });
}

// The front between two markers may pass over the target during the step.
void Front::trySweep(const Move& left, const Move& right) {
    const auto endsAt = [&](double time) {
        const auto after = [&](const Move& move) {
            return move.from.point.onPlane + (move.to.point.onPlane - move.from.point.onPlane) * time -
                   target_.onPlane;
        };
        return std::pair(after(left), after(right));
    };
    const auto sideAt = [&](double time) { return endsAt(time).first.cross(endsAt(time).second); };
    if (sideAt(0) * sideAt(1) > 0) {
        return;
    }
    Span times{0, 1};
    // To about a second.
    constexpr int halvings = 16;
    for (int halving = 0; halving < halvings; ++halving) {
        const double middle = (times.begin + times.end) / 2;
        (sideAt(0) * sideAt(middle) > 0 ? times.begin : times.end) = middle;
    }
    const auto [first, second] = endsAt(times.end);
    if (first.dot(second) <= 0) {
        const Marker from = markerBetween(space_, left.from, right.from,
                                          first.length() / std::max((second - first).length(), 1e-12));
        const double hours = times.end * stepHours_;
        if (hour_ + hours < (arrival_ ? arrival_->hour : never) &&
            space_.canFly(from.point, target_, {hour_, hour_ + hours})) {
            arrival_ = {history_.steps() - 1, from.along, hour_ + hours};
        } else if (!arrival_ && spanHolding(space_.openSpans(target_), hour_ + hours) == nullptr) {
            hasPassedTarget_ = true;
            noteHazardBetween(target_, target_);
        }
    }
}

// For a target beside a hazard, or in a gap that the front closes from both sides.
void Front::tryStraightLegs() {
    const double currentKmh = space_.currents().fieldAt(hour_).at(target_.position).length();
    // Four steps through the water, and two with the current.
    const double reachKm = spacingKm_ * (4 + 2 * currentKmh / speedKmh_);
    for (const Marker& marker : markers_) {
        if ((marker.point.onPlane - target_.onPlane).length() < reachKm) {
            const double hours = navigator_.hours(marker.point, target_, hour_);
            if (hour_ + hours < (arrival_ ? arrival_->hour : never) &&
                space_.canFly(marker.point, target_, {hour_, hour_ + hours})) {
                arrival_ = {history_.steps() - 1, marker.along, hour_ + hours};
            }
        }
    }
}

} // namespace polynya::timed
