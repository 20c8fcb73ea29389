#include "planner/ocean/ice_chances.h"

namespace polynya {

IceChances::IceChances(const IceRecord& ice, UtcDay day, Hemisphere hemisphere)
    : IceChances(ice, day, hemisphere, ice.outlook()->phiPercent) {}

IceChances::IceChances(const IceRecord& ice, UtcDay day, Hemisphere hemisphere, double phiPercent)
    : day_(day), hemisphere_(hemisphere), phi_(iceLevelOf(phiPercent)),
      forecast_(ice.forecastFor(day, hemisphere)) {
    if (forecast_) {
        forecastDay_ = forecast_->on(day);
    } else {
        charted_ = ice.coverOn(day, hemisphere);
    }
}

std::optional<double> IceChances::at(GeoPoint point) const {
    if (forecastDay_) {
        return forecastDay_->chanceAt(point);
    }
    const IceLevel level = charted_.at(point);
    return level == unknownIce ? std::nullopt : std::optional(level > phi_ ? 1.0 : 0.0);
}

std::optional<IceChart> IceChances::chart() const {
    if (forecastDay_) {
        return forecastDay_->chances();
    }
    if (charted_.charts.empty()) {
        return std::nullopt;
    }
    const IceChart& first = *charted_.charts.front();
    const auto& grid = forecastGridFor(first.grid(), hemisphere_);
    std::vector<IceLevel> levels(grid->size());
    for (std::size_t pixel = 0; pixel < levels.size(); ++pixel) {
        const auto chance = at(grid->centreOf(pixel));
        levels[pixel] = chance ? iceLevelOf(100 * *chance) : unknownIce;
    }
    return IceChart(grid, std::move(levels), first.offGrid(0));
}

std::vector<Message> IceChances::cautions() const {
    if (!forecastDay_) {
        return {};
    }
    std::vector<Message> cautions;
    if (!issued()) {
        cautions.push_back(
            say("No observed chart comes before %1, so the forecast is only what is usual then.", dateOf(day_)));
    }
    if (const auto caution = cautionOnYears()) {
        cautions.push_back(*caution);
    }
    return cautions;
}

std::optional<Message> IceChances::cautionOnYears() const {
    if (!forecastDay_ || isReceived() || forecastDay_->pastYears() >= fewestTellingYears) {
        return std::nullopt;
    }
    return forecastDay_->pastYears() == 0
               ? say("No past year has charts for the season of %1, so the forecast is wider, and cannot foresee "
                     "freezing or melting. Load ten years or more.",
                     dateOf(day_))
               : say("Past years with charts for the season of %1: only %2, so the forecast is wider. Load ten "
                     "years or more.",
                     dateOf(day_), forecastDay_->pastYears());
}

} // namespace polynya
