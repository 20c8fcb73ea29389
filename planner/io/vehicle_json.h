#pragma once

#include "planner/io/json_file.h"
#include "planner/model/vehicle.h"

namespace polynya {

Json jsonOf(const Power& power);
Json jsonOf(const Vehicle& vehicle);
/// Not validated, so that a mission saved in the middle of an edit still opens.
Power powerFrom(const Json& json);
Vehicle vehicleFrom(const Json& json);

} // namespace polynya
