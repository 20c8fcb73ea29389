#include "planner/rules/stop_checks.h"

#include "planner/base/text.h"
#include "planner/geo/sphere.h"
#include "planner/rules/fixed_hazards.h"
#include "planner/rules/ice_hazards.h"

namespace polynya {

namespace {

Hazard* dangerAt(const Hazards& hazards, const TrackPoint& at) {
    const auto found = std::ranges::find_if(
        hazards, [&](const auto& hazard) { return hazard->severity() == Severity::Danger && hazard->closes(at); });
    return found == hazards.end() ? nullptr : found->get();
}

/// Looks on ever wider circles, out to 2,500 km, for a place that nothing closes.
std::optional<GeoPoint> nearestOpen(const Hazards& hazards, GeoPoint from) {
    constexpr int circles = 70;
    constexpr int bearings = 36;
    for (int circle = -1; circle < circles; ++circle) {
        for (int i = 0; i < (circle < 0 ? 1 : bearings); ++i) {
            const GeoPoint exact = travelled(from, 360.0 * i / bearings, std::pow(1.12, circle));
            const GeoPoint point = circle < 0 ? from : GeoPoint{rounded(exact.lat, 3), rounded(exact.lon, 3)};
            if (std::ranges::none_of(hazards, [&](const auto& hazard) { return hazard->closes({point}); })) {
                return point;
            }
        }
    }
    return std::nullopt;
}

Message nearestWater(const Hazards& hazards, GeoPoint from) {
    const auto point = nearestOpen(hazards, from);
    return point ? say("The nearest water that will do is %1 km away, at %2.",
                       std::round(greatCircleKm(from, *point)), formatPosition(*point))
                 : say("Choose another place.");
}

} // namespace

std::optional<GeoPoint> nearestUsableWater(const Ocean& ocean, const Limits& limits, GeoPoint from) {
    const JourneyRequest request{.limits = limits};
    return nearestOpen(fixedHazardsOf(ocean, request, 0), from);
}

void requireUsableStops(const Ocean& ocean, const JourneyRequest& request) {
    if (request.line) {
        return;
    }
    Hazards hazards = fixedHazardsOf(ocean, request, 0);
    const JourneyRequest unrelaxed{.limits = request.limits};
    if (request.method != Method::Timed) {
        // The other methods fly through the rest, and their verdict says so.
        std::erase_if(hazards, [](const auto& hazard) {
            return hazard->kind() == Concern::KeepOut || hazard->kind() == Concern::Shallows;
        });
    }
    std::optional<ProblemCode> code;
    std::vector<Message> sentences;
    for (const Place& place : placesOf(request.stops)) {
        if (Hazard* hazard = dangerAt(hazards, {place.position})) {
            const Problem refusal = hazard->refusal(place, request.depart);
            code = code.value_or(refusal.code());
            sentences.push_back(refusal.message());
            if (hazard->kind() != Concern::Region) {
                sentences.push_back(nearestWater(fixedHazardsOf(ocean, unrelaxed, 0), place.position));
            }
        }
    }
    if (code) {
        throw Problem(*code, joined(sentences, " "));
    }
}

void requireOpenStart(const Ocean& ocean, const JourneyRequest& request) {
    const Hazards hazards = iceHazardsOf(ocean, request);
    if (Hazard* hazard = dangerAt(hazards, {request.start().position, request.depart})) {
        throw hazard->refusal(request.start(), request.depart);
    }
}

} // namespace polynya
