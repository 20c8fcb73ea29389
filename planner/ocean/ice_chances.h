#pragma once

#include "planner/ocean/ice_forecast.h"
#include "planner/ocean/ocean.h"

namespace polynya {

/// The chance of ice above φ on one day: 0 or 1 where a chart holds, else the forecast's. Any thread.
class IceChances {
public:
    /// The record's outlook must be a forecast, whose φ it takes. It may read charts, and so throw a Problem.
    IceChances(const IceRecord& ice, UtcDay day, Hemisphere hemisphere);
    /// This serves a record with no outlook too. A forecast must have the same φ.
    IceChances(const IceRecord& ice, UtcDay day, Hemisphere hemisphere, double phiPercent);

    /// From 0 to 1; empty where nothing is known.
    std::optional<double> at(GeoPoint point) const;
    /// The chance in place of an ice level, on a polar grid of 25 km. Empty if there are no charts at all.
    std::optional<IceChart> chart() const;

    bool isForecast() const { return forecast_ != nullptr; }
    /// Whether it starts from someone else's forecast, and `issued` is the date of that.
    bool isReceived() const { return forecast_ && forecast_->isReceived(); }
    /// The date of the chart that it starts from; empty if it rests on past years alone.
    std::optional<UtcDay> issued() const { return forecast_ ? forecast_->issued() : day_; }
    /// What weakens it: no chart to start from, and few past years or none.
    std::vector<Message> cautions() const;
    std::optional<Message> cautionOnYears() const;

private:
    UtcDay day_;
    Hemisphere hemisphere_;
    IceLevel phi_;
    IceCover charted_;
    std::shared_ptr<const IceForecast> forecast_;
    std::optional<IceForecast::Day> forecastDay_;
};

} // namespace polynya
