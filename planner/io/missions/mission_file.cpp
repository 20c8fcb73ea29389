#include "planner/io/missions/mission_file.h"

#include "planner/base/text.h"
#include "planner/io/missions/data_paths.h"
#include "planner/io/missions/mission_json.h"
#include "planner/io/missions/watch_json.h"
#include "planner/io/routes/journey_json.h"
#include "planner/io/tables/text_table.h"

namespace polynya {
namespace {

namespace fs = std::filesystem;

constexpr const char* formatName = "polynya-mission";
constexpr const char* conditionsName = "polynya-conditions";
constexpr int formatVersion = 5;

/// With links followed, so that ".." means what it seems to.
Path folderOf(const Path& file) {
    std::error_code error;
    const Path real = fs::weakly_canonical(fs::absolute(file), error);
    return (error ? fs::absolute(file) : real).parent_path();
}

void requireNotNewer(const Path& path) {
    Json version;
    try {
        if (isMissionFile(path)) {
            withJsonFile(path, {}, [&](const Json& root) { version = root.at("version").get<double>(); });
        }
    } catch (const Problem&) {
        // A damaged file may be replaced.
        return;
    }
    if (version > formatVersion) {
        throw Problem(ProblemCode::CannotWrite,
                      say("%1 was saved by a newer Polynya, and was left untouched. Save under another name.",
                          path.string()));
    }
}

} // namespace

SavedMission readMission(const Path& path) {
    SavedMission mission;
    Path savedIn;
    withJsonFile(path, Message::verbatim("JSON"), [&](const Json& root) {
        requireFormat(root, path, formatName, formatVersion, say("a Polynya mission"));
        try {
            mission.state = missionStateFrom(root);
            if (const auto journey = optionalIn<Json>(root, "journey")) {
                mission.journey = std::make_shared<const Journey>(journeyFrom(*journey));
            }
            mission.logged = storedFixesFrom(root.value("logbook", Json::array()));
            if (root.value("watch", Json::object()).value("at_sea", false) && mission.journey) {
                Watch& watch = mission.state.watch;
                watch.route = mission.journey;
                watch.baseline = watch.baseline ? watch.baseline : watch.route;
            }
        } catch (const Problem& problem) {
            throw Problem(ProblemCode::BadFile,
                          say("The mission %1 is damaged. %2", path.string(), problem.message()));
        }
        savedIn = pathFromStored(root.value("saved_in", ""));
        mission.original = pathFromStored(root.value("original", ""));
    });
    for (Path* data : pathsIn(mission.state)) {
        *data = pathFromStored(data->string());
        // The mission may have moved with its data, or without it.
        const Path beside = (folderOf(path) / *data).lexically_normal();
        const Path before = (savedIn / *data).lexically_normal();
        std::error_code error;
        *data = !fs::exists(beside, error) && before.is_absolute() ? before : beside;
    }
    findMovedPaths(pathsIn(mission.state), folderOf(path), mission.notes);
    return mission;
}

void writeMission(const SavedMission& mission, const Path& path) {
    writeFileAtomically(path, missionFileOf(mission, path).bytes);
}

OutputFile missionFileOf(const SavedMission& mission, const Path& path) {
    requireNotNewer(path);
    const Path folder = folderOf(path);
    MissionState state = mission.state;
    for (Path* data : pathsIn(state)) {
        *data = storedPath(fs::absolute(*data).lexically_normal().lexically_proximate(folder));
    }
    Json root{{"format", formatName}, {"version", formatVersion}, {"saved_in", storedPath(folder)}};
    if (!mission.original.empty()) {
        root["original"] = storedPath(mission.original);
    }
    root.update(jsonOf(state));
    const auto& journey = mission.journey ? mission.journey : state.watch.route;
    root["journey"] = journey ? jsonOf(*journey) : Json();
    root["logbook"] = storedFixesJson(mission.logged);
    return {path, readableText(root)};
}

Json conditionsJson(const MissionState& state) {
    MissionState anywhere = state;
    for (Path* data : pathsIn(anywhere.sources)) {
        *data = storedPath(fs::absolute(*data).lexically_normal());
    }
    anywhere.givenRoute.reset();
    anywhere.alternatives.clear();
    anywhere.watch = {};
    const Json whole = jsonOf(anywhere);
    Json json{{"format", conditionsName}, {"version", formatVersion}};
    for (const char* key : {"data", "vehicle", "settings", "keep_out", "refuges", "progress", "learned"}) {
        json[key] = whole[key];
    }
    return json;
}

MissionState conditionsFrom(const Json& json, const Path& path) {
    requireFormat(json, path, conditionsName, formatVersion, say("JSON from plan"));
    MissionState state = missionStateFrom(json);
    for (Path* data : pathsIn(state)) {
        *data = pathFromStored(data->string());
    }
    return state;
}

bool isPlanOutputFile(const Path& path) {
    constexpr std::size_t maxBytes = 100'000'000;
    if (std::error_code error; !fs::is_regular_file(path, error) || fs::is_empty(path, error)) {
        return false;
    }
    const std::string text = decodedText(readStartOfFile(path, maxBytes));
    return text.contains(conditionsName) && Json::parse(text, nullptr, false).contains("conditions");
}

bool isMissionFile(const Path& path) {
    std::error_code error;
    return fs::is_regular_file(path, error) && !fs::is_empty(path, error) &&
           contains(decodedText(readStartOfFile(path, 512)), formatName);
}

} // namespace polynya
