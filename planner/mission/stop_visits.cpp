#include "planner/mission/stop_visits.h"

#include "planner/base/text.h"
#include "planner/geo/position_text.h"
#include "planner/geo/sphere.h"

#include <ranges>

namespace polynya {
namespace {

/// A visit that falls in a longer gap between fixes is only assumed.
constexpr double maxObservedGapHours = 48;
/// A vehicle may be this much faster than planned.
constexpr double speedTolerance = 1.1;
/// A stay counts as served once this fraction of it is.
constexpr double servedFraction = 0.9;

/// Finds the visit to one stop in a track, and removes the part of the track before the visit ends.
class VisitMatcher {
public:
    VisitMatcher(const Journey& journey, std::span<const TimeSpan> plannedVisits, std::size_t stop, Track& flown)
        : journey_(journey), stop_(stop), position_(journey.stops[stop].place.position),
          terms_(journey.stops[stop].terms), flown_(flown),
          // Stops that lie close together must be told apart.
          arrivalKm_(
              std::clamp(getDistanceKm(journey.stops[stop - 1].place.position) / 3, 1.0, stopSurfacingRadiusKm)) {
        const TimeSpan leg{plannedVisits[stop - 1].end, plannedVisits[stop].begin};
        const double plannedKmh = leg.end > leg.begin ? lengthKm(partOf(journey.track, leg.begin, leg.end)) /
                                                            hoursBetween(leg.begin, leg.end)
                                                      : 0;
        maxKmh_ = speedTolerance * std::max(journey.speedKmh, plannedKmh);
    }

    /// Cuts the track at the arrival. A visit between two fixes counts once the vehicle is seen to head for the
    /// following stop, or if it `isKnownPassed`.
    bool findArrival(bool isKnownPassed) {
        std::optional<std::size_t> possibleVisit;
        for (std::size_t i = 0; i < flown_.size(); ++i) {
            const TrackPoint from = flown_[i > 0 ? i - 1 : 0];
            const TrackPoint to = flown_[i];
            for (const TrackPoint& point : densified({from, to}, 1)) {
                if (getDistanceKm(point.position) <= arrivalKm_ && !(terms_.earliest > point.time)) {
                    cutAt(i, point);
                    return true;
                }
            }
            const double detourKm =
                getDistanceKm(from.position) + getDistanceKm(to.position) - 2 * stopTurnRadiusKm;
            if (i > 0 && detourKm <= maxKmh_ * hoursBetween(from.time, to.time) && !(terms_.earliest > to.time)) {
                possibleVisit = i;
            }
            if (possibleVisit && isHeadingOn(from.position, to.position)) {
                isKnownPassed = true;
                break;
            }
        }
        if (!possibleVisit || !isKnownPassed) {
            return false;
        }
        const TrackPoint from = flown_[*possibleVisit - 1];
        const UtcTime time = plusHours(from.time, getDistanceKm(from.position) / maxKmh_);
        cutAt(*possibleVisit, {position_, std::min(time, flown_[*possibleVisit].time)});
        return true;
    }

    /// For a vehicle that is known to be on station.
    void setArrival(UtcTime time) { lastFixBefore_ = arrival_ = {position_, time}; }

    /// Time since the arrival, less the travel from the stop to the point.
    double computeDaysOnStation(const TrackPoint& point) const {
        const double travelHours =
            std::max(getDistanceKm(point.position) - stopSurfacingRadiusKm, 0.0) / journey_.speedKmh;
        return std::max(daysBetween(arrival_.time, point.time) - travelHours / hoursPerDay, 0.0);
    }

    /// After the arrival, cuts the track where the stay ends. Empty while the vehicle is still on station.
    std::optional<StopVisit> findDeparture() {
        const auto end = std::ranges::find_if(flown_, [&](const TrackPoint& point) {
            return getDistanceKm(point.position) > stationDepartureKm ||
                   computeDaysOnStation(point) >= terms_.stayDays;
        });
        if (end == flown_.end()) {
            return std::nullopt;
        }
        StopVisit visit{
            stop_, gapHours_ > maxObservedGapHours ? StopVisit::Evidence::Assumed : StopVisit::Evidence::Observed,
            terms_.stayDays};
        if (getDistanceKm(end->position) > stationDepartureKm && terms_.stayDays > 0) {
            // Interpolated positions say nothing of a stay, so it is the time that travel between real fixes
            // leaves.
            const double travelKm = getDistanceKm(lastFixBefore_.position) + getDistanceKm(end->position);
            const double spareDays = daysBetween(lastFixBefore_.time, end->time) - travelKm / maxKmh_ / hoursPerDay;
            if (spareDays < servedFraction * terms_.stayDays) {
                visit = {stop_, StopVisit::Evidence::StayCutShort, std::max(spareDays, 0.0)};
            } else if (end != flown_.begin() && hoursBetween(end[-1].time, end->time) > maxObservedGapHours) {
                visit.evidence = StopVisit::Evidence::Assumed;
            }
        }
        flown_.erase(flown_.begin(), end == flown_.begin() ? end : end - 1);
        return visit;
    }

private:
    double getDistanceKm(GeoPoint point) const { return greatCircleKm(point, position_); }

    bool isHeadingOn(GeoPoint from, GeoPoint to) const {
        if (stop_ + 1 == journey_.stops.size()) {
            return false;
        }
        const GeoPoint next = journey_.stops[stop_ + 1].place.position;
        return getDistanceKm(to) > getDistanceKm(from) && greatCircleKm(to, next) < greatCircleKm(from, next);
    }

    /// `arrival` lies between the fix before `index` and that one.
    void cutAt(std::size_t index, const TrackPoint& arrival) {
        arrival_ = arrival;
        lastFixBefore_ = flown_[index > 0 ? index - 1 : 0];
        const bool hasFixAtStop =
            std::min(getDistanceKm(lastFixBefore_.position), getDistanceKm(flown_[index].position)) <= arrivalKm_;
        gapHours_ = hasFixAtStop ? 0 : hoursBetween(lastFixBefore_.time, flown_[index].time);
        flown_.erase(flown_.begin(), flown_.begin() + static_cast<std::ptrdiff_t>(index));
        flown_.insert(flown_.begin(), arrival);
    }

    const Journey& journey_;
    std::size_t stop_;
    GeoPoint position_;
    StopTerms terms_;
    Track& flown_;
    double arrivalKm_;
    /// Upper bound on the speed over ground.
    double maxKmh_ = 0;
    TrackPoint arrival_;
    TrackPoint lastFixBefore_;
    double gapHours_ = 0;
};

} // namespace

VisitSequence matchVisits(const Journey& journey, Track flown, const StopCorrection& from,
                          std::size_t minNextStop) {
    const std::vector<TimeSpan> plannedVisits = journey.visits();
    for (VisitSequence sequence{.nextStop = from.nextStop};; ++sequence.nextStop) {
        const std::size_t stop = sequence.nextStop;
        const bool isKnownPassed = stop < minNextStop;
        VisitMatcher matcher(journey, plannedVisits, stop, flown);
        if (stop == from.nextStop && from.servedDays) {
            matcher.setArrival(plusHours(from.time, -*from.servedDays * hoursPerDay));
        } else if (!matcher.findArrival(isKnownPassed)) {
            if (!isKnownPassed) {
                return sequence;
            }
            sequence.passed.push_back({stop, StopVisit::Evidence::Missed});
            continue;
        }
        if (const auto visit = stop + 1 < journey.stops.size() ? matcher.findDeparture() : std::nullopt) {
            sequence.passed.push_back(*visit);
            continue;
        }
        const double days =
            flown.empty() ? from.servedDays.value_or(0) : matcher.computeDaysOnStation(flown.back());
        if (!isKnownPassed) {
            sequence.daysOnStation = days;
            return sequence;
        }
        sequence.passed.push_back({stop, StopVisit::Evidence::StayCutShort, days});
    }
}

std::vector<StopVisit> inferVisits(const Journey& journey, const TrackPoint& fix, UtcTime plannedTime,
                                   std::size_t nextStop) {
    double travelDays = 0;
    for (const auto& [from, to] : partOf(journey.track, journey.depart(), plannedTime) | std::views::pairwise) {
        travelDays += from.position == to.position ? 0 : daysBetween(from.time, to.time);
    }
    const double elapsedDays = daysBetween(journey.depart(), fix.time);
    const auto passedStops = std::span(journey.stops).first(nextStop).subspan(1);
    if (travelDays > speedTolerance * elapsedDays ||
        std::ranges::any_of(passedStops, [&](const Stop& stop) { return stop.terms.earliest > fix.time; })) {
        return matchVisits(journey, {journey.track.front(), fix}, {journey.depart()}, nextStop).passed;
    }
    const auto evidence = elapsedDays * hoursPerDay > maxObservedGapHours ? StopVisit::Evidence::Assumed
                                                                          : StopVisit::Evidence::Observed;
    std::vector<StopVisit> visits;
    double spareDays = std::max(elapsedDays - travelDays, 0.0);
    for (const Stop& stop : passedStops) {
        const double servedDays = std::min(spareDays, stop.terms.stayDays);
        spareDays -= servedDays;
        visits.push_back(
            {visits.size() + 1,
             servedDays < servedFraction * stop.terms.stayDays ? StopVisit::Evidence::StayCutShort : evidence,
             servedDays});
    }
    return visits;
}

std::optional<Message> describeVisit(const StopVisit& visit, const Journey& journey) {
    const auto& [place, terms] = journey.stops[visit.stop];
    switch (visit.evidence) {
    case StopVisit::Evidence::Assumed:
        return say("No fix shows the visit to %1, but there was time for it, so it is taken as done. If it is not, "
                   "name stop %2 as the next.",
                   labelOf(place), visit.stop);
    case StopVisit::Evidence::Missed:
        return say("The vehicle has gone past %1 without reaching it, so that stop is skipped. To send it back, "
                   "name stop %2 as the next.",
                   labelOf(place), visit.stop);
    case StopVisit::Evidence::StayCutShort:
        return say("The vehicle has left %1 with %2 days of its stay not served, so that stop is skipped. To send "
                   "it back, name stop %3 as the next.",
                   labelOf(place), rounded(terms.stayDays - visit.servedDays, 1), visit.stop);
    case StopVisit::Evidence::Observed: break;
    }
    return std::nullopt;
}

} // namespace polynya
