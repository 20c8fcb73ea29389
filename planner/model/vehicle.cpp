#include "planner/model/vehicle.h"

#include "planner/base/problem.h"
#include "planner/base/text.h"
#include "planner/geo/geo_point.h"
#include "planner/geo/utc.h"

#include <algorithm>
#include <map>

namespace polynya {
namespace {

constexpr double deepVehicleMinDepthM = 100;

Vehicle glider(const char* name, double metresPerSecond, double kwh, double ampHours, double watts) {
    return {name,
            metresPerSecond * kmhPerMetrePerSecond,
            1000,
            deepVehicleMinDepthM,
            {.capacityKwh = kwh, .volts = 1000 * kwh / ampHours, .movingW = watts, .waitingW = watts}};
}

Vehicle powered(const char* name, double diveM, double minDepthM, double kwh, double hotelW, double propulsionW,
                Throttle throttle) {
    return {name,
            throttle.ratedKmh,
            diveM,
            minDepthM,
            {.capacityKwh = kwh, .movingW = hotelW + propulsionW, .waitingW = hotelW, .throttle = throttle}};
}

std::string keyOf(std::string_view name) {
    std::string key = lowerCase(name);
    std::erase_if(key, [](char c) { return contains(" -_.,'()", {&c, 1}); });
    return key;
}

double orUnknown(double value) {
    return value > 0 ? value : NAN;
}

} // namespace

double Power::movingWattsAt(double speedKmh) const {
    return throttle ? waitingW + (movingW - waitingW) * std::pow(speedKmh / throttle->ratedKmh, throttle->exponent)
                    : movingW;
}

const std::vector<Vehicle>& presetVehicles() {
    constexpr double ms = kmhPerMetrePerSecond;
    static const std::vector<Vehicle> presets{
        {"Paper glider", 1},
        {"Paper AUV", 3},
        glider("Slocum G3", 0.28, 8.6, 550, 4.7),
        glider("Slocum G3 rechargeable", 0.28, 3.3, 215, 4.7),
        glider("Seaglider", 0.22, 4.7, 310, 0.92),
        glider("Seaglider large battery", 0.22, 8.6, 575, 0.92),
        powered("Autosub Long Range 6000", 6000, deepVehicleMinDepthM, 27, 16.2, 70.1 * std::pow(0.6, 2.43),
                {0.6 * ms, 2.43, 0.4 * ms, 0.8 * ms}),
        // Only one speed's draw is published, so drag's cube law stands in for the rest.
        powered("Tethys LRAUV", 0, 50, 13, 7, 12, {0.96 * ms, 3, 0.5 * ms, 1.0 * ms})};
    return presets;
}

Vehicle findVehicle(std::string_view name, std::span<const Vehicle> vehicles) {
    const std::string wanted = keyOf(name);
    std::map<std::string, const Vehicle*> matches;
    std::vector<Message> names;
    for (const Vehicle& vehicle : vehicles) {
        names.push_back(Message::verbatim(vehicle.name));
        if (!wanted.empty() && contains(keyOf(vehicle.name), wanted)) {
            matches[keyOf(vehicle.name)] = &vehicle;
        }
    }
    if (matches.contains(wanted)) {
        return *matches[wanted];
    }
    // "Slocum" means the plain model, whose name begins those of its variants.
    if (matches.empty() || !matches.rbegin()->first.starts_with(matches.begin()->first)) {
        throw Problem(ProblemCode::BadUsage,
                      say("\"%1\" does not name one vehicle. Choose from: %2.", name, joined(names, ", ")));
    }
    return *matches.begin()->second;
}

void validate(const Power& power) {
    constexpr double largest = 1e6;
    for (const double value : {power.capacityKwh, power.usedKwh, power.volts, power.movingW, power.waitingW}) {
        if (!(value >= 0 && value <= largest)) {
            throw Problem(ProblemCode::BadUsage, say("The battery's figures must lie between 0 and a million."));
        }
    }
    if (power.volts > mostVolts) {
        throw Problem(ProblemCode::BadUsage, say("The voltage must lie between 0 and %1.", mostVolts));
    }
    if (!(power.reservePercent >= 0 && power.reservePercent <= 100)) {
        throw Problem(ProblemCode::BadUsage, say("The reserve must lie between 0 and 100 per cent."));
    }
    if (const auto& throttle = power.throttle;
        throttle &&
        !(throttle->ratedKmh > 0 && throttle->exponent > 0 && throttle->exponent <= 6 && throttle->slowestKmh > 0 &&
          throttle->slowestKmh <= throttle->fastestKmh && power.waitingW <= power.movingW)) {
        throw Problem(ProblemCode::BadUsage, say("A powered vehicle needs a slowest speed that is at most its "
                                                 "fastest, and must draw no less moving than waiting."));
    }
}

double parseEnergyKwh(std::string_view text, const Power& power) {
    const auto kwh = parseQuantity(text, {{"", 1},
                                          {"kwh", 1},
                                          {"wh", 1e-3},
                                          {"ah", orUnknown(power.volts) / 1000},
                                          {"%", orUnknown(power.capacityKwh) / 100}});
    if (!kwh || !(*kwh >= 0)) {
        throw Problem(ProblemCode::BadUsage, say("\"%1\" is not an amount of energy. Write it like 8.6kWh; or like "
                                                 "550Ah or 40%, if the vehicle has a voltage or a capacity.",
                                                 text));
    }
    return *kwh;
}

double parseDrawW(std::string_view text, const Power& power) {
    const double perAmpHourDay = orUnknown(power.volts) / hoursPerDay;
    const auto watts = parseQuantity(text, {{"", 1}, {"w", 1}, {"ah/day", perAmpHourDay}, {"ah/d", perAmpHourDay}});
    if (!watts || !(*watts >= 0)) {
        throw Problem(
            ProblemCode::BadUsage,
            say("\"%1\" is not a draw. Write it like 4.7W; or like 7.2Ah/day, if the vehicle has a voltage.",
                text));
    }
    return *watts;
}

} // namespace polynya
