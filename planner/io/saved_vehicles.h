#pragma once

#include "planner/io/backends/files.h"
#include "planner/model/vehicle.h"

namespace polynya {

// The pilot's own vehicles, kept in their settings folder. Each throws a Problem if the file cannot be read or
// written.

/// The presets, then the saved ones. A saved vehicle takes the place of a preset with its name.
std::vector<Vehicle> knownVehicles();
std::vector<Vehicle> savedVehicles();
/// Replaces any with the same name.
void saveVehicle(const Vehicle& vehicle);
void forgetVehicle(const std::string& name);

} // namespace polynya
