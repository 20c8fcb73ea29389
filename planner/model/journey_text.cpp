#include "planner/model/journey_text.h"

#include "planner/base/problem.h"
#include "planner/base/text.h"
#include "planner/geo/position_text.h"

namespace polynya {

std::string_view nameOf(Method method) {
    switch (method) {
    case Method::Composed: return "composed";
    case Method::OneMonth: return "month";
    case Method::Given: return "given";
    case Method::Timed: break;
    }
    return "timed";
}

Method methodNamed(std::string_view name) {
    for (const Method method : {Method::Timed, Method::Composed, Method::OneMonth, Method::Given}) {
        if (nameOf(method) == name) {
            return method;
        }
    }
    throw Problem(ProblemCode::BadUsage, say("\"%1\" is not a method. Use timed, composed, month or given.", name));
}

std::string_view nameOf(BatteryUse::Endurance endurance) {
    return std::array{"unknown", "enough", "reserve", "exhausted"}[static_cast<int>(endurance)];
}

Message titleOf(const Journey& journey) {
    return say("%1 to %2", labelOf(journey.stops.front().place), labelOf(journey.stops.back().place));
}

Message summaryOf(const Journey& journey) {
    const Message depart = dateOf(journey.depart());
    const Message arrive = dateOf(journey.arrive());
    const double days = rounded(journey.days(), 1);
    const double waitDays = rounded(journey.waitDays(), 1);
    const double km = std::round(journey.distanceKm());
    std::vector<Message> sentences{
        journey.reachesGoal() ? say("Leaves %1 and arrives %2: %3 days, %4 of them waiting, and %5 km at %6 km/h.",
                                    depart, arrive, days, waitDays, km, rounded(journey.speedKmh, 2))
                              : say("Leaves %1 and does not arrive, but shelters until %2: %3 days, %4 of them "
                                    "waiting, and %5 km at %6 km/h.",
                                    depart, arrive, days, waitDays, km, rounded(journey.speedKmh, 2))};
    if (const auto& range = journey.arrivalRange; range && !range->latest) {
        sentences.push_back(say("In light ice it could arrive on %1; heavy ice could keep it out for the season.",
                                dateOf(range->soonest)));
    } else if (range && dayOf(range->soonest) != dayOf(*range->latest)) {
        sentences.push_back(say("As the ice turns out, it may arrive between %1 and %2.", dateOf(range->soonest),
                                dateOf(*range->latest)));
    }
    if (journey.closestIceKm) {
        sentences.push_back(journey.verdict.find(Concern::Outlook) != nullptr
                                ? say("Its closest approach to charted or expected ice is %1 km.",
                                      rounded(*journey.closestIceKm, 1))
                                : say("Its closest approach to ice is %1 km.", rounded(*journey.closestIceKm, 1)));
    }
    if (journey.minSeabedDepthM) {
        sentences.push_back(say("Its shallowest water is %1 m.", std::floor(*journey.minSeabedDepthM)));
    }
    return joined(sentences, " ");
}

Message descriptionOf(const Stage& stage) {
    if (stage.passes > 0) {
        return say("Section from %1 to %2: %3 passes, %4 km on the line (%5 days)", labelOf(stage.from),
                   labelOf(stage.farEnd), stage.passes, std::round(stage.lineKm()), rounded(stage.days(), 1));
    }
    if (stage.driftKm > 0) {
        return say("Loiter within %1 km of %2 until %3 (%4 days)", std::ceil(stage.driftKm), labelOf(stage.to),
                   dateOf(stage.end), rounded(stage.days(), 1));
    }
    if (stage.isOnStation) {
        return say("On station at %1 until %2 (%3 days)", labelOf(stage.to), dateOf(stage.end),
                   rounded(stage.days(), 1));
    }
    if (stage.isWait()) {
        return say("Wait at %1 until %2 (%3 days)", labelOf(stage.to), dateOf(stage.end), rounded(stage.days(), 1));
    }
    return say("Travel from %1 to %2 (%3 days)", labelOf(stage.from), labelOf(stage.to), rounded(stage.days(), 1));
}

} // namespace polynya
