#include "app/options/options.h"

#include "planner/base/text.h"
#include "planner/geo/position_text.h"
#include "planner/geo/speed_text.h"
#include "planner/io/missions/data_paths.h"
#include "planner/io/products/gazetteer.h"
#include "planner/io/products/ocean_loader.h"
#include "planner/io/products/practice_ocean.h"
#include "planner/io/routes/route_reader.h"
#include "planner/io/routes/stop_list.h"
#include "planner/io/saved_vehicles.h"
#include "planner/model/journey_text.h"

#include <set>

namespace polynya {
namespace {

template <class Value>
void assignIfGiven(Value& value, const std::optional<Value>& option) {
    value = option.value_or(value);
}

GeoBox parseRegion(const std::string& text) {
    const std::vector<std::string_view> parts = split(text, contains(text, ";") ? ';' : ',');
    if (parts.size() == 4) {
        GeoBox box{parseCoordinate(parts[0], Axis::Longitude), parseCoordinate(parts[1], Axis::Longitude),
                   parseCoordinate(parts[2], Axis::Latitude), parseCoordinate(parts[3], Axis::Latitude)};
        box.east += box.east <= box.west && trimmed(parts[0]) != trimmed(parts[1]) ? 360 : 0;
        if (box.south < box.north && box.west < box.east) {
            return box;
        }
    }
    throw Problem(ProblemCode::BadUsage,
                  say("\"%1\" is not a region. Give west, east, south and north, like -130,30,-80,-40.", text));
}

std::pair<double, double> parsePair(const std::string& text, std::string_view option, std::string_view example) {
    const std::string plain = replaced(lowerCase(text), "x", ",");
    const std::vector<std::string_view> parts = split(plain, ',');
    if (parts.size() != 2 || !parseNumber(parts[0]) || !parseNumber(parts[1])) {
        throw Problem(ProblemCode::BadUsage,
                      say("%1 needs two numbers, like %2, not \"%3\".", option, example, text));
    }
    return {*parseNumber(parts[0]), *parseNumber(parts[1])};
}

/// Hazards on the command line add to a mission's own. They replace only those whose files no longer exist.
void addHazardFiles(std::vector<Path>& paths, const std::vector<std::string>& given) {
    std::erase_if(paths, [&](const Path& stored) {
        std::error_code error;
        return std::ranges::any_of(given, [&](const Path& path) {
            return !std::filesystem::exists(stored, error) || std::filesystem::equivalent(stored, path, error);
        });
    });
    paths.insert(paths.end(), given.begin(), given.end());
}

void applyData(const Options& options, MissionState& state) {
    const auto assign = [](auto& paths, const std::vector<std::string>& given) {
        if (!given.empty()) {
            const std::vector<Path> named(given.begin(), given.end());
            paths.assign(named.begin(), named.end());
        }
    };
    OceanSources& sources = state.sources;
    assign(sources.ice, options.ice);
    assign(sources.images, options.images);
    assign(sources.land, options.land);
    addHazardFiles(sources.avoid, options.avoid);
    addHazardFiles(sources.icebergs, options.icebergs);
    assign(sources.currents, options.currents);
    if (options.depth) {
        sources.depth = *options.depth;
    }
    // Hints belong to their files, so new files drop the mission's.
    for (DataSource& source : options.iceHints == ReadHints{} ? std::span<DataSource>() : sources.ice) {
        source.hints = options.iceHints;
        source.hints.date = &source == &sources.ice.back() ? source.hints.date : "";
    }
    sources.currentHints = options.currents.empty() && options.currentHints == ReadHints{} ? sources.currentHints
                                                                                           : options.currentHints;
    sources.depthHints =
        !options.depth && options.depthHints == ReadHints{} ? sources.depthHints : options.depthHints;
    if (!options.currents.empty()) {
        sources.isStillWater = std::erase_if(sources.currents, [](const Path& path) {
                                   return lowerCase(path.string()) == "none";
                               }) > 0;
    }
    if (sources.isStillWater && !sources.currents.empty()) {
        throw Problem(ProblemCode::BadUsage, say("--currents takes either files or none, not both."));
    }
    if (options.iceYears || options.confidencePercent || options.usesForecast) {
        IceOutlook& outlook = state.outlook ? *state.outlook : state.outlook.emplace();
        outlook.years = options.iceYears ? parseYears(*options.iceYears) : outlook.years;
        assignIfGiven(outlook.confidencePercent, options.confidencePercent);
        if (options.usesForecast || options.confidencePercent) {
            outlook.kind = options.usesForecast ? IceOutlook::Kind::Forecast : IceOutlook::Kind::PastYears;
        }
    }
    if (options.caution && !(state.outlook && state.outlook->isForecast())) {
        throw Problem(ProblemCode::BadUsage, say("--caution weighs the forecast's chances. Add --forecast."));
    }
    if (options.asOf) {
        state.asOf = dayOf(parseTime(*options.asOf));
    }
}

/// What the pilot has just typed stands.
void dropOverruledLessons(const Options& options, MissionState& state) {
    Lessons& lessons = state.lessons;
    lessons.speedKmh = options.speed || options.vehicle ? std::nullopt : lessons.speedKmh;
    lessons.movingW = options.drawMoving || options.vehicle ? std::nullopt : lessons.movingW;
    lessons.current = options.currents.empty() ? lessons.current : std::nullopt;
}

void applyLimits(const Options& options, Limits& limits) {
    for (const LimitRow& row : limitTable()) {
        if (const auto given = options.limits.find(row.name); given != options.limits.end()) {
            limits.*row.value = given->second;
        }
    }
}

void applyMesh(const Options& options, MissionState& state) {
    MeshSettings& mesh = state.settings.mesh;
    if (options.region || options.preset) {
        state.settings.limits.region = options.region ? parseRegion(*options.region) : paperRegion;
    }
    if (options.homogeneity) {
        state.homogeneity = homogeneityNamed(*options.homogeneity);
        state.splitBetween.reset();
    }
    assignIfGiven(mesh.icyPercent, options.icyPercent);
    assignIfGiven(mesh.geometry.maxDepth, options.splitDepth);
    if (options.cellSize) {
        std::tie(mesh.geometry.cellWidthDegrees, mesh.geometry.cellHeightDegrees) =
            parsePair(*options.cellSize, "--cell-size", "5,2.5");
    }
    if (options.splitBounds) {
        const auto [lower, upper] =
            state.splitBetween.emplace(parsePair(*options.splitBounds, "--split-between", "5,90"));
        if (lower < 0 || lower >= upper || upper > 100) {
            throw Problem(ProblemCode::BadUsage, say("--split-between needs two rising per cents, like 5,90."));
        }
    }
}

void applySettings(const Options& options, MissionState& state) {
    JourneyRequest& settings = state.settings;
    applyLimits(options, settings.limits);
    if (options.method || options.preset) {
        settings.method = methodNamed(options.method.value_or("composed"));
        state.givenRoute = settings.method == Method::Given ? state.givenRoute : nullptr;
    }
    if (options.depart || options.year) {
        settings.bestOfYear = options.year;
        settings.depart = options.depart ? parseTime(*options.depart) : firstDayOf(makeMonth(*options.year, 1));
    }
    settings.savesEnergy = options.objective ? options.objective == "energy" : settings.savesEnergy;
    assignIfGiven(settings.caution, options.caution);
    settings.findsBestOrder = options.findsBestOrder;
    state.comparesWithPaper = state.comparesWithPaper || options.comparesWithPaper;
}

std::optional<Section> sectionFrom(const std::optional<std::string>& passes) {
    if (!passes || lowerCase(trimmed(*passes)) == "most") {
        return passes ? std::optional(Section{.isMost = true}) : std::nullopt;
    }
    const int count = parseInteger(*passes).value_or(0);
    if (count < 1 || count > mostPasses) {
        throw Problem(ProblemCode::BadUsage,
                      say("--passes needs a whole number from 1 to %1, or most, not \"%2\".", mostPasses, *passes));
    }
    return Section{count};
}

void applyPlaces(const Options& options, MissionState& state, std::vector<Message>& notes) {
    const auto placeNamed = [&](const std::string& text) { return placeFor(text, state, notes); };
    const auto dayFor = [](const std::optional<std::string>& text) {
        return text ? std::optional(dayOf(parseTime(*text))) : std::nullopt;
    };
    const auto stopFor = [&](const StopOption& stop) {
        return Stop{
            placeNamed(stop.place),
            {stop.stayDays.value_or(0), dayFor(stop.earliest), dayFor(stop.latest), sectionFrom(stop.passes)}};
    };
    if (options.from || options.stopsFile) {
        state.forgetFix();
        state.watch = {};
    }
    if (options.from) {
        state.start = placeNamed(*options.from);
    }
    if (!options.via.empty()) {
        state.via.clear();
        std::ranges::transform(options.via, std::back_inserter(state.via), stopFor);
    }
    if (options.to) {
        state.goal = stopFor(*options.to);
    }
    std::ranges::transform(options.refuges, std::back_inserter(state.refuges), placeNamed);
}

} // namespace

std::vector<int> parseYears(const std::string& text) {
    const std::string plain = replaced(replaced(replaced(text, "–", "-"), "..", "-"), ":", "-");
    std::set<int> years;
    for (const std::string_view part : split(plain, ',')) {
        const std::vector<std::string_view> ends = split(part, '-');
        const int first = parseInteger(ends.front()).value_or(0);
        const int last = parseInteger(ends.back()).value_or(0);
        if (ends.size() > 2 || first < 1900 || first > last || last > 2200) {
            throw Problem(ProblemCode::BadUsage,
                          say("\"%1\" is not a range of years. Write it like 2013-2016.", text));
        }
        for (int year = first; year <= last; ++year) {
            years.insert(year);
        }
    }
    return {years.begin(), years.end()};
}

std::pair<UtcTime, UtcTime> parseDateRange(const std::string& text, bool allowsOneDate) {
    const std::string plain = replaced(replaced(text, "..", ","), ";", ",");
    const std::vector<std::string_view> parts = split(plain, ',');
    if (parts.size() == 1 && allowsOneDate) {
        return {parseTime(plain), parseTime(plain)};
    }
    if (parts.size() % 2 != 0) {
        throw Problem(ProblemCode::BadUsage,
                      say("Give a first and a last date, like 2015-01-01,2015-12-31, not \"%1\".", text));
    }
    // A date may hold a comma itself, so the middle one parts them.
    const std::size_t second = parts[parts.size() / 2].data() - plain.data();
    return {parseTime(plain.substr(0, second - 1)), parseTime(plain.substr(second))};
}

SavedMission missionFrom(const Options& options) {
    return missionFrom(options, options.mission ? readMission(*options.mission)
                                                : SavedMission{{.settings = {.waypoints = practice::waypoints()}}});
}

SavedMission missionFrom(const Options& options, SavedMission mission) {
    MissionState& state = mission.state;
    const MissionState stored = state;

    if (options.waypoints) {
        const RouteFile file = readRouteFile(*options.waypoints, options.columns);
        std::ranges::copy(file.warnings, std::back_inserter(mission.notes));
        state.settings.waypoints = waypointsOf(file, *options.waypoints);
        state.pathEnds = file.pathEnds;
    }
    if (options.stopsFile) {
        const StopList list = readStopList(*options.stopsFile, options.columns);
        std::ranges::copy(list.warnings, std::back_inserter(mission.notes));
        state.setStops(list.stops());
    }
    if (options.preset) {
        applyPaperLimits(state.settings.limits);
    }
    state.setVehicle(vehicleFrom(options, state.vehicle()));
    dropOverruledLessons(options, state);
    applyData(options, state);
    applyMesh(options, state);
    applySettings(options, state);
    applyPlaces(options, state, mission.notes);
    if (!options.mission) {
        validateSettings(state.request());
    }
    mission.journey = state.plansLike(stored) ? mission.journey : nullptr;
    return mission;
}

std::vector<Path> listInputPaths(const Options& options, MissionState state) {
    std::vector<Path> paths(options.logs.begin(), options.logs.end());
    for (const auto& file : {options.mission, options.stopsFile, options.waypoints}) {
        if (file) {
            paths.emplace_back(*file);
        }
    }
    for (const Path* path : pathsIn(state)) {
        paths.push_back(*path);
    }
    return paths;
}

Place placeFor(const std::string& text, const MissionState& state, std::vector<Message>& notes) {
    const Lazy<Ocean> coast([&] {
        OceanSources sources = state.sourcesToLoad();
        sources.ice = sources.images = {};
        sources.currents = sources.icebergs = {};
        sources.currentHints = {};
        return MissionState{.areas = state.areas}.shaped(loadOcean(sources));
    });
    return placeAfloat(text, state.settings, coast, notes);
}

Vehicle vehicleFrom(const Options& options, Vehicle vehicle) {
    if (options.vehicle) {
        vehicle = findVehicle(*options.vehicle, knownVehicles());
        // A saved vehicle with 0 has no minimum depth of its own.
        vehicle.minDepthM = vehicle.minDepthM > 0 ? vehicle.minDepthM : defaultMinDepthM;
    }
    vehicle.speedKmh = options.speed ? parseSpeedKmh(*options.speed) : vehicle.speedKmh;
    assignIfGiven(vehicle.diveM, options.diveM);
    Limits limits{.minDepthM = vehicle.minDepthM};
    applyLimits(options, limits);
    vehicle.minDepthM = limits.minDepthM;
    Power& power = vehicle.power;
    assignIfGiven(power.volts, options.volts);
    assignIfGiven(power.reservePercent, options.reservePercent);
    power.capacityKwh = options.capacity ? parseEnergyKwh(*options.capacity, power) : power.capacityKwh;
    power.usedKwh = options.used ? parseEnergyKwh(*options.used, power) : power.usedKwh;
    if (options.left) {
        power.usedKwh = power.capacityKwh - parseEnergyKwh(*options.left, power);
        if (power.usedKwh < -1e-9) {
            throw Problem(
                ProblemCode::BadUsage,
                say("--left %1 is more than the battery's %2 kWh. Give at most that, or a share like 60%.",
                    *options.left, power.capacityKwh));
        }
        power.usedKwh = std::max(power.usedKwh, 0.0);
    }
    if (options.drawMoving) {
        // With no figure of its own, a wait is taken to cost as much.
        power.waitingW = power.movingW > 0 ? power.waitingW : parseDrawW(*options.drawMoving, power);
        power.movingW = parseDrawW(*options.drawMoving, power);
    }
    power.waitingW = options.drawWaiting ? parseDrawW(*options.drawWaiting, power) : power.waitingW;
    return vehicle;
}

} // namespace polynya
