#include "planner/methods/timed/sidestep_search.h"

namespace polynya::timed {

namespace {

/// The cost of an hour on the move, in hours of arrival: only enough to break ties.
constexpr double movingWeight = 1e-3;

/// The best way found to be at one choice of point, in one of its open spans.
struct Label {
    /// An index among the choices.
    std::size_t choice;
    /// The end of that open span, which tells it from the choice's others.
    double openUntil;
    double arrive;
    /// The latest that the vehicle can be here, by waiting here or farther back.
    double latest;
    double movingHours = 0;
    double leftPrevious = 0;
    /// The label at the turn before.
    std::size_t previous = 0;

    double cost() const { return arrive + movingWeight * movingHours; }
};

/// Picks one point from each turn's choices so that the arrival is earliest, by dynamic programming along the
/// course.
class SidestepSearch {
public:
    SidestepSearch(Navigator& navigator, const Course& guide) : navigator_(navigator), guide_(guide) {
        // Openings long before or after the guide's own are other journeys, and daily charts have many.
        constexpr double leastSlackHours = 72;
        // More than polishing ever gains or loses.
        constexpr double slackShare = 0.05;
        slackHours_ = leastSlackHours + slackShare * (guide.back().arrive - guide.front().arrive);
    }

    /// `offsetsKm` are to the side of each point that may move.
    std::optional<Course> bestOf(std::span<const double> offsetsKm) {
        const Turn& first = guide_.front();
        const Span* open = spanHolding(navigator_.openSpans(first.point), first.arrive);
        if (open == nullptr) {
            return std::nullopt;
        }
        const double openUntil = open->end;
        choices_ = {first.point};
        labels_ = {{.choice = 0,
                    .openUntil = openUntil,
                    .arrive = first.arrive,
                    .latest = navigator_.holdsUntil(first.point, first.arrive, openUntil)}};
        std::size_t begin = 0;
        for (std::size_t index = 1; index < guide_.size(); ++index) {
            const std::size_t end = labels_.size();
            const bool isPinned = index + 1 == guide_.size() || guide_[index].stop;
            for (const double offsetKm : isPinned ? offsetsKm.first(1) : offsetsKm) {
                choices_.push_back(movedAside(index, offsetKm));
                reach(begin, end, guide_[index]);
            }
            if (labels_.size() == end) {
                return std::nullopt;
            }
            begin = end;
        }
        return courseTo(std::min_element(labels_.begin() + static_cast<std::ptrdiff_t>(begin), labels_.end(),
                                         [](const Label& a, const Label& b) { return a.cost() < b.cost(); }) -
                        labels_.begin());
    }

private:
    Point movedAside(std::size_t index, double offsetKm) const {
        if (offsetKm == 0) {
            return guide_[index].point;
        }
        const PlanePoint here = guide_[index].point.onPlane;
        const PlanePoint in = here - guide_[index - 1].point.onPlane;
        const PlanePoint out = guide_[index + 1].point.onPlane - here;
        const PlanePoint along = in + out;
        // Between short legs a long step would only make a kink.
        const double km =
            std::copysign(std::min(std::abs(offsetKm), std::max(in.length(), out.length()) / 2), offsetKm);
        return navigator_.space().pointAt(here +
                                          PlanePoint{-along.y, along.x} * (km / std::max(along.length(), 1e-9)));
    }

    /// Adds labels for the newest choice, from those of the turn before.
    void reach(std::size_t begin, std::size_t end, const Turn& guide) {
        const std::size_t choice = choices_.size() - 1;
        const Point& to = choices_.back();
        const std::size_t firstOwn = labels_.size();
        open_ = navigator_.openSpans(to);
        for (std::size_t index = begin; index < end && !open_.empty(); ++index) {
            const Label start = labels_[index];
            const Point& from = choices_[start.choice];
            const double hours = navigator_.hours(from, to, start.arrive);
            const auto isBeaten = [&](const Label& own) {
                return open_.size() == 1 && own.cost() <= start.cost() + hours * (1 + movingWeight);
            };
            if (hours < never &&
                std::any_of(labels_.begin() + static_cast<std::ptrdiff_t>(firstOwn), labels_.end(), isBeaten)) {
                continue;
            }
            const std::vector<LegTiming>& timings =
                navigator_.timings(from, to, {start.arrive, start.latest}, hours);
            if (timings.empty() || !navigator_.space().isClearOfBarriers(from, to)) {
                continue;
            }
            for (const LegTiming& timing : timings) {
                const Span* open = spanHolding(open_, timing.arrive);
                if (open == nullptr || open->end < guide.arrive - slackHours_ ||
                    timing.leave > guide.leave + slackHours_) {
                    continue;
                }
                const Label label{.choice = choice,
                                  .openUntil = open->end,
                                  .arrive = timing.arrive,
                                  .latest = navigator_.latestAt(to, timing, *open),
                                  .movingHours = start.movingHours + timing.arrive - timing.leave,
                                  .leftPrevious = timing.leave,
                                  .previous = index};
                const auto rival =
                    std::find_if(labels_.begin() + static_cast<std::ptrdiff_t>(firstOwn), labels_.end(),
                                 [&](const Label& own) { return own.openUntil == label.openUntil; });
                if (rival == labels_.end()) {
                    labels_.push_back(label);
                } else if (label.cost() < rival->cost()) {
                    *rival = label;
                }
            }
        }
    }

    /// Empty if a leg cannot be made at the later time that a wait has been pushed back to.
    std::optional<Course> courseTo(std::size_t last) {
        Course course = guide_;
        const Label* label = &labels_[last];
        double leave = label->arrive;
        for (std::size_t index = course.size(); index-- > 0; label = &labels_[label->previous]) {
            Turn& turn = course[index];
            turn = {choices_[label->choice], label->arrive, leave, turn.stop};
            leave = label->leftPrevious;
            // Where the vehicle cannot hold, it must set out later from farther back.
            if (index > 0 && turn.waits() &&
                navigator_.holdsUntil(turn.point, turn.arrive, turn.leave) < turn.leave) {
                turn.arrive = turn.leave;
                leave = turn.arrive - navigator_.reversed().hours(
                                          turn.point, choices_[labels_[label->previous].choice], -turn.arrive);
                if (!std::isfinite(leave)) {
                    return std::nullopt;
                }
            }
        }
        return course;
    }

    Navigator& navigator_;
    const Course& guide_;
    double slackHours_;
    std::vector<Point> choices_;
    std::vector<Label> labels_;
    Spans open_;
};

} // namespace

double costOf(const Course& course) {
    double moving = 0;
    for (std::size_t i = 1; i < course.size(); ++i) {
        moving += course[i].arrive - course[i - 1].leave;
    }
    return course.back().arrive + movingWeight * moving;
}

std::optional<Course> bestSidesteps(Navigator& navigator, const Course& guide, std::span<const double> offsetsKm) {
    return SidestepSearch(navigator, guide).bestOf(offsetsKm);
}

} // namespace polynya::timed
