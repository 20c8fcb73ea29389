#pragma once

#include "planner/io/json_file.h"
#include "planner/model/journey.h"

namespace polynya {

// The one JSON form of a journey: `plan` prints it and missions store it. Readers are meant for `withJson`.

Json jsonOf(GeoPoint position);
Json jsonOf(const Place& place);
Json jsonOf(const Stop& stop);
Json jsonOf(const BatteryUse& battery);
Json jsonOf(const Verdict& verdict);
Json jsonOf(const Track& track);
Json jsonOf(const Journey& journey);
Json closestIceJson(const Journey& journey);
Json formatMinDepthJson(const Journey& journey);
/// The date, or null.
Json dateJson(std::optional<UtcTime> time);

UtcTime timeIn(const Json& json, const char* key = "time");
GeoPoint positionFrom(const Json& json);
Place placeFrom(const Json& json);
Stop stopFrom(const Json& json);
Track trackFrom(const Json& json);
/// Its notices come back as plain English.
Journey journeyFrom(const Json& json);

} // namespace polynya
