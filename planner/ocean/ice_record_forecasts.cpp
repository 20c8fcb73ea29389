// The part of IceRecord that makes forecasts from its charts.

#include "planner/ocean/ice_forecast.h"
#include "planner/ocean/ice_record.h"

#include <bit>
#include <limits>

namespace polynya {
namespace {

using std::chrono::days;

/// A pilot who replans every day or two never steers into ice that the newest chart shows.
constexpr days newestChartHolds(3);
/// The ice has changed over the decades, so a past year's weight falls by e in this many years.
constexpr double climateMemoryYears = 6;
/// Months this near to the newest chart share its departure from the usual, and so would hide it.
constexpr std::chrono::months sameSeason(6);
/// Before any date, so that days can be counted from it as sources.
constexpr UtcDay firstCountedDay = std::chrono::year(0) / 1 / 1;

/// Under a past-years outlook, the newest chart's ice is followed through the forecast for at most this long.
constexpr days maxResidualAge(90);
/// Radices of a derived chart's source index.
constexpr std::size_t maxRunDays = 8;
constexpr std::size_t countedDays = std::size_t{1} << 22;

/// Number of days that share one derived chart: a quarter of the lead, up to `maxRunDays`.
days computeRunLength(days lead) {
    return days(std::bit_floor(std::clamp<std::size_t>(std::max<days::rep>(lead.count(), 0) / 4, 1, maxRunDays)));
}

/// The days of a run on which a chance can peak. It is monotonic between mid-months, to a good approximation.
std::vector<UtcDay> findExtremeDays(UtcDay first, UtcDay last) {
    std::vector<UtcDay> extremes{first};
    if (const UtcDay middle = middleOf(monthOf(first)); middle > first && middle < last) {
        extremes.push_back(middle);
    }
    if (last > first) {
        extremes.push_back(last);
    }
    return extremes;
}

} // namespace

std::shared_ptr<const IcePicture> IceRecord::Store::climate(const std::vector<MonthSources>& months, int year,
                                                            const PolarGrid& grid, double phiPercent) {
    if (months.empty()) {
        return std::make_shared<const IcePicture>();
    }
    const auto yearIn = [this](const MonthSources& month) { return yearOf(monthOf(sources[month.front()].day)); };
    // Any year past the last gives the same shares, and so the same picture.
    const auto [first, last] = std::ranges::minmax(months, {}, yearIn);
    year = std::clamp(year, yearIn(first), yearIn(last));
    return climates.get({months, year, &grid, phiPercent}, [&] {
        std::vector<std::shared_ptr<const IceChart>> each;
        std::vector<float> weights;
        for (const MonthSources& month : months) {
            each.push_back(mean(month));
            weights.push_back(static_cast<float>(std::exp(-std::abs(yearIn(month) - year) / climateMemoryYears)));
        }
        return std::make_shared<const IcePicture>(pictureOf(each, weights, grid, phiPercent));
    });
}

ChartChoice IceRecord::chooseForecast(UtcDay day, Hemisphere hemisphere) const {
    if (past(hemisphere).daily.empty() && past(hemisphere).monthly.empty()) {
        return {};
    }
    const auto newest = newestBefore(day, hemisphere);
    ChartChoice choice{ChartChoice::Basis::Outlook};
    if (newest && day - newest->middle <= newestChartHolds) {
        choice.sources.push_back(newest->source);
    }
    choice.sources.push_back(encodeSource(findDerivedChart(day, hemisphere)));
    return choice;
}

void IceRecord::addResidualIce(UtcDay day, Hemisphere hemisphere, ChartChoice& choice) const {
    if (choice.basis != ChartChoice::Basis::Outlook || servesAnyDate()) {
        return;
    }
    const auto findResidual = [&](std::size_t source) -> std::optional<std::size_t> {
        const IceChartSource& observed = store_->sources[source];
        DerivedChart derived{source, hemisphere, day, day};
        if (!hasForecast()) {
            if (day - observed.end() > maxResidualAge) {
                return std::nullopt;
            }
            derived = findDerivedChart(day, hemisphere);
            derived.residualOf = source;
        } else if (observed.isMonthly ||
                   daysBetween(observed.day, day) >=
                       IcePersistence(outlook_->phiPercent, observed.isDrawn).getMaxHalfLifeDays()) {
            return std::nullopt;
        }
        return encodeSource(derived);
    };
    const auto newest = newestBefore(day, hemisphere);
    if (newest && !std::ranges::contains(choice.sources, newest->source)) {
        if (const auto residual = findResidual(newest->source)) {
            choice.sources.push_back(*residual);
        }
    }
    for (const std::size_t source : regionalSince(newest, day, hemisphere)) {
        if (const auto residual = findResidual(source);
            residual && !std::ranges::contains(choice.regional, source, &RegionalChoice::source)) {
            choice.regional.push_back({*residual, false});
        }
    }
}

IceRecord::DerivedChart IceRecord::findDerivedChart(UtcDay day, Hemisphere hemisphere) const {
    const auto newest = newestBefore(day, hemisphere);
    const std::vector<std::size_t> regional = regionalSince(newest, day, hemisphere);
    const days lead = day - std::max(newest ? newest->end : firstCountedDay,
                                     regional.empty() ? firstCountedDay : store_->sources[regional.front()].day);
    const days runLength = computeRunLength(lead);
    const UtcDay first = day - lead % runLength;
    const UtcDay last = first + runLength - days(1);
    const auto hasSameForecast = [&](UtcDay other) {
        return chooseObserved(other, hemisphere).basis == ChartChoice::Basis::None &&
               !received(hemisphere).contains(other) && newestBefore(other, hemisphere) == newest &&
               regionalSince(newest, other, hemisphere) == regional;
    };
    return servesAnyDate() || (hasSameForecast(first) && hasSameForecast(last))
               ? DerivedChart{{}, hemisphere, first, last}
               : DerivedChart{{}, hemisphere, day, day};
}

std::size_t IceRecord::encodeSource(const DerivedChart& derived) const {
    std::size_t index = derived.residualOf ? *derived.residualOf + 1 : 0;
    index = index * 2 + static_cast<std::size_t>(derived.hemisphere);
    index = index * maxRunDays + (derived.lastDay - derived.firstDay).count();
    index = index * countedDays + (derived.firstDay - firstCountedDay).count();
    return store_->sources.size() + outlookCharts_.size() + index;
}

IceRecord::DerivedChart IceRecord::decodeSource(std::size_t source) const {
    std::size_t index = source - store_->sources.size() - outlookCharts_.size();
    const auto takeDigit = [&](std::size_t radix) { return std::exchange(index, index / radix) % radix; };
    const UtcDay firstDay = firstCountedDay + days(takeDigit(countedDays));
    const UtcDay lastDay = firstDay + days(takeDigit(maxRunDays));
    const auto hemisphere = static_cast<Hemisphere>(takeDigit(2));
    return {index > 0 ? std::optional(index - 1) : std::nullopt, hemisphere, firstDay, lastDay};
}

std::optional<IceRecord::Newest> IceRecord::newestBefore(UtcDay day, Hemisphere hemisphere) const {
    if (servesAnyDate()) {
        return std::nullopt;
    }
    const Timeline& line = timeline(hemisphere);
    std::optional<Newest> newest;
    if (const auto next = line.monthly.lower_bound(monthOf(day)); next != line.monthly.begin()) {
        const auto& [month, source] = *std::prev(next);
        newest = {source, middleOf(month), firstDayOf(nextMonth(month))};
    }
    if (const auto next = line.daily.lower_bound(day); next != line.daily.begin()) {
        const auto& [last, source] = *std::prev(next);
        if (!newest || last >= newest->middle) {
            newest = {source, last, std::max(last + days(1), newest ? newest->end : last)};
        }
    }
    return newest;
}

std::vector<std::size_t> IceRecord::regionalSince(const std::optional<Newest>& newest, UtcDay day,
                                                  Hemisphere hemisphere) const {
    std::vector<std::size_t> regional =
        timeline(hemisphere).regional.newestOf(newest ? newest->middle : UtcDay::min(), day);
    // A daily chart of the record may be the newest, and be on top too.
    if (newest && regional == std::vector{newest->source}) {
        regional.clear();
    }
    return regional;
}

std::shared_ptr<const IceForecast> IceRecord::forecastFor(UtcDay day, Hemisphere hemisphere) const {
    const ChartChoice choice = hasForecast() ? choose(day, hemisphere) : ChartChoice{};
    const bool isReceived = choice.basis == ChartChoice::Basis::Received;
    if (!isReceived && choice.basis != ChartChoice::Basis::Outlook) {
        return nullptr;
    }
    auto newest = newestBefore(day, hemisphere);
    if (isReceived) {
        const IceChartSource& source = store_->sources[choice.sources.front()];
        newest = {choice.sources.front(), source.isMonthly ? middleOf(monthOf(day)) : day, day};
    }
    return loadForecast(newest, isReceived ? std::vector<std::size_t>{} : regionalSince(newest, day, hemisphere),
                        hemisphere);
}

std::shared_ptr<const IceForecast> IceRecord::loadForecast(const std::optional<Newest>& newest,
                                                           const std::vector<std::size_t>& regional,
                                                           Hemisphere hemisphere) const {
    return forecasts_.get({newest ? std::optional(newest->source) : std::nullopt, regional, hemisphere}, [&] {
        return std::make_shared<const IceForecast>(makeForecast(newest, regional, hemisphere));
    });
}

IceForecast IceRecord::makeForecast(const std::optional<Newest>& newest, std::span<const std::size_t> regional,
                                    Hemisphere hemisphere) const {
    const Timeline& line = past(hemisphere);
    const auto model =
        store_->chart(newest ? newest->source
                             : (line.monthly.empty() ? line.daily.begin()->second : line.monthly.begin()->second));
    const auto& grid = forecastGridFor(model->grid(), hemisphere);
    const int year = newest ? yearOf(monthOf(newest->middle)) : std::numeric_limits<int>::max();
    IceForecast::Climate climate;
    for (int index = 0; index < static_cast<int>(climate.size()); ++index) {
        std::vector<MonthSources> apart;
        std::vector<MonthSources> near;
        for (const int each : outlook_->years) {
            const Month month = makeMonth(each, index + 1);
            // The days so far of the chart's own month are not what is usual in it.
            const bool isUnfinished = newest && month == monthOf(newest->middle) && !line.monthly.contains(month);
            if (MonthSources sources = pastSources(month, hemisphere); !sources.empty() && !isUnfinished) {
                const bool isNear = newest && std::chrono::abs(month - monthOf(newest->middle)) < sameSeason;
                (isNear ? near : apart).push_back(std::move(sources));
            }
        }
        climate[index] = Lazy<std::shared_ptr<const IcePicture>>(
            [store = store_, months = apart.empty() ? near : apart, year, grid, phi = outlook_->phiPercent] {
                return store->climate(months, year, *grid, phi);
            });
    }
    std::vector<IceForecast::Issue> newer;
    for (const std::size_t source : regional) {
        newer.push_back({store_->chart(source), store_->sources[source].day, {}, store_->sources[source].isDrawn});
    }
    return {grid,
            newest ? std::optional(IceForecast::Issue{model, newest->middle, store_->sources[newest->source].issued,
                                                      store_->sources[newest->source].isDrawn})
                   : std::nullopt,
            std::move(climate),
            outlook_->phiPercent,
            model->offGrid(0),
            newer};
}

IceChart IceRecord::computeResidualChart(const DerivedChart& derived) const {
    const IceChartSource& source = store_->sources[*derived.residualOf];
    const auto observed = store_->chart(*derived.residualOf);
    const auto newest = newestBefore(derived.firstDay, derived.hemisphere);
    // Beside past years, this chart is the only part of the cover through which the forecast model acts.
    std::shared_ptr<const IceForecast> forecast;
    std::vector<IceForecast::Day> forecastDays;
    if (!hasForecast()) {
        forecast =
            loadForecast(newest, regionalSince(newest, derived.firstDay, derived.hemisphere), derived.hemisphere);
        for (const UtcDay day : findExtremeDays(derived.firstDay, derived.lastDay)) {
            forecastDays.push_back(forecast->on(day));
        }
    }
    // An unknown pixel of a regional chart says nothing, but one of the record would close the water.
    const IceLevel unknownResidual = newest && newest->source == derived.residualOf ? 0 : unknownIce;
    const auto readWindow = [=, persistence = IcePersistence(outlook_->phiPercent, source.isDrawn),
                             ageDays = daysBetween(source.day, derived.firstDay)](PixelWindow window) {
        std::vector<IceLevel> levels = observed->pixels().copy(window);
        for (int row = window.row; row < window.endRow(); ++row) {
            for (int column = window.column; column < window.endColumn(); ++column) {
                IceLevel& level = levels[window.indexOf(column, row)];
                const auto isLikelyOn = [&](const IceForecast::Day& day) {
                    return day.chanceAt(observed->grid().position({1.0 * column, 1.0 * row})) > likelyIceChance;
                };
                const double halfLifeDays = persistence.getHalfLifeDays(level);
                const bool remains = forecast ? halfLifeDays > 0 && std::ranges::any_of(forecastDays, isLikelyOn)
                                              : halfLifeDays > ageDays;
                if (!remains) {
                    level = level == unknownIce ? unknownResidual : 0;
                }
            }
        }
        return levels;
    };
    return {observed->sharedGrid(), readWindow, observed->offGrid(0)};
}

std::shared_ptr<const IceChart> IceRecord::loadDerivedChart(std::size_t source) const {
    return derivedCharts_.get(source, [&] {
        const DerivedChart derived = decodeSource(source);
        return std::make_shared<const IceChart>(
            derived.residualOf ? computeResidualChart(derived)
                               : IceForecast::computeClosedChart(forecastFor(derived.firstDay, derived.hemisphere),
                                                                 findExtremeDays(derived.firstDay, derived.lastDay),
                                                                 outlook_->mostChance));
    });
}

} // namespace polynya
