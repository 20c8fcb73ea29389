#include "app/window/model/sea_commands.h"

#include "app/window/model/mission.h"
#include "app/window/model/planned_journey.h"
#include "planner/mission/status.h"
#include "widgets/common/display_text.h"

namespace polynya {

void SeaCommands::addLogs(const std::vector<Path>& paths) {
    mission_.edit(tr("Add Logs"), [&](MissionState& state) {
        // The example's journey is nobody's plan.
        if (!mission_.isExample()) {
            goToSea(state);
        }
        std::vector<Path>& logs = state.watch.logs;
        std::ranges::copy_if(paths, std::back_inserter(logs),
                             [&](const Path& path) { return std::ranges::count(logs, path) == 0; });
    });
}

void SeaCommands::addFix(const Fix& fix, const std::optional<StopCorrection>& correction) {
    mission_.edit(tr("Enter a Fix"), [&](MissionState& state) {
        goToSea(state);
        // One of the same time corrects it.
        std::erase_if(state.watch.typed, [&](const Fix& other) { return other.time == fix.time; });
        state.watch.typed.insert(std::ranges::upper_bound(state.watch.typed, fix.time, {}, &Fix::time), fix);
        state.watch.correction = correction ? correction : state.watch.correction;
    });
}

void SeaCommands::followPlan() {
    mission_.edit(tr("Follow This Plan"), [this](MissionState& state) { goToSea(state); });
}

void SeaCommands::goBackToPlanning() {
    mission_.edit(tr("Back to Planning"), [](MissionState& state) {
        Watch& watch = state.watch;
        watch.route = watch.baseline = nullptr;
        watch.correction.reset();
    });
}

void SeaCommands::goToSea(MissionState& state) const {
    if (const auto journey = planned_.current(); journey && !state.watch.isAtSea()) {
        state.goToSea(journey);
        state.watch.record.push_back(decisionToFollow(*journey, pilotsVoice()));
    }
}

} // namespace polynya
