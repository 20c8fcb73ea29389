#include "app/cli/commands.h"

#include "planner/base/text.h"
#include "planner/io/backends/operating_system.h"
#include "planner/io/routes/route_reader.h"
#include "planner/io/vehicle_lists/hand_over.h"

#include <fmt/format.h>

#include <iostream>

namespace polynya {

void showProgress(double share) {
    if (os::isErrorStreamTerminal()) {
        std::cerr << (share < 1 ? fmt::format("\r{:.0f}%", 100 * share) : "\r    \r");
    }
}

MissionState missionFrom(const Options& options, Warnings& warnings) {
    SavedMission mission = missionFrom(options);
    std::ranges::move(mission.notes, std::back_inserter(warnings));
    return std::move(mission.state);
}

Ocean oceanOf(const MissionState& mission, Warnings& warnings) {
    Ocean ocean = mission.shaped(loadOcean(mission.sourcesToLoad()));
    std::ranges::copy(ocean.warnings, std::back_inserter(warnings));
    return ocean;
}

void addVehicleExport(VehicleExport prepared, std::vector<OutputFile>& files, Report& report, Warnings& warnings) {
    const auto figures = [](const std::optional<VehicleExport::Figures>& each) {
        return each ? Json{{"days", rounded(each->days, 3)},
                           {"distance_km", rounded(each->distanceKm, 1)},
                           {"risk_days", each->riskDays ? Json(rounded(*each->riskDays, 3)) : Json()}}
                    : Json();
    };
    Json holds = Json::array();
    for (const auto& [target, due, unsafeFrom] : prepared.holds) {
        holds.push_back({{"target", target},
                         {"due", formatTime(due)},
                         {"unsafe_from", unsafeFrom ? Json(formatTime(*unsafeFrom)) : Json()}});
    }
    report.json["vehicle_exports"].push_back({{"first_file", prepared.files.front().path.string()},
                                              {"hand_over", prepared.handOver.path.string()},
                                              {"lists", prepared.files.size()},
                                              {"points", prepared.points()},
                                              {"radius_m", prepared.radiusM},
                                              {"planned", figures(prepared.planned)},
                                              {"exported", figures(prepared.exported)},
                                              {"truncated", prepared.isTruncated},
                                              {"holds", holds}});
    report.text += prepared.summary().text() + '\n';
    std::ranges::move(prepared.warnings, std::back_inserter(warnings));
    if (const auto leftover = leftoverWarning(prepared.files)) {
        warnings.push_back(*leftover);
    }
    std::ranges::move(prepared.files, std::back_inserter(files));
    files.push_back(std::move(prepared.handOver));
}

RouteFile readRouteArgument(const Options& options, const CommandOptions& own, Warnings& warnings) {
    RouteFile file = readRouteFile(own.route, options.columns, own.line);
    if (file.omittedConditions && (isMissionFile(own.route) || isPlanOutputFile(own.route))) {
        std::erase(file.warnings, *file.omittedConditions);
    }
    warnings.append_range(file.warnings);
    return file;
}

OutputWriter::OutputWriter(const Options& options, const CommandOptions& own, const MissionState& mission)
    : inputs_(listInputPaths(options, mission)), outputs_(own.outputs) {
    inputs_.emplace_back(own.route);
}

void OutputWriter::write(const std::vector<OutputFile>& files, Report& report) const {
    for (const OutputFile& file : files) {
        if (extensionOf(file.path) != missionExtension) {
            requireNotAnInput(file.path, inputs_);
        }
    }
    writeFilesAtomically(files);
    for (const OutputFile& file : files) {
        report.json["files"].push_back(file.path.string());
        report.text += fmt::format("Wrote {}\n", file.path.string());
    }
}

void OutputWriter::write(const std::function<std::string(const Path&)>& formatFile, Report& report) const {
    std::vector<OutputFile> files;
    std::ranges::transform(outputs_, std::back_inserter(files),
                           [&](const Path& path) { return OutputFile{path, formatFile(path)}; });
    write(files, report);
}

void requireOutputNames(const CommandOptions& own, std::initializer_list<std::string_view> extensions) {
    for (const std::string& output : own.outputs) {
        if (std::ranges::count(extensions, extensionOf(Path(output))) == 0) {
            throw Problem(ProblemCode::BadUsage,
                          say("This command cannot write %1. End the name with %2.", output, *extensions.begin()));
        }
    }
}

} // namespace polynya
