#include "app/window/first_mission.h"

#include "app/window/model/examples.h"
#include "planner/geo/place_names.h"
#include "planner/mission/suggested_dates.h"

#include <utility>

namespace polynya {

FirstMission firstMission(const Options& options, UtcTime now) {
    FirstMission first{.saved = missionFrom(options),
                       .path = options.mission.value_or(""),
                       .hasDefaultDate = !options.mission && !options.depart && !options.year};
    MissionState& state = first.saved.state;
    first.hasDefaultOutlook = !options.mission && !options.preset && !state.outlook && !state.sources.ice.empty();
    if (first.hasDefaultDate) {
        state.settings.depart = defaultDeparture(now);
    }

    if (!options.logs.empty()) {
        state.watch.logs.clear();
        std::ranges::transform(options.logs, std::back_inserter(state.watch.logs),
                               [](const Path& path) { return std::filesystem::absolute(path); });
        if (first.saved.journey && !state.watch.isAtSea()) {
            state.goToSea(first.saved.journey);
        }
        first.followsFirstJourney = state.hasEnds() && !state.watch.isAtSea();
    }
    first.isExample = options.logs.empty() && state.stops().empty() && state.sources.ice.empty() &&
                      !options.waypoints && first.hasDefaultDate;
    if (first.isExample) {
        const auto examples = Examples::all();
        const MissionState& example = examples.front().mission;
        state.setStops(options.preset ? examples.back().mission.stops() : example.stops());
        state.settings.depart = example.settings.depart;
        if (!options.speed && !options.vehicle && !options.preset) {
            state.setVehicle(vehicleFrom(options, example.vehicle()));
        }
    }
    return first;
}

} // namespace polynya
