#include "planner/methods/timed/itinerary.h"

#include "planner/methods/timed/polish.h"
#include "planner/methods/timed/waiting.h"

namespace polynya::timed {
namespace {

/// The spare time on every leg that lets `simplified` cut corners without falling behind.
constexpr double spareTimeFactor = 1.001;

/// From each stop to the next. A wait at a stop belongs to the hop that leaves it.
std::vector<Course> hopsOf(const Course& course) {
    std::vector<Course> hops;
    for (auto first = course.begin(); first + 1 != course.end();) {
        const auto last =
            std::find_if(first + 1, course.end(), [](const Turn& turn) { return turn.stop.has_value(); });
        hops.emplace_back(first, last + 1).back().leave = last->arrive;
        first = last;
    }
    return hops;
}

} // namespace

Itinerary::Itinerary(SearchSpace& space, double fineness, std::stop_token stop)
    : space_(space), stop_(std::move(stop)) {
    for (const Place& place : placesOf(space.request().stops)) {
        stops_.push_back(space.pointAt(place.position));
        stops_.back().hasTerms = stops_.size() == space.request().stops.size() && space.hasGoalConstraints();
        if (stops_.size() > 1) {
            meshes_.emplace_back(space, stops_[stops_.size() - 2], stops_.back(), fineness);
        }
    }
}

std::optional<Course> Itinerary::search(const Reckoning& reckoning, double depart, double deadline) {
    best_.clear();
    tried_.clear();
    deadline_ = deadline;
    deadEnd_ = {0, depart};
    std::vector<Hop> hops;
    searchFrom(0, {depart, depart}, reckoning, hops);
    if (best_.empty()) {
        return std::nullopt;
    }
    Course course{{stops_.front(), depart, depart, 0}};
    for (std::size_t hop = 0; hop < best_.size(); ++hop) {
        extend(course, best_[hop].course);
        course.back().stop = hop + 1;
    }
    return course;
}

void Itinerary::searchFrom(std::size_t stop, Span ready, const Reckoning& reckoning, std::vector<Hop>& hops) {
    if (stop + 1 == stops_.size()) {
        best_ = hops;
        deadline_ = ready.begin;
        return;
    }
    Navigator navigator(space_, reckoning);
    double hoursAfter = 0;
    for (std::size_t next = stop + 2; next < stops_.size(); ++next) {
        hoursAfter +=
            greatCircleKm(stops_[next - 1].position, stops_[next].position) / navigator.fastestKmh(ready.begin);
    }
    const Spans openings = navigator.openSpans(stops_[stop + 1]);
    const auto search = std::make_shared<Search>(navigator, meshes_[stop], stops_[stop], ready, stop_);
    search->aimAt(stops_[stop + 1]);
    while (const auto arrival = search->nextArrival(
               std::min(deadline_ - hoursAfter, openings.empty() ? -never : openings.back().end))) {
        const Search::State state = search->states()[*arrival];
        const auto [entry, isNew] = tried_.try_emplace({stop + 1, state.open.end, state.canDelay}, state.arrive);
        if (isNew || state.arrive < entry->second) {
            entry->second = state.arrive;
            hops.push_back({search, search->courseTo(*arrival)});
            searchFrom(stop + 1, {state.arrive, state.latest}, reckoning, hops);
            hops.pop_back();
        }
        const auto later = std::ranges::upper_bound(openings, state.open.end, {}, &Span::begin);
        const bool mayComeLater = !state.canDelay && stop + 2 < stops_.size();
        if (!mayComeLater && (later == openings.end() || later->begin + hoursAfter >= deadline_)) {
            break;
        }
    }
    if (stop > deadEnd_.stop || (stop == deadEnd_.stop && search->lastSurvival() > deadEnd_.lastSurvival)) {
        deadEnd_ = {stop, ready.begin, search->lastSurvival()};
    }
}

std::optional<Course> Itinerary::finish(const Course& rough) {
    Navigator navigator(space_, {.timeFactor = spareTimeFactor});
    notes_.clear();
    const auto fast = polish(navigator, rough, stop_);
    if (!fast) {
        return std::nullopt;
    }
    const std::vector<Course> direct = hopsOf(withPlacesToWait(navigator, *fast));
    std::vector<std::optional<Detour>> detours;
    detours.reserve(direct.size());
    for (std::size_t hop = 0; hop < direct.size(); ++hop) {
        detours.push_back(byWayOfSafeWait(navigator, meshes_[hop], *best_[hop].search, direct[hop], stop_));
    }
    while (true) {
        Course course{fast->front()};
        for (std::size_t hop = 0; hop < direct.size(); ++hop) {
            extend(course, detours[hop] ? detours[hop]->course : direct[hop]);
        }
        course = withWaitsGathered(navigator, withPlacesToWait(navigator, course), waitsForDate(space_, course));
        // A detour is pointless once nine tenths of its wait have moved to another hop.
        const std::vector<Course> gathered = hopsOf(course);
        bool hasDropped = false;
        for (std::size_t hop = 0; hop < direct.size() && direct.size() > 1; ++hop) {
            if (detours[hop] && waitHoursIn(gathered[hop]) < waitHoursIn(detours[hop]->course) / 10) {
                detours[hop].reset();
                hasDropped = true;
            }
        }
        if (!hasDropped) {
            for (const auto& detour : detours) {
                if (detour && detour->note) {
                    notes_.push_back(*detour->note);
                }
            }
            return course;
        }
    }
}

} // namespace polynya::timed
