#include "planner/methods/chances/cheapest_course.h"

#include "planner/base/problem.h"
#include "planner/methods/chances/sea_graph.h"

#include <queue>

namespace polynya::chances {
namespace {

constexpr std::array finenesses{10, 4, 2};
/// Before a search gives way to a coarser one.
constexpr std::size_t mostSettled = 8'000;
/// Of the chance. The links grow long only far from the ends, where little detail is needed.
constexpr int samplesPerLink = 3;
/// A slot of time lasts as long as the finest step at first, and twice that after this many steps.
constexpr double slotsPerDoubling = 24;

/// A* over places and slots of time. Of the arrivals at one place in one slot, it keeps the cheapest.
class SlotSearch {
public:
    SlotSearch(Costing& costing, const Turn& start, const Track& guide, int fineness, double bound)
        : costing_(costing),
          graph_(costing.space(), start.point, makeGoalPoint(costing.space(), costing.aim()), guide, fineness),
          firstHour_(start.leave), bound_(bound),
          stepHours_(graph_.finestStepKm() / costing.space().request().speedKmh) {
        offer({SeaGraph::startNode, noLabel, start.leave, start.leave, 0});
    }

    /// False if it gave up.
    bool run(std::size_t budget, const std::stop_token& stop) {
        for (std::size_t settled = 0; !queue_.empty();) {
            const LabelId id = queue_.top().second;
            queue_.pop();
            const Label label = labels_[id];
            if (holderOf(label.node, label.arrive) != id) {
                continue;
            }
            if (isEnd(label)) {
                end_ = id;
                break;
            }
            if (++settled > budget) {
                return false;
            }
            throwIfStopped(stop);
            labels_[id].isSettled = true;
            expand(id, label);
        }
        return true;
    }

    std::optional<Course> course() const {
        if (end_ == noLabel) {
            return std::nullopt;
        }
        Course backward;
        double leave = labels_[end_].arrive;
        for (LabelId id = end_; id != noLabel; id = labels_[id].parent) {
            const Label& label = labels_[id];
            if (label.parent == noLabel || labels_[label.parent].node != label.node) {
                backward.push_back({graph_.point(label.node), label.arrive, leave});
                leave = label.leftParent;
            }
        }
        return Course(backward.rbegin(), backward.rend());
    }

private:
    using LabelId = std::uint32_t;
    static constexpr LabelId noLabel = std::numeric_limits<LabelId>::max();
    struct Label {
        SeaGraph::NodeId node;
        LabelId parent;
        double leftParent;
        double arrive;
        double cost;
        bool isSettled = false;
    };
    struct Visits {
        /// By slot.
        std::vector<LabelId> holders;
        std::optional<Costing::Remainder> remainder;
    };

    std::size_t stepsTo(double hour) const { return static_cast<std::size_t>((hour - firstHour_) / stepHours_); }

    std::size_t slotAfter(std::size_t steps) {
        while (steps >= slots_.size()) {
            slots_.push_back(static_cast<std::size_t>(
                std::lround(slotsPerDoubling * std::log1p(static_cast<double>(slots_.size()) / slotsPerDoubling))));
        }
        return slots_[steps];
    }

    double endOfSlot(double hour) {
        std::size_t steps = stepsTo(hour);
        const std::size_t slot = slotAfter(steps);
        while (slotAfter(steps) == slot) {
            ++steps;
        }
        return firstHour_ + stepHours_ * static_cast<double>(steps) + timed::roundingHours;
    }

    LabelId& holderOf(SeaGraph::NodeId node, double hour) {
        visits_.resize(graph_.size());
        std::vector<LabelId>& holders = visits_[node].holders;
        const std::size_t slot = slotAfter(stepsTo(hour));
        if (slot >= holders.size()) {
            holders.resize(slot + 4, noLabel);
        }
        return holders[slot];
    }

    double costToBeat(SeaGraph::NodeId node, double hour) {
        const LabelId holder = holderOf(node, hour);
        if (holder == noLabel) {
            return bound_;
        }
        return labels_[holder].isSettled ? -never : labels_[holder].cost;
    }

    bool isEnd(const Label& label) {
        const auto& until = costing_.aim().shelterUntil;
        return until ? label.arrive >= *until && costing_.isOpenAt(graph_.point(label.node), label.arrive)
                     : label.node == SeaGraph::goalNode;
    }

    void offer(Label label) {
        label.cost += label.node == SeaGraph::goalNode && label.cost < never ? costing_.ofStay(label.arrive) : 0;
        if (label.cost == never || label.cost >= costToBeat(label.node, label.arrive)) {
            return;
        }
        auto& remainder = visits_[label.node].remainder;
        if (!remainder) {
            remainder = costing_.remainderFrom(graph_.point(label.node));
        }
        if (const double least = label.cost + costing_.leastOf(*remainder, label.arrive); least < bound_) {
            const auto id = static_cast<LabelId>(labels_.size());
            holderOf(label.node, label.arrive) = id;
            labels_.push_back(label);
            queue_.emplace(least, id);
        }
    }

    void expand(LabelId id, const Label& label) {
        const Point& from = graph_.point(label.node);
        const timed::Span ready{label.arrive, endOfSlot(label.arrive)};
        offer({label.node, id, ready.end, ready.end, label.cost + costing_.ofWait(from, ready)});
        for (SeaGraph::Link& link : graph_.linksFrom(label.node)) {
            if (link.isClear == false || (link.to == SeaGraph::goalNode && costing_.aim().shelterUntil)) {
                continue;
            }
            const Point& to = graph_.point(link.to);
            if (link.hours < 0 || !costing_.space().currents().isSteady()) {
                link.hours = costing_.hours(from, to, ready.begin);
            }
            if (ready.begin + link.hours > costing_.space().lastHour()) {
                continue;
            }
            // The cheaper tests come first.
            const double toBeat = costToBeat(link.to, ready.begin + link.hours) - label.cost;
            const double openCost =
                link.hours < toBeat ? costing_.ofOpenLeg(from, to, ready.begin, link.hours, samplesPerLink) : never;
            if (openCost >= toBeat) {
                continue;
            }
            if (!link.isClear) {
                link.isClear = costing_.space().isClearOfBarriers(from, to);
            }
            if (*link.isClear) {
                const Passage passage = costing_.firstPassage(from, to, ready, link.hours, openCost);
                offer({link.to, id, passage.leave, passage.arrive, label.cost + passage.cost});
            }
        }
    }

    Costing& costing_;
    SeaGraph graph_;
    double firstHour_;
    double bound_;
    double stepHours_;
    /// By the number of whole steps of time.
    std::vector<std::size_t> slots_;
    std::vector<Label> labels_;
    std::vector<Visits> visits_;
    using Entry = std::pair<double, LabelId>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue_;
    LabelId end_ = noLabel;
};

} // namespace

Point makeGoalPoint(const timed::SearchSpace& space, const Aim& aim) {
    Point goal = space.pointAt(space.request().goal().position);
    goal.hasTerms = aim.heedsIceUntil == never ? space.hasGoalConstraints()
                                               : space.request().stops.back().terms.hasConstraints();
    return goal;
}

std::optional<Course> cheapestCourse(Costing& costing, const Turn& start, const Track& guide, Grain grain,
                                     double bound, const std::stop_token& stop) {
    for (const int fineness : std::span(finenesses).subspan(grain == Grain::Fine ? 0 : 1)) {
        SlotSearch search(costing, start, guide, fineness, bound);
        if (search.run(fineness == finenesses.back() ? SIZE_MAX : mostSettled, stop)) {
            return search.course();
        }
    }
    return std::nullopt;
}

} // namespace polynya::chances
