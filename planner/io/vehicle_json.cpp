#include "planner/io/vehicle_json.h"

namespace polynya {

Json jsonOf(const Power& power) {
    Json json{{"capacity_kwh", power.capacityKwh},
              {"used_kwh", power.usedKwh},
              {"reserve_percent", power.reservePercent},
              {"volts", power.volts},
              {"moving_w", power.movingW},
              {"waiting_w", power.waitingW}};
    if (const auto& throttle = power.throttle) {
        json["throttle"] = {{"rated_kmh", throttle->ratedKmh},
                            {"exponent", throttle->exponent},
                            {"slowest_kmh", throttle->slowestKmh},
                            {"fastest_kmh", throttle->fastestKmh}};
    }
    return json;
}

Json jsonOf(const Vehicle& vehicle) {
    return {{"name", vehicle.name},
            {"speed_kmh", vehicle.speedKmh},
            {"dive_m", vehicle.diveM},
            {"min_depth_m", vehicle.minDepthM},
            {"power", jsonOf(vehicle.power)}};
}

Power powerFrom(const Json& json) {
    Power power{json.at("capacity_kwh"), json.at("used_kwh"), json.at("reserve_percent"),
                json.at("volts"),        json.at("moving_w"), json.at("waiting_w")};
    if (const auto throttle = optionalIn<Json>(json, "throttle")) {
        power.throttle = {throttle->at("rated_kmh"), throttle->at("exponent"), throttle->at("slowest_kmh"),
                          throttle->at("fastest_kmh")};
    }
    return power;
}

Vehicle vehicleFrom(const Json& json) {
    return {json.at("name").get<std::string>(), json.at("speed_kmh"), json.at("dive_m"), json.at("min_depth_m"),
            powerFrom(json.at("power"))};
}

} // namespace polynya
