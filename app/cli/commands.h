#pragma once

#include "app/cli/report.h"
#include "app/options/options.h"
#include "planner/advice/planning.h"
#include "planner/io/products/ocean_loader.h"
#include "planner/io/routes/route_file.h"
#include "planner/io/vehicle_lists/vehicle_export.h"
#include "planner/rules/validation.h"

namespace polynya {

struct Logbook;

/// The options of single commands.
struct CommandOptions {
    std::vector<std::string> outputs;
    VehicleExportSettings lists;
    std::string month;
    std::string at;
    std::vector<std::string> places;
    std::string date;
    std::string route;
    /// Of the route file, from 1.
    std::optional<std::size_t> line;
    std::string years;
    bool eachYear = false;
    std::string between;
    double stepDays = 5;
    std::optional<std::size_t> nextStop;
    std::optional<double> servedDays;
    bool keepsAssumed = false;
    bool confirmsFix = false;
    std::optional<std::string> disabledSince;
    std::optional<std::string> saveAs;
    std::optional<std::string> forget;
    std::string hemisphere;
    std::string months;
    bool isDaily = false;
    bool wantsLatest = false;
    bool wantsUpdate = false;
    std::optional<std::string> product;
    bool isDryRun = false;
    std::string folder;
};

// Each throws a Problem on failure.
using Command = Report(const Options& options, const CommandOptions& own, Warnings& warnings);
Command runPlan, runReplan, runWindow, runConfidence, runReach, runVehicles;
Command runLog, runStatus;
Command runForecast, runCaution, runRehearse;
Command runPathBook, runMesh, runProbe, runSimulate, runStudyCommand, runInfo, runDownload, runConvert;

// These pass on the readers' warnings.
MissionState missionFrom(const Options& options, Warnings& warnings);
Ocean oceanOf(const MissionState& mission, Warnings& warnings);
/// A mission with its journey, or one that `plan` printed. Its data, vehicle and limits stand unless options change
/// them.
SavedMission missionToReplan(Options options, const Path& path, Warnings& warnings);
/// For a command that reads a route file: the file's own mission if it is a mission or the JSON of `plan`, changed
/// by the options; otherwise the options alone. Its journey is the file's, or null.
SavedMission readRouteMission(const Options& options, const Path& path, Warnings& warnings);
/// Reads the route file of `convert` or `simulate`, and passes on its warnings.
RouteFile readRouteArgument(const Options& options, const CommandOptions& own, Warnings& warnings);
/// Of the logs that are given, or else of the mission's own, with its typed fixes. The mission takes both.
Logbook logbookOf(SavedMission& mission, const Options& options, const CommandOptions& own, Warnings& warnings);
/// The mission, less the learning that the options overrule.
MissionState withAllowedLearning(MissionState mission, const Options& options, const CommandOptions& own);

/// Adds the export's files to `files`, and says what it is like.
void addVehicleExport(VehicleExport prepared, std::vector<OutputFile>& files, Report& report, Warnings& warnings);
/// Writes a command's output files. One thread.
class OutputWriter {
public:
    OutputWriter(const Options& options, const CommandOptions& own, const MissionState& mission);

    /// Writes all or none. Throws a Problem if one would replace an input of the command, unless it is a mission.
    void write(const std::vector<OutputFile>& files, Report& report) const;
    /// Likewise, with one file for each -o.
    void write(const std::function<std::string(const Path&)>& formatFile, Report& report) const;

private:
    std::vector<Path> inputs_;
    std::vector<std::string> outputs_;
};

/// Throws a Problem unless each output's name ends in one of these.
void requireOutputNames(const CommandOptions& own, std::initializer_list<std::string_view> extensions);

} // namespace polynya
