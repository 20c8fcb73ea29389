#pragma once

#include "planner/methods/timed/helm.h"
#include "planner/methods/timed/swarm_cells.h"

#include <stop_token>

namespace polynya::timed {

/// Finds an early way through the stops when the vehicle must wait in currents that it cannot always stem. It keeps
/// one vehicle loitering in each cell that any has reached, and sends others on from them into the cells that are
/// vacant, as ice and currents allow. Each is really steered, so any course found can be flown; but it is only as
/// early as the cells are fine. One thread.
class Swarm {
public:
    struct Settings {
        double cellKm;
        /// How far vehicles may stray from the outline.
        double reachKm;
        /// They must stay near where the outline is at about their own time, and not only near its line.
        bool keepsPace = false;
    };

    /// It sets out from the outline's first turn as that is left, and visits each of its later stops.
    Swarm(SearchSpace& space, const Course& outline, Settings settings, std::stop_token stop);

    /// Empty if none arrives before the deadline. Every leg is even.
    std::optional<Course> search(double deadline);
    /// After a search that found nothing: the last hour at which any vehicle was left.
    double lastSurvival() const { return stepEnds_.back(); }
    /// Likewise, the course of the one still under way that is farthest from ice.
    std::optional<Course> safestSurvivor();

private:
    /// How a vehicle came to be where it is: after the passage before, it loitered and then made this one.
    struct Passage {
        int before = -1;
        Span hours;
        /// With none, it is a straight leg to the next stop.
        std::optional<EastNorth> heading;
    };

    struct Member {
        Afloat vehicle;
        /// How many stops it has visited.
        int hop = 0;
        int passage = -1;
        EastNorth heading;
        /// Steps since it last came to a cell that nobody held.
        int idleSteps = 0;
    };

    /// One under way, and how far it is past its cell's centre on its heading.
    struct Entrant {
        Member member;
        Passage passage;
        double leadKm;
    };

    void beginStep();
    void tryNextStop(Member member);
    void advance();
    /// Sends it on each heading that leads towards a vacant cell.
    void sendOut(const Member& from, std::span<const EastNorth> headings);
    Course courseAlong(int lastPassage);

    SearchSpace& space_;
    const Course& outline_;
    Settings settings_;
    std::stop_token stop_;
    Navigator navigator_;
    Helm helm_;
    SwarmCells cells_;
    /// Those still to visit.
    std::vector<Turn> stops_;

    /// The step under way, and the end of every step so far.
    Span step_;
    std::vector<double> stepEnds_;
    std::vector<Passage> passages_;
    std::vector<Member> loiterers_;
    std::vector<Member> runners_;
    std::vector<Entrant> entrants_;
    /// For each stop, the earliest that is on its last leg there.
    std::vector<std::optional<Member>> arriving_;
    /// In hours that a vehicle has been moved, over those of a step.
    double work_ = 0;
};

} // namespace polynya::timed
