#pragma once

#include "planner/methods/timed/course.h"
#include "planner/methods/timed/search_mesh.h"
#include "planner/methods/timed/time_to_go.h"

#include <queue>

namespace polynya::timed {

/// Safe-interval A* (Phillips and Likhachev, 2011), made any-angle: a node may be reached straight from an ancestor
/// of its neighbour. A state is a node during one of its open spans. One thread.
class Search {
public:
    using StateId = std::int32_t;
    static constexpr StateId noState = -1;

    struct State {
        Span open;
        double arrive = never;
        /// The latest that the vehicle can be here, by waiting here or farther back.
        double latest = -never;
        /// When it left the parent.
        double leftParent = 0;
        NodeId node = 0;
        /// Where the straight leg to it starts.
        StateId parent = noState;
        /// The neighbour that was being expanded, which is the parent unless the leg cuts past it.
        StateId via = noState;
        /// How many times the way here waits.
        std::uint16_t waits = 0;
        bool isSettled = false;
        /// Whether the way here passes anywhere that the vehicle can wait.
        bool canDelay = false;
    };
    /// Says whether a vehicle that reaches the node at this time is worth following.
    using Filter = std::function<bool(NodeId, double time)>;

    /// The vehicle can leave `source` at any time in `ready`, and for as long after as it can hold there.
    Search(Navigator navigator, SearchMesh& mesh, const Point& source, Span ready, std::stop_token stop);

    /// Call before running. Without a target, the search spreads everywhere.
    NodeId aimAt(const Point& target);
    void follow(Filter filter) { filter_ = std::move(filter); }

    /// Runs until the target is reached in another of its open spans, or nothing can arrive before `deadline`.
    std::optional<StateId> nextArrival(double deadline);

    const std::vector<State>& states() const { return states_; }
    /// The state that was reached at the node, in the open span that holds the time; or null.
    const State* reached(NodeId node, double time) const;
    /// From the source. A wait may be shown where the current forbids one; `schedule` moves it back.
    Course courseTo(StateId state) const;
    /// The latest time at which the vehicle can be anywhere.
    double lastSurvival() const { return lastSurvival_; }

private:
    /// A node's states, which lie together.
    struct NodeStates {
        StateId first = noState;
        std::int32_t count = 0;
        float hoursToGo = 0;
    };
    struct Entry {
        double estimate;
        StateId state;
        bool operator>(const Entry& other) const { return estimate > other.estimate; }
    };

    NodeStates statesOf(NodeId node);
    /// Offers each neighbour a leg from the state, and one from an ancestor.
    void expand(StateId id);
    /// From which a leg may cut straight past the state; `noState` if there is none near enough.
    StateId ancestorOf(StateId id) const;
    /// Flies the leg from a state to a node, and improves each of the node's states that it reaches sooner.
    void link(StateId from, StateId via, NodeId node, NodeStates range);

    Navigator navigator_;
    SearchMesh& mesh_;
    std::stop_token stop_;
    Filter filter_;
    std::optional<NodeId> target_;
    std::vector<NodeId> besideTarget_;
    std::optional<TimeToGo> timeToGo_;
    double startTime_;
    /// The source's states come first.
    std::size_t sourceStates_ = 0;
    double lastSurvival_ = -never;
    std::vector<NodeStates> nodes_;
    std::vector<State> states_;
    std::vector<NodeId> neighbours_;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> open_;
};

} // namespace polynya::timed
