#pragma once

#include "planner/base/lazy.h"
#include "planner/geo/utc.h"
#include "planner/ocean/ice_persistence.h"
#include "planner/ocean/ice_picture.h"

namespace polynya {

/// The chance of ice above φ, from one chart and the past years. The chart's departure from what is usual fades as
/// the days pass. Immutable; any thread.
class IceForecast {
public:
    /// For each calendar month, the past years' mean. It has no charts where they have none.
    using Climate = std::array<Lazy<std::shared_ptr<const IcePicture>>, 12>;

    /// The forecast for one day. The forecast must outlive it.
    class Day {
    public:
        /// From 0 to 1; empty where neither the chart nor any past year has data.
        std::optional<double> chanceAt(GeoPoint point) const;
        /// Likewise, on NSIDC's plane.
        std::optional<double> chanceOnPlane(PlanePoint point) const;
        /// The chance in place of an ice level.
        IceChart chances() const;

        /// As it would be given `noticeDays` before, if the ice comes as is now expected.
        Day withNotice(double noticeDays) const;
        /// How many past years have the calendar months round it.
        int pastYears() const { return std::min(then_[0].picture->chartCount, then_[1].picture->chartCount); }

    private:
        friend class IceForecast;
        struct WeightedMonth {
            const IcePicture* picture = nullptr;
            float weight = 0;
        };
        struct Expectation {
            float percent;
            float edgeKm;
            /// The edge is at least this far away both as expected and as usual. Negative in the ice.
            float clearKm;
            bool hasPast;
        };

        Day(const IceForecast& forecast, UtcDay day);
        std::array<WeightedMonth, 2> monthsAround(UtcDay day) const;
        /// This, or the one from a regional chart that covers the pixel.
        const Day& rulingAt(std::size_t pixel) const;
        /// Its per cent is NaN where nothing is known.
        Expectation expectationAt(std::size_t pixel) const;
        double chanceOf(const Expectation& expected) const;
        /// The model's chance on the forecast grid, without the persistence of charted ice.
        std::optional<double> computeModelChance(PlanePoint point) const;
        /// Raises `modelChance` to the survival probability of the ice charted at the point. Where a regional chart
        /// still rules and shows water, ice is at most as likely as not.
        double applyPersistence(double modelChance, GeoPoint point) const;
        std::vector<IceLevel> closedIn(PixelWindow window, double mostChance) const;

        const IceForecast* forecast_;
        UtcDay day_;
        /// False once the ice of every chart has decayed to a negligible probability.
        bool hasPersistentIce_ = false;
        std::array<WeightedMonth, 2> then_;
        std::array<WeightedMonth, 2> atIssue_;
        float blurShare_ = 0;
        float percentKept_ = 0;
        float edgeKept_ = 0;
        double spreadKm_;
        double doubt_;
        double doubtWithNoPast_;
        std::vector<Day> regional_;
    };

    struct Issue {
        std::shared_ptr<const IceChart> chart;
        /// Its date; for a monthly chart, the middle of the month.
        UtcDay day;
        /// Set if the chart is someone's forecast, which is as doubtful as ours would be from then.
        std::optional<UtcTime> foreseenAt;
        bool isDrawn = false;
    };

    /// With no issue it is the climate alone. `openSea` is the level beyond the grid, as for a chart. Where one of
    /// the `regional` charts reaches, it starts from the first that does.
    IceForecast(std::shared_ptr<const PolarGrid> grid, const std::optional<Issue>& issue, Climate climate,
                double phiPercent, IceLevel openSea, std::span<const Issue> regional = {});

    std::optional<UtcDay> issued() const { return issued_; }
    /// Likewise, or of the regional chart that it starts from at this place.
    std::optional<UtcDay> issuedAt(GeoPoint point) const;
    bool isReceived() const { return isReceived_; }
    /// For a day after the issue. It may read past years' charts, and so throw a Problem.
    Day on(UtcDay day) const { return {*this, day}; }
    /// Full ice where the model's chance is above `mostChance` on any of the days, and none elsewhere. Tiles are
    /// computed on first use.
    static IceChart computeClosedChart(const std::shared_ptr<const IceForecast>& forecast,
                                       std::span<const UtcDay> days, double mostChance);
    std::size_t bytes() const { return 3 * sizeof(float) * grid_->size() * (1 + regional_.size()); }

private:
    std::shared_ptr<const PolarGrid> grid_;
    std::optional<UtcDay> issued_;
    UtcDay chartDay_;
    bool isReceived_ = false;
    Climate climate_;
    double phiPercent_;
    IceLevel openSea_;
    IcePicture newest_;
    std::vector<float> newestBlurred_;
    std::vector<IceForecast> regional_;
    /// The observed charts that it starts from, at their own resolution, topmost first.
    std::vector<Issue> observations_;
    /// The first this many of `observations_` are regional.
    std::size_t regionalCount_ = 0;
    /// For each pixel, one more than the place in `regional_` of the one that rules it, or 0.
    std::vector<std::uint8_t> rulers_;
};

} // namespace polynya
