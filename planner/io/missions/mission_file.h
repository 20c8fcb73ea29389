#pragma once

#include "planner/io/json_file.h"
#include "planner/mission/mission_state.h"

namespace polynya {

constexpr const char* missionExtension = ".polynya";

/// What a mission file holds.
struct SavedMission {
    MissionState state;
    /// The answer to the state when it was saved, or at sea the route in force; null if it had none.
    std::shared_ptr<const Journey> journey;
    /// In a recovery copy, the file that the pilot was working on, if any.
    Path original;
    /// About data that was found somewhere new. Not stored.
    std::vector<Message> notes;
    /// What the logs held, so that the track outlives them.
    std::vector<Fix> logged;
};

/// Data paths come back absolute. Throws a Problem if the file is damaged or from a newer version.
SavedMission readMission(const Path& path);
/// Atomically, with data paths relative to the file. Throws a Problem on failure, or if it would replace a newer
/// version's file.
void writeMission(const SavedMission& mission, const Path& path);
/// What that would write.
OutputFile missionFileOf(const SavedMission& mission, const Path& path);
/// The data, vehicle, limits, refuges and progress alone, with absolute paths, for a plan to carry with it.
Json conditionsJson(const MissionState& state);
/// Meant for `withJsonFile` on `path`.
MissionState conditionsFrom(const Json& json, const Path& path);
/// By its first bytes.
bool isMissionFile(const Path& path);
/// Whether the file is JSON that `plan` or `replan` printed, with its conditions.
bool isPlanOutputFile(const Path& path);

} // namespace polynya
