#include "planner/io/logs/seaglider_log.h"

#include "planner/base/text.h"

#include <algorithm>
#include <map>
#include <utility>

namespace polynya {
namespace {

/// Three numbers of two digits each.
std::optional<std::array<int, 3>> digitPairsIn(std::string_view text) {
    if (text.size() != 6 || !std::ranges::all_of(text, isDigit)) {
        return std::nullopt;
    }
    return std::array{*parseInteger(text.substr(0, 2)), *parseInteger(text.substr(2, 2)),
                      *parseInteger(text.substr(4))};
}

/// From ddmmyy,hhmmss,lat,lon and more, in UTC.
std::optional<Fix> gpsFixIn(std::string_view text) {
    const std::vector<std::string_view> fields = split(text, ',');
    if (fields.size() < 4) {
        return std::nullopt;
    }
    const auto date = digitPairsIn(fields[0]);
    const auto clock = digitPairsIn(fields[1]);
    const auto position = unpackedPosition(parseNumber(trimmed(fields[2])), parseNumber(trimmed(fields[3])));
    // After a receiver's week number rolls over, its years are the 1990s.
    constexpr int firstYear = 1990;
    const auto day = date ? makeDay(firstYear + ((*date)[2] + 10) % 100, (*date)[1], (*date)[0]) : std::nullopt;
    if (!day || !clock || !position || (*clock)[0] > 23 || (*clock)[1] > 59 || (*clock)[2] > 60) {
        return std::nullopt;
    }
    return Fix{*day + std::chrono::seconds(3600 * (*clock)[0] + 60 * (*clock)[1] + (*clock)[2]), *position};
}

/// The counters of firmware 66.09 on end with two voltages, a pressure and a humidity. Older ones have none.
std::optional<double> voltsInCounters(std::string_view counters) {
    const std::vector<std::string_view> values = split(trimmed(counters), ':');
    return values.size() == 16 || values.size() == 17 ? parseNumber(values[values.size() - 3]) : std::nullopt;
}

/// From "speed,bearing,validity", in m/s and degrees true.
std::optional<EastNorth> diveCurrentIn(std::string_view text) {
    const std::vector<std::string_view> fields = split(text, ',');
    if (fields.size() < 3 || parseNumber(trimmed(fields[2])) != 1) {
        return std::nullopt;
    }
    const double speed = parseNumber(trimmed(fields[0])).value_or(NAN);
    const double bearing = parseNumber(trimmed(fields[1])).value_or(NAN) * radiansPerDegree;
    return currentKmhOf(speed * std::sin(bearing), speed * std::cos(bearing));
}

std::optional<double> numberInField(std::string_view text, std::size_t index) {
    const std::vector<std::string_view> fields = split(text, ',');
    return index < fields.size() ? parseNumber(trimmed(fields[index])) : std::nullopt;
}

/// A last line with no end may stop in the middle of a number, so its last field is left out.
std::string_view withoutCutField(std::string_view text) {
    const std::size_t end = text.find_last_of(",\r\n");
    return end == std::string_view::npos ? "" : text.substr(0, end);
}

} // namespace

bool isSeagliderLog(std::string_view text) {
    return contains(text, "\n$GPS1,") || contains(text, "\n$GPS,") || contains(text, "\r$GPS,") ||
           (contains(text, " GPS,") &&
            (contains(text, "Connected at") || contains(text, "logged in") || contains(text, ":0:")));
}

LogFile parseSeagliderLog(std::string_view text) {
    LogFile log;
    std::map<std::string_view, std::string_view> parameters;
    for (const std::string_view whole : linesIn(withoutCutField(text))) {
        const std::string_view line = trimmed(whole);
        if (const std::size_t comma = line.find(','); line.starts_with('$') && comma != std::string_view::npos) {
            const std::string_view key = line.substr(1, comma - 1);
            parameters[key] = line.substr(comma + 1);
            auto fix = key == "GPS" || key == "GPS1" || key == "GPS2" ? gpsFixIn(parameters[key]) : std::nullopt;
            // The dive's own figures come before its last fix.
            if (fix && key == "GPS") {
                fix->currentKmh = diveCurrentIn(std::exchange(parameters["CURRENT"], {}));
                setSeagliderBattery(*fix,
                                    {std::string(parameters["24V_AH"]), numberInField(parameters["AH0_24V"], 0)},
                                    {std::string(parameters["10V_AH"]), numberInField(parameters["AH0_10V"], 0)});
            }
            if (fix) {
                log.fixes.push_back(*fix);
            }
        } else if (const std::size_t gps = line.find("GPS,"); gps != std::string_view::npos) {
            if (auto fix = gpsFixIn(line.substr(gps + 4))) {
                fix->volts = voltsInCounters(line.substr(0, gps));
                log.fixes.push_back(*fix);
            }
        } else if (const std::size_t name = line.find(" [sg");
                   log.vehicle.empty() && name != std::string_view::npos && contains(line.substr(name), "]")) {
            log.vehicle = line.substr(name + 2, line.find(']', name) - name - 2);
        }
    }
    if (const auto id = numberInField(parameters["ID"], 0); id >= 0 && id < 10'000) {
        const std::string digits = std::to_string(std::lround(*id));
        log.vehicle = "sg" + std::string(3 - std::min<std::size_t>(digits.size(), 3), '0') + digits;
    }
    return log;
}

void setSeagliderBattery(Fix& fix, const SeagliderPack& motors, const SeagliderPack& electronics) {
    fix.volts = numberInField(motors.reading, 0);
    fix.usedAh = numberInField(motors.reading, 1);
    const double otherAh = numberInField(electronics.reading, 1).value_or(0);
    if (!fix.usedAh) {
        return;
    }
    // A pack with no capacity means that both circuits draw on the other. With two, the emptier ends the mission.
    const bool hasTwo = electronics.capacityAh > 0 && motors.capacityAh > 0;
    const double capacityAh = motors.capacityAh > 0 ? *motors.capacityAh : electronics.capacityAh.value_or(0);
    *fix.usedAh += hasTwo || !electronics.capacityAh ? 0 : otherAh;
    if (capacityAh > 0) {
        fix.leftPercent =
            100 *
            std::max(1 - std::max(*fix.usedAh / capacityAh, hasTwo ? otherAh / *electronics.capacityAh : 0), 0.0);
    }
}

} // namespace polynya
