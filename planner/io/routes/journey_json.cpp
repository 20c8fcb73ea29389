#include "planner/io/routes/journey_json.h"

#include "planner/base/text.h"
#include "planner/io/vehicle_json.h"
#include "planner/model/journey_text.h"
#include "planner/rules/request.h"
#include "planner/rules/validation.h"

namespace polynya {
namespace {

Json textJson(const std::optional<Message>& message) {
    return message ? Json(message->text()) : Json();
}

std::optional<Message> messageIn(const Json& json, const char* key) {
    const auto text = optionalIn<std::string>(json, key);
    return text ? std::optional(Message::verbatim(*text)) : std::nullopt;
}

Verdict verdictFrom(const Json& json) {
    Verdict verdict;
    for (const Json& each : json.at("findings")) {
        verdict.add({concernNamed(each.at("kind").get<std::string>()),
                     each.at("severity") == "caution" ? Severity::Caution : Severity::Danger,
                     Message::verbatim(each.at("message").get<std::string>()),
                     each.contains("lat") ? std::optional(positionFrom(each)) : std::nullopt,
                     each.contains("time") ? std::optional(timeIn(each, "time")) : std::nullopt});
    }
    return verdict;
}

/// Version 1 stored only sentences, always in English, so its verdict is made from their fixed words.
void readFirstVersionsWarnings(const Json& json, Journey& journey) {
    static const std::vector<std::pair<std::string_view, Concern>> kinds{
        {"of land or ice shelf", Concern::Land},  {"in ice above", Concern::Ice},
        {"no ice data", Concern::NoIceData},      {"keep-out area", Concern::KeepOut},
        {"unsounded water", Concern::Shallows},   {"ceberg", Concern::Iceberg},
        {"outside the region", Concern::Region},  {"currents are missing", Concern::Current},
        {"after its latest date", Concern::Late}, {"rests on past ice", Concern::Outlook}};
    auto texts = json.at("warnings").get<std::vector<std::string>>();
    // What plan prints has these three among its warnings too.
    for (const Json& own : {json.value("outlook_notice", Json()), json.value("practice_notice", Json()),
                            json.at("battery").value("message", Json())}) {
        std::erase_if(texts, [&](const std::string& text) { return own == text; });
    }
    if (const auto outlook = optionalIn<std::string>(json, "outlook_notice")) {
        texts.push_back(*outlook);
    }
    for (const std::string& text : texts) {
        const auto known =
            std::ranges::find_if(kinds, [&](const auto& kind) { return contains(text, kind.first); });
        const Concern kind = known == kinds.end() ? Concern::Other : known->second;
        if (text.starts_with("The journey begins with a wait") || contains(text, "quickest order")) {
            journey.notes.push_back(Message::verbatim(text));
        } else {
            journey.verdict.add({kind,
                                 text.starts_with("Not safe to fly") || kind == Concern::Late ? Severity::Danger
                                                                                              : Severity::Caution,
                                 Message::verbatim(text)});
        }
    }
    if (const auto finding = makeBatteryFinding(journey.battery, journey.track)) {
        journey.verdict.add(*finding);
    }
}

Json timeJson(std::optional<UtcTime> time) {
    return time ? Json(formatTime(*time)) : Json();
}

void addChances(const Journey& journey, Json& json) {
    if (journey.odds) {
        json["expected_risk_days"] = rounded(journey.odds->expectedRiskDays, 3);
        for (const DayChance& each : journey.odds->daily) {
            json["ice_chances"].push_back({{"date", formatDate(each.day)},
                                           {"chance_percent", rounded(100 * each.chance, 1)},
                                           {"forecast", each.isForecast}});
        }
    }
    if (const auto& range = journey.arrivalRange) {
        json["arrival_range"] = {{"soonest", formatTime(range->soonest)}, {"latest", timeJson(range->latest)}};
    }
    if (journey.wayOutEnd) {
        json["clear_of_ice"] = formatTime(*journey.wayOutEnd);
    }
    if (journey.missedStop) {
        json["missed_stop"] = *journey.missedStop;
    }
    if (journey.safeDeparture) {
        json["safe_departure"] = formatDate(*journey.safeDeparture);
    }
}

void readChances(const Json& json, Journey& journey) {
    const auto timeIfAny = [](const Json& holder, const char* key) {
        return optionalIn<Json>(holder, key) ? std::optional(timeIn(holder, key)) : std::nullopt;
    };
    if (const auto days = optionalIn<double>(json, "expected_risk_days")) {
        journey.odds = {*days};
        for (const Json& each : json.at("ice_chances")) {
            journey.odds->daily.push_back({dayOf(timeIn(each, "date")),
                                           std::clamp(each.at("chance_percent").get<double>() / 100, 0.0, 1.0),
                                           each.at("forecast")});
        }
    }
    if (const auto range = optionalIn<Json>(json, "arrival_range")) {
        journey.arrivalRange = {timeIn(*range, "soonest"), timeIfAny(*range, "latest")};
    }
    journey.wayOutEnd = timeIfAny(json, "clear_of_ice");
    journey.safeDeparture = timeIfAny(json, "safe_departure").transform(dayOf);
    journey.missedStop = optionalIn<std::size_t>(json, "missed_stop");
}

void requireSound(const Journey& journey) {
    const auto isWithin = [&](const Stage& stage) {
        return journey.depart() <= stage.begin && stage.begin <= stage.end && stage.end <= journey.arrive();
    };
    const auto hasSoundStay = [](const Stop& stop) {
        return stop.terms.stayDays >= 0 && stop.terms.stayDays <= longestStayDays &&
               stop.terms.section.value_or(Section{}).passes == 1;
    };
    if (journey.track.size() < 2 || journey.stops.size() < 2 || journey.stopsReached() == 0 ||
        journey.missedStop >= journey.stops.size() ||
        !std::ranges::is_sorted(journey.track, {}, &TrackPoint::time) ||
        journey.arrive() > latestArrival(latestArrival(journey.depart())) ||
        !std::ranges::all_of(journey.stages, isWithin) || !(journey.speedKmh > 0) ||
        !std::ranges::all_of(journey.stops, hasSoundStay) ||
        !std::ranges::is_sorted(journey.battery.readings, {}, &BatteryUse::Reading::time)) {
        throw Problem(ProblemCode::BadFile, say("A journey in it lacks its ends, or its times are out of order."));
    }
}

} // namespace

Json jsonOf(GeoPoint position) {
    return {{"lat", position.lat}, {"lon", position.lon}};
}

Json jsonOf(const Place& place) {
    return {{"name", place.name.empty() ? Json() : Json(place.name)},
            {"lat", place.position.lat},
            {"lon", place.position.lon}};
}

Json jsonOf(const Stop& stop) {
    const StopTerms& terms = stop.terms;
    Json json = jsonOf(stop.place);
    if (terms.hasConstraints()) {
        json.update({{"stay_days", terms.stayDays},
                     {"earliest", dateJson(terms.earliest)},
                     {"latest", dateJson(terms.latest)}});
    }
    if (const auto& section = terms.section) {
        json["section"] = {{"passes", section->passes}, {"most", section->isMost}, {"repeats", section->repeats}};
    }
    return json;
}

Json jsonOf(const BatteryUse& battery) {
    Json json{{"verdict", nameOf(battery.endurance())}, {"message", battery.description().text()}};
    if (battery.readings.empty()) {
        return json;
    }
    const BatteryUse::Reading& last = battery.readings.back();
    json.update({{"needed_kwh", rounded(battery.neededKwh(), 5)},
                 {"left_kwh", rounded(last.leftKwh, 5)},
                 {"left_percent", rounded(battery.leftPercentAt(last.time), 2)},
                 {"reserve_on", dateJson(battery.fallsBelow(battery.reserveKwh()))},
                 {"empty_on", dateJson(battery.fallsBelow(0))},
                 {"power", jsonOf(battery.power)}});
    for (const BatteryUse::Reading& reading : battery.readings) {
        json["readings"].push_back({{"time", formatTime(reading.time)}, {"left_kwh", reading.leftKwh}});
    }
    return json;
}

Json jsonOf(const Verdict& verdict) {
    Json json{{"safe", verdict.isSafe()}, {"findings", Json::array()}};
    for (const Finding& finding : verdict.findings) {
        Json& each = json["findings"].emplace_back(Json{{"kind", nameOf(finding.kind)},
                                                        {"severity", finding.isDanger() ? "danger" : "caution"},
                                                        {"message", finding.message.text()}});
        if (finding.place) {
            each.update(jsonOf(*finding.place));
        }
        if (finding.time) {
            each["time"] = formatTime(*finding.time);
        }
    }
    return json;
}

Json jsonOf(const Track& track) {
    Json json = Json::array();
    for (const TrackPoint& point : track) {
        json.push_back(
            {{"lat", point.position.lat}, {"lon", point.position.lon}, {"time", formatTime(point.time)}});
    }
    return json;
}

Json jsonOf(const Journey& journey) {
    const Finding* outlook = journey.verdict.find(Concern::Outlook);
    Json json{{"method", nameOf(journey.method)},
              {"vehicle", journey.vehicleName.empty() ? Json() : Json(journey.vehicleName)},
              {"speed_kmh", journey.speedKmh},
              {"days", rounded(journey.days(), 5)},
              {"wait_days", rounded(journey.waitDays(), 5)},
              {"distance_km", rounded(journey.distanceKm(), 3)},
              {"land_km", rounded(journey.landKm, 1)},
              {"closest_ice_km", closestIceJson(journey)},
              {"min_seabed_depth_m", formatMinDepthJson(journey)},
              {"depart", formatTime(journey.depart())},
              {"arrive", formatTime(journey.arrive())},
              {"verdict", jsonOf(journey.verdict)},
              {"battery", jsonOf(journey.battery)},
              {"practice_notice", textJson(journey.practiceNotice)},
              {"outlook_notice", outlook != nullptr ? Json(outlook->message.text()) : Json()},
              {"notes", Json::array()},
              {"warnings", Json::array()},
              {"stops", Json::array()},
              {"stages", Json::array()}};
    addChances(journey, json);
    if (journey.repeatedYear) {
        json["repeated_year"] = *journey.repeatedYear;
    }
    for (const Finding& finding : journey.verdict.findings) {
        // These two have keys of their own.
        if (finding.kind != Concern::Outlook && finding.kind != Concern::Battery) {
            json["warnings"].push_back(finding.message.text());
        }
    }
    for (const Message& note : journey.notes) {
        json["notes"].push_back(note.text());
        json["warnings"].push_back(note.text());
    }
    for (const Stop& stop : journey.stops) {
        json["stops"].push_back(jsonOf(stop));
    }
    for (const Stage& stage : journey.stages) {
        json["stages"].push_back({{"kind", stage.isWait() ? "wait" : "travel"},
                                  {"on_station", stage.isOnStation},
                                  {"from", jsonOf(stage.from)},
                                  {"to", jsonOf(stage.to)},
                                  {"begin", formatTime(stage.begin)},
                                  {"end", formatTime(stage.end)},
                                  {"days", rounded(stage.days(), 5)}});
        if (stage.driftKm > 0) {
            json["stages"].back()["drift_km"] = rounded(stage.driftKm, 2);
        }
        if (stage.passes > 0) {
            json["stages"].back().update({{"passes", stage.passes}, {"far_end", jsonOf(stage.farEnd)}});
            json["passes"].push_back(stage.passes);
            json["section_km"].push_back(rounded(stage.lineKm(), 1));
        }
    }
    json["track"] = jsonOf(journey.track);
    return json;
}

Json formatMinDepthJson(const Journey& journey) {
    return journey.minSeabedDepthM ? Json(rounded(*journey.minSeabedDepthM, 1)) : Json();
}

Json closestIceJson(const Journey& journey) {
    return journey.closestIceKm ? Json(rounded(*journey.closestIceKm, 1)) : Json();
}

Json dateJson(std::optional<UtcTime> time) {
    return time ? Json(formatDate(*time)) : Json();
}

UtcTime timeIn(const Json& json, const char* key) {
    return parseTime(json.at(key).get<std::string>());
}

GeoPoint positionFrom(const Json& json) {
    const GeoPoint position{json.at("lat"), json.at("lon")};
    if (!(std::abs(position.lat) <= 90 && std::abs(position.lon) <= 180)) {
        throw Problem(ProblemCode::BadFile,
                      say("The position %1, %2 lies off the globe.", position.lat, position.lon));
    }
    return position;
}

Place placeFrom(const Json& json) {
    return {optionalIn<std::string>(json, "name").value_or(""), positionFrom(json)};
}

Stop stopFrom(const Json& json) {
    const auto day = [&](const char* key) {
        return optionalIn<Json>(json, key) ? std::optional(dayOf(timeIn(json, key))) : std::nullopt;
    };
    Stop stop{placeFrom(json), {json.value("stay_days", 0.0), day("earliest"), day("latest")}};
    if (const auto section = optionalIn<Json>(json, "section")) {
        stop.terms.section = {section->at("passes"), section->value("most", false),
                              section->value("repeats", false)};
    }
    return stop;
}

Track trackFrom(const Json& json) {
    Track track;
    for (const Json& point : json) {
        track.push_back({positionFrom(point), timeIn(point, "time")});
    }
    return track;
}

Journey journeyFrom(const Json& json) {
    Journey journey{.method = methodNamed(json.at("method").get<std::string>()),
                    .vehicleName = optionalIn<std::string>(json, "vehicle").value_or(""),
                    .speedKmh = json.at("speed_kmh"),
                    .track = trackFrom(json.at("track")),
                    .repeatedYear = optionalIn<int>(json, "repeated_year"),
                    .practiceNotice = messageIn(json, "practice_notice"),

                    .landKm = json.at("land_km"),
                    .closestIceKm = optionalIn<double>(json, "closest_ice_km"),
                    .minSeabedDepthM = optionalIn<double>(json, "min_seabed_depth_m")};
    for (const Json& stop : json.at("stops")) {
        journey.stops.push_back(stopFrom(stop));
    }
    for (const Json& stage : json.at("stages")) {
        journey.stages.push_back({stage.at("kind") == "wait" ? Stage::Kind::Wait : Stage::Kind::Travel,
                                  placeFrom(stage.at("from")), placeFrom(stage.at("to")), timeIn(stage, "begin"),
                                  timeIn(stage, "end"), stage.at("on_station"), stage.value("drift_km", 0.0),
                                  stage.value("passes", 0),
                                  stage.contains("far_end") ? placeFrom(stage["far_end"]) : Place()});
    }

    if (const Json& battery = json.at("battery"); battery.contains("readings")) {
        journey.battery.power = powerFrom(battery.at("power"));
        validate(journey.battery.power);
        for (const Json& reading : battery["readings"]) {
            journey.battery.readings.push_back({timeIn(reading, "time"), reading.at("left_kwh")});
        }
    }
    readChances(json, journey);
    requireSound(journey);
    if (json.contains("verdict")) {
        journey.verdict = verdictFrom(json["verdict"]);
        for (const Json& note : json.at("notes")) {
            journey.notes.push_back(Message::verbatim(note.get<std::string>()));
        }
    } else {
        readFirstVersionsWarnings(json, journey);
    }
    return journey;
}

} // namespace polynya
