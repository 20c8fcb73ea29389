#include "planner/io/logs/logbook_json.h"

#include "planner/base/text.h"
#include "planner/geo/position_text.h"
#include "planner/io/routes/journey_json.h"
#include "planner/mission/status.h"

namespace polynya {
namespace {

Json numberOrNull(std::optional<double> value, int decimals) {
    return value && std::isfinite(*value) ? Json(rounded(*value, decimals)) : Json();
}

} // namespace

Json jsonOf(const Fix& fix) {
    const EastNorth kmh = fix.currentKmh.value_or(EastNorth{NAN, NAN});
    return {{"time", formatTime(fix.time)},
            {"lat", rounded(fix.position.lat, 6)},
            {"lon", rounded(fix.position.lon, 6)},
            {"east_ms", numberOrNull(kmh.east / kmhPerMetrePerSecond, 4)},
            {"north_ms", numberOrNull(kmh.north / kmhPerMetrePerSecond, 4)},
            {"used_ah", numberOrNull(fix.usedAh, 3)},
            {"left_percent", numberOrNull(fix.leftPercent, 3)},
            {"volts", numberOrNull(fix.volts, 3)}};
}

Json jsonOf(const Learned& learned) {
    constexpr std::array bases{"measured_currents", "model_currents", "over_ground"};
    const auto& speed = learned.speed;
    const EastNorth extra = learned.current ? learned.current->kmh : EastNorth{NAN, NAN};
    return {{"speed_kmh", speed ? Json(rounded(speed->kmh, 3)) : Json()},
            {"speed_basis", speed ? Json(bases[static_cast<int>(speed->basis)]) : Json()},
            {"dives", speed ? speed->dives : 0},
            {"percent_per_day", numberOrNull(learned.percentPerDay, 4)},
            {"ah_per_day", numberOrNull(learned.ahPerDay, 4)},
            {"empty_on", dateJson(learned.emptyOn)},
            {"extra_east_ms", numberOrNull(extra.east / kmhPerMetrePerSecond, 4)},
            {"extra_north_ms", numberOrNull(extra.north / kmhPerMetrePerSecond, 4)}};
}

Json jsonOf(const Logbook& logbook) {
    Json json{{"vehicle", logbook.vehicle.empty() ? Json() : Json(logbook.vehicle)},
              {"fixes", Json::array()},
              {"set_aside", Json::array()}};
    for (const Fix& fix : logbook.fixes) {
        json["fixes"].push_back(jsonOf(fix));
    }
    for (const auto& [fix, reason] : logbook.setAside) {
        json["set_aside"].emplace_back(jsonOf(fix))["reason"] = reason.text();
    }
    return json;
}

Json jsonOf(const MissionStatus& status) {
    constexpr std::array kinds{"overdue",      "off_track",    "ice_closing", "battery_short",
                               "date_at_risk", "no_way_on",    "adrift",      "route_unsafe",
                               "slow",         "doubtful_fix", "stop_missed"};
    const Journey* onward = status.offer ? status.offer->journey.get() : nullptr;
    Json json{{"last_fix", jsonOf(status.lastFix)},
              {"days_behind", rounded(status.daysBehind, 2)},
              {"off_track_km", rounded(status.offTrackKm, 1)},
              {"next_stop", jsonOf(status.next.place)},
              {"ice_km", numberOrNull(status.iceKm, 1)},
              {"ice_in_a_week_km", numberOrNull(status.iceAheadKm, 1)},
              {"last_charted", dateJson(status.lastCharted)},
              {"battery_margin_percent", numberOrNull(status.batteryMarginPercent, 1)},
              {"arrive", onward != nullptr && onward->reachesGoal() ? Json(formatTime(onward->arrive())) : Json()},
              {"leave_by", dateJson(status.leaveBy)},
              {"alerts", Json::array()},
              {"learned", jsonOf(status.learned)}};
    for (const Drift::Day& day : status.drift.value_or(Drift{}).days) {
        json["drift"]
            .emplace_back(jsonOf(day.centre.position))
            .update({{"time", formatTime(day.centre.time)},
                     {"radius_km", rounded(day.radiusKm, 1)},
                     {"ice_chance_percent", rounded(100 * day.iceChance, 1)},
                     {"land_chance_percent", rounded(100 * day.landChance, 1)}});
    }
    json["active_route"] = Json();
    if (const auto& active = status.activeRoute) {
        json["active_route"] = {{"arrive", active->reachesGoal() ? Json(formatTime(active->arrive())) : Json()},
                                {"speed_kmh", rounded(active->speedKmh, 3)},
                                {"verdict", jsonOf(active->verdict)}};
    }
    json["last_fix"]["age_hours"] = rounded(status.fixAgeHours, 1);
    json["next_stop"]["number"] = status.nextStop;
    for (const auto& [kind, message] : status.alerts) {
        json["alerts"].push_back({{"kind", kinds[static_cast<int>(kind)]}, {"message", message.text()}});
    }
    return json;
}

} // namespace polynya
