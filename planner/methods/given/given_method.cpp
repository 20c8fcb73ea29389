#include "planner/methods/given/given_method.h"

#include "planner/base/problem.h"
#include "planner/geo/position_text.h"
#include "planner/geo/sphere.h"
#include "planner/model/leg_time.h"

namespace polynya {
namespace {

constexpr double stepKm = 2;
/// As a fraction of the vehicle's speed.
constexpr double maxSpeedChange = 0.025;

/// Times a track point by point, adding one at each midnight and change of current, since speed over ground changes
/// along a leg.
class Flight {
public:
    Flight(const Ocean& ocean, const JourneyRequest& request, GeoPoint start)
        : track{{start, request.depart}}, ocean_(ocean), request_(request) {}

    void arriveAfter(double hours, GeoPoint at) {
        hours_ += hours;
        track.push_back({at, now()});
    }

    void flyTo(GeoPoint to) {
        const RhumbLine line(track.back().position, to);
        const int steps = static_cast<int>(line.lengthKm() / stepKm) + 1;
        const EastNorth step{line.displacementKm().east / steps, line.displacementKm().north / steps};
        // Speed over ground at the last track point.
        std::optional<double> legKmh;
        for (int i = 0; i < steps; ++i) {
            const GeoPoint middle = line.at((i + 0.5) / steps);
            for (double done = 0; done < 1;) {
                const double whole = legHours(step, currentAt(middle), request_.speedKmh);
                if (whole == never) {
                    throw Problem(
                        ProblemCode::CurrentTooStrong,
                        say("At %1 km/h the vehicle cannot hold this route against the current at %2 on %3. "
                            "Raise the speed.",
                            request_.speedKmh, formatPosition(middle), dateOf(now())));
                }

                // A track point is added wherever the speed over ground has changed, so that no leg needs more than
                // `maxSpeedRatio` times the vehicle's speed.
                const double stepKmh = whole > 0 ? step.length() / whole : 0;
                if (legKmh && done == 0 && std::abs(stepKmh - *legKmh) > maxSpeedChange * request_.speedKmh) {
                    track.push_back({line.at(1.0 * i / steps), now()});
                    legKmh.reset();
                }
                legKmh = legKmh.value_or(stepKmh);
                const double hoursLeftInField = hoursBetween(request_.depart, fieldEnd_) - hours_;
                if ((1 - done) * whole <= hoursLeftInField + 1e-6) {
                    hours_ += (1 - done) * whole;
                    break;
                }
                done += hoursLeftInField / whole;
                hours_ += hoursLeftInField;
                track.push_back({line.at((i + done) / steps), fieldEnd_});
                legKmh.reset();
            }
        }
        track.push_back({to, now()});
    }

    Track track;

private:
    UtcTime now() const { return plusHours(request_.depart, hours_); }

    EastNorth currentAt(GeoPoint point) {
        if (now() >= fieldEnd_) {
            requireWithinLimit();
            const CurrentPeriod period = ocean_.currents->periodAt(now());
            field_ = ocean_.currents->load(period.sources);
            fieldEnd_ = period.end;
        }
        return field_->at(point);
    }

    void requireWithinLimit() const {
        if (now() > latestArrival(request_.depart)) {
            throw Problem(
                ProblemCode::PastLimit,
                say("At %1 km/h this route takes more than the limit of %2 months. Raise the speed, or split it.",
                    request_.speedKmh, longestJourneyMonths));
        }
    }

    const Ocean& ocean_;
    const JourneyRequest& request_;
    std::shared_ptr<const CurrentField> field_;
    UtcTime fieldEnd_ = UtcTime::min();
    double hours_ = 0;
};

void flyLine(Flight& flight, const Line& line, double speedKmh, const std::stop_token& stop) {
    const bool keepsTiming = line.isTimedAt(speedKmh);
    const Track given = line.track();
    for (std::size_t i = 1; i < given.size(); ++i) {
        throwIfStopped(stop);
        if (keepsTiming || given[i].position == given[i - 1].position) {
            flight.arriveAfter(hoursBetween(given[i - 1].time, given[i].time), given[i].position);
        } else {
            flight.flyTo(given[i].position);
        }
    }
}

} // namespace

std::vector<Stage> buildStages(const Track& track, const std::vector<Place>& stops,
                               std::span<const UtcTime> stayEnds) {
    const auto stopAt = [&](GeoPoint position) { return std::ranges::find(stops, position, &Place::position); };
    const auto placeAt = [&](GeoPoint position) {
        return stopAt(position) != stops.end() ? *stopAt(position) : Place{"", position};
    };
    std::vector<Stage> stages;
    for (std::size_t i = 1; i < track.size(); ++i) {
        const TrackPoint& from = track[i - 1];
        const TrackPoint& to = track[i];
        if (to.time == from.time) {
            continue;
        }
        const Stage::Kind kind = to.position == from.position ? Stage::Kind::Wait : Stage::Kind::Travel;
        if (stages.empty() || stages.back().kind != kind || stopAt(from.position) != stops.end()) {
            stages.push_back({kind, placeAt(from.position), {}, from.time});
        }
        stages.back().to = placeAt(to.position);
        stages.back().end = to.time;
        stages.back().isOnStation = std::ranges::binary_search(stayEnds, to.time);
    }
    return stages;
}

std::optional<Track> tryFlyLeg(const Ocean& ocean, const TrackPoint& from, GeoPoint to, double speedKmh) {
    const JourneyRequest request{.depart = from.time, .speedKmh = speedKmh};
    Flight flight(ocean, request, from.position);
    try {
        flight.flyTo(to);
    } catch (const Problem& problem) {
        if (problem.code() != ProblemCode::CurrentTooStrong && problem.code() != ProblemCode::PastLimit) {
            throw;
        }
        return std::nullopt;
    }
    return std::move(flight.track);
}

Journey flyAsGiven(const Ocean& ocean, const JourneyRequest& request, const std::stop_token& stop) {
    Flight flight(ocean, request, request.start().position);
    std::vector<UtcTime> staysEnd;
    for (const auto& [place, terms] : std::span(request.stops).subspan(1)) {
        throwIfStopped(stop);
        if (request.line) {
            flyLine(flight, *request.line, request.speedKmh, stop);
        } else {
            flight.flyTo(place.position);
        }
        if (terms.earliest > flight.track.back().time) {
            flight.arriveAfter(hoursBetween(flight.track.back().time, *terms.earliest), place.position);
        }
        if (terms.stayDays > 0) {
            flight.arriveAfter(terms.stayDays * hoursPerDay, place.position);
            staysEnd.push_back(flight.track.back().time);
        }
    }
    if (flight.track.back().time > latestArrival(request.depart)) {
        throw Problem(ProblemCode::PastLimit,
                      say("This route lasts more than the limit of %1 months. Split it.", longestJourneyMonths));
    }
    Journey journey{.track = std::move(flight.track)};
    journey.stages = buildStages(journey.track, placesOf(request.stops), staysEnd);
    return journey;
}

} // namespace polynya
