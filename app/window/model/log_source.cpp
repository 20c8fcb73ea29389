#include "app/window/model/log_source.h"

#include "app/window/model/mission.h"
#include "planner/io/logs/log_reader.h"

namespace polynya {

LogSource::LogSource(const Mission& mission) : mission_(mission) {
    connect(&mission, &Mission::aboutToOpen, this, &LogSource::takeStored);
    connect(&mission, &Mission::changed, this, &LogSource::followMission);
    connect(&mission, &Mission::opened, this, &LogSource::merge);
    connect(&files_, &FolderWatch::changed, this, &LogSource::read);
    connect(&job_, &LatestJob::failed, this, [this](const Problem& problem) {
        logged_.warnings = {problem.message()};
        merge();
    });
}

void LogSource::takeStored(const SavedMission& saved) {
    job_.cancel();
    files_.watch({});
    logged_ = {.fixes = saved.logged};
    logbook_ = std::make_shared<const Logbook>();
}

void LogSource::followMission() {
    const MissionState& state = mission_.state();
    const std::vector<Path>& logs = state.watch.logs;
    // Logs that the pilot takes away may have been another vehicle's.
    const bool hasLostSome =
        std::ranges::any_of(files_.paths(), [&](const Path& path) { return std::ranges::count(logs, path) == 0; });
    if (hasLostSome) {
        job_.cancel();
        logged_ = {};
    }
    files_.watch(logs);
    if (hasLostSome || typed_ != state.watch.typed || asOf_ != state.asOf) {
        merge();
    }
}

void LogSource::read() {
    job_.start([paths = files_.paths(), known = logged_.fixes](
                   const std::stop_token& stop) { return readLogbookAgain(paths, known, stop); },
               [this](Logbook logbook) {
                   logged_ = std::move(logbook);
                   merge();
               });
}

void LogSource::merge() {
    typed_ = mission_.state().watch.typed;
    asOf_ = mission_.state().asOf;
    logbook_ = std::make_shared<const Logbook>(
        withReports(logged_, typed_).before(asOf_ ? *asOf_ + std::chrono::days(1) : UtcTime::max()));
    emit changed();
}

} // namespace polynya
