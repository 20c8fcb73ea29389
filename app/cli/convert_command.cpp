#include "app/cli/commands.h"
#include "planner/base/text.h"
#include "planner/geo/position_text.h"
#include "planner/io/routes/export.h"
#include "planner/io/routes/journey_json.h"
#include "planner/io/routes/route_reader.h"

#include <fmt/format.h>

namespace polynya {

Report runConvert(const Options& options, const CommandOptions& own, Warnings& warnings) {
    std::ranges::for_each(own.outputs, [](const std::string& output) { routeFormatOf(output); });
    const RouteFile file = readRouteArgument(options, own, warnings);
    Line sheet = file.sheet;
    if (sheet.points.empty() && !own.outputs.empty()) {
        throw badFile(own.route, say("it holds no points"));
    }
    const SavedMission saved = readRouteMission(options, own.route, warnings);
    const MissionState& mission = saved.state;
    const std::vector<Place> missionStops = saved.journey ? placesOf(saved.journey->stops) : std::vector<Place>();
    const Lazy<Ocean> ocean([&] { return oceanOf(mission, warnings); });
    if (options.depart) {
        JourneyRequest request = mission.request();
        request.speedKmh =
            options.speed || options.vehicle ? request.speedKmh : sheet.speedKmh.value_or(request.speedKmh);
        request = request.along(std::make_shared<const Line>(routeOf(file, own.route)));
        request.relaxationPlaces = missionStops;
        const Journey journey = planJourney(*ocean, request);
        sheet.takeTimesFrom(journey.track);
        sheet.speedKmh = request.speedKmh;
        sheet.notices = journey.notices();
        if (sheet.danger) {
            sheet.notices.push_back(say("As it was planned: %1", *sheet.danger));
        }
        std::ranges::copy(sheet.notices, std::back_inserter(warnings));
    }
    Report report{{{"points", Json::array()}}, fmt::format("{} points in {}\n", sheet.points.size(), own.route)};
    for (const LinePoint& point : sheet.points) {
        const auto time = [](std::optional<UtcTime> each) { return each ? Json(formatTime(*each)) : Json(); };
        const GeoPoint position = point.place.position;
        report.json["points"].push_back({{"name", point.place.name},
                                         {"lat", position.lat},
                                         {"lon", position.lon},
                                         {"arrive", time(point.arrive)},
                                         {"leave", time(point.leave)}});
        if (!file.travelDays.empty()) {
            report.json["points"].back()["travel_days"] = file.travelDays[report.json["points"].size() - 1];
        }
        report.text += own.outputs.empty()
                           ? fmt::format("{:11.6f} {:11.6f}  {}\n", position.lat, position.lon, point.place.name)
                           : "";
    }
    std::vector<OutputFile> files;
    for (const std::string& output : own.outputs) {
        const RouteFormat format = routeFormatOf(output);
        if (format != RouteFormat::Rtz && std::ranges::any_of(sheet.points, &LinePoint::endsGreatCircle)) {
            warnings.push_back(say("Some legs are great circles, which %1 cannot say.", output));
        }
        if (isForVehicle(format)) {
            VehicleExportSettings lists = own.lists;
            lists.refuges = mission.refuges;
            lists.pilotsTargets = file.targets;
            JourneyRequest request = mission.request();
            request.relaxationPlaces = missionStops;
            addVehicleExport(prepareVehicleExport(*ocean, request, sheet, output, lists), files, report, warnings);
        } else {
            Line noted = sheet;
            if (options.depart) {
                std::ranges::copy(ocean->warnings, std::back_inserter(noted.notices));
            }
            files.push_back(fileOf(noted, output));
        }
    }
    OutputWriter(options, own, mission).write(files, report);
    return report;
}

} // namespace polynya
