#pragma once

#include "planner/methods/timed/search.h"

namespace polynya::timed {

/// Finds the earliest way through all of a request's stops. Arriving at one stop as early as possible may leave the
/// vehicle shut in there, so its later open spans are tried too. One thread.
class Itinerary {
public:
    /// Where a search came to nothing.
    struct DeadEnd {
        /// The stop that it set out from.
        std::size_t stop = 0;
        double leave = 0;
        double lastSurvival = -never;
    };

    Itinerary(SearchSpace& space, double fineness, std::stop_token stop);

    /// The search's rough course, or empty. It arrives before `deadline`.
    std::optional<Course> search(const Reckoning& reckoning, double depart, double deadline);
    /// The last course found, polished and with its waits made safe; empty if it cannot really be flown.
    std::optional<Course> finish(const Course& rough);
    /// About the detours of the course that was last finished.
    const std::vector<Message>& notes() const { return notes_; }
    /// The farthest that the last search came.
    const DeadEnd& deadEnd() const { return deadEnd_; }

private:
    /// The way from one stop to the next.
    struct Hop {
        std::shared_ptr<const Search> search;
        Course course;
    };
    void searchFrom(std::size_t stop, Span ready, const Reckoning& reckoning, std::vector<Hop>& hops);

    SearchSpace& space_;
    std::stop_token stop_;
    std::vector<Point> stops_;
    std::deque<SearchMesh> meshes_;
    std::vector<Hop> best_;
    double deadline_ = never;
    /// The earliest arrival that has been tried at each stop, by the end of its open span and whether it can delay.
    std::map<std::tuple<std::size_t, double, bool>, double> tried_;
    DeadEnd deadEnd_;
    std::vector<Message> notes_;
};

} // namespace polynya::timed
