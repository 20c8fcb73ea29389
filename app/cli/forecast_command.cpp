#include "app/cli/commands.h"
#include "planner/base/text.h"
#include "planner/geo/position_text.h"
#include "planner/io/geotiff_writer.h"
#include "planner/io/routes/journey_json.h"
#include "planner/ocean/ice_chances.h"

#include <fmt/format.h>

namespace polynya {
namespace {

Hemisphere hemisphereToForecast(const IceRecord& ice, const std::string& named) {
    if (!named.empty()) {
        return named == "north" ? Hemisphere::North : Hemisphere::South;
    }
    const auto endOf = [&](Hemisphere hemisphere) {
        const auto span = ice.span(hemisphere);
        return span ? span->second : UtcDay::min();
    };
    return endOf(Hemisphere::North) > endOf(Hemisphere::South) ? Hemisphere::North : Hemisphere::South;
}

std::string originOf(const IceChances& chances, UtcDay day) {
    if (!chances.isForecast()) {
        return "from the chart that holds then";
    }
    if (chances.isReceived()) {
        return "from the loaded forecast issued on " + formatDate(*chances.issued());
    }
    return chances.issued() ? fmt::format("forecast {} days ahead of the chart of {}",
                                          (day - *chances.issued()).count(), formatDate(*chances.issued()))
                            : "from past years alone";
}

} // namespace

Report runForecast(const Options& options, const CommandOptions& own, Warnings& warnings) {
    requireOutputNames(own, {".tif", ".tiff"});
    Options forecasting = options;
    forecasting.usesForecast = true;
    const MissionState mission = missionFrom(forecasting, warnings);
    const UtcDay day = dayOf(parseTime(own.date));
    const auto place = own.at.empty() ? std::nullopt : std::optional(placeFor(own.at, mission, warnings));
    const Ocean ocean = oceanOf(mission, warnings);
    const Hemisphere hemisphere =
        place ? hemisphereOf(place->position) : hemisphereToForecast(*ocean.ice, own.hemisphere);
    if (ocean.ice->choose(day, hemisphere).basis == ChartChoice::Basis::None) {
        throw Problem(ProblemCode::NoIceData, explainMissingIce(*ocean.ice, day, hemisphere));
    }
    const IceChances chances(*ocean.ice, day, hemisphere);
    std::ranges::move(chances.cautions(), std::back_inserter(warnings));
    const auto practiceNotice = PracticeParts{.ice = ocean.practice.ice}.notice();
    if (practiceNotice) {
        warnings.push_back(*practiceNotice);
    }

    const std::string title =
        fmt::format("Chance of ice above {:g}% on {}, {}.", mission.settings.limits.phiPercent, formatDate(day),
                    originOf(chances, day));
    Report report{{{"date", formatDate(day)},
                   {"hemisphere", hemisphere == Hemisphere::North ? "north" : "south"},
                   {"issued", dateJson(chances.issued())},
                   {"lead_days", chances.issued() ? Json((day - *chances.issued()).count()) : Json()},
                   {"chance_percent", nullptr}},
                  title + '\n'};
    if (place) {
        const bool isLand = ocean.land->contains(place->position);
        report.json.update({{"lat", place->position.lat}, {"lon", place->position.lon}, {"land", isLand}});
        std::string shown = isLand ? "land or ice shelf" : "unknown, since no chart covers it";
        if (const auto chance = chances.at(place->position); chance && !isLand) {
            report.json["chance_percent"] = rounded(100 * *chance, 1);
            shown = fmt::format("{:.1f}%", 100 * *chance);
        }
        report.text += fmt::format("  {}: {}\n", labelOf(*place), shown);
    } else if (own.outputs.empty()) {
        report.text += "Add --at for one place, or -o FILE.tif for a map.\n";
    }
    const std::string description = title + ' ' + practiceNotice.value_or(Message()).text();
    OutputWriter(options, own, mission)
        .write([&](const Path&) { return toGeoTiff(rasterOf(*chances.chart(), description)); }, report);
    return report;
}

} // namespace polynya
