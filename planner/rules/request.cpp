#include "planner/rules/request.h"

#include "planner/base/problem.h"
#include "planner/geo/position_text.h"
#include "planner/geo/sphere.h"

namespace polynya {
namespace {

constexpr double fastestKmh = 100;

void validateSections(const JourneyRequest& request) {
    for (std::size_t i = 1; i < request.stops.size(); ++i) {
        const auto& [place, terms] = request.stops[i];
        if (terms.section && (terms.section->passes < 1 || terms.section->passes > mostPasses)) {
            throw Problem(ProblemCode::BadUsage,
                          say("The section to %1 must have from 1 to %2 passes.", labelOf(place), mostPasses));
        }
        if (terms.section && request.findsBestOrder) {
            throw Problem(ProblemCode::BadUsage,
                          say("The section to %1 ties it to the stop before, so the stops cannot be put in "
                              "the best order. Order them before making the section.",
                              labelOf(place)));
        }
    }
}

void validateTerms(const JourneyRequest& request) {
    for (const auto& [place, terms] : std::span(request.stops).subspan(1)) {
        if (!(terms.stayDays >= 0 && terms.stayDays <= longestStayDays) ||
            (terms.latest && terms.earliest > terms.latest)) {
            throw Problem(ProblemCode::BadUsage, say("At %1, the time on station must lie between 0 and %2 days, "
                                                     "and the earliest date must not be after the latest.",
                                                     labelOf(place), longestStayDays));
        }
        if (terms.hasConstraints() && isPaperMethod(request.method)) {
            throw Problem(ProblemCode::BadUsage,
                          say("The paper's method has no section, time on station or dates for a "
                              "stop. Clear those of %1, or use the timed method.",
                              labelOf(place)));
        }
    }
    validateSections(request);
    if (request.findsBestOrder && request.stops.size() > mostOrderedStops + 2) {
        throw Problem(ProblemCode::PastLimit,
                      say("The best order is found for up to %1 stops between the start and the goal. Use fewer.",
                          mostOrderedStops));
    }
}

} // namespace

JourneyRequest JourneyRequest::along(std::shared_ptr<const Line> given) const {
    JourneyRequest flight = between(given->points.front().place, given->points.back().place);
    flight.method = Method::Given;
    flight.line = std::move(given);
    return flight;
}

JourneyRequest JourneyRequest::between(const Place& from, const Place& to) const {
    JourneyRequest other = *this;
    other.stops = {{from}, {to}};
    other.line.reset();
    other.relaxationPlaces.clear();
    other.followed.reset();
    other.method = Method::Timed;
    other.findsBestOrder = other.savesEnergy = other.wantsArrivalRange = false;
    other.bestOfYear.reset();
    return other;
}

JourneyRequest JourneyRequest::through(std::span<const std::size_t> indices) const {
    JourneyRequest part = *this;
    part.stops.clear();
    for (const std::size_t index : indices) {
        part.stops.push_back(stops[index]);
    }
    part.stops.front().terms = {};
    part.goalHoldDays = indices.back() + 1 == stops.size() ? goalHoldDays : 0;
    return part;
}

JourneyRequest JourneyRequest::describing(const Journey& journey) const {
    JourneyRequest described = *this;
    described.stops = journey.stops;
    described.depart = journey.depart();
    described.bestOfYear.reset();
    described.method = journey.method;
    described.speedKmh = journey.speedKmh;
    described.line.reset();
    return described;
}

double JourneyRequest::directHours() const {
    double km = 0;
    for (std::size_t i = 1; i < stops.size(); ++i) {
        const Section section = stops[i].terms.section.value_or(Section{});
        km += greatCircleKm(stops[i - 1].place.position, stops[i].place.position) *
              (section.isMost ? 1 : section.passes);
    }
    return km / speedKmh;
}

std::vector<UtcTime> JourneyRequest::departures() const {
    if (!bestOfYear) {
        return {depart};
    }
    std::vector<UtcTime> firsts;
    for (int month = 1; month <= 12; ++month) {
        firsts.emplace_back(firstDayOf(makeMonth(*bestOfYear, month)));
    }
    return firsts;
}

UtcTime latestArrival(UtcTime depart) {
    const Month month = monthOf(depart);
    return firstDayOf(month + std::chrono::months(longestJourneyMonths)) + (depart - firstDayOf(month));
}

void requireWithinLongest(const Journey& journey) {
    if (journey.arrive() > latestArrival(journey.depart())) {
        throw Problem(
            ProblemCode::NoRoute,
            say("With its stays and dates the journey takes %1 days, and the limit is %2 months. Split it.",
                std::round(journey.days()), longestJourneyMonths));
    }
}

void validate(const JourneyRequest& request) {
    if (request.stops.size() < 2) {
        throw Problem(ProblemCode::BadUsage, say("A journey needs a start and a goal."));
    }
    validateSettings(request);
    validateTerms(request);
    if (request.savesEnergy && !(request.power.throttle && request.power.movingW > 0)) {
        throw Problem(ProblemCode::BadUsage, say("Only a powered vehicle can choose its speed to save energy. "
                                                 "Choose one, such as Tethys LRAUV, or plan for time."));
    }
}

void validateSettings(const JourneyRequest& request) {
    if (request.stops.size() > mostStops || request.waypoints.size() > mostWaypoints) {
        throw Problem(ProblemCode::PastLimit,
                      say("The limits are %1 stops and %2 waypoints. Use fewer.", mostStops, mostWaypoints));
    }
    if (!(request.speedKmh >= minSpeedKmh && request.speedKmh <= fastestKmh)) {
        throw Problem(ProblemCode::BadUsage,
                      say("The speed must lie between %1 km/h and %2 km/h.", minSpeedKmh, fastestKmh));
    }
    if (!(request.caution >= 0 && request.caution <= mostCaution)) {
        throw Problem(ProblemCode::BadUsage, say("The caution must lie between 0 and %1.", mostCaution));
    }
    validate(request.limits);
    validate(request.power);
    for (const Place& stop : placesOf(request.stops)) {
        if (!(std::abs(stop.position.lat) <= 90 && std::abs(stop.position.lon) <= 180)) {
            throw Problem(ProblemCode::BadPlace,
                          say("A stop lies off the globe. Check its latitude and longitude."));
        }
    }
}

} // namespace polynya
