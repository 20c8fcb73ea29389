#pragma once

#include "planner/geo/place_names.h"
#include "planner/ocean/ocean.h"

/// The data that is built into the library. Each part is read when first asked for, then kept. Any thread.
namespace polynya::practice {

std::shared_ptr<const Areas> coast();
std::shared_ptr<const IceRecord> ice();
std::shared_ptr<const CurrentRecord> currents();
Lazy<Seabed> seabed();
/// The 63 waypoints of Fox et al. (2021).
const std::vector<Place>& waypoints();
/// Stations, ports, seas and islands of the polar seas.
const std::vector<Landmark>& landmarks();

} // namespace polynya::practice
