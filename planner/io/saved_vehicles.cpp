#include "planner/io/saved_vehicles.h"

#include "planner/base/text.h"
#include "planner/io/backends/user_folders.h"
#include "planner/io/vehicle_json.h"

namespace polynya {
namespace {

constexpr const char* formatName = "polynya-vehicles";
constexpr int formatVersion = 1;

Path fileOfVehicles() {
    return userFolder(UserFolder::Settings) / "vehicles.json";
}

bool eraseNamed(std::vector<Vehicle>& vehicles, const std::string& name) {
    return std::erase_if(vehicles, [&](const Vehicle& each) { return lowerCase(each.name) == lowerCase(name); }) >
           0;
}

void store(const std::vector<Vehicle>& vehicles) {
    Json root{{"format", formatName}, {"version", formatVersion}, {"vehicles", Json::array()}};
    for (const Vehicle& vehicle : vehicles) {
        root["vehicles"].push_back(jsonOf(vehicle));
    }
    makeFolder(fileOfVehicles().parent_path());
    writeFileAtomically(fileOfVehicles(), readableText(root));
}

} // namespace

std::vector<Vehicle> knownVehicles() {
    std::vector<Vehicle> all = presetVehicles();
    for (const Vehicle& saved : savedVehicles()) {
        eraseNamed(all, saved.name);
        all.push_back(saved);
    }
    return all;
}

std::vector<Vehicle> savedVehicles() {
    std::vector<Vehicle> vehicles;
    if (std::error_code error; std::filesystem::exists(fileOfVehicles(), error)) {
        withJsonFile(fileOfVehicles(), Message::verbatim("JSON"), [&](const Json& root) {
            requireFormat(root, fileOfVehicles(), formatName, formatVersion, say("a list of vehicles"));
            std::ranges::transform(root.at("vehicles"), std::back_inserter(vehicles), vehicleFrom);
        });
    }
    return vehicles;
}

void saveVehicle(const Vehicle& vehicle) {
    if (trimmed(vehicle.name).empty()) {
        throw Problem(ProblemCode::BadUsage, say("A vehicle needs a name to be saved."));
    }
    validate(vehicle.power);
    std::vector<Vehicle> vehicles = savedVehicles();
    eraseNamed(vehicles, vehicle.name);
    vehicles.push_back(vehicle);
    store(vehicles);
}

void forgetVehicle(const std::string& name) {
    std::vector<Vehicle> vehicles = savedVehicles();
    if (!eraseNamed(vehicles, name)) {
        throw Problem(ProblemCode::BadUsage,
                      say("No vehicle named \"%1\" was saved. Presets cannot be removed.", name));
    }
    store(vehicles);
}

} // namespace polynya
