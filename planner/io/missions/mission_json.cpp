#include "planner/io/missions/mission_json.h"

#include "planner/io/missions/watch_json.h"
#include "planner/io/routes/journey_json.h"
#include "planner/io/vehicle_json.h"
#include "planner/model/journey_text.h"

namespace polynya {
namespace {

template <class Item, class Convert>
Json listOf(const std::vector<Item>& items, const Convert& convert) {
    Json list = Json::array();
    std::ranges::transform(items, std::back_inserter(list), convert);
    return list;
}

template <class Item>
Json listOf(const std::vector<Item>& items) {
    return listOf(items, [](const Item& item) { return jsonOf(item); });
}

template <class Convert>
auto listIn(const Json& object, const char* key, const Convert& convert) {
    std::vector<decltype(convert(object))> items;
    for (const Json& item : optionalIn<std::vector<Json>>(object, key).value_or(std::vector<Json>{})) {
        items.push_back(convert(item));
    }
    return items;
}

template <class Value>
Json orNull(const std::optional<Value>& value) {
    return value ? Json(*value) : Json();
}

void require(bool holds, const char* key) {
    if (!holds) {
        throw Problem(ProblemCode::BadFile, say("Its \"%1\" is out of range.", key));
    }
}

bool isYear(int year) {
    return year >= 1900 && year <= 2200;
}

Json hintsJson(const ReadHints& hints) {
    return {{"variable", hints.variable},
            {"units", hints.units},
            {"date", hints.date},
            {"projection", hints.projection}};
}

ReadHints hintsFrom(const Json& hints) {
    return {hints.value("variable", ""), hints.value("units", ""), hints.value("date", ""),
            hints.value("projection", "")};
}

ReadHints hintsIn(const Json& data, const char* key) {
    return hintsFrom(data.value(key, Json::object()));
}

Json overridesJson(const std::vector<DataSource>& sources) {
    return listOf(sources, [](const DataSource& source) { return hintsJson(source.hints); });
}

/// Overrides that are not listed for each source hold for them all.
std::vector<DataSource> sourcesWith(const std::vector<Path>& paths, const Json& data, const char* key,
                                    const ReadHints& forAll) {
    const auto own = listIn(data, key, hintsFrom);
    require(own.empty() || own.size() == paths.size(), key);
    std::vector<DataSource> sources;
    sources.reserve(paths.size());
    for (std::size_t i = 0; i < paths.size(); ++i) {
        sources.emplace_back(paths[i], own.empty() ? forAll : own[i]);
    }
    return sources;
}

Json dataJson(const OceanSources& sources) {
    const auto paths = [](const std::vector<Path>& list) {
        return listOf(list, [](const Path& path) { return path.string(); });
    };
    return {{"ice", paths(pathsOf(sources.ice))},
            {"currents", paths(sources.currents)},
            {"still_water", sources.isStillWater},
            {"depth", sources.depth ? Json(sources.depth->string()) : Json()},
            {"land", paths(sources.land)},
            {"avoid", paths(sources.avoid)},
            {"icebergs", paths(sources.icebergs)},
            {"images", paths(pathsOf(sources.images))},
            {"ice_hints", hintsJson(sharedHintsOf(sources.ice))},
            {"ice_overrides", overridesJson(sources.ice)},
            {"image_overrides", overridesJson(sources.images)},
            {"current_hints", hintsJson(sources.currentHints)},
            {"depth_hints", hintsJson(sources.depthHints)}};
}

OceanSources sourcesFrom(const Json& data) {
    const auto paths = [&](const char* key) {
        return listIn(data, key, [](const Json& item) { return Path(item.get<std::string>()); });
    };
    return {.ice = sourcesWith(paths("ice"), data, "ice_overrides", hintsIn(data, "ice_hints")),
            .currents = paths("currents"),
            .isStillWater = data.value("still_water", false),
            .depth = optionalIn<std::string>(data, "depth"),
            .land = paths("land"),
            .avoid = paths("avoid"),
            .icebergs = paths("icebergs"),
            .images = sourcesWith(paths("images"), data, "image_overrides", {}),
            .currentHints = hintsIn(data, "current_hints"),
            .depthHints = hintsIn(data, "depth_hints")};
}

/// The vehicle's own limits are stored with it.
bool isSetting(const LimitRow& row) {
    return row.topic != LimitRow::Topic::Vehicle;
}

Json settingsJson(const MissionState& state) {
    const JourneyRequest& settings = state.settings;
    const auto& region = settings.limits.region;
    const MeshGeometry& geometry = settings.mesh.geometry;
    Json json{{"depart", formatTime(settings.depart)},
              {"best_of_year", orNull(settings.bestOfYear)},
              {"method", nameOf(settings.method)},
              {"objective", settings.savesEnergy ? "energy" : "time"},

              {"outlook", state.outlook ? Json{{"years", state.outlook->years},
                                               {"confidence_percent", state.outlook->confidencePercent},
                                               {"forecast", state.outlook->isForecast()}}
                                        : Json()},
              {"as_of", dateJson(state.asOf)},
              {"caution", settings.caution},
              {"region", region ? Json{region->west, region->east, region->south, region->north} : Json()},
              {"compare_with_paper", state.comparesWithPaper},
              {"homogeneity", nameOf(state.homogeneity)},
              {"split_between", orNull(state.splitBetween)},
              {"cell_size", {geometry.cellWidthDegrees, geometry.cellHeightDegrees}},
              {"split_depth", geometry.maxDepth},
              {"icy_percent", settings.mesh.icyPercent}};
    for (const LimitRow& row : limitTable()) {
        if (isSetting(row)) {
            json[row.key] = settings.limits.*row.value;
        }
    }
    return json;
}

void readSettings(const Json& json, int version, MissionState& state) {
    JourneyRequest& settings = state.settings;
    settings.depart = timeIn(json, "depart");
    settings.bestOfYear = optionalIn<int>(json, "best_of_year");
    require(!settings.bestOfYear || isYear(*settings.bestOfYear), "best_of_year");
    settings.method = methodNamed(json.at("method").get<std::string>());

    settings.savesEnergy = json.at("objective") == "energy";
    require(settings.savesEnergy || json.at("objective") == "time", "objective");
    for (const LimitRow& row : limitTable()) {
        // A limit that came after the file was saved did not apply to it.
        if (isSetting(row)) {
            settings.limits.*row.value = version < row.sinceVersion ? 0 : json.at(row.key).get<double>();
        }
    }
    if (const auto outlook = optionalIn<Json>(json, "outlook")) {
        state.outlook = {outlook->at("years").get<std::vector<int>>(), outlook->at("confidence_percent"),
                         outlook->value("forecast", false) ? IceOutlook::Kind::Forecast
                                                           : IceOutlook::Kind::PastYears};
        require(std::ranges::all_of(state.outlook->years, isYear) &&
                    std::ranges::adjacent_find(state.outlook->years, std::greater_equal()) ==
                        state.outlook->years.end(),
                "years");
    }
    settings.caution = json.value("caution", usualCaution);
    if (const auto asOf = optionalIn<std::string>(json, "as_of")) {
        state.asOf = dayOf(parseTime(*asOf));
    }
    if (const auto box = optionalIn<std::array<double, 4>>(json, "region")) {
        const auto [west, east, south, north] = *box;
        require(std::abs(west) <= 180 && west < east && east <= west + 360 && south >= -90 && south < north &&
                    north <= 90,
                "region");
        settings.limits.region = {west, east, south, north};
    }
    state.comparesWithPaper = json.at("compare_with_paper");
    state.homogeneity = homogeneityNamed(json.at("homogeneity").get<std::string>());
    require(json.at("homogeneity") == nameOf(state.homogeneity), "homogeneity");
    state.splitBetween = optionalIn<std::pair<double, double>>(json, "split_between");
    settings.mesh.geometry = {json.at("cell_size").at(0), json.at("cell_size").at(1), json.at("split_depth")};
    settings.mesh.icyPercent = json.at("icy_percent");
}

Json givenRouteJson(const Line& line) {
    return {{"speed_kmh", orNull(line.speedKmh)},
            {"points", listOf(line.places())},
            {"times", line.isTimed()
                          ? listOf(line.points, [](const LinePoint& point) { return formatTime(*point.arrive); })
                          : Json::array()}};
}

Line givenRouteFrom(const Json& json) {
    Line line{.points = listIn(json, "points", [](const Json& point) { return LinePoint{placeFrom(point)}; }),
              .speedKmh = optionalIn<double>(json, "speed_kmh")};
    const auto times = listIn(json, "times", [](const Json& time) { return parseTime(time.get<std::string>()); });
    require(line.points.size() > 1 && (times.empty() || times.size() == line.points.size()) &&
                std::ranges::is_sorted(times) && line.speedKmh.value_or(1) > 0,
            "given_route");
    for (std::size_t i = 0; i < times.size(); ++i) {
        line.points[i].arrive = times[i];
    }
    return line;
}

Json progressJson(const Progress& progress) {
    return {{"fixes", jsonOf(progress.fixes)},
            {"stops_done", listOf(progress.stopsDone)},
            {"stops_missed", listOf(progress.stopsMissed)},
            {"station", progress.stay ? jsonOf(progress.stay->station) : Json()},
            {"served_days", progress.stay ? Json(progress.stay->days) : Json()}};
}

Progress progressFrom(const Json& json) {
    Progress progress{trackFrom(json.at("fixes")), listIn(json, "stops_done", placeFrom)};
    progress.stopsMissed = listIn(json, "stops_missed", placeFrom);
    if (const auto station = optionalIn<Json>(json, "station")) {
        progress.stay = {positionFrom(*station), json.at("served_days")};
    }
    return progress;
}

} // namespace

Json jsonOf(const MissionState& state) {
    const auto& given = state.givenRoute;
    return {{"data", dataJson(state.sources)},
            {"vehicle", jsonOf(state.vehicle())},
            {"settings", settingsJson(state)},
            {"start", state.start ? jsonOf(*state.start) : Json()},
            {"via", listOf(state.via)},
            {"goal", state.goal ? jsonOf(*state.goal) : Json()},
            {"progress", progressJson(state.progress)},
            {"learned", jsonOf(state.lessons)},
            {"watch", jsonOf(state.watch)},
            {"company", listOf(state.company, [](const Path& path) { return path.string(); })},
            {"refuges", listOf(state.refuges)},
            {"keep_out", listOf(state.areas,
                                [](const DrawnArea& area) {
                                    return Json{{"corners", listOf(area.corners)},
                                                {"last_day", dateJson(area.lastDay)}};
                                })},
            {"waypoints", listOf(state.settings.waypoints)},
            {"path_sources", listOf(state.pathEnds.sources)},
            {"path_destinations", listOf(state.pathEnds.destinations)},
            {"given_route", given ? givenRouteJson(*given) : Json()},
            {"alternatives", listOf(state.alternatives, [](const Alternative& each) {
                 return Json{
                     {"name", each.name}, {"before_fix", each.isBeforeFix}, {"journey", jsonOf(*each.journey)}};
             })}};
}

MissionState missionStateFrom(const Json& root) {
    MissionState state{.sources = sourcesFrom(root.at("data")),
                       .via = listIn(root, "via", stopFrom),
                       .refuges = listIn(root, "refuges", placeFrom)};
    state.setVehicle(vehicleFrom(root.at("vehicle")));
    readSettings(root.at("settings"), root.at("version"), state);
    if (const auto start = optionalIn<Json>(root, "start")) {
        state.start = placeFrom(*start);
    }
    if (const auto goal = optionalIn<Json>(root, "goal")) {
        state.goal = stopFrom(*goal);
    }
    state.areas = listIn(root, "keep_out", [](const Json& area) {
        const auto lastDay = optionalIn<std::string>(area, "last_day");
        return DrawnArea{listIn(area, "corners", positionFrom),
                         lastDay ? std::optional(dayOf(parseTime(*lastDay))) : std::nullopt};
    });
    require(std::ranges::all_of(state.areas, [](const DrawnArea& area) { return area.corners.size() > 2; }),
            "keep_out");
    state.settings.waypoints = listIn(root, "waypoints", placeFrom);
    state.pathEnds = {listIn(root, "path_sources", placeFrom), listIn(root, "path_destinations", placeFrom)};
    if (const auto given = optionalIn<Json>(root, "given_route")) {
        state.givenRoute = std::make_shared<const Line>(givenRouteFrom(*given));
    }
    state.alternatives = listIn(root, "alternatives", [](const Json& each) {
        return Alternative{each.at("name").get<std::string>(),
                           std::make_shared<const Journey>(journeyFrom(each.at("journey"))), each.at("before_fix")};
    });
    if (const auto progress = optionalIn<Json>(root, "progress")) {
        state.progress = progressFrom(*progress);
    }
    if (const auto learned = optionalIn<Json>(root, "learned")) {
        state.lessons = lessonsFrom(*learned);
    }
    if (const auto watch = optionalIn<Json>(root, "watch")) {
        state.watch = watchFrom(*watch);
    }
    state.company = listIn(root, "company", [](const Json& item) { return Path(item.get<std::string>()); });
    validate(state);
    return state;
}

} // namespace polynya
