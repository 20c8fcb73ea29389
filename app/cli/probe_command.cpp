#include "app/cli/commands.h"
#include "planner/base/text.h"
#include "planner/geo/position_text.h"
#include "planner/ocean/ice_chances.h"

#include <fmt/format.h>

namespace polynya {

namespace {

std::optional<double> openPercentAt(const IceRecord& ice, GeoPoint point, UtcTime time, double phiPercent) {
    if (!ice.hasForecast()) {
        return percentOf(openChanceIn(ice, monthOf(time), hemisphereOf(point), phiPercent).at(point));
    }
    const auto chance = IceChances(ice, dayOf(time), hemisphereOf(point)).at(point);
    return chance ? std::optional(rounded(100 - 100 * *chance, 1)) : std::nullopt;
}

} // namespace

Report runProbe(const Options& options, const CommandOptions& own, Warnings& warnings) {
    const MissionState mission = missionFrom(options, warnings);
    const Place place = placeFor(own.at, mission, warnings);
    const UtcTime time = own.date.empty() ? dayOf(utcNow()) : parseTime(own.date);
    const Ocean ocean = oceanOf(mission, warnings);
    const Probe found = probe(ocean, place.position, time);
    const std::optional<double> depth = ocean.seabed->depthM(place.position);
    // With a least depth, since it shows the seabed too.
    if (const auto notice = makePracticeNotice(ocean, {.minDepthM = 1}, {{place.position, time}})) {
        warnings.push_back(*notice);
    }
    const Hemisphere hemisphere = hemisphereOf(place.position);
    if (ocean.ice->choose(dayOf(time), hemisphere).basis == ChartChoice::Basis::None) {
        warnings.push_back(explainMissingIce(*ocean.ice, dayOf(time), hemisphere));
    }

    if (const auto issued = ocean.ice->issueOfReceived(dayOf(time), hemisphere)) {
        warnings.push_back(say("The ice is a forecast, issued on %1.", dateOf(*issued)));
    }

    const auto metresPerSecond = [&](double EastNorth::* part) {
        return found.currentKmh ? Json(rounded((*found.currentKmh).*part / kmhPerMetrePerSecond, 5)) : Json();
    };
    Report report{{{"lat", place.position.lat},
                   {"lon", place.position.lon},
                   {"land", found.isLand},
                   {"ice_percent", found.icePercent ? Json(*found.icePercent) : Json()},
                   {"east_ms", metresPerSecond(&EastNorth::east)},
                   {"north_ms", metresPerSecond(&EastNorth::north)},
                   {"depth_m", depth ? Json(rounded(*depth, 1)) : Json()}}};
    const auto shown = [&](const char* key, const char* unit) {
        return report.json[key].is_null() ? "unknown" : fmt::format("{:g}{}", report.json[key].get<double>(), unit);
    };
    report.text = fmt::format(
        "{} on {}: {}\n  ice            {}\n  current east   {}\n  current north  {}\n  depth          {}\n",
        formatPosition(place.position), formatDate(time), found.isLand ? "land or ice shelf" : "sea",
        shown("ice_percent", "%"), shown("east_ms", " m/s"), shown("north_ms", " m/s"), shown("depth_m", " m"));
    if (found.iceSource != nullptr) {
        report.json["ice_source"] = found.iceSource->name;
        report.json["ice_date"] = formatDate(found.iceSource->day);
        report.text += fmt::format("  ice from       {}\n", describeAge(*found.iceSource, dayOf(time)).text());
    }
    if (ocean.ice->outlook() && !found.isLand) {
        const auto chance = openPercentAt(*ocean.ice, place.position, time, mission.settings.limits.phiPercent);
        report.json["open_chance_percent"] = chance ? Json(*chance) : Json();
        report.text += fmt::format("  chance open    {}\n", shown("open_chance_percent", "%"));
    }
    return report;
}

} // namespace polynya
