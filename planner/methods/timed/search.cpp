#include "planner/methods/timed/search.h"

#include "planner/base/problem.h"

namespace polynya::timed {
namespace {

/// A straight leg spans at most this many leaves, so that paths can bend with the current and stay cheap to check.
constexpr double longestLegInLeaves = 4.6;
/// Longer legs cost more to check than they gain.
constexpr double farthestAncestorKm = 300;
/// Up to this length, the one leg from the source to the target is tried too.
constexpr double longestDirectKm = 3000;
/// Anything shorter is not counted as a wait.
constexpr double shortestWaitHours = 1;
constexpr unsigned statesBetweenStopChecks = 256;

} // namespace

Search::Search(Navigator navigator, SearchMesh& mesh, const Point& source, Span ready, std::stop_token stop)
    : navigator_(std::move(navigator)), mesh_(mesh), stop_(std::move(stop)), startTime_(ready.begin) {
    const NodeStates range = statesOf(mesh_.addNode(source));
    for (StateId id = range.first; id < range.first + range.count; ++id) {
        State& state = states_[id];
        if (state.open.begin <= ready.begin && ready.begin <= state.open.end) {
            state.arrive = ready.begin;
            state.latest = std::max(std::min(ready.end, state.open.end),
                                    navigator_.holdsUntil(source, ready.begin, state.open.end));
            state.canDelay = state.latest > state.arrive + shortestWaitHours;
            open_.push({ready.begin, id});
        }
    }
}

NodeId Search::aimAt(const Point& target) {
    target_ = mesh_.addNode(target);
    timeToGo_.emplace(navigator_, target, startTime_);
    const std::span<const NodeId> around = mesh_.neighbours(*target_);
    besideTarget_.assign(around.begin(), around.end());
    // The source too, since the direct line may lie nearer the edge of a strong current's cone than any of the
    // mesh.
    if (!states_.empty() &&
        (mesh_.node(states_.front().node).point.onPlane - target.onPlane).length() < longestDirectKm) {
        besideTarget_.push_back(states_.front().node);
    }
    std::ranges::sort(besideTarget_);
    return *target_;
}

std::optional<Search::StateId> Search::nextArrival(double deadline) {
    for (unsigned count = 0; !open_.empty() && open_.top().estimate < deadline; ++count) {
        if (count % statesBetweenStopChecks == 0) {
            throwIfStopped(stop_);
        }
        const StateId id = open_.top().state;
        open_.pop();
        if (states_[id].isSettled) {
            continue;
        }
        states_[id].isSettled = true;
        lastSurvival_ = std::max(lastSurvival_, states_[id].latest);
        if (states_[id].node == target_) {
            return id;
        }
        expand(id);
    }
    return std::nullopt;
}

const Search::State* Search::reached(NodeId node, double time) const {
    const NodeStates range = static_cast<std::size_t>(node) < nodes_.size() ? nodes_[node] : NodeStates{};
    for (StateId id = range.first; id < range.first + range.count; ++id) {
        if (const State& state = states_[id];
            state.arrive < never && state.open.begin <= time && time <= state.open.end) {
            return &state;
        }
    }
    return nullptr;
}

Course Search::courseTo(StateId state) const {
    Course course;
    for (double leave = states_[state].arrive; state != noState; state = states_[state].parent) {
        course.push_back({mesh_.node(states_[state].node).point, states_[state].arrive, leave});
        leave = states_[state].leftParent;
    }
    std::ranges::reverse(course);
    return course;
}

// A vehicle that starts in a current too strong to stem needs a second state for each span: the earliest way there
// may have had no chance to wait, while a later one has.
Search::NodeStates Search::statesOf(NodeId node) {
    if (static_cast<std::size_t>(node) >= nodes_.size()) {
        nodes_.resize(mesh_.nodeCount() + mesh_.nodeCount() / 2);
    }
    if (nodes_[node].first == noState) {
        const Point& point = mesh_.node(node).point;
        const auto first = static_cast<StateId>(states_.size());
        const bool needsTwo =
            !states_.empty() && std::ranges::none_of(std::span(states_).first(sourceStates_), &State::canDelay);
        for (const Span& open : navigator_.openSpans(point)) {
            if (needsTwo) {
                states_.push_back({.open = open, .node = node});
            }
            states_.push_back({.open = open, .node = node, .canDelay = first > 0});
        }
        sourceStates_ = first == 0 ? states_.size() : sourceStates_;
        nodes_[node] = {first, static_cast<StateId>(states_.size()) - first,
                        static_cast<float>(timeToGo_ ? timeToGo_->hoursFrom(point) : 0)};
    }
    return nodes_[node];
}

Search::StateId Search::ancestorOf(StateId id) const {
    const State& state = states_[id];
    const SearchMesh::Node& here = mesh_.node(state.node);
    const double mostKm = std::min((longestLegInLeaves - 1) * here.leaf.size, farthestAncestorKm);
    if (state.parent == noState ||
        (mesh_.node(states_[state.parent].node).point.onPlane - here.point.onPlane).length() <= mostKm) {
        return state.parent;
    }
    if (here.leaf.size >= farthestAncestorKm) {
        return noState;
    }
    // The parent is too far back, but a nearer ancestor still offers more headings than the neighbours alone.
    const StateId twoBack = states_[state.via].via;
    return twoBack != noState && state.via != state.parent ? twoBack : state.via;
}

void Search::expand(StateId id) {
    const NodeId node = states_[id].node;
    const StateId ancestor = ancestorOf(id);
    const std::span<const NodeId> around = mesh_.neighbours(node);
    neighbours_.assign(around.begin(), around.end());
    if (std::ranges::binary_search(besideTarget_, node)) {
        neighbours_.push_back(*target_);
    }
    for (const NodeId neighbour : neighbours_) {
        const NodeStates range = statesOf(neighbour);
        if (ancestor != noState && states_[ancestor].node != neighbour) {
            link(ancestor, id, neighbour, range);
        }
        link(id, id, neighbour, range);
    }
}

void Search::link(StateId from, StateId via, NodeId node, NodeStates range) {
    const State& start = states_[from];
    const std::span<State> ends(states_.data() + range.first, range.count);
    // Most legs cannot improve anything, and two quick tests find that out before their ice and coast are looked
    // at.
    const auto couldGain = [&](double earliest, double latest) {
        return std::ranges::any_of(ends, [&](const State& end) {
            return !end.isSettled && end.parent != from && (end.canDelay || !start.canDelay) &&
                   earliest <= end.open.end && end.open.begin <= latest &&
                   std::max(earliest, end.open.begin) < end.arrive;
        });
    };
    if (!couldGain(start.arrive, never)) {
        return;
    }
    const Point& a = mesh_.node(start.node).point;
    const Point& b = mesh_.node(node).point;
    const double hours = navigator_.hours(a, b, start.arrive);
    const bool isSteady = navigator_.space().currents().isSteady();
    if ((hours < never || isSteady) && !couldGain(start.arrive + hours, isSteady ? start.latest + hours : never)) {
        return;
    }
    bool isKnownClear = false;
    for (const LegTiming& timing : navigator_.timings(a, b, {start.arrive, start.latest}, hours)) {
        for (State& end : ends) {
            if (end.isSettled || timing.arrive >= end.arrive || timing.arrive < end.open.begin ||
                timing.arrive > end.open.end || (start.canDelay && !end.canDelay) ||
                (filter_ && !filter_(node, timing.arrive))) {
                continue;
            }
            const double latest = navigator_.latestAt(b, timing, end.open);
            // It belongs to the one of the span's two states that can, or cannot, delay as it can.
            if (end.canDelay != (start.canDelay || latest > timing.arrive + shortestWaitHours)) {
                continue;
            }
            if (!isKnownClear && !navigator_.space().isClearOfBarriers(a, b)) {
                return;
            }
            isKnownClear = true;
            const int waits = start.waits + (timing.leave > start.arrive + shortestWaitHours ? 1 : 0);
            end.arrive = timing.arrive;
            end.latest = latest;
            end.leftParent = timing.leave;
            end.parent = from;
            end.via = via;
            end.waits = static_cast<std::uint16_t>(waits);
            open_.push({timing.arrive + range.hoursToGo, static_cast<StateId>(&end - states_.data())});
        }
    }
}

} // namespace polynya::timed
