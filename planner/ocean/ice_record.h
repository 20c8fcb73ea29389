#pragma once

#include "planner/base/lazy.h"
#include "planner/base/recent_cache.h"
#include "planner/ocean/regional_charts.h"

#include <map>

namespace polynya {

class IceForecast;
struct IcePicture;

/// Ice is likely where its chance is above this.
constexpr double likelyIceChance = 0.5;

/// Ice for dates that have no chart.
struct IceOutlook {
    enum class Kind {
        /// A place is open in a calendar month if it was in `confidencePercent` of the years.
        PastYears,
        /// The newest chart fades into the years' climate.
        Forecast,
    };

    std::vector<int> years;
    double confidencePercent = 90;
    Kind kind = Kind::PastYears;
    /// It must be the φ of the requests that are planned on it.
    double phiPercent = 0;
    /// For a forecast: a place is closed where the chance of ice is above this.
    double mostChance = likelyIceChance;

    bool operator==(const IceOutlook&) const = default;
    bool isForecast() const { return kind == Kind::Forecast; }
};

/// What a pilot would have had on a date.
struct KnownIce {
    /// Daily charts and forecasts issued up to this day, and monthly ones whose month ended before it.
    UtcDay asOf;
    /// For trying out a year that is long past: these still serve as past years, though their charts hold on no
    /// date after `asOf`. They must not include the years that are flown.
    std::vector<int> lentYears;
};

/// Which charts make up a cover. Days with equal choices have equal ice.
struct ChartChoice {
    /// `Received` is someone else's forecast. `Regional` means that only regional charts hold.
    enum class Basis { None, Daily, Monthly, BetweenDays, Received, Outlook, Regional };
    Basis basis = Basis::None;
    std::vector<std::size_t> sources;
    std::vector<RegionalChoice> regional;

    bool operator==(const ChartChoice&) const = default;
};

/// Whole days over which one choice of charts holds; `end` is the first day after.
struct IcePeriod {
    UtcDay begin;
    UtcDay end;
    ChartChoice choice;
};

/// Every ice chart that was loaded, and the rule for which holds on a date. Any thread.
class IceRecord {
public:
    static constexpr int firstRepeatedYear = 2000;
    /// Regional charts lie over those of a whole cap. Of two alike for one date, the later in the list wins. With
    /// `repeatYears`, monthly charts from the year 2000 on repeat with that period and serve any date.
    explicit IceRecord(std::vector<IceChartSource> sources, int repeatYears = 0);
    /// The charts of `other`, with this outlook in place of any that it has. An outlook overrides charts that
    /// repeat.
    IceRecord(const std::shared_ptr<const IceRecord>& other, IceOutlook outlook);

    /// The charts of `other` that were known then, with no outlook. It is cheap: charts that have been read, and
    /// the past years' statistics, are shared. Charts that repeat belong to no date, and all stay.
    IceRecord(const IceRecord& other, const KnownIce& known);

    /// The same charts with no outlook and no received forecasts.
    const IceRecord& observed() const { return observed_ ? *observed_ : *this; }
    const std::optional<IceOutlook>& outlook() const { return outlook_; }
    bool hasForecast() const { return outlook_ && outlook_->isForecast(); }
    /// From the day's received forecast, else the newest chart before it. Null if an observed chart holds then, or
    /// the outlook is no forecast.
    std::shared_ptr<const IceForecast> forecastFor(UtcDay day, Hemisphere hemisphere) const;

    /// The day's chart, else the month's, else both neighbours of a gap of up to 7 days; else the newest received
    /// forecast; else the outlook, beside which the last chart holds for 14 days, or for 3 beside a forecast, and
    /// after that wherever its ice is still likely. Regional charts lie over any of these.
    ChartChoice choose(UtcDay day, Hemisphere hemisphere) const;
    /// The chart that gives the ice there and then, which lives as long as the record. Null if none does, or the
    /// outlook does.
    const IceChartSource* sourceAt(GeoPoint point, UtcDay day) const;
    /// Those that lie over the record, oldest first.
    std::vector<const IceChartSource*> regionalSources(Hemisphere hemisphere) const;
    /// The newest few regional charts of the `maxAge` up to `day`, topmost first, whether or not they still hold.
    std::vector<std::pair<const IceChartSource*, std::shared_ptr<const IceChart>>>
    loadRecentRegionalCharts(UtcDay day, std::chrono::days maxAge, Hemisphere hemisphere) const;
    /// When the received forecast that holds then was issued; empty if none holds.
    std::optional<UtcTime> issueOfReceived(UtcDay day, Hemisphere hemisphere) const;
    /// Whether an observed chart holds then, and no outlook.
    bool isCharted(UtcDay day, Hemisphere hemisphere) const;
    /// Whether the forecast holds then, with no chart beside it.
    bool isForecastAlone(UtcDay day, Hemisphere hemisphere) const;
    IceCover load(const ChartChoice& choice) const;
    IceCover coverOn(UtcDay day, Hemisphere hemisphere) const { return load(choose(day, hemisphere)); }
    IceLevel at(GeoPoint point, UtcTime time) const { return coverOn(dayOf(time), hemisphereOf(point)).at(point); }
    /// Covers [begin, end) with no gaps.
    std::vector<IcePeriod> periods(UtcDay begin, UtcDay end, Hemisphere hemisphere) const;
    /// The month's daily charts, else its monthly one, else the outlook's; none if it has none of these.
    std::vector<std::shared_ptr<const IceChart>> chartsOf(Month month, Hemisphere hemisphere) const;
    /// A chart for this calendar month (0 for January) in each of the years that has one: the monthly chart, else
    /// the mean of the daily ones.
    std::vector<std::shared_ptr<const IceChart>> monthInEachYear(int month, std::span<const int> years,
                                                                 Hemisphere hemisphere) const;

    /// The stretches between the first chart and the last that no chart of the record covers.
    std::vector<IcePeriod> gaps(Hemisphere hemisphere) const;

    /// The first day with a chart of the record or a received forecast, and the day after the last; empty if there
    /// are none.
    std::optional<std::pair<UtcDay, UtcDay>> span(Hemisphere hemisphere) const;
    /// The years that have a chart. If the charts repeat, one full cycle that ends with `lastOfCycle`.
    std::vector<int> years(Hemisphere hemisphere, int lastOfCycle) const;
    /// Likewise for either hemisphere, and the first cycle.
    std::vector<int> years() const;
    bool servesAnyDate() const { return store_->repeatYears > 0; }

private:
    /// Enough for the likely ice of two years.
    static constexpr std::size_t forecastBytes = 50'000'000;

    struct Timeline {
        std::map<UtcDay, std::size_t> daily;
        std::map<Month, std::size_t> monthly;
        RegionalCharts regional;
    };

    /// By hemisphere.
    using Timelines = std::array<Timeline, 2>;
    /// By hemisphere, the newest received forecast for each day.
    using Received = std::array<std::map<UtcDay, std::size_t>, 2>;
    /// One monthly chart, or the daily ones whose mean stands for it.
    using MonthSources = std::vector<std::size_t>;

    /// What all views of the same charts share.
    struct Store {
        Store(std::vector<IceChartSource> all, int cycleYears);
        std::shared_ptr<const IceChart> chart(std::size_t source);
        std::shared_ptr<const IceChart> mean(const MonthSources& month);
        /// Of one calendar month in several years. Those nearest to `year` count most.
        std::shared_ptr<const IcePicture> climate(const std::vector<MonthSources>& months, int year,
                                                  const PolarGrid& grid, double phiPercent);

        std::vector<IceChartSource> sources;
        int repeatYears;
        RecentCache<std::size_t, IceChart> charts;
        RecentCache<MonthSources, IceChart> means;
        RecentCache<std::tuple<std::vector<MonthSources>, int, const Grid*, double>, IcePicture> climates;
    };

    /// The chart that a forecast starts from.
    struct Newest {
        std::size_t source;
        /// The middle of its day or month, and the day after that ends.
        UtcDay middle;
        UtcDay end;

        bool operator==(const Newest&) const = default;
    };

    /// A chart that is computed from the forecast for a run of days. It is addressed by a source index that follows
    /// those of the observed and the past-years charts.
    struct DerivedChart {
        /// If set, the ice of this observed chart that is still likely. Otherwise the forecast model's likely ice.
        std::optional<std::size_t> residualOf;
        Hemisphere hemisphere;
        UtcDay firstDay;
        UtcDay lastDay;
    };

    IceRecord(std::shared_ptr<Store> store, std::shared_ptr<const Timelines> timelines,
              std::shared_ptr<const Timelines> past);
    /// Takes in the forecasts that were issued by then.
    void receiveUntil(UtcDay last);
    const std::map<UtcDay, std::size_t>& received(Hemisphere hemisphere) const {
        return (*received_)[static_cast<int>(hemisphere)];
    }
    const Timeline& timeline(Hemisphere hemisphere) const { return (*timelines_)[static_cast<int>(hemisphere)]; }
    const Timeline& past(Hemisphere hemisphere) const { return (*past_)[static_cast<int>(hemisphere)]; }
    ChartChoice chooseBeneath(UtcDay day, Hemisphere hemisphere) const;
    ChartChoice chooseObserved(UtcDay day, Hemisphere hemisphere) const;
    ChartChoice chooseForecast(UtcDay day, Hemisphere hemisphere) const;
    /// Adds the residual ice of the newest charts that no longer hold whole, to a choice whose basis is the
    /// outlook.
    void addResidualIce(UtcDay day, Hemisphere hemisphere, ChartChoice& choice) const;
    /// The forecast's likely ice for the run of days that contains `day`.
    DerivedChart findDerivedChart(UtcDay day, Hemisphere hemisphere) const;
    std::size_t encodeSource(const DerivedChart& derived) const;
    DerivedChart decodeSource(std::size_t source) const;
    std::shared_ptr<const IceForecast> loadForecast(const std::optional<Newest>& newest,
                                                    const std::vector<std::size_t>& regional,
                                                    Hemisphere hemisphere) const;
    IceChart computeResidualChart(const DerivedChart& derived) const;
    std::optional<Newest> newestBefore(UtcDay day, Hemisphere hemisphere) const;
    /// Those that a forecast for the day starts from, where they reach.
    std::vector<std::size_t> regionalSince(const std::optional<Newest>& newest, UtcDay day,
                                           Hemisphere hemisphere) const;
    IceForecast makeForecast(const std::optional<Newest>& newest, std::span<const std::size_t> regional,
                             Hemisphere hemisphere) const;
    std::optional<std::size_t> monthlySource(Month month, const Timeline& line) const;
    MonthSources pastSources(Month month, Hemisphere hemisphere) const;
    std::optional<std::size_t> outlookSource(Month month, Hemisphere hemisphere) const;
    std::shared_ptr<const IceChart> chart(std::size_t source) const;
    std::shared_ptr<const IceChart> loadDerivedChart(std::size_t source) const;

    std::shared_ptr<Store> store_;
    /// The charts that hold on their dates, and those that serve as past years.
    std::shared_ptr<const Timelines> timelines_;
    std::shared_ptr<const Timelines> past_;
    std::shared_ptr<const Received> received_ = std::make_shared<const Received>();
    UtcDay receivedUntil_ = UtcDay::min();

    std::shared_ptr<const IceRecord> observed_;
    std::optional<IceOutlook> outlook_;
    /// By hemisphere, then month; empty where no year has a chart. Their sources follow the observed ones.
    std::array<Lazy<std::shared_ptr<const IceChart>>, 24> outlookCharts_;
    /// By the sources that each starts from.
    mutable RecentCache<std::tuple<std::optional<std::size_t>, std::vector<std::size_t>, Hemisphere>, IceForecast>
        forecasts_{forecastBytes};
    /// By source index.
    mutable RecentCache<std::size_t, IceChart> derivedCharts_{forecastBytes};
};

} // namespace polynya
