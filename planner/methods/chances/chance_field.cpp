#include "planner/methods/chances/chance_field.h"

namespace polynya::chances {
namespace {

/// Each day is sampled for this long, and then one in `laterStepDays`, since the chance changes slowly by then.
constexpr std::size_t dailyDays = 24;
constexpr std::size_t laterStepDays = 3;

std::size_t sampleOf(double hour) {
    const auto day = static_cast<std::size_t>(std::max(hour, 0.0) / hoursPerDay);
    return day < dailyDays ? day : dailyDays + (day - dailyDays) / laterStepDays;
}

std::chrono::days dayOfSample(std::size_t sample) {
    return std::chrono::days(
        sample < dailyDays ? sample : dailyDays + (sample - dailyDays) * laterStepDays + laterStepDays / 2);
}

} // namespace

ChanceField::ChanceField(const IceRecord& ice, const timed::IceSeason& season, double noticeDays)
    : ice_(ice), season_(season), noticeDays_(noticeDays), plane_(PolarProjection::nsidc(season.hemisphere)),
      isOnOwnPlane_(season.plane() == plane_), days_(sampleOf(season.hourOf(season.end)) + 1) {}

double ChanceField::at(PlanePoint located, double hour) {
    const std::size_t sample = std::min(sampleOf(hour), days_.size() - 1);
    const PlanePoint cells = located * (1 / forecastPixelKm) - PlanePoint{0.5, 0.5};
    const int column = timed::floorToInt(cells.x);
    const int row = timed::floorToInt(cells.y);
    Sheet& first = sheetHolding(column, row, sample);
    const auto inCell = [&](int x, int y) -> double {
        Sheet& sheet = (((x ^ column) | (y ^ row)) & -tileSide) != 0 ? sheetHolding(x, y, sample) : first;
        float& chance = sheet[timed::TileSet<Tile>::indexInTile(x, y)];
        if (chance < 0) {
            chance = workOut(x, y, sample);
        }
        return chance;
    };
    const auto along = [&](int y) {
        const double left = inCell(column, y);
        return left + (cells.x - column) * (inCell(column + 1, y) - left);
    };
    const double lower = along(row);
    return lower + (cells.y - row) * (along(row + 1) - lower);
}

ChanceField::Sheet& ChanceField::sheetHolding(int column, int row, std::size_t sample) {
    static_assert(tileSide == timed::TileSet<Tile>::side);
    auto& sheet = tiles_
                      .holding(column, row,
                               [this](int, int) { return Tile{std::vector<std::unique_ptr<Sheet>>(days_.size())}; })
                      .sheets[sample];
    if (!sheet) {
        sheet = std::make_unique<Sheet>();
        sheet->fill(-1);
    }
    return *sheet;
}

float ChanceField::workOut(int column, int row, std::size_t sample) {
    SampledDay& sampled = days_[sample];
    if (!sampled.isRead) {
        const UtcDay day = season_.begin + dayOfSample(sample);
        sampled.forecast = ice_.forecastFor(day, season_.hemisphere);
        sampled.day =
            sampled.forecast ? std::optional(sampled.forecast->on(day).withNotice(noticeDays_)) : std::nullopt;
        sampled.isRead = true;
    }
    const PlanePoint centre = PlanePoint{column + 0.5, row + 0.5} * forecastPixelKm;
    return sampled.day ? static_cast<float>(sampled.day->chanceOnPlane(centre).value_or(1)) : 0;
}

} // namespace polynya::chances
