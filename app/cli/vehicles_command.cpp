#include "app/cli/commands.h"
#include "planner/io/saved_vehicles.h"
#include "planner/io/vehicle_json.h"

#include <fmt/format.h>

namespace polynya {

Report runVehicles(const Options& options, const CommandOptions& own, Warnings& /*warnings*/) {
    if (own.saveAs) {
        Vehicle vehicle = vehicleFrom(options, {});
        vehicle.name = *own.saveAs;
        saveVehicle(vehicle);
    } else if (own.forget) {
        forgetVehicle(*own.forget);
    }
    Report report{.text = fmt::format("{:<28}  km/h  dive m  least m    kWh  moving W  waiting W\n", "vehicle")};
    for (const Vehicle& vehicle : knownVehicles()) {
        const bool isPreset = std::ranges::count(presetVehicles(), vehicle) > 0;
        report.json["vehicles"].emplace_back(jsonOf(vehicle))["preset"] = isPreset;
        report.text +=
            fmt::format("{:<28} {:5.2f} {:7g} {:8g} {:6.1f} {:9.2f} {:10.2f}\n",
                        vehicle.name + (isPreset ? " *" : ""), vehicle.speedKmh, vehicle.diveM, vehicle.minDepthM,
                        vehicle.power.capacityKwh, vehicle.power.movingW, vehicle.power.waitingW);
    }
    report.text += "* A preset. Its figures are approximate: check them against your own vehicle.\n";
    return report;
}

} // namespace polynya
