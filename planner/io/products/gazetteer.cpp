#include "planner/io/products/gazetteer.h"

#include "planner/base/text.h"
#include "planner/geo/position_text.h"
#include "planner/geo/sphere.h"
#include "planner/io/products/practice_ocean.h"
#include "planner/rules/stop_checks.h"

namespace polynya {

Place placeAfloat(std::string_view text, const JourneyRequest& request, const Lazy<Ocean>& ocean,
                  std::vector<Message>& notes) {
    // The paper's names keep their meaning, even where the pilot has other waypoints.
    std::vector<Place> waypoints = request.waypoints;
    std::ranges::copy_if(practice::waypoints(), std::back_inserter(waypoints), [&](const Place& papers) {
        return lowerCase(papers.name) == lowerCase(trimmed(text)) &&
               std::ranges::count(request.waypoints, lowerCase(papers.name),
                                  [](const Place& own) { return lowerCase(own.name); }) == 0;
    });
    Place place = findPlace(text, waypoints, practice::landmarks());
    if (place.name.empty() || std::ranges::count(waypoints, place) > 0) {
        return place;
    }
    if (const GeoPoint water = nearestUsableWater(*ocean, request.limits, place.position).value_or(place.position);
        water != place.position) {
        notes.push_back(say("%1 is taken to mean the nearest usable water, %2 km away at %3.", place.name,
                            rounded(greatCircleKm(place.position, water), 1), formatPosition(water)));
        place.position = water;
    }
    return place;
}

} // namespace polynya
