#include "planner/ocean/ice_forecast.h"

#include "planner/ocean/ice_record.h"
#include "planner/ocean/regional_charts.h"

namespace polynya {
namespace {

// The log-odds of ice are a sum of evidence: how far off the edge is expected, and how much ice is. The constants
// are round figures that serve both hemispheres; docs/forecast.md gives their skill.

/// Days over which the chart's departure from the usual concentration, and from the usual edge, falls by e.
constexpr double percentMemoryDays = 30;
constexpr double edgeMemoryDays = 180;
/// Drift mixes neighbouring pixels within a day or two, so the chart gives way to its mean over 125 km.
constexpr double mixingDays = 1;
constexpr int mixingPixels = 2;
/// The edge's error grows as a random walk, and levels off at this after some weeks.
constexpr double widestSpreadKm = 200;
constexpr double spreadingDays = 20;
/// Beyond this, more distance from the edge tells less and less, since new ice forms in patches.
constexpr double tellingKm = 60;
/// A per cent of ice is as telling as this much distance: thin ice goes first.
constexpr double kmPerPercent = 5;
/// Below about this a chart cannot tell ice from weather.
constexpr double noisePercent = 5;
/// A mean of φ is mostly made of a few icy years, so ice above φ is then less likely than not.
constexpr double logOddsAtEdge = -0.8;
/// Several times this far from both the expected and the usual edge, water does not freeze and ice does not
/// open.
constexpr double beyondReachKm = 300;
/// Looser ice than this may melt where it lies, however far that is from the edge.
constexpr double packPercent = 70;
/// With no past years, the odds are half as sure after this long, and grow no vaguer after half a year.
constexpr double blindDoublingDays = 40;
constexpr double vaguestDays = 180;
/// More years than this add nothing.
constexpr double enoughYears = 10;

double spreadAfter(double leadDays) {
    return widestSpreadKm * std::sqrt(leadDays / (leadDays + spreadingDays));
}

/// What the log-odds are divided by for want of past years.
double doubtAfter(double leadDays, double years) {
    const double lack = std::max(1 / (1 + years) - 1 / (1 + enoughYears), 0.0);
    return 1 + lack * std::min(leadDays, vaguestDays) / blindDoublingDays;
}

} // namespace

IceForecast::IceForecast(std::shared_ptr<const PolarGrid> grid, const std::optional<Issue>& issue, Climate climate,
                         double phiPercent, IceLevel openSea, std::span<const Issue> regional)
    : grid_(std::move(grid)), climate_(std::move(climate)), phiPercent_(phiPercent), openSea_(openSea),
      observations_(regional.begin(), regional.end()), regionalCount_(regional.size()) {
    if (issue && !issue->foreseenAt) {
        observations_.push_back(*issue);
    }
    if (issue) {
        chartDay_ = issue->day;
        issued_ = dayOf(issue->foreseenAt.value_or(issue->day));
        isReceived_ = issue->foreseenAt.has_value();
        newest_ = pictureOf(std::array{issue->chart}, std::array{1.0F}, *grid_, phiPercent);
        newestBlurred_ = blurred(newest_.percent, grid_->columns(), mixingPixels);
    }
    rulers_.resize(regional.empty() ? 0 : grid_->size());
    for (const Issue& newer : regional) {
        // The older chart fills in round it, since the nearest ice may lie outside it.
        std::vector<IceLevel> levels(grid_->size());
        for (std::size_t pixel = 0; pixel < levels.size(); ++pixel) {
            const GeoPoint centre = grid_->centreOf(pixel);
            const IceLevel stated = newer.chart->statedAt(centre).value_or(unknownIce);
            levels[pixel] = stated == unknownIce && issue ? issue->chart->at(centre) : stated;
            rulers_[pixel] = stated != unknownIce && rulers_[pixel] == 0 ? regional_.size() + 1 : rulers_[pixel];
        }
        regional_.emplace_back(grid_, Issue{std::make_shared<const IceChart>(grid_, std::move(levels)), newer.day},
                               climate_, phiPercent, openSea);
    }
}

std::optional<UtcDay> IceForecast::issuedAt(GeoPoint point) const {
    const auto pixel = grid_->nearestPixel(grid_->locate(point));
    return pixel && !regional_.empty() && rulers_[*pixel] != 0 ? regional_[rulers_[*pixel] - 1].issued_ : issued_;
}

IceForecast::Day::Day(const IceForecast& forecast, UtcDay day)
    : forecast_(&forecast), day_(day), then_(monthsAround(day)) {
    // After three half-lives the survival probability is 0.2%.
    constexpr double negligibleHalfLives = 3;
    hasPersistentIce_ = std::ranges::any_of(forecast.observations_, [&](const Issue& chart) {
        return daysBetween(chart.day, day) <
               negligibleHalfLives * IcePersistence(forecast.phiPercent_, chart.isDrawn).getMaxHalfLifeDays();
    });
    // With no chart, it is as if the chart were very old.
    constexpr double forgottenDays = 1e4;
    const double lead = forecast.issued_ ? std::max(daysBetween(*forecast.issued_, day), 1.0) : forgottenDays;
    if (forecast.issued_) {
        const double age = std::max(daysBetween(forecast.chartDay_, day), forecast.isReceived_ ? 0.0 : 1.0);
        atIssue_ = monthsAround(forecast.chartDay_);
        // With no past for the month to come, the change since the month before is no trend to carry on.
        if (const IcePicture* coming = atIssue_[1].picture; coming->chartCount == 0) {
            if (then_[0].picture == atIssue_[0].picture && day - forecast.chartDay_ <= std::chrono::days(31)) {
                then_[0].picture = coming;
            }
            atIssue_[0].picture = coming;
        }
        blurShare_ = static_cast<float>(lead / (lead + mixingDays));
        percentKept_ = static_cast<float>(std::exp(-age / percentMemoryDays));
        edgeKept_ = static_cast<float>(std::exp(-age / edgeMemoryDays));
    }
    spreadKm_ = spreadAfter(lead);
    double years = 0;
    for (const WeightedMonth& month : then_) {
        years += 1.0 * month.weight * month.picture->chartCount;
    }
    doubt_ = doubtAfter(lead, years);
    doubtWithNoPast_ = doubtAfter(lead, 0);
    for (const IceForecast& regional : forecast.regional_) {
        regional_.push_back(regional.on(day));
    }
}

const IceForecast::Day& IceForecast::Day::rulingAt(std::size_t pixel) const {
    return regional_.empty() || forecast_->rulers_[pixel] == 0 ? *this : regional_[forecast_->rulers_[pixel] - 1];
}

std::array<IceForecast::Day::WeightedMonth, 2> IceForecast::Day::monthsAround(UtcDay day) const {
    const Month before = monthOf(day) - std::chrono::months(day < middleOf(monthOf(day)) ? 1 : 0);
    const Month after = nextMonth(before);
    const auto share =
        static_cast<float>(daysBetween(middleOf(before), day) / daysBetween(middleOf(before), middleOf(after)));
    return {{{forecast_->climate_[indexInYear(before)]->get(), 1 - share},
             {forecast_->climate_[indexInYear(after)]->get(), share}}};
}

IceForecast::Day::Expectation IceForecast::Day::expectationAt(std::size_t pixel) const {
    const IcePicture& newest = forecast_->newest_;
    const bool isCharted = newest.chartCount > 0 && !std::isnan(newest.percent[pixel]);
    const float percent =
        isCharted ? newest.percent[pixel] + blurShare_ * (forecast_->newestBlurred_[pixel] - newest.percent[pixel])
                  : NAN;
    const float edgeKm = isCharted ? newest.edgeKm[pixel] : NAN;
    // Where a month has no past, the newest chart stands for it.
    const auto usualIn = [&](const std::array<WeightedMonth, 2>& months) {
        Expectation usual{0, 0, 0, false};
        for (const auto& [picture, weight] : months) {
            const bool isKnown = picture->chartCount > 0 && !std::isnan(picture->percent[pixel]);
            usual.percent += weight * (isKnown ? picture->percent[pixel] : percent);
            usual.edgeKm += weight * (isKnown ? picture->edgeKm[pixel] : edgeKm);
            usual.hasPast = usual.hasPast || isKnown;
        }
        return usual;
    };
    Expectation expected = usualIn(then_);
    const float usualEdgeKm = expected.edgeKm;
    if (isCharted) {
        const Expectation atIssue = usualIn(atIssue_);
        expected.percent += percentKept_ * (percent - atIssue.percent);
        expected.edgeKm += edgeKept_ * (edgeKm - atIssue.edgeKm);
    }
    const auto [inner, outer] = std::minmax(usualEdgeKm, expected.edgeKm);
    expected.clearKm = std::clamp(0.0F, inner, outer);
    return expected;
}

double IceForecast::Day::chanceOf(const Expectation& expected) const {
    const double phi = forecast_->phiPercent_;
    if (iceLevelOf(phi) == fullIce) {
        return 0;
    }
    const double intoIceKm =
        kmPerPercent * (expected.percent - phi) - tellingKm * std::asinh(expected.edgeKm / tellingKm);
    const double intoPack = std::max(expected.percent - packPercent, 0.0) / (100 - packPercent);
    const double reaches = expected.clearKm / beyondReachKm * (expected.clearKm > 0 ? 1 : intoPack);
    const double logOdds = logOddsAtEdge + intoIceKm / spreadKm_ - reaches * std::abs(reaches) +
                           std::log((std::max(expected.percent, 0.0F) + noisePercent) / (phi + noisePercent));
    return 1 / (1 + std::exp(-logOdds / (expected.hasPast ? doubt_ : doubtWithNoPast_)));
}

double IceForecast::Day::applyPersistence(double modelChance, GeoPoint point) const {
    for (std::size_t index = 0; hasPersistentIce_ && index < forecast_->observations_.size(); ++index) {
        const Issue& observation = forecast_->observations_[index];
        const auto level = observation.chart->statedAt(point);
        if (!level) {
            continue;
        }
        const bool isRulingWater = index < forecast_->regionalCount_ &&
                                   day_ - observation.day <= RegionalCharts::rulesFor &&
                                   *level <= iceLevelOf(forecast_->phiPercent_);
        return isRulingWater
                   ? std::min(modelChance, likelyIceChance)
                   : std::max(modelChance,
                              IcePersistence(forecast_->phiPercent_, observation.isDrawn)
                                  .computeSurvivalProbability(*level, daysBetween(observation.day, day_)));
    }
    return modelChance;
}

std::optional<double> IceForecast::Day::chanceAt(GeoPoint point) const {
    return computeModelChance(forecast_->grid_->projection().toPlane(point)).transform([&](double chance) {
        return applyPersistence(chance, point);
    });
}

std::optional<double> IceForecast::Day::chanceOnPlane(PlanePoint point) const {
    return hasPersistentIce_ ? chanceAt(forecast_->grid_->projection().toGeo(point)) : computeModelChance(point);
}

std::optional<double> IceForecast::Day::computeModelChance(PlanePoint point) const {
    const PolarGrid& grid = *forecast_->grid_;
    const auto pixel = grid.nearestPixel(grid.locateOnPlane(point));
    if (!pixel) {
        return forecast_->openSea_ == 0 ? std::optional(0.0) : std::nullopt;
    }
    const Day& ruling = rulingAt(*pixel);
    const Expectation expected = ruling.expectationAt(*pixel);
    return std::isnan(expected.percent) ? std::nullopt : std::optional(ruling.chanceOf(expected));
}

IceForecast::Day IceForecast::Day::withNotice(double noticeDays) const {
    Day nearer = *this;
    nearer.spreadKm_ = std::min(spreadKm_, spreadAfter(noticeDays));
    for (Day& regional : nearer.regional_) {
        regional = regional.withNotice(noticeDays);
    }
    return nearer;
}

IceChart IceForecast::Day::chances() const {
    std::vector<IceLevel> levels(forecast_->grid_->size());
    for (std::size_t pixel = 0; pixel < levels.size(); ++pixel) {
        const Day& ruling = rulingAt(pixel);
        const Expectation expected = ruling.expectationAt(pixel);
        if (std::isnan(expected.percent)) {
            levels[pixel] = unknownIce;
        } else {
            const double chance = ruling.chanceOf(expected);
            levels[pixel] = iceLevelOf(
                100 * (hasPersistentIce_ ? applyPersistence(chance, forecast_->grid_->centreOf(pixel)) : chance));
        }
    }
    return {forecast_->grid_, std::move(levels), forecast_->openSea_};
}

std::vector<IceLevel> IceForecast::Day::closedIn(PixelWindow window, double mostChance) const {
    std::vector<IceLevel> levels(window.size());
    for (int row = window.row; row < window.endRow(); ++row) {
        for (int column = window.column; column < window.endColumn(); ++column) {
            const std::size_t pixel = forecast_->grid_->window().indexOf(column, row);
            const Day& ruling = rulingAt(pixel);
            const Expectation expected = ruling.expectationAt(pixel);
            IceLevel& level = levels[window.indexOf(column, row)];
            // Most pixels are plainly under even odds, which saves working them out.
            static_assert(logOddsAtEdge < 0);
            if (std::isnan(expected.percent)) {
                level = unknownIce;
            } else if (mostChance < 0.5 || expected.edgeKm < 0 || expected.percent > forecast_->phiPercent_) {
                level = ruling.chanceOf(expected) > mostChance ? fullIce : 0;
            }
        }
    }
    return levels;
}

IceChart IceForecast::computeClosedChart(const std::shared_ptr<const IceForecast>& forecast,
                                         std::span<const UtcDay> days, double mostChance) {
    std::vector<Day> forecastDays;
    std::ranges::transform(days, std::back_inserter(forecastDays), [&](UtcDay day) { return forecast->on(day); });
    const auto readWindow = [forecast, forecastDays, mostChance](PixelWindow window) {
        std::vector<IceLevel> levels(window.size());
        for (const Day& day : forecastDays) {
            std::ranges::transform(levels, day.closedIn(window, mostChance), levels.begin(), std::ranges::max);
        }
        return levels;
    };
    return {forecast->grid_, readWindow, forecast->openSea_};
}

} // namespace polynya
