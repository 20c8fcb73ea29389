#include "planner/methods/timed/transit.h"

#include "planner/base/stopwatch.h"
#include "planner/geo/position_text.h"
#include "planner/methods/timed/explanation.h"
#include "planner/methods/timed/polish.h"
#include "planner/methods/timed/riding.h"
#include "planner/methods/timed/simplification.h"
#include "planner/methods/timed/staging.h"
#include "planner/methods/timed/swarming.h"
#include "planner/model/changing_currents.h"
#include "planner/rules/inspection.h"
#include "planner/rules/stop_checks.h"

namespace polynya {
namespace {

using namespace timed;

/// The search's legs are a little longer than polished ones, so it first hopes for the best. If polishing then
/// misses an opening, it searches again with more and more in hand.
constexpr std::array reckonings{Reckoning{.timeFactor = 0.995, .samplesPerDetail = 2},
                                Reckoning{.timeFactor = 1.01, .speedShare = 0.995, .samplesPerDetail = 4},
                                Reckoning{.timeFactor = 1.03, .speedShare = 0.95, .samplesPerDetail = 8}};

/// A polished course within this multiple of the search's time has missed nothing.
constexpr double asHoped = 1.015;

struct Thoroughness {
    /// Of the mesh.
    double fineness;
    /// How far from a stop the stand-off is eased, in stand-offs.
    double easedStandOffs;
};
constexpr Thoroughness usually{1, usualStandOffsEased};
/// For a stop up a narrow inlet, or a strait far from the direct line.
constexpr Thoroughness asLastResort{4, mostStandOffsEased};

double easedKmFor(const JourneyRequest& request, Thoroughness thoroughness) {
    return standOffEasedKm(request.limits, thoroughness.easedStandOffs);
}

/// One search space, searched until it gives a journey that passes the inspection.
class Attempt {
public:
    Attempt(const Ocean& ocean, const JourneyRequest& request, const IceSeason& season, Thoroughness thoroughness,
            MarginEasing easing, const std::stop_token& stop)
        : ocean_(ocean), request_(request), season_(season), easedKm_(easedKmFor(request, thoroughness)),
          space_(ocean, request, season, easedKm_, easing), itinerary_(space_, thoroughness.fineness, stop),
          stop_(stop) {}

    std::optional<Journey> plan(UtcTime depart, UtcTime deadline) {
        const double departHour = space_.hourOf(depart);
        deadline_ = deadline;
        const Course stops = anchorsAtStops(space_, departHour);
        const bool hasSwarmed = canRide(request_) && changeOften(*ocean_.currents, depart);
        const bool hasRidden = hasSwarmed || (canRide(request_) && outrunsMesh(space_, departHour));
        if (hasRidden && !hasClosedStop(stops)) {
            const Ride first = hasSwarmed && mustWait(stops) ? Ride{.mayGainByThreading = true} : ride(stops);
            // Where barriers shut a stop in, a swarm would search the whole season for nothing.
            if (hasSwarmed && !best_ && !hasSeaRoom(space_, stops) &&
                !itinerary_.search({.ignoresIce = true, .ignoresCurrents = true}, departHour, never)) {
                return std::nullopt;
            }
            if (hasSwarmed && (!best_ || first.mayGainByWaiting)) {
                swarm(swarmThrough, stops);
            }
            if (best_ && (hasSwarmed ? !first.mayGainByThreading || hasSeaRoom(space_, stops)
                                     : !first.mayGainByThreading && !first.mayGainByWaiting)) {
                return best_;
            }
        }
        searchMesh(depart, hasRidden, hasSwarmed);
        // Only a front finds the narrow ways through a current that forbids the mesh's headings.
        if (!best_ && !hasRidden && isBeatenByCurrent(departHour)) {
            ride(stops);
        }
        return best_;
    }

    Problem failure(UtcTime depart) {
        if (!faults_.empty() &&
            itinerary_.search(reckonings.back(), space_.hourOf(depart), space_.hourOf(latestArrival(depart)))) {
            return {
                ProblemCode::NoRoute,
                say("A way was found, but it failed the final check and is withheld. %1 Move a place a little, or "
                    "change the date.",
                    faults_.front())};
        }
        return whyNoJourney(ocean_, space_, season_, itinerary_, depart);
    }

private:
    void searchMesh(UtcTime depart, bool hasRidden, bool hasSwarmed) {
        const double departHour = space_.hourOf(depart);
        double swarmFineness = 1;
        for (Reckoning reckoning : reckonings) {
            if (best_) {
                // After a swarm, the mesh can add only a short cut through a channel.
                const double hope = hasSwarmed ? 1 / asHoped : asHoped * reckoning.timeFactor;
                reckoning.horizon = departHour + hope * best_->days() * hoursPerDay;
            }
            if (best_ && hasSwarmed) {
                reckoning.hopefulKmh = std::max(
                    request_.speedKmh,
                    best_->distanceKm() / std::max((best_->days() - best_->waitDays()) * hoursPerDay, 1.0));
            }
            const auto rough =
                itinerary_.search(reckoning, departHour, best_ ? reckoning.horizon : space_.hourOf(deadline_));
            if (!rough) {
                break;
            }
            // A front mends what polishing cannot, between the places at which the search would wait.
            if (!consider(itinerary_.finish(*rough), itinerary_.notes()) && !ride(*rough).course &&
                (!hasRidden || lastWaitIn(*rough))) {
                ride(anchorsOf(*rough));
            }
            const auto isAsHoped = [&] {
                return best_ && hourToBeat() - departHour <= asHoped * (rough->back().arrive - departHour) + 1;
            };
            if (hasSwarmed && !isAsHoped()) {
                swarm(swarmBeside, *rough, swarmFineness);
                swarmFineness += 0.5;
            }
            if (isAsHoped() || (hasSwarmed && best_)) {
                break;
            }
        }
    }

    double firstOpening(const Turn& stop) {
        const Spans& spans = space_.openSpans(stop.point);
        const auto first = std::ranges::lower_bound(spans, stop.arrive, {}, &Span::end);
        return first == spans.end() ? never : first->begin;
    }

    bool hasClosedStop(const Course& stops) {
        return std::ranges::any_of(stops, [&](const Turn& stop) { return firstOpening(stop) > hourToBeat(); });
    }

    /// Whether some stop first opens long after a vehicle that never waits would be there.
    bool mustWait(const Course& stops) {
        double hour = stops.front().leave + hoursPerDay;
        for (std::size_t i = 1; i < stops.size(); ++i) {
            hour += 2 * greatCircleKm(stops[i - 1].point.position, stops[i].point.position) / request_.speedKmh;
            if (firstOpening(stops[i]) > hour) {
                return true;
            }
        }
        return false;
    }

    double hourToBeat() const { return space_.hourOf(best_ ? best_->arrive() : deadline_); }

    /// Keeps the course if it is the earliest so far, and says whether it passed the inspection.
    bool consider(const std::optional<Course>& course, const std::vector<Message>& notes = {}) {
        auto journey = verified(course);
        const bool isSound = journey.has_value();
        if (isSound && journey->arrive() <= deadline_ && (!best_ || journey->arrive() < best_->arrive())) {
            best_ = std::move(journey);
            best_->notes = notes;
        }
        return isSound;
    }

    // A course that fails the inspection has met something that lay between the markers.
    Ride ride(const Course& outline) {
        Ride found;
        for (const double fineness : {1.0, 1.7, 3.0}) {
            found = rideCurrents(space_, outline, fineness, hourToBeat(), stop_);
            if (!found.course || consider(found.course)) {
                break;
            }
        }
        return found;
    }

    // Likewise, but other cells alone give another course.
    void swarm(decltype(swarmThrough)& send, const Course& outline, double fineness = 1) {
        for (const double shift : {1.0, 1.07, 1.15}) {
            const auto course = send(space_, outline, shift * fineness, hourToBeat(), stop_);
            if (!course || consider(course)) {
                break;
            }
        }
    }

    bool isBeatenByCurrent(double departHour) {
        return space_.currents().fastestNearWayKmh(departHour) > request_.speedKmh &&
               itinerary_.deadEnd().lastSurvival < departHour + hoursPerDay;
    }

    std::optional<Journey> verified(const std::optional<Course>& course) {
        if (!course) {
            faults_ = {say("The current allows it only within a hair's breadth.")};
            return std::nullopt;
        }
        Journey journey = journeyAlong(simplified(space_, *course), space_);
        faults_.clear();
        for (const Violation& violation : findViolations(journey.track, hazardsOf(ocean_, request_, easedKm_))) {
            if (!violation.isRelaxedLimit()) {
                faults_.push_back(violation.finding().message);
            }
        }
        const double holdDays = request_.stops.back().terms.stayDays > 0 ? 0 : request_.goalHoldDays;
        const std::vector<Violation> atGoal = findHoldViolations(journey.track.back(), holdDays, ocean_, request_);
        if (const Violation* danger = findEarliestDanger(atGoal)) {
            faults_.push_back(danger->finding().message);
        }
        if (const auto strain = findSpeedViolation(journey.track, *ocean_.currents, request_.speedKmh)) {
            faults_.push_back(strain->finding().message);
        }
        return faults_.empty() ? std::optional(std::move(journey)) : std::nullopt;
    }

    const Ocean& ocean_;
    const JourneyRequest& request_;
    const IceSeason& season_;
    double easedKm_;
    SearchSpace space_;
    Itinerary itinerary_;
    const std::stop_token& stop_;
    UtcTime deadline_;
    std::optional<Journey> best_;
    std::vector<Message> faults_;
};

/// Two years of daily data are costly to read, and each month's ice edge makes the mesh finer. So seasons that will
/// probably do are tried first.
std::vector<UtcDay> shortSeasonEnds(const Ocean& ocean, const JourneyRequest& request, UtcTime depart) {

    const UtcDay last = dayOf(latestArrival(depart));
    double hours = 0;
    for (std::size_t i = 1; i < request.stops.size(); ++i) {
        hours +=
            greatCircleKm(request.stops[i - 1].place.position, request.stops[i].place.position) / request.speedKmh;
    }
    // Twice the direct way in still water, and a month.
    const UtcDay end = dayOf(plusHours(depart, 2 * hours + 30 * hoursPerDay));
    const bool isFine =
        !ocean.ice->coverOn(dayOf(depart), hemisphereFor(request)).charts.front()->pixels().isHeldWhole();
    std::vector<UtcDay> ends;
    // On fine charts every day counts, so the first hope is for a way that is nearly direct.
    if (isFine) {
        ends.push_back(dayOf(plusHours(depart, 1.25 * hours + (3 + request.goalHoldDays) * hoursPerDay)));
    }
    ends.push_back(end);
    std::erase_if(ends, [&](UtcDay each) { return each - dayOf(depart) >= (last - dayOf(depart)) / 2; });
    return ends;
}

} // namespace

Journey planTransit(const Ocean& ocean, const JourneyRequest& request, MarginEasing easing,
                    const std::stop_token& stop) {
    const UtcTime depart = request.depart;
    const Hemisphere hemisphere = hemisphereFor(request);
    if (ocean.ice->choose(dayOf(depart), hemisphere).basis == ChartChoice::Basis::None) {
        throw Problem(ProblemCode::NoIceData, explainMissingIce(*ocean.ice, dayOf(depart), hemisphere));
    }
    requireOpenStart(ocean, request);
    double computeMs = 0;
    const auto timed = [&](const IceSeason& season, Thoroughness thoroughness, std::optional<Problem>* failure) {
        const Stopwatch stopwatch;
        Attempt attempt(ocean, request, season, thoroughness, easing, stop);
        std::optional<Journey> journey = attempt.plan(depart, latestArrival(depart));
        if (!journey && failure != nullptr) {
            *failure = attempt.failure(depart);
        }
        computeMs += stopwatch.milliseconds();
        if (journey) {
            journey->computeMs = computeMs;
        }
        return journey;
    };
    for (const UtcDay end : shortSeasonEnds(ocean, request, depart)) {
        const IceSeason season(*ocean.ice, hemisphere, dayOf(depart), end, stop);
        if (!season.runsOut && !iceAtLaterStops(ocean, request, season, depart)) {
            if (auto journey = timed(season, usually, nullptr)) {
                return std::move(*journey);
            }
        }
    }
    const IceSeason season(*ocean.ice, hemisphere, dayOf(depart),
                           dayOf(latestArrival(depart)) + std::chrono::days(1), stop);
    std::optional<Problem> failure = iceAtLaterStops(ocean, request, season, depart);
    std::optional<Journey> journey = failure ? std::nullopt : timed(season, usually, &failure);
    if (!journey && failure->code() == ProblemCode::NoRoute) {
        journey = timed(season, asLastResort, &failure);
        if (journey) {
            journey->notes.push_back(
                say("To find a way, the stand-off was relaxed within %1 km of any stop close to land.",
                    easedKmFor(request, asLastResort)));
        }
    }
    if (!journey) {
        throw Problem(*failure);
    }
    return std::move(*journey);
}

std::optional<Journey> planTransitBefore(UtcTime deadline, const Ocean& ocean, const JourneyRequest& request,
                                         MarginEasing easing, const std::stop_token& stop) {
    const UtcTime stayEnd =
        plusHours(deadline, (request.stops.back().terms.stayDays + request.goalHoldDays) * hoursPerDay);
    const IceSeason season(*ocean.ice, hemisphereFor(request), dayOf(request.depart),
                           dayOf(stayEnd) + std::chrono::days(1), stop);
    return Attempt(ocean, request, season, usually, easing, stop).plan(request.depart, deadline);
}

Hemisphere hemisphereFor(const JourneyRequest& request) {
    const auto [south, north] =
        std::ranges::minmax(placesOf(request.stops), {}, [](const Place& place) { return place.position.lat; });
    // Two degrees short of the plane's edge, to leave room for a way round.
    if (std::min(-south.position.lat, north.position.lat) > farthestLatitudeBeyondEquator - 2) {
        throw Problem(ProblemCode::PastLimit, say("%1 and %2 are too far into opposite hemispheres for one "
                                                  "journey. Plan two that meet in the tropics.",
                                                  labelOf(south), labelOf(north)));
    }
    return hemisphereOf({south.position.lat + north.position.lat, 0});
}

} // namespace polynya
