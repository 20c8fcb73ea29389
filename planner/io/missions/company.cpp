#include "planner/io/missions/company.h"

#include "planner/io/logs/log_reader.h"
#include "planner/io/missions/mission_file.h"
#include "planner/io/routes/route_reader.h"

namespace polynya {
namespace {

Track trackOfMission(const Path& path, const std::stop_token& stop) {
    const SavedMission saved = readMission(path);
    const Watch& watch = saved.state.watch;
    Track track = withReports(readLogbookAgain(watch.logs, saved.logged, stop), watch.typed).track();
    if (const auto& journey = saved.journey; journey && (track.empty() || track.back().time < journey->arrive())) {
        const Track rest = track.empty() ? journey->track
                                         : partOf(journey->track, std::max(track.back().time, journey->depart()),
                                                  journey->arrive());
        track.insert(track.end(), rest.begin() + (track.empty() ? 0 : 1), rest.end());
    }
    if (track.empty()) {
        throw Problem(ProblemCode::BadUsage,
                      say("%1 holds no planned journey. Plan it and save it first.", path.string()));
    }
    return track;
}

Track trackOfShip(const Path& path, const std::stop_token& stop) {
    // As a route first, since a logbook would take a ship's speed for an error.
    if (Line line; succeeds([&] { line = routeOf(readRouteFile(path), path); }) && line.isTimed()) {
        return line.track();
    }
    if (Logbook log; succeeds([&] { log = readLogbook(std::array{path}, UtcTime::max(), stop); })) {
        return log.track();
    }
    throwIfStopped(stop);
    throw Problem(
        ProblemCode::BadFile,
        say("%1 is neither a mission nor a track. A track needs a time at every position.", path.string()));
}

} // namespace

Companion readCompanion(const Path& path, const std::stop_token& stop) {
    Journey journey{.track = isMissionFile(path) ? trackOfMission(path, stop) : trackOfShip(path, stop)};
    journey.stops = {{{"", journey.track.front().position}}, {{"", journey.track.back().position}}};
    journey.stages = {
        {Stage::Kind::Travel, journey.stops[0].place, journey.stops[1].place, journey.depart(), journey.arrive()}};
    return {(path.has_filename() ? path : path.parent_path()).stem().string(),
            std::make_shared<const Journey>(std::move(journey))};
}

} // namespace polynya
