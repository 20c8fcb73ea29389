#include "planner/io/missions/watch_json.h"

#include "planner/io/logs/log_file.h"
#include "planner/io/logs/logbook_json.h"
#include "planner/io/routes/journey_json.h"

namespace polynya {

Json storedFixesJson(std::span<const Fix> fixes) {
    Json list = Json::array();
    for (const Fix& fix : fixes) {
        Json& stored = list.emplace_back(Json::object());
        const Json whole = jsonOf(fix);
        for (const auto& [key, value] : whole.items()) {
            if (!value.is_null()) {
                stored[key] = value;
            }
        }
        if (fix.currentKmh && fix.isCurrentMagnetic) {
            stored["magnetic"] = true;
        }
        if (fix.surfaced) {
            stored["surfaced"] = jsonOf(Track{*fix.surfaced}).front();
        }
    }
    return list;
}

std::vector<Fix> storedFixesFrom(const Json& json) {
    std::vector<Fix> fixes;
    for (const Json& stored : json.get<std::vector<Json>>()) {
        Fix& fix = fixes.emplace_back(Fix{.time = timeIn(stored),
                                          .position = positionFrom(stored),
                                          .currentKmh = currentKmhOf(optionalIn<double>(stored, "east_ms"),
                                                                     optionalIn<double>(stored, "north_ms")),
                                          .isCurrentMagnetic = stored.value("magnetic", false),
                                          .usedAh = optionalIn<double>(stored, "used_ah"),
                                          .leftPercent = optionalIn<double>(stored, "left_percent"),
                                          .volts = optionalIn<double>(stored, "volts")});
        if (const auto surfaced = optionalIn<Json>(stored, "surfaced")) {
            fix.surfaced = {positionFrom(*surfaced), timeIn(*surfaced)};
        }
    }
    std::ranges::stable_sort(fixes, {}, &Fix::time);
    return fixes;
}

Json jsonOf(const Watch& watch) {
    Json json{{"at_sea", watch.isAtSea()},
              {"logs", Json::array()},
              {"typed", storedFixesJson(watch.typed)},
              {"correction", Json()},
              {"learns",
               {{"speed", watch.learnsSpeed}, {"battery", watch.learnsBattery}, {"current", watch.learnsCurrent}}},
              {"disabled_since", watch.disabledSince ? Json(formatTime(*watch.disabledSince)) : Json()},
              {"record", Json::array()},
              {"baseline", watch.baseline ? jsonOf(*watch.baseline) : Json()}};
    for (const Path& path : watch.logs) {
        json["logs"].push_back(path.string());
    }
    if (const auto& correction = watch.correction) {
        json["correction"] = {{"time", formatTime(correction->time)},
                              {"next_stop", correction->nextStop},
                              {"served_days", correction->servedDays ? Json(*correction->servedDays) : Json()}};
    }
    for (const auto& [time, kind, text] : watch.record) {
        json["record"].push_back({{"time", formatTime(time)},
                                  {"kind", kind == WatchEntry::Kind::Note ? "note" : "decision"},
                                  {"text", text}});
    }
    return json;
}

Watch watchFrom(const Json& json) {
    const Json& learns = json.at("learns");
    Watch watch{.typed = storedFixesFrom(json.at("typed")),
                .learnsSpeed = learns.at("speed"),
                .learnsBattery = learns.at("battery"),
                .learnsCurrent = learns.at("current")};
    std::ranges::copy(json.at("logs").get<std::vector<std::string>>(), std::back_inserter(watch.logs));
    if (const auto baseline = optionalIn<Json>(json, "baseline")) {
        watch.baseline = std::make_shared<const Journey>(journeyFrom(*baseline));
    }
    if (const auto correction = optionalIn<Json>(json, "correction")) {
        watch.correction = {timeIn(*correction), correction->at("next_stop"),
                            optionalIn<double>(*correction, "served_days")};
        const double days = watch.correction->servedDays.value_or(0);
        if (watch.correction->nextStop == 0 || days < 0 || days > 10 * longestStayDays) {
            throw Problem(ProblemCode::BadFile, say("Its \"%1\" is out of range.", "correction"));
        }
    }
    if (!json.at("disabled_since").is_null()) {
        watch.disabledSince = timeIn(json, "disabled_since");
    }
    for (const Json& entry : json.at("record").get<std::vector<Json>>()) {
        watch.record.push_back({timeIn(entry),
                                entry.at("kind") == "note" ? WatchEntry::Kind::Note : WatchEntry::Kind::Decision,
                                entry.at("text")});
    }
    return watch;
}

Json jsonOf(const Lessons& lessons) {
    Json json{{"speed_kmh", lessons.speedKmh ? Json(*lessons.speedKmh) : Json()},
              {"moving_w", lessons.movingW ? Json(*lessons.movingW) : Json()},
              {"current", Json()}};
    if (const auto& current = lessons.current) {
        json["current"] = jsonOf(current->place);
        json["current"].update({{"time", formatTime(current->time)},
                                {"east_kmh", current->kmh.east},
                                {"north_kmh", current->kmh.north}});
    }
    return json;
}

Lessons lessonsFrom(const Json& json) {
    Lessons lessons{optionalIn<double>(json, "speed_kmh"), optionalIn<double>(json, "moving_w")};
    if (const auto current = optionalIn<Json>(json, "current")) {
        lessons.current = {
            positionFrom(*current), timeIn(*current), {current->at("east_kmh"), current->at("north_kmh")}};
    }
    return lessons;
}

} // namespace polynya
